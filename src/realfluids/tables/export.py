"""Writes tables as CSV that a spreadsheet opens safely and `read_table` reads back. See docs/formats.md."""

import csv
import io
import math
import re
from collections.abc import Iterable, Sequence
from typing import TextIO

from realfluids import __version__

FORMAT_VERSION = 1
SIGNATURE = "# realfluids table, format"

# Without this mark Excel reads the file in the local code page and garbles the units.
_BYTE_ORDER_MARK = "\ufeff"
_FORMULA_START = re.compile(r"'*(?:\s*[=+\-@＝＋－＠]|[\t\r])")
_PLAIN_NUMBER = re.compile(r"\s*[+-]?(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:[eE][+-]?\d+)?\s*")


def heading(name: str, symbol: str) -> str:
    return f"{name} [{symbol}]" if symbol else name


def as_text(cell: str) -> str:
    """The cell, behind an apostrophe if a spreadsheet would take it for a formula."""
    return "'" + cell if _FORMULA_START.match(cell) and not _PLAIN_NUMBER.fullmatch(cell) else cell


def from_text(cell: str) -> str:
    """The inverse of `as_text`."""
    return cell[1:] if cell.startswith("'") and as_text(cell[1:]) == cell else cell


def _cell(value: str | float) -> str:
    if isinstance(value, str):
        return as_text(value)
    return f"{value + 0.0:.12g}" if math.isfinite(value) else ""


def write_csv(
    file: TextIO, remarks: Iterable[str], headings: Sequence[str], rows: Iterable[Sequence[str | float]]
) -> None:
    """Write remarks, headings and rows to a file opened with newline="". NaN becomes an empty cell."""
    file.write(f"{_BYTE_ORDER_MARK}{SIGNATURE} {FORMAT_VERSION}\r\n")
    # Text is always quoted: a spreadsheet set to split on semicolons must not find a formula inside a cell.
    quoting = csv.writer(file, quoting=csv.QUOTE_ALL)
    plain = csv.writer(file)
    for remark in (f"version: realfluids {__version__}", *remarks):
        quoting.writerow(["# " + " ".join(remark.split())])
    plain.writerow(map(as_text, headings))
    for row in rows:
        cells = [_cell(value) for value in row]
        (quoting if any(";" in cell or "\t" in cell for cell in cells) else plain).writerow(cells)


def csv_text(remarks: Iterable[str], headings: Sequence[str], rows: Iterable[Sequence[str | float]]) -> str:
    buffer = io.StringIO(newline="")
    write_csv(buffer, remarks, headings, rows)
    return buffer.getvalue()
