"""What each control of a form shows at the moment, as plain data."""

from typing import Any, NamedTuple

from realfluids.core.units import Dimension
from realfluids.forms.answer import Answer
from realfluids.forms.form import BASIS, UNITS, Form
from realfluids.forms.spec import Input
from realfluids.forms.unit_choices import UNIT_CHOICES, option_name

# What the menu of presets shows while some units depart from the preset.
OWN_UNITS = "own"


class UnitMenu(NamedTuple):
    """The units of one quantity. `entry` is the name that `Form.enter` knows it by."""

    entry: str
    label: str
    options: dict[str, str]
    value: str


def in_order(form: Form) -> list[Input]:
    """The inputs in the panel of controls. Choices come first, since they decide which numbers are asked for."""
    shown = [item for item in form.inputs.values() if item.control and item not in (UNITS, BASIS)]
    return sorted(shown, key=lambda item: not item.steers)


def settings(form: Form) -> list[Input]:
    return [item for item in (UNITS, BASIS) if item.name in form.inputs]


def control_state(form: Form, item: Input) -> dict[str, Any]:
    state = {"hidden": not item.in_view(form.values), "invalid": item.name in form.problems}
    if item is UNITS:
        own = {OWN_UNITS: "Your own choice"} if form.chosen_units else {}
        return state | {"value": OWN_UNITS if own else form.values[item.name], "options": {**UNITS.options, **own}}
    typed = form.typed(item.name)
    return state | item.shown(form.values, form.units) | ({} if typed is None else {"value": typed})


def unit_menu(form: Form, dimension: Dimension) -> UnitMenu | None:
    units = form.units
    quantity = units.quantity(dimension)
    if not quantity:
        return None
    choice = UNIT_CHOICES[quantity]
    options = {name: unit.symbol for name, unit in choice.options.items()}
    return UnitMenu(f"unit_{quantity}", choice.label, options, option_name(units.unit(dimension)))


def unit_menus(form: Form, answer: Answer) -> list[UnitMenu]:
    """A menu of units for each quantity that the reader can see."""
    numbers = [number for number in form.numbers.values() if number.applies(form.values)]
    axes = [axis for chart in answer.charts for axis in (chart.x, chart.y)]
    columns = [column for table in answer.tables for column in table.columns]
    in_view = {part.dimension for parts in (numbers, answer.values, axes, columns) for part in parts}
    menus = {menu.entry: menu for dimension in in_view if dimension and (menu := unit_menu(form, dimension))}
    return [menus[f"unit_{quantity}"] for quantity in UNIT_CHOICES if f"unit_{quantity}" in menus]
