"""What a column's heading says: which input it holds, and in what unit."""

import re
from collections.abc import Mapping, Sequence
from functools import lru_cache
from typing import NamedTuple

from realfluids.core.units import Unit
from realfluids.tables.unit_text import GAUGE, Powers, UnitError, fraction_unit, parse_unit, plain_text


class Quantity(NamedTuple):
    """`names` gives the input's name for each dimension that it may have; `spellings` is a regular expression."""

    noun: str
    spellings: str
    names: Mapping[Powers, str]
    example: str


class Meaning(NamedTuple):
    """A heading that names a quantity. It gives an input's `name` and `unit`, or else has a `problem`."""

    quantity: Quantity
    name: str = ""
    unit: Unit = Unit("")
    problem: str = ""


def _on_both_bases(symbol: str, words: str, example: str, per: int = -1, **powers: int) -> Quantity:
    spellings = f"(?:(?:molar|mass|specific) )?(?:{words})|{symbol}(?: ?(?:molar|mass)| m)?"
    names = {Powers(mole=per, **powers): f"{symbol}_molar", Powers(kilogram=per, **powers): f"{symbol}_mass"}
    return Quantity(words.partition("|")[0], spellings, names, example)


_PURE = Powers()
_PRESSURE = "(?:pressure|press?|druck|pression|presi[oó]n|p)"
_NITROGEN = r"(?:n2|nitrogen)"
TEMPERATURE = Quantity("temperature", "(?:absolute )?temp(?:[eé]ratur[ea]?)?|t", {Powers(kelvin=1): "T"}, "T (K)")
PRESSURE = Quantity(
    "pressure",
    f"(?:abs(?:olute)? )?{_PRESSURE}(?: ?abs(?:olute)?| ?\\(abs(?:olute)?\\))?",
    {Powers(pascal=1): "p"},
    "p (MPa)",
)
QUANTITIES = (
    TEMPERATURE,
    PRESSURE,
    _on_both_bases("rho", "density|dens|dichte|densit[eé]", "rho (kg/m3)", per=1, meter=-3),
    _on_both_bases("v", "volume|vol", "v (L/mol)", meter=3),
    _on_both_bases("h", "enthalpy|enthalpie", "h (kJ/kg)", joule=1),
    _on_both_bases("s", "entropy|entropie", "s (kJ/(kg K))", joule=1, kelvin=-1),
    Quantity(
        "mole fraction",
        rf"(?:x|mole? fraction(?: of)?) ?(?:{_NITROGEN}|\({_NITROGEN}\))|{_NITROGEN} mole? fraction",
        {_PURE: "x_n2"},
        "x_n2 (mol %)",
    ),
    Quantity("quality", "(?:vapou?r )?quality", {_PURE: "quality"}, "quality (%)"),
    Quantity("compressibility factor", "compress(?:ibility|ion) factor|z(?:[ -]factor)?", {_PURE: "Z"}, "Z"),
    Quantity(
        "second virial coefficient",
        r"(?:second|2nd) virial(?: coefficient)?(?: b)?|b ?\(t\)|b",
        {Powers(meter=3, mole=-1): "B"},
        "B (cm3/mol)",
    ),
    Quantity(
        "third virial coefficient",
        r"(?:third|3rd) virial(?: coefficient)?(?: c)?|c ?\(t\)|c",
        {Powers(meter=6, mole=-2): "C"},
        "C (cm6/mol2)",
    ),
)
_DIMENSIONS = {powers for quantity in QUANTITIES for powers in quantity.names}
# A name may be followed by its symbol, as in "Temperature, T (K)".
_NAMES = [
    (quantity, re.compile(rf"({quantity.spellings})(?:(?<=\w{{4}}),? (?:{quantity.spellings}))?\.?(?![^\W_])", re.I))
    for quantity in QUANTITIES
]
_GAUGE_NAME = re.compile(rf"(?:gau?ge|rel(?:ative)?|over) ?{_PRESSURE}\b|{_PRESSURE} ?(?:gau?ge|g|rel)\b", re.I)
_FACTOR = re.compile(r"^[ x×*·]*(?:10\^|1e)[+-]?\d+[ x×*·]*", re.I)
_LONGEST = 100
_IS_GAUGE = "is a gauge pressure. Add the atmosphere's pressure, and head the column with an absolute unit"


@lru_cache(maxsize=2048)
def _meaning(heading: str) -> Meaning | None:
    text = plain_text(heading).replace("ρ", "rho")
    spaced = text.replace("_", " ")
    if _GAUGE_NAME.match(spaced):
        return Meaning(PRESSURE, problem=_IS_GAUGE)
    start = factor.end() if (factor := _FACTOR.match(spaced)) else 0
    for quantity, pattern in _NAMES:
        if name := pattern.match(spaced, start):
            rest = text[name.end() :].strip(" _")
            if factor or _FACTOR.match(rest):
                doubt = "has a power of ten that could multiply or divide. Put it in the unit, as in “p (10^5 Pa)”"
                return Meaning(quantity, problem=doubt)
            if found := _with_unit(quantity, name[0], rest):
                return found
    return None


def meaning(heading: str) -> Meaning | None:
    """None for a column that is the user's own affair.

    >>> meaning("Temperature [°C]").name, meaning("B, cm3/mol").name, meaning("t (s)")
    ('T', 'B', None)
    """
    return _meaning(heading) if len(heading) <= _LONGEST else None


def unbracketed(text: str) -> str:
    return text[1:-1].strip() if text[:1] + text[-1:] in ("()", "[]", "{}") else text


def _with_unit(quantity: Quantity, name: str, rest: str) -> Meaning | None:
    # Without a bracket or the like, what follows the name may be no unit at all, as in "T_wall".
    marked = not rest or rest[0] in "([{/,:"
    text = unbracketed(re.sub(r"^(?:[/,:] ?|in (?=\S))", "", rest)).removeprefix("in ")
    if quantity is PRESSURE and GAUGE.search(text):
        return Meaning(quantity, problem=_IS_GAUGE)
    if _PURE in quantity.names and (unit := fraction_unit(text, by_mole=quantity.names[_PURE] != "Z")):
        return Meaning(quantity, quantity.names[_PURE], unit)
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
    return Meaning(
        quantity,
        problem=f"has “{text}”, which is not a known unit of {quantity.noun}. Write it as in “{quantity.example}”, "
        "or rename the column if it holds something else",
    )


def _is_foreign(powers: Powers) -> bool:
    """Whether a dimension is plainly that of something else, as against a slip in a unit of ours."""
    simple = sum(map(bool, powers)) == 1 and powers not in _DIMENSIONS
    return simple or bool(powers.second or powers.other) or powers == Powers(joule=1, kelvin=-1)


def _holds_words(found: Meaning, cells: Sequence[str]) -> bool:
    """Whether a column without a unit is such as "Quality", with "good" and "poor" below it."""
    words = all(cell.strip()[:1].isalpha() for cell in cells)
    return words and not found.unit.symbol and found.quantity not in (TEMPERATURE, PRESSURE)


def inputs_among(headings: Sequence[str], cells: Sequence[Sequence[str]], notes: list[str]) -> dict[int, Meaning]:
    """The columns that hold inputs, by position."""
    meanings = enumerate(map(meaning, headings))
    named = {column: found for column, found in meanings if found and not _holds_words(found, cells[column])}
    inputs = {column: found for column, found in named.items() if found.name}
    for column, found in named.items():
        if not found.problem:
            continue
        # A gauge reading may well stand beside the absolute pressure, or "T/Tc" beside "T/K".
        if not any(other.quantity is found.quantity for other in inputs.values()):
            raise ValueError(f"Column {column + 1}, “{headings[column].strip()}”, {found.problem}.")
        notes.append(f"Column {column + 1}, “{headings[column].strip()}”, was kept as text and not used.")
    return inputs
