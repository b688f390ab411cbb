"""Turns a grid of text into arrays in SI units."""

import numpy as np

from realfluids.core.errors import RefusalError
from realfluids.core.messages import combined
from realfluids.core.types import FloatArray
from realfluids.core.units import Unit
from realfluids.tables.error_columns import RELATIVE
from realfluids.tables.exported import copied_columns, refused_rows
from realfluids.tables.grid import WORKBOOK, Grid
from realfluids.tables.headings import Naming
from realfluids.tables.numerals import Mark, Numerals, Stored
from realfluids.tables.plan import Plan
from realfluids.tables.quantities import FRACTIONS, without_basis
from realfluids.tables.selection import Doubt
from realfluids.tables.table import UserTable, cell_fault


def convert(grid: Grid, plan: Plan) -> UserTable:
    """The table in SI units. An empty or bad cell becomes NaN, so that a batch can refuse that row alone."""
    grid = grid.with_columns(plan.kept)
    for column, mark in plan.marks.items():
        if grid.source.separator == WORKBOOK and mark == ",":
            cells = grid.columns[column]
            grid.columns[column] = [cell.replace(".", ",") if type(cell) is Stored else cell for cell in cells]
    arrays, errors = {}, {}
    with np.errstate(all="ignore"):
        for name, (column, unit) in plan.inputs.items():
            numerals, mark = Numerals(grid.columns[column]), plan.marks[column]
            numbers, percent = numerals.values(mark)
            in_percent = numbers / 100 if name in FRACTIONS else np.nan
            arrays[name] = _finite(np.where(percent, in_percent, unit.to_si(numbers)))
            if numerals.errors:
                own = Numerals(numerals.errors)
                sizes = np.where(percent, 0.01, unit.size)
                spread = _errors(own, "," if own.proves(",") else mark, sizes, numbers * sizes)
                # In "5 ± 1 %" of a fraction the sign may belong to both numbers, or be a relative error.
                unsure = own.values(mark)[1] & ~percent & (name in FRACTIONS)
                arrays[name] = np.where(unsure, np.nan, arrays[name])
                errors[name] = np.where(percent, own.values(mark)[0] / 100, spread)
            elif column in plan.errors:
                other, own_unit = plan.errors[column]
                size = _size(own_unit, numbers * unit.size)
                errors[name] = _errors(Numerals(grid.columns[other]), plan.marks[other], size, numbers * unit.size)
    return UserTable(arrays, errors, grid, plan)


def _finite(values: FloatArray) -> FloatArray:
    return np.where(np.isfinite(values), values, np.nan)


def _size(unit: Unit, values: FloatArray) -> FloatArray | float:
    return np.abs(values) / 100 if unit is RELATIVE else unit.size


def _errors(numerals: Numerals, mark: Mark, size: FloatArray | float, values: FloatArray) -> FloatArray:
    numbers, percent = numerals.values(mark)
    return _finite(np.where(numbers >= 0, numbers * np.where(percent, np.abs(values) / 100, size), np.nan))


def without_bad_columns(table: UserTable) -> UserTable:
    """The table without the inputs that have an empty or bad cell. Asking for one of those gives the reason."""
    grid, plan = table._grid, table._plan
    if plan.summaries:
        raise RefusalError(plan.summaries[min(plan.summaries)])
    excused, doubts, arrays = refused_rows(grid), dict(plan.doubts), {}
    for name, (column, _) in plan.inputs.items():
        rows = np.flatnonzero(np.isnan(table[name])).tolist()
        if grid.header.export:
            rows = [row for row in rows if row not in excused and grid.columns[column][row].strip()]
        if not rows:
            arrays[name] = table[name]
        elif column >= copied_columns(grid):
            raise RefusalError(cell_fault(grid, rows[0], column))
        else:
            doubts[without_basis(name)] = Doubt(cell_fault(grid, rows[0], column), Naming.PLAIN, [column])
    errors = {name: values for name, values in table.errors.items() if name in arrays}
    inputs = {name: plan.inputs[name] for name in arrays}
    return UserTable(arrays, errors, grid, plan._replace(inputs=inputs, doubts=doubts))


def require_a_state(table: UserTable) -> None:
    """Refuse a table that gives nothing, or whose plain T or p cannot be read and has nothing to stand in for it."""
    doubts = table._plan.doubts
    if table._grid.header.export or len({without_basis(name) for name in table}) >= 2:
        return
    reasons = [
        doubt.reason
        for key, doubt in sorted(doubts.items(), key=lambda item: (item[1].naming, item[1].columns[0]))
        if not table or (key in ("T", "p") and doubt.naming == Naming.PLAIN)
    ]
    if reasons:
        raise RefusalError(combined(reasons[:2]))
