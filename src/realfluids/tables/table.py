"""A user's table, once read."""

import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass

from realfluids.core.elementary import Mask
from realfluids.core.errors import RefusalError
from realfluids.core.types import FloatArray
from realfluids.tables.export import CHOSEN_COLUMNS, COPIED_COLUMNS, DECIMAL_COMMAS
from realfluids.tables.grid import Grid
from realfluids.tables.headings import Naming
from realfluids.tables.numerals import is_number
from realfluids.tables.plan import Plan
from realfluids.tables.quantities import without_basis

_MOST_TITLES = 100
_DATE = re.compile(r"\d{1,4}([-/.])\d\d?\1\d{1,4}(?:[ T].*)?|\d\d?:\d\d(?::\d\d)?")


@dataclass(frozen=True, eq=False, repr=False)
class UserTable(Mapping[str, FloatArray]):
    """A mapping from input names to arrays in SI units, which also keeps the file as it was written.

    `errors` has the error that the table gives beside each value, by the same names and in SI units.
    """

    _arrays: Mapping[str, FloatArray]
    errors: Mapping[str, FloatArray]
    _grid: Grid
    _plan: Plan

    @property
    def headings(self) -> Sequence[str]:
        return self._grid.headings

    @property
    def cells(self) -> Sequence[Sequence[str]]:
        """Every column, as text."""
        return self._grid.columns

    @property
    def lines(self) -> Sequence[int]:
        """Each row's line in the file."""
        return self._grid.lines

    @property
    def remarks(self) -> Sequence[str]:
        """The titles and comments above the headings."""
        return self._grid.header.remarks

    @property
    def notes(self) -> Sequence[str]:
        """Whatever was skipped, inferred or left as text."""
        likely = [doubt for doubt in self._plan.doubts.values() if doubt.naming < Naming.POSSIBLE]
        return [*notes_for(self, self), *(f"Kept as text: {doubt.reason}" for doubt in likely)]

    @property
    def unread(self) -> Mapping[str, str]:
        """Why each quantity that the table seems to hold was left as text, by its name without a basis."""
        return {key: doubt.reason for key, doubt in self._plan.doubts.items()}

    def __getitem__(self, name: str) -> FloatArray:
        if name in self._arrays:
            return self._arrays[name]
        doubt = self._plan.doubts.get(without_basis(str(name)))
        if doubt and doubt.naming < Naming.POSSIBLE:
            raise RefusalError(doubt.reason)
        hint = f" {doubt.reason}" if doubt else ""
        raise KeyError(f"The table has no column for {name}. It has: {', '.join(self)}.{hint}")

    def __contains__(self, name: object) -> bool:
        return name in self._arrays

    def __iter__(self) -> Iterator[str]:
        return iter(self._arrays)

    def __len__(self) -> int:
        return len(self._arrays)

    def __repr__(self) -> str:
        read = {column for column, _ in (*self._plan.inputs.values(), *self._plan.errors.values())}
        others = [repr(text) for column, text in enumerate(self.headings) if column not in read]
        kept = f"; kept as text: {', '.join(others)}" if others else ""
        rows = f"{len(self.lines):,} row{'s' * (len(self.lines) != 1)}"
        names = ", ".join(f"{name} with errors" if name in self.errors else name for name in self)
        return "\n  ".join([f"Table of {rows}: {names}{kept}", *self.notes])


def with_rows(table: UserTable, kept: Mask) -> UserTable:
    """The table with only some rows of its arrays and errors. Its cells and lines stay as they were written."""
    arrays, errors = ({name: part[name][kept] for name in part} for part in (table._arrays, table.errors))
    return UserTable(arrays, errors, table._grid, table._plan)


def heading_of(table: UserTable, name: str) -> str:
    """The heading, as the user wrote it, of the column that supplies an input."""
    return table.headings[table._plan.inputs[name][0]].strip()


def notes_for(table: UserTable, names: Collection[str]) -> list[str]:
    """The notes on the file as a whole, and on these inputs."""
    keys = dict.fromkeys(map(without_basis, names))
    return [*table._plan.notes, *(note for key in keys for note in table._plan.notes_on.get(key, ()))]


def copying_remarks(table: UserTable) -> list[str]:
    """The remarks with which an export that copies this table's columns lets them be read back the same."""
    plan = table._plan
    commas = " ".join(str(column + 1) for column, mark in plan.marks.items() if mark == ",")
    chosen = " ".join(f"{key}={'none' if column is None else column + 1}" for key, column in plan.chosen.items())
    listed = {COPIED_COLUMNS: str(len(table.headings)), DECIMAL_COMMAS: commas, CHOSEN_COLUMNS: chosen}
    remarks = [f"{name} {text}" for name, text in listed.items() if text]
    return [*remarks, *(f"above the original: {remark}" for remark in table.remarks[:_MOST_TITLES])]


def likely_unread(table: UserTable) -> list[str]:
    """The quantities that a heading names, and that were not read."""
    return [key for key, doubt in table._plan.doubts.items() if doubt.naming < Naming.POSSIBLE]


def asked_for(table: UserTable) -> Sequence[str]:
    """The quantities whose columns the user chose."""
    return table._plan.asked_for


def summary_rows(table: UserTable) -> list[int]:
    """The rows that call themselves a total or the like."""
    summaries = table._plan.summaries
    return [row for row, line in enumerate(table.lines) if line in summaries] if summaries else []


def row_fault(table: UserTable, row: int, names: Collection[str]) -> str:
    """What is wrong with a row's cells for these inputs, or ""."""
    bad = (table._plan.inputs[name][0] for name in names if table[name][row] != table[name][row])
    return table._plan.summaries.get(table.lines[row]) or next((cell_fault(table._grid, row, n) for n in bad), "")


def cell_fault(grid: Grid, row: int, column: int) -> str:
    return f"{grid.place(row, column)}: {_what_is_wrong(grid.columns[column][row].strip(), grid.quoted(row, column))}."


def _what_is_wrong(cell: str, quoted: str) -> str:
    if not cell:
        return "the cell is empty"
    if cell.startswith("="):
        return f"{quoted} is a formula with no stored result. Open the file in a spreadsheet and save it again"
    if _DATE.fullmatch(cell):
        return f"{quoted} is a date or a time, not a number"
    if is_number(cell):
        return f"{quoted} is a percentage" if "%" in cell else f"{quoted} is too large, or has the other decimal mark"
    return f"{quoted} is not a number"
