"""The number boxes of the reports' state calculators, of which the chosen input pair shows two."""

from realfluids.core import units
from realfluids.forms.spec import Choice, Number
from realfluids.forms.states import in_pair

_QUANTITIES = {
    "T": ("Temperature", units.TEMPERATURE),
    "p": ("Pressure", units.PRESSURE),
    "rho": ("Density", units.MOLAR_DENSITY),
    "h": ("Enthalpy", units.MOLAR_ENERGY),
    "s": ("Entropy", units.MOLAR_ENTROPY),
    "quality": ("Quality", units.NUMBER),
}


def pair_number(pairs: Choice, name: str, default: float, low: float, high: float, *, log: bool = False) -> Number:
    """The box of one quantity. `low` and `high` end only its slider, since the library checks the value itself."""
    label, dimension = _QUANTITIES[name]
    when = in_pair(pairs, name)
    return Number(name, label, dimension, default, low, high, log=log, checked_by_library=True, when=when)
