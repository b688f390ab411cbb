"""Helium-3 from the pairs that its library does not take, by searching along a line of a pair that it does."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from realfluids import helium3
from realfluids.core import units
from realfluids.core.elementary import Real
from realfluids.core.errors import RefusalError
from realfluids.core.inspection import value_or_nan
from realfluids.core.state import State
from realfluids.forms.wording import phrase

# For the property that is held, in order of preference: the one to vary, between these ends in SI units.
_LINES = {
    "quality": ("T", *helium3.limits["saturation"]["T"][:2]),
    "rho_molar": ("T", *helium3.limits["state"]["T"][:2]),
    "v_molar": ("T", *helium3.limits["state"]["T"][:2]),
    "T": ("rho_molar", 1e-3, 5e4),
    "p": ("s_molar", 1.0, 200.0),
    "s_molar": ("p", 1.0, helium3.limits["state"]["p"].high),
}
_SEVERAL = (
    "More than one state of helium-3 has these two values: one is near {T1} and {p1}, and another near {T2} and "
    "{p2}. Give a pair that tells them apart."
)


def searched_state(given: Mapping[str, float]) -> State:
    """The one state that has these two properties. It takes no arrays, and refuses by raising."""
    held = next(name for name in _LINES if name in given)
    (sought,) = set(given) - {held}
    varied, low, high = _LINES[held]

    def along(x: Real, out_of_range: Any = "nan") -> Any:
        return helium3.state(**{held: given[held], varied: x}, out_of_range=out_of_range)

    nodes = np.geomspace(low, high, 160)
    for _ in range(3):
        gaps = value_or_nan(along(nodes), sought) - given[sought]
        places = np.flatnonzero(np.sign(gaps[:-1]) * np.sign(gaps[1:]) + (gaps[1:] == 0) <= 0)
        if not places.size:
            raise RefusalError("No state in the range of the helium-3 equations has these two values.")
        if places[-1] > places[0] + 1:
            both = along(nodes[places[[0, -1]]])
            two = {f"T{n}": (T, units.TEMPERATURE, 3) for n, T in enumerate(value_or_nan(both, "T"), 1)}
            two |= {f"p{n}": (p, units.PRESSURE, 2) for n, p in enumerate(value_or_nan(both, "p"), 1)}
            raise RefusalError(phrase(_SEVERAL, **two))
        ends, (first, last) = nodes[places[0] : places[0] + 2], gaps[places[0] : places[0] + 2]
        nodes = np.linspace(ends[0], ends[1], 40)
    found = along(float(ends[0] + (ends[1] - ends[0]) * first / (first - last)), "raise")
    # Where two of the equations join, a property can jump past the value.
    if not abs(value_or_nan(found, sought) - given[sought]) <= 1e-6 * abs(given[sought]) + 1e-9:
        raise RefusalError("These two values fall in the small step where two of the helium-3 equations join.")
    return found
