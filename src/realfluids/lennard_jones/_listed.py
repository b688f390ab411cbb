"""The built-in gases, found by name or formula."""

import operator
import unicodedata
from functools import cache

from realfluids.core.errors import RefusalError
from realfluids.core.messages import note
from realfluids.lennard_jones._constants import B0_PER_R0_CUBED, NAMES, REPORT
from realfluids.lennard_jones._fluid import listed_fluids
from realfluids.lennard_jones._gas import Gas, described_gas
from realfluids.lennard_jones._printed import report_table
from realfluids.lennard_jones._reduced import Forces
from realfluids.lennard_jones._substance import Substance

# Where Table 11 has several rows: the least mean error of Z from Tc to 3 Tc, up to a tenth of the critical density.
DEFAULT_ROWS = {"Ar": 1, "Kr": 2, "Xe": 2, "N2": 2, "O2": 1, "CO": 1, "CO2": 2, "C2H4": 1}

_OTHER_WAYS = (
    "estimate() makes a gas from its critical constants, fit() from data, and Gas() from constants of your own."
)
_NOT_LISTED = {
    "water H2O steam ammonia NH3 methanol CH3OH ethanol C2H5OH acetone sulfurdioxide SO2 hydrogensulfide H2S "
    "hydrogenchloride HCl nitrogendioxide NO2": f"is polar, and the method of {REPORT} is for nonpolar gases.",
    "helium He hydrogen H2 deuterium D2": f"is too light: it needs quantum corrections, which {REPORT} leaves out.",
    "CCl4 tetrachloromethane carbontetrachloride": (
        f"is not in {REPORT}. Table 11 prints that name, but the row's constants are those of CF4."
    ),
    "NO nitricoxide": (
        "has no reference equation to set its limits by. Its constants are in report_table(12), for use with Gas()."
    ),
}
_ROW_NOTES = {
    "1": "fitted to p, ρ, T data",
    "2": "adjusted to the critical point",
    "3": "used in the NBS-NACA tables",
    "4": "based on the data of David, Hamann and Prince",
}


def _comparable(name: str) -> str:
    """The name without its case, spaces and subscripts."""
    return "".join(filter(str.isalnum, unicodedata.normalize("NFKC", name).casefold()))


_FORMULAS = {_comparable(name): formula for formula, names in NAMES.items() for name in (formula, *names)}


def _formula(name: str) -> str:
    if not isinstance(name, str):
        raise TypeError(f"A gas is named by text, such as 'methane' or 'CH4', not by {name!r:.60}.")
    plain = _comparable(name[:100])
    if plain in _FORMULAS:
        return _FORMULAS[plain]
    for names, reason in _NOT_LISTED.items():
        if plain in names.casefold().split():
            raise RefusalError(f"{name!r:.60} {reason}")
    import difflib

    # A zero typed for the letter O, as in C02, is the commonest slip.
    plain = plain.replace("0", "o")
    near = [plain] if plain in _FORMULAS else difflib.get_close_matches(plain, _FORMULAS, cutoff=0.65)
    meant = " or ".join(
        f"{NAMES[formula][0]} ({formula})" for formula in dict.fromkeys(map(_FORMULAS.__getitem__, near))
    )
    suggestion = f" Did you mean {meant}?" if meant else ""
    raise RefusalError(
        f"There is no gas named {name!r:.60}.{suggestion} The gases are {', '.join(NAMES)}. {_OTHER_WAYS}"
    )


@cache
def rows_of(formula: str) -> list[tuple[Forces, list[str]]]:
    """Each row's constants and footnotes. A gas that only Table 12 has gets one row, with triples as pairs."""
    table = report_table(11)
    columns = [table[name].tolist() for name in ("gas", "eps2_over_k_K", "b2_cm3_per_mol", "eps3_over_k_K")]
    columns += [table["b3_cm3_per_mol"].tolist(), table["notes"].tolist()]
    rows = [
        (Forces(eps2, b2 / 1e6, eps3, b3 / 1e6), notes.split())
        for gas, eps2, b2, eps3, b3, notes in zip(*columns, strict=True)
        if gas == formula
    ]
    if rows:
        return rows
    table = report_table(12)
    index = table["gas"].tolist().index(formula)
    eps = float(table["eps_over_k_virial_K"][index])
    b = B0_PER_R0_CUBED * (float(table["r0_virial_angstrom"][index]) * 1e-10) ** 3
    return [(Forces(eps, b, eps, b), ["Table 12"])]


@cache
def _listed_gas(formula: str, row: int) -> Gas:
    rows, common_name = rows_of(formula), NAMES[formula][0]
    forces, footnotes = rows[row - 1]
    if footnotes == ["Table 12"]:
        name = f"{common_name}, Table 12"
        notes = ["Table 12 gives only the pair constants, from second virial coefficients; triples are taken as pairs."]
    else:
        name = f"{common_name}, Table 11 row {row}"
        origin = " and ".join(_ROW_NOTES[mark] for mark in footnotes) or "printed without a footnote"
        notes = [f"The constants are those of row {row} under this gas in Table 11, {origin}."]
    if len(rows) > 1:
        notes.append(f"The default is row {DEFAULT_ROWS[formula]}, whose Z is best in the thin gas from Tc to 3 Tc.")
    adjusted = [number for number, (_, marks) in enumerate(rows, 1) if "2" in marks]
    critical_row = adjusted[0] if adjusted and row not in adjusted else 0
    fluid, molar_mass = listed_fluids()[formula]
    told = [note("origin", text) for text in notes]
    return described_gas(Substance(name, forces, fluid, molar_mass, f"{formula}-{row}", critical_row), told)


def gas(name: str, row: int | None = None) -> Gas:
    """A built-in gas, by name or formula in any letter case.

    Table 11 has Ar, Kr, Xe, N2, O2, CO, CO2, CH4, CF4, C2H4 and C2H6, and Table 12 adds Ne and N2O. `row` counts from
    1 under each gas in Table 11. The default is the row whose Z is nearest to today's reference from Tc to 3 Tc, up
    to a tenth of the critical density. The gas's `notes` say where its row comes from. Molar masses and critical
    constants are those of CoolProp.

    Args:
        name: A name or a formula, such as "methane" or "CH4".
        row: Which of the gas's rows in Table 11, counted from 1.

    >>> gas("CH4").eps2_over_k, gas("Nitrogen", row=3).eps2_over_k
    (148.2, 92.5)
    >>> gas("water")
    Traceback (most recent call last):
    realfluids.core.errors.RefusalError: 'water' is polar, and the method of NACA TN 3272 is for nonpolar gases.
    """
    formula = _formula(name)
    if row is None:
        return _listed_gas(formula, DEFAULT_ROWS.get(formula, 1))
    count = len(rows_of(formula))
    if isinstance(row, bool) or not hasattr(row, "__index__") or not 1 <= row <= count:
        rows = "only row 1" if count == 1 else f"rows 1 to {count}"
        raise RefusalError(f"{formula} has {rows} in {REPORT}, so there is no row {row!r:.20}.")
    return _listed_gas(formula, operator.index(row))
