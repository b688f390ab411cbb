"""What comparison with the reference equations in CoolProp shows: how dense a gas may be, and how far off it is.

The report gives neither. The tables in data/ are keyed by a row of Table 11, such as "N2-2", or by `estimated_key`.
"""

from functools import cache

import numpy as np

from realfluids.core.distances import Grid, read_row
from realfluids.core.elementary import Real

ESTIMATED = "estimated"

# The density limit keeps Z within this share of the reference.
Z_TOLERANCE = 0.02
# Whatever the gas, ρ/ρc stays below a ceiling that rises from the first value at Tc to the second at 1.3 Tc.
# There the median error of Z over all rows is 1 to 2 %.
CEILINGS = {"density": (0.3, 0.6), "pressure": (0.2, 0.4)}

# T/Tc at the nodes of data/limits.csv, and at the edges of the cells of data/distances.csv.
EDGES = (
    *(0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.77, 0.83, 0.88, 0.92, 0.96, 1.0, 1.04, 1.1, 1.2, 1.3),
    *(1.5, 1.8, 2.2, 2.7, 3.4, 4.5, 6.0, 8.0, 11.0, 16.5),
)
CELL_EDGES = {"rho": (0, 0.1, 0.6), "T": EDGES}  # each over its critical value
STATES, VIRIALS = Grid(*CELL_EDGES.values()), Grid(EDGES)

# The farther a molecule is from a small sphere, the worse the Lennard-Jones potential suits it. Each family holds the
# gases up to a critical volume (m³/mol) and an acentric factor, and from a Zc up.
_FAMILIES = {"simple": (135e-6, 0.11, 0.279), "compact": (200e-6, 0.24, 0.0), "large": (460e-6, 0.45, 0.0)}


def compared_range(T_lowest: float) -> tuple[float, float]:
    """The temperatures between which a gas is compared with a reference that is stated to hold from `T_lowest`."""
    return 0.8 * T_lowest, 2000.0


def estimated_key(Zc: float, vc: float, acentric_factor: float | None) -> str:
    """The key of an estimated gas's family, or the bare `ESTIMATED` for a gas unlike any that was compared."""
    for family, (largest, least_round, lowest_Zc) in _FAMILIES.items():
        if vc <= largest and (acentric_factor or 0.0) <= least_round and Zc >= lowest_Zc:
            return f"{ESTIMATED}-{family}"
    return ESTIMATED


@cache
def limit_nodes(key: str, form: str) -> Real:
    """The highest ρ/ρc at each of `EDGES`, and linear in between. A gas with no `key` has only the ceiling."""
    if not key:
        return np.interp(EDGES, (1.0, 1.3), CEILINGS[form])
    return read_row("realfluids.lennard_jones", "limits", f"{ESTIMATED if ESTIMATED in key else key} {form}")[:-1]
