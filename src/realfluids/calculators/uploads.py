"""Reads a form's table once, for its menus and for its answer."""

from collections.abc import Callable
from functools import lru_cache

from realfluids.core.errors import RefusalError
from realfluids.forms.spec import Upload
from realfluids.tables.convert import convert
from realfluids.tables.grid import Grid
from realfluids.tables.headings import Naming
from realfluids.tables.plan import Plan, settle
from realfluids.tables.read import naming_the_file, whole_grid
from realfluids.tables.selection import ON_THE_PAGE, candidates
from realfluids.tables.table import UserTable
from realfluids.tables.workbook import is_workbook, sheet_names

# Adds to a plan the columns that only one calculator reads.
Extension = Callable[[Grid, Plan], Plan]


@lru_cache(maxsize=1)
def _grid(table: str | Upload, sheet: str) -> Grid | str:
    """The table's cells, or why it has none. Every menu asks, so a refusal is remembered too."""
    content, filename = (table.content, table.filename) if isinstance(table, Upload) else (table, "")
    try:
        return whole_grid(content, filename, sheet or None)
    except RefusalError as error:
        return error.refusal


@lru_cache(maxsize=1)
def sheets_on_offer(table: str | Upload) -> dict[str, str]:
    try:
        names = sheet_names(table.content) if isinstance(table, Upload) and is_workbook(table.content) else {}
    except RefusalError:
        return {}
    return {name: f"{name} (hidden)" if hidden else name for name, hidden in names.items() if len(names) > 1}


@lru_cache(maxsize=1)
def columns_on_offer(table: str | Upload, sheet: str) -> dict[str, dict[str, str]]:
    """The columns for each quantity that leaves a choice. An option is a heading, or a number where that repeats."""
    grid = _grid(table, sheet)
    if isinstance(grid, str):
        return {}
    headings, offers = [heading.strip() for heading in grid.headings], {}
    for key, rivals in candidates(grid, len(headings)).items():
        readable = [column for column, found in rivals.items() if found.name]
        if readable and (len(rivals) > 1 or rivals[readable[0]].naming == Naming.POSSIBLE):
            offers[key] = dict(
                (headings[n], headings[n])
                if headings.count(headings[n]) == 1
                else (str(n + 1), f"{n + 1}: {headings[n]}")
                for n in readable
            )
    return offers


@lru_cache(maxsize=1)
def picked_table(
    table: str | Upload, sheet: str, columns: tuple[tuple[str, str], ...], extend: Extension | None = None
) -> UserTable:
    """The table as the menus have it, with NaN for each bad cell."""
    grid = _grid(table, sheet)
    if isinstance(grid, str):
        raise RefusalError(grid)
    with naming_the_file(table.filename if isinstance(table, Upload) else "", grid.source):
        plan = settle(grid, dict(columns), ON_THE_PAGE)
        return convert(grid, extend(grid, plan) if extend else plan)


def has_errors(
    table: str | Upload, sheet: str, columns: tuple[tuple[str, str], ...], extend: Extension | None = None
) -> bool:
    """Whether the table gives errors. The sheet and the columns may have been picked for an earlier table."""
    sheet = sheet if sheet in sheets_on_offer(table) else ""
    offered = columns_on_offer(table, sheet)
    try:
        return bool(
            picked_table(
                table, sheet, tuple(own for own in columns if own[1] in offered.get(own[0], {})), extend
            ).errors
        )
    except RefusalError:
        return False
