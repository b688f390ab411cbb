"""Finds the row of headings among the titles, comments and instrument settings at the top of a table."""

import re
from collections.abc import Iterator, Sequence
from itertools import islice
from typing import NamedTuple

from realfluids.core.errors import RefusalError
from realfluids.tables.export import FORMAT_VERSION, from_text
from realfluids.tables.headings import Naming, meaning, named_columns
from realfluids.tables.limits import MOST_COLUMNS
from realfluids.tables.numerals import is_number
from realfluids.tables.rows import Row, is_blank, is_comment, uncommented
from realfluids.tables.stacked import with_rows_above, with_rows_below

SEARCHED_ROWS = 500
NO_HEADINGS = (
    f"No line among the first {SEARCHED_ROWS} has headings that name a known quantity. Head each column with a name "
    "and a unit, such as “T (K)”, “Pressure [bar]” or “B, cm3/mol”."
)
# A spreadsheet that saves an export again may split this line at its comma.
SIGNATURE = re.compile(r'"?# realfluids table\W+format\W*([^\s,;"]*)')
_END_OF_SETTINGS = re.compile(r"\[data\]|\W*(?:end[ _]?(?:of[ _])?header|(?:begin|start)[ _](?:of[ _])?data)\W*", re.I)


class Header(NamedTuple):
    """The headings, with any units and words from the rows next to them joined in.

    `own_rows` are the file's rows from `line` to the last that belongs to the headings, and `first` is the row of
    data after them. `named` has the columns that may hold inputs.
    """

    line: int
    headings: list[str]
    own_rows: Sequence[list[str]]
    above: Sequence[Row]
    named: Sequence[int] = ()
    first: Sequence[str] = ()
    numbers_follow: bool = False
    export: bool = False

    @property
    def remarks(self) -> list[str]:
        texts = (" ".join(filter(None, map(str.strip, row))).lstrip("#/%! ") for _, row in self.above)
        return [text for text in texts if text]

    @property
    def as_wide_as_rows(self) -> bool:
        return len(self.first) == len(self.headings)

    @property
    def naming(self) -> Naming:
        """How plainly its plainest heading names a quantity."""
        return min((found.naming for n in self.named if (found := meaning(self.headings[n]))), default=Naming.PLAIN)

    @property
    def merit(self) -> tuple[bool, int, int, int]:
        meanings = [found for n in self.named if (found := meaning(self.headings[n]))]
        likely = [found for found in meanings if found.naming < Naming.POSSIBLE]
        width = len(self.headings) * self.as_wide_as_rows  # "id,T (K)" is two headings, if the rows have two cells
        return self.numbers_follow, sum(bool(found.name) for found in likely), len(meanings), width


def export_header(rows: Sequence[Row]) -> Header | None:
    """The header of a file that realfluids wrote, or None for any other."""
    signature = SIGNATURE.match(" ".join(rows[0][1])) if rows else None
    if signature is None:
        return None
    if signature[1] != str(FORMAT_VERSION):
        raise RefusalError(
            f"Line 1 says that this table is in format {signature[1][:20] or '(none)'}, and this version of realfluids "
            f"reads format {FORMAT_VERSION}. Upgrade realfluids to read it."
        )
    for index, (line, row) in enumerate(rows[1:], 1):
        if any(row[1:]) or (row and row[0] and not row[0].startswith("#")):
            return Header(line, list(map(from_text, row)), [row], rows[1:index], export=True)
    raise RefusalError("The file ends before its headings.")


def find_header(rows: Sequence[Row]) -> Header | None:
    """The first row that names inputs and has numbers below it, or failing that the likeliest."""
    ends = _ends_of_settings(rows)
    return (_find_from(rows, ends[0] + 1) if ends else None) or _find_from(rows, 0)


def _ends_of_settings(rows: Sequence[Row]) -> list[int]:
    """The rows, such as "[Data]", with which an instrument closes its preamble."""
    short = ((index, row) for index, (_, row) in enumerate(rows) if row and len(row[0]) < 40)
    return [index for index, row in short if _END_OF_SETTINGS.fullmatch(" ".join(row).strip())]


def _find_from(rows: Sequence[Row], start: int) -> Header | None:
    best = None
    for index in range(start, len(rows)):
        header = _header_at(rows, index)
        # A title such as "Temperature run in K" reads like a heading, but is narrower than the rows.
        wide_enough = header and header.naming == Naming.QUALIFIED and len(header.headings) >= len(header.first)
        if header and header.numbers_follow and (header.naming == Naming.PLAIN or wide_enough):
            return header
        if header and (best is None or header.merit > best.merit):
            best = header
    return best


def require_no_data_above(header: Header) -> None:
    labeled = bool(header.first and header.first[0].strip()) and not is_number(header.first[0])
    ends = _ends_of_settings(header.above)
    for index, (line, row) in enumerate(header.above):
        numbers = [is_number(cell) for cell in row if cell.strip()]
        if is_comment(row) or len(numbers) < min(len(header.headings), 2) or 2 * sum(numbers) <= len(numbers):
            continue
        # A setting, such as "Range,0,400", starts with a word where the rows do not, or has another width.
        is_setting = row[0].strip()[:1].isalpha() and not (labeled and len(row) == len(header.first))
        in_preamble = ends and index < ends[-1] and (row[0].strip()[:1].isalpha() or index < ends[0])
        if not is_setting and not in_preamble:
            raise RefusalError(
                f"Line {line} holds numbers, above the headings on line {header.line}. "
                "Keep one table in a file, and start any other line with #."
            )


def _filled_rows(rows: Sequence[Row], start: int, comments: bool) -> Iterator[int]:
    return (n for n in range(start, len(rows)) if not is_blank(rows[n][1]) and (comments or not is_comment(rows[n][1])))


def _header_at(rows: Sequence[Row], index: int) -> Header | None:
    line, row = rows[index]
    if is_blank(row):
        return None
    headings = uncommented(row) if meaning(uncommented(row)[0]) else row
    has_numbers = any(map(is_number, row[: MOST_COLUMNS + 1]))
    if has_numbers and not named_columns(headings):
        return None
    following = list(islice(_filled_rows(rows, index + 1, comments=True), 3))
    headings, joined = with_rows_below(headings, [rows[n][1] for n in following])
    if not named_columns(headings):
        return None
    headings = with_rows_above(headings, [above for _, above in rows[:index]])
    named, body = named_columns(headings), following[joined - 1] + 1 if joined else index + 1
    commented = is_comment(row) and row[0].strip() not in ("#", "%", "!")
    below = list(islice(_filled_rows(rows, body, comments=commented), 1))
    first = rows[below[0]][1] if below else []
    follow = any(is_number(first[n]) for n in named if n < len(first)) and not has_numbers
    if not named or (commented and not (follow and len(first) == len(headings))):
        return None
    return Header(line, headings, [own for _, own in rows[index:body]], rows[:index], named, first, follow)
