"""What the chapter's calculators share. Blue is the liquid and orange the vapor, on every chart."""

from functools import cache
from operator import attrgetter

import numpy as np

from realfluids import methane
from realfluids.core import units
from realfluids.forms.chart import Axis, Chart, Curve, Points, Readout, Region, Text
from realfluids.methane import Saturation

(T_TRIPLE, T_CRITICAL, _), (P_TRIPLE, P_CRITICAL, _) = (methane.limits["saturation"][name] for name in "Tp")
RHO_CRITICAL = methane.saturation(T=T_CRITICAL).liquid.rho_molar
T_AXIS = Axis("Temperature", units.TEMPERATURE, (85, 205))


def relative_uncertainty(state: Saturation, name: str) -> float:
    return state.uncertainty(name) / attrgetter(name)(state)


@cache
def whole_curve() -> Saturation:
    """The whole saturation curve. Its states crowd near the critical point, where the densities go as a cube root."""
    return methane.saturation(T=T_CRITICAL - (T_CRITICAL - T_TRIPLE) * np.linspace(1, 0, 90) ** 3, out_of_range="nan")


@cache
def dome() -> Chart:
    curve = whole_curve()
    rho = np.concatenate([curve.vapor.rho_molar, curve.liquid.rho_molar[::-1]])
    pressure = [Readout("Pressure", units.PRESSURE, curve.p)]
    layers = (
        Region("", rho, np.concatenate([curve.T, curve.T[::-1]]), "gray"),
        Curve("Saturated vapor", curve.vapor.rho_molar, curve.T, "orange", readouts=pressure),
        Curve("Saturated liquid", curve.liquid.rho_molar, curve.T, readouts=pressure),
        Text("Critical point", RHO_CRITICAL, T_CRITICAL + 1, placement="above"),
        Text("Two phases", RHO_CRITICAL, 168),
        Text("Vapor", 0, 184),
        Text("Liquid", 25e3, 165),
    )
    return Chart("The coexistence dome", Axis("Density", units.MOLAR_DENSITY, (-2.5e3, 30e3)), T_AXIS, layers).dragging(
        y="T", given="T"
    )


@cache
def vapor_pressure_chart() -> Chart:
    curve = whole_curve()
    layers = (
        Curve("Vapor pressure", curve.T, curve.p, "ink"),
        Points("Triple and critical points", [T_TRIPLE, T_CRITICAL], [P_TRIPLE, P_CRITICAL], "ink", "square"),
        Text("Liquid", 112, 1.5e6),
        Text("Vapor", 165, 1.5e5),
    )
    return Chart(
        "The vapor-pressure curve", T_AXIS, Axis("Pressure", units.PRESSURE, (7e3, 1e7), log=True), layers
    ).dragging(x="T", given="T")
