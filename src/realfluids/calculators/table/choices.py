"""The choices that the table maker and the batch share. Each fluid has inputs of its own, under its own prefix."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from typing import Any

from realfluids.calculators.spec import AnyInput, Choice, Choices, Switch
from realfluids.calculators.table.catalogue import FLUIDS
from realfluids.calculators.table.source import Fluid, Query, Source

FLUID = Choice("fluid", "Fluid", {name: fluid.label for name, fluid in FLUIDS.items()})
METASTABLE = Switch(
    "metastable",
    "Allow metastable states",
    when={FLUID.name: [name for name, fluid in FLUIDS.items() if any(source.metastable for source in fluid.sources)]},
)


def input_name(fluid: Fluid, *parts: str) -> str:
    return "_".join((fluid.name, *parts)).replace("-", "_")


def source_input_name(fluid: Fluid, source: Source, name: str) -> str:
    """Such as "nitrogen_T" for a fluid's first source, and "nitrogen_saturation_T" for another."""
    return input_name(fluid, name) if source is fluid.sources[0] else input_name(fluid, source.name, name)


def source_inputs(fluid: Fluid, selector: Choice, selecting: Callable[[Source], Iterable[str]]) -> Iterator[AnyInput]:
    """A fluid's `selector`, options and columns. `selecting` gives the selector's options that lead to a source."""

    def when(sources: Iterable[Source]) -> dict[str, list[str]]:
        return {FLUID.name: [fluid.name], selector.name: [name for source in sources for name in selecting(source)]}

    yield selector
    for option in {option.name: option for source in fluid.sources for option in source.options}.values():
        takers = [source for source in fluid.sources if option in source.options]
        yield Choice(input_name(fluid, option.name), option.label, option.values, when=when(takers))
    for source in fluid.sources:
        name = source_input_name(fluid, source, "columns")
        default = tuple(column for column in source.columns if column in source.default_columns)
        yield Choices(name, "Columns", source.columns, default, when=when([source]))


def query_of(source: Source, values: Mapping[str, Any]) -> tuple[Query, tuple[str, ...]]:
    """What a form asks of a source, and the columns that it wants."""
    fluid = FLUIDS[values[FLUID.name]]
    options = {option.name: values[input_name(fluid, option.name)] for option in source.options}
    return Query(fluid, source, options, values[METASTABLE.name]), values[source_input_name(fluid, source, "columns")]
