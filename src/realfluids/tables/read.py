"""Reads the tables that people have: text files, workbooks and pasted cells."""

import io
import os
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO

from realfluids.core.errors import RefusalError
from realfluids.core.messages import combined
from realfluids.tables.convert import convert, require_a_state, without_bad_columns
from realfluids.tables.decode import READ_AS_WINDOWS, Text
from realfluids.tables.delimited import text_source
from realfluids.tables.grid import Grid, Source, grids
from realfluids.tables.limits import MOST_BYTES, require_at_most
from realfluids.tables.plan import settle
from realfluids.tables.selection import IN_PYTHON, Use
from realfluids.tables.table import UserTable
from realfluids.tables.workbook import is_workbook, workbook_source


def read_table(
    path: str | os.PathLike[str], *, sheet: str | None = None, use: Mapping[str, str | int | None] | None = None
) -> UserTable:
    """Read a text table or a workbook (xlsx, xls, xlsb, ods) into a mapping from input names to arrays in SI units.

    Each heading gives a quantity and its unit, as in "T (K)", "Temperature [°C]", "p/atm" or "B, cm3/mol"; the
    units may also stand in a second row. The names are `T`, `p`, `rho_*`, `v_*`, `h_*`, `s_*`, `x_n2`, `quality`,
    `Z`, `B` and `C`, where the unit decides between `_molar` and `_mass`. A heading such as "Tank Pressure (bar)" is
    taken, with a note, if it has no rival. Every column is also kept as text, in `headings` and `cells`. Errors, from
    cells such as "-40.3 ± 0.5" or a column such as "u(B)", are in `errors`. A file that realfluids wrote gives its
    computed columns too, with NaN for empty cells.

    A column with a missing or ambiguous unit, a gauge pressure, an ambiguous number, a bad cell or a rival stays
    text. Asking for it raises ValueError, naming the column or line, and `unread` has those reasons. The file itself
    is refused if it gives no input at all, or if its T or p cannot be read and fewer than two others can. So is a
    table of more than 500 MB, 5 million lines or 40 million cells.

    Args:
        path: The file.
        sheet: The workbook's sheet, where several hold a table or the table is on a hidden one.
        use: The column for a quantity, by its heading or its number from 1, as in `{"T": "T_out", "p": 4}`.
            With None, the quantity is not read.

    >>> import pathlib, tempfile
    >>> with tempfile.TemporaryDirectory() as folder:
    ...     path = pathlib.Path(folder, "run.csv")
    ...     _ = path.write_text("Run;t_in (deg C);t_out (deg C);p/bar\\nA;20;26,85;2,5\\n")
    ...     table = read_table(path, use={"T": "t_out"})
    >>> table["T"], table["p"], table.cells[0]
    (array([300.]), array([250000.]), ['A'])
    """
    if isinstance(path, str) and "\n" in path:
        raise RefusalError("read_table takes a file's path. For pasted text, use realfluids.tables.read.parse_table.")
    with Path(path).open("rb") as file:
        require_at_most(os.fstat(file.fileno()).st_size, MOST_BYTES, "bytes")
        # A pipe has no size to ask for, and may never end.
        content = file.read() if Path(path).is_file() else file.read(MOST_BYTES + 1)
    return parse_table(content, Path(path).name, sheet=sheet, use=use)


def parse_table(
    content: bytes | str, filename: str = "", *, sheet: str | None = None, use: Use | None = None
) -> UserTable:
    """As `read_table`, for pasted text or an upload's bytes. The `filename` only heads error messages.

    >>> parse_table("T\\tB\\nK\\tcm³/mol\\n300\\t−42")["B"]
    array([-4.2e-05])
    """
    if use is not None and not isinstance(use, Mapping):
        raise TypeError(f'use maps quantities to columns, as in use={{"T": "T_out"}}, and is not {use!r:.60}.')
    grid = whole_grid(content, filename, sheet)
    with naming_the_file(filename, grid.source):
        table = without_bad_columns(convert(grid, settle(grid, use or {}, IN_PYTHON)))
        require_a_state(table)
    return table


def whole_grid(content: bytes | str, filename: str = "", sheet: str | None = None) -> Grid:
    with naming_the_file(filename):
        require_at_most(len(content), MOST_BYTES, "bytes")
        data = content if isinstance(content, bytes) else f"\ufeff{content}".encode("utf-8", "replace")
        with io.BytesIO(data) as file:
            (grid,) = grids(open_source(file, sheet))
    # The table must not keep the opened file alive, or hold on to it when it is pickled.
    return grid._replace(source=grid.source._replace(rows=tuple))


def open_source(file: BinaryIO, sheet: str | None) -> Source:
    """Find the table in a file that can be read from its start again."""
    notes: list[str] = []
    file.seek(0)
    if is_workbook(file.read(8)):
        file.seek(0)
        return workbook_source(file.read(), sheet)
    if sheet is not None:
        raise RefusalError(f"The file is not a workbook, so it has no sheet “{sheet}”.")
    return text_source(Text(file, notes), notes)


@contextmanager
def naming_the_file(filename: str, source: Source | None = None) -> Iterator[None]:
    """Head any refusal with the file's name."""
    try:
        yield
    except RefusalError as error:
        # A garbled unit is more often the encoding's fault than the heading's.
        garbled = source and READ_AS_WINDOWS in source.notes and error.refusal.code == "unknown_unit"
        hint = READ_AS_WINDOWS if garbled else ""
        error.refusal = combined(filter(None, [filename and f"{filename}:", error.refusal, hint]))
        error.args = (str(error.refusal),)
        raise
