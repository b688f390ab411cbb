"""How far to trust each methane property: the paper's own scatter, or the distance from today's reference."""

from realfluids.core.distances import Gauge, Grid
from realfluids.core.elementary import Real, maximum
from realfluids.methane._constants import T_CRITICAL, T_TRIPLE

# For each call, the temperatures at the edges of the cells of data/distances.csv.
CELL_EDGES = {
    "saturation": (T_TRIPLE, *range(95, 186, 5), 187, 188, 189, 189.5, 190, 190.2, 190.4, 190.5, 190.52, T_CRITICAL),
    "ideal_gas": tuple(range(60, 401, 20)),
}
_SATURATION, _IDEAL_GAS = map(Grid, CELL_EDGES.values())

# The rms deviations stated for eqs 1, 2, 3 and 7. The paper calls the error of the heat of vaporization
# "difficult to assess"; it is at least that of the vapor's volume. It says nothing of the vapor pressure.
RELATIVE_ESTIMATE = {
    "vapor.rho_molar": 0.0021,
    "vapor.v_molar": 0.0021,
    "liquid.rho_molar": 0.0024,
    "liquid.v_molar": 0.0024,
    "diameter_molar": 0.0005,
    "h_vaporization_molar": 0.0021,
    "h_vaporization_fit_molar": 0.0021,
    "c_sigma_molar": 0.026,
}

# How closely eq 9 follows McDowell and Kruse's cv from 80 to 360 K, as stated. Its misfit beyond those ends, and
# those of u and s, are smaller than the distances from the reference.
CV_ESTIMATE = 2e-4  # relative


def saturation_gauge(name: str, value: Real, T: Real, from_pressure: bool) -> Gauge:
    """A state given by pressure is held against the reference at that pressure, so the error of T is included."""
    # Energies and entropies may pass through zero, and their errors do not.
    scale = 1.0 if name.rpartition(".")[2].startswith(("u_", "h_", "s_")) else value
    row = f"given-{'p' if from_pressure else 'T'} {name}"
    return Gauge("realfluids.methane", row, _SATURATION, _SATURATION.cell(T), scale)


def saturation_bound(gauge: Gauge, name: str, value: Real) -> Real:
    return maximum(gauge.bound(), RELATIVE_ESTIMATE.get(name, 0.0) * value)


def ideal_gas_gauge(name: str, T: Real) -> Gauge:
    """The reference has other zeros, so for u, h and s the distance is that of the change from 298.15 K."""
    return Gauge("realfluids.methane", f"ideal-gas {name}", _IDEAL_GAS, _IDEAL_GAS.cell(T))


def ideal_gas_bound(gauge: Gauge, name: str, cv: Real) -> Real:
    measured = gauge.bound()
    if name not in ("cp_molar", "cv_molar"):
        return measured
    return maximum(measured, CV_ESTIMATE * cv)
