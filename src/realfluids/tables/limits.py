"""How large a table may be. `read_table` keeps every cell as text, so these hold its memory to a few gigabytes."""

from realfluids.core.errors import RefusalError

MOST_BYTES = 500_000_000  # of a file, and of a workbook once unpacked
MOST_LINES = 5_000_000
MOST_CELLS = 40_000_000
MOST_COLUMNS = 1000
LONGEST_LINE = 1_000_000  # bytes


def require_at_most(count: int, limit: int, what: str) -> None:
    if count > limit:
        raise RefusalError(f"The table is too large: the limit is {limit:,} {what}. Split it into parts.")
