"""Temperature and density from pressure and either enthalpy ("h") or entropy ("s")."""

from functools import partial

from realfluids.core.blocks import piecewise
from realfluids.core.elementary import NAN, Mask, Real, exp, is_nan, maximum, where
from realfluids.core.helmholtz import point_at, point_at_pressure
from realfluids.core.solvers import bracketed_root, iterate
from realfluids.nitrogen_water._constants import T_CEILING, T_FLOOR, R
from realfluids.nitrogen_water._equation import EQUATION, LIQUID, VAPOR, is_root
from realfluids.nitrogen_water._mapping import pseudocritical_temperature

# About those of water at its critical point, in J/mol and J/(mol K)
_CRITICAL = {"h": 37.5e3, "s": 80.0}


def excess(quantity: str, T: Real, p: Real, target: Real, x: Real, branch: Real) -> tuple[Real, Real]:
    """How far the quantity lies above its target at T, and its slope along the isobar."""
    point = point_at_pressure(EQUATION, T, p, x, branch)
    return (point.h() - target, point.cp()) if quantity == "h" else (point.s() - target, point.cp() / T)


def solve(quantity: str, p: Real, target: Real, x: Real, branch: Real) -> tuple[Real, Real]:
    """(T, rho) on the given branch, or NaN. The quick method is checked, and the sure one takes what it misses."""
    liquid = (target < _CRITICAL[quantity] * (1 - 1.5 * x)) & (x < 0.2)
    T = where(abs(target) < 100 * _CRITICAL[quantity], where(liquid, 500.0, 750.0), NAN)
    start = T, EQUATION.density(T, p, x, where(liquid, LIQUID, VAPOR))
    T, rho = iterate(partial(_newton_step, quantity), start, p, target, x, limit=25)
    found = is_root(where((T >= T_FLOOR) & (T <= T_CEILING), T, NAN), p, x, branch, rho)
    return piecewise(
        found | is_nan(start[1]), lambda *given: given[:2], partial(_bracketed, quantity), T, rho, p, target, x, branch
    )


def _newton_step(quantity: str, T: Real, rho: Real, p: Real, target: Real, x: Real) -> tuple[Real, Real, Mask]:
    """In ln T and ln ρ together, which is regular even at a critical point."""
    point = point_at(EQUATION, T, rho, x)
    cv, thermal = point.cv() / R, point.thermal_pressure()
    p_gap = p / (rho * R * T) - point.Z()
    s_gap = (target - point.h()) / (R * T) - p_gap if quantity == "h" else (target - point.s()) / R
    ln_rho = (p_gap - thermal * s_gap / cv) / point.sound_factor()
    ln_T = (s_gap + thermal * ln_rho) / cv
    size = maximum(abs(ln_rho), 2 * abs(ln_T))
    damping = 1 / maximum(3 * size, 1.0)
    return T * exp(damping * ln_T), rho * exp(damping * ln_rho), size < 1e-9


def _bracketed(quantity: str, _T: Real, _rho: Real, p: Real, target: Real, x: Real, branch: Real) -> tuple[Real, Real]:
    def gap(T: Real, p: Real, target: Real, x: Real, branch: Real) -> tuple[Real, Real]:
        value, slope = excess(quantity, T, p, target, x, branch)
        # The liquid branch ends on the hot side, where the solver would take NaN for the cold side.
        return where(is_nan(value) & (branch == LIQUID), 1.0, value), slope

    high = where(branch == LIQUID, pseudocritical_temperature(x), T_CEILING)
    T = bracketed_root(gap, 600.0 + 0 * p, T_FLOOR - 1, high + 1, p, target, x, branch)
    # At the end of a branch cp is infinite, and a small step in T is no sign of a root.
    T = where(abs(gap(T, p, target, x, branch)[0]) < 1e-7 * _CRITICAL[quantity], T, NAN)
    return T, EQUATION.density(T, p, x, branch)
