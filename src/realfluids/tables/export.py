"""Writes tables as CSV that a spreadsheet opens safely and `read_table` reads back. See docs/formats.md."""

import re
from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np

from realfluids import __version__

FORMAT_VERSION = 1
SIGNATURE = "# realfluids table, format"
# Remarks that tell the reader about a batch's first columns, and the heading of its reasons.
COPIED_COLUMNS = "copied columns:"
DECIMAL_COMMAS = "decimal comma in columns:"
REFUSED = "refused"

# Without this mark Excel reads the file in the local code page and garbles the units.
_BYTE_ORDER_MARK = "\ufeff"
_FORMULA_START = re.compile(r"'*(?:\s*[=+\-@＝＋－＠]|[\t\r])")
_NEEDS_QUOTES = re.compile('[",;\t\r\n]')
_PLAIN_NUMBER = re.compile(r"\s*[+-]?(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:[eE][+-]?\d+)?\s*")


def heading(name: str, symbol: str) -> str:
    return f"{name} [{symbol}]" if symbol else name


def as_text(cell: str) -> str:
    """The cell, behind an apostrophe if a spreadsheet would take it for a formula."""
    return "'" + cell if _FORMULA_START.match(cell) and not _PLAIN_NUMBER.fullmatch(cell) else cell


def from_text(cell: str) -> str:
    """The inverse of `as_text`."""
    return cell[1:] if cell.startswith("'") and as_text(cell[1:]) == cell else cell


def _cells(column: Any) -> list[str]:
    if isinstance(column, np.ndarray) and column.dtype.kind == "f":
        cells = list(map("%.12g".__mod__, (column + 0.0).tolist()))
        for row in np.flatnonzero(~np.isfinite(column)).tolist():
            cells[row] = ""
        return cells
    written = {cell: _field(as_text(str(cell))) for cell in set(column)}
    return [written[cell] for cell in column]


def _quoted(text: str) -> str:
    return '"' + text.replace('"', '""') + '"'


def _field(text: str) -> str:
    return _quoted(text) if _NEEDS_QUOTES.search(text) else text


def head_text(remarks: Iterable[str], headings: Sequence[str]) -> str:
    """The start of a file: its format, its remarks and its headings."""
    lines = [_quoted("# " + " ".join(remark.split())) for remark in (f"version: realfluids {__version__}", *remarks)]
    return (
        f"{_BYTE_ORDER_MARK}{SIGNATURE} {FORMAT_VERSION}\r\n"
        + "\r\n".join(lines)
        + "\r\n"
        + rows_text([[text] for text in headings])
    )


def rows_text(columns: Sequence[Any]) -> str:
    """Rows from columns of equal length, each a float array or a sequence of text. NaN becomes an empty cell."""
    lines = []
    for row in zip(*map(_cells, columns), strict=True):
        line = ",".join(row)
        # A spreadsheet set to split at semicolons or tabs must not find a formula inside a cell.
        if not line or ";" in line or "\t" in line:
            line = ",".join(cell if cell.startswith('"') else f'"{cell}"' for cell in row)
        lines.append(line + "\r\n")
    return "".join(lines)
