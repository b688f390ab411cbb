"""Goodwin (1971) beside today's reference."""

import numpy as np

from realfluids import methane
from realfluids.calculators.methane.clapeyron import published_heats
from realfluids.calculators.methane.ideal_gas import T_MAX, T_MIN
from realfluids.calculators.methane.maps import T_AXIS
from realfluids.core import units
from realfluids.forms.chart import Axis, Chart, Color, Curve, Layer
from realfluids.validation.methane.reference import reference_ideal_gas, reference_saturation

TEMPERATURES = np.linspace(90.7, 190, 200)
DISTANCE = Axis("Goodwin less reference", units.PERCENT)
_GROUPS: dict[str, list[tuple[str, str, Color]]] = {
    "Pressure and densities": [
        ("liquid.rho_molar", "Liquid density", "blue"),
        ("vapor.rho_molar", "Vapor density", "orange"),
        ("p", "Pressure", "ink"),
    ],
    "Latent heat and heat capacity": [
        ("h_vaporization_molar", "Heat of vaporization", "purple"),
        ("c_sigma_molar", "cσ of the liquid", "blue"),
    ],
}


def distance_from_reference() -> list[Chart]:
    ours, modern = methane.saturation(T=TEMPERATURES).to_dict(), reference_saturation(T=TEMPERATURES)
    charts = []
    for title, names in _GROUPS.items():
        curves = [Curve(label, TEMPERATURES, ours[name] / modern[name] - 1, color) for name, label, color in names]
        charts.append(Chart(title, T_AXIS, DISTANCE, curves))
    T = np.linspace(T_MIN, T_MAX, 100)
    cp = Curve("cp", T, methane.ideal_gas(T=T).cp_molar / reference_ideal_gas(T)["cp_molar"] - 1, "orange")
    return [*charts, Chart("Ideal-gas heat capacity", T_AXIS._replace(limits=None), DISTANCE, [cp])]


def enthalpy_against_reference() -> list[Chart]:
    """How far h and s lie from the reference. These are differences and not ratios, since their zero is a choice."""
    ours, modern = methane.saturation(T=TEMPERATURES).to_dict(), reference_saturation(T=TEMPERATURES)

    def chart(title: str, name: str, dimension: units.Dimension) -> Chart:
        liquid, vapor = (ours[f"{side}.{name}"] - modern[f"{side}.{name}"] for side in ("liquid", "vapor"))
        curves = [Curve("Liquid", TEMPERATURES, liquid), Curve("Vapor", TEMPERATURES, vapor, "orange")]
        return Chart(title, T_AXIS, DISTANCE._replace(dimension=dimension), curves)

    return [
        chart("Enthalpy of the two phases", "h_molar", units.MOLAR_ENERGY),
        chart("Entropy of the two phases", "s_molar", units.MOLAR_ENTROPY),
    ]


def measurements_against_reference() -> Chart:
    """The two published sets of Table 1, and eq 5, up to 185 K."""
    name, T = "h_vaporization_molar", TEMPERATURES[TEMPERATURES <= 185]
    calculated = methane.saturation(T=T).h_vaporization_molar / reference_saturation(T=T)[name] - 1
    measured = []
    for points in published_heats():
        kept = np.isfinite(points.y) & (points.x <= 185)
        modern = reference_saturation(T=points.x[kept])[name]
        measured.append(points._replace(x=points.x[kept], y=points.y[kept] / modern - 1))
    layers: list[Layer] = [Curve("Clapeyron, eq 5", T, calculated, "purple"), *measured]
    return Chart("Published heats of vaporization", T_AXIS, Axis("Value less reference", units.PERCENT), layers)


def evidence() -> list[Chart]:
    """What the validation page shows of this report."""
    return distance_from_reference()
