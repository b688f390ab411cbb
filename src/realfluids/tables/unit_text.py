"""Units as people write them: "kJ/(kg K)", "J mol⁻¹ K⁻¹", "10^5 Pa", "deg C"."""

import math
import re
import unicodedata
from functools import lru_cache
from typing import NamedTuple

from realfluids.core import units
from realfluids.core.errors import RefusalError
from realfluids.core.units import Unit


class Powers(NamedTuple):
    """A dimension. Energy and pressure count as bases of their own, since no heading writes one with the other."""

    kelvin: int = 0
    pascal: int = 0
    joule: int = 0
    meter: int = 0
    kilogram: int = 0
    mole: int = 0
    second: int = 0
    other: int = 0


class UnitError(RefusalError):
    """A unit that is recognized, and cannot be converted without a guess."""


_MILLIMETER_OF_MERCURY = 133.322387415  # Pa
_TECHNICAL_ATMOSPHERE = 98066.5  # Pa

# Each base's sizes, under names in lower case.
_SIZES: dict[Powers, dict[str, float]] = {
    Powers(kelvin=1): {"k kelvin kelvins c celsius centigrade": 1, "mk millikelvin": 1e-3}
    | {"f fahrenheit r ra rankine": units.RANKINE},
    Powers(pascal=1): {"pa pascal pascals": 1, "hpa mbar millibar": 100, "kpa kilopascal": 1e3, "bar bars": 1e5}
    | {"mpa megapascal": 1e6, "kbar": 1e8, "gpa": 1e9, "atm atmosphere atmospheres": units.ATMOSPHERE}
    | {"psi": units.PSI, "torr": units.ATMOSPHERE / 760, "mmhg": _MILLIMETER_OF_MERCURY}
    | {"cmhg": 10 * _MILLIMETER_OF_MERCURY, "inhg": 25.4 * _MILLIMETER_OF_MERCURY, "ata": _TECHNICAL_ATMOSPHERE},
    Powers(joule=1): {"j": 1, "kj": 1e3, "mj": 1e6, "cal": 4.184, "kcal": 4184, "btu": units.BTU},
    Powers(meter=1): {"m": 1, "km": 1e3, "dm": 0.1, "cm": 0.01, "mm": 1e-3, "nm": 1e-9}
    | {"ft": units.FOOT, "in": units.FOOT / 12},
    Powers(meter=3): {"l liter litre liters litres": 1e-3, "ml cc": 1e-6},
    Powers(kilogram=1): {"kg": 1, "g": 1e-3, "mg": 1e-6, "lb lbm lbs": units.POUND},
    Powers(mole=1): {"mol mole moles gmol": 1, "mmol": 1e-3, "kmol kgmol": 1e3, "lbmol lbmole": units.POUND_MOLE},
    # The rest only tell a time t or a power P from a temperature or a pressure.
    Powers(second=1): {"s sec second seconds ms min minutes h hr hours d day days": 1},
    Powers(other=1): {"w kw mw v mv kv a ma t mt hz khz n kn pf nf": 1},
}
_FACTORS = {
    name: (powers, float(size))
    for powers, sizes in _SIZES.items()
    for names, size in sizes.items()
    for name in names.split()
}
# Where the case of an m decides between milli and mega, only these spellings are taken.
_SPELLINGS = {
    "mpa": ("MPa", "MPA", "Mpa"),
    "mbar": ("mbar", "mBar"),
    "mj": ("MJ",),
    "mk": ("mK",),
    "mg": ("mg",),
    "mmol": ("mmol",),
}
_ZEROS = {"c": 273.15, "celsius": 273.15, "centigrade": 273.15, "f": 459.67, "fahrenheit": 459.67}
_FRACTIONS = {"": 1.0, "-": 1.0, "1": 1.0, "dimensionless": 1.0, "fraction": 1.0, "%": 0.01, "percent": 0.01}
_MOLE_FRACTIONS = {"mol/mol": 1.0, "molefraction": 1.0, "molfraction": 1.0, "mol%": 0.01, "mol-%": 0.01, "mole%": 0.01}
_MASS_FRACTIONS = {"kg/kg": 1.0, "lbm/lbm": 1.0, "lb/lb": 1.0}

# In "T in K" this word brings in the unit. It does not in "T in (K)", an inlet's temperature, or in "in Hg".
_IN = re.compile(r"^in (?![(\[{/,]|\.?(?i:Hg|H2O|w\.?c))")
_SUPERSCRIPTS = re.compile("[⁻⁺⁰¹²³⁴⁵⁶⁷⁸⁹]+")
_DASHES = re.compile("[−–—‒‐]")
_INVISIBLE = re.compile("[\u200b-\u200f\u2060\ufeff\xad]")
_PRESSURES = r"(?:[hkMG]?Pa|[mk]?bar|psi|atm|torr|(?:mm|in)[ .]*Hg|cm\^?2)"
GAUGE = re.compile(rf"gau?ge|guage|überdruck|atü|\bvac|{_PRESSURES}[ _(\[-]*(?:g|ü|rel|relative)(?![a-z])", re.I)
GAUGE_SUFFIX = re.compile(r"(?<=[a-z2])[ _,(\[-]*(?:gau?ge|g|ü|rel|relative)[)\]]?$", re.I)
ABSOLUTE = re.compile(rf"({_PRESSURES})[ _,(\[-]*(?:absolute|abs\.?|a)[)\]]?$", re.I)
_REWRITES = [
    (re.compile(pattern, re.I), plain)
    for pattern, plain in (
        (r"(?:(?:°|˚|\bdeg(?:rees?)?\.?)[ _]?|\bo(?=[CF]\b))(?=[CFKR])", " "),
        (r"\b(mm|cm|in)[ .]+Hg", r"\1Hg"),
        (r"\b(lb|kg|g)[ -]mol", r"\1mol"),
        (r"(?<![a-z])(kg|k?mol|g|lbm?)((?-i:[KkCFR]))\b", r"\1 \2"),
        (r"^(?:kgf?|kp)/cm\^?2$", "ata"),
        (r"^lbf?/in\^?2$", "psi"),
        (r"^(k?)N/m\^?2$", r"\1Pa"),
        (r"^N/mm\^?2$", "MPa"),
        (r"[ _]per[ _]", "/"),
        (r"\*\*", "^"),
        (r"[{}]", ""),
    )
]
_SCALE = re.compile(r"(?:10\^|1[eE])([+-]?[0-9]{1,2})(?![0-9])")
_FACTOR = re.compile(r"[ *·⋅∙._-]*(?:([/()])|([A-Za-z]+)(?:\^?(-?[1-9]))?)")


def plain_text(text: str) -> str:
    """One spelling for look-alike characters and spaces, with superscripts after a caret."""
    if not text.isascii():
        text = _SUPERSCRIPTS.sub(r"^\g<0>", _INVISIBLE.sub("", text).replace("º", "°").replace("˚", "°"))
        text = _DASHES.sub("-", unicodedata.normalize("NFKC", text))
    return " ".join(text.split())


def unbracketed(text: str) -> str:
    return text[1:-1].strip() if text[:1] + text[-1:] in ("()", "[]", "{}") else text


def bare_unit(text: str) -> str:
    """What follows a name in a heading, without its brackets or its slash, comma or "in"."""
    return _IN.sub("", unbracketed(_IN.sub("", re.sub(r"^[/,:] ?", "", text))))


def fraction_unit(text: str, by_mole: bool, by_mass: bool = False) -> Unit | None:
    """The unit of a pure number, or None."""
    sizes = _FRACTIONS | (_MOLE_FRACTIONS if by_mole else {}) | (_MASS_FRACTIONS if by_mass else {})
    size = sizes.get(text.replace(" ", "").lower())
    return None if size is None else Unit(text, size)


def known_unit(text: str) -> tuple[Powers, Unit] | None:
    """As `parse_unit`, with None for an ambiguous unit too."""
    try:
        return parse_unit(text)
    except UnitError:
        return None


def is_unit(text: str) -> bool:
    """Whether a text is written as a unit, even an ambiguous one or that of a gauge pressure."""
    try:
        return len(text) < 60 and bool(parse_unit(plain_text(text)) or parse_unit(GAUGE_SUFFIX.sub("", text)))
    except UnitError:
        return True


@lru_cache(maxsize=4096)
def parse_unit(text: str) -> tuple[Powers, Unit] | None:
    """The dimension and size of a unit in `plain_text`, or None. All that follows a slash divides, as in J/mol K.

    >>> parse_unit("kJ/kg K")[1].size, parse_unit("deg C")[1].offset
    (1000.0, 273.15)
    """
    if re.search(r"\b(?:amagats?|amg)\b", text, re.I):
        raise UnitError(
            "an amagat is the density at 0 °C and 1 atm, of the ideal gas (44.615 mol/m³) in some tables and of the "
            "real gas in others. Convert the column with the one that its source means"
        )
    rest = ABSOLUTE.sub(r"\1", text)
    for pattern, plain in _REWRITES:
        rest = pattern.sub(plain, rest)
    rest = rest.strip(" .")
    scale = _SCALE.match(rest)
    size, position = (10.0 ** int(scale[1]), scale.end()) if scale else (1.0, 0)
    total, names, signs = Powers(), [], [1]
    while position < len(rest):
        factor = _FACTOR.match(rest, position)
        if factor is None:
            return None
        position, (mark, name, exponent) = factor.end(), factor.groups()
        if mark == "/":
            signs[-1] = -signs[-2] if len(signs) > 1 else -1
        elif mark == "(":
            signs.append(signs[-1])
        elif mark == ")":
            if len(signs) == 1:
                return None
            signs.pop()
        elif name.lower() in _FACTORS:
            powers, own_size = _FACTORS[name.lower()]
            power = signs[-1] * int(exponent or 1)
            total = Powers(*(sum_so_far + power * own for sum_so_far, own in zip(total, powers, strict=True)))
            size *= own_size**power
            names.append(name)
        else:
            return None
    if not names or len(signs) > 1 or not 1e-40 < size < 1e40:
        return None
    for name in names:
        if name not in _SPELLINGS.get(name.lower(), (name,)):
            meant = _SPELLINGS[name.lower()][0]
            raise UnitError(f"“{name}” leaves doubt between milli and mega. Write {meant}, or use another unit")
    offsets = [_ZEROS[name.lower()] for name in names if name.lower() in _ZEROS and total == Powers(kelvin=1)]
    if offsets and (scale or len(names) > 1):
        return None
    decade = float(f"{size:.0e}")
    size = decade if math.isclose(size, decade, rel_tol=1e-14) else size  # so that 1 g/cm³ is 1000, not 999.99…
    return total, Unit(text, size, sum(offsets))
