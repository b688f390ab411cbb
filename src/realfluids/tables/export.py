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
CHOSEN_COLUMNS = "chosen columns:"
REFUSED = "refused"

# Without this mark Excel reads the file in the local code page and garbles the units.
_BYTE_ORDER_MARK = "\ufeff"
_FORMULA_START = re.compile(r"'*(?:\s*[=+\-@＝＋－＠]|[\t\r])")
# A spreadsheet set to split at semicolons or tabs ignores the quotes around any cell but a line's first.
_AFTER_A_SPLIT = r"(?<=[;\t\r\n])"
_FORMULA_AHEAD = r"""(?='*[ "]*[=+\-@＝＋－＠])"""
_NEEDS_QUOTES = re.compile('[",;\t\r\n]')
_NEEDS_CARE = re.compile('[",;\t\r\n=+@＝＋－＠-]')
_PLAIN_NUMBER = re.compile(r"\s*[+-]?(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:[eE][+-]?\d+)?\s*")


def heading(name: str, symbol: str) -> str:
    return f"{name} [{symbol}]" if symbol else name


def _starts_a_formula(cell: str) -> bool:
    return bool(_FORMULA_START.match(cell)) and not _PLAIN_NUMBER.fullmatch(cell)


def as_text(cell: str) -> str:
    """The cell, with an apostrophe before whatever a spreadsheet could take for a formula."""
    return "'" * _starts_a_formula(cell) + re.sub(_AFTER_A_SPLIT + _FORMULA_AHEAD, "'", cell)


def from_text(cell: str) -> str:
    """The inverse of `as_text`."""
    cell = re.sub(f"{_AFTER_A_SPLIT}'{_FORMULA_AHEAD}", "", cell)
    return cell[1:] if cell.startswith("'") and _starts_a_formula(cell[1:]) else cell


def _cells(column: Any) -> list[str]:
    if isinstance(column, np.ndarray) and column.dtype.kind == "f":
        cells = list(map("%.12g".__mod__, (column + 0.0).tolist()))
        for row in np.flatnonzero(~np.isfinite(column)).tolist():
            cells[row] = ""
        return cells
    if not _NEEDS_CARE.search("".join(map(str, column))):
        return list(map(str, column))
    written = {cell: _field(as_text(str(cell))) for cell in set(column)}
    return [written[cell] for cell in column]


def _quoted(text: str) -> str:
    return '"' + text.replace('"', '""') + '"'


def _field(text: str) -> str:
    return _quoted(text) if _NEEDS_QUOTES.search(text) else text


def head_text(remarks: Iterable[str], headings: Sequence[str]) -> str:
    """The start of a file: its format, its remarks and its headings."""
    lines = [_quoted("# " + " ".join(remark.split())) for remark in (f"version: realfluids {__version__}", *remarks)]
    start = "".join(f"{line}\r\n" for line in (f"{_BYTE_ORDER_MARK}{SIGNATURE} {FORMAT_VERSION}", *lines))
    return start + rows_text([[text] for text in headings])


def rows_text(columns: Sequence[Any]) -> str:
    """Rows from columns of equal length, each a float array or a sequence of text. NaN becomes an empty cell."""
    lines = map(",".join, zip(*map(_cells, columns), strict=True))
    return "".join((line or '""') + "\r\n" for line in lines)
