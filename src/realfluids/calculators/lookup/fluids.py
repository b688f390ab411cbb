"""The fluids that the look-up offers: today's reference equations, and the report's helium-3."""

from collections.abc import Mapping
from functools import cache
from typing import Any

import realfluids as rf
from realfluids.core.fluid import BoilingFluid
from realfluids.core.state import State
from realfluids.forms.states import pair_arguments

HELIUM3 = "helium-3"
_HELIUM3_PAIRS = ("T-p", "T-quality", "p-quality", "p-h", "p-s", "T-rho", "T-v")  # which its library takes
# These head the menu, in this order.
_COMMON = {
    "nitrogen": "N₂",
    "water": "H₂O",
    "air": "",
    "carbon dioxide": "CO₂",
    "methane": "CH₄",
    "oxygen": "O₂",
    "argon": "Ar",
    "hydrogen": "H₂",
    "helium": "",
    HELIUM3: "",
    "ammonia": "NH₃",
    "R134a": "",
}


@cache
def fluid_named(name: str) -> BoilingFluid:
    if name != HELIUM3:
        return rf.reference.fluid(name)
    from realfluids.helium3.internal import Helium3

    return Helium3(model="recommended", metastable=False)


def highest(fluid: BoilingFluid, name: str) -> float:
    """The upper limit of "T" or "p"."""
    return fluid.limits["state"][name].high


def lowest_pressure(fluid: BoilingFluid) -> float:
    """Where the charts and the slider start. The gas goes on below it."""
    return 500.0 if fluid.name in (HELIUM3, "water", "heavy water") else 1e3


def state_at(fluid: BoilingFluid, pair: str, numbers: Mapping[str, Any], out_of_range: str = "raise") -> State:
    """The state for a pair such as "p-h", from the look-up's own names."""
    given = pair_arguments(pair, numbers)
    if fluid.name == HELIUM3 and pair not in _HELIUM3_PAIRS:
        from realfluids.calculators.lookup.helium3_pairs import searched_state

        return searched_state(given)
    return fluid.state(**given, out_of_range=out_of_range)


def menu() -> dict[str, str]:
    """Each fluid's label by its name. It needs neither CoolProp nor the helium-3 package."""
    labels = {name: rf.reference.fluid(name).label for name in rf.reference.fluids()} | {HELIUM3: "Helium-3"}
    common = {name: ", ".join(filter(None, [labels[name], formula])) for name, formula in _COMMON.items()}
    return common | {name: label for name, label in labels.items() if name not in common}
