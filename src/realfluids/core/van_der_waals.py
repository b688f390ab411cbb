"""The van der Waals fluid, which the primer uses to show how one equation gives two phases.

Temperature, pressure and volume are all reduced, that is, divided by their values at the critical point.
Energies are in units of pc vc. The model is for teaching, and describes no real fluid closely.
"""

import math
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from realfluids.core.elementary import Real, log, polynomial
from realfluids.core.errors import RefusalError

Z_CRITICAL = 3 / 8
T_COLDEST = 0.1  # here the vapor pressure is already 10⁻¹³


class Coexistence(NamedTuple):
    p: float
    v_liquid: float
    v_vapor: float


class Contents(NamedTuple):
    """What a closed vessel holds. A supercritical fluid has neither share, and both are NaN."""

    phase: str
    p: float
    quality: float  # the vapor's share of the amount
    liquid_level: float  # the liquid's share of the volume


def pressure(T: Real, v: Real) -> Real:
    """p = 8T/(3v − 1) − 3/v², whether or not one phase is stable there."""
    return 8 * T / (3 * v - 1) - 3 / v**2


def compressibility_factor(T: Real, p: Real, v: Real) -> Real:
    return Z_CRITICAL * p * v / T


def gibbs_energy(T: Real, v: Real) -> Real:
    """The Gibbs energy, less a function of temperature alone, which cancels along an isotherm."""
    return pressure(T, v) * v - 8 / 3 * T * log(3 * v - 1) - 3 / v


def volumes(T: float, p: float) -> list[float]:
    """The one or three volumes at which an isotherm has a positive pressure p, smallest first."""
    densities = np.roots([3, -9, p + 8 * T, -3 * p])
    return sorted(1 / float(root.real) for root in densities if root.imag == 0)


def stable_volume(T: float, p: float) -> float:
    return min(volumes(T, p), key=lambda v: gibbs_energy(T, v))


def loop_areas(T: float, p: float) -> tuple[float, float]:
    """The areas that an isotherm encloses below and above the line at p. Both are NaN unless it crosses three times.

    Since dg = v dp, each area is a difference of Gibbs energies between two of the crossings.
    """
    crossings = volumes(T, p)
    if len(crossings) < 3:
        return math.nan, math.nan
    liquid, middle, vapor = (gibbs_energy(T, v) for v in crossings)
    return middle - liquid, middle - vapor


def _coexisting(y: float) -> tuple[float, Coexistence]:
    """The temperature and the two phases whose entropies differ by 2yR.

    This is Lekner's exact solution of Maxwell's condition; see Johnston, arXiv:1402.1205.
    """
    sinh, cosh = math.sinh(y), math.cosh(y)
    if y < 0.05:  # The closed form loses its digits near the critical point.
        f = polynomial(y * y, (1, 1 / 10, 1 / 280, 1 / 15120)) / polynomial(y * y, (2, 2 / 5, 4 / 105, 2 / 945))
    else:
        f = (y * cosh - sinh) / (sinh * cosh - y)
    g = 1 + 2 * f * cosh + f * f
    v_liquid, v_vapor = (g / (3 * f * (f + math.exp(sign * y))) for sign in (1, -1))
    return 6.75 * f * (f + cosh) / g**2, Coexistence(27 * f * f * (1 - f * f) / g**2, v_liquid, v_vapor)


@lru_cache(maxsize=256)
def coexistence(T: float) -> Coexistence:
    """The liquid and the vapor that have the same pressure and the same Gibbs energy.

    >>> round(coexistence(0.9).p, 4)
    0.647
    """
    if not T_COLDEST <= T <= 1:
        raise RefusalError(f"Two phases are found from {T_COLDEST} to 1 times the critical temperature, not at {T}.")
    if T == 1:
        return Coexistence(1.0, 1.0, 1.0)
    low, high = 0.0, 20.0
    for _ in range(60):  # The temperature falls as y rises, and 60 halvings use up a float's digits.
        y = (low + high) / 2
        low, high = (y, high) if _coexisting(y)[0] > T else (low, y)
    return _coexisting(high)[1]


def contents(T: float, v: float) -> Contents:
    """The stable state at a mean volume v. Two phases share the volume by the lever rule."""
    if T >= 1:
        return Contents("supercritical", pressure(T, v), math.nan, math.nan)
    p, v_liquid, v_vapor = coexistence(T)
    if v <= v_liquid:
        return Contents("liquid", pressure(T, v), 0.0, 1.0)
    if v >= v_vapor:
        return Contents("vapor", pressure(T, v), 1.0, 0.0)
    quality = (v - v_liquid) / (v_vapor - v_liquid)
    return Contents("liquid and vapor", p, quality, (1 - quality) * v_liquid / v)
