"""What a column's heading says: which input it holds, and in what unit."""

import re
from collections.abc import Sequence
from enum import IntEnum
from functools import lru_cache
from typing import NamedTuple

from realfluids.core.messages import Message, literal
from realfluids.core.units import Unit
from realfluids.tables.labels import calls_gauge, is_another_quantity, is_measured_z, labels_and_units, names_quantity
from realfluids.tables.limits import MOST_COLUMNS
from realfluids.tables.quantities import BY_KEY, PRESSURE, PRESSURE_WORD, PURE, QUANTITIES, TEMPERATURE, Quantity
from realfluids.tables.unit_text import (
    ABSOLUTE,
    GAUGE,
    GAUGE_SUFFIX,
    Powers,
    UnitError,
    bare_unit,
    fraction_unit,
    is_unit,
    parse_unit,
    plain_text,
)


class Naming(IntEnum):
    """How surely a heading names its quantity, the surest first."""

    PLAIN = 0  # "T (K)"
    QUALIFIED = 1  # "Tsat (K)", which is taken if it has no rival
    POSSIBLE = 2  # "TC1 (K)" or "Room temperature (K)", which is taken only if the user chooses it


class Meaning(NamedTuple):
    """A heading that names a quantity. It gives an input's `name` and `unit`, or else has a `problem`."""

    quantity: Quantity
    name: str = ""
    unit: Unit = Unit("")
    problem: str = ""
    naming: Naming = Naming.PLAIN


_DIMENSIONS = {powers for quantity in QUANTITIES for powers in quantity.names}
# A name may be followed by its symbol, as in "Temperature, T (K)".
_NAMES = [
    (quantity, re.compile(rf"({quantity.spellings})(?:(?<=\w{{4}}),? (?:{quantity.spellings}))?\.?(?![^\W_])", re.I))
    for quantity in QUANTITIES
]
_GAUGE_NAME = re.compile(rf"(?:gau?ge|rel(?:ative)?|over) ?{PRESSURE_WORD}\b|{PRESSURE_WORD} ?(?:gau?ge|g|rel)\b", re.I)
_FACTOR = re.compile(r"^[ x×*·]*(?:10\^|1e)[+-]?\d+[ x×*·]*", re.I)
_LONGEST = 100
_FACTOR_IN_LABEL = re.compile(r"10\^|1e[+-]?\d|[x×*·/] ?10+\b|^10+\b", re.I)
_HAS_A_FACTOR = "has a power of ten that could multiply or divide. Put it in the unit, as in “p (10^5 Pa)”"
_IS_GAUGE = "is a gauge pressure. Add the atmosphere's pressure, and head the column with an absolute unit"


_WITH_ITS_ERROR = re.compile(r"(?<=\w) ?(?:±|\+/-) ?[^\s(\[,/]*")


def heading_text(heading: str) -> str:
    """A heading in one spelling, without the "± u" of "B ± u (cm3/mol)"."""
    return _WITH_ITS_ERROR.sub("", plain_text(heading).replace("ρ", "rho"))


@lru_cache(maxsize=4096)
def _meaning(heading: str) -> Meaning | None:
    text = heading_text(heading)
    plain = _plain_meaning(text)
    if (plain and (plain.name or plain.problem == _IS_GAUGE)) or re.search(r"[\t;|]", heading.strip()):
        return plain
    qualified = _qualified_meaning(text)
    # "Density (l, kg/m3)" only seems to have an unknown unit.
    explains = qualified and qualified.naming == Naming.QUALIFIED and (qualified.name or qualified.problem == _IS_GAUGE)
    return qualified if explains or not plain else plain


def _qualified_meaning(text: str) -> Meaning | None:
    if is_measured_z(text):
        return Meaning(BY_KEY["Z"], "Z", naming=Naming.QUALIFIED)
    found = []
    for label, unit in labels_and_units(text):
        for quantity in QUANTITIES:
            named = names_quantity(label, quantity)
            # A unit alone is reason to offer a column only as a temperature or a pressure.
            if (named or quantity in (TEMPERATURE, PRESSURE)) and (one := _labeled(quantity, label, unit)):
                likely = named and not is_another_quantity(label, quantity)
                found.append(one._replace(naming=Naming.QUALIFIED if likely else Naming.POSSIBLE))
    return min(found, key=lambda one: one.naming, default=None)


def _labeled(quantity: Quantity, label: str, unit: str) -> Meaning | None:
    """What a column means if it holds `quantity`, whatever its label. None if the unit is not one of that quantity."""
    if quantity is PRESSURE and GAUGE.search(unit) and is_unit(GAUGE_SUFFIX.sub("", unit)):
        return Meaning(quantity, problem=_IS_GAUGE)
    if PURE in quantity.names or not is_unit(unit):
        return None
    found = _with_unit(quantity, label, f"({unit})")
    if found and found.name and _FACTOR_IN_LABEL.search(label):
        return Meaning(quantity, problem=_HAS_A_FACTOR)
    if found and found.name and quantity is PRESSURE and calls_gauge(label) and not ABSOLUTE.search(unit):
        return Meaning(quantity, problem=_IS_GAUGE)
    ambiguous = found and "ambiguous" in found.problem and names_quantity(label, quantity)
    return found if found and (found.name or ambiguous) else None


def meaning_as(quantity: Quantity, heading: str) -> Meaning:
    """What a column means once the user has said which quantity it holds."""
    found = meaning(heading)
    if found and found.quantity is quantity:
        return found
    text = heading_text(heading[:_LONGEST])
    if PURE in quantity.names:
        bracket = re.search(r"[(\[].*|%$", text)
        return _with_unit(quantity, "", bracket[0] if bracket else "") or Meaning(quantity, problem="is no pure number")
    labeled = (_labeled(quantity, label, unit) for label, unit in labels_and_units(text))
    problem = f"has no unit of {quantity.noun}. Write one as in “{quantity.example}”"
    return next(filter(None, labeled), Meaning(quantity, problem=problem))


def _plain_meaning(text: str) -> Meaning | None:
    spaced = text.replace("_", " ")
    if _GAUGE_NAME.match(spaced):
        return Meaning(PRESSURE, problem=_IS_GAUGE)
    start = factor.end() if (factor := _FACTOR.match(spaced)) else 0
    for quantity, pattern in _NAMES:
        if name := pattern.match(spaced, start):
            rest = text[name.end() :].strip(" _")
            if factor or _FACTOR.match(rest):
                return Meaning(quantity, problem=_HAS_A_FACTOR)
            if found := _with_unit(quantity, name[0], rest):
                return found
    return None


def meaning(heading: str) -> Meaning | None:
    """None for a column that is the user's own affair.

    >>> meaning("Temperature [°C]").name, meaning("B, cm3/mol").name, meaning("t (s)")
    ('T', 'B', None)
    >>> meaning("Tank Pressure (bar)").naming.name, meaning("Pressure drop (bar)").naming.name
    ('QUALIFIED', 'POSSIBLE')
    """
    return _meaning(heading) if len(heading) <= _LONGEST else None


def _with_unit(quantity: Quantity, name: str, rest: str) -> Meaning | None:
    # Without a bracket or the like, what follows the name may be no unit at all, as in "T_wall".
    marked = not rest or rest[0] in "([{/,:"
    text = bare_unit(rest)
    if quantity is PRESSURE and GAUGE.search(text):
        return Meaning(quantity, problem=_IS_GAUGE)
    # A pure fluid's quality is the same by mass and by mole.
    if PURE in quantity.names and (unit := fraction_unit(text, quantity.key != "Z", quantity.key == "quality")):
        return Meaning(quantity, quantity.names[PURE], unit)
    if not text:
        return Meaning(quantity, problem=f"has no unit. Write it as in “{quantity.example}”, or in a second row")
    if not marked and text in ("c", "f", "r", "R", "k"):
        return None  # T_c and T_R are the critical and the reduced temperature
    try:
        parsed = parse_unit(text)
    except UnitError as error:
        return Meaning(quantity, problem=f"has an ambiguous unit: {error}")
    if parsed and parsed[0] in quantity.names:
        found = quantity.names[parsed[0]]
        said = re.search("molar|mass", name.lower())
        if said and not found.endswith(said[0]):
            return Meaning(quantity, problem=f"says “{said[0]}”, and {text} is a unit on the other basis")
        return Meaning(quantity, found, parsed[1])
    # A time t, a power P, a height h or a vessel's volume shares no more than its name with an input.
    shared_name = quantity not in (TEMPERATURE, PRESSURE) or name in ("t", "P")
    if not marked or (parsed and shared_name and _is_foreign(parsed[0])):
        return None
    advice = f"Write it as in “{quantity.example}”, or rename the column if it holds something else"
    problem = f"has “{text}”, which is not a known unit of {quantity.noun}. {advice}"
    return Meaning(quantity, problem=Message(literal(problem), {}, "unknown_unit"))


def _is_foreign(powers: Powers) -> bool:
    """Whether a dimension is plainly that of something else, as against a slip in a unit of ours."""
    simple = sum(map(bool, powers)) == 1 and powers not in _DIMENSIONS
    return simple or bool(powers.second or powers.other) or powers == Powers(joule=1, kelvin=-1)


def named_columns(headings: Sequence[str]) -> list[int]:
    return [column for column, text in enumerate(headings[: MOST_COLUMNS + 1]) if meaning(text)]
