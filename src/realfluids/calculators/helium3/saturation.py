"""Saturated helium-3, from its temperature or its pressure."""

from functools import cache

import numpy as np

from realfluids import helium3
from realfluids.calculators.helium3.maps import T_CRITICAL, T_MIN, saturation_line
from realfluids.calculators.helium3.sources import sources
from realfluids.core import units
from realfluids.core.elementary import NAN
from realfluids.core.errors import RefusalError
from realfluids.forms.answer import Answer, Value, values_of
from realfluids.forms.chart import Axis, Chart, Curve, Marker, Readout, joined
from realfluids.forms.spec import Calculator
from realfluids.forms.states import saturation_inputs
from realfluids.forms.wording import phrase
from realfluids.helium3.internal import (
    LATENT_HEAT,
    MOLAR_MASS,
    REPORT,
    T_TABLE_MAX,
    boiling_temperature,
    log_pressure_slope,
)

T_FLOOR = helium3.limits["vapor_pressure"]["T"].low
P_FLOOR, P_MIN = helium3.vapor_pressure(T=T_FLOOR), helium3.limits["saturation"]["p"].low
T_AXIS = Axis("Temperature", units.TEMPERATURE, (0.1, 3.45))
SIDES = [f"{phase}.{name}_molar" for name in ("rho", "h", "s") for phase in ("liquid", "vapor")]
HEAT = "h_vaporization_molar"

_TABLE = {"first": (T_MIN, units.TEMPERATURE), "last": (T_TABLE_MAX, units.TEMPERATURE)}
_COLD = phrase(
    "The report's table starts at {first}. Below it the latent heat comes from Clapeyron's equation, and the "
    "properties of the two phases are not given.",
    **_TABLE,
)
_NEAR_CRITICAL = phrase(
    "The report's table has no latent heat above {last}. This one is an estimate, and the properties of the two "
    "phases are not given so near the critical point.",
    **_TABLE,
)


@cache
def backgrounds() -> tuple[Chart, Chart]:
    line = saturation_line()
    pressures = [Readout("Pressure", units.PRESSURE, line.p)]
    to_critical = T_CRITICAL - (T_CRITICAL - T_TABLE_MAX) * np.linspace(1, 0, 12) ** 2
    beyond = np.array([np.linspace(T_FLOOR, T_MIN, 12), to_critical])
    heats = [
        Curve("From Table VIII", line.T, line.h_vaporization_molar, "purple", readouts=pressures),
        Curve("Beyond the table", joined(beyond), joined(helium3.latent_heat_molar(T=beyond)), "purple", "dashed"),
    ]
    densities = [
        Curve("Liquid", line.T, line.liquid.rho_molar, readouts=pressures),
        Curve("Vapor", line.T, line.vapor.rho_molar, "orange", readouts=pressures),
    ]
    heat_axis = Axis("Latent heat", units.MOLAR_ENERGY, (0, 50))
    density_axis = Axis("Density", units.MOLAR_DENSITY, (0, 29e3))
    return (
        Chart("The heat that boils the liquid", T_AXIS, heat_axis, heats).dragging(x="T", given="T"),
        Chart("The two phases, as far as the table goes", T_AXIS, density_axis, densities).dragging(x="T", given="T"),
    )


def _charts(T: float, heat: float, densities: list[float]) -> list[Chart]:
    of_heat, of_density = backgrounds()
    return [of_heat.plus(Marker("This state", T, heat)), of_density.plus(Marker("This state", [T, T], densities))]


def _beyond_the_table(given: str, T: float, line: list[Value]) -> Answer:
    """The answer where Table VIII has neither phase. `line` holds T, p and dp/dT."""
    heat, cold = helium3.latent_heat_molar(T=T), T < T_MIN
    return Answer(
        values=[*line, Value(HEAT, "Latent heat", units.MOLAR_ENERGY, heat, LATENT_HEAT * heat if cold else NAN)],
        main=["p" if given == "T" else "T", HEAT],
        charts=_charts(T, heat, [NAN, NAN]),
        warnings=[] if cold else [_NEAR_CRITICAL],
        notes=[_COLD] if cold else [],
        about=[f"Model: {REPORT}, eqs 13 and 14 and Table VIII."],
        implied_inputs={"T": T, "p": line[1].value},
    )


def _below_the_table(given: str, T: float, p: float) -> Answer:
    if given == "T":
        p = helium3.vapor_pressure(T=T)
    elif p < P_FLOOR * (1 - 1e-9):
        limits = {"p": (P_FLOOR, units.PRESSURE), "T": (T_FLOOR, units.TEMPERATURE)}
        raise RefusalError(phrase("The vapor-pressure equation ends at {p}, where the liquid is at {T}.", **limits))
    else:
        T = max(boiling_temperature(p), T_FLOOR)
    line = [
        Value("T", "Temperature", units.TEMPERATURE, T),
        Value("p", "Pressure", units.PRESSURE, p),
        Value("dp_dT", "Slope dp/dT", units.PRESSURE_SLOPE, p * log_pressure_slope(T)),
    ]
    return _beyond_the_table(given, T, line)


def compute(given: str, T: float, p: float) -> Answer:
    if T < T_MIN * (1 - 1e-9) if given == "T" else p < P_MIN * (1 - 1e-9):
        return _below_the_table(given, T, p)
    boiling = helium3.saturation(T=T) if given == "T" else helium3.saturation(p=p)
    line = values_of(boiling, "T", "p", "dp_dT")
    if boiling.T > T_TABLE_MAX:
        return _beyond_the_table(given, boiling.T, line)
    return Answer(
        values=[*line, *values_of(boiling, HEAT, *SIDES)],
        main=["p" if given == "T" else "T", HEAT, "liquid.rho_molar", "vapor.rho_molar"],
        charts=_charts(boiling.T, boiling.h_vaporization_molar, [boiling.liquid.rho_molar, boiling.vapor.rho_molar]),
        notes=boiling.messages,
        about=sources(boiling),
        implied_inputs={"T": boiling.T, "p": boiling.p},
    )


SATURATION = Calculator(
    "helium3-saturation",
    "Saturated helium-3",
    saturation_inputs(T=(2.5, T_FLOOR, T_CRITICAL), p=(5e4, 1.0, 1.16e5)),
    compute,
    when_refused=lambda **inputs: backgrounds(),
    molar_mass=MOLAR_MASS,
)
