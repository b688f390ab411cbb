"""Units that a reader chooses or types. Expected factors are those of NIST SP 811, appendix B."""

from urllib.parse import urlencode

import pytest

from realfluids.calculators.registry import find
from realfluids.core import units
from realfluids.forms import link
from realfluids.forms.display_units import DisplayUnits
from realfluids.forms.download import answer_csv
from realfluids.forms.form import Form
from realfluids.forms.typed_quantities import parse_in_unit, parse_quantity
from realfluids.forms.unit_choices import UNIT_CHOICES
from realfluids.forms.wording import Quantity, amount
from realfluids.views import widget
from realfluids.views.controls import control_state

US = DisplayUnits("us", "mass", 0.028)


def nitrogen(**entries):
    form = Form(find("nitrogen-state"))
    for name, text in entries.items():
        form.enter(name, text)
    return form


@pytest.mark.parametrize(
    ("text", "dimension", "si"),
    [
        ("5 bar", units.PRESSURE, 5e5),
        ("5bar", units.PRESSURE, 5e5),
        ("1,5 kPa", units.PRESSURE, 1500),
        ("760 mmHg", units.PRESSURE, 101325),
        ("2 000", units.PRESSURE, 2000 * 6894.757),
        ("1.5×10⁵ Pa", units.PRESSURE, 1.5e5),
        ("1e5Pa", units.PRESSURE, 1e5),
        ("−196 °C", units.TEMPERATURE, 77.15),
        ("-40 deg F", units.TEMPERATURE, 233.15),
        ("540 R", units.TEMPERATURE, 300),
        ("5 °C", units.TEMPERATURE_DIFFERENCE, 5),
        ("9 °F", units.TEMPERATURE_DIFFERENCE, 5),
        ("12.7 %", units.NUMBER, 0.127),
        ("12.7 %", units.PERCENT, 0.127),
        ("12.7", units.PERCENT, 0.127),
        ("28 kg/m3", units.MOLAR_DENSITY, 1000),
        ("2 mol/L", units.MOLAR_DENSITY, 2000),
        ("100 kJ/kg", units.MOLAR_ENERGY, 2800),
        ("2 kW", units.POWER, 2000),
        ("1 gal", units.VOLUME, 3.785412e-3),
        ("36 km/h", units.SPEED, 10),
    ],
)
def test_a_box_takes_a_number_with_its_unit(text, dimension, si):
    assert parse_quantity(text, dimension, US) == pytest.approx(si, rel=1e-6)


@pytest.mark.parametrize(
    ("text", "dimension", "reason"),
    [
        ("5 K", units.PRESSURE, "in psia"),
        ("5 barg", units.PRESSURE, "absolute"),
        ("5 psig", units.PRESSURE, "absolute"),
        ("5 mPa", units.PRESSURE, "milli and mega"),
        ("5 bar 3", units.PRESSURE, "not a number"),
        ("2 mW/h", units.POWER, "not a number"),
        ("3 m/min", units.SPEED, "not a number"),
        ("20 °C", units.KELVIN, "not a number"),
        ("1/2", units.NUMBER, "not a number"),
        ("10^5", units.PRESSURE, "not a number"),
        ("3-", units.NUMBER, "not a number"),
        ("2,000 bar", units.PRESSURE, "2000 or 2"),
    ],
)
def test_a_unit_that_would_take_a_guess_is_refused(text, dimension, reason):
    with pytest.raises(ValueError, match=reason):
        parse_quantity(text, dimension, US)


def test_an_answer_box_converts_to_the_unit_asked_for():
    assert parse_in_unit("5 bar", "MPa") == pytest.approx(0.5)
    assert parse_in_unit("77.15 K", "°C") == pytest.approx(-196)
    assert parse_in_unit("9 °F", "K", difference=True) == pytest.approx(5)
    assert parse_in_unit("0.8 g/cm³", "kg/m³") == pytest.approx(800)
    assert parse_in_unit("3 days", "days") == 3
    with pytest.raises(ValueError, match="in days"):
        parse_in_unit("3 h", "days")


def test_a_comma_before_three_digits_is_asked_about():
    form = nitrogen(units="us", p="2,000")
    answer = form.answer()
    assert "2000 or 2" in answer.refusal
    offered = {action.label: action.inputs["p"] for action in answer.actions}
    assert offered == pytest.approx({"I mean 2000 psia": 13789515, "I mean 2 psia": 13789.515})
    assert not nitrogen(p="0,500").answer().refusal


def test_a_typed_unit_stays_until_the_reader_leaves_the_box():
    form = nitrogen(p="3 bar")
    assert control_state(form, form.inputs["p"])["value"] == "3 bar"
    form.settle("p")
    assert control_state(form, form.inputs["p"])["value"] == "0.3"


def test_a_chosen_unit_reaches_the_box_the_link_and_the_download():
    form = nitrogen(unit_pressure="bar", unit_temperature="degF")
    assert control_state(form, form.inputs["p"])["value"] == "5"
    csv = answer_csv(form, form.answer())
    assert "p [bar]" in csv
    assert "joule_thomson [°R/bar]" in csv
    opened = Form(form.calculator)
    link.apply_units(opened, "units=us&unit_speed=km_per_h")
    link.apply_link(opened, urlencode(link.to_link(form)[::-1]))
    assert opened.units == form.units
    form.enter("units", "si")
    assert control_state(form, form.inputs["p"])["value"] == "0.5"


def test_a_remembered_unit_that_is_unknown_is_passed_over_but_one_in_a_link_is_refused():
    form = nitrogen()
    link.apply_units(form, "units=cgs&unit_pressure=barn&T=5&unit_temperature=degC")
    assert not form.answer().refusal
    assert control_state(form, form.inputs["T"])["value"] == "-153.15"
    link.apply_link(form, "nitrogen-state.unit_pressure=barn")
    assert "barn" in form.answer().refusal


def test_the_names_of_units_need_no_escaping_in_a_link():
    names = [name for choice in UNIT_CHOICES.values() for name in choice.options]
    assert [name for name in names if urlencode({"": name}) != f"={name}"] == []


def test_a_quantity_in_a_sentence_does_not_run_into_its_unit():
    assert amount(Quantity(5e8, units.PER_LENGTH), DisplayUnits()) == "500 × 10⁶/m"
    assert amount(Quantity(2.5, units.TEMPERATURE), DisplayUnits("lab")) == "−270.65 °C"


def test_a_notebooks_calculators_share_their_units(monkeypatch):
    monkeypatch.setattr(widget, "pictures_html", lambda answer, units, part: "")
    first, second = (widget.CalculatorWidget(Form(find(name))) for name in ("nitrogen-state", "nitrogen-tunnel"))
    first.unit_menus["p"].label = "bar"
    assert second.entries["p0"].value == "4"
    assert widget.CalculatorWidget(Form(find("nitrogen-resonator"))).entries["p"].value == "5"
