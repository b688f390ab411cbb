"""Reads the tables that people have: CSV, TSV, xlsx and pasted cells."""

import os
from pathlib import Path

from realfluids.tables.convert import convert
from realfluids.tables.decode import READ_AS_WINDOWS, decode
from realfluids.tables.delimited import text_grid
from realfluids.tables.limits import MOST_BYTES, require_at_most
from realfluids.tables.table import UserTable
from realfluids.tables.workbook import ZIP_START, workbook_grid


def read_table(path: str | os.PathLike[str], *, sheet: str | None = None) -> UserTable:
    """Read a CSV, TSV or xlsx file into a mapping from input names to arrays in SI units.

    Each heading gives a quantity and its unit, as in "T (K)", "Temperature [°C]", "p/atm" or "B, cm3/mol"; the
    units may also stand in a second row. The names are `T`, `p`, `rho_*`, `v_*`, `h_*`, `s_*`, `x_n2`, `quality`,
    `Z`, `B` and `C`, where the unit decides between `_molar` and `_mass`. Every column is also kept as text, in
    `headings` and `cells`. A file that realfluids wrote gives its computed columns too, with NaN for empty cells.

    A missing or ambiguous unit, a gauge pressure, an ambiguous number or a bad cell raises ValueError, naming the
    column or line. So does a table of more than 500 MB, 5 million lines or 40 million cells. Workbooks need
    openpyxl, and `sheet` chooses among several that hold a table.

    >>> import pathlib, tempfile
    >>> with tempfile.TemporaryDirectory() as folder:
    ...     path = pathlib.Path(folder, "run.csv")
    ...     _ = path.write_text("Run;t (deg C);p/bar\\nA;26,85;2,5\\n")
    ...     table = read_table(path)
    >>> table["T"], table["p"], table.cells[0]
    (array([300.]), array([250000.]), ['A'])
    """
    return parse_table(file_content(path), Path(path).name, sheet=sheet)


def file_content(path: str | os.PathLike[str]) -> bytes:
    if isinstance(path, str) and "\n" in path:
        raise ValueError("read_table takes a file's path. For pasted text, use realfluids.tables.read.parse_table.")
    with Path(path).open("rb") as file:
        require_at_most(os.fstat(file.fileno()).st_size, MOST_BYTES, "bytes")
        # A pipe has no size to ask for, and may never end.
        return file.read() if Path(path).is_file() else file.read(MOST_BYTES + 1)


def parse_table(
    content: bytes | str, filename: str = "", *, sheet: str | None = None, tolerant: bool = False
) -> UserTable:
    """As `read_table`, for pasted text or an upload's bytes. The `filename` only heads error messages.

    If `tolerant`, an empty or bad cell gives NaN, so that a batch can refuse that row alone.

    >>> parse_table("T\\tB\\nK\\tcm³/mol\\n300\\t−42")["B"]
    array([-4.2e-05])
    """
    notes: list[str] = []
    try:
        require_at_most(len(content), MOST_BYTES, "bytes")
        if isinstance(content, bytes) and content.startswith(ZIP_START):
            grid = workbook_grid(content, sheet, notes)
        elif sheet is not None:
            raise ValueError(f"The file is not a workbook, so it has no sheet “{sheet}”.")
        else:
            grid = text_grid(content if isinstance(content, str) else decode(content, notes), notes)
        return convert(grid, notes, tolerant)
    except ValueError as error:
        # A garbled unit is more often the encoding's fault than the heading's.
        hint = f" {READ_AS_WINDOWS}" if READ_AS_WINDOWS in notes and "known unit" in str(error) else ""
        error.args = (f"{filename}: " * bool(filename) + f"{error}{hint}",)
        raise
