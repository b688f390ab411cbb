"""The quantities that a table's columns can hold, and how people spell them."""

from collections.abc import Mapping
from typing import NamedTuple

from realfluids.tables.unit_text import Powers


class Quantity(NamedTuple):
    """What a column can hold. `names` has the input's name for each dimension, and `spellings` is a regex."""

    noun: str
    spellings: str
    names: Mapping[Powers, str]
    example: str

    @property
    def key(self) -> str:
        """Its name without a basis, such as "rho"."""
        return without_basis(next(iter(self.names.values())))


def without_basis(name: str) -> str:
    return name.removesuffix("_molar").removesuffix("_mass")


def _on_both_bases(symbol: str, words: str, example: str, per: int = -1, **powers: int) -> Quantity:
    spellings = f"(?:(?:molar|mass|specific) )?(?:{words})|{symbol}(?: ?(?:molar|mass)| m)?"
    names = {Powers(mole=per, **powers): f"{symbol}_molar", Powers(kilogram=per, **powers): f"{symbol}_mass"}
    return Quantity(words.partition("|")[0], spellings, names, example)


def _mole_fraction(formula: str, name: str) -> Quantity:
    """The column of one component of a mixture, which is read as x_FORMULA."""
    either = f"(?:{formula}|{name})"
    spellings = rf"(?:x|mole? fraction(?: of)?) ?(?:{either}|\({either}\))|{either} mole? fraction"
    return Quantity("mole fraction", spellings, {PURE: f"x_{formula}"}, f"x_{formula} (mol %)")


PURE = Powers()
PRESSURE_WORD = "(?:pressure|press?|druck|pression|presi[oó]n|p)"
_MOLE_FRACTIONS = [_mole_fraction("n2", "nitrogen")]
TEMPERATURE = Quantity("temperature", "(?:absolute )?temp(?:[eé]ratur[ea]?)?|t", {Powers(kelvin=1): "T"}, "T (K)")
PRESSURE = Quantity(
    "pressure",
    f"(?:abs(?:olute)? )?{PRESSURE_WORD}(?: ?abs(?:olute)?| ?\\(abs(?:olute)?\\))?",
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
    *_MOLE_FRACTIONS,
    Quantity("quality", "(?:vapou?r )?quality", {PURE: "quality"}, "quality (%)"),
    Quantity("compressibility factor", "compress(?:ibility|ion) factor|z(?:[ -]factor)?", {PURE: "Z"}, "Z"),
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
BY_KEY = {quantity.key: quantity for quantity in QUANTITIES}
FRACTIONS = ("quality", *(quantity.key for quantity in _MOLE_FRACTIONS))  # which may be given in percent
