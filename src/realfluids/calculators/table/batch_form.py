"""The batch as a calculator: a pasted or uploaded table of states, with the properties added."""

from collections.abc import Iterable, Mapping
from typing import Any

from realfluids.calculators.pickers import picked_columns, table_pickers
from realfluids.calculators.table import choices
from realfluids.calculators.table.choices import FLUID, METASTABLE, input_name
from realfluids.calculators.uploads import picked_table
from realfluids.core.description import TableKind
from realfluids.core.errors import RefusalError
from realfluids.core.inputs import KINDS
from realfluids.forms.answer import Answer
from realfluids.forms.display_units import BASES
from realfluids.forms.download import ExtendedTable
from realfluids.forms.spec import Calculator, Choice, Input, TableInput, Upload
from realfluids.tabulate.batch import Batch, column_keys
from realfluids.tabulate.query import FLUIDS, REFERENCE

# A page holds the whole answer, and then its download, in the browser's memory.
MOST_ROWS = 100_000

EXAMPLE = """Station,Temperature (°C),Pressure (bar)
Store,20,8
Settling chamber,-163.15,5
Test section,-175.6,3.28
Spray nozzle,-190,5
"""


def _kind(values: Mapping[str, Any]) -> TableKind:
    fluid = FLUIDS[values[FLUID.name]]
    return next(kind for kind in fluid.tables if kind.name == values[input_name(fluid, "kind")])


def _quantities(kinds: Iterable[TableKind]) -> list[str]:
    return list(dict.fromkeys(key for kind in kinds for some in kind.inputs for key in column_keys(some)))


def compute(table: str | Upload, per: str, sheet: str = "", **values: Any) -> Answer:
    states = picked_table(table, sheet, picked_columns(values))
    if len(states.lines) > MOST_ROWS:
        raise RefusalError(
            f"The table has {len(states.lines):,} rows, and this form takes {MOST_ROWS:,}. "
            "The command `realfluids table` takes millions."
        )
    batch = Batch(states, *choices.query_of(_kind(values), values), per, for_page=True)
    extended = ExtendedTable("Your table, with the properties added.", batch.columns(states))
    extended.original = states
    # The user's h and s count from the report's zero, and a mixture has no reference equation.
    call = batch.reference if all(name in KINDS and name[0] not in "hs" for name in batch.used) else None
    actions = [choices.to_reference(call.fluid, {input_name(REFERENCE, "kind"): call.method})] if call else []
    return Answer(tables=[extended], notes=[batch.summary(), *batch.notes()], about=batch.about(), actions=actions)


def _inputs() -> list[Input]:
    inputs: list[Input] = [FLUID, TableInput("table", "Your states, with a unit in each heading", EXAMPLE)]
    every = _quantities(kind for fluid in FLUIDS.values() for kind in fluid.tables)
    inputs += table_pickers(every, lambda values: _quantities([_kind(values)]))
    for fluid in FLUIDS.values():
        kinds = {kind.name: kind.label for kind in fluid.tables if kind.inputs}
        selector = Choice(input_name(fluid, "kind"), "States", kinds, when={FLUID.name: [fluid.name]})
        inputs += choices.kind_inputs(fluid, selector, lambda kind: [kind.name] if kind.inputs else [])
    # The form's own choice of basis needs one molar mass, and a mixture has one for each row.
    return [*inputs, Choice("per", "Basis", BASES), METASTABLE]


BATCH = Calculator("table-batch", "Batch of states", _inputs(), compute)
