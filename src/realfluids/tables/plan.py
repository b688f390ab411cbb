"""Every decision that needs the whole table: which columns are read, in what units and with what decimal marks."""

import re
from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from realfluids.core.errors import RefusalError
from realfluids.core.units import Unit
from realfluids.tables.decimal_marks import decimal_marks
from realfluids.tables.error_columns import error_columns
from realfluids.tables.exported import chosen_columns, copied_columns, written_columns
from realfluids.tables.grid import Grid, columns_in_use
from realfluids.tables.header import NO_HEADINGS
from realfluids.tables.headings import Naming
from realfluids.tables.numerals import Mark, Numerals, Stored
from realfluids.tables.quantities import FRACTIONS, without_basis
from realfluids.tables.selection import Doubt, Use, select

FOOT = 10  # the last rows, among which a total may stand
_SUMMARY = re.compile(
    r"(?:(?:grand |sub-?)?totals?|sum(?:me)?|mean|average|avg|median|mittelwert|std?\.? ?dev\w*|std)[.:]?", re.I
)


class Plan(NamedTuple):
    """Columns are counted among those that are `kept`. Quantities go by their keys, such as "rho"."""

    kept: Sequence[int]
    inputs: Mapping[str, tuple[int, Unit]]  # by name
    errors: Mapping[int, tuple[int, Unit]]  # the column of each input column's errors
    marks: Mapping[int, Mark]
    doubts: Mapping[str, Doubt]
    chosen: Mapping[str, int | None]  # what a reader of the headings alone might not take, or might take wrongly
    asked_for: Sequence[str]  # the quantities whose columns the user chose
    summaries: Mapping[int, str]  # the fault of each line that calls itself a total
    notes: Sequence[str]
    notes_on: Mapping[str, Sequence[str]]  # of one quantity, which matter only if it is used


def settle(grid: Grid, use: Use, advice: str) -> Plan:
    """Decide which columns to read, and in what units. `grid` is the whole table, or a digest that stands for it."""
    kept = columns_in_use(grid)
    grid = grid.with_columns(kept)
    asked = {without_basis(str(name)): wanted for name, wanted in use.items()}
    taken, doubts, told = select(grid, copied_columns(grid), {**chosen_columns(grid), **asked}, advice)
    # An export's own columns are read by their exact names, and come before the copied ones.
    written = {n: found for n, found in written_columns(grid).items() if without_basis(found[0]) not in asked}
    names = {name for name, _ in written.values()}
    taken = {column: found for column, found in taken.items() if found.name not in names}
    told = {key: note for key, note in told.items() if key in {found.quantity.key for found in taken.values()}}
    found = {column: (one.name, one.unit) for column, one in taken.items()} | written
    if not found and not doubts and not grid.header.export:
        raise RefusalError(NO_HEADINGS)

    errors = error_columns(grid.headings[: copied_columns(grid)], taken)
    numerals = {column: Numerals(grid.columns[column]) for column in (*found, *(n for n, _ in errors.values()))}
    grouped: dict[int, str] = {}
    marks, reasons = decimal_marks(grid, numerals, grouped)
    for column, one in taken.items():
        if one.name in FRACTIONS and column in marks:
            reasons[column] = _doubt_of_percent(grid, column, numerals[column], marks[column], one.unit)
    inputs, notes_on = {}, {key: [note] for key, note in told.items()}
    for column, (name, unit) in found.items():
        if reason := reasons.get(column):
            doubts[without_basis(name)] = Doubt(
                reason, taken[column].naming if column in taken else Naming.PLAIN, [column]
            )
            notes_on.pop(without_basis(name), None)
            continue
        inputs[name] = column, unit
        if column in grouped:
            notes_on.setdefault(without_basis(name), []).append(grouped[column])

    read = {without_basis(name) for name in inputs}
    chosen: dict[str, int | None] = {
        key: None for key, doubt in doubts.items() if key not in read and doubt.naming < Naming.POSSIBLE
    }
    recorded = {**chosen_columns(grid), **asked}
    chosen |= {key: None for key, wanted in recorded.items() if wanted is None}
    chosen |= {one.quantity.key: n for n, one in taken.items() if one.quantity.key in recorded and one.name in inputs}
    return Plan(
        kept,
        inputs,
        {column: own for column, own in errors.items() if own[0] in marks},
        marks,
        doubts,
        chosen,
        [key for key, wanted in asked.items() if wanted is not None],
        {} if grid.header.export else _summary_rows(grid),
        [*grid.source.notes, *grid.tally.notes()],
        notes_on,
    )


def _summary_rows(grid: Grid) -> dict[int, str]:
    return {
        grid.lines[row]: f"{grid.place(row, column)}: {grid.quoted(row, column)} marks a summary of the rows, not a "
        "state. Delete that row, or change its label."
        for row in range(1, len(grid.lines))[-FOOT:]
        for column, cells in enumerate(grid.columns)
        if _SUMMARY.fullmatch(cells[row].strip()) and not _SUMMARY.fullmatch(cells[0].strip())
    }


def _doubt_of_percent(grid: Grid, column: int, numerals: Numerals, mark: Mark, unit: Unit) -> str:
    """Why it is unsure whether a column of fractions is in percent, or ""."""
    numbers, percent = numerals.values(mark)
    above_one = np.flatnonzero((numbers > 1) & ~percent).tolist()
    if above_one and not unit.symbol:
        # One value in percent casts doubt on the whole column, whose 0.5 may then mean 0.005.
        return (
            f"{grid.place(above_one[0], column)}: {grid.quoted(above_one[0], column)} is more than 1, and fractions "
            "run from 0 to 1. If the column is in percent, add “(%)” to its heading."
        )
    stored = any(type(cell) is Stored for cell in grid.columns[column])
    if grid.source.hides_percent and unit.size < 1 and stored and not above_one:
        return (
            f"{grid.title(column)} is in percent and holds nothing above 1. This kind of workbook does not tell "
            "whether its 0.05 is shown as 5 %. Save it as xlsx or CSV."
        )
    return ""
