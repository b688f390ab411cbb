"""Charts that explain an idea before the chapter computes with it."""

import numpy as np

from realfluids import nitrogen_water
from realfluids.calculators.nitrogen_water.inputs import X_LABEL
from realfluids.core import units
from realfluids.figures._axes import PRESSURE, TEMPERATURE
from realfluids.forms.chart import Axis, Chart, Curve, Layer, Points, Text
from realfluids.nitrogen_water.internal import R, densities


def one_charge() -> Chart:
    """The pressures of Watson and Fenghour's wettest charge as it is heated."""
    rows = densities()["2a"]
    own = rows.x == rows.x.min()
    T, rho = rows.T[own], rows.rho[own]
    layers: list[Layer] = [
        Curve("Ideal gas", T, rho * R * T, "gray", "dashed"),
        Curve("TN 1404", T, rows.model_pressure()[own]),
        Points("Measured", T, rows.p[own], "green"),
    ]
    axes = TEMPERATURE, PRESSURE
    return Chart(f"Steam with {100 * rows.x.min():.0f} % nitrogen, heated", *axes, layers)


def tangent_rule(T: float = 700.0, p: float = 40e6, x: float = 0.1) -> Chart:
    """The tangent to v(x) meets the two edges at the partial molar volumes."""
    fractions = np.linspace(0, 0.8, 41)
    curve = nitrogen_water.state(T=T, p=p, x_n2=fractions).v_molar
    before, v, after = nitrogen_water.state(T=T, p=p, x_n2=x + np.array([-1e-5, 0, 1e-5])).v_molar
    ends = v + (after - before) / 2e-5 * (np.array([0, 1]) - x)
    layers: list[Layer] = [
        Curve("The mixture", fractions, curve),
        Curve(f"Tangent at x = {x:g}", [0, 1], ends, "ink", "dashed", thin=True),
        Points("", [0, x, 1], [ends[0], v, ends[1]], "red"),
        Text("v₁, water", 0.03, 0.8 * ends[0], placement="right"),
        Text("v₂, nitrogen", 0.96, ends[1], placement="left"),
    ]
    axes = Axis(X_LABEL, limits=(-0.03, 1.03)), Axis("Molar volume", units.MOLAR_VOLUME, (0, 1.1 * ends[1]))
    return Chart(f"Partial molar volumes at {T:g} K and {p / 1e6:g} MPa", *axes, layers)


def fugacity_coefficients(T: float = 700.0, x: float = 0.2) -> Chart:
    """Both components' fugacity coefficients along an isotherm."""
    p = np.linspace(0.05e6, 50e6, 50)
    fluid = nitrogen_water.state(T=T, p=p, x_n2=x)
    layers: list[Layer] = [
        Curve("Nitrogen", p, fluid.phi_n2, "purple"),
        Curve("Ideal gas", p[[0, -1]], [1, 1], "gray", "dashed"),
        Curve("Water", p, fluid.phi_water),
    ]
    axes = PRESSURE, Axis("Fugacity coefficient")
    return Chart(f"At {T:g} K, with x = {x:g}", *axes, layers)
