"""The two-phase region as a chart shows it: from the tabulated boundary, without solving for a phase split."""

from functools import cache

import numpy as np

from realfluids.core.blocks import evaluate
from realfluids.core.elementary import NAN, Mask, Real
from realfluids.nitrogen_water._boundary import estimate
from realfluids.nitrogen_water._constants import M_WATER, P_MAX, T_MIN
from realfluids.nitrogen_water._critical_curves import P_CRITICAL, T_CRITICAL, top_temperature, vapor_pressure
from realfluids.nitrogen_water._equation import EQUATION, LIQUID, VAPOR
from realfluids.nitrogen_water._equilibrium import fraction


def tie_line(T: Real, p: Real) -> tuple[Real, Real]:
    """The mole fractions of nitrogen in the liquid and in the vapor, from the table alone."""
    return evaluate(lambda T, p: tuple(map(fraction, estimate(T, p)[:2])), T, p)


def looks_split(T: Real, p: Real, x: Real) -> Mask:
    """Whether the table puts a state inside the two-phase region, which is as exact as a chart needs."""
    liquid, vapor = tie_line(T, p)
    return (top_temperature(p) > T) & (liquid < x) & (x < vapor)


def one_phase_density(T: float, p: float, x: Real) -> Real:
    """The molar density at each composition, or NaN where that composition looks split."""
    has_liquid = T < T_CRITICAL and p > vapor_pressure(T)
    branch = np.where(has_liquid & (tie_line(T, p)[0] >= x), LIQUID, VAPOR)
    return evaluate(EQUATION.density, T, p, np.where(looks_split(T, p, x), NAN, x), branch)


def water_dome(T: Real) -> Real:
    """The mass densities of pure water's saturated liquid and of its vapor, as two rows."""
    return np.exp(evaluate(estimate, T, vapor_pressure(T))[2:]) * M_WATER


@cache
def _isotherms() -> tuple[Real, ...]:
    """Temperatures, and for each a row of the pressures that split, with the liquid's and the vapor's compositions."""
    critical_p = np.linspace(P_CRITICAL, P_MAX, 60)
    critical_T = top_temperature(critical_p)
    T = np.concatenate([np.linspace(T_MIN, 630, 40)[:-1], np.linspace(630, critical_T[-1] - 0.2, 50)])[:, None]
    lowest = np.where(T < T_CRITICAL, vapor_pressure(T), np.interp(T, critical_T, critical_p))
    p = lowest * (P_MAX / lowest) ** (np.linspace(0, 1, 50) ** 2)
    return T[:, 0], p, *tie_line(T, p)


def split_outline(x: float) -> tuple[Real, Real]:
    """T and p around the states at which this composition splits."""
    T, p, liquid, vapor = _isotherms()
    depth = np.minimum(x - liquid, vapor - x)
    rows = np.flatnonzero((depth > 0).any(axis=1))
    depth, last = depth[rows], p.shape[1] - 1
    first_inside, last_inside = np.argmax(depth > 0, axis=1), last - np.argmax(depth[:, ::-1] > 0, axis=1)

    def edge(inner: Real, outer: Real) -> Real:
        near, far = (depth[np.arange(rows.size), column] for column in (inner, outer))
        share = near / np.where(inner == outer, 1.0, near - far)
        return p[rows, inner] + share * (p[rows, outer] - p[rows, inner])

    low, high = (
        edge(first_inside, np.maximum(first_inside - 1, 0)),
        edge(last_inside, np.minimum(last_inside + 1, last)),
    )
    return np.concatenate([T[rows], T[rows][::-1]]), np.concatenate([low, high[::-1]])
