"""The five quantities of Clapeyron's equation, which are nearly always read together, in one pass."""

from typing import NamedTuple

from realfluids.core.blocks import evaluate
from realfluids.core.elementary import Real
from realfluids.methane._densities import densities
from realfluids.methane._heats import clapeyron
from realfluids.methane._vapor_pressure import pressure_and_slope


class CurvePoint(NamedTuple):
    p: Real
    dp_dT: Real
    rho_liquid: Real
    rho_vapor: Real
    h_vaporization: Real


def _quantities(T: Real) -> tuple[Real, ...]:
    (p, dp_dT), (rho_liquid, rho_vapor) = pressure_and_slope(T), densities(T)
    return p, dp_dT, rho_liquid, rho_vapor, clapeyron(T, dp_dT, rho_liquid, rho_vapor)


def curve_point(T: Real) -> CurvePoint:
    return CurvePoint(*evaluate(_quantities, T))
