"""Tables 1 to 8 at any reduced temperature."""

from functools import cache

import numpy as np

from realfluids import lennard_jones
from realfluids.calculators.lennard_jones.shared import FORM, TAU
from realfluids.core import units
from realfluids.core.inspection import value_or_nan
from realfluids.forms.answer import Answer, Column, Table, Value, about
from realfluids.forms.chart import COLORS, Axis, Chart, Curve, Marker
from realfluids.forms.spec import Calculator, Choice, Number
from realfluids.lennard_jones.internal import LETTERS, Form

TAU_MIN, TAU_MAX, _ = lennard_jones.limits["table_coefficients"]["tau"]
ORDERS = {"1": ("₁", "linear"), "2": ("₂", "quadratic"), "12": ("₁₂", "pairs' share")}
ROWS = {letter: f"{letter}, for {quantity}" for letter, quantity in LETTERS.items()}
_ACOUSTIC = {
    "gamma1": "Linear term of cp/cv (Table 6)",
    "alpha1": "Linear term of the isentropic exponent (Table 7)",
    "a1": "Relative linear term of the speed of sound (Table 8)",
}
_VIEWS = {"density": 3.0, "pressure": 0.6}
_VARIABLES = {"density": "b₂ρ", "pressure": "p/p₂"}


@cache
def columns_chart(letter: str, form: Form) -> Chart:
    tau = np.geomspace(0.7, TAU_MAX, 90)
    table = lennard_jones.table_coefficients(tau=tau, form=form)
    curves = [
        Curve(f"{letter}{subscript}, {meaning}", tau, getattr(table, letter + order), color)
        for (order, (subscript, meaning)), color in zip(ORDERS.items(), COLORS, strict=False)
    ]
    x, y = TAU._replace(limits=(0.7, TAU_MAX)), Axis("Coefficient", limits=(-_VIEWS[form], _VIEWS[form]))
    zero = Curve("", (0.7, TAU_MAX), (0, 0), "gray", thin=True)
    return Chart(f"The columns for {LETTERS[letter]}, {form} form", x, y, [zero, *curves]).dragging(x="tau")


def compute(form: Form, shown: str, tau: float, gamma_ideal: float) -> Answer:
    row = lennard_jones.table_coefficients(tau=tau, form=form, gamma_ideal=gamma_ideal)
    columns = [
        Column(
            f"y{order}",
            f"y{subscript}, {meaning}",
            units.NUMBER,
            [value_or_nan(row, letter + order) for letter in LETTERS],
        )
        for order, (subscript, meaning) in ORDERS.items()
    ]
    chosen = [
        Value(f"y{order}", f"{shown}{subscript}, {meaning}", units.NUMBER, value_or_nan(row, shown + order))
        for order, (subscript, meaning) in ORDERS.items()
    ]
    explained = (
        f"The correction is y₁ times {_VARIABLES[form]}, plus y₂ times its square. y₁₂ is the part of y₂ that pairs "
        "make. It is needed only where clusters of three have constants of their own."
    )
    return Answer(
        values=[
            *chosen,
            Value("tau", "τ", units.NUMBER, tau),
            *(Value(name, label, units.NUMBER, getattr(row, name)) for name, label in _ACOUSTIC.items()),
        ],
        main=[value.name for value in chosen],
        charts=[columns_chart(shown, form).plus(Marker("This τ", tau, getattr(row, shown + "1")))],
        tables=[Table("Tables 1 to 5, and the energy", [Column("y", "Letter y", None, list(ROWS.values())), *columns])],
        notes=[explained, *row.messages],
        about=about(row),
    )


TABLES = Calculator(
    "lennard-jones-tables",
    "The generalized tables",
    [
        FORM,
        Choice("shown", "Property", ROWS),
        Number("tau", "τ = kT/ε", units.NUMBER, 2.0, TAU_MIN, TAU_MAX, log=True, checked_by_library=True),
        Number("gamma_ideal", "Ideal-gas cp°/cv°", units.NUMBER, 1.4, 1, 5 / 3, checked_by_library=True),
    ],
    compute,
    unitless=True,
)
