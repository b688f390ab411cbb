"""Table I of RP-1051 against the library."""

import numpy as np

from realfluids.core.data import read_data
from realfluids.core.printed import Comparison, last_digits, numbers
from realfluids.core.units import ATMOSPHERE
from realfluids.nitrogen import state, vapor_pressure, virial_coefficients
from realfluids.nitrogen._state import Model

# name in the file, its unit there, field, heading, unit, size of that unit in SI
COLUMNS = (
    ("rho", "mol_per_L", "rho_molar", "Density", "mol/L", 1e3),
    ("cp", "J_per_mol_K", "cp_molar", "cp", "J/(mol K)", 1.0),
    ("cv", "J_per_mol_K", "cv_molar", "cv", "J/(mol K)", 1.0),
    ("w", "m_per_s", "speed_of_sound", "Speed of sound", "m/s", 1.0),
    ("s", "J_per_mol_K", "s_molar", "Entropy", "J/(mol K)", 1.0),
    ("h", "J_per_mol", "h_molar", "Enthalpy", "J/mol", 1.0),
    ("u", "J_per_mol", "u_molar", "Internal energy", "J/mol", 1.0),
)
HEADERS = (
    ("B_L_per_mol", "B", "L/mol", 1e-3),
    ("dB_dT_L_per_mol_K", "dB_dT", "L/(mol K)", 1e-3),
    ("d2B_dT2_L_per_mol_K2", "d2B_dT2", "L/(mol K²)", 1e-3),
    ("C_L2_per_mol2", "C", "L²/mol²", 1e-6),
    ("dC_dT_L2_per_mol2_K", "dC_dT", "L²/(mol² K)", 1e-6),
    ("d2C_dT2_L2_per_mol2_K2", "d2C_dT2", "L²/(mol² K²)", 1e-6),
)


def comparisons() -> list[Comparison]:
    rows = read_data(__package__, "printed/table1.csv")
    return [
        *_property_columns(rows, "Table I, virial equation", "rp1051", ""),
        *_property_columns(rows, "Table I, TN 648 columns", "tn648", "_tn648"),
        *_page_headers(),
        _boundary([row for row in rows if row["region"] == "boundary"]),
    ]


def _property_columns(rows: list[dict[str, str]], table: str, model: Model, suffix: str) -> list[Comparison]:
    found = []
    for name, file_unit, field, heading, unit, size in COLUMNS:
        key = f"{name}{suffix}_{file_unit}"
        filled = [row for row in rows if row[key]]
        kept = [row for row in filled if name + suffix not in row["damaged"].replace(";", " ").split()]
        T, p = numbers(row["T_K"] for row in kept), numbers(row["p_atm"] for row in kept) * ATMOSPHERE
        computed = getattr(state(T=T, p=p, model=model, metastable=True), field) / size
        cells = [row[key] for row in kept]
        where = [f"{row['T_K']} K, {row['p_atm']} atm" for row in kept]
        tolerance = 0.6 * last_digits(cells)
        found.append(
            Comparison(table, heading, unit, where, numbers(cells), computed, tolerance, len(filled) - len(kept))
        )
    return found


def _page_headers() -> list[Comparison]:
    rows = read_data(__package__, "printed/table1_headers.csv")
    coefficients = virial_coefficients(T=numbers(row["T_K"] for row in rows))
    where = [f"{row['T_K']} K" for row in rows]
    found = []
    for key, field, unit, size in HEADERS:
        cells = [row[key] for row in rows]
        computed = getattr(coefficients, field) / size
        found.append(
            Comparison("Table I, page headers", field, unit, where, numbers(cells), computed, last_digits(cells), 0)
        )
    return found


def _boundary(rows: list[dict[str, str]]) -> Comparison:
    computed = vapor_pressure(T=numbers(row["T_K"] for row in rows)) / ATMOSPHERE
    printed = numbers(row["p_atm"] for row in rows)
    where = [f"{row['T_K']} K" for row in rows]
    return Comparison(
        "Table I, two-phase boundary",
        "Pressure",
        "atm",
        where,
        printed,
        computed,
        np.full(len(rows), 1e-4),
        0,
    )
