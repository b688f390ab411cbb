"""Fuzzes the table reader with atheris, which is no dependency of the project: pip install atheris.

python -m tools.fuzz.tables CORPUS_FOLDER -max_total_time=180 -max_len=400

Any bytes must give a table or a RefusalError. A table must be whole, and come back the same from its export,
and be the same when it is streamed a row at a time.
"""

import io
import sys
import warnings
import zipfile
from functools import cache
from importlib import import_module
from pathlib import Path

SEEDS = (
    "Run 7\nt (°C);p/atm;note\n26,85;1.234,5;=a\n# b\n−5;2;'c\n",
    '#,T,"B, cm³ mol⁻¹",x_n2\n,K,,%\n#1,300,"1,500.5",5%\n',
    "# T/K  s (kJ/(kg K))\n# decimal: point\n3D2  1.5×10³\n",
    "# decimal: comma\nρ [lb/ft3]\tp (10^5 Pa abs)\tZ\n1,234\t1 000\t,5\n",
    '# realfluids table, format 1\n"# copied columns: 1"\nT (K),h_mass [kJ/kg],refused\nx,,no\n3,4,\n',
    "[Data]\nx,y,z,T_in (K),Tank Pressure\n,,,,bar\n0,0,1,200,3\nx,y,z,T_in (K),Tank Pressure\n0,0,1,2,3\n",
    ",Liquid,Gauge\nTsat/K,B2 (cm3/mol),p (Pa),u(B)\n1(2),-4 ± 1,2 +/- 3%,1\n% p in psia\n",
    'VARIABLES = "T [K]", "p [Pa]"\nZONE I=2\n1 2\nZONE I=1\n3 4\n',
    '\1<row r="1"><c t="str"><v>T (K)</v></c></row><row><c r="A2" s="0" t="n"><f>1</f><v>3</v></c></row>',
)


@cache
def _blank_workbook() -> dict[str, bytes]:
    import_module("openpyxl").Workbook().save(content := io.BytesIO())
    with zipfile.ZipFile(content) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def as_workbook(rows: bytes) -> bytes:
    """Random bytes would never pass a zip file's checksums, so they become the rows of a sound workbook."""
    with zipfile.ZipFile(content := io.BytesIO(), "w") as archive:
        for name, part in _blank_workbook().items():
            archive.writestr(name, part.replace(b"<sheetData>", b"<sheetData>" + rows))
    return content.getvalue()


def check(data: bytes) -> None:
    from realfluids.core.errors import RefusalError
    from realfluids.tables import stream
    from realfluids.tables.export import head_text, rows_text
    from realfluids.tables.read import parse_table
    from realfluids.tables.table import copying_remarks

    content = as_workbook(data[1:]) if data.startswith(b"\1") else data
    try:
        table = parse_table(content)
    except RefusalError:
        return
    assert {len(column) for column in (*table.values(), *table.cells)} == {len(table.lines)}
    assert len(table.headings) == len(table.cells)
    stream.ROWS_AT_ONCE = 1
    blocks = list(stream.StreamedTable(io.BytesIO(content), None, {}, int).blocks())
    assert all(str([block[name][0] for block in blocks]) == str(list(table[name])) for name in table)
    if b"realfluids table" in data.replace(b"\0", b""):
        return
    assert table
    assert all(abs(values).max() < float("inf") for values in table.values())
    headings, columns = [*table.headings, "refused"], [*table.cells, [""] * len(table.lines)]
    again = parse_table((head_text(copying_remarks(table), headings) + rows_text(columns)).encode())
    assert (again.headings, again.cells) == (headings, columns)
    assert {name: list(again[name]) for name in table} == {name: list(table[name]) for name in table}
    # In an export an empty cell is NaN, so a column that had one is no longer left as text.
    assert all(any(value != value for value in again[name]) for name in again if name not in table)


def main() -> None:
    atheris = import_module("atheris")
    with atheris.instrument_imports(include=["realfluids"]):
        import_module("realfluids.tables.stream")
    warnings.simplefilter("error", RuntimeWarning)
    corpus = Path(sys.argv[1])
    corpus.mkdir(parents=True, exist_ok=True)
    for number, seed in enumerate(SEEDS):
        (corpus / f"seed-{number}").write_bytes(seed.encode())
    atheris.Setup(sys.argv, check)
    atheris.Fuzz()


if __name__ == "__main__":
    if len(sys.argv) < 2:
        sys.exit(__doc__)
    main()
