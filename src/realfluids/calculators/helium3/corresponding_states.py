"""Quantum corresponding states: one fluid after another, as the de Boer parameter grows."""

from typing import Literal

import numpy as np

from realfluids.calculators.helium3.maps import T_MAX
from realfluids.core import units
from realfluids.core.elementary import Real
from realfluids.forms.answer import Answer, Value
from realfluids.forms.chart import Axis, Chart, Curve, Layer, Marker, Points, Text
from realfluids.forms.spec import Calculator, Number
from realfluids.helium3.internal import (
    MOLECULES,
    REPORT,
    T_SEAM,
    measured_isotherm,
    overshoot,
    parent_compressibilities,
)

MEAN_ERROR = 0.015  # the report's own, in pressure, against its measurements from 12 to 20 K
DENSEST = 0.36  # reduced; 100 atm at 20 K
_NAMED: dict[str, Literal["left", "right"]] = {"neon": "right", "helium-4": "left", "helium-3": "left"}


def _compressibility(de_boer_squared: Real, neon: Real, helium4: Real) -> Real:
    return helium4 + overshoot("helium-4", "neon", de_boer_squared) * (helium4 - neon)


def compute(de_boer: float, T: float, reduced_density: float) -> Answer:
    densities = np.append(np.linspace(1e-4, DENSEST, 30), reduced_density)
    neon, helium4 = parent_compressibilities(T, densities)
    this = _compressibility(de_boer**2, neon, helium4)
    Z, reduced_T = float(this[-1]), T / MOLECULES["helium-3"].well_depth

    isotherms: list[Layer] = [
        Curve("Neon", densities[:-1], neon[:-1], "green", "dashed"),
        Curve("Helium-4", densities[:-1], helium4[:-1], "orange", "dashed"),
        Curve("This fluid", densities[:-1], this[:-1]),
        *([Points("Helium-3, measured", *measured_isotherm(T_SEAM), "ink")] if abs(T - T_SEAM) < 0.01 else []),
        Marker("This state", reduced_density, Z),
    ]
    squares = np.array([0.0, *(MOLECULES[name].de_boer_squared for name in _NAMED)])
    pressures = _compressibility(squares, neon[-1], helium4[-1]) * reduced_density * reduced_T
    p = Z * reduced_density * reduced_T
    line: list[Layer] = [
        Curve("The report's eq 7", squares, pressures),
        Points("", squares[1:], pressures[1:], "ink", "square"),
        *(Text(n, x, y, placement=_NAMED[n]) for n, x, y in zip(_NAMED, squares[1:], pressures[1:], strict=True)),
        Marker("This state", de_boer**2, p),
    ]
    return Answer(
        values=[
            Value("Z", "Compressibility factor", units.NUMBER, Z, MEAN_ERROR * Z),
            Value("reduced_p", "Reduced pressure p*", units.NUMBER, p, MEAN_ERROR * p),
            Value("quantum_share", "Quantum share of p*", units.PERCENT, float(1 - pressures[0] / p), MEAN_ERROR),
            Value("reduced_T", "Reduced temperature T*", units.NUMBER, reduced_T),
            Value("weight", "Weight K", units.NUMBER, overshoot("helium-4", "neon", de_boer**2)),
        ],
        main=["Z", "reduced_p", "quantum_share"],
        charts=[
            Chart(
                "One reduced isotherm",
                Axis("Reduced density ρ*"),
                Axis("Compressibility factor Z", limits=(0.7, 1.9)),
                isotherms,
            ).dragging(x="reduced_density"),
            Chart(
                "Pressure against Λ² (the report's Fig. 13)",
                Axis("De Boer parameter squared, Λ²", limits=(-0.3, 9.8)),
                Axis("Reduced pressure p*"),
                line,
            ).dragging(lambda square, _: {"de_boer": max(square, 0.0) ** 0.5}),
        ],
        about=[f"Model: {REPORT}, Section VI. Λ is 0.591 for neon, 2.64 for helium-4 and 3.05 for helium-3."],
    )


DE_BOER = Calculator(
    "helium3-corresponding-states",
    "Quantum corresponding states",
    [
        Number("de_boer", "De Boer parameter Λ", units.NUMBER, 1.8, 0.591, 3.05),
        Number("T", "Temperature, for helium's ε", units.TEMPERATURE, T_SEAM, T_SEAM, T_MAX, log=True),
        Number("reduced_density", "Reduced density ρ*", units.NUMBER, 0.25, 0.01, DENSEST),
    ],
    compute,
)
