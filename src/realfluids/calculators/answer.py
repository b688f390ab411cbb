"""What a calculator answers, in molar SI units."""

from collections.abc import Mapping, Sequence
from types import MappingProxyType
from typing import Any, NamedTuple

from realfluids.calculators.chart import Chart
from realfluids.core.elementary import NAN
from realfluids.core.result import Result
from realfluids.core.units import Dimension


class Value(NamedTuple):
    """One number, or with no dimension one text. A name with "_molar" in it also appears as its "_mass" twin."""

    name: str
    label: str
    dimension: Dimension | None
    value: Any
    uncertainty: float = NAN
    why_missing: str = ""  # shown when the value is NaN


class Column(NamedTuple):
    """Numbers, or with no dimension text. `name` heads it in a CSV file and `label` on the page."""

    name: str
    label: str
    dimension: Dimension | None
    values: Any
    uncertainty: Any = None
    format: str = ".6g"  # on the page, where there is no uncertainty


class Table(NamedTuple):
    caption: str
    columns: Sequence[Column]


class Answer(NamedTuple):
    """The download holds the first table, or else the values as one row."""

    values: Sequence[Value] = ()
    charts: Sequence[Chart] = ()
    tables: Sequence[Table] = ()
    notes: Sequence[str] = ()
    about: Sequence[str] = ()  # the model, and the zero of h, u and s
    # Values for inputs that are hidden now, so that switching to them keeps the state.
    fills: Mapping[str, float] = MappingProxyType({})
    refusal: str = ""


def values_of(result: Result, *names: str, **labels: str) -> list[Value]:
    """Fields of a scalar result, by their molar and dotted names. Keywords add fields under other labels."""
    entries = {entry.name: entry for entry in result._entries()}
    values = []
    for name in (*names, *labels):
        if name in result._labels:
            values.append(Value(name, labels.get(name, name.capitalize()), None, getattr(result, name)))
            continue
        entry = entries[name]
        why = entry.why_unavailable if entry.value != entry.value else ""
        label = labels.get(name, entry.label)
        values.append(Value(name, label, entry.field.dimension, entry.value, entry.uncertainty, why))
    return values


def about(result: Result, zero: bool = True) -> list[str]:
    """Where a result comes from and, unless no h, u or s is shown, what those count from."""
    texts = result._texts()
    report, model = result._guard.report, texts.get("model")
    # A model that is named after its report needs no second mention.
    named = isinstance(model, str) and model not in "".join(filter(str.isalnum, report.lower()))
    lines = [f"Model: {report}, {model} equation." if named else f"Model: {report}."]
    if zero and "reference_state" in texts:
        lines.append(f"Zero of h, u and s: {texts['reference_state']}.")
    return lines
