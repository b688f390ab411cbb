"""How the two densities meet at the critical point."""

import numpy as np

from realfluids import methane
from realfluids.calculators.methane.maps import RHO_CRITICAL, T_CRITICAL
from realfluids.core.elementary import Real
from realfluids.forms.chart import Axis, Chart, Curve
from realfluids.methane.internal import coefficients_by_equation

Z = np.geomspace(1e-4, 0.5, 80)
Z_AXIS = Axis("z = 1 − T/Tc", log=True)


def _half_width(z: Real) -> Real:
    state = methane.saturation(T=T_CRITICAL * (1 - z))
    return (state.liquid.rho_molar - state.vapor.rho_molar) / (2 * RHO_CRITICAL)


def critical_exponent() -> Chart:
    layers = (
        Curve("Goodwin", Z, _half_width(Z), "ink"),
        Curve("van der Waals, 2√z", Z, 2 * np.sqrt(Z), "green", "dashed"),
    )
    return Chart("The width of the dome", Z_AXIS, Axis("Density gap over 2ρc", log=True), layers)


def local_exponent() -> Chart:
    slope = np.gradient(np.log(_half_width(Z)), np.log(Z), edge_order=2)
    ends, beta = Z[[0, -1]], coefficients_by_equation()["1"]["β"]
    layers = (
        Curve("Goodwin", Z, slope, "ink"),
        Curve("van der Waals", ends, [0.5, 0.5], "green", "dashed"),
        Curve(f"β = {beta}", ends, [beta, beta], "gray", "dotted"),
    )
    return Chart("The slope of that line", Z_AXIS, Axis("Slope", limits=(0.25, 0.55)), layers)
