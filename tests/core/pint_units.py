"""Reads the book's unit symbols with pint, which shares no number with realfluids."""

import re
from functools import cache

import pint

# Where a symbol means something else to pint, or nothing. Its own Btu is the ISO one.
_PINT_NAMES = {
    "Btu": "Btu_it",
    "psia": "psi",
    "lbmol": "(lb * mol / g)",
    "amagat": "(atm / molar_gas_constant / (273.15 * K))",
    "°R": "degR",
    "Å": "angstrom",
    "%": "percent",
}
_SCALES = {"°C": "degC", "°F": "degF"}
_DIGITS = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")


@cache
def registry():
    return pint.UnitRegistry()


def quantity(number, symbol):
    """That many of a unit, such as "Btu/(lb °R)" or "10⁶/ft"."""
    if symbol in _SCALES:
        return registry().Quantity(number, _SCALES[symbol])
    text = re.sub("[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+", lambda power: f"**({power[0].translate(_DIGITS)})", symbol).replace(" ", " * ")
    text = re.sub("[A-Za-z°µÅ%]+", lambda name: _PINT_NAMES.get(name[0], name[0]), text)
    return number * registry().Quantity(registry().parse_expression(text or "1"))


def convert(number, symbol, into):
    """Raises if the two units are of different dimensions."""
    return float((quantity(number, symbol).to_base_units() / quantity(1, into)).m_as(""))
