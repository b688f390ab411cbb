"""Finds the columns that only the fit can use, such as a speed of sound. The table reader leaves those as text."""

import re

from realfluids.core.errors import RefusalError
from realfluids.core.units import NUMBER, Unit
from realfluids.forms.display_units import DisplayUnits
from realfluids.forms.typed_quantities import parse_quantity
from realfluids.lennard_jones.internal import PROPERTIES
from realfluids.tables.decimal_marks import decimal_marks
from realfluids.tables.error_columns import error_columns
from realfluids.tables.grid import Grid
from realfluids.tables.headings import Meaning, heading_text
from realfluids.tables.numerals import Numerals
from realfluids.tables.plan import Plan
from realfluids.tables.quantities import Quantity, without_basis
from realfluids.tables.unit_text import bare_unit

_IDEAL = "(?:°|0| ?ideal)"
_QUANTITIES = {
    "h_departure_molar": Quantity("h − h°", f"h ?- ?h{_IDEAL}|h departure(?: molar)?", {}, "h - h0 (J/mol)"),
    "cp_departure_molar": Quantity(
        "cp − cp°", f"cp ?- ?cp{_IDEAL}|cp departure(?: molar)?", {}, "cp - cp0 (J/(mol K))"
    ),
    "joule_thomson": Quantity("μ", "joule.thomson(?: coefficient)?|(?:mu|μ)(?: ?jt)?", {}, "mu (K/MPa)"),
    "speed_of_sound": Quantity("w", r"speed of sound|sound ?(?:speed|spd\.?)|w", {}, "w (m/s)"),
    "gamma_ideal": Quantity("γ°", f"(?:gamma|γ){_IDEAL}", {}, "gamma0"),
}
_UNIT = r"(?P<unit>(?: ?[(\[/,].*)?)"


def _meaning(heading: str) -> Meaning | None:
    text = heading_text(heading[:100]).replace("_", " ")
    for name, quantity in _QUANTITIES.items():
        if match := re.fullmatch(f"(?:{quantity.spellings}){_UNIT}", text, re.I):
            symbol, dimension = (
                bare_unit(match["unit"].strip()),
                PROPERTIES[name].dimension if name in PROPERTIES else NUMBER,
            )
            try:
                # The box's own parser gives the size. It would read a bare number, or "10^3 m/s", in another way.
                if symbol[:1].isdigit() or (dimension.symbol and not symbol):
                    raise RefusalError(symbol)
                return Meaning(quantity, name, Unit(symbol, parse_quantity(f"1 {symbol}", dimension, DisplayUnits())))
            except RefusalError:
                return Meaning(quantity, name, problem=f"needs a unit as in “{quantity.example}”")
    return None


def with_other_columns(grid: Grid, plan: Plan) -> Plan:
    """The plan, with those columns too. A table that has B, or a density or Z, does not need them."""
    if {"B", "Z", "rho", "v"} & {without_basis(name) for name in plan.inputs}:
        return plan
    grid = grid.with_columns(plan.kept)
    found = {column: one for column, heading in enumerate(grid.headings) if (one := _meaning(heading))}
    taken = {column: one for column, one in found.items() if not one.problem}
    if found and not any(one.name in PROPERTIES for one in taken.values()):
        for column, one in found.items():
            if one.problem:
                raise RefusalError(f"{grid.title(column)} {one.problem}.")
    if len({one.name for one in taken.values()}) < len(taken):
        raise RefusalError("Two columns hold the same property. Rename the one that is not to be fitted.")
    errors = error_columns(grid.headings, taken)
    added = [*taken, *(column for column, _ in errors.values())]
    marks, reasons = decimal_marks(
        grid, {column: Numerals(grid.columns[column]) for column in (*plan.marks, *added)}, {}
    )
    for column in added:
        if column in reasons:
            raise RefusalError(reasons[column])
    return plan._replace(
        inputs={**plan.inputs, **{one.name: (column, one.unit) for column, one in taken.items()}},
        errors={**plan.errors, **errors},
        marks={**marks, **plan.marks},
    )
