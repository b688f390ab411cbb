"""A tank of liquefied natural gas, treated as pure methane."""

import math

from realfluids import methane
from realfluids.calculators.methane.maps import relative_uncertainty
from realfluids.calculators.methane.shut_tank import History, history
from realfluids.calculators.methane.tank_pictures import P_HIGHEST, P_LOWEST, fill_chart, pressure_chart, tank_drawing
from realfluids.calculators.methane.tank_units import DAILY_SHARE, DURATION, MASS_FLOW, SHORT_DURATION
from realfluids.core import units
from realfluids.core.errors import RefusalError
from realfluids.forms.answer import Action, Answer, Value, about, values_of
from realfluids.forms.chart import Marker
from realfluids.forms.spec import Calculator, Number
from realfluids.forms.wording import phrase
from realfluids.methane import Saturation
from realfluids.methane.internal import MOLAR_MASS, highest_fill, vented_per_heat

LIMITS = "Pure methane, well mixed, in a rigid tank that holds no heat itself. Pressures are absolute."
LEAP_SOURCE = "The compressed liquid is that of Setzmann and Wagner (1991), through CoolProp."
# From 0.1 to 2.5 MPa, Goodwin's liquid swells per kelvin within this share of what today's does.
SWELLING_ERROR = 0.04


def _times(past: History, stored: Saturation, relief: Saturation) -> list[Value]:
    """Most of the heat warms the liquid, so the errors are those of its mass, its cσ and its rise in T."""
    error = max(relative_uncertainty(state, "c_sigma_molar") for state in (stored, relief))
    error += relative_uncertainty(stored, "liquid.rho_molar")
    if past.leap:
        error += SWELLING_ERROR  # which then sets the rise in T
    else:
        error += (stored.uncertainty("T") + relief.uncertainty("T")) / (relief.T - stored.T)
    times = [Value("holding_time", "Time to relief, if shut", DURATION, past.duration, error * past.duration)]
    if past.leap:
        full = float(past.leap.time[0])
        times.append(Value("time_to_full", "Time until full of liquid", DURATION, full, error * full))
    return times


def _too_full(past: History, allowed_fill: float) -> str:
    if past.leap:
        time, p = past.leap.time, past.leap.p
        return phrase(
            "Too full: the liquid fills the tank after {full}, at {p}. The pressure then leaps to the relief "
            "setting in {leap}, and the valve spills liquid.",
            full=(time[0], DURATION, 2),
            p=(p[0], units.PRESSURE, 2),
            leap=(time[-1] - time[0], SHORT_DURATION, 2),
        )
    return phrase(
        "Too full: the liquid swells to {fill} of the tank before the valve opens, and only {allowed} is allowed.",
        fill=(past.two_phases.fill[-1], units.PERCENT),
        allowed=(allowed_fill, units.PERCENT),
    )


def compute(
    volume: float, heat_leak: float, fill: float, p: float, p_relief: float, allowed_fill: float, elapsed: float
) -> Answer:
    if p_relief <= p * (1 + 1e-6):
        raise RefusalError("The relief pressure must be above the storage pressure, or the valve is always open.")
    stored, relief = methane.saturation(p=p), methane.saturation(p=p_relief)
    mass, mass_error = volume * fill * stored.liquid.rho_mass, relative_uncertainty(stored, "liquid.rho_molar")
    boil_off, heat_error = heat_leak / stored.h_vaporization_mass, relative_uncertainty(stored, "h_vaporization_molar")
    vented = heat_leak * vented_per_heat(stored) * MOLAR_MASS
    ratio_error = mass_error + relative_uncertainty(stored, "vapor.rho_molar")
    vented_spread = vented * heat_error + (boil_off - vented) * ratio_error
    share = boil_off / mass
    highest = highest_fill(stored, relief, allowed_fill)
    highest_error = mass_error + relative_uncertainty(relief, "liquid.rho_molar")
    past = history(stored, relief, fill, heat_leak / volume)
    now = past.at(elapsed * past.duration)
    too_full, safe_fill = fill > highest, math.floor(1e3 * highest) / 1e3
    return Answer(
        values=[
            *values_of(stored, T="Storage temperature"),
            Value("mass", "Mass of liquid", units.MASS, mass, mass * mass_error),
            Value("boil_off", "Boil-off, if vented", MASS_FLOW, boil_off, boil_off * heat_error),
            Value(
                "boil_off_share",
                "Boil-off as a share of the liquid",
                DAILY_SHARE,
                share,
                share * (heat_error + mass_error),
            ),
            Value("vented", "Gas vented", MASS_FLOW, vented, vented_spread),
            Value(
                "T_relief", "Boiling point at the relief pressure", units.TEMPERATURE, relief.T, relief.uncertainty("T")
            ),
            Value("highest_fill", "Highest safe fill", units.PERCENT, highest, highest * highest_error),
            *_times(past, stored, relief),
        ],
        main=["boil_off", "holding_time", "highest_fill"],
        drawings=[tank_drawing(past, now, heat_leak, allowed_fill)],
        charts=[
            pressure_chart(past, now, p_relief),
            fill_chart(stored, allowed_fill).plus(Marker("This tank", p_relief, fill)),
        ],
        warnings=[_too_full(past, allowed_fill)] if too_full else [],
        actions=[Action("Load only to the highest safe fill", {"fill": safe_fill})] if too_full else [],
        notes=stored.messages,
        about=[*about(stored, zero=False), LIMITS, *([LEAP_SOURCE] if past.leap else [])],
    )


TANK = Calculator(
    "methane-lng-tank",
    "LNG tank",
    [
        Number("volume", "Tank volume", units.VOLUME, 100.0, 0.1, 2e5, log=True),
        Number("heat_leak", "Heat leak", units.POWER, 400.0, 1.0, 1e6, log=True),
        # From 15 % up, some liquid is left at any relief pressure on the slider.
        Number("fill", "Fill when shut", units.PERCENT, 0.8, 0.15, 0.99),
        Number("p", "Storage pressure", units.PRESSURE, 1.2e5, P_LOWEST, 1.5e6, log=True),
        Number("p_relief", "Relief pressure", units.PRESSURE, 8e5, 1.05e5, P_HIGHEST, log=True),
        Number("allowed_fill", "Fill allowed at relief", units.PERCENT, 0.98, 0.9, 1.0),
        Number("elapsed", "Share of time gone", units.PERCENT, 0.5, 0.0, 1.0),
    ],
    compute,
)
