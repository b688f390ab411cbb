"""A table's cells as text, before any of them is read as a number."""

import re
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from realfluids.tables.export import from_text
from realfluids.tables.header import Header, Row, is_blank, is_comment
from realfluids.tables.limits import MOST_CELLS, MOST_COLUMNS, require_at_most
from realfluids.tables.numerals import is_number

WORKBOOK = "workbook"
SPACES, GAPS = " ", "  "  # any run of spaces; and a run of two or more, where headings have several words

_starts_plainly = re.compile(r"[-+]?[^\W_]").match


class Grid(NamedTuple):
    """`separator` is what stood between the cells, or WORKBOOK. `lines` has each row's line in the file."""

    header: Header
    separator: str
    headings: list[str]
    columns: list[list[str]]
    lines: list[int]

    def place(self, row: int, column: int) -> str:
        word = "Row" if self.separator == WORKBOOK else "Line"
        return f"{word} {self.lines[row]}, column “{self.headings[column].strip()}”"

    def quoted(self, row: int, column: int) -> str:
        return f"“{self.columns[column][row].strip()[:40]}”"


def collect(header: Header, rows: Iterable[Row], separator: str, notes: list[str]) -> Grid:
    """Gather the rows below a header into columns of equal length."""
    headings = list(header.headings)
    # A cell beyond the last heading of a comma-separated row may be the second half of a decimal.
    while separator == "," and len(headings) > 1 and not headings[-1].strip() and not header.export:
        headings.pop()
    width = len(headings)
    require_at_most(width, MOST_COLUMNS, "columns")
    most_rows = MOST_CELLS // width
    cells: list[str] = []
    lines: list[int] = []
    comments: list[Row] = []
    first_of_length: dict[int, int] = {}

    def add(line: int, row: list[str]) -> None:
        first_of_length.setdefault(len(row), line)
        if len(row) != width:
            if any(map(str.strip, row[width:])):
                raise _ragged(line, len(row), width, separator)
            row = row[:width] + [""] * (width - len(row))
        cells.extend(row)
        lines.append(line)
        if len(lines) > most_rows:
            require_at_most(len(cells), MOST_CELLS, "cells")

    for line, row in rows:
        if row and (header.export or _starts_plainly(row[0])):
            add(line, row)
        elif is_comment(row):
            comments.append((line, row))
        elif not is_blank(row):
            add(line, row)

    labeled = [(line, row) for line, row in comments if _may_be_labeled(row, header)]
    if labeled and lines:
        raise ValueError(
            f"Line {labeled[0][0]} begins with “{labeled[0][1][0][:20]}”, and could be a comment or a row with that "
            "label. Put a space after the # for a comment, or change the label."
        )
    for line, row in labeled:
        add(line, row)
    if skipped := len(comments) - len(labeled):
        notes.append(f"Comment lines among the rows were skipped: {skipped:,}, the first on line {comments[0][0]}.")
    if not lines:
        raise ValueError(f"There are no rows below the headings on line {header.line}.")

    columns = [cells[column::width] for column in range(width)]
    if separator != WORKBOOK:
        _require_aligned(first_of_length, columns, separator)
    if header.export:
        columns = [list(map(from_text, column)) if "'" in "".join(column) else column for column in columns]
    kept = [n for n in range(width) if headings[n].strip() or any(columns[n]) or n <= max(header.named, default=width)]
    return Grid(header, separator, [headings[n] for n in kept], [columns[n] for n in kept], lines)


def _may_be_labeled(row: Sequence[str], header: Header) -> bool:
    """Whether a comment such as "#3,300,5" could be a row whose first cell names a sample."""
    filled = any(row[n].strip() for n in header.named if n < len(row))
    return filled and 0 not in header.named and bool(re.match(r"\s*#\S", row[0]))


def _require_aligned(first_of_length: dict[int, int], columns: list[list[str]], separator: str) -> None:
    """Refuse the rows whose cells may have slipped sideways."""
    width = len(columns)
    for length, line in first_of_length.items():
        # Remarks left off a row's end shift nothing: had a number been left out, a remark would stand in its place.
        if length < width and (
            separator in (SPACES, GAPS) or any(any(map(is_number, set(c))) for c in columns[length:])
        ):
            raise _ragged(line, length, width, separator)
        if length > width and separator == "," and len(first_of_length) > 1:
            raise _ragged(line, length, width, separator)


def _ragged(line: int, length: int, width: int, separator: str) -> ValueError:
    advice = " Where commas separate the cells, a cell with a comma in it needs quotes."
    return ValueError(
        f"Line {line} has {length} cell{'s' * (length != 1)}, and there {'are' if width > 1 else 'is'} {width} "
        f"heading{'s' * (width > 1)}.{advice * (separator == ',' and length > width)}"
    )
