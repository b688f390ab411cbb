"""Tables 9 to 12 as data."""

from typing import Any

import numpy as np

from realfluids.core.errors import RefusalError
from realfluids.core.printed import read_printed

# (table, gas as printed, row, column): the value used. `ERRATA` has the evidence.
CORRECTIONS = {
    (11, "Ar", "2", "eps3_over_k_K"): "116.7",
    (11, "Ar", "2", "p3_atm"): "186.0",
    (11, "Ar", "2", "p2sq_over_p3sq"): "1.125",
    (11, "Kr", "1", "p2sq_over_p3sq"): "1.151",
    (11, "CCl4", "1", "gas"): "CF4",
    (11, "CCl4", "1", "eps2_over_k_K"): "152.5",
    (11, "C2H4", "1", "p3_atm"): "152.9",
    (11, "C2H6", "1", "p3_atm"): "152.7",
    (12, "NO", "", "name"): "Nitric oxide",
}
_TEXT = ("gas", "name", "notes", "pressure_unit", "volume_unit", "temperature_unit")


def report_table(number: int) -> dict[str, Any]:
    """Table 9, 10, 11 or 12 of the report, as arrays by column, with its errata corrected.

    Table 9 has b0 against r0, Table 10 the gas constant in various units, Table 11 the constants for pairs and
    triples, and Table 12 the constants from viscosity and from second virial coefficients. The numbers keep the
    report's units, which the column names state.

    Args:
        number: The table's number in the report.

    >>> table = report_table(12)
    >>> str(table["gas"][0]), float(table["r0_virial_angstrom"][0])
    ('Ne', 2.74)
    """
    if number not in (9, 10, 11, 12):
        raise RefusalError(
            f"The tables held as data are 9, 10, 11 and 12, not {number!r:.20}. table_coefficients() computes 1 to 8."
        )
    rows = read_printed(__package__, f"table{int(number)}").rows
    return {
        column: np.array(
            [CORRECTIONS.get((number, row.get("gas", ""), row.get("row", ""), column), row[column]) for row in rows],
            dtype=str if column in _TEXT else int if column == "row" else float,
        )
        for column in rows[0]
        if column != "damaged"
    }
