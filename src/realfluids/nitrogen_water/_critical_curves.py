"""The top of the model's two-phase region: water's saturation curve, and then the mixture's critical line."""

from functools import cache
from typing import NamedTuple

from realfluids.core.elementary import Real, clip, exp, log, maximum, minimum, where
from realfluids.nitrogen_water._constants import P_MAX
from realfluids.nitrogen_water._interpolation import Cubic, read_numbers

# The water equation's own critical point, and the slope of its vapor pressure there
T_CRITICAL = 647.12646814  # K
P_CRITICAL = 22054012.90  # Pa
CRITICAL_SLOPE = 261187.8  # Pa/K


class _Curves(NamedTuple):
    T_ln_p: Cubic  # these two are nearly straight: good to 1e-9, or 1e-6 at the ripple near 646.68 K
    inverse_boiling_point: Cubic
    critical_temperature: Cubic
    critical_composition: Cubic


@cache
def _curves() -> _Curves:
    T, ln_p = read_numbers("saturation")
    p, T_critical, x_critical = read_numbers("critical_line")
    return _Curves(Cubic(T, T * ln_p), Cubic(ln_p, 1 / T), Cubic(p, T_critical), Cubic(p, x_critical))


def vapor_pressure(T: Real) -> Real:
    """Pure water's, continued as a straight line above the critical point."""
    capped = minimum(T, T_CRITICAL)
    return exp(_curves().T_ln_p(capped) / capped) + CRITICAL_SLOPE * maximum(T - T_CRITICAL, 0.0)


def top_temperature(p: Real) -> Real:
    """The highest temperature at which the model splits any mixture at this pressure, from 3 kPa to 100 MPa."""
    curves = _curves()
    boiling = 1 / curves.inverse_boiling_point(log(clip(p, 2e3, P_CRITICAL)))
    return where(p < P_CRITICAL, boiling, curves.critical_temperature(clip(p, P_CRITICAL, P_MAX)))


def critical_composition(p: Real) -> Real:
    """The mole fraction of nitrogen on the model's critical line; zero below water's critical pressure."""
    return _curves().critical_composition(clip(p, P_CRITICAL, P_MAX))
