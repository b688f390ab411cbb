"""Splits text into cells, at whichever separator makes sense of its headings."""

import csv
import io
import re
from collections.abc import Iterator
from itertools import islice

from realfluids.tables.decode import SAVE_AS
from realfluids.tables.grid import GAPS, SPACES, Grid, collect
from realfluids.tables.header import (
    NO_HEADINGS,
    SEARCHED_ROWS,
    SIGNATURE,
    Header,
    Row,
    export_header,
    find_header,
    require_no_data_above,
)
from realfluids.tables.limits import MOST_CELLS, MOST_LINES, require_at_most

_SEPARATORS = ("\t", ";", ",", "|")
_SEARCHED_CHARACTERS = 200_000
# Between spaces, a unit in brackets or after a slash belongs to the word before it.
_WORD = re.compile(r'"([^"]*)"|((?:[^\s(\[]|\([^()]*(?:\([^()]*\)[^()]*)*\)|\[[^\[\]]*\]|[(\[])+)')


def text_grid(text: str, notes: list[str]) -> Grid:
    text = text.lstrip("\ufeff").removesuffix("\x1a")  # DOS ends a file with Ctrl-Z
    if "\0" in text:
        line = text.count("\n", 0, text.index("\0")) + 1
        raise ValueError(f"Line {line} holds a zero byte, so this is not a text file. {SAVE_AS}")
    if not text or text.isspace():
        raise ValueError("The table is empty.")
    require_at_most(max(text.count("\n"), text.count("\r")), MOST_LINES, "lines")
    separator, header = _layout(text[:_SEARCHED_CHARACTERS])
    if separator in _SEPARATORS:
        require_at_most(text.count(separator), MOST_CELLS, "cells")
    # Titles are free text, so quotes are held to the rules only from the headings on.
    rows = _rows(text, separator, header.line, strict=True, padded=not header.export)
    return collect(header, islice(rows, header.body - len(header.above) - header.export, None), separator, notes)


def _layout(start: str) -> tuple[str, Header]:
    if SIGNATURE.match(start):
        first_line = start.splitlines()[0]
        separator = next((mark for mark in "\t;" if mark in first_line), ",")
        if header := export_header(list(islice(_rows(start, separator), SEARCHED_ROWS))):
            return separator, header
    found = []
    for separator in (*(mark for mark in _SEPARATORS if mark in start or mark == "\t"), SPACES, GAPS):
        rows = list(islice(_rows(start, separator, padded=True), SEARCHED_ROWS))
        header = find_header(rows)
        if header and (separator in _SEPARATORS or _stands_in_columns(header, separator, start)):
            found.append((separator, header))
    if not found:
        raise ValueError(NO_HEADINGS)
    separator, header = max(found, key=lambda candidate: candidate[1].merit)
    require_no_data_above(header)
    return separator, header


def _stands_in_columns(header: Header, separator: str, text: str) -> bool:
    """Spaces separate cells only where nothing else does: "Inlet T (K);p (bar)" has no column T."""
    line = next(islice(_lines(text), header.line - 1, None))
    # Between wide gaps a comma may bring in a unit, as in "B, cm3/mol".
    rivals = "\t;|" if separator == GAPS and header.as_wide_as_rows else _SEPARATORS
    return header.numbers_follow and not any(mark in line.strip() for mark in rivals)


def _lines(text: str) -> Iterator[str]:
    # StringIO would hold four bytes for each character.
    return io.TextIOWrapper(io.BytesIO(text.encode("utf-8", "replace")), "utf-8", newline="")


def _rows(text: str, separator: str, first: int = 1, strict: bool = False, padded: bool = False) -> Iterator[Row]:
    """The rows from line `first` on. If they may be `padded`, a quoted cell can have spaces before it."""
    lines = islice(_lines(text), first - 1, None)
    if separator in (SPACES, GAPS):
        yield from enumerate(map(_words if separator == SPACES else _phrases, lines), first)
        return
    reader = csv.reader(lines, delimiter=separator, strict=strict, skipinitialspace=padded and f'{separator} "' in text)
    line = first
    try:
        for row in reader:
            yield line, row
            line = first + reader.line_num
    except csv.Error as error:
        if strict:
            cause = "a cell that is too long" if "limit" in str(error) else "a quotation mark out of place"
            raise ValueError(f"Line {line} has {cause}.") from None


def _phrases(line: str) -> list[str]:
    return [phrase.strip() for phrase in line.strip().split(GAPS) if phrase]


def _words(line: str) -> list[str]:
    if not any(mark in line for mark in '"([#') and " /" not in line:
        return line.split()
    words: list[str] = []
    for quoted, word in _WORD.findall(line):
        follows_name = words and words[-1][-1:].isalnum() and word.startswith(("(", "[", "/"))
        if follows_name or (words and (words[-1] == "#" or words[-1].endswith(" /"))):
            words[-1] += " " + (quoted or word)
        else:
            words.append(quoted or word)
    return words
