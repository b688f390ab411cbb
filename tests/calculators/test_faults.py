"""A fault of ours is never passed off as advice to the reader."""

import html
import json
import math
import re
from dataclasses import replace

import pytest

from realfluids import __version__
from realfluids.core import units
from realfluids.core.errors import RefusalError
from realfluids.forms.answer import Action, Answer, Value
from realfluids.forms.form import Form
from realfluids.forms.spec import Calculator, Choice, Hidden, Number
from realfluids.views import browser, widget

HOSTILE = '"><img src=x>'


def compute(size, T, pinned):
    if T > 390:
        raise RefusalError("It has boiled dry.")
    return Answer(values=[Value("n", "Count", units.NUMBER, round(math.nan if T > 350 else T))])


def after_choice(name, before, now):
    return {"T": int("many")}


INPUTS = [Choice("size", "Size", {"small": "S", "large": "L"}), Number("T", "T", units.TEMPERATURE, 300, 250, 400)]
KETTLE = Calculator(
    "kettle", "Kettle", [*INPUTS, Hidden("pinned", "Pinned", HOSTILE)], compute, after_choice=after_choice
)


def form_at(T, calculator=KETTLE):
    form = Form(calculator)
    form.set("T", T)
    return form


@pytest.fixture
def page(monkeypatch):
    """Sends edits as the page does, and gives the view."""
    monkeypatch.setattr(browser, "find", lambda name: KETTLE)
    monkeypatch.setattr(browser, "_sessions", {})
    browser.update("kettle", '[["link", "", ""]]')
    return lambda *edit: json.loads(browser.update("kettle", json.dumps([edit])))


def test_a_form_catches_only_refusals():
    assert form_at(395).answer().refusal == "It has boiled dry."
    with pytest.raises(ValueError, match="NaN"):
        form_at(360).answer()
    with pytest.raises(ValueError, match="NaN"):
        form_at(395, replace(KETTLE, ways_out=lambda error, inputs: [Action("Cool it", {"T": 360})])).answer()
    with pytest.raises(ValueError, match="many"):
        form_at(300).point(lambda x, y: {"T": int("many")}, 0, 0)


def test_the_page_owns_up_and_offers_a_link_that_repeats_the_fault(page):
    with pytest.warns(RuntimeWarning, match="cannot convert float NaN"):
        view = page("enter", "T", "360")
    assert view["refused"]
    assert f"The fault is ours, in realfluids {__version__}" in view["values"]
    assert not re.search("NaN|data-si|<img", view["values"])
    link = html.unescape(re.search('<a href="(.*?)"', view["values"])[1])
    assert 'data-si="320.0"' in page("enter", "T", "320")["values"]
    with pytest.warns(RuntimeWarning, match="NaN"):
        assert page("link", "", link)["values"] == view["values"]


def test_a_fault_in_following_an_edit_is_ours_too(page):
    with pytest.warns(RuntimeWarning, match="many"):
        assert "The fault is ours" in page("enter", "size", "large")["values"]


def test_a_fault_behind_a_page_fails_a_test_that_does_not_expect_it(page):
    with pytest.raises(RuntimeWarning):
        page("enter", "T", "360")


def test_a_widget_owns_up_and_takes_its_old_numbers_down():
    view = widget.CalculatorWidget(Form(KETTLE))
    with pytest.warns(RuntimeWarning, match="NaN"):
        view.entries["T"].value = "360"
    assert "The fault is ours" in view.answer.value
    assert "kettle.T=360" in view.answer.value
    assert not re.search("NaN|data-si|<img", view.answer.value)
    view.entries["T"].value = "320"
    assert 'data-si="320.0"' in view.answer.value
