"""How far to trust each nitrogen property: the report's estimate, or the distance from today's reference."""

from functools import cache

import numpy as np

from realfluids.core.data import read_data
from realfluids.core.elementary import NAN, Real, band_of, maximum, where

# RP-1051 takes as its uncertainty the largest difference from TN 648 in its Figs 1-7, which is the 100 K boundary
# row of Table I, except for the heat capacities, where it estimates 2 %. That holds for either equation.
RELATIVE_ESTIMATE = {
    "Z": 0.0033,
    "rho_molar": 0.0033,
    "v_molar": 0.0033,
    "cp_molar": 0.02,
    "cv_molar": 0.02,
    "speed_of_sound": 0.0018,
    # The report names no figure for the rest. These two follow from w² = γRTY/M = κp/ρ.
    "gamma": 0.0069,
    "isentropic_exponent": 0.0069,
    "viscosity": 0.0,
}
ABSOLUTE_ESTIMATE = {"h_molar": 28.8, "u_molar": 26.5, "s_molar": 0.28, "joule_thomson": 0.0}

# The cells of data/distances.csv: bands of temperature, and of pressure as a share of the highest stable one.
T_EDGES = (60, 64, 70, 76, 82, 88, 94, 100, 106, 112, 120, 130, 145, 165, 200, 250, 300, 350)
PRESSURE_BANDS = 4


@cache
def _distances() -> dict[tuple[str, str], Real]:
    table: dict[tuple[str, str], list[list[float]]] = {}
    for row in read_data(__package__, "data/distances.csv"):
        model, name, _, *cells = row.values()
        table.setdefault((model, name), []).append([float(cell) for cell in cells])
    return {key: np.array(bands) for key, bands in table.items()}


def distance(model: str, name: str, T: Real, pressure_share: Real) -> Real:
    """The largest distance from Span et al. (2000) in the cell that holds each state; NaN outside all cells."""
    cells = _distances().get((model, name))
    if cells is None:
        return NAN
    inside = (T_EDGES[0] <= T) & (T_EDGES[-1] >= T) & (pressure_share <= 1 + 1e-9)
    band = band_of(pressure_share * PRESSURE_BANDS, range(1, PRESSURE_BANDS))
    return where(inside, cells[band, band_of(T, T_EDGES[1:-1])], NAN)


def property_uncertainty(model: str, name: str, value: Real, T: Real, pressure_share: Real) -> Real:
    measured = distance(model, name, T, pressure_share)
    if name in RELATIVE_ESTIMATE:
        return maximum(measured, RELATIVE_ESTIMATE[name]) * abs(value)
    return maximum(measured, ABSOLUTE_ESTIMATE[name])
