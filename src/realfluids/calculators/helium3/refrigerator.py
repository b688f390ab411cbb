"""A Joule-Thomson refrigerator, the machine for which the report was written."""

import numpy as np

from realfluids.calculators.helium3.sources import sources
from realfluids.calculators.helium3.stage_charts import COOLING_POWER, cycle_chart, inversion_chart, sweep_charts
from realfluids.calculators.helium3.stage_drawing import stage_drawing
from realfluids.core import units
from realfluids.core.elementary import NAN
from realfluids.forms.answer import Action, Answer, Value, values_of
from realfluids.forms.chart import Marker
from realfluids.forms.spec import Calculator, Number
from realfluids.forms.wording import phrase
from realfluids.helium3.internal import MOLAR_MASS, Cycle, joule_thomson_cycle

MASS_FLOW = units.Dimension(
    "kg/s", units.Unit("mg/s", 1e-6), units.Unit("mg/s", 1e-6), units.Unit("lb/h", units.POUND / 3600)
)


def _warnings(cycle: Cycle, another_pressure_works: bool) -> list[str]:
    if not cycle.cooling:
        cure = "Change the supply pressure." if another_pressure_works else "Precool further, or improve the exchanger."
        return [f"No liquid forms: the supply brings more enthalpy than the return gas can carry off. {cure}"]
    if cycle.pinch == cycle.pinch:
        pinch = (cycle.pinch, units.TEMPERATURE, 2)
        return [phrase("The two streams meet near {T}, so a better exchanger adds no cooling power.", T=pinch)]
    return []


def compute(T_precool: float, p_high: float, p_low: float, effectiveness: float, flow: float) -> Answer:
    cycle = joule_thomson_cycle(T_precool, p_high, p_low, effectiveness)
    states, bath, moles = cycle.numbered_states(p_high), cycle.bath, flow / MOLAR_MASS
    spread = cycle.enthalpy_spread if cycle.cooling else NAN
    yield_spread = spread / (states.h[4] - bath.liquid.h_molar)
    values = [
        Value("cooling_power", "Cooling power", COOLING_POWER, moles * cycle.cooling, moles * spread),
        Value("liquid_yield", "Liquid yield, as a liquefier", units.PERCENT, cycle.liquid_yield, yield_spread),
        Value("cooling_molar", "Heat taken from the bath", units.MOLAR_ENERGY, cycle.cooling, spread),
        *values_of(bath, T="Bath temperature"),
    ]
    if cycle.cooling:
        T_spread = spread / states.cp_before_valve
        values.append(Value("T_valve", "Before the valve", units.TEMPERATURE, states.T[1], T_spread))

    pressures, cooling, liquid_yield = cycle.supply_sweep(effectiveness)
    best = int(np.argmax(cooling))
    improvable = bool(cooling[best] > cycle.cooling + 0.1)  # J/mol; more than the sweep's interpolation can add
    return Answer(
        values=values,
        main=["cooling_power", "liquid_yield", "T"],
        drawings=[stage_drawing(states, p_high, p_low, moles * cycle.cooling)],
        charts=[
            cycle_chart(cycle, states),
            *sweep_charts(p_high, cycle, moles, pressures, cooling, liquid_yield),
            inversion_chart().plus(Marker("State 1", p_high, T_precool)),
        ],
        warnings=_warnings(cycle, improvable),
        actions=[Action("Set the pressure that cools most", {"p_high": float(pressures[best])})] * improvable,
        about=[*sources(bath), "No pressure drops or heat leaks. Uncertainties are the disagreements measured in h."],
    )


REFRIGERATOR = Calculator(
    "helium3-refrigerator",
    "Joule-Thomson refrigerator",
    [
        Number("T_precool", "Precooling temperature", units.TEMPERATURE, 10.0, 4.0, 40.0, log=True),
        Number("p_high", "Supply pressure", units.PRESSURE, 6e5, 1.5e5, 2.5e6),
        Number("p_low", "Bath pressure", units.PRESSURE, 5e4, 2e3, units.ATMOSPHERE, log=True),
        Number("effectiveness", "Exchanger effectiveness", units.PERCENT, 0.97, 0.7, 1.0),
        Number("flow", "Flow", MASS_FLOW, 5e-6, 1e-7, 1e-4, log=True),
    ],
    compute,
    molar_mass=MOLAR_MASS,
)
