"""Splits text into cells, at whichever separator makes sense of its headings."""

import csv
import re
from collections.abc import Collection, Iterable, Iterator
from itertools import islice

from realfluids.core.errors import RefusalError
from realfluids.tables.decode import SEPARATORS, Text
from realfluids.tables.grid import GAPS, SPACES, Source
from realfluids.tables.header import (
    NO_HEADINGS,
    SEARCHED_ROWS,
    SIGNATURE,
    Header,
    export_header,
    find_header,
    require_no_data_above,
)
from realfluids.tables.rows import COMMENT_MARKS, Row
from realfluids.tables.tecplot import tecplot_header

_SEARCHED_CHARACTERS = 200_000
# Between spaces, a unit in brackets or after a slash belongs to the word before it.
_WORD = re.compile(r'"([^"]*)"|((?:[^\s(\[]|\([^()]*(?:\([^()]*\)[^()]*)*\)|\[[^\[\]]*\]|[(\[])+)')
_NEEDS_CARE = re.compile(r'["(\[#%!±]| /|//|\+/?-')
_SPACED_ERROR = re.compile(r"(?<=\d) *(±|\+/?-) *(?=[\d.])")


def text_source(text: Text, notes: list[str]) -> Source:
    separator, header = _layout(_start_of(text), text.padded)
    text.require_few_cells(separator)

    def rows() -> Iterator[Row]:
        # Titles are free text, so quotes are held to the rules only from the headings on.
        lines = islice(text.lines(), header.line - 1, None)
        padded = separator in text.padded and not header.export
        return islice(_rows(lines, separator, padded, header.line, strict=True), len(header.own_rows), None)

    return Source(header, separator, rows, notes)


def _start_of(text: Text) -> list[str]:
    start, size = [], 0
    for line in text.lines():
        start.append(line[:_SEARCHED_CHARACTERS])
        if (size := size + len(line)) > _SEARCHED_CHARACTERS:
            break
    return start


def _layout(start: list[str], padded: Collection[str]) -> tuple[str, Header]:
    if SIGNATURE.match(start[0]):
        separator = next((mark for mark in "\t;" if mark in start[0]), ",")
        if header := export_header(list(islice(_rows(start, separator, False), SEARCHED_ROWS))):
            return separator, header
    if tecplot := tecplot_header(start[:SEARCHED_ROWS]):
        return tecplot
    found, joined = [], "".join(start)
    for separator in (*(mark for mark in SEPARATORS if mark in joined or mark == "\t"), SPACES, GAPS):
        header = find_header(list(islice(_rows(start, separator, separator in padded), SEARCHED_ROWS)))
        if header and (separator in SEPARATORS or _stands_in_columns(header, separator, start[header.line - 1])):
            found.append((separator, header))
    if not found:
        raise RefusalError(NO_HEADINGS)
    separator, header = max(found, key=lambda candidate: candidate[1].merit)
    require_no_data_above(header)
    return separator, header


def _stands_in_columns(header: Header, separator: str, line: str) -> bool:
    """Spaces separate cells only where nothing else does: "Inlet T (K);p (bar)" has no column T."""
    # Between wide gaps a comma may bring in a unit, as in "B, cm3/mol".
    rivals = "\t;|" if separator == GAPS and header.as_wide_as_rows else SEPARATORS
    return header.numbers_follow and not any(mark in line.strip() for mark in rivals)


def _rows(lines: Iterable[str], separator: str, padded: bool, first: int = 1, strict: bool = False) -> Iterator[Row]:
    """The rows of lines that start at number `first`. If they are `padded`, a quoted cell can have spaces before it."""
    if separator in (SPACES, GAPS):
        yield from enumerate(map(_words if separator == SPACES else _phrases, lines), first)
        return
    reader = csv.reader(lines, delimiter=separator, strict=strict, skipinitialspace=padded)
    line = first
    try:
        for row in reader:
            yield line, row
            line = first + reader.line_num
    except csv.Error as error:
        if strict:
            cause = "a cell that is too long" if "limit" in str(error) else "a quotation mark out of place"
            raise RefusalError(f"Line {line} has {cause}.") from None


def _phrases(line: str) -> list[str]:
    phrases = [phrase.strip() for phrase in _SPACED_ERROR.sub(r" \1 ", line).strip().split(GAPS) if phrase]
    if len(phrases) > 1 and phrases[0] in COMMENT_MARKS and phrases[0] != "#":
        return [" ".join(phrases[:2]), *phrases[2:]]
    return phrases


def _words(line: str) -> list[str]:
    if not _NEEDS_CARE.search(line):
        return line.split()
    words: list[str] = []
    for quoted, word in _WORD.findall(_SPACED_ERROR.sub(r"\1", line)):
        follows_name = words and words[-1][-1:].isalnum() and word.startswith(("(", "[", "/"))
        follows_mark = len(words) == 1 and words[0] in COMMENT_MARKS
        if follows_name or follows_mark or (words and (words[-1] == "#" or words[-1].endswith(" /"))):
            words[-1] += " " + (quoted or word)
        else:
            words.append(quoted or word)
    return words
