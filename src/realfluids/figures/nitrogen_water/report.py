"""Figs 1 to 3 of TN 1404, recomputed from its captions, text and tables."""

import numpy as np

from realfluids import nitrogen_water
from realfluids.calculators.nitrogen_water.inputs import P_MAX, P_MIN, T_CRITICAL, X_LABEL, X_MAX
from realfluids.core import units
from realfluids.core.elementary import Real
from realfluids.forms.chart import Axis, Chart, Color, Curve, Layer, Points, Symbol, Text
from realfluids.nitrogen_water.internal import (
    T_HIGHEST,
    densities,
    guideline_henry_constant,
    solubilities,
    vapor_pressure,
)

_MARKS: dict[str, tuple[Color, Symbol]] = {
    "2a": ("blue", "circle"),
    "2b": ("orange", "diamond"),
    "2c": ("green", "triangle"),
}

# part: title, the measured quantity along the axis, that axis, tables
_FIGURE_1 = {
    "a": ("up to 45 MPa", "p", Axis("Pressure", units.PRESSURE, (0, 45e6)), ("2a", "2b", "2c")),
    "b": ("up to 100 MPa", "p", Axis("Pressure", units.PRESSURE, (0, P_MAX)), ("2b", "2c")),
    "c": ("by composition", "x", Axis(X_LABEL, limits=(0, X_MAX)), ("2a", "2b", "2c")),
    "d": ("by temperature", "T", Axis("Temperature", units.TEMPERATURE, (500, 700)), ("2a", "2b")),
}


def pressure_deviations(part: str) -> Chart:
    """Fig. 1a, b, c or d."""
    title, quantity, axis, tables = _FIGURE_1[part]
    assert axis.limits
    layers: list[Layer] = [Curve("", axis.limits, [0, 0], "gray", thin=True)]
    for table in tables:
        measured = densities()[table]
        along, deviation = getattr(measured, quantity), measured.deviation(measured.model_pressure())
        shown = (along >= axis.limits[0]) & (along <= axis.limits[1])
        layers.append(Points(measured.authors, along[shown], deviation[shown], *_MARKS[table]))
    return Chart(f"Deviations {title} (Fig. 1{part})", axis, Axis("Measured less calculated p", units.PERCENT), layers)


def henry_linearized() -> Chart:
    """Fig. 2: T ln(kH/f) against the density of saturated liquid water, whose fugacity is f."""

    def linearized(T: Real, henry: Real) -> tuple[Real, Real]:
        water = nitrogen_water.state(T=T, p=vapor_pressure(T) * (1 + 1e-6), x_n2=0, out_of_range="extrapolate")
        return water.rho_mass, T * np.log(henry / (water.phi_water * water.p))

    T = T_CRITICAL - (T_CRITICAL - 390) * np.linspace(0.06, 1, 50) ** 2
    fitted, measured = T[T < T_HIGHEST], solubilities()
    layers: list[Layer] = [
        Curve("TN 1404", *linearized(T, nitrogen_water.henry_constant(T=T, out_of_range="extrapolate"))),
        Curve("IAPWS G7-04", *linearized(fitted, guideline_henry_constant(fitted)), "ink", "dashed"),
        Points("Alvarez et al. (1988)", *linearized(measured.T, measured.henry_constant), "green"),
    ]
    axes = Axis("Density of saturated water", units.MASS_DENSITY), Axis("T ln(kH/f)", units.KELVIN)
    return Chart("Henry's constant, linearized (Fig. 2)", *axes, layers)


def excess_enthalpy() -> Chart:
    """The curves of Fig. 3, over the span of Wormald and Colling's measurements, while pure water is a vapor."""
    curves: list[Layer] = []
    for T in (448.0, 498.0, 548.0, 598.0, 648.0, 698.0):
        p = np.linspace(P_MIN, min(0.999 * vapor_pressure(T), 12.6e6), 30)
        excess = nitrogen_water.state(T=T, p=p, x_n2=0.5).h_excess_molar
        label = Text("", p[-1], excess[-1], placement="above", quantity=(T, units.TEMPERATURE))
        curves += [Curve("", p, excess), label]
    axes = Axis("Pressure", units.PRESSURE, (-0.8e6, 14e6)), Axis("Excess enthalpy", units.MOLAR_ENERGY, (0, 3000))
    return Chart("Excess enthalpy at x = 0.5 (Fig. 3)", *axes, curves)
