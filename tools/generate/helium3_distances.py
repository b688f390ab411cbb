"""Measures how far the helium-3 equations lie from each other and from the data, and writes data/distances.csv."""

from itertools import pairwise
from pathlib import Path

import numpy as np

from realfluids import helium3
from realfluids.core.elementary import Real
from realfluids.core.helmholtz import Point, point_at, point_at_pressure
from realfluids.core.units import ATMOSPHERE
from realfluids.figures.helium3.reference import AB_INITIO_B, AB_INITIO_T, modern_parents, transport_yardstick
from realfluids.helium3._coexistence import T_TABLE_MAX, coexistence
from realfluids.helium3._constants import MOLAR_MASS, T_SEAM, R
from realfluids.helium3._corresponding_states import CORRESPONDING_STATES
from realfluids.helium3._debye import DEBYE, LIQUID
from realfluids.helium3._eq3 import EQ3
from realfluids.helium3._models import MODELS
from realfluids.helium3._printed import printed
from realfluids.helium3._transport import CONDUCTIVITY_CHECKED_FROM
from realfluids.helium3._uncertainty import ABSOLUTE, P_EDGES, P_JOULE_THOMSON, T_EDGES, TRANSPORT, cell

MARGIN = 1.03  # for what lies between the sampled points, and for rounding
GRAMS = 1e3 * MOLAR_MASS
LIQUID_CV = 0.09  # the Debye equation's largest distance from Greywall's correlation, Phys. Rev. B 27, 2747 (1983)
STATIC = ("rho_molar", "u_molar", "h_molar", "s_molar")
LIQUID_COLUMN, COLD_GAS_COLUMN, CRITICAL_COLUMN, FIRST_MEASURED_COLUMN = range(4)


class Distances(dict[str, Real]):
    def __missing__(self, name: str) -> Real:
        return self.setdefault(name, np.full((len(P_EDGES) - 1, len(T_EDGES)), np.nan))

    def add(self, name: str, T: Real, p: Real, ours: Real, theirs: Real, liquid: bool = False) -> None:
        gap = np.abs(ours - theirs) / (1.0 if name in ABSOLUTE else np.abs(ours))
        np.fmax.at(self[name], cell(T, p, liquid), gap)


def properties(point: Point) -> dict[str, Real]:
    return {
        "rho_molar": point.rho,
        "u_molar": point.u(),
        "h_molar": point.h(),
        "s_molar": point.s(),
        "cv_molar": point.cv(),
        "cp_molar": point.cp(),
        "gamma": point.cp() / point.cv(),
        "isentropic_exponent": point.isentropic_exponent(),
        "speed_of_sound": point.speed_of_sound(MOLAR_MASS),
        "joule_thomson": point.joule_thomson(),
    }


def grid(T_low: float, T_high: float) -> tuple[Real, Real]:
    """Points that reach just inside the edges of every cell."""

    def fill(edges: list[float]) -> Real:
        return np.concatenate([np.geomspace(a * (1 + 1e-9), b * (1 - 1e-9), 13) for a, b in pairwise(edges)])

    T, p = np.meshgrid(fill([T for T in T_EDGES if T_low <= T <= T_high]), fill([1e-3, *P_EDGES[1:]]) * ATMOSPHERE)
    return T.ravel(), p.ravel()


def with_cv(point: Point, cv: Real) -> Point:
    return Point(R, point.T, point.rho, (point.a, point.t, -cv / R - 2 * point.t, point.d, point.dd, point.dt))


def between_equations(found: Distances) -> None:
    """Eq 3 against the Debye equation, and the two sets of parent equations against each other."""
    T, p = grid(4, T_SEAM)
    debye, eq3 = point_at_pressure(DEBYE, T, p), point_at_pressure(EQ3, T, p)
    # Eq 3 has no usable cv. It is given the Debye equation's, moved either way by the distance from Table V.
    table = printed("table5").undamaged()
    miss = np.abs(table["cv_J_per_mol_K"] / point_at(DEBYE, table["T_K"], 1e6 / table["V_cm3_per_mol"]).cv() - 1)
    cv_miss = np.array(
        [miss[(table["T_K"] >= low) & (table["T_K"] <= high)].max(initial=0) for low, high in pairwise(T_EDGES)]
    )
    for sign in (-1, 1):
        other = properties(with_cv(eq3, debye.cv() * (1 + sign * cv_miss[cell(T, p, False)[1] - 1])))
        for name, ours in properties(debye).items():
            found.add(name, T, p, ours, other[name])
    found.add("rho_molar", T, p, eq3.rho, debye.rho)
    found["joule_thomson"][np.array(P_EDGES[1:]) * ATMOSPHERE <= P_JOULE_THOMSON] = np.nan

    T, p = grid(T_SEAM, T_EDGES[-1])
    modern = properties(modern_parents(T, p))
    for name, ours in properties(point_at_pressure(CORRESPONDING_STATES, T, p)).items():
        found.add(name, T, p, ours, modern[name])

    p = np.unique(p)
    warm = properties(point_at_pressure(CORRESPONDING_STATES, T_SEAM + 0 * p, p))
    for equation in (DEBYE, EQ3):
        for name, cold in properties(point_at_pressure(equation, T_SEAM + 0 * p, p)).items():
            if name in STATIC or (equation is DEBYE and name != "joule_thomson"):
                found.add(name, T_SEAM + 1e-9 + 0 * p, p, warm[name], cold)


def from_measurements(found: Distances) -> None:
    """Tables II and III, and the ab initio second virial coefficient up to 1 atm."""
    for name in ("table2", "table3"):
        table = printed(name).undamaged()
        table = table.only(table["p_atm"] <= P_EDGES[-1])
        T, p = table["T_K"], table["p_atm"] * ATMOSPHERE
        for equation in (DEBYE, EQ3):
            found.add("rho_molar", T, p, equation.density(T, p), 1e6 / table["V_cm3_per_mol"])
    for p in np.array(P_EDGES[1:4])[:, None] * ATMOSPHERE + 0 * AB_INITIO_T:
        ideal = p / (R * AB_INITIO_T)
        virial = 2 * ideal / (1 + np.sqrt(1 + 4 * AB_INITIO_B * ideal))
        for model in MODELS.values():
            found.add("rho_molar", AB_INITIO_T, p, model.density(AB_INITIO_T, p), virial)


def below_4_kelvin(found: Distances) -> None:
    """The liquid against the printed rows, and the gas against the saturated vapor."""
    rows = printed("appendix2")
    rows = rows.only(rows.text("origin") == "liquid").undamaged("v", "h", "u")
    T, p = rows["T_K"], rows["p_atm"] * ATMOSPHERE
    liquid = point_at_pressure(LIQUID, T, p)
    found.add("rho_molar", T, p, liquid.rho, 1e6 / (GRAMS * rows["v_cm3_per_g"]), True)
    found.add("h_molar", T, p, liquid.h(), GRAMS * rows["h_J_per_g"], True)
    found.add("u_molar", T, p, liquid.u(), GRAMS * rows["u_J_per_g"], True)
    rows = rows.undamaged("s")
    T, p = rows["T_K"], rows["p_atm"] * ATMOSPHERE
    found.add("s_molar", T, p, point_at_pressure(LIQUID, T, p).s(), GRAMS * rows["s_J_per_g_K"], True)
    found["cv_molar"][:, LIQUID_COLUMN] = LIQUID_CV

    ends = coexistence(np.linspace(1, T_TABLE_MAX, 221))
    vapor = {
        "rho_molar": np.abs(ends.rho_vapor / ends.rho_gas - 1).max(),
        "h_molar": np.abs(ends.h_vapor - ends.h_gas).max(),
        "u_molar": np.abs(ends.h_vapor - ends.h_gas).max(),
        "s_molar": np.abs(ends.s_vapor - ends.s_gas).max(),
    }
    for name in STATIC:
        cells = found[name]
        cells[:, LIQUID_COLUMN] = np.nanmax(cells[:, LIQUID_COLUMN])
        cells[:, COLD_GAS_COLUMN] = vapor[name] + (0.0 if name == "rho_molar" else cells[0, LIQUID_COLUMN])
        # Nothing is printed between 3.2 and 4 K, so that band takes the worse of its neighbors.
        thin = np.array(P_EDGES[1:]) <= 2
        colder = np.where(thin, cells[:, COLD_GAS_COLUMN], cells[:, LIQUID_COLUMN])
        cells[:, CRITICAL_COLUMN] = np.fmax(colder, cells[:, FIRST_MEASURED_COLUMN])


def from_transport_yardstick(found: Distances) -> None:
    T, p = grid(CONDUCTIVITY_CHECKED_FROM, T_EDGES[-1])
    for model in MODELS.values():
        rho = model.density(T, p)
        yardstick = transport_yardstick(T, rho)
        for name, equation in zip(TRANSPORT, (model.viscosity, model.conductivity), strict=True):
            found.add(f"{name}:{model.name}", T, p, equation(T, rho), yardstick[name])


def main() -> None:
    found = Distances()
    with np.errstate(all="ignore"):
        for measure in (between_equations, from_measurements, below_4_kelvin, from_transport_yardstick):
            measure(found)
    lines = [
        "# Written by tools/generate/helium3_distances.py. The largest disagreement in each band of pressure (atm) and",
        "# of temperature (K): in SI units for the names in ABSOLUTE, otherwise relative. Empty: nothing to compare.",
        ",".join(["name", "band", "liquid", *(f"{low}-{high}" for low, high in pairwise(T_EDGES))]),
    ]
    for name, rows in sorted(found.items()):
        for (low, high), row in zip(pairwise(P_EDGES), rows, strict=True):
            lines.append(",".join([name, f"{low}-{high}", *("" if x != x else f"{MARGIN * x:.3g}" for x in row)]))
    target = Path(helium3.__file__).parent / "data" / "distances.csv"
    target.write_text("\n".join(lines) + "\n", encoding="utf-8")


if __name__ == "__main__":
    main()
