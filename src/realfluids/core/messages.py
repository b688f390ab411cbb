"""Notes and refusals as data, so that the library can word them in its units and a calculator in the reader's."""

import re
from collections.abc import Iterable, Mapping
from functools import lru_cache
from typing import Any, Literal, NamedTuple, NoReturn, Self, TypeAlias

from realfluids.core import units
from realfluids.core.refusal import ReferenceCall, WayOut, advice

Severity: TypeAlias = Literal["note", "warning", "refusal"]

# A quantity or a range in square brackets, such as [5 atm] or [460 to 636 K].
_BRACKETED = re.compile(r"\[(?:([-+\d.e]+) to )?([-+\d.e]+) ([^\]]+)\]")
_UNITS = {
    unit.symbol: (unit, dimension)
    for molar in (units.MOLAR_ENERGY, units.MOLAR_ENTROPY)
    for dimension in (units.TEMPERATURE, units.PRESSURE, molar, molar.by_mass)
    if dimension
    for unit in (dimension.si, dimension.lab)
}


class Quantity(NamedTuple):
    """A number in a message, in SI units."""

    value: float
    dimension: units.Dimension
    digits: int = 4  # how many significant digits a reader is shown
    text: str = ""  # the library's own wording, such as "5 atm"
    name: str = ""  # the argument of which it is a value, such as "rho_mass"; a flow adds a role, as in "static T"
    label: str = ""  # the same in words, such as "static temperature"
    named: bool = False  # whether the sentence wants "T = 77 K", or only "77 K"


class Message(str):
    """A note, a warning or a refusal. It is its own text, and also has the parts from which that was made.

    A program should test the `code` or the `severity`. The wording may improve in any release.

    Attributes:
        code: What kind of message it is, such as "metastable". A code keeps its meaning in later releases.
        severity: "note" for what is worth knowing, "warning" where the numbers may mislead, and "refusal" where
            there are none.
        sentence: The text as a format string, with a field for each of the `quantities`.
        quantities: The numbers in the sentence, by field. Each has its `value` in SI units.

    >>> import realfluids as rf
    >>> (message,) = rf.nitrogen.state(T=75, p=1e4).messages
    >>> message.code, message.severity, [quantity.value for quantity in message.quantities.values()]
    ('beyond_measurements', 'note', [80.0])
    >>> print(message)
    The sound speeds behind RP-1051 were measured from 80 K up.
    """

    sentence: str
    quantities: Mapping[str, Quantity]
    code: str
    severity: Severity
    # Only a refusal has these three. Its text ends with them, and a calculator turns the last two into buttons.
    remark: str  # only for those who call the library, since it speaks of SI units or of arguments
    ways_out: tuple[WayOut, ...]
    reference: ReferenceCall | None

    def __new__(
        cls,
        sentence: str,
        quantities: Mapping[str, Quantity],
        code: str = "",
        severity: Severity = "note",
        remark: str = "",
        ways_out: tuple[WayOut, ...] = (),
        reference: ReferenceCall | None = None,
    ) -> Self:
        text = sentence.format_map({key: quantity.text for key, quantity in quantities.items()})
        message = super().__new__(cls, " ".join(filter(None, [text, remark, *advice(ways_out, reference)])))
        vars(message).update(sentence=sentence, quantities=quantities, code=code, severity=severity)
        vars(message).update(remark=remark, ways_out=ways_out, reference=reference)
        return message

    def __getnewargs_ex__(self) -> tuple[tuple[()], dict[str, Any]]:
        return (), vars(self)

    def __setattr__(self, name: str, value: object) -> NoReturn:
        raise AttributeError("A Message cannot be changed, because many results share it.")


def changed(message: Message, **parts: Any) -> Message:
    """A copy of a message with other parts, such as another code."""
    return Message(**vars(message) | parts)


def literal(text: str) -> str:
    """`text` as a format string without fields."""
    return text.replace("{", "{{").replace("}", "}}")


@lru_cache(maxsize=512)
def with_units(text: str, digits: int = 4) -> Message:
    """Text of our own, in which each quantity in square brackets is left open for the reader's units.

    A number keeps its significant digits in any unit. A round one, with three or fewer, is shown with `digits`.

    >>> print(with_units("It was measured from [460 to 636 K], at [5 atm]."))
    It was measured from 460 to 636 K, at 5 atm.
    """
    quantities: dict[str, Quantity] = {}

    def field(number: str, symbol: str, written: str) -> str:
        unit, dimension = _UNITS[symbol]
        key = f"q{len(quantities)}"
        figures = len(number.partition("e")[0].replace(".", "").lstrip("-0"))
        quantities[key] = Quantity(unit.to_si(float(number)), dimension, figures if figures > 3 else digits, written)
        return f"{{{key}}}"

    def fields(match: re.Match[str]) -> str:
        first, last, symbol = match.groups()
        return (f"{field(first, symbol, first)} to " if first else "") + field(last, symbol, f"{last} {symbol}")

    return Message(_BRACKETED.sub(fields, literal(text)), quantities)


@lru_cache(maxsize=512)
def note(code: str, text: str) -> Message:
    """Something that is worth knowing about a result. The text is written as for `with_units`."""
    return changed(with_units(text), code=code)


@lru_cache(maxsize=512)
def warning(code: str, text: str) -> Message:
    """A reason why a result's numbers may mislead. The text is written as for `with_units`."""
    return changed(with_units(text), code=code, severity="warning")


def combined(parts: Iterable[str], separator: str = " ") -> Message:
    """Texts and messages joined, as `str.join` would but with their quantities still open.

    The whole has the code, the severity and the ways out of the last message in it that has a code.
    """
    sentences, quantities, last = [], dict[str, Quantity](), Message("", {})
    for place, part in enumerate(parts):
        if isinstance(part, Message):
            last = part if part.code else last
            quantities |= {f"{key}_{place}": quantity for key, quantity in part.quantities.items()}
            sentences.append(with_fields(part, {key: f"{{{key}_{place}}}" for key in part.quantities}))
        else:
            sentences.append(literal(part))
    return changed(last, sentence=separator.join(sentences), quantities=quantities)


def with_fields(message: Message, fields: Mapping[str, str]) -> str:
    """The message's sentence, still as a format string, with each of its fields replaced as `fields` says."""
    # The braces that the sentence means literally must outlast this filling.
    return message.sentence.replace("{{", "{{{{").replace("}}", "}}}}").format_map(fields)
