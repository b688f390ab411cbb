"""What the state calculators of all reports share: their inputs, and the list of properties."""

from collections.abc import Iterable, Mapping
from typing import Any

from realfluids.core import units
from realfluids.core.inputs import KINDS, described
from realfluids.core.inspection import fields_of, value_or_nan
from realfluids.core.state import State
from realfluids.forms.spec import Choice, Input, Number

PROPERTIES = tuple(name for name, field in fields_of(State).items() if not field.molar)  # without the twins per mass
# The library's keyword for each number that a pair can name, in the order in which pairs name them.
KEYWORDS = {"T": "T", "p": "p", **{name: f"{name}_molar" for name in ("rho", "v", "h", "s", "u")}, "quality": "quality"}


def pair_choice(*pairs: str) -> Choice:
    """The input named "pair", with options such as "T-p" and "p-h"."""
    words = {name: described(keyword, KINDS)[0] for name, keyword in KEYWORDS.items()}
    labels = {pair: " and ".join(words[name] for name in pair.split("-")).capitalize() for pair in pairs}
    return Choice("pair", "Given", labels)


def pair_number(pairs: Choice, name: str, default: float, low: float, high: float, **others: Any) -> Number:
    """The box of one quantity. `low` and `high` end only its slider, since the library checks the value itself."""
    label, dimension = described(KEYWORDS[name], KINDS)
    settings = {"checked_by_library": True, "when": in_pair(pairs, name), **others}
    return Number(name, label.capitalize(), dimension, default, low, high, **settings)


def in_pair(choice: Choice, name: str) -> dict[str, list[str]]:
    """The `when` of the number that a pair calls `name`."""
    return {choice.name: [pair for pair in choice.options if name in pair.split("-")]}


def pair_arguments(pair: str, numbers: Mapping[str, Any]) -> dict[str, Any]:
    """The two keywords for `state()`, from inputs that are named as in `KEYWORDS`."""
    return {KEYWORDS[name]: numbers[name] for name in pair.split("-")}


def main_properties(pair: str) -> list[str]:
    """The phase, and the first four properties that the reader has not given."""
    others = [KEYWORDS.get(name, name) for name in ("T", "p", "Z", "rho", "h", "s") if name not in pair.split("-")]
    return ["phase", *others[:4]]


def saturation_inputs(T: tuple[float, float, float], p: tuple[float, float, float]) -> list[Input]:
    """The choice named "given", and its two numbers. Each triple is the default, and then the slider's ends."""
    return [
        Choice("given", "Given", {"T": "Temperature", "p": "Pressure"}),
        Number("T", "Temperature", units.TEMPERATURE, *T, checked_by_library=True, when={"given": ["T"]}),
        Number("p", "Pressure", units.PRESSURE, *p, log=True, checked_by_library=True, when={"given": ["p"]}),
    ]


def pair_inputs(state: State, names: Iterable[str] = ("T", "p", "rho", "h", "s")) -> dict[str, float]:
    """A state under the names of the boxes, so that the reader keeps it on choosing another pair."""
    return {name: value_or_nan(state, KEYWORDS[name]) for name in names}
