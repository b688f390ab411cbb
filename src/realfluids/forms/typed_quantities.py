"""Numbers as people type them with a unit: "5 bar", "−196 °C", "12.7 %"."""

import re

from realfluids.core import units
from realfluids.core.errors import RefusalError
from realfluids.core.units import Dimension, Unit
from realfluids.forms.display_units import DisplayUnits
from realfluids.forms.typed_numbers import LONGEST, AmbiguousNumberError, parse_number
from realfluids.forms.unit_choices import QUANTITY_OF, UNIT_CHOICES
from realfluids.tables.unit_text import GAUGE, fraction_unit, parse_unit, plain_text

_NUMBER_THEN_UNIT = re.compile(r"([+-]?[\d .,]*\d[.,]?(?:[eE][+-]?\d+| ?[×x*] ?10\^[+-]?\d+)?) ?(.*)")
_POWER_OF_TEN = re.compile(r" ?[×x*] ?10\^")
_DIFFERENCES = (units.TEMPERATURE_DIFFERENCE, units.PRESSURE_DIFFERENCE)


def split_quantity(text: str) -> tuple[float, str]:
    """The number, and whatever is written after it."""
    parts = _NUMBER_THEN_UNIT.fullmatch(plain_text(text)) if len(text) <= LONGEST else None
    if parts is None or parts[2].startswith(("^", "_", ".", ",", "-")):
        return parse_number(text), ""
    try:
        return parse_number(_POWER_OF_TEN.sub("e", parts[1])), parts[2]
    except AmbiguousNumberError as doubt:
        doubt.readings = tuple(f"{reading} {parts[2]}".rstrip() for reading in doubt.readings)
        raise


def parse_quantity(text: str, dimension: Dimension, shown: DisplayUnits) -> float:
    """The value in molar SI units. A bare number is in the unit that is `shown`.

    >>> parse_quantity("5 bar", units.PRESSURE, DisplayUnits("us"))
    500000.0
    """
    number, symbol = split_quantity(text)
    if not symbol:
        return shown.unit(dimension).to_si(number)
    if unit := _unit_of(symbol, dimension):
        return unit.to_si(number)
    if dimension.by_mass and shown.molar_mass > 0 and (unit := _unit_of(symbol, dimension.by_mass)):
        return unit.to_si(number) / dimension.to_mass(1.0, shown.molar_mass)
    raise _unfit(text, shown.unit(dimension).symbol)


def parse_in_unit(text: str, symbol: str, difference: bool = False) -> float:
    """The number in the unit `symbol`, whatever unit was typed. In a `difference`, 5 °C is 5 K.

    >>> round(parse_in_unit("−196 °C", "K"), 2), parse_in_unit("12.7 %", "%"), parse_in_unit("12.7 %", "")
    (77.15, 12.7, 0.127)
    """
    number, typed = split_quantity(text)
    if not typed or _same(typed, symbol):
        return number
    known = [value for value in vars(units).values() if isinstance(value, Dimension)]
    absolute = [dimension for dimension in known if dimension not in (*_DIFFERENCES, units.KELVIN)]
    for dimension in [*(_DIFFERENCES if difference else ()), *absolute, units.fixed(symbol)]:
        if (wanted := _unit_of(symbol, dimension)) and (given := _unit_of(typed, dimension)):
            return wanted.from_si(given.to_si(number))
    raise _unfit(text, symbol)


def _unfit(text: str, symbol: str) -> RefusalError:
    wanted = f"in {symbol}, or in a unit that converts to it" if symbol else "without a unit"
    return RefusalError(f"“{text[:40]}” is not a number {wanted}")


def _same(first: str, second: str) -> bool:
    return plain_text(first).replace(" ", "") == plain_text(second).replace(" ", "")


def _unit_of(symbol: str, dimension: Dimension) -> Unit | None:
    """The unit that `symbol` names, if it is one of this dimension."""
    offered = UNIT_CHOICES[QUANTITY_OF[dimension]].options.values() if dimension in QUANTITY_OF else ()
    for unit in (Unit(dimension.symbol), dimension.si, dimension.lab, dimension.us, *offered):
        if _same(symbol, unit.symbol):
            return unit
    if not dimension.symbol:
        return fraction_unit(symbol, by_mole=True)
    if dimension.symbol == "Pa" and GAUGE.search(symbol):
        raise RefusalError("pressures here are absolute, so add the atmosphere's to a gauge reading")
    typed, base = parse_unit(plain_text(symbol)), parse_unit(plain_text(dimension.symbol))
    # The reader of headings recognizes units of time and power, but does not know their sizes.
    if typed is None or base is None or typed[0] != base[0] or typed[0].second or typed[0].other:
        return None
    if typed[1].offset and dimension not in (units.TEMPERATURE, units.TEMPERATURE_DIFFERENCE):
        return None
    return Unit(symbol, typed[1].size / base[1].size, 0.0 if dimension in _DIFFERENCES else typed[1].offset)
