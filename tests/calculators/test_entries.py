"""What readers type, and what links carry."""

import json
from urllib.parse import urlencode

import pytest

from realfluids.calculators.registry import find
from realfluids.forms.form import Form
from realfluids.forms.typed_numbers import parse_number
from realfluids.views import browser
from realfluids.views.controls import control_state

HOSTILE = "<img src=x onerror=alert(1)>"


def opened(**parameters):
    query = urlencode({f"nitrogen-state.{name}": text for name, text in parameters.items()})
    return json.loads(browser.update("nitrogen-state", json.dumps([["link", "", query]])))


@pytest.mark.parametrize(
    ("text", "number"),
    [("0,5", 0.5), (" 1 000 ", 1000), ("1\u202f000,5", 1000.5), ("−73.15", -73.15), ("1,5e−3", 0.0015), (".5", 0.5)],
)
def test_typed_numbers(text, number):
    assert parse_number(text) == number


@pytest.mark.parametrize("text", ["", "nan", "inf", "1e999", "1_000", "0x10", "1.2.3", "5 K", "1²", "9" * 200])
def test_what_is_no_number_is_refused(text):
    with pytest.raises(ValueError, match=r"number|too large"):
        parse_number(text)


def test_a_change_of_units_converts_the_box():
    form = Form(find("nitrogen-state"))
    form.enter("T", "273,15")
    form.enter("units", "us")
    assert control_state(form, form.inputs["T"])["value"] == "32"


def test_a_change_of_pair_keeps_the_state():
    form = Form(find("nitrogen-state"))
    form.enter("T", "200")
    form.answer()
    form.enter("pair", "h-s")
    assert {value.name: value.value for value in form.answer().values}["T"] == pytest.approx(200)


@pytest.mark.parametrize("parameters", [{"T": HOSTILE}, {"model": HOSTILE}, {HOSTILE: "1"}, {"v": HOSTILE}])
def test_a_bad_link_is_refused_in_plain_text(parameters):
    view = opened(**parameters)
    assert view["refused"]
    assert "&lt;img" in view["values"]
    assert "<img" not in view["values"] + view["details"]
