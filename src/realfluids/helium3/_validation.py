"""The printed tables against the library.

Tables II to V are smoothed measurements, so their tolerances are the misfits of the equations, not printed digits.
The faults of the 1967 program are applied here, to check Appendix II, and nowhere else.
"""

import numpy as np

from realfluids.core.elementary import Real
from realfluids.core.helmholtz import Point, point_at
from realfluids.core.printed import Comparison, PrintedTable
from realfluids.core.units import ATMOSPHERE
from realfluids.helium3 import saturation
from realfluids.helium3._constants import MOLAR_MASS, R
from realfluids.helium3._corresponding_states import CORRESPONDING_STATES, extrapolated
from realfluids.helium3._eq3 import EQ3
from realfluids.helium3._models import MODELS, REPORTED
from realfluids.helium3._printed import printed
from realfluids.helium3._transport import helium4_conductivity

GRAMS = 1e3 * MOLAR_MASS
_TITLES = {"1967": "eq 3", "recommended": "Debye"}

# The machine-computed rows: their equation, and the constants that the program added to s and to h and u, per gram.
PROGRAM = {
    "eq3": ("4 to 20 K", EQ3, 0.600, -0.008),
    "cs21": ("21 to 39 K", CORRESPONDING_STATES, 1.000, -0.006),
    "cs40": ("40 to 100 K", extrapolated(0.3112), 0.883, -0.026),
}
# The program's conductivity is this multiple of helium-4's, with no argon term.
CONDUCTIVITY_FACTOR = 0.985017


def comparisons() -> list[Comparison]:
    measured = [*_measurements(), *_saturation_line()]
    return [
        # Tables II to IV are held against both equations.
        *(one._replace(standard="measured", repeats=one.table.endswith("eq 3")) for one in measured),
        *(one._replace(standard="with faults") for one in _computed_rows()),
        *(one._replace(standard="measured") for one in _other_rows()),
    ]


def uncompared() -> dict[str, int]:
    """How many of the report's own results are transcribed but compared with nothing, by the reason."""
    appendix, saturation_line = printed("appendix2"), printed("table8")
    by_machine = np.isin(appendix.text("origin"), list(PROGRAM))

    def cells(table: PrintedTable, *columns: str) -> int:
        return sum(len(table.filled(column)) for column in columns)

    by_hand = ("h_J_per_g", "u_J_per_g", "s_J_per_g_K", "k_mW_per_m_K")
    return {
        "viscosities of Appendix II, which no equation of the report gives": cells(appendix, "mu_micropoise"),
        "other cells in its liquid and hand-smoothed rows": cells(appendix.only(~by_machine), *by_hand),
        "volumes of its computed rows, which serve as inputs": cells(appendix.only(by_machine), "v_cm3_per_g"),
        "enthalpies of Table VIII, from which the library takes its latent heat": cells(
            saturation_line, "h_liq_J_per_g", "h_vap_J_per_g"
        ),
        "cells of its critical point, where no equation holds": cells(
            saturation_line.only(saturation_line["T_K"] > 3.2), "v_liq_cm3_per_g", "s_liq_J_per_g_K"
        ),
    }


def _compare(
    title: str,
    heading: str,
    unit: str,
    whole: PrintedTable,
    kept: PrintedTable,
    column: str,
    computed: Real,
    absolute: Real = 0.0,
    relative: Real = 0.0,
) -> Comparison:
    by_volume = "V_cm3_per_mol" in kept.rows[0] and column != "V_cm3_per_mol"
    second, its_unit = ("V_cm3_per_mol", "cm³/mol") if by_volume else ("p_atm", "atm")
    where = [f"{row['T_K']} K, {row[second]} {its_unit}" for row in kept.rows]
    cells = kept[column]
    flagged = int(np.isfinite(whole[column]).sum()) - len(kept)
    return Comparison(title, heading, unit, where, cells, computed, absolute + relative * np.abs(cells), flagged)


def _on_isochores(model: str, table: PrintedTable) -> Point:
    return point_at(MODELS[model], table["T_K"], 1e6 / table["V_cm3_per_mol"])


def _measurements() -> list[Comparison]:
    found = []
    whole = printed("table2")
    kept = whole.undamaged()
    T, p = kept["T_K"], kept["p_atm"]
    for model, thin, dense in (("1967", 0.155, 0.05), ("recommended", 0.225, 0.038)):
        v = 1e6 / MODELS[model].density(T, p * ATMOSPHERE)
        allowed = np.where(p < 10, thin, dense)
        found.append(
            _compare(f"Table II, {_TITLES[model]}", "Volume", "cm³/mol", whole, kept, "V_cm3_per_mol", v, 0, allowed)
        )

    whole = printed("table3")
    kept = whole.undamaged()
    for model, cold, warm in (("1967", 0.104, 0.046), ("recommended", 0.205, 0.05)):
        p, allowed = _on_isochores(model, kept).p() / ATMOSPHERE, np.where(kept["T_K"] < 8, cold, warm)
        found.append(_compare(f"Table III, {_TITLES[model]}", "Pressure", "atm", whole, kept, "p_atm", p, 0, allowed))

    whole = printed("table4")
    for model, share in (("1967", 0.395), ("recommended", 0.225)):
        point = _on_isochores(model, whole)
        slope = point.thermal_pressure() * point.rho * R / ATMOSPHERE
        found.append(
            _compare(f"Table IV, {_TITLES[model]}", "dp/dT", "atm/K", whole, whole, "dpdT_atm_per_K", slope, 0, share)
        )

    whole = printed("table5")
    kept = whole.undamaged()
    cv = _on_isochores("recommended", kept).cv()
    return [*found, _compare("Table V, Debye", "cv", "J/(mol K)", whole, kept, "cv_J_per_mol_K", cv, 0, 0.064)]


def _saturation_line() -> list[Comparison]:
    whole = printed("table8")
    kept = whole.undamaged("p")
    p = saturation(T=kept["T_K"]).p / ATMOSPHERE
    # The critical pressure is printed to two decimals, and the others to three.
    found = [_compare("Table VIII", "Pressure", "atm", whole, kept, "p_atm", p, np.where(p > 1.1, 0.005, 0.001))]
    whole = whole.only(whole["T_K"] <= 3.2)
    for column, phase, name, heading, unit, absolute, relative in (
        ("v_liq_cm3_per_g", "liquid", "v_mass", "Liquid volume", "cm³/g", 0.0, 0.0065),
        ("v_vap_cm3_per_g", "vapor", "v_mass", "Vapor volume", "cm³/g", 0.0, 0.005),
        ("s_liq_J_per_g_K", "liquid", "s_mass", "Liquid entropy", "J/(g K)", 0.075, 0.0),
        ("s_vap_J_per_g_K", "vapor", "s_mass", "Vapor entropy", "J/(g K)", 0.075, 0.0),
    ):
        # The vapor's entropy was built on the liquid's, and shares its faults.
        kept = whole.undamaged(column[:5], *(["s_liq"] if name == "s_mass" else []))
        value = getattr(getattr(saturation(T=kept["T_K"]), phase), name) * (1e3 if name == "v_mass" else 1e-3)
        found.append(_compare("Table VIII", heading, unit, whole, kept, column, value, absolute, relative))
    return found


def molar_density(rows: PrintedTable) -> Real:
    return 1e6 / (GRAMS * rows["v_cm3_per_g"])


def appendix_excess(name: str, atmospheres: int) -> tuple[Real, Real]:
    """Temperatures along one computed isobar of Appendix II, and the printed value less that of the report's equations.

    The excess of "h" and "s" is in SI units by mass, and that of the volume "v" and the conductivity "k" is relative.
    """
    rows = printed("appendix2").undamaged("v", name)
    rows = rows.only(np.isin(rows.text("origin"), list(PROGRAM)) & (rows["p_atm"] == atmospheres))
    T, rho = rows["T_K"], molar_density(rows)
    if name == "v":
        return T, REPORTED.density(T, rows["p_atm"] * ATMOSPHERE) / rho - 1
    if name == "k":
        return T, 1e-3 * rows["k_mW_per_m_K"] / REPORTED.conductivity(T, rho) - 1
    point = point_at(REPORTED, T, rho)
    return T, 1e3 * (rows["h_J_per_g"] - point.h() / GRAMS if name == "h" else rows["s_J_per_g_K"] - point.s() / GRAMS)


def _as_programmed(origin: str, rows: PrintedTable) -> dict[str, Real]:
    """Per gram, at the printed volume: the program's iteration stopped short of the printed pressure."""
    _, equation, entropy_offset, energy_offset = PROGRAM[origin]
    T, rho = rows["T_K"], molar_density(rows)
    point = point_at(equation, T, rho)
    *_, H, g = equation.parts[0].isotherm(T)
    wrong_sign = -H * rho**2 * np.exp(-g * rho**2) / g
    return {
        "h": (point.h() + wrong_sign) / GRAMS + energy_offset,
        "u": (point.u() + wrong_sign) / GRAMS + energy_offset,
        "s": point.s() / GRAMS + entropy_offset,
    }


def _computed_rows() -> list[Comparison]:
    found = []
    appendix = printed("appendix2")
    for origin, (span, *_) in PROGRAM.items():
        whole = appendix.only(appendix.text("origin") == origin)
        for name, column, heading, unit, allowed in (
            ("h", "h_J_per_g", "Enthalpy", "J/g", 0.021),
            ("u", "u_J_per_g", "Internal energy", "J/g", 0.021),
            ("s", "s_J_per_g_K", "Entropy", "J/(g K)", 0.0016),
        ):
            kept = whole.undamaged("v", name)
            title = f"Appendix II, {span}, with its faults"
            found.append(
                _compare(title, heading, unit, whole, kept, column, _as_programmed(origin, kept)[name], allowed)
            )

    whole = appendix.only(np.isin(appendix.text("origin"), list(PROGRAM)) & np.isfinite(appendix["k_mW_per_m_K"]))
    kept = whole.undamaged("v", "k")
    k = CONDUCTIVITY_FACTOR * helium4_conductivity(kept["T_K"], molar_density(kept))
    title = "Appendix II, conductivity, with its fault"
    # What the last printed digit of the volume adds
    rounding = 0.0005 * k / kept["v_cm3_per_g"]
    return [*found, _compare(title, "Conductivity", "mW/(m K)", whole, kept, "k_mW_per_m_K", k, 0.003 + rounding)]


def _other_rows() -> list[Comparison]:
    found = []
    appendix = printed("appendix2")
    for origin, title, model, allowed in (
        ("liquid", "Appendix II, liquid, Debye", "recommended", 0.01),
        ("hand", "Appendix II, smoothed graphically, eq 3", "1967", 0.05),
    ):
        whole = appendix.only(appendix.text("origin") == origin)
        kept = whole.undamaged("v")
        v = 1e6 / (GRAMS * MODELS[model].density(kept["T_K"], kept["p_atm"] * ATMOSPHERE))
        found.append(_compare(title, "Volume", "cm³/g", whole, kept, "v_cm3_per_g", v, 0, allowed))
    return found
