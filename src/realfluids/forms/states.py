"""What the state calculators of all reports share: their inputs, and the list of properties."""

from collections.abc import Mapping
from typing import Any

from realfluids.core import units
from realfluids.core.inspection import value_or_nan
from realfluids.core.state import State
from realfluids.forms.spec import Choice, Input, Number

PROPERTIES = (
    "T",
    "p",
    "Z",
    "rho_molar",
    "v_molar",
    "u_molar",
    "h_molar",
    "s_molar",
    "cp_molar",
    "cv_molar",
    "gamma",
    "isentropic_exponent",
    "speed_of_sound",
    "joule_thomson",
)

_MAIN = {"T": "T", "p": "p", "Z": "Z", "rho": "rho_molar", "h": "h_molar", "s": "s_molar"}
_WORDS = {"T": "temperature", "p": "pressure", "rho": "density", "h": "enthalpy", "s": "entropy"}
_ARGUMENTS = {"rho": "rho_molar", "h": "h_molar", "s": "s_molar"}


def pair_choice(*pairs: str) -> Choice:
    """The input named "pair", with options such as "T-p" and "p-h"."""
    labels = {pair: " and ".join(_WORDS.get(name, name) for name in pair.split("-")).capitalize() for pair in pairs}
    return Choice("pair", "Given", labels)


def in_pair(choice: Choice, name: str) -> dict[str, list[str]]:
    """The `when` of the number that a pair calls `name`."""
    return {choice.name: [pair for pair in choice.options if name in pair.split("-")]}


def pair_arguments(pair: str, numbers: Mapping[str, Any]) -> dict[str, Any]:
    """The two keywords for `state()`, from inputs named T, p, rho, h and s."""
    return {_ARGUMENTS.get(name, name): numbers[name] for name in pair.split("-")}


def main_properties(pair: str) -> list[str]:
    """The phase, and the first four properties that the reader has not given."""
    return ["phase", *[name for given, name in _MAIN.items() if given not in pair.split("-")][:4]]


def saturation_inputs(T: tuple[float, float, float], p: tuple[float, float, float]) -> list[Input]:
    """The choice named "given", and its two numbers. Each triple is the default, and then the slider's ends."""
    return [
        Choice("given", "Given", {"T": "Temperature", "p": "Pressure"}),
        Number("T", "Temperature", units.TEMPERATURE, *T, checked_by_library=True, when={"given": ["T"]}),
        Number("p", "Pressure", units.PRESSURE, *p, log=True, checked_by_library=True, when={"given": ["p"]}),
    ]


def pair_inputs(state: State) -> dict[str, float]:
    return {name: value_or_nan(state, _ARGUMENTS.get(name, name)) for name in _WORDS}
