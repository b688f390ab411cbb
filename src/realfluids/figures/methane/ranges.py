"""Where each equation of Goodwin (1971) holds."""

import numpy as np

from realfluids import methane
from realfluids.calculators.methane.ideal_gas import T_MAX, T_MIN
from realfluids.calculators.methane.maps import (
    P_CRITICAL,
    P_TRIPLE,
    T_AXIS,
    T_CRITICAL,
    T_TRIPLE,
    vapor_pressure_chart,
    whole_curve,
)
from realfluids.forms.chart import Chart, Curve, Region, Text
from realfluids.methane.internal import DIAMETER_RANGE


def range_map() -> Chart:
    curve, low, high = whole_curve(), 1e3, 2e7
    diameter = methane.saturation(T=np.linspace(*DIAMETER_RANGE, 30))
    layers = (
        Region("Ideal gas, as a reference", [T_MIN, T_MAX, T_MAX, T_MIN], [low, low, high, high], "orange"),
        Curve("Saturation", curve.T, curve.p, "ink"),
        Curve("Saturation and diameter", diameter.T, diameter.p, "green"),
        Text("Triple point", T_TRIPLE, P_TRIPLE, placement="right"),
        Text("Critical point", T_CRITICAL, P_CRITICAL, placement="right"),
    )
    y = vapor_pressure_chart().y._replace(limits=(low, high))
    return Chart("The range of Goodwin's equations", T_AXIS._replace(limits=(40, 420)), y, layers)
