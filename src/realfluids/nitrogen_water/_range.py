"""Where TN 1404 holds: its limits, the cold edge of its Table 4, and the regions that call for a note."""

from functools import cache

import numpy as np

from realfluids.core.data import read_data
from realfluids.core.elementary import Mask, Real, maximum
from realfluids.core.guard import ROUNDING, SOLVER_ERROR, Guard
from realfluids.core.messages import note, warning
from realfluids.nitrogen_water._constants import (
    P_MAX,
    P_MAX_NITROGEN_RICH,
    P_MIN,
    REPORT,
    T_CEILING,
    T_FLOOR,
    T_MAX,
    T_MIN,
    X_MAX,
)
from realfluids.nitrogen_water._critical_curves import P_CRITICAL, T_CRITICAL, critical_composition, top_temperature
from realfluids.nitrogen_water._interpolation import Nodes, pick

T_MEASURED = 700.0  # K
X_NITROGEN_RICH = 0.5

UNMEASURED = note(
    "beyond_measurements", "No measurements of the mixture exist above [700 K], so these values are estimates."
)
NITROGEN_RICH = note(
    "less_accurate",
    "Nitrogen-rich states are less accurate above [50 MPa], where they map to water beyond its own equation.",
)
NEAR_CRITICAL = warning(
    "unreliable_critical_line",
    f"This is near the critical line, which the model places poorly: {REPORT} advises against its use here, "
    "and no uncertainty is claimed.",
)
_TOO_RICH = (
    f"At {{inputs}}, the pressure is above the upper limit of {REPORT}, which is {{limit:p}} from {{richest:x_n2=}} up."
)
_TOO_RICH_NOTE = f"Extrapolated: with 80 % of nitrogen or more, the upper limit of {REPORT} is [50 MPa]."


def limit_temperature(guard: Guard, T: Real) -> Real:
    T = guard.limit("T", T, T_MIN, T_MAX, "K", slack=SOLVER_ERROR)
    if guard.policy == "extrapolate":
        T = guard.limit("T", T, T_FLOOR, T_CEILING, "K", hard=True, why="Extrapolation ends there.")
    return T


def limit_composition(guard: Guard, x: Real) -> Real:
    return guard.limit("x_n2", x, 0.0, X_MAX, "")


def limit_pressure(guard: Guard, p: Real, x: Real = 0.0) -> Real:
    p = guard.limit("p", p, P_MIN, P_MAX, "Pa", slack=SOLVER_ERROR)
    guard.refuse(_too_rich(p, x), "above_limit", _TOO_RICH, _TOO_RICH_NOTE, richest=X_MAX, limit=P_MAX_NITROGEN_RICH)
    return guard.blank(p)


def _too_rich(p: Real, x: Real) -> Mask:
    return (x >= X_MAX - ROUNDING) & (p > P_MAX_NITROGEN_RICH * (1 + SOLVER_ERROR))


def is_extrapolated(T: Real, p: Real, x: Real) -> Mask:
    return (T < T_MIN) | (T > T_MAX) | (p < P_MIN) | (p > P_MAX) | (x > X_MAX) | _too_rich(p, x)


def is_near_critical(T: Real, p: Real, x: Real) -> Mask:
    """A box that holds the model's critical line, and the measured one, which dips a few kelvin below water's."""
    top, center = maximum(top_temperature(p), T_CRITICAL), critical_composition(p)
    beside = (x >= 0.5 * center - 0.01) & (x < 1.5 * center + 0.02)
    return (p > 0.95 * P_CRITICAL) & (T > T_CRITICAL - 8) & (top + 5 > T) & beside


@cache
def _table_4_edge() -> tuple[Nodes, Nodes, Real]:
    rows = read_data(__package__, "printed/table4_coldest.csv")
    cells = np.array([[float(cell or "inf") for cell in row.values()] for row in rows])
    # Table 4 has no column leaner than 5 %. There, any split below water's critical temperature is taken as real.
    coldest = np.column_stack([np.maximum(cells[:, 1], T_CRITICAL), cells[:, 1:]])
    return Nodes(cells[:, 0] * 1e6), Nodes([0.0, *map(float, list(rows[0])[1:])]), coldest


def coldest_in_table_4(p: Real, x: Real) -> Real:
    """The temperature at which Table 4 starts; between its entries, the warmest of those around."""
    pressures, fractions, coldest = _table_4_edge()
    found = 0.0
    for row in _around(pressures, p):
        for column in _around(fractions, x):
            found = maximum(pick(coldest.ravel(), row * coldest.shape[1] + column), found)
    return found


def _around(nodes: Nodes, value: Real) -> tuple[Real, Real]:
    """The indices of the nodes on either side, or twice the same for a value on a node."""
    index, along = nodes.place(value)
    return index + (along > 1 - 1e-8), index + (along > 1e-8)
