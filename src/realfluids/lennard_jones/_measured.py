"""What comparison with the reference equations in CoolProp shows: how dense a gas may be, and how far off it is.

The report gives neither. The tables in data/ are keyed by a row of Table 11, such as "N2-2", or by `ESTIMATED`.
"""

from functools import cache

import numpy as np

from realfluids.core.data import read_data
from realfluids.core.elementary import NAN, Real, band_of, where

ESTIMATED = "estimated"

# The density limit keeps Z within this share of the reference.
Z_TOLERANCE = 0.02
# Whatever the gas, ρ/ρc stays below a ceiling that rises from the first value at Tc to the second at 1.3 Tc.
# There the median error of Z over all rows is 1 to 2 %.
CEILINGS = {"density": (0.3, 0.6), "pressure": (0.2, 0.4)}

# T/Tc at the nodes of data/limits.csv, and at the edges of the bands of data/distances.csv.
EDGES = (
    *(0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.77, 0.83, 0.88, 0.92, 0.96, 1.0, 1.04, 1.1, 1.2, 1.3),
    *(1.5, 1.8, 2.2, 2.7, 3.4, 4.5, 6.0, 8.0, 11.0, 16.5),
)
# The references are followed from this share of their lowest temperature up to T_HIGHEST (K).
COLDEST_SHARE, T_HIGHEST = 0.8, 2000.0


@cache
def _table(name: str) -> dict[tuple[str, ...], str]:
    return {tuple(row.values())[:-1]: row["values"] for row in read_data(__package__, f"data/{name}.csv")}


@cache
def _numbers(name: str, *key: str) -> Real:
    return np.array(_table(name)[key].split(), dtype=float)


@cache
def limit_nodes(key: str, form: str) -> Real:
    """The highest ρ/ρc at each of `EDGES`, and linear in between. A gas with no `key` has only the ceiling."""
    return _numbers("limits", key, form) if key else np.interp(EDGES, (1.0, 1.3), CEILINGS[form])


def distance(key: str, form: str, name: str, reduced_T: Real, reduced_rho: Real = 1.0) -> Real:
    """A bound on the distance from the reference, a x + b x² with x = ρ/ρc; NaN outside the measured bands."""
    if not key:
        return NAN
    band = band_of(reduced_T, EDGES[1:-1])
    a, b = _numbers("distances", key, form, name).reshape(2, -1)[:, band]
    return where((reduced_T >= EDGES[0]) & (reduced_T <= EDGES[-1]), (a + b * reduced_rho) * reduced_rho, NAN)
