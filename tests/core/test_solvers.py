"""Where the solvers step on their way, on functions whose roots are known in closed form."""

import math

import numpy as np
import pytest

from realfluids.core.blocks import evaluate
from realfluids.core.solvers import bracketed_root, follow_branch, with_slope


def recording(residual):
    visited = []

    def recorded(x):
        visited.append(x)
        return residual(x)

    return recorded, visited


@pytest.mark.parametrize("start", np.linspace(1.01, 8.99, 15).tolist())
def test_a_bracketed_search_never_leaves_its_bracket(start):
    """From far off, Newton's method alone overshoots the arctangent's root further at every step."""
    residual, visited = recording(lambda x: (math.atan(x - 2), 1 / (1 + (x - 2) ** 2)))
    assert bracketed_root(residual, start, 1.0, 9.0) == pytest.approx(2, rel=1e-12)
    assert 1 <= min(visited) <= max(visited) <= 9
    assert len(visited) < 15


def test_newtons_cycle_about_an_inflection_is_broken():
    """On this function each of Newton's steps lands on the other side of the root, only 2 % nearer."""

    def residual(x):
        return math.copysign(abs(x - 2) ** 0.505, x - 2), 0.505 * max(abs(x - 2), 1e-300) ** -0.495

    assert bracketed_root(residual, 2.7, 1.0, 4.0) == pytest.approx(2, rel=1e-8)


@pytest.mark.parametrize("undefined_above", [False, True])
def test_a_root_is_found_from_a_start_where_the_function_is_undefined(undefined_above):
    def residual(x):
        return (math.nan, math.nan) if (x > 3 if undefined_above else x < 1.5) else (x * x - 4, 2 * x)

    start = 8.0 if undefined_above else 0.6
    assert bracketed_root(residual, start, 0.5, 9.0, undefined_above=undefined_above) == pytest.approx(2)


def test_a_branch_is_not_left_for_the_next_one_across_a_falling_stretch():
    """A van der Waals isotherm at 0.95 Tc: its vapor ends below 0.85 pc, and only its liquid reaches higher."""

    def residual(rho, p):
        return 7.6 * rho / (3 - rho) - 3 * rho**2 - p, 22.8 / (3 - rho) ** 2 - 6 * rho

    pressures = np.linspace(0.86, 1.5, 40)
    assert np.isnan(evaluate(lambda p: follow_branch(residual, p / 2.6, p), pressures)).all()
    vapor = min(np.roots([3, -9, 7.6 + 0.7, -3 * 0.7]))
    assert follow_branch(residual, 0.7 / 2.6, 0.7) == pytest.approx(vapor, rel=1e-12)


def test_a_finite_difference_slope_is_the_derivative():
    assert with_slope(lambda x, power: x**power)(2.0, 3) == pytest.approx((8, 12), rel=1e-6)
