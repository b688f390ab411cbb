"""The paper's two tables."""

from functools import cache

from realfluids.core.data import read_data
from realfluids.core.elementary import Real
from realfluids.core.printed import numbers


@cache
def printed_rows(table: int) -> list[dict[str, str]]:
    return read_data(__package__, f"printed/table{table}.csv")


def printed_column(table: int, key: str) -> Real:
    """In the table's own unit, with NaN for the empty cells."""
    return numbers(row[key] for row in printed_rows(table))
