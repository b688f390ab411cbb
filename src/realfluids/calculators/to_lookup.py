"""The button from a report's refusal to the same state in the look-up."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import realfluids as rf
from realfluids.core.errors import RefusalError
from realfluids.core.refusal import ReferenceCall
from realfluids.forms.answer import Action
from realfluids.forms.spec import Calculator
from realfluids.forms.states import KEYWORDS


def lookup_inputs(call: ReferenceCall) -> dict[str, Any]:
    """The look-up's inputs for a call of the reference library. Saturation opens at the liquid."""
    fluid = rf.reference.fluid(call.fluid)
    numbers = {"quality": 0.0} if call.method == "saturation" else {}
    for keyword, value in call.inputs.items():
        name, _, basis = keyword.partition("_")
        numbers[name] = value * fluid.molar_mass ** ((basis == "mass") * (-1 if name == "rho" else 1))
    return {"fluid": fluid.name, "pair": "-".join(name for name in KEYWORDS if name in numbers), **numbers}


def with_way_to_lookup(calculator: Calculator) -> Calculator:
    def ways_out(error: RefusalError, inputs: Mapping[str, Any]) -> list[Action]:
        own = list(calculator.ways_out(error, inputs)) if calculator.ways_out else []
        call = error.refusal.reference
        return [*own, Action("Open this state in the look-up", lookup_inputs(call), "lookup")] if call else own

    return replace(calculator, ways_out=ways_out)
