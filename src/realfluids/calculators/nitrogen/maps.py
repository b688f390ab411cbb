"""The charts on which a nitrogen state is marked."""

from functools import cache, lru_cache

import numpy as np

from realfluids import nitrogen
from realfluids.core import units
from realfluids.core.blocks import evaluate
from realfluids.core.elementary import Real
from realfluids.forms.chart import Axis, Chart, Curve, Layer, Marker, Readout, Region, Text, joined
from realfluids.nitrogen.internal import Model, condensation_pressure, condensation_temperature

(T_MIN, T_MAX, _), P_MAX = nitrogen.limits["state"]["T"], nitrogen.limits["state"]["p"].high
P_LOWEST = 1e3  # Pa; where charts and sliders end. The equation has no lower limit.
T_AXIS = Axis("Temperature", units.TEMPERATURE, (T_MIN - 10, T_MAX + 10))


def condensation_line() -> tuple[Real, Real]:
    """T and p along the edge of the stable gas, from 60 K to 10 atm."""
    T = np.linspace(T_MIN, condensation_temperature(P_MAX), 30)
    return T, evaluate(condensation_pressure, T)


@cache
def range_map() -> Chart:
    T, p = condensation_line()
    gas = Region("Stable gas", [T_MIN, *T, T_MAX, T_MAX], [P_LOWEST, *p, P_MAX, P_LOWEST])
    # At each temperature, the last pressure of a fine ladder at which the metastable vapor still exists.
    ladder = np.geomspace(p[0], P_MAX, 300)[:, None]
    highest = np.nanmax(nitrogen.state(T=T, p=ladder, metastable=True, out_of_range="nan").Z * 0 + ladder, axis=0)
    metastable = Region("Metastable vapor", [*T, *T[::-1]], [*p, *highest[::-1]], "orange")
    layers = (gas, metastable, Curve("Condensation", T, p, "ink"))
    p_axis = Axis("Pressure", units.PRESSURE, (P_LOWEST, 2e6), log=True)
    return Chart("The range of RP-1051", T_AXIS, p_axis, layers).dragging(x="T", y="p", pair="T-p")


def _inputs_at(s: float, T: float) -> dict[str, float]:
    """The gas on that isotherm whose entropy is nearest."""
    T = min(max(T, T_MIN), T_MAX)
    isotherm = nitrogen.state(T=T, p=np.geomspace(P_MAX, P_LOWEST, 40), out_of_range="nan")
    gas = np.isfinite(isotherm.s_molar)
    return {"T": T, "p": float(np.exp(np.interp(s, isotherm.s_molar[gas], np.log(isotherm.p[gas]))))}


@cache
def temperature_entropy_chart() -> Chart:
    edge_T, edge_p = condensation_line()
    edge = nitrogen.state(T=edge_T, p=edge_p)
    p = np.array([1e3, 1e4, 1e5, 1e6])[:, None]
    coldest = np.maximum(evaluate(condensation_temperature, p) + 1e-6, T_MIN)
    isobars = nitrogen.state(T=coldest + (T_MAX - coldest) * np.linspace(0, 1, 40) ** 1.5, p=p)

    readouts = [
        Readout("Pressure", units.PRESSURE, joined(isobars.p)),
        Readout("Enthalpy", units.MOLAR_ENERGY, joined(isobars.h_molar)),
    ]
    layers: list[Layer] = [
        Curve(
            "Isobars, tenfold apart", joined(isobars.s_molar), joined(isobars.T), "blue", thin=True, readouts=readouts
        ),
        Curve("Saturated vapor", edge.s_molar, edge.T, "ink"),
    ]
    s, T = isobars.s_molar, isobars.T
    layers.append(Text("", s[0, 8] + 4, T[0, 8], "blue", "right", (p[0, 0], units.PRESSURE)))
    layers.append(Text("", s[-1, 30] - 3, T[-1, 30], "blue", "left", (p[-1, 0], units.PRESSURE)))
    s_axis = Axis("Entropy", units.MOLAR_ENTROPY, (130, 240))
    return Chart("Temperature and entropy", s_axis, T_AXIS, layers).dragging(_inputs_at, pair="T-p")


def _departures(gas: nitrogen.NitrogenState, model: Model) -> tuple[Real, Real]:
    """The relative distances of Z and of cp from the ideal gas at the same temperature."""
    ideal = nitrogen.state(T=gas.T, rho_molar=1e-6, model=model)
    return gas.Z - 1, gas.cp_molar / ideal.cp_molar - 1


@lru_cache(maxsize=8)
def _isobar(p: float, model: Model) -> Chart:
    coldest = max(condensation_temperature(p) + 1e-6, T_MIN)
    T = coldest + (T_MAX - coldest) * np.linspace(0, 1, 24) ** 2.5
    Z, cp = _departures(nitrogen.state(T=T, p=p, model=model), model)
    curves = [Curve("Heat capacity cp", T, cp, "purple"), Curve("Z", T, Z, "green")]
    y = Axis("Real less ideal gas", units.PERCENT, (-0.3, 0.6))
    return Chart("Along this isobar, down to saturation", T_AXIS, y, curves).dragging(
        lambda T, _: {"T": T, "p": p}, pair="T-p"
    )


def isobar_chart(gas: nitrogen.NitrogenState[float], model: Model) -> Chart:
    return _isobar(gas.p, model).plus(Marker("This state", [gas.T] * 2, _departures(gas, model)))
