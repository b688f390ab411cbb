"""The report's tables as arrays."""

from functools import cache

import numpy as np

from realfluids.core.data import read_data
from realfluids.core.elementary import Mask, Real
from realfluids.core.printed import numbers


class PrintedTable:
    """`table[column]` gives numbers in the printed units, with NaN for empty cells."""

    def __init__(self, rows: list[dict[str, str]]) -> None:
        self.rows = rows

    def __getitem__(self, column: str) -> Real:
        return numbers(row[column] for row in self.rows)

    def __len__(self) -> int:
        return len(self.rows)

    def text(self, column: str) -> Real:
        return np.array([row[column] for row in self.rows])

    def only(self, mask: Mask) -> "PrintedTable":
        return PrintedTable([row for row, kept in zip(self.rows, mask, strict=True) if kept])

    def undamaged(self, *cells: str) -> "PrintedTable":
        """The rows with no flag on the named cells; where a table has one flag a row, those without it."""

        def is_clean(row: dict[str, str]) -> bool:
            if "flag" in row:
                return not row["flag"]
            flagged = row["damaged_cells"].replace("|", ";").replace("v-differs-from-table2", "v").split(";")
            return not set(cells) & set(flagged)

        return PrintedTable(list(filter(is_clean, self.rows)))


@cache
def printed(name: str) -> PrintedTable:
    """One of "table2" to "table5", "table8" and "appendix2"."""
    return PrintedTable(read_data(__package__, f"printed/{name}.csv"))
