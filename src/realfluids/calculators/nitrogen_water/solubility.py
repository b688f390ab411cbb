"""Solubility by a phase split, beside Henry's law."""

from functools import cache, lru_cache

import numpy as np

from realfluids import nitrogen_water
from realfluids.calculators.nitrogen_water.axes import steady_limits
from realfluids.calculators.nitrogen_water.inputs import P_MAX, T_CRITICAL, T_MIN, pressure, temperature
from realfluids.calculators.nitrogen_water.maps import refused_on_maps
from realfluids.core import units
from realfluids.core.elementary import Real
from realfluids.forms.answer import Answer, Value, about, values_of
from realfluids.forms.chart import Axis, Chart, Curve, Layer, Marker, Points
from realfluids.forms.spec import Calculator
from realfluids.nitrogen_water.internal import (
    henry_uncertainty,
    solubilities,
    tie_line,
    top_temperature,
    vapor_pressure,
)

HENRY = units.PRESSURE._replace(si=units.Unit("GPa", 1e9))
VAPOR_PRESSURE_UNCERTAINTY = 0.002  # relative: the distance from IAPWS-95
DISSOLVED = "Mole fraction in the liquid"
_LIQUID_T = Axis("Temperature", units.TEMPERATURE, (T_MIN - 5, T_CRITICAL + 5))


@cache
def _henry_chart() -> Chart:
    T = T_CRITICAL - (T_CRITICAL - T_MIN) * np.linspace(1, 0.1, 24) ** 2
    measured = solubilities()
    warm = measured.T >= T_MIN
    layers: list[Layer] = [
        Curve("TN 1404", T, nitrogen_water.henry_constant(T=T)),
        Points("Alvarez et al. (1988)", measured.T[warm], measured.henry_constant[warm], "green"),
    ]
    return Chart("Henry's constant", _LIQUID_T, Axis("Henry's constant", HENRY, (0, 9.5e9)), layers).dragging(x="T")


@lru_cache(maxsize=1)
def _isotherm(T: float) -> tuple[Real, Real]:
    boils = vapor_pressure(T)
    p = boils + (P_MAX - boils) * np.linspace(0, 1, 40) ** 2
    return p, tie_line(T, p)[0]


def _isobar_chart(T: float, p: float, x: float) -> Chart:
    top = min(top_temperature(p), T_CRITICAL)
    temperatures = top - (top - T_MIN) * np.linspace(1, 0.01, 40) ** 2
    dissolved = tie_line(temperatures, p)[0]
    layers: list[Layer] = [Curve("Phase split", temperatures, dissolved), Marker("This state", T, x)]
    axis = Axis(DISSOLVED, limits=steady_limits([0.0, 1e-6, *dissolved]))
    return Chart("At this pressure", _LIQUID_T, axis, layers).dragging(x="T")


def compute(T: float, p: float) -> Answer:
    henry, split = nitrogen_water.henry_constant(T=T), nitrogen_water.solubility(T=T, p=p)
    boils = vapor_pressure(T)
    pressures, dissolved = _isotherm(T)
    layers: list[Layer] = [
        Curve("Phase split", pressures, dissolved),
        Curve("Henry's law", pressures, (pressures - boils) / henry, "gray", "dashed"),
        Marker("This state", p, split.x_n2),
    ]
    axis = Axis(DISSOLVED, limits=steady_limits([*dissolved, (P_MAX - boils) / henry]))
    return Answer(
        values=[
            *values_of(split, x_n2="x in the liquid", y_n2="y in the vapor"),
            Value("henry_constant", "Henry's constant", HENRY, henry, henry_uncertainty(T, henry)),
            Value(
                "vapor_pressure", "Vapor pressure of water", units.PRESSURE, boils, VAPOR_PRESSURE_UNCERTAINTY * boils
            ),
            Value("x_henry", "x by Henry's law", units.NUMBER, max(p - boils, 0.0) / henry),
        ],
        main=["x_n2", "x_henry", "henry_constant"],
        charts=[
            _isobar_chart(T, p, split.x_n2),
            Chart("At this temperature", Axis("Pressure", units.PRESSURE, (0, P_MAX)), axis, layers).dragging(x="p"),
            _henry_chart().plus(Marker("This state", T, henry)),
        ],
        about=[*about(split), "Henry's law is taken in its plain form: the pressure above water's own, over kH."],
        figures=3,
        notes=split.messages,
    )


SOLUBILITY = Calculator(
    "nitrogen-water-solubility",
    "Solubility and Henry's constant",
    [temperature(550.0, 645.0), pressure(25e6, 1e6)],
    compute,
    when_refused=lambda T, p: refused_on_maps(T, p)[:1],
)
