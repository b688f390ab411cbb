"""Reads the cells of an xlsx workbook."""

import datetime
import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from decimal import Decimal
from itertools import chain, islice, repeat
from typing import Any

from realfluids.tables.decode import SAVE_AS
from realfluids.tables.grid import WORKBOOK, Grid, collect
from realfluids.tables.header import NO_HEADINGS, SEARCHED_ROWS, Row, export_header, find_header, require_no_data_above
from realfluids.tables.limits import MOST_BYTES, MOST_CELLS, MOST_LINES, require_at_most
from realfluids.tables.numerals import Stored

ZIP_START = b"PK\x03\x04"

_FORMULA = re.compile(rb"<(?:\w{1,20}:)?f[\s>/]")
_LITERAL_IN_FORMAT = re.compile(r'"[^"]*"|[\\_*].|\[[^\]]*\]')


@contextmanager
def _reading() -> Iterator[None]:
    """A damaged workbook can fail anywhere in zipfile, the XML parser or openpyxl, with any kind of error."""
    try:
        yield
    except MemoryError:
        raise
    except Exception as error:
        raise ValueError(f"The file is not a sound xlsx workbook ({error!s:.80}). {SAVE_AS}") from error


def workbook_grid(content: bytes, sheet: str | None, notes: list[str]) -> Grid:
    with _reading():
        archive = zipfile.ZipFile(io.BytesIO(content))
    # zipfile never unpacks more than an entry declares, so the declared sizes can be trusted.
    require_at_most(sum(entry.file_size for entry in archive.infolist()), MOST_BYTES, "bytes, once unpacked")
    if "xl/workbook.xml" not in archive.namelist():
        raise ValueError(f"The file is a zip archive, but not an xlsx workbook. {SAVE_AS}")
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # about styles and extensions that openpyxl drops
        return _chosen_grid(_sheets(content, archive), sheet, notes)


def _chosen_grid(sheets: dict[str, Iterator[Row]], wanted: str | None, notes: list[str]) -> Grid:
    if wanted is not None and wanted not in sheets:
        raise ValueError(f"The workbook has no sheet “{wanted}”. It has {_listed(sheets)}.")
    tops = {name: list(islice(rows, SEARCHED_ROWS)) for name, rows in sheets.items() if wanted in (None, name)}
    headers = {name: header for name, top in tops.items() if (header := export_header(top) or find_header(top))}
    tables = {name: header for name, header in headers.items() if header.numbers_follow or header.export} or headers
    if not tables:
        raise ValueError(NO_HEADINGS)
    if len(tables) > 1:
        raise ValueError(
            f"Several sheets hold a table: {_listed(tables)}. Save one by itself or paste its cells, or name it "
            "(sheet= in Python, --sheet on the command line)."
        )
    ((name, header),) = tables.items()
    if others := [other for other, top in tops.items() if other != name and any(row for _, row in top)]:
        notes.append(f"The sheet “{name}” was read, and not {_listed(others)}.")
    if not header.export:
        require_no_data_above(header)
    rows = [*chain(tops[name][header.body :], sheets[name])]
    # In a workbook no cell can slip sideways, so one beyond the headings is a column without a name.
    unnamed = max((len(row) for _, row in rows), default=0) - len(header.headings)
    return collect(header._replace(headings=header.headings + [""] * unnamed), rows, WORKBOOK, notes)


def _listed(names: Any) -> str:
    return ", ".join(f"“{name}”" for name in names)


def _sheets(content: bytes, archive: zipfile.ZipFile) -> dict[str, Iterator[Row]]:
    try:
        import openpyxl
    except ModuleNotFoundError as error:
        # The page's worker looks for the first words, and then fetches the module.
        message = "No module named 'openpyxl', which reads xlsx workbooks. Install it with: pip install openpyxl"
        raise ModuleNotFoundError(message, name="openpyxl") from error

    def load(results: bool) -> list[Any]:
        book = openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=results, keep_links=False)
        for sheet in book.worksheets:
            sheet.reset_dimensions()  # some programs declare too few rows
        return book.worksheets

    with _reading():
        # Programs that cannot calculate store 0 for each formula, and ask for a calculation on opening.
        uncalculated = bool(re.search(rb'fullCalcOnLoad="(?:1|true)"', archive.read("xl/workbook.xml")))
        has_formulas = any(_FORMULA.search(archive.read(name)) for name in archive.namelist() if "sheets/" in name)
        formulas = load(results=False) if has_formulas else repeat(None)
        pairs = zip(load(results=True), formulas, strict=False)
        return {sheet.title: _rows(sheet, written, uncalculated) for sheet, written in pairs}


def _rows(sheet: Any, written: Any, uncalculated: bool) -> Iterator[Row]:
    """`written` is the same sheet with its formulas in place of their results, if it may have any."""
    line = count = 0
    with _reading():
        formulas = written.iter_rows() if written else repeat(())
        for line, (cells, twins) in enumerate(zip(sheet.iter_rows(), formulas, strict=False), 1):
            count += len(cells)
            if line > MOST_LINES or count > MOST_CELLS:
                break
            row = [_text(cell) for cell in cells]
            for column, twin in enumerate(twins):
                no_result = cells[column].data_type == "n" and row[column] in ("", "0" * uncalculated)
                if twin.data_type == "f" and no_result:
                    row[column] = twin.value if isinstance(twin.value, str) else "=…"
            while row and not row[-1]:
                row.pop()
            yield line, row
    require_at_most(line, MOST_LINES, "lines")
    require_at_most(count, MOST_CELLS, "cells")


def _text(cell: Any) -> str:
    value = cell.value
    if value is None:
        return ""
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, int | float):
        # A cell that shows 5 % holds 0.05, which under a heading in percent would be read a hundred times too small.
        if "%" in cell.number_format and "%" in _LITERAL_IN_FORMAT.sub("", cell.number_format):
            return Stored(f"{Decimal(repr(value)).scaleb(2):f}%")
        return Stored(repr(value))
    if isinstance(value, datetime.datetime):
        return value.isoformat(" ").removesuffix(" 00:00:00")
    return str(value).replace("\0", "")
