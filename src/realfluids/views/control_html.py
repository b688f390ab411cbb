"""A form's controls as HTML, for the page as it is built and for the parts that change while it is live."""

from collections.abc import Mapping
from html import escape
from typing import Any

from realfluids.forms.answer import Answer
from realfluids.forms.form import Form
from realfluids.forms.spec import Input
from realfluids.views.controls import UnitMenu, control_state, unit_menu, unit_menus


def live_state(form: Form, item: Input) -> dict[str, Any]:
    """A control's state, with its menus as HTML."""
    state = control_state(form, item)
    if "options" in state:
        state["options"] = _options(state["options"], state["value"])
    if number := form.numbers.get(item.name):
        menu = unit_menu(form, number.dimension)
        state["unitMenu"] = _unit_select(menu, f"{item.label}, unit") if menu else escape(state["unit"])
    return state


def unit_menus_html(form: Form, answer: Answer) -> str:
    menus = unit_menus(form, answer)
    rows = "".join(f"<label>{escape(menu.label)} {_unit_select(menu, menu.label + ' unit')}</label>" for menu in menus)
    return rows or "Nothing here has a choice of unit."


def _unit_select(menu: UnitMenu, label: str) -> str:
    return (
        f'<select data-unit="{menu.entry}" aria-label="{escape(label)}">{_options(menu.options, menu.value)}</select>'
    )


def _options(options: Mapping[str, str], chosen: str) -> str:
    return "".join(
        f'<option value="{escape(value)}"{" selected" * (value == chosen)}>{escape(words)}</option>'
        for value, words in options.items()
    )


def control_html(form: Form, item: Input) -> str:
    key, state = f"{form.calculator.name}-{item.name}", live_state(form, item)
    label, named = f'<label for="{key}-input">{escape(item.label)}</label>', f'id="{key}-input" name="{item.name}"'
    body = _BODIES[item.control](item, state, key, label, named)
    hidden = " hidden" * state["hidden"]
    return f'<div class="rf-control rf-{item.control}" data-control="{item.name}"{hidden}>{body}</div>'


# Each of these writes one kind of control. `label` is its label as an element, and `named` has the attributes of the
# element that holds its value.


def _number(item: Any, state: Mapping[str, Any], key: str, label: str, named: str) -> str:
    return (
        f'{label}<input type="range" aria-label="{escape(item.label)}, slider" data-slider="{item.name}" '
        f'min="{state["min"]!r}" max="{state["max"]!r}" step="any" value="{state["position"]!r}" '
        f'data-step="{state["step"]!r}">'
        f'<input type="text" {named} value="{escape(state["value"])}" spellcheck="false" autocapitalize="off" '
        f'aria-describedby="{key}-unit"><span class="rf-unit" id="{key}-unit">{state["unitMenu"]}</span>'
    )


def _choice(item: Any, state: Mapping[str, Any], key: str, label: str, named: str) -> str:
    # A state has options only where they can change, so that the page is not sent 137 fluids with every answer.
    options = state.get("options") or _options(item.options, state["value"])
    return f"{label}<select {named}>{options}</select>"


def _choices(item: Any, state: Mapping[str, Any], key: str, label: str, named: str) -> str:
    boxes = "".join(
        f'<label><input type="checkbox" name="{item.name}" value="{escape(value)}"'
        f"{' checked' * (value in state['value'])}> {escape(words)}</label>"
        for value, words in item.options.items()
    )
    return f"<fieldset><legend>{escape(item.label)}</legend>{boxes}</fieldset>"


def _switch(item: Any, state: Mapping[str, Any], key: str, label: str, named: str) -> str:
    return f'<input type="checkbox" {named}{" checked" * state["value"]}>{label}'


def _pasted(item: Any, state: Mapping[str, Any], key: str, label: str, named: str) -> str:
    return (
        f'{label}<textarea {named} rows="7" wrap="off" spellcheck="false">\n{escape(state["value"])}'
        '</textarea><label>Or open a text file or a workbook, which stays on your computer: <input type="file"></label>'
    )


_BODIES = {"number": _number, "choice": _choice, "choices": _choices, "switch": _switch, "pasted": _pasted}
