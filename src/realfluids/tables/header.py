"""Finds the row of headings among the titles and comments at the top of a table."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple, TypeAlias

from realfluids.tables.export import FORMAT_VERSION, from_text, heading
from realfluids.tables.headings import meaning, unbracketed
from realfluids.tables.limits import MOST_COLUMNS
from realfluids.tables.numerals import is_number

# The line on which a row starts, and its cells.
Row: TypeAlias = tuple[int, list[str]]

SEARCHED_ROWS = 500
NO_HEADINGS = (
    f"No line among the first {SEARCHED_ROWS} has headings that name a known quantity. Head each column with a name "
    "and a unit, such as “T (K)”, “Pressure [bar]” or “B, cm3/mol”."
)
# A spreadsheet that saves an export again may split this line at its comma.
SIGNATURE = re.compile(r'"?# realfluids table\W+format\W*([^\s,;"]*)')
_COMMENT = re.compile(r"\s*(?:#(?!N/?[AV]\b|[A-Z/0]+[!?]|#+\s*$)|//)")  # but not #N/A, #DIV/0! or ####


class Header(NamedTuple):
    """`body` is the index of the first row below the headings and units. `named` has the columns that name inputs."""

    line: int
    headings: list[str]
    body: int
    above: Sequence[Row]
    named: Sequence[int] = ()
    numbers_follow: bool = False
    as_wide_as_rows: bool = False
    export: bool = False

    @property
    def remarks(self) -> list[str]:
        texts = (" ".join(filter(None, map(str.strip, row))).lstrip("#/ ") for _, row in self.above)
        return [text for text in texts if text]

    @property
    def merit(self) -> tuple[bool, int, int, bool]:
        readable = sum(_is_readable(self.headings[n]) for n in self.named)
        return self.numbers_follow, readable, len(self.named), self.as_wide_as_rows


def is_blank(row: Sequence[str]) -> bool:
    """Whether a row is empty, or only a ruled line."""
    return all(len(cell) < 200 and _is_ruled(cell) for cell in row)


def _is_ruled(cell: str) -> bool:
    text = cell.strip()
    return not text or (len(text) >= 3 and not text.strip("-=_+:` "))


def is_comment(row: Sequence[str]) -> bool:
    return bool(row and (_COMMENT.match(row[0]) or (row[0].strip().startswith("##") and not any(row[1:]))))


def export_header(rows: Sequence[Row]) -> Header | None:
    """The header of a file that realfluids wrote, or None for any other."""
    signature = SIGNATURE.match(" ".join(rows[0][1])) if rows else None
    if signature is None:
        return None
    if signature[1] != str(FORMAT_VERSION):
        raise ValueError(
            f"Line 1 says that this table is in format {signature[1][:20] or '(none)'}, and this version of realfluids "
            f"reads format {FORMAT_VERSION}. Upgrade realfluids to read it."
        )
    for index, (line, row) in enumerate(rows[1:], 1):
        if any(row[1:]) or (row and row[0] and not row[0].startswith("#")):
            return Header(line, list(map(from_text, row)), index + 1, rows[1:index], export=True)
    raise ValueError("The file ends before its headings.")


def find_header(rows: Sequence[Row]) -> Header | None:
    """The first row that names inputs and has numbers below it, or failing that the likeliest."""
    best = None
    for index in range(len(rows)):
        header = _header_at(rows, index)
        if header and header.numbers_follow:
            return header
        if header and (best is None or header.merit > best.merit):
            best = header
    return best


def require_no_data_above(header: Header) -> None:
    for line, row in header.above:
        numbers = [is_number(cell) for cell in row if cell.strip()]
        if not is_comment(row) and len(numbers) >= min(len(header.headings), 2) and 2 * sum(numbers) > len(numbers):
            raise ValueError(
                f"Line {line} holds numbers, above the headings on line {header.line}. "
                "Keep one table in a file, and start any other line with #."
            )


def _filled_rows(rows: Sequence[Row], start: int, comments: bool) -> Iterator[int]:
    return (n for n in range(start, len(rows)) if not is_blank(rows[n][1]) and (comments or not is_comment(rows[n][1])))


def _uncommented(row: list[str]) -> list[str]:
    """numpy and gnuplot write the headings as a comment. A lone # heads a column of row numbers."""
    first = row[0].strip().lstrip("#/").strip()
    return [first, *row[1:]] if is_comment(row) and first else row


def _header_at(rows: Sequence[Row], index: int) -> Header | None:
    line, row = rows[index]
    if not row:
        return None
    headings = _uncommented(row) if meaning(_uncommented(row)[0]) else row
    named = [column for column, text in enumerate(headings[: MOST_COLUMNS + 1]) if meaning(text)]
    if not named:
        return None
    commented, body = is_comment(row), index + 1
    below = next(_filled_rows(rows, body, comments=True), None)
    if below is not None and (merged := _with_units(headings, named, rows[below][1])):
        headings, body = merged, below + 1
    below = next(_filled_rows(rows, body, comments=commented and row[0].strip() != "#"), None)
    first = rows[below][1] if below is not None else []
    follow = any(is_number(first[n]) for n in named if n < len(first)) and not any(map(is_number, row))
    if commented and not (follow and len(first) == len(headings)) and row[0].strip() != "#":
        return None
    return Header(line, headings, body, rows[:index], named, follow, len(first) == len(headings))


def _with_units(headings: list[str], named: Sequence[int], row: list[str]) -> list[str] | None:
    """The headings with the units that `row` holds, or None if it is no row of units."""
    units = [unbracketed(cell.strip()) for cell in _uncommented(row)] + [""] * (len(headings) - len(row))
    if any(units[len(headings) :]) or any(is_number(units[n]) and units[n] != "1" for n in named):
        return None
    merged = [
        text if not unit or text.strip().endswith((f"({unit})", f"[{unit}]")) else heading(text.strip(), unit)
        for text, unit in zip(headings, units, strict=False)
    ]
    if is_comment(row) and not all(map(_is_readable, (merged[n] for n in named))):
        return None
    given = [n for n in named if units[n] not in ("", "1") and not _is_readable(units[n])]
    fits = any(not _is_readable(headings[n]) or (_is_readable(merged[n]) and units[n] != "-") for n in given)
    return merged if fits else None


def _is_readable(text: str) -> bool:
    found = meaning(text)
    return bool(found and found.name)
