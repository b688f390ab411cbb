"""The charts of the Joule-Thomson stage."""

from functools import cache

import numpy as np

from realfluids.calculators.helium3.maps import wet_region
from realfluids.core import units
from realfluids.core.elementary import Real
from realfluids.forms.chart import Axis, Chart, Curve, Marker, Text
from realfluids.forms.wording import phrase
from realfluids.helium3.internal import T_SEAM, Cycle, NumberedStates, R, inversion_curve

COOLING_POWER = units.POWER._replace(si=units.Unit("mW", 1e-3), lab=units.Unit("mW", 1e-3))
_SUPPLY_AXIS = Axis("Supply pressure", units.PRESSURE, (0, 2.6e6))


@cache
def inversion_chart() -> Chart:
    T, p = inversion_curve()
    cold, warm = T <= T_SEAM, T > T_SEAM
    layers = (
        Curve("Debye equation", p[cold], T[cold]),
        Curve("Corresponding states", p[warm], T[warm], "green"),
        Curve("", [p[cold][-1], p[warm][0]], [T_SEAM, T_SEAM], "gray", "dotted"),
        Text(
            phrase("the equations change at {T}  ", T=(T_SEAM, units.TEMPERATURE)), p[warm][0], T_SEAM, "gray", "left"
        ),
        Text("a valve cools", 0.7e6, 30.0),
        Text("a valve warms", 2.0e6, 44.0),
    )
    p_axis, T_axis = _SUPPLY_AXIS._replace(label="Pressure"), Axis("Temperature", units.TEMPERATURE, (0, 52))
    return Chart("The inversion curve", p_axis, T_axis, layers).dragging(x="p_high", y="T_precool")


@cache
def _mollier_background() -> Chart:
    s_axis, h_axis = Axis("Entropy", units.MOLAR_ENTROPY, (5, 72)), Axis("Enthalpy", units.MOLAR_ENERGY, (-25, 230))
    # The return gas is nearly ideal, so its enthalpy gives the temperature of the warm end.
    return Chart("The stage on a Mollier chart", s_axis, h_axis, wet_region()).dragging(
        lambda s, h: {"T_precool": h / (2.5 * R)}
    )


def cycle_chart(cycle: Cycle, states: NumberedStates) -> Chart:
    """The path through the five states, in the drawing's colors."""
    (h_back, h_supply), (s_back, s_supply), h, s = cycle.h, cycle.s, states.h, states.s
    supplied, returned = h_supply > h[1], (h_back > h[3]) & (h_back < h[4])
    return _mollier_background().plus(
        Curve("Supply", [s[1], *s_supply[supplied]], [h[1], *h_supply[supplied]], "orange"),
        Curve("Valve", s[1:3], h[1:3], "green"),
        Curve("Bath and return", [*s[2:4], *s_back[returned], s[4]], [*h[2:4], *h_back[returned], h[4]]),
        Marker("", s, h, names=list("12345")) if cycle.cooling else Marker("", s[:1], h[:1], names=["1"]),
    )


def _round_up(value: float) -> float:
    """The next of 1, 2, 5, 10 and so on, so that an axis seldom changes while a slider moves."""
    decade = 10.0 ** np.floor(np.log10(value))
    return float(next(step * decade for step in (1, 2, 5, 10) if step * decade >= value))


def sweep_charts(
    p_high: float, cycle: Cycle, moles: float, supply: Real, cooling: Real, liquid_yield: Real
) -> list[Chart]:
    """What other supply pressures would give. The reader's own is set into each curve."""
    place = int(np.searchsorted(supply, p_high))
    pressures = np.insert(supply, place, p_high)

    def chart(title: str, axis: Axis, others: Real, own: float) -> Chart:
        curve = Curve("", pressures, np.insert(others, place, own), "purple")
        return Chart(title, _SUPPLY_AXIS, axis, [curve, Marker("This stage", p_high, own)]).dragging(x="p_high")

    power_axis = Axis("Cooling power", COOLING_POWER, (0, _round_up(1.05 * moles * max(cooling.max(), 5.0))))
    yield_axis = Axis("Liquid yield", units.PERCENT, (0, _round_up(max(liquid_yield.max(), 0.05))))
    return [
        chart("As a refrigerator", power_axis, moles * cooling, moles * cycle.cooling),
        chart("As a liquefier", yield_axis, liquid_yield, cycle.liquid_yield),
    ]
