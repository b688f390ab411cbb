"""The batch, on the page and on the command line."""

import csv
import io
import sys

import numpy as np
import pytest

import realfluids as rf
from realfluids.calculators.table import BATCH, batch_form
from realfluids.cli import table as command
from realfluids.cli.main import main
from realfluids.forms.download import answer_csv
from realfluids.forms.form import Form
from realfluids.forms.spec import Picker, Upload
from realfluids.forms.wording import worded
from realfluids.tables import stream
from realfluids.tables.read import parse_table, read_table

MESSY = """Run 7
#;t (°C);p (bar);Z;notes
#1;26,85;1,234;0,99;=1+1
#2;-190;5;;"a;@b ""c"" "
#3;n/a;5;1;'-x
#4;;5;1;007
#5;−73,15;2,5;1;+49 30
"""


def on_page(table, **values):
    form = Form(BATCH)
    form.values.update(table=table, **values)
    answer = form.answer()
    return answer.refusal or answer_csv(form, answer)


@pytest.fixture
def run(tmp_path, capsys):
    """Runs the command on a text, and gives the table that it wrote or else its complaint."""

    def run(text, fluid="nitrogen", *options):
        (tmp_path / "in.csv").write_text(text, encoding="utf-8")
        status = main(["table", fluid, str(tmp_path / "in.csv"), "-o", str(tmp_path / "out.csv"), *options])
        return capsys.readouterr().err if status else read_table(tmp_path / "out.csv")

    return run


@pytest.mark.parametrize("where", ["page", "command"])
def test_own_columns_stay_and_each_refused_row_has_its_reason(where, run, monkeypatch):
    monkeypatch.setattr(stream, "ROWS_AT_ONCE", 2)
    table = run(MESSY) if where == "command" else parse_table(on_page(Upload("in.csv", MESSY.encode())))
    head, *rows = list(csv.reader(io.StringIO(MESSY), delimiter=";"))[1:]
    assert table.headings[:5] == head
    assert [list(row) for row in zip(*table.cells[:5], strict=True)] == rows
    reasons = table.cells[table.headings.index("refused")]
    assert (reasons[0], reasons[4]) == ("", "")
    assert "is liquid" in reasons[1]
    assert "“n/a” is not a number" in reasons[2]
    assert "empty" in reasons[3]
    direct = rf.nitrogen.state(T=[300, 200], p=[1.234e5, 2.5e5])
    assert (table["p"][0], table["Z"][0]) == (1.234e5, 0.99)
    assert table["Z_calculated"][[0, 4]] == pytest.approx(direct.Z, rel=1e-10)
    assert table["h_mass_uncertainty"][[0, 4]] == pytest.approx(direct.uncertainty("h_mass"), rel=1e-10)
    assert np.isnan(table["rho_mass"][1:4]).all()
    for words in ("Model: NASA RP-1051.", "Zero of h, u and s", f"realfluids {rf.__version__}", "Run 7"):
        assert words in " ".join(table.remarks)


@pytest.mark.parametrize("separator", [",", ";", "\t"])
def test_no_cell_of_an_export_is_a_formula(separator):
    text = on_page('T (K),p (bar),=a,b;=c\n300,1,"@SUM(1)",-2\n300,1,"\t=x",x;=y\n')
    cells = [cell for row in csv.reader(io.StringIO(text), delimiter=separator) for cell in row]
    assert not [cell for cell in cells if cell.strip().startswith(("=", "@", "+"))]


def test_an_export_can_go_through_again(run, tmp_path):
    first = run(MESSY)
    second = run((tmp_path / "out.csv").read_text(encoding="utf-8"), "nitrogen", "--model", "tn648")
    assert second.cells[: len(first.cells)] == first.cells
    assert second["Z_calculated_2"][0] == pytest.approx(rf.nitrogen.state(T=300, p=1.234e5, model="tn648").Z, rel=1e-10)


@pytest.mark.parametrize(
    ("text", "arguments", "name", "expected"),
    [
        ("T (K)\n150", ["methane"], "p", 1.04e6),  # Goodwin's Table 1
        ("T (K),p (atm)\n298.15,1", ["methane", "--kind", "ideal-gas", "--basis", "molar"], "s_molar", 186.27),
        ("T (K),p (atm)\n473.16,15", ["lennard_jones", "--gas", "Methane"], "rho_mass", 6.206),  # TN 3272's example
        ("p (atm)\n1", ["helium-3", "--kind", "saturation", "--units", "us"], "T", 3.1905),
        ("p (atm),quality (%)\n1,50", ["helium3"], "T", 3.1905),
        ("T (K),v (m3/kg)\n200,0.5924", ["nitrogen", "--units", "lab"], "p", 1e5),  # Span et al.: 1.688 kg/m³
        ("T (K),p (MPa)\n100,0.79", ["nitrogen", "--metastable", "--columns", "Z, h"], "p", 0.79e6),
    ],
)
def test_each_fluid_answers(run, text, arguments, name, expected):
    table = run(text, *arguments)
    assert table.cells[table.headings.index("refused")] == [""]
    assert table[name] == pytest.approx([expected], rel=3e-3)


def test_each_row_of_a_mixture_has_its_own_molar_mass():
    table = parse_table(on_page("T (K),p (MPa),x_n2 (%)\n800,50,10\n800,50,60", fluid="nitrogen-water"))
    assert table["rho_mass"] == pytest.approx(rf.nitrogen_water.state(T=800, p=5e7, x_n2=[0.1, 0.6]).rho_mass)


def test_only_the_chosen_columns_are_added(run):
    table = run("T (K),p (bar)\n300,1", "nitrogen", "--columns", "h", "--basis", "molar", "--units", "us")
    assert table.headings[2:] == ["h_molar [Btu/lbmol]", "h_molar_uncertainty [Btu/lbmol]", "phase", "refused", "notes"]


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["nitrogen-water"], "x_n2"),
        (["lennard-jones"], "needs --gas"),
        (["lennard-jones", "--gas", "water"], "polar"),
        (["nitrogen", "--gas", "Ar"], "does not apply"),
        (["nitrogen", "--model", "1967"], "tn648"),
        (["nitrogen", "--kind", "solid"], "saturation"),
        (["nitrogen", "--columns", "rho_molar"], "with --basis mass"),
        (["nitrogen", "-o", "out.xlsx"], "out.csv"),
    ],
)
def test_a_wrong_request_is_explained_and_writes_nothing(run, tmp_path, arguments, words):
    assert words in run("T (K),p (bar)\n300,1", *arguments)
    assert [path.name for path in tmp_path.iterdir()] == ["in.csv"]


def test_the_input_is_never_overwritten(run, tmp_path):
    (tmp_path / "in.csv").touch()
    (tmp_path / "alias.csv").hardlink_to(tmp_path / "in.csv")
    for name in ("in.csv", "alias.csv"):
        assert "overwrite the input" in run(MESSY, "nitrogen", "-o", str(tmp_path / name))
    assert (tmp_path / "in.csv").read_text(encoding="utf-8") == MESSY


def test_an_interruption_leaves_the_old_output_and_no_other_file(run, tmp_path, monkeypatch):
    blocks = iter(["first block"])

    def interrupted(columns):
        for text in blocks:
            return text
        raise KeyboardInterrupt

    monkeypatch.setattr(stream, "ROWS_AT_ONCE", 2)
    monkeypatch.setattr(command, "rows_text", interrupted)
    (tmp_path / "out.csv").write_text("old")
    assert run(MESSY) == ""
    assert (tmp_path / "out.csv").read_text() == "old"
    assert sorted(path.name for path in tmp_path.iterdir()) == ["in.csv", "out.csv"]


def test_the_command_works_as_a_filter_without_the_book_extra(monkeypatch, capsys):
    for module in ("openpyxl", "jupyter_book", "matplotlib"):
        monkeypatch.setitem(sys.modules, module, None)
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(MESSY.encode("utf-16"))))
    assert main(["table", "nitrogen", "-"]) == 0
    printed = capsys.readouterr()
    assert len(parse_table(printed.out).lines) == 5
    assert printed.err.startswith("3 of 5 rows refused. The first, on line 4: Nitrogen is liquid")


def test_the_page_sends_a_long_table_to_the_command(monkeypatch):
    monkeypatch.setattr(batch_form, "MOST_ROWS", 4)
    assert "realfluids table" in on_page(MESSY)


RIVALS = "T_in (K),T_out (K),p (bar),B,Density (kg/m3)\n280,150,2,0.5,n/a\n"


def test_a_column_that_the_job_does_not_need_blocks_nothing(run):
    table = run("T (K),p (psig),B,Quality,rho (kg/m3)\n150,136,0.5,7,\n", "methane")
    assert table.cells[table.headings.index("refused")] == [""]
    assert table["p"] == pytest.approx([1.04e6], rel=3e-3)  # Goodwin's Table 1
    assert "gauge" in run("T (K),p (psig)\n150,136\n", "nitrogen")


def test_a_density_may_stand_in_for_a_doubtful_pressure_and_an_enthalpy_may_not(run):
    table = run("T (K),p (barg),rho (kg/m3)\n200,0,1.688\n")
    assert table["p"] == pytest.approx([1e5], rel=3e-3)  # Span et al.
    assert any(remark.startswith("Not used: Column 2") for remark in table.remarks)
    assert "has no unit" in run("T,p (bar),h (kJ/kg)\n200,1,207\n")


def test_the_flag_chooses_among_rivals_and_the_export_remembers(run):
    assert "Choose one with --use T=1" in run(RIVALS)
    table = run(RIVALS, "nitrogen", "--use", "T=T_out")
    assert (table["T"], table["Z"]) == ([150], pytest.approx([rf.nitrogen.state(T=150, p=2e5).Z]))


def test_a_chosen_column_is_used_before_the_usual_pair(run):
    table = run("T (K),p (bar),rho (kg/m3)\n200,9,1.688\n", "nitrogen", "--use", "rho=3")
    assert table["p_calculated"] == pytest.approx([1e5], rel=3e-3)


def test_the_page_offers_rivals_in_a_menu():
    form = Form(BATCH)
    assert not [item for item in form.active() if isinstance(item, Picker)]
    form.enter("table", RIVALS)
    assert "Choose one under “Column for temperature”" in form.answer().refusal
    (picker,) = [item for item in form.active() if isinstance(item, Picker)]
    assert list(picker.offer(form.values)) == ["T_in (K)", "T_out (K)"]
    form.enter(picker.name, "T_out (K)")
    assert parse_table(answer_csv(form, form.answer()))["T"] == [150]
    form.enter("table", batch_form.EXAMPLE)
    assert not form.answer().refusal


def test_the_page_words_a_reason_in_the_readers_units():
    form = Form(BATCH)
    form.enter("units", "us")
    assert "−310 °F" in worded(form.answer().notes[0], form.units)


@pytest.mark.parametrize("where", ["page", "command"])
def test_a_reference_fluid_answers_in_any_phase(where, run):
    text = "T (K),p (bar)\n77,1.01325\n288.15,200\n50,1\n"
    if where == "page":
        table = parse_table(on_page(text, fluid="reference", reference_fluid="nitrogen"))
    else:
        table = run(text, "reference", "--fluid", "N2")
    assert table["rho_mass"][:2] == pytest.approx([807.70, 223.19], abs=0.01)  # Span et al. (2000)
    assert "63.15" in table.cells[table.headings.index("refused")][2]
    assert "Model: Span et al. (2000)" in " ".join(table.remarks)


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["reference"], "needs --fluid"),
        (["reference", "--fluid", "watr"], "'water'"),
        (["methane", "--fluid", "CH4"], "“reference”"),
    ],
)
def test_a_reference_fluid_must_be_named(run, arguments, words):
    assert words in run("T (K),p (bar)\n300,1", *arguments)


def test_a_refused_row_leads_to_todays_equation_unless_the_zero_would_change():
    form = Form(BATCH)
    (action,) = form.answer().actions
    for name, value in action.inputs.items():
        form.set(name, value)
    assert form.answer().notes[0] == "All 4 rows were answered."
    form = Form(BATCH)
    form.set("table", "p (MPa),h (kJ/kg)\n0.5,70\n")
    assert ("refused" in form.answer().notes[0], form.answer().actions) == (True, [])


def test_saturated_states_read_as_one_phase_get_a_note(run):
    text = "Tsat (K),Psat (MPa)\n100,0.778\n"
    assert any("look like saturated states" in remark for remark in run(text).remarks)
    assert not any("look like" in remark for remark in run(text, "nitrogen", "--kind", "saturation").remarks)
