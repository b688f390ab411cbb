"""What the table maker, the batch and the command need to know of a report."""

from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass
from functools import cached_property
from typing import Any, NamedTuple

from realfluids.core.result import Field, Result


class Option(NamedTuple):
    """A keyword that picks an equation or a gas. The first of `values` is the default, unless it is `required`."""

    name: str
    label: str
    values: Mapping[str, str]
    required: bool = False


class Span(NamedTuple):
    """The ends of an input's slider and its default, in molar SI units. One that can vary has a `last` and a `step`."""

    low: float
    high: float
    first: float
    last: float = 0.0
    step: float = 0.0
    log: bool = False


class Line(NamedTuple):
    label: str
    varied: str
    fixed: tuple[str, ...] = ()


@dataclass(frozen=True)
class Source:
    """One call of the library that gives rows. `inputs` lists what it accepts, the preferred first.

    The table's columns are the molar fields of `results`: the class that the call returns, then that of its parts.
    """

    name: str
    label: str
    call: Callable[..., Result]
    results: Sequence[type[Result]]
    _: KW_ONLY
    inputs: Sequence[tuple[str, ...]]
    lines: Mapping[str, Line]
    spans: Mapping[str, Span]
    default_columns: tuple[str, ...]
    omitted: Collection[str] = ()
    options: Sequence[Option] = ()
    metastable: bool = False

    @cached_property
    def columns(self) -> dict[str, str]:
        """Labels by name. T and p are not among them, since every table has both."""
        return {
            name: member.label
            for result in self.results
            for name, member in result._members.items()
            if isinstance(member, Field) and not member.molar and name not in ("T", "p", *self.omitted)
        }


class Fluid(NamedTuple):
    """`molar_mass` is a function of the options and inputs, by name."""

    name: str
    label: str
    sources: Sequence[Source]
    molar_mass: Callable[[Mapping[str, Any]], float]


class Query(NamedTuple):
    """A source with its options settled."""

    fluid: Fluid
    source: Source
    options: Mapping[str, str]
    metastable: bool = False

    def evaluate(self, inputs: Mapping[str, Any]) -> Result:
        switches = {"metastable": self.metastable} if self.source.metastable else {}
        return self.source.call(**inputs, **self.options, **switches, out_of_range="nan")

    def about(self, result: Result) -> list[str]:
        """The model, and what h, u and s count from."""
        texts = result._texts()
        # A result's own words come first, since they may say more, such as the row of constants that was taken.
        settled = {**self.options, **{name: text for name, text in texts.items() if isinstance(text, str)}}
        named = [name for name in dict.fromkeys(("model", *self.options)) if name in settled]
        details = "".join(f", {settled[name]}" if name == "model" else f"; {name} {settled[name]}" for name in named)
        lines = [f"Fluid: {self.fluid.label}, {self.source.label.lower()}.", f"Model: {result._guard.report}{details}."]
        if self.metastable and self.source.metastable:
            lines.append("Metastable states are allowed.")
        if zero := texts.get("reference_state"):
            lines.append(f"Zero of h, u and s: {zero}.")
        return lines
