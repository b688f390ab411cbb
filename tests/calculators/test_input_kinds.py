"""A new kind of input is one new class, which the form, its links, its download and both views then handle."""

import json
import re
from dataclasses import dataclass
from pathlib import Path
from urllib.parse import urlencode

import realfluids
from realfluids.core import units
from realfluids.core.errors import RefusalError
from realfluids.forms.answer import Answer, Value
from realfluids.forms.download import answer_csv
from realfluids.forms.form import Form
from realfluids.forms.link import apply_link, to_link
from realfluids.forms.spec import Calculator, Input
from realfluids.views import browser, widget
from realfluids.views.form_html import form_html


@dataclass(frozen=True)
class Shares(Input):
    """Percentages by name, typed as "C1 90, C2 10". Its value is a dictionary, which no other kind has."""

    control = "pasted"
    default: dict

    def read(self, text, values, units):
        if not re.fullmatch(r"\w+ \d+(, \w+ \d+)*", text):
            raise RefusalError("each part needs a name and a number")
        return {name: int(share) for name, share in map(str.split, text.split(","))}

    @staticmethod
    def written(value):
        return ", ".join(f"{name} {share}" for name, share in value.items())

    def shown(self, values, units):
        return {"value": self.written(values[self.name])}

    def recorded(self, value):
        return Value(self.name, self.label, None, self.written(value))


BLEND = Calculator(
    "blend",
    "Blend",
    [Shares("gas", "Analysis", {"C1": 90, "C2": 10})],
    lambda gas: Answer(values=[Value("total", "Total", units.NUMBER, sum(gas.values()))]),
)


def test_a_form_its_link_and_its_download_take_the_new_kind():
    form, opened = Form(BLEND), Form(BLEND)
    form.enter("gas", "C1")
    assert form.answer().refusal == "Analysis: each part needs a name and a number."
    form.enter("gas", "C1 80, N2 5")
    apply_link(opened, urlencode(to_link(form)))
    assert opened.values["gas"] == {"C1": 80, "N2": 5}
    assert answer_csv(opened, opened.answer()).endswith('gas,total\r\n"C1 80, N2 5",85\r\n')


def test_both_views_draw_the_new_kind_and_follow_it(monkeypatch):
    assert re.search(r'<textarea [^>]*name="gas".*\nC1 90, C2 10<', form_html(Form(BLEND)))
    monkeypatch.setattr(browser, "find", lambda name: BLEND)
    view = json.loads(browser.update("blend", '[["link", "", ""], ["enter", "gas", "C1 70"]]'))
    assert view["controls"]["gas"]["value"] == "C1 70"
    assert 'data-si="70.0"' in view["values"]
    notebook = widget.CalculatorWidget(Form(BLEND))
    notebook.entries["gas"].value = "C1 60"
    assert 'data-si="60.0"' in notebook.answer.value


def test_nothing_but_the_kinds_own_module_asks_of_what_kind_an_input_is():
    asking = re.compile(r"isinstance\([^()]*\b(Number|Choice|Choices|Switch|TableInput|Picker|Hidden)\b")
    sources = Path(realfluids.__file__).parent.rglob("*.py")
    assert [path.name for path in sources if asking.search(path.read_text(encoding="utf-8"))] == ["spec.py"]
