"""The inputs that the chapter's calculators share. The library checks each, and gives its own reason."""

from realfluids.core import units
from realfluids.forms.spec import Number
from realfluids.nitrogen_water import limits

(T_MIN, T_MAX, _), (P_MIN, P_MAX, _) = limits["state"]["T"], limits["state"]["p"]
X_MAX, T_CRITICAL = limits["state"]["x_n2"].high, limits["henry_constant"]["T"].high
X_LABEL = "Mole fraction of nitrogen"


def temperature(default: float, high: float = T_MAX) -> Number:
    return Number("T", "Temperature", units.TEMPERATURE, default, T_MIN, high, checked_by_library=True)


def pressure(default: float, low: float = P_MIN) -> Number:
    return Number("p", "Pressure", units.PRESSURE, default, low, P_MAX, log=True, checked_by_library=True)


def composition(default: float) -> Number:
    return Number("x_n2", X_LABEL, units.NUMBER, default, 0.0, X_MAX, checked_by_library=True)
