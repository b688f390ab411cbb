"""Workbooks. openpyxl writes them, so that the reader is tested against another library."""

import datetime
import io
import re
import sys
import zipfile
from pathlib import Path

import openpyxl
import pytest

from realfluids.tables import workbook as reader
from realfluids.tables.read import parse_table, read_table

HEAD = ["T (K)", "p (bar)"]
SHEET = "xl/worksheets/sheet1.xml"


def workbook(formats=None, hidden=(), **sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        sheet.sheet_state = "hidden" if name in hidden else "visible"
        for row in rows:
            sheet.append(row)
        for cell, number_format in (formats or {}).items():
            sheet[cell].number_format = number_format
    book.save(content := io.BytesIO())
    return content.getvalue()


def edited(content, name, old, new):
    with zipfile.ZipFile(io.BytesIO(content)) as source, zipfile.ZipFile(result := io.BytesIO(), "w") as target:
        assert old in source.read(name)
        for entry in source.namelist():
            target.writestr(entry, source.read(entry).replace(old, new) if entry == name else source.read(entry))
    return result.getvalue()


def test_titles_units_and_other_columns():
    day = datetime.datetime(2024, 2, 1)
    rows = [
        ["Run 7"],
        [],
        [None, "T", "p", "day"],
        [None, "K", "bar"],
        [None, 300, 1.234, day, "odd"],
        [None, "310", 2],
    ]
    table = parse_table(workbook(data=rows))
    assert (list(table["T"]), list(table["p"]), table.lines) == ([300, 310], [1.234e5, 2e5], [5, 6])
    assert table.cells[-2:] == [["2024-02-01", ""], ["odd", ""]]


def test_stored_numbers_keep_their_point_beside_text_with_a_comma():
    assert list(parse_table(workbook(data=[HEAD, [300, 1.234], [300, "2,5"]]))["p"]) == [1.234e5, 2.5e5]
    with pytest.raises(ValueError, match=r"Row 3.*ambiguous"):
        parse_table(workbook(data=[HEAD, [300, 1.5], [300, "1,234"]]))


@pytest.mark.parametrize(
    ("heading", "stored", "number_format"),
    [("x_n2 (%)", 0.07, "0%"), ("x_n2", 0.07, "0.0%"), ("x_n2 (%)", 7, '0"%"'), ("x_n2 (%)", 7, "General")],
)
def test_a_cell_shown_as_7_percent_is_that(heading, stored, number_format):
    table = parse_table(workbook({"A2": number_format}, data=[[heading], [stored]]))
    assert table["x_n2"] == pytest.approx([0.07])


@pytest.mark.parametrize(
    ("row", "message"),
    [
        ([300, datetime.datetime(2024, 5, 1)], "date"),
        ([300, True], "not a number"),
        ([300, "#DIV/0!"], "not a number"),
        (["#N/A", "#N/A"], "“#N/A” is not a number"),
        ([300], "empty"),
        (["=A2+10", "=B2"], "formula with no stored result"),
    ],
)
def test_a_cell_that_is_no_number_is_refused_by_row(row, message):
    with pytest.raises(ValueError, match=f"Row 3, column .*{message}"):
        parse_table(workbook(data=[HEAD, [300, 1], row]))


def test_a_formula_gives_its_stored_result_but_not_a_placeholder():
    content = workbook(data=[["t (°C)"], ["=10+10"]])
    assert parse_table(edited(content, SHEET, b"<v />", b"<v>20</v>"))["T"] == [293.15]
    zero = edited(content, SHEET, b"<v />", b"<v>0</v>")
    with pytest.raises(ValueError, match="formula"):
        parse_table(zero)
    assert parse_table(edited(zero, "xl/workbook.xml", b'fullCalcOnLoad="1"', b""))["T"] == [273.15]


def test_cells_without_addresses_keep_their_formats_and_errors():
    """The format lets a writer leave out the addresses of rows and cells that follow one another."""

    def unaddressed(content):
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            sheet = archive.read(SHEET)
        return edited(content, SHEET, sheet, re.sub(rb' r="[A-Z]*[0-9]+"', b"", sheet))

    percent = workbook({"B3": "0%"}, data=[["T (K)", "x_n2 (%)"], [700, 5], [710, 0.07]])
    table = parse_table(unaddressed(percent))
    assert (list(table["T"]), list(table["x_n2"])) == ([700, 710], pytest.approx([0.05, 0.07]))
    with pytest.raises(ValueError, match=r"Row 3, column “p.*#DIV/0!"):
        parse_table(unaddressed(workbook(data=[HEAD, [300, 1], [310, "#DIV/0!"]])))


def test_rows_beyond_the_declared_extent_are_read():
    content = edited(workbook(data=[HEAD, [300, 1], [310, 2]]), SHEET, b'ref="A1:B3"', b'ref="A1:A2"')
    assert list(parse_table(content)["p"]) == [1e5, 2e5]


def test_the_one_sheet_with_a_table_is_found_and_two_need_a_choice():
    table = parse_table(workbook(about=[["Pressure, as measured"]], data=[HEAD, [300, 1]]))
    assert table["T"] == [300]
    assert "not “about”" in table.notes[0]
    two = workbook(first=[HEAD, [300, 1]], second=[HEAD, [310, 1]])
    with pytest.raises(ValueError, match="“first”, “second”"):
        parse_table(two)
    assert parse_table(two, sheet="second")["T"] == [310]
    with pytest.raises(ValueError, match="no sheet “third”"):
        parse_table(two, sheet="third")


def test_a_workbook_that_unpacks_beyond_the_limit_is_refused_unopened(monkeypatch):
    content = workbook(data=[HEAD, *[[300, 1]] * 2000])
    monkeypatch.setattr(reader, "MOST_BYTES", 2 * len(content))
    monkeypatch.setattr(reader, "Package", None)
    with pytest.raises(ValueError, match="once unpacked"):
        parse_table(content)


def test_a_damaged_workbook_is_called_so():
    content = workbook(data=[HEAD, [300, 1]])
    for damaged in (content[:200], edited(content, SHEET, b"</sheetData>", b"<")):
        with pytest.raises(ValueError, match="not a sound xlsx"):
            parse_table(damaged)


def test_without_calamine_the_error_is_the_one_that_the_page_looks_for(monkeypatch):
    content = workbook(data=[HEAD, [300, 1]])
    monkeypatch.setitem(sys.modules, "python_calamine", None)
    with pytest.raises(ModuleNotFoundError) as caught:
        parse_table(content)
    assert caught.value.name == "python_calamine"


def rewritten(content, *changes):
    """The workbook with these changes to the names and the text of all its parts."""
    with zipfile.ZipFile(io.BytesIO(content)) as source, zipfile.ZipFile(result := io.BytesIO(), "w") as target:
        for name in source.namelist():
            text = source.read(name).decode()
            for old, new in changes:
                name, text = name.replace(old, new), text.replace(old, new)
            target.writestr(name, text)
    return result.getvalue()


STRICT = [
    ("schemas.openxmlformats.org/spreadsheetml/2006/main", "purl.oclc.org/ooxml/spreadsheetml/main"),
    (
        "schemas.openxmlformats.org/officeDocument/2006/relationships",
        "purl.oclc.org/ooxml/officeDocument/relationships",
    ),
]


@pytest.mark.parametrize("changes", [STRICT, [("workbook.xml", "workbook2.xml")], [("sheet1.xml", "run.xml")]])
def test_strict_open_xml_and_other_names_of_parts_are_read_with_their_formats(changes):
    table = parse_table(rewritten(workbook({"B2": "0%"}, data=[["T (K)", "x_n2 (%)"], [700, 0.07]]), *changes))
    assert (table["T"], table["x_n2"]) == ([700], pytest.approx([0.07]))


def test_a_hidden_sheet_is_read_only_when_chosen():
    content = workbook(hidden=["old"], new=[HEAD, [300, 1]], old=[HEAD, [200, 1]])
    assert parse_table(content)["T"] == [300]
    assert "not “old”" in parse_table(content).notes[0]
    assert parse_table(content, sheet="old")["T"] == [200]
    with pytest.raises(ValueError, match="Hidden sheets, such as “old”"):
        parse_table(workbook(hidden=["old"], about=[["Run 7"]], old=[HEAD, [200, 1]]))


def test_two_cells_far_apart_count_as_a_large_table():
    content = edited(workbook(data=[HEAD, [300, 1]]), SHEET, b'r="B2"', b'r="ZZ100000"')
    with pytest.raises(ValueError, match="40,000,000 cells"):
        parse_table(content)


def test_gauge_over_merged_cells_covers_them_all():
    rows = [[None, "Gauge"], ["T (K)", "Inlet pressure (bar)", "Outlet pressure (bar)"], [300, 2, 1]]
    with pytest.raises(ValueError, match="gauge"):
        parse_table(workbook(data=rows), use={"p": 3})


def open_document(*rows):
    def cell(value):
        if isinstance(value, str):
            return f'<table:table-cell office:value-type="string"><text:p>{value}</text:p></table:table-cell>'
        return f'<table:table-cell office:value-type="float" office:value="{value}"/>'

    body = "".join(f"<table:table-row>{''.join(map(cell, row))}</table:table-row>" for row in rows)
    spaces = " ".join(f'xmlns:{n}="urn:oasis:names:tc:opendocument:xmlns:{n}:1.0"' for n in ("office", "table", "text"))
    with zipfile.ZipFile(content := io.BytesIO(), "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("META-INF/manifest.xml", "<manifest/>")
        archive.writestr(
            "content.xml",
            f'<office:document-content {spaces}><office:body><office:spreadsheet><table:table table:name="run">'
            f"{body}</table:table></office:spreadsheet></office:body></office:document-content>",
        )
    return content.getvalue()


def test_an_ods_workbook_is_read_and_its_percentages_are_not_guessed():
    table = parse_table(open_document([*HEAD, "x_n2 (%)"], [700, 2.5, 0.07]))
    assert (table["T"], table["p"]) == ([700], [2.5e5])
    with pytest.raises(ValueError, match="shown as 5 %"):
        table["x_n2"]
    assert parse_table(open_document(["x_n2 (%)"], [0.5], [7]))["x_n2"] == pytest.approx([0.005, 0.07])


def test_an_xls_workbook_is_read():
    table = read_table(Path(__file__).parent / "data" / "excel-97.xls")
    assert (table["T"], table["p"]) == (pytest.approx([293.15, 77.35]), pytest.approx([8e5, 101300]))
    assert table.cells[0] == ["store", "dewar"]
