"""Constants from a pasted or uploaded table."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from functools import lru_cache, partial
from typing import Any

import numpy as np

from realfluids import lennard_jones
from realfluids.calculators.lennard_jones.carry_on import use_constants
from realfluids.calculators.lennard_jones.fit_charts import constants_chart, fit_charts, fitted_axis, rows_table
from realfluids.calculators.lennard_jones.shared import DIAMETER
from realfluids.calculators.pickers import picked_columns, table_pickers
from realfluids.core import units
from realfluids.core.errors import RefusalError
from realfluids.forms.answer import Answer, Value, about, values_of
from realfluids.forms.spec import Calculator, Choice, Number, Picker, Switch, TableInput, Upload
from realfluids.lennard_jones import Fit
from realfluids.lennard_jones.internal import observations_of, substance_of

EXAMPLE = """\
# Argon, computed from its reference equation in CoolProp
T (K), B (cm3/mol)
150, -86.30
175, -63.68
200, -47.96
225, -36.44
250, -27.65
300, -15.18
350, -6.81
400, -0.85
500, 7.01
600, 11.87
800, 17.42
1000, 20.37
"""
_QUANTITIES = ("T", "B", "p", "rho", "v", "Z")


# A change of units should not fit again, and leaving rows out needs two fits.
@lru_cache(maxsize=2)
def _fitted(
    table: str | Upload,
    sheet: str,
    columns: tuple[tuple[str, str], ...],
    weighted: bool,
    triples: bool | None,
    additive: bool,
    molar_mass: float | None,
    T_lowest: float,
) -> tuple[Fit, list[str]]:
    """The fit, and the notes on how its table was read."""
    from realfluids.calculators.lennard_jones.other_columns import with_other_columns
    from realfluids.calculators.uploads import picked_table
    from realfluids.tables.convert import without_bad_columns
    from realfluids.tables.table import notes_for, with_rows

    read = without_bad_columns(picked_table(table, sheet, columns, with_other_columns))
    notes = []
    if "T" in read and (colder := read["T"] < T_lowest * (1 - 1e-9)).any():
        read, notes = with_rows(read, ~colder), [f"Colder rows left out: {np.count_nonzero(colder)}."]
    data = read if weighted else replace(read, errors={})
    found = lennard_jones.fit(data, triples=triples, additive=additive, molar_mass=molar_mass)
    return found, [*notes_for(read, [name for name in read if found.quantity != "B" or name in ("T", "B")]), *notes]


def _weightings(values: Mapping[str, Any]) -> Mapping[str, str]:
    """The menu of weights for the rows. It is empty, and so hidden, unless the table gives errors."""
    from realfluids.calculators.lennard_jones.other_columns import with_other_columns
    from realfluids.calculators.uploads import has_errors

    weightings = {"": "By the table's errors", "equal": "Equal"}
    return (
        weightings if has_errors(values["table"], values["sheet"], picked_columns(values), with_other_columns) else {}
    )


def _typical_state(found: Fit) -> tuple[float, float]:
    """A temperature amid the data, and a round pressure at which the fitted gas is answered there."""
    T = round(float(np.median(observations_of(found).T)), 1)
    highest = float(substance_of(found.gas).highest_pressure("density", np.array([T]))[0])
    return T, min(1e6, 10.0 ** np.floor(np.log10(highest))) if highest > 0 else 1e5


def compute(
    table: str | Upload,
    triples: str,
    mass: str,
    molar_mass: float,
    additive: bool,
    rows: str,
    T_lowest: float,
    sheet: str = "",
    weights: str = "",
    **columns: str,
) -> Answer:
    fitted_from = partial(
        _fitted,
        table,
        sheet,
        picked_columns(columns),
        weights != "equal",
        None if triples == "fitted" else False,
        additive,
        molar_mass if mass == "given" else None,
    )
    found, on_reading = fitted_from(T_lowest if rows == "warmer" else 0.0)
    data_chart, residuals_chart = fit_charts(found)
    charts = [data_chart, residuals_chart]
    if rows == "warmer":
        with suppress(RefusalError):  # the colder rows may have been left out because they spoil the fit
            charts = [constants_chart(fitted_from(0.0)[0], found), residuals_chart, data_chart]
    y, r0 = fitted_axis(found), found.gas.r0
    return Answer(
        values=[
            *values_of(found, *found.standard_errors),
            Value("r0", "Pair diameter r₀", DIAMETER, r0, r0 * found.uncertainty("b2") / (3 * found.b2)),
            Value("rms", "Rms residual", y.dimension, found.rms),
        ],
        main=[*found.standard_errors, "rms"][:4],
        charts=charts,
        tables=[rows_table(found)],
        notes=[*on_reading, *found.messages],
        about=[*about(found), "Each ± is one standard error."],
        figures=3,
        actions=[use_constants(found.gas, *_typical_state(found))],
    )


FIT = Calculator(
    "lennard-jones-fit",
    "Fit your own data",
    [
        TableInput("table", "T with B, or T and p with a density or other property", EXAMPLE),
        *table_pickers(_QUANTITIES, lambda values: _QUANTITIES),
        Picker("weights", "Weights of the rows", _weightings),
        Choice("triples", "Triple constants", {"fitted": "Fit if the data allow", "pairs": "Same as the pair's"}),
        Choice("mass", "Molar mass", {"omitted": "Not needed", "given": "Given"}),
        Number("molar_mass", "Molar mass", units.MOLAR_MASS, 39.948e-3, 2e-3, 0.4, when={"mass": ["given"]}),
        Choice("rows", "Rows", {"all": "All", "warmer": "From a temperature up"}),
        Number("T_lowest", "Lowest temperature", units.TEMPERATURE, 200.0, 10, 1000, when={"rows": ["warmer"]}),
        Switch("additive", "Also fit β₂ and β₃"),
    ],
    compute,
)
