"""Turns a grid of text into arrays in SI units."""

import re

import numpy as np
from numpy.typing import NDArray

from realfluids.core.units import Unit
from realfluids.tables.decimal_marks import decimal_marks
from realfluids.tables.exported import copied_columns, refused_rows, written_columns
from realfluids.tables.grid import WORKBOOK, Grid
from realfluids.tables.header import NO_HEADINGS
from realfluids.tables.headings import inputs_among
from realfluids.tables.numerals import Mark, Numerals, Stored, is_number
from realfluids.tables.table import UserTable

_FRACTIONS = ("x_n2", "quality")
_SAYS_GAUGE = re.compile(r"\b(?:psig|barg|[kM]Pag|gau?ge pressures?|pressures?(?: are| is| in|:)* \(?gau?ge\W*$)", re.I)
_SAYS_ABSOLUTE = re.compile(r"abs|(?:psi|bar|pa)\W*a\b", re.I)
_SUMMARY = re.compile(
    r"(?:(?:grand |sub-?)?totals?|sum(?:me)?|mean|average|avg|median|mittelwert|std?\.? ?dev\w*|std)[.:]?", re.I
)
_DATE = re.compile(r"\d{1,4}([-/.])\d\d?\1\d{1,4}(?:[ T].*)?|\d\d?:\d\d(?::\d\d)?")


def convert(grid: Grid, notes: list[str], tolerant: bool) -> UserTable:
    """If `tolerant`, an empty or bad cell becomes NaN, and a bad one is listed among the table's faults."""
    copied = copied_columns(grid)
    inputs = inputs_among(grid.headings[:copied], grid.columns, notes)
    found = {column: (meaning.name, meaning.unit) for column, meaning in inputs.items()} | written_columns(grid)
    if not found and not grid.header.export:
        raise ValueError(NO_HEADINGS)
    columns = _by_name(grid, found)
    if "p" in columns and not grid.header.export:
        _require_absolute(grid, columns["p"])
    numerals = {column: Numerals(grid.columns[column]) for column in found}
    marks = decimal_marks(grid, numerals, notes)
    excused = refused_rows(grid)
    arrays: dict[str, NDArray[np.float64]] = {}
    faults = {} if grid.header.export else _summary_rows(grid)
    if faults and not tolerant:
        raise ValueError(faults[min(faults)])
    for column, (name, unit) in found.items():
        cells = grid.columns[column]
        if grid.separator == WORKBOOK and marks[column] == ",":
            cells[:] = [cell.replace(".", ",") if type(cell) is Stored else cell for cell in cells]
            numerals[column] = Numerals(cells)
        arrays[name] = values = _in_si(numerals.pop(column), marks[column], name, unit)
        if name in _FRACTIONS and column < copied and not unit.symbol:
            _require_fractions(grid, column, values)
        for row in np.flatnonzero(np.isnan(values)).tolist():
            if not cells[row].strip() and (tolerant or grid.header.export):
                continue
            fault = f"{grid.place(row, column)}: {_what_is_wrong(grid, row, column)}."
            if not tolerant and row not in excused:
                raise ValueError(fault)
            faults.setdefault(row, fault)
    commas = [column for column, mark in marks.items() if mark == ","]
    return UserTable(
        arrays, grid.headings, grid.columns, grid.lines, grid.header.remarks, notes, columns, commas, faults
    )


def _by_name(grid: Grid, found: dict[int, tuple[str, Unit]]) -> dict[str, int]:
    columns: dict[str, int] = {}
    for column, (name, _) in found.items():
        first = columns.setdefault(name, column)
        if first != column:
            raise ValueError(
                f"Columns {first + 1} and {column + 1}, “{grid.headings[first].strip()}” and "
                f"“{grid.headings[column].strip()}”, both give {name}. Rename or remove one."
            )
    return columns


def _summary_rows(grid: Grid) -> dict[int, str]:
    """The rows at the foot of a table that call themselves a total or the like, each with its fault."""
    return {
        row: f"{grid.place(row, column)}: {grid.quoted(row, column)} marks a summary of the rows, not a state. "
        "Delete that row, or change its label."
        for row in range(1, len(grid.lines))[-10:]
        for column, cells in enumerate(grid.columns)
        if _SUMMARY.fullmatch(cells[row].strip()) and not _SUMMARY.fullmatch(cells[0].strip())
    }


def _in_si(numerals: Numerals, mark: Mark, name: str, unit: Unit) -> NDArray[np.float64]:
    numbers, percent = numerals.values(mark)
    with np.errstate(all="ignore"):
        values = np.where(percent, numbers / 100 if name in _FRACTIONS else np.nan, unit.to_si(numbers))
    return np.where(np.isfinite(values), values, np.nan)


def _require_absolute(grid: Grid, column: int) -> None:
    for remark in grid.header.remarks:
        if _SAYS_GAUGE.search(remark[:1000]) and not _SAYS_ABSOLUTE.search(grid.headings[column]):
            raise ValueError(
                f"Column {column + 1}, “{grid.headings[column].strip()}”, may be a gauge pressure: a line above says "
                f"“{remark[:60]}”. If it is absolute, say so in its heading, as in “p (bar abs)”."
            )


def _require_fractions(grid: Grid, column: int, values: NDArray[np.float64]) -> None:
    """One value in percent casts doubt on the whole column, whose 0.5 may then mean 0.005."""
    for row in np.flatnonzero(values > 1)[:1].tolist():
        raise ValueError(
            f"{grid.place(row, column)}: {grid.quoted(row, column)} is more than 1, and fractions run from 0 to 1. "
            "If the column is in percent, add “(%)” to its heading."
        )


def _what_is_wrong(grid: Grid, row: int, column: int) -> str:
    cell, quoted = grid.columns[column][row].strip(), grid.quoted(row, column)
    if not cell:
        return "the cell is empty"
    if cell.startswith("="):
        return f"{quoted} is a formula with no stored result. Open the file in a spreadsheet and save it again"
    if _DATE.fullmatch(cell):
        return f"{quoted} is a date or a time, not a number"
    if is_number(cell):
        return f"{quoted} is a percentage" if "%" in cell else f"{quoted} is too large, or has the other decimal mark"
    return f"{quoted} is not a number"
