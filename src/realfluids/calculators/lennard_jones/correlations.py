"""Figs 1 to 5 of TN 3272, redrawn: its axes and its constants, with today's critical points and fitted lines."""

from functools import cache

import numpy as np

from realfluids import lennard_jones
from realfluids.calculators.lennard_jones.shared import typeset
from realfluids.core.elementary import Real
from realfluids.forms.chart import Axis, Chart, Curve, Layer, Placement, Points, Text
from realfluids.lennard_jones.internal import ADJUSTED_ROWS, ZC_RANGE, fitted_line, place

_ZC = Axis("Zc = pc vc/(R Tc)", limits=(ZC_RANGE[0] - 0.001, ZC_RANGE[1] + 0.001))
_FIGURES = {
    1: ("Well depth from Zc", _ZC, Axis("kTc/ε₂", limits=(1.15, 1.68))),
    2: ("Molecular size from Zc", _ZC, Axis("vc/b₂", limits=(0.75, 1.7))),
    3: ("B²/C at the critical point", _ZC, Axis("B²/C at Tc", limits=(2.4, 3.1))),
    4: (
        "Triples: product",
        Axis("(kTc/ε₂)(b₂/vc)", limits=(0.6, 2.2)),
        Axis("(ε₃/ε₂) √(b₃/b₂)", limits=(0.987, 1.005)),
    ),
    5: ("Triples: quotient", Axis("vc/b₂", limits=(0.7, 1.7)), Axis("(ε₃/ε₂) √(b₂/b₃)", limits=(0.92, 1.15))),
}
# The side of its point on which each gas is named, so that no two names meet. The others are named above.
_SIDES: dict[int, dict[Placement, str]] = {
    1: {"below": "Ar CH4 Kr C2H6", "left": "Xe", "right": "O2"},
    2: {"below": "N2 O2 C2H4", "left": "CH4", "right": "Kr CO"},
    3: {"below": "N2 O2 C2H4 Kr", "left": "Xe"},
    4: {"below": "Kr CH4 C2H6", "left": "Ar Xe", "right": "O2"},
    5: {"below": "C2H6 O2 Kr CO", "left": "CH4 C2H4", "right": "Xe"},
}


@cache
def report_figure(figure: int) -> Chart:
    """One of Figs 1 to 5, with the ten rows of Table 11 that were adjusted to the critical point."""
    title, across, up = _FIGURES[figure]
    places = {formula: place(figure, lennard_jones.gas(formula, row)) for formula, row in ADJUSTED_ROWS.items()}
    sides = {formula: side for side, formulas in _SIDES[figure].items() for formula in formulas.split()}
    abscissas, ordinates = np.transpose(list(places.values()))
    x: Real = np.linspace(*ZC_RANGE, 2) if figure <= 3 else np.linspace(min(abscissas), max(abscissas), 20)
    layers: list[Layer] = [
        Curve("9 Zc, from the series", x, fitted_line(figure, x), "gray", "dashed")
        if figure == 3
        else Curve("Fitted line", x, fitted_line(figure, x), "gray"),
        Points("Table 11", abscissas, ordinates, "blue"),
        *(Text(typeset(formula), *at, "blue", sides.get(formula, "above")) for formula, at in places.items()),
    ]
    return Chart(f"{title} (after Fig. {figure})", across, up, layers)
