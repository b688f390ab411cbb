"""The ways in which a table says that its pressures are gauge readings, outside their own heading."""

import re
from collections.abc import Sequence

from realfluids.tables.rows import Row

_SAYS_GAUGE = re.compile(
    r"\b(?!pag\W*\d)"  # "Pag. 2" is a page
    r"(?:(?:m?bar|psi|[hkM]?Pa|kgf?/cm[2²]) ?(?:\(g\)|(?:g|ü|rel|gau?ge)(?![a-z]))|atü|gau?ge pressures?|"
    r"pressures?(?: are| is| in| type| mode| reference|:|=| =)* \(?gau?ge\W*$)",
    re.I,
)
_GAUGE_WORD = re.compile(r"\W*(?:gau?ge|überdruck)\W*|\(g\)", re.I)
_SAYS_ABSOLUTE = re.compile(r"abs|(?:psi|bar|pa)\W*a\b", re.I)


def says_gauge(text: str) -> bool:
    return bool(_SAYS_GAUGE.search(text[:1000]))


def says_absolute(heading: str) -> bool:
    return bool(_SAYS_ABSOLUTE.search(heading))


def is_gauge_word(cell: str) -> bool:
    return len(cell) < 40 and bool(_GAUGE_WORD.fullmatch(cell.strip()))


def gauge_line(above: Sequence[Row], column: int, aligned: bool) -> str:
    """The line above the headings that calls a column a gauge pressure, or "". Cells may not be `aligned` with it."""
    for _, row in above:
        text = " ".join(filter(None, map(str.strip, row)))
        # A word over merged cells is stored in the first of them.
        over = [cell for cell in row[: column + 1] if cell.strip()][-1:] if aligned else row
        is_label = len(row) > 1 and row[0].strip().endswith(":")
        if says_gauge(text) or is_gauge_word(text) or (not is_label and any(_heads(cell, row) for cell in over)):
            return text.lstrip("#/%! ")
    return ""


def _heads(cell: str, row: Sequence[str]) -> bool:
    """Whether a cell is the word as a heading. In "Gauge,No. 7" it names an instrument."""
    return is_gauge_word(cell) and not cell.strip().endswith(":") and not re.search(r"\d", "".join(row))
