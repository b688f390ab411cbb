"""Reads the cells of a workbook: xlsx, xlsb, xls or ods."""

import datetime
import io
import zipfile
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from decimal import Decimal
from itertools import islice
from typing import Any, NamedTuple

from realfluids.core.errors import RefusalError
from realfluids.tables.decode import SAVE_AS
from realfluids.tables.grid import WORKBOOK, Source
from realfluids.tables.header import (
    NO_HEADINGS,
    SEARCHED_ROWS,
    Header,
    export_header,
    find_header,
    require_no_data_above,
)
from realfluids.tables.headings import Naming
from realfluids.tables.limits import MOST_BYTES, MOST_CELLS, MOST_LINES, require_at_most
from realfluids.tables.numerals import Stored
from realfluids.tables.rows import Row
from realfluids.tables.xlsx import PERCENT, Oddities, Package

_ZIP_START, _OLD_EXCEL_START = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"


def is_workbook(content: bytes) -> bool:
    return content.startswith((_ZIP_START, _OLD_EXCEL_START))


@contextmanager
def _reading() -> Iterator[None]:
    """A damaged workbook can fail anywhere in zipfile, the XML parser or calamine, with any kind of error."""
    try:
        yield
    except (MemoryError, KeyboardInterrupt, SystemExit, GeneratorExit):
        raise
    except BaseException as error:  # a panic in calamine is no Exception
        if type(error).__name__ == "PasswordError":
            raise RefusalError("The workbook has a password. Save a copy without one.") from error
        raise RefusalError(f"The file is not a sound xlsx, xls or ods workbook ({error!s:.80}). {SAVE_AS}") from error


class _Sheet(NamedTuple):
    cells: Any  # calamine's sheet
    oddities: Oddities

    def rows(self) -> Iterator[Row]:
        """Every row from the first, without the empty cells at its end."""
        margin = [""] * (self.cells.start or (0, 0))[1]
        line = -1
        for line, values in enumerate(self.cells.iter_rows() if self.cells.start else ()):
            yield self._row(line, margin + list(map(_text, values)))
        for later in sorted(number for number in self.oddities if number > line):
            yield self._row(later, [])

    def _row(self, index: int, row: list[str]) -> Row:
        for column, text in self.oddities.get(index, {}).items():
            row += [""] * (column + 1 - len(row))
            if text != PERCENT:
                row[column] = text
            elif type(row[column]) is Stored:
                # A cell that shows 5 % holds 0.05, which under a heading in percent would be a hundred times too small.
                row[column] = Stored(f"{Decimal(row[column]).scaleb(2):f}%")
        while row and not row[-1]:
            row.pop()
        return index + 1, row

    @property
    def width(self) -> int:
        odd = (column for row in self.oddities.values() for column in row)
        return max((self.cells.end or (0, -1))[1], max(odd, default=-1)) + 1


class _Workbook:
    def __init__(self, content: bytes) -> None:
        import python_calamine  # the page's worker fetches it when this fails

        self.package = None
        if content.startswith(_ZIP_START):
            with _reading():
                archive = zipfile.ZipFile(io.BytesIO(content))
            require_at_most(sum(entry.file_size for entry in archive.infolist()), MOST_BYTES, "bytes, once unpacked")
            with _reading():
                # zipfile fails on an entry that is longer than it declares. Calamine would unpack it all.
                if damaged := archive.testzip():
                    raise RefusalError(f"its part {damaged} is damaged")
                self.package = Package.of(archive)
        with _reading():
            self._book = python_calamine.CalamineWorkbook.from_filelike(io.BytesIO(content))
        sheets = [sheet for sheet in self._book.sheets_metadata if sheet.typ == python_calamine.SheetTypeEnum.WorkSheet]
        self.names = [sheet.name for sheet in sheets]
        self.hidden = [sheet.name for sheet in sheets if sheet.visible != python_calamine.SheetVisibleEnum.Visible]

    def sheet(self, name: str) -> _Sheet:
        with _reading():
            extent, oddities = self.package.survey(name) if self.package else (0, {})
        # Calamine fills the whole rectangle around the cells, so two cells far apart are a large table.
        require_at_most(extent, MOST_CELLS, "cells")
        with _reading():
            cells = self._book.get_sheet_by_name(name)
        last_row, last_column = cells.end or (0, 0)
        require_at_most(last_row + 1, MOST_LINES, "lines")
        require_at_most((last_row + 1) * (last_column + 1), MOST_CELLS, "cells")
        return _Sheet(cells, oddities)

    def tables(self, names: Iterable[str]) -> tuple[dict[str, Header], list[str], _Sheet | None]:
        """The likeliest tables on these sheets, the sheets that hold anything, and the sheet of the first table."""
        best: dict[str, Header] = {}
        filled, first, top_merit = [], None, (False, -len(Naming))
        for name in names:
            sheet = self.sheet(name)
            top = list(islice(sheet.rows(), SEARCHED_ROWS))
            filled += [name] * any(row for _, row in top)
            if header := export_header(top) or find_header(top):
                merit = header.numbers_follow or header.export, -header.naming
                if merit > top_merit:
                    best, first, top_merit = {}, sheet, merit
                if merit == top_merit:
                    best[name] = header
        return best, filled, first


def sheet_names(content: bytes) -> dict[str, bool]:
    """A workbook's sheets, and whether each is hidden."""
    book = _Workbook(content)
    return {name: name in book.hidden for name in book.names}


def workbook_source(content: bytes, wanted: str | None) -> Source:
    book = _Workbook(content)
    if wanted is not None and wanted not in book.names:
        raise RefusalError(f"The workbook has no sheet “{wanted}”. It has {_listed(book.names)}.")
    visible = [name for name in book.names if name not in book.hidden]
    tables, filled, sheet = book.tables(visible if wanted is None else [wanted])
    choose = "sheet= in Python, --sheet on the command line, or “Sheet” on the page"
    if sheet is None:
        hidden = f" Hidden sheets, such as {_listed(book.hidden[:3])}, are read only when chosen ({choose})."
        raise RefusalError(NO_HEADINGS + hidden * bool(book.hidden and wanted is None))
    if len(tables) > 1:
        raise RefusalError(f"Several sheets hold a table: {_listed(tables)}. Choose one ({choose}).")
    ((name, header),) = tables.items()
    others = [other for other in (*filled, *book.hidden) if other != name and wanted is None]
    notes = [f"The sheet “{name}” was read, and not {_listed(others)}."] if others else []
    if not header.export:
        require_no_data_above(header)
    # In a workbook no cell can slip sideways, so one beyond the headings is a column without a name.
    header = header._replace(headings=header.headings + [""] * (sheet.width - len(header.headings)))
    body = header.line - 1 + len(header.own_rows)
    return Source(header, WORKBOOK, lambda: islice(sheet.rows(), body, None), notes, book.package is None)


def _listed(names: Iterable[str]) -> str:
    return ", ".join(f"“{name}”" for name in names)


def _text(value: Any) -> str:
    if type(value) in (float, int):
        return Stored(repr(value).removesuffix(".0"))
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, datetime.datetime):
        return value.isoformat(" ").removesuffix(" 00:00:00")
    return str(value).replace("\0", "")
