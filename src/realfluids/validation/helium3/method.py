"""The trials by which Section VI justifies its straight line in Λ², made again: its Figs 14, 17 and 19.

The report's measured neon and hydrogen, and its equation for argon, are not printed. Today's equations stand in.
"""

from functools import cache
from typing import NamedTuple

import numpy as np

from realfluids import reference
from realfluids.core.elementary import Real
from realfluids.core.errors import RefusalError
from realfluids.helium3.internal import MOLECULES, measured_isotherm, overshoot, parent_compressibilities

# K. These are the report's own isotherms, less those next to a critical point, where it says that the method fails.
_ISOTHERMS = {"neon": (55, 70, 100, 200), "hydrogen": (40, 56, 100, 200), "helium-3": (12, 14, 16, 20)}
_DENSITIES = np.linspace(0.01, 0.4, 27)  # reduced; the report's measurements reach 0.40


class Isotherm(NamedTuple):
    T: float
    reduced_density: Real
    error: Real  # of the predicted pressure, relative
    classical_error: Real  # the same with Λ taken as zero


def _today(gas: str, reduced_T: float, reduced_density: Real) -> Real:
    well_depth, core_volume, _ = MOLECULES[gas]
    return reference.fluid(gas).state(T=reduced_T * well_depth, rho_molar=reduced_density / core_volume).Z


def _isotherm(gas: str, T: float) -> Isotherm:
    reduced_T = T / MOLECULES[gas].well_depth
    density, real = measured_isotherm(T) if gas == "helium-3" else (_DENSITIES, _today(gas, reduced_T, _DENSITIES))
    neon, near = parent_compressibilities(reduced_T * MOLECULES["helium-3"].well_depth, density)
    # Neon cannot predict itself, so argon takes its place as the heavy parent.
    heavy, far = ("argon", _today("argon", reduced_T, density)) if gas == "neon" else ("neon", neon)
    quantum, classical = (
        near + overshoot("helium-4", heavy, square) * (near - far) for square in (MOLECULES[gas].de_boer_squared, 0.0)
    )
    return Isotherm(T, density, quantum / real - 1, classical / real - 1)


@cache
def predicted_isotherms(gas: str) -> list[Isotherm]:
    """How far the method misses the pressure of "neon", "hydrogen" or "helium-3", along the report's isotherms."""
    if gas not in _ISOTHERMS:
        raise RefusalError(f"The method is checked on {', '.join(_ISOTHERMS)}, and not on {gas!r}.")
    return [_isotherm(gas, float(T)) for T in _ISOTHERMS[gas]]


def method_error(gas: str, quantum: bool = True) -> float:
    """The mean relative error in the pressure of "neon", "hydrogen" or "helium-3", with or without the Λ² term."""
    errors = [line.error if quantum else line.classical_error for line in predicted_isotherms(gas)]
    return float(np.mean(np.abs(np.concatenate(errors))))
