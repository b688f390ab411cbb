"""A table's cells as text, before any of them is read as a number."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from realfluids.core.errors import RefusalError
from realfluids.tables.export import from_text
from realfluids.tables.header import Header
from realfluids.tables.interruptions import Interruptions
from realfluids.tables.limits import MOST_CELLS, MOST_COLUMNS, require_at_most
from realfluids.tables.numerals import is_number
from realfluids.tables.rows import Row, is_blank, is_comment

WORKBOOK = "workbook"
SPACES, GAPS = " ", "  "  # any run of spaces; and a run of two or more, where headings have several words

_starts_plainly = re.compile(r"[-+]?[^\W_]").match
_is_plain_number = re.compile(r" *[-+]?\d[-+\d.,eE ]*").fullmatch


class Source(NamedTuple):
    """An opened table. Each call of `rows` starts again below the headings.

    `separator` is what stands between the cells, or WORKBOOK. A workbook `hides_percent` if a cell that it shows as
    5 % cannot be told from one that holds 0.05.
    """

    header: Header
    separator: str
    rows: Callable[[], Iterable[Row]]
    notes: Sequence[str]
    hides_percent: bool = False

    @property
    def line_word(self) -> str:
        return "Row" if self.separator == WORKBOOK else "Line"


@dataclass
class Tally:
    """What a pass over the rows has met so far. `skipped` has a count and a first line for each kind of line."""

    rows: int = 0
    first_of_length: dict[int, int] = field(default_factory=dict)
    skipped: dict[str, tuple[int, int]] = field(default_factory=dict)

    def skip(self, kind: str, line: int) -> None:
        count, first = self.skipped.get(kind, (0, line))
        self.skipped[kind] = count + 1, first

    def notes(self) -> list[str]:
        return [
            f"{kind} among the rows were skipped: {count:,}, the first on line {first}."
            for kind, (count, first) in self.skipped.items()
        ]


class Grid(NamedTuple):
    """Some or all of a source's rows, in columns of equal length. `lines` has each row's line in the file."""

    source: Source
    headings: list[str]
    columns: list[list[str]]
    lines: list[int]
    tally: Tally

    @property
    def header(self) -> Header:
        return self.source.header

    def place(self, row: int, column: int) -> str:
        return f"{self.source.line_word} {self.lines[row]}, column “{self.headings[column].strip()}”"

    def title(self, column: int) -> str:
        return f"Column {column + 1}, “{self.headings[column].strip()}”,"

    def quoted(self, row: int, column: int) -> str:
        return f"“{self.columns[column][row].strip()[:40]}”"

    def with_columns(self, kept: Sequence[int]) -> "Grid":
        return self._replace(headings=[self.headings[n] for n in kept], columns=[self.columns[n] for n in kept])


def grids(source: Source, most_rows: int = MOST_CELLS, most_cells: int = MOST_CELLS) -> Iterator[Grid]:
    """The rows below the headings, in blocks of at most this size. There is at least one row."""
    headings = list(source.header.headings)
    # A cell beyond the last heading of a comma-separated row may be the second half of a decimal.
    while source.separator == "," and len(headings) > 1 and not headings[-1].strip() and not source.header.export:
        headings.pop()
    width, tally = len(headings), Tally()
    require_at_most(width, MOST_COLUMNS, "columns")
    most_rows = max(1, min(most_rows, most_cells // width))
    cells: list[str] = []
    lines: list[int] = []

    def block() -> Grid:
        tally.rows += len(lines)
        require_at_most(tally.rows * width, MOST_CELLS, "cells")
        columns = [cells[column::width] for column in range(width)]
        if source.header.export:
            columns = [list(map(from_text, column)) if "'" in "".join(column) else column for column in columns]
        return Grid(source, headings, columns, lines, tally)

    for line, row in source.rows() if source.header.export else _data_rows(source, tally):
        if len(row) == width:
            tally.first_of_length.setdefault(width, line)
        elif not row:
            continue
        else:
            row = _fitted(line, row, width, source.separator, tally)
        if len(lines) == most_rows:
            yield block()
            cells, lines = [], []
        cells.extend(row)
        lines.append(line)
    if not lines:
        raise RefusalError(f"There are no rows below the headings on line {source.header.line}.")
    yield block()


def _fitted(line: int, row: list[str], width: int, separator: str, tally: Tally) -> list[str]:
    """A row of another length than the headings, brought to theirs."""
    # A line of words, such as "End of run", has no number that could have slipped sideways.
    if len(row) not in tally.first_of_length and any(map(is_number, row)):
        tally.first_of_length[len(row)] = line
    if any(map(str.strip, row[width:])):
        if separator not in (SPACES, GAPS) or is_number(row[0]):
            raise _ragged(line, len(row), width, separator)
        row = [" ".join(row)]
    return row[:width] + [""] * (width - len(row))


def _data_rows(source: Source, tally: Tally) -> Iterator[Row]:
    """The rows that are no comment, blank line or repeated heading."""
    header = source.header
    interruptions = Interruptions(header, source.line_word)
    starts_as_data = _is_plain_number if interruptions.starts_with_number else _starts_plainly
    key = next((n for n in header.named if n < len(header.first) and is_number(header.first[n])), 0)
    labeled: Row | None = None
    has_plain_rows = False
    for line, row in source.rows():
        if len(row) > key and _is_plain_number(row[key]) and (not key or starts_as_data(row[0])):
            has_plain_rows = True
        elif is_blank(row):
            continue
        elif interruptions.is_repeat(line, row):
            tally.skip("Repeated headings", line)
            continue
        elif not is_comment(row):
            has_plain_rows = True
        elif _may_be_labeled(row, header):
            labeled = labeled or (line, row)
        else:
            tally.skip("Comment lines", line)
            continue
        if labeled and has_plain_rows:
            mark = labeled[1][0].strip()[0]
            raise RefusalError(
                f"Line {labeled[0]} begins with “{labeled[1][0][:20]}”, and could be a comment or a row with that "
                f"label. Put a space after the {mark} for a comment, or change the label."
            )
        yield line, row


def _may_be_labeled(row: Sequence[str], header: Header) -> bool:
    """Whether a comment such as "#3,300,5" could be a row whose first cell names a sample."""
    filled = any(row[n].strip() for n in header.named if n < len(row))
    return filled and 0 not in header.named and bool(re.match(r"\s*[#%!]\S", row[0]))


def columns_in_use(grid: Grid) -> list[int]:
    """All but the empty columns on the right, once it is sure that no row's cells have slipped sideways."""
    width, separator, lengths = len(grid.columns), grid.source.separator, grid.tally.first_of_length
    for length, line in lengths.items() if separator != WORKBOOK else ():
        # Remarks left off a row's end shift nothing: had a number been left out, a remark would stand in its place.
        if length < width and (
            separator in (SPACES, GAPS) or any(any(map(is_number, set(c))) for c in grid.columns[length:])
        ):
            raise _ragged(line, length, width, separator)
        if length > width and separator == "," and len(lengths) > 1:
            raise _ragged(line, length, width, separator)
    last_named = max(grid.header.named, default=width)
    return [n for n in range(width) if grid.headings[n].strip() or any(grid.columns[n]) or n <= last_named]


def _ragged(line: int, length: int, width: int, separator: str) -> RefusalError:
    advice = " Where commas separate the cells, a cell with a comma in it needs quotes."
    return RefusalError(
        f"Line {line} has {length} cell{'s' * (length != 1)}, and there {'are' if width > 1 else 'is'} {width} "
        f"heading{'s' * (width > 1)}.{advice * (separator == ',' and length > width)}"
    )
