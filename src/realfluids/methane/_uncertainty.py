"""How far to trust each methane property: the paper's own scatter, or the distance from today's reference."""

from functools import cache

import numpy as np

from realfluids.core.data import read_data
from realfluids.core.elementary import NAN, Real, band_of, maximum, where
from realfluids.methane._constants import R

# The rms deviations stated for eqs 1, 2, 3 and 7. The paper calls the error of the heat of vaporization
# "difficult to assess"; it is at least that of the vapor's volume. It says nothing of the vapor pressure.
RELATIVE_ESTIMATE = {
    "T": 0.0,
    "p": 0.0,
    "dp_dT": 0.0,
    "vapor.rho_molar": 0.0021,
    "liquid.rho_molar": 0.0024,
    "diameter_molar": 0.0005,
    "h_vaporization_molar": 0.0021,
    "h_vaporization_fit_molar": 0.0021,
    "c_sigma_molar": 0.026,
}
# These vanish at the critical point, so their distances are kept in J/mol. The others' are relative.
ABSOLUTE_DISTANCE = ("h_vaporization_molar", "h_vaporization_fit_molar")

# How closely eqs 8 to 10 follow McDowell and Kruse: as stated for cv from 80 to 360 K, otherwise from Table 2.
CV_ESTIMATE, CV_ESTIMATE_AT_ENDS = 2e-4, 3e-4  # relative
ENERGY_OVER_RT_ESTIMATE, ENTROPY_OVER_R_ESTIMATE = 1e-4, 1.2e-4


@cache
def _distances(table: str) -> dict[str, Real]:
    rows = read_data(__package__, f"data/{table}.csv")
    return {name: np.array([float(row[name]) for row in rows]) for name in rows[0]}


def _distance(table: str, name: str, T: Real) -> Real:
    """The largest distance from Setzmann and Wagner (1991) in the band that holds each T; NaN outside all bands."""
    columns = _distances(table)
    starts, ends = columns["from_K"], columns["to_K"]
    inside = (float(starts[0]) <= T) & (float(ends[-1]) >= T)
    return where(inside, columns[name][band_of(T, ends[:-1])], NAN)


def saturation_uncertainty(name: str, value: Real, T: Real, from_pressure: bool) -> Real:
    """A state given by pressure is held against the reference at that pressure, so the error of T is included."""
    measured = _distance("distances_given_p" if from_pressure else "distances_given_T", name, T)
    return maximum(measured if name in ABSOLUTE_DISTANCE else measured * value, RELATIVE_ESTIMATE[name] * value)


def ideal_gas_uncertainty(name: str, cv: Real, T: Real) -> Real:
    """The reference has other zeros, so for u, h and s the distance is that of the change from 298.15 K."""
    if name in ("cp_molar", "cv_molar"):
        estimate = where((T < 80) | (T > 360), CV_ESTIMATE_AT_ENDS, CV_ESTIMATE) * cv
    else:
        estimate = R * (ENTROPY_OVER_R_ESTIMATE if name == "s_molar" else ENERGY_OVER_RT_ESTIMATE * T)
    return maximum(_distance("distances_ideal_gas", name, T), estimate)
