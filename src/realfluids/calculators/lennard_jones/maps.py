"""The charts on which a gas's state is marked."""

from functools import lru_cache
from typing import get_args

import numpy as np

from realfluids.calculators.lennard_jones.shared import TEMPERATURE
from realfluids.core import units
from realfluids.core.blocks import evaluate
from realfluids.forms.chart import Axis, Chart, Curve, Points, Region
from realfluids.lennard_jones import Gas
from realfluids.lennard_jones.internal import CELL_EDGES, Form, substance_of

P_LOWEST, P_HIGHEST = 1e3, 1e8  # Pa; where the map ends. The series has no lower limit.


@lru_cache(maxsize=32)
def range_map(gas: Gas, form: Form) -> Chart:
    fluid = substance_of(gas).fluid
    hottest = 6 * fluid.Tc
    T = fluid.Tc * np.union1d(np.geomspace(0.3, 0.99, 40), [edge for edge in CELL_EDGES["T"] if 0.3 < edge <= 6])
    top = np.clip(substance_of(gas).highest_pressure(form, T), P_LOWEST, P_HIGHEST)
    cold = np.linspace(0.3 * fluid.Tc, fluid.Tc, 80)
    boiling = np.maximum(evaluate(fluid.condensation_pressure, cold), P_LOWEST)
    first = max(int(np.argmax(boiling > P_LOWEST)) - 1, 0)
    layers = (
        Region("Answered", [T[0], *T, hottest], [P_LOWEST, *top, P_LOWEST]),
        Curve("Condensation", cold[first:], boiling[first:], "ink"),
        Points("Critical point", [fluid.Tc], [fluid.pc], "ink"),
    )
    pressure = Axis("Pressure", units.PRESSURE, (P_LOWEST, P_HIGHEST), log=True)
    return Chart(
        f"The range of the {form} form", TEMPERATURE._replace(limits=(0.0, hottest)), pressure, layers
    ).dragging(x="T", y="p", pair="T-p")


def isotherm_chart(gas: Gas, T: float) -> Chart:
    """Z in both forms, each as far as it is answered."""
    curves = []
    for form, color, style in zip(get_args(Form), ("blue", "orange"), ("solid", "dashed"), strict=True):
        p = substance_of(gas).highest_pressure(form, T) * np.linspace(1e-6, 1, 25)
        Z = gas.corrections(T=T, p=p, form=form, out_of_range="nan").Z
        curves.append(Curve(f"{form.capitalize()} form", p, Z, color, style))  # type: ignore[arg-type]
    # In whole tenths, so that the slider moves the curves and not the axis.
    tenths = 10 * np.concatenate([[1.0], *(curve.y for curve in curves)])
    limits = np.floor(np.nanmin(tenths) - 0.01) / 10, np.ceil(np.nanmax(tenths) - 0.01) / 10 + 0.01
    return Chart(
        "Z along this isotherm",
        Axis("Pressure", units.PRESSURE),
        Axis("Z", limits=limits),
        curves,
    ).dragging(x="p", pair="T-p")
