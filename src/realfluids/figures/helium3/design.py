"""The figures and tables with which a reader designs a Joule-Thomson stage by hand."""

import numpy as np

from realfluids import helium3
from realfluids.core import units
from realfluids.figures._axes import PRESSURE
from realfluids.forms.answer import Column, Table
from realfluids.forms.chart import COLORS, Axis, Chart, Curve, Layer, Points
from realfluids.helium3.internal import joule_thomson_cycle


def enthalpy_isotherms() -> Chart:
    """How compression changes the enthalpy at four temperatures. Each minimum lies on the inversion curve."""
    T, p = np.array([6.0, 10, 25, 60]), np.linspace(5e4, 4e6, 80)
    h = helium3.state(T=T[:, None], p=p).h_molar
    change = h - h[:, :1]
    lowest = change[:-1].argmin(axis=1)  # the warmest isotherm has no minimum
    layers: list[Layer] = [
        *(Curve(f"{one:g} K", p, row, color) for one, row, color in zip(T, change, COLORS, strict=False)),
        Points("μ = 0", p[lowest], change[:-1].min(axis=1), "ink", "diamond"),
    ]
    h_axis = Axis("h less h at 0.05 MPa", units.MOLAR_ENERGY)
    return Chart("Compression at constant temperature", PRESSURE, h_axis, layers)


def saturation_table() -> Table:
    """A short table of the saturated liquid and vapor, for work with a pencil."""
    boiling = helium3.saturation(T=[1.0, 1.5, 2.0, 2.5, 3.0, 3.2])
    liquid, vapor, kilopascal = boiling.liquid, boiling.vapor, units.fixed("Pa", units.Unit("kPa", 1e3))
    return Table(
        "Saturated helium-3",
        [
            Column("T", "T", units.TEMPERATURE, boiling.T, format=".1f"),
            Column("p", "p", kilopascal, boiling.p, format=".2f"),
            Column("v_liquid", "Liquid v", units.SECOND_VIRIAL, liquid.v_molar, format=".1f"),
            Column("v_vapor", "Vapor v", units.SECOND_VIRIAL, vapor.v_molar, format=".0f"),
            Column("h_liquid", "Liquid h", units.fixed("J/mol"), liquid.h_molar, format=".2f"),
            Column("h_vapor", "Vapor h", units.fixed("J/mol"), vapor.h_molar, format=".2f"),
        ],
    )


def cooling_uncertainty(T_precool: float, p_high: float, p_low: float, effectiveness: float) -> float:
    """The refrigerator calculator's ± on the heat taken from the bath, in J/mol, from its inputs in K and Pa."""
    return joule_thomson_cycle(T_precool, p_high, p_low, effectiveness).enthalpy_spread
