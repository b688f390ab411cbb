"""A calculator's inputs in a page's address. See docs/formats.md."""

from typing import Any
from urllib.parse import parse_qsl, urlencode

from realfluids.forms.answer import Action
from realfluids.forms.form import UNIT_ENTRIES, UNITS, Form
from realfluids.forms.spec import Input, Upload

FORMAT_VERSION = 1
# Static hosts refuse addresses beyond about 8 kB, and a character can take three bytes there.
LONGEST_TABLE = 2000

_VERSION = "v"
_LEFT_OUT = "omitted"


def fits_in_link(value: Any) -> bool:
    return not isinstance(value, Upload) and not (isinstance(value, str) and len(value) > LONGEST_TABLE)


def to_link(form: Form) -> list[tuple[str, str]]:
    """The parameters for every input in view, defaults included, so that a later default cannot change a link."""
    pairs = [(_VERSION, str(FORMAT_VERSION))]
    for item in form.active():
        value = form.values[item.name]
        pairs.append((item.name, item.written(value)) if fits_in_link(value) else (_LEFT_OUT, item.name))
    return [(f"{form.calculator.name}.{name}", text) for name, text in (*pairs, *_chosen_units(form))]


def _chosen_units(form: Form) -> list[tuple[str, str]]:
    return [(name, form.chosen_units[own]) for name, own in UNIT_ENTRIES.items() if own in form.chosen_units]


def units_query(form: Form) -> str:
    """The reader's choice of units, for `apply_units` on any other form."""
    return urlencode([(UNITS.name, form.values[UNITS.name]), *_chosen_units(form)])


def apply_units(form: Form, query: str) -> None:
    """Set a form's units from a remembered choice. Another edition may have stored it, so unknown parts are skipped."""
    for name, text in [(UNITS.name, UNITS.default), *parse_qsl(query)]:
        if name == UNITS.name or name in UNIT_ENTRIES:
            form.enter(name, text, in_si=True)
            form.problems.pop(name, None)


def action_query(action: Action, calculator: str) -> str:
    """What a button sets, for `apply_link`. `calculator` is the one that shows the button."""
    prefix = action.calculator or calculator
    return urlencode({f"{prefix}.{name}": Input.written(value) for name, value in action.inputs.items()})


def apply_link(form: Form, query: str) -> None:
    """Fill in a form from an address's query. What cannot be read becomes a problem that the reader sees."""
    prefix = form.calculator.name + "."
    pairs = parse_qsl(query.removeprefix("?"), keep_blank_values=True)
    own = {key.removeprefix(prefix): text for key, text in pairs if key.startswith(prefix)}
    version = own.pop(_VERSION, str(FORMAT_VERSION))
    if version != str(FORMAT_VERSION):
        form.problems[_VERSION] = (
            f"This link is in format “{version[:20]}”, and this edition of the handbook reads format {FORMAT_VERSION}."
        )
        return
    left_out = own.pop(_LEFT_OUT, "")
    # The preset goes first, since choosing one undoes the units chosen before it.
    for name, text in sorted(own.items(), key=lambda pair: pair[0] != UNITS.name):
        if name in form.inputs or name in UNIT_ENTRIES:
            form.enter(name, text, in_si=True)
        else:
            form.problems[_VERSION] = f"The link sets “{name[:40]}”, which this calculator does not have."
    if left_out in form.inputs:
        form.enter(left_out, "")
        form.problems[left_out] = "A link cannot carry a file or a long table. Paste or upload it again."


def forget_link_problems(form: Form) -> None:
    """Once the reader changes something, a fault of the link as a whole no longer matters."""
    for name in (_VERSION, *UNIT_ENTRIES):
        form.problems.pop(name, None)
