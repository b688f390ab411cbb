"""Turns a file's bytes into lines of text, without holding more than a small part of it."""

import codecs
import io
from collections.abc import Iterator
from itertools import islice
from typing import BinaryIO

from realfluids.core.errors import RefusalError
from realfluids.tables.limits import LONGEST_LINE, MOST_CELLS, MOST_LINES, require_at_most

SEPARATORS = ("\t", ";", ",", "|")

# UTF-32 comes first, because its little-endian mark begins with that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "UTF-32"),
    (codecs.BOM_UTF32_BE, "UTF-32"),
    (codecs.BOM_UTF16_LE, "UTF-16"),
    (codecs.BOM_UTF16_BE, "UTF-16"),
    (codecs.BOM_UTF8, "UTF-8"),
)
_OTHER_FORMATS = {b"%PDF-": "a PDF", b"\x1f\x8b": "compressed with gzip", b"{\\rtf": "rich text"}
_WINDOWS = "Windows-1252"
_END_OF_DOS_FILE = "\x1a"
READ_AS_WINDOWS = f"The file is not UTF-8, so its letters were read as {_WINDOWS} (Western European)."
SAVE_AS = "Save the table as xlsx, or as CSV in UTF-8."


class Text:
    """A file that has been checked to be text within the limits, and whose lines can be read any number of times.

    `padded` has the separators that are somewhere followed by a space and a quotation mark.
    """

    def __init__(self, file: BinaryIO, notes: list[str]) -> None:
        self._file = file
        file.seek(0)
        start = file.read(4096)
        for mark, kind in _OTHER_FORMATS.items():
            if start.startswith(mark):
                raise RefusalError(f"The file is {kind}. {SAVE_AS}")
        evident = _evident_encoding(start)
        for self._encoding in [evident] if evident else ["UTF-8", _WINDOWS]:
            try:
                self._scan()
            except UnicodeError as error:
                read = error.object[: error.start] if isinstance(error, UnicodeDecodeError) else b""
                line = self._breaks + read.decode(self._encoding, "replace").count("\n") + 1
                continue
            notes += [READ_AS_WINDOWS] * (self._encoding == _WINDOWS)
            return
        raise RefusalError(f"Line {line} is not text in {self._encoding}. {SAVE_AS}")

    def _scan(self) -> None:
        self._file.seek(0)
        decoder = io.IncrementalNewlineDecoder(codecs.getincrementaldecoder(self._encoding)(), translate=True)
        self._breaks, self._counts, self.padded = 0, dict.fromkeys(SEPARATORS, 0), set[str]()
        ending, filled = "", False
        while True:
            content = self._file.read(LONGEST_LINE)
            text = decoder.decode(content, final=not content)
            if "\0" in text:
                line = self._breaks + text.count("\n", 0, text.index("\0")) + 1
                raise RefusalError(f"Line {line} holds a zero byte, so this is not a text file. {SAVE_AS}")
            if len(content) == LONGEST_LINE and "\n" not in text:
                raise RefusalError(f"Line {self._breaks + 1} is longer than {LONGEST_LINE:,} bytes. {SAVE_AS}")
            self._breaks += text.count("\n")
            require_at_most(self._breaks, MOST_LINES, "lines")
            for mark in SEPARATORS:
                self._counts[mark] += text.count(mark)
            text = ending + text
            self.padded.update(mark for mark in SEPARATORS if f'{mark} "' in text)
            ending, filled = text[-2:], filled or bool(text.strip(f"\ufeff{_END_OF_DOS_FILE}").strip())
            if not content:
                break
        if not filled:
            raise RefusalError("The table is empty.")
        self._ends_as_in_dos = ending.endswith(_END_OF_DOS_FILE)
        self._line_count = self._breaks + (not ending.endswith("\n"))

    def require_few_cells(self, separator: str) -> None:
        require_at_most(self._counts.get(separator, 0), MOST_CELLS, "cells")

    def lines(self) -> Iterator[str]:
        """Each line with its ending. Any that a logger has added since the file was checked are left out."""
        self._file.seek(0)
        reader = io.TextIOWrapper(self._file, self._encoding, newline="")
        try:
            lines: Iterator[str] = islice(reader, self._line_count)
            if self._ends_as_in_dos:
                lines = (line.removesuffix(_END_OF_DOS_FILE) for line in lines)
            yield next(lines, "").lstrip("\ufeff")
            yield from lines
        finally:
            if not self._file.closed:
                reader.detach()  # or it would close the file


def _evident_encoding(start: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if start.startswith(mark):
            return encoding
    # Digits in UTF-16 have a zero in every other byte.
    even, odd = start[::2].count(0), start[1::2].count(0)
    if max(even, odd) > len(start) / 8:
        return "UTF-16-LE" if odd > even else "UTF-16-BE"
    return None
