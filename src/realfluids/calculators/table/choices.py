"""The choices that the table maker and the batch share. Each fluid has inputs of its own, under its own prefix."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from typing import Any

from realfluids import reference
from realfluids.core.description import Description, TableKind
from realfluids.forms.answer import Action
from realfluids.forms.spec import Choice, Choices, Input, Switch
from realfluids.tabulate.query import FLUIDS, REFERENCE, Query

FLUID = Choice("fluid", "Fluid", {name: fluid.label for name, fluid in FLUIDS.items()})
METASTABLE = Switch(
    "metastable",
    "Allow metastable states",
    when={FLUID.name: [name for name, fluid in FLUIDS.items() if any(kind.metastable for kind in fluid.tables)]},
)


def input_name(fluid: Description, *parts: str) -> str:
    return "_".join((fluid.name, *parts)).replace("-", "_")


def kind_input_name(fluid: Description, kind: TableKind, name: str) -> str:
    """Such as "nitrogen_T" for a fluid's first kind, and "nitrogen_saturation_T" for another."""
    return input_name(fluid, name) if kind is fluid.tables[0] else input_name(fluid, kind.name, name)


def kind_inputs(
    fluid: Description, selector: Choice, selecting: Callable[[TableKind], Iterable[str]]
) -> Iterator[Input]:
    """A fluid's `selector`, options and columns. `selecting` gives the selector's options that lead to a kind."""

    def when(kinds: Iterable[TableKind]) -> dict[str, list[str]]:
        return {FLUID.name: [fluid.name], selector.name: [name for kind in kinds for name in selecting(kind)]}

    kinds = [kind for kind in fluid.tables if any(selecting(kind))]
    options = [
        Choice(input_name(fluid, name), option.label, option.values, when=when(k for k in kinds if option in k.options))
        for name, option in {option.name: option for kind in kinds for option in kind.options}.items()
    ]
    yield from [*options, selector] if fluid.chosen_fluid else [selector, *options]
    for kind in kinds:
        name = kind_input_name(fluid, kind, "columns")
        default = tuple(column for column in kind.columns if column in kind.default_columns)
        yield Choices(name, "Columns", kind.columns, default, when=when([kind]))


def query_of(kind: TableKind, values: Mapping[str, Any]) -> tuple[Query, tuple[str, ...]]:
    """What a form asks of a kind, and the columns that it wants."""
    fluid = FLUIDS[values[FLUID.name]]
    options = {option.name: values[input_name(fluid, option.name)] for option in kind.options}
    return Query(fluid, kind, options, values[METASTABLE.name]), values[kind_input_name(fluid, kind, "columns")]


def to_reference(fluid: str, inputs: Mapping[str, Any]) -> Action:
    """The button that turns a form to a reference fluid, with these other inputs."""
    name = reference.fluid(fluid).name
    chosen = {FLUID.name: REFERENCE.name, input_name(REFERENCE, "fluid"): name}
    return Action(f"Use today's equation for {name}", {**chosen, **inputs})
