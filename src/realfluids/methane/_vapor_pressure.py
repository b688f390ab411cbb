"""The vapor pressure, recovered from Table 1.

The paper takes it from Goodwin, J. Res. NBS 74A (1970), which could not be obtained. The form is that of a later
methane equation (Reynolds 1979, as copied in Cantera), and the constants are fitted to the dP/dT and heat of
vaporization of Table 1; tools/generate/methane_vapor_pressure.py repeats the fit. They are strongly correlated,
so the curve is Goodwin's but the digits need not be.

ln(p/pt) = A X + B X² + C X³ + D X (1 − X)^EPSILON, with X = (1 − Tt/T)/(1 − Tt/Tc) = 1 − w
"""

import math

from realfluids.core.elementary import Mask, Real, exp, log, maximum, polynomial, where
from realfluids.core.guard import ROUNDING
from realfluids.core.solvers import iterate
from realfluids.methane._constants import P_CRITICAL, P_TRIPLE, T_CRITICAL, T_TRIPLE
from realfluids.methane._variables import SPAN, root, temperature_at, w_of

_LOG_SPAN = math.log(P_CRITICAL / P_TRIPLE)

A, B, D, EPSILON = 4.47047, 2.25016, 1.60177, 1.45
C = _LOG_SPAN - A - B  # −0.744354067, so that the curve passes through both fixed points


def _log_pressure(w: Real) -> tuple[Real, Real]:
    """ln(p/pt), and its slope in X."""
    X = 1 - w
    cusp = D * root(w, EPSILON - 1)
    return X * (polynomial(X, (A, B, C)) + cusp * w), polynomial(X, (A, 2 * B, 3 * C)) + cusp * (w - EPSILON * X)


def pressure_and_slope(T: Real) -> tuple[Real, Real]:
    """p in Pa and dp/dT in Pa/K."""
    log_ratio, slope = _log_pressure(w_of(T))
    p = P_TRIPLE * exp(log_ratio)
    return p, p * slope * (T_TRIPLE * T_CRITICAL / SPAN) / (T * T)


def _newton_step(w: Real, target: Real) -> tuple[Real, Mask]:
    log_ratio, slope = _log_pressure(w)
    change = (log_ratio - target) / slope
    return maximum(w + change, 0.0), abs(change) < 1e-10


def boiling_temperature(p: Real) -> Real:
    """The inverse of the vapor pressure, up to the critical pressure."""
    target = log(p / P_TRIPLE)
    (w,) = iterate(_newton_step, (maximum(1 - target / _LOG_SPAN, 0.0),), target)
    # The ends must be exact: one rounding error below Tc the two densities already differ by parts in a million.
    T = where(abs(target) <= ROUNDING, T_TRIPLE, temperature_at(w))
    return where(target >= _LOG_SPAN - ROUNDING / 10, T_CRITICAL, T)
