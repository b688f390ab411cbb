"""Thin helium-3 from its ab initio second virial coefficient: the one check that owes nothing to the report."""

from functools import cache

import numpy as np

from realfluids.core.elementary import Real
from realfluids.core.helmholtz import Point
from realfluids.helium3 import vapor_pressure
from realfluids.helium3.internal import MOLAR_MASS, R, ideal_gas
from realfluids.validation.helium3.reference import AB_INITIO_B, AB_INITIO_T

# Below 4 K the same source is at hand only as the volumes that it gives the saturated vapor: K, and m³/kg.
_COLD_T, _COLD_VOLUME = np.array([1.0, 1.2, 1.4]), np.array([2.257, 1.158, 0.686])
_POWERS = np.array([0.5, 0.0, -0.5, -1.0, -1.5])


@cache
def _coefficients() -> Real:
    """The coefficients of B in powers of T, by least squares through the ten values."""
    v = _COLD_VOLUME * MOLAR_MASS
    cold = (vapor_pressure(T=_COLD_T) * v / (R * _COLD_T) - 1) * v
    T, B = np.append(_COLD_T, AB_INITIO_T), np.append(cold, AB_INITIO_B)
    weights = np.where(T < 4, 0.1, 1.0)  # the volumes have only three or four digits
    return np.linalg.lstsq(weights[:, None] * T[:, None] ** _POWERS, weights * B, rcond=None)[0]


def second_virial(T: Real) -> tuple[Real, Real, Real]:
    """B, T dB/dT and T² d²B/dT² in m³/mol, from 1 to 100 K."""
    terms = _coefficients() * np.asarray(T)[..., None] ** _POWERS
    return terms.sum(axis=-1), terms @ _POWERS, terms @ (_POWERS * (_POWERS - 1))


def thin_gas(T: Real, p: Real) -> Point:
    """The gas with Z = 1 + Bρ."""
    (B, slope, bend), ideal = second_virial(T), p / (R * T)
    rho = 2 * ideal / (1 + np.sqrt(1 + 4 * B * ideal))
    a, t, tt, *_ = ideal_gas(T, rho)
    return Point(R, T, rho, (a + B * rho, t + slope * rho, tt + bend * rho, B * rho, 0 * rho, slope * rho))
