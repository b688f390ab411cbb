"""The table maker, against direct calls of the library and the reports' own figures."""

import subprocess
import sys

import numpy as np
import pytest

import realfluids as rf
from realfluids.calculators.table import MAKER
from realfluids.calculators.table.choices import input_name, kind_input_name
from realfluids.calculators.table.maker import steps
from realfluids.forms.download import answer_csv
from realfluids.forms.form import Form
from realfluids.tables.read import parse_table
from realfluids.tabulate.query import FLUIDS
from realfluids.views.controls import control_state

LINES = [(fluid, source, line) for fluid in FLUIDS.values() for source in fluid.tables for line in source.lines]


def made(**values):
    form = Form(MAKER)
    assert set(values) <= set(form.inputs)
    for name, value in values.items():
        form.set(name, value)
    answer = form.answer()
    return answer, None if answer.refusal else parse_table(answer_csv(form, answer))


def text_column(table, heading):
    return table.cells[table.headings.index(heading)]


@pytest.mark.parametrize(("fluid", "source", "line"), LINES, ids=[f"{fluid.name}-{line}" for fluid, _, line in LINES])
def test_every_line_reads_back_in_si_whatever_the_units(fluid, source, line):
    choice = {input_name(fluid, "line"): line, kind_input_name(fluid, source, "columns"): tuple(source.columns)}
    answer, table = made(fluid=fluid.name, units="us", basis="molar", **choice)
    assert len(table.lines) >= 7
    assert len(answer.charts) >= 1
    assert set(source.default_columns) <= set(source.columns)
    for column in answer.tables[0].columns:
        if column.dimension and not np.isnan(column.values).all():
            np.testing.assert_allclose(table[column.name], column.values, rtol=1e-9, atol=1e-300)
    assert any(remark.startswith("Model: ") for remark in table.remarks)
    if any(name.startswith(("h_molar", "h_departure")) for name in source.columns):
        assert any(remark.startswith("Zero of") for remark in table.remarks)


def test_a_nitrogen_isotherm_is_refused_beyond_the_vapor_pressure():
    answer, table = made(nitrogen_model="tn648")
    assert table["p"] == pytest.approx(np.arange(2, 21) * 5e4)
    gas = table["p"] < 0.778e6
    direct = rf.nitrogen.state(T=100, p=table["p"][gas], model="tn648")
    assert table["rho_mass"][gas] == pytest.approx(direct.rho_mass, rel=1e-10)
    assert table["h_mass_uncertainty"][gas] == pytest.approx(direct.uncertainty("h_mass"), rel=1e-10)
    assert np.isnan(table["Z"][~gas]).all()
    assert ["is liquid" in reason for reason in text_column(table, "refused")] == list(~gas)
    assert [value.value for value in answer.values] == pytest.approx([rf.nitrogen.vapor_pressure(T=100)], rel=1e-5)
    assert "Boundary" in [layer.label for layer in answer.charts[0].layers]


def test_metastable_rows_are_labeled():
    answer, table = made(metastable=True)
    assert text_column(table, "phase")[13:15] == ["gas", "metastable vapor"]
    assert answer.values[0].label == "From gas to metastable vapor"


def test_a_falling_line_shows_both_ends_of_the_range():
    answer, _ = made(nitrogen_line="isobar", nitrogen_p=1e3, nitrogen_T=377.0, nitrogen_T_last=40.0)
    assert [(value.label, value.value) for value in answer.values] == [
        ("From refused to gas", 350),
        ("From gas to refused", 60),
    ]


def test_helium_boils_at_its_normal_boiling_point_and_changes_equation_at_20_K():
    answer, _ = made(fluid="helium3", helium3_line="isobar", helium3_p=101000.0, helium3_T_last=25.0)
    boiling, seam = answer.values[0], answer.values[-1]
    assert ("liquid" in boiling.label, boiling.value) == (True, pytest.approx(3.1905, abs=0.005))
    assert ("corresponding-states" in seam.label, seam.value) == (True, 20)


def test_the_mixture_is_converted_with_its_own_molar_mass():
    _, table = made(fluid="nitrogen-water", nitrogen_water_x_n2=0.5)
    assert table["rho_mass"] == pytest.approx(rf.nitrogen_water.state(T=700, p=table["p"], x_n2=0.5).rho_mass)


def test_saturated_nitrogen_lies_on_the_vapor_pressure_curve_and_shares_its_uncertainty():
    _, by_T = made(nitrogen_line="saturation")
    assert by_T["p"] == pytest.approx(rf.nitrogen.vapor_pressure(T=by_T["T"]))
    assert by_T["p_uncertainty"] == pytest.approx(0.006 * by_T["p"])
    _, by_p = made(nitrogen_line="saturation-p", units="lab")
    assert rf.nitrogen.vapor_pressure(T=by_p["T"]) == pytest.approx(by_p["p"])
    assert rf.nitrogen.vapor_pressure(T=by_p["T"] + by_p["T_uncertainty"]) == pytest.approx(1.006 * by_p["p"], rel=1e-4)


def test_an_empty_cell_in_an_answered_row_is_explained():
    _, table = made(fluid="methane", methane_columns=("diameter_molar",))
    explained = ["112 K to 188 K" in note for note in text_column(table, "notes")]
    assert explained == list(np.isnan(table["diameter_mass"])) == [not 112 <= T <= 188 for T in table["T"]]


def test_steps_reach_the_last_value_and_never_pass_it():
    assert list(steps(0.1, 0.3, 0.1)) == [0.1, 0.2, 0.3]
    assert list(steps(10, 3, 3)) == [10, 7, 4]
    assert list(steps(5, 5, 1)) == [5]
    assert len(steps(1, 10_000, 1)) == 10_000


@pytest.mark.parametrize(("step", "words"), [(0.0, "above zero"), (9.0, "100,001 rows"), (1e-320, "too many")])
def test_a_bad_step_is_refused(step, words):
    assert words in made(nitrogen_p_step=step)[0].refusal


def test_a_line_wholly_out_of_range_gives_the_reason():
    assert "350 K" in made(nitrogen_T=400.0)[0].refusal


@pytest.mark.parametrize("system", ["lab", "us"])
@pytest.mark.parametrize(("fluid", "source", "line"), LINES, ids=[f"{fluid.name}-{line}" for fluid, _, line in LINES])
def test_the_steps_are_round_in_the_chosen_unit(fluid, source, line, system):
    form = Form(MAKER)
    for name, value in {"fluid": fluid.name, input_name(fluid, "line"): line, "units": system}.items():
        form.set(name, value)
    form.values.update(MAKER.suggested(form.values, form.units))
    varied = kind_input_name(fluid, source, source.lines[line].varied)
    first, last, step = (
        float(control_state(form, form.inputs[varied + end])["value"]) for end in ("", "_last", "_step")
    )
    assert f"{step:e}"[:8] in ("1.000000", "2.000000", "5.000000")
    assert (first / step, last / step) == pytest.approx((round(first / step), round(last / step)), abs=1e-6)
    assert last - first >= 5 * step


def test_a_typed_step_survives_a_change_of_units():
    answer, _ = made(nitrogen_p_step=3e4, units="us")
    assert np.diff(answer.tables[0].columns[0].values) == pytest.approx(3e4)


@pytest.mark.parametrize("name", ["water", "heavy water", "benzene"])
def test_a_fluid_that_freezes_near_room_temperature_opens_on_a_hot_isotherm_below_its_critical_point(name):
    _, table = made(fluid="reference", reference_line="isotherm", reference_fluid=name)
    assert 0.7 < table["T"][0] / rf.reference.fluid(name).T_critical < 0.9


@pytest.mark.parametrize("line", [line for fluid, _, line in LINES if fluid.name == "reference"])
def test_every_reference_fluid_opens_on_a_line_within_its_range(line):
    form = Form(MAKER)
    form.set("fluid", "reference")
    form.set("reference_line", line)
    (kind,) = [kind for kind in FLUIDS["reference"].tables if line in kind.lines]
    for name in rf.reference.fluids():
        form.set("reference_fluid", name)
        limits = rf.reference.fluid(name).limits["saturation" if kind.name == "saturation" else "state"]
        numbers = MAKER.suggested(form.values, form.units)
        for quantity in set(limits) & {*kind.lines[line].stepped, *kind.lines[line].fixed}:
            key = kind_input_name(FLUIDS["reference"], kind, quantity)
            first, last = numbers[key], numbers.get(f"{key}_last", numbers[key])
            assert limits[quantity].low <= first <= last <= limits[quantity].high, name


def test_the_saturation_table_of_water_is_table_8_of_iapws_95():
    numbers = {
        "reference_saturation_T": 275.0,
        "reference_saturation_T_last": 625.0,
        "reference_saturation_T_step": 175.0,
    }
    answer, table = made(fluid="reference", reference_line="saturation", **numbers)
    assert [column.short for column in answer.tables[0].columns] == [
        *("T", "p", "v liquid", "v vapor", "h liquid", "h vapor", "Latent heat", "s liquid", "s vapor")
    ]
    printed = {
        "p": [698.451167, 932203.564, 16908269.3],
        "liquid.v_mass": 1 / np.array([999.887406, 890.341250, 567.090385]),
        "vapor.v_mass": 1 / np.array([0.00550664919, 4.81200360, 118.290280]),
        "liquid.h_mass": [7759.72202, 749161.585, 1686269.76],
        "vapor.h_mass": [2504289.95, 2774410.78, 2550716.25],
        "liquid.s_mass": [28.3094670, 2108.65845, 3801.94683],
        "vapor.s_mass": [9106.60121, 6609.21221, 5185.06121],
    }
    for name, values in printed.items():
        assert table[name] == pytest.approx(values, rel=1e-6), name


def test_a_superheat_table_starts_each_isobar_at_its_saturated_vapor():
    numbers = {
        "p": 932203.564,
        "p_last": 26e6,
        "p_step": 25e6 - 932203.564,
        "T": 400.0,
        "T_last": 900.0,
        "T_step": 250.0,
    }
    _, table = made(
        fluid="reference", reference_line="superheat", **{f"reference_superheat_{k}": v for k, v in numbers.items()}
    )
    assert table["T"] == pytest.approx([450, 650, 900, 400, 650, 900])
    assert table["h_mass"][0] == pytest.approx(2774410.78, rel=1e-6)  # IAPWS-95, Table 8
    assert text_column(table, "phase")[:4] == ["saturated vapor", "gas", "gas", "liquid"]
    assert table["v_mass"][1:] == pytest.approx(
        rf.reference.fluid("water").state(T=table["T"][1:], p=table["p"][1:]).v_mass
    )


def test_the_tables_open_on_a_report_without_coolprop():
    script = (
        "import sys; from realfluids.calculators.table import CALCULATORS; from realfluids.forms.form import Form;"
        "assert all(Form(calculator).answer().tables for calculator in CALCULATORS);"
        "assert not {'CoolProp', 'python_calamine'} & set(sys.modules)"
    )
    subprocess.run([sys.executable, "-c", script], check=True)


def test_refused_rows_lead_to_the_same_line_on_todays_equation():
    (action,) = made(nitrogen_T=77.0, nitrogen_p=1325.0, nitrogen_p_last=101325.0, nitrogen_p_step=5e4)[0].actions
    assert made(**action.inputs)[1]["rho_mass"][-1] == pytest.approx(807.70, abs=0.01)  # Span et al. (2000)
