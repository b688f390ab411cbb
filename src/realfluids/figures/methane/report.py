"""Figs 3 to 5 of Goodwin (1971), recomputed from its captions and text, and how well its fits agree."""

import numpy as np

from realfluids import methane
from realfluids.calculators.methane.clapeyron import HEAT_AXIS, published_heats
from realfluids.calculators.methane.maps import T_AXIS, T_CRITICAL, T_TRIPLE, dome, whole_curve
from realfluids.core import units
from realfluids.forms.chart import Axis, Chart, Curve, Layer, Points
from realfluids.methane.internal import printed_column, weighted_c_sigma


def figure_3() -> Chart:
    curve, rho = whole_curve(), np.linspace(100, methane.limits["saturation_temperature"]["rho_molar"].high, 24)
    layers = (
        Curve("Vapor, eq 1", curve.vapor.rho_molar, curve.T, "orange"),
        Curve("Liquid, eq 2", curve.liquid.rho_molar, curve.T),
        Curve("Diameter, eq 3", curve.diameter_molar, curve.T, "green", "dashed"),
        Points("T from density, eq 4", rho, methane.saturation_temperature(rho_molar=rho), "ink"),
    )
    return dome()._replace(title="The two densities (Goodwin's Fig. 3)", layers=layers)


def figure_4() -> Chart:
    curve = whole_curve()
    layers: list[Layer] = [Curve("Clapeyron, eq 5", curve.T, curve.h_vaporization_molar, "purple"), *published_heats()]
    return Chart("Heat of vaporization (Fig. 4)", T_AXIS, HEAT_AXIS._replace(limits=(0, 9.5e3)), layers)


def liquid_heat_capacity() -> Chart:
    curve = whole_curve()
    y = Axis("Heat capacity cσ", units.MOLAR_ENTROPY, (0, 200))
    layers = (
        Curve("Goodwin's eq 7", curve.T, curve.c_sigma_molar),
        Curve("Critical temperature", [T_CRITICAL, T_CRITICAL], [0, 200], "gray", "dotted"),
    )
    return Chart("The liquid's heat capacity", T_AXIS, y, layers)


def figure_5() -> Chart:
    """Y is the form in which Goodwin fitted cσ. It has a chart of its own, lest it pass for a heat capacity."""
    curve = whole_curve()
    y = Axis("Y", units.MOLAR_ENTROPY, (0, 60))
    layers = [Curve("Y, which is not a heat capacity", curve.T, weighted_c_sigma(curve.T), "ink", "dashed")]
    return Chart("The fitting function Y (Fig. 5)", T_AXIS, y, layers)


def round_trip_error() -> Chart:
    curve = whole_curve()
    layers = (
        Curve("Vapor", curve.T, methane.saturation_temperature(rho_molar=curve.vapor.rho_molar) - curve.T, "orange"),
        Curve("Liquid", curve.T, methane.saturation_temperature(rho_molar=curve.liquid.rho_molar) - curve.T),
    )
    y = Axis("Returned T less starting T", units.TEMPERATURE_DIFFERENCE)
    return Chart("From T to density and back", T_AXIS, y, layers)


def fit_error() -> Chart:
    curve = methane.saturation(T=np.linspace(T_TRIPLE, 190.3, 400))
    rows = methane.saturation(T=printed_column(1, "T_K"))
    everywhere, fitted = (s.h_vaporization_fit_molar / s.h_vaporization_molar - 1 for s in (curve, rows))
    layers = (
        Curve("Goodwin's eq 6", curve.T, everywhere, "purple"),
        Points("Where it was fitted", rows.T, fitted, "ink"),
    )
    return Chart(
        "The fit to the heat of vaporization", T_AXIS, Axis("Fit less Clapeyron's equation", units.PERCENT), layers
    )
