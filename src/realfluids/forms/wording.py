"""Sentences and labels that hold quantities, which each reader sees in their own units."""

import math

from realfluids.core.messages import Message, Quantity
from realfluids.core.units import Dimension
from realfluids.forms.display_units import DisplayUnits


def phrase(template: str, /, **quantities: tuple[float, Dimension] | tuple[float, Dimension, int]) -> Message:
    """A label, a note or a refusal. Each name in braces stands for a (value, dimension), with digits if wanted.

    >>> from realfluids.core import units
    >>> boils = phrase("It boils at {T}.", T=(77.355, units.TEMPERATURE, 3))
    >>> boils, worded(boils, DisplayUnits("us"))
    ('It boils at 77.4 K.', 'It boils at −320.4 °F.')
    """
    known = {name: Quantity(*quantity) for name, quantity in quantities.items()}
    return Message(template, {name: own._replace(text=amount(own, DisplayUnits())) for name, own in known.items()})


def worded(text: str, units: DisplayUnits) -> str:
    """The text as a reader of these units sees it. Plain text has no quantities, and stays as it is."""
    if not isinstance(text, Message):
        return text
    return text.sentence.format_map({key: amount(quantity, units) for key, quantity in text.quantities.items()})


def in_a_sentence(label: str) -> str:
    """A label whose first word has lost its capital, unless that word is a name or a symbol."""
    first = label.split()[0].rstrip(",")
    return label[0].lower() + label[1:] if len(first) > 2 and first[1:].islower() and first != "Mach" else label


def amount(quantity: Quantity, units: DisplayUnits) -> str:
    """The number with its unit. Digits count from absolute zero, so that −270.7 °C keeps what 2.5 K has."""
    unit = units.unit(quantity.dimension)
    shown, absolute = unit.from_si(float(quantity.value)), abs(float(quantity.value)) / unit.size
    if not math.isfinite(shown):
        return "—"
    decimals = quantity.digits - 1 - math.floor(math.log10(max(absolute, 1e-3 * unit.offset) or 1.0))
    if unit.offset:
        decimals = min(max(decimals, quantity.digits - 2), quantity.digits - 1) if absolute < 1e4 else decimals
    rounded = round(shown, decimals) + 0.0
    number = f"{rounded:.12g}" if abs(rounded) < 1e9 else f"{rounded:.{quantity.digits}g}"
    return f"{typeset(number)} {after_number(unit.symbol)}".rstrip()


_SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


def power_of_ten(exponent: int) -> str:
    return "10" + str(exponent).translate(_SUPERSCRIPTS)


def typeset(number: str) -> str:
    """Python's spelling of a number as a book has it.

    >>> typeset("-1.5e-07")
    '−1.5×10⁻⁷'
    """
    digits, _, exponent = number.partition("e")
    return digits.replace("-", "−") + (f"×{power_of_ten(int(exponent))}" if exponent else "")


def after_number(symbol: str) -> str:
    """A unit's symbol as it follows a number. One such as 10⁶/m gets a × first, or it would run into the number."""
    return f"× {symbol}" if symbol.startswith("10") else symbol
