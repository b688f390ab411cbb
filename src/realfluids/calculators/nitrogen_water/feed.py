"""The feed of a supercritical water oxidation reactor: water and a nitrogen-rich stream, mixed adiabatically."""

import math
from collections.abc import Mapping
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np

from realfluids import nitrogen_water
from realfluids.calculators.nitrogen_water.axes import steady_limits
from realfluids.calculators.nitrogen_water.inputs import X_MAX
from realfluids.calculators.nitrogen_water.tee import tee
from realfluids.core import units
from realfluids.core.blocks import evaluate
from realfluids.core.elementary import NAN, Real
from realfluids.core.errors import OutOfRangeError, RefusalError
from realfluids.core.messages import changed, combined
from realfluids.forms.answer import Action, Answer, Value, about, values_of
from realfluids.forms.chart import Axis, Chart, Curve, Layer, Marker
from realfluids.forms.spec import Calculator, Number
from realfluids.forms.wording import phrase
from realfluids.nitrogen_water import MixtureState
from realfluids.nitrogen_water.internal import Feed, looks_split, molar_mass, stream_properties, water_isobar

T_LOW, T_HIGH = 600.0, 900.0
_T_AXIS = Axis("Temperature", units.TEMPERATURE, (T_LOW - 30, T_HIGH + 10))
_CONDENSES = (
    "Mixing these streams would leave liquid beside the vapor, by the model of NIST TN 1404, and the report covers "
    "no two-phase states. The streams need more heat."
)
_ABOVE_DEW_POINT = 10.0  # K, at which a way out leaves the outlet
_ENTHALPY_TITLE = "Both outlets have the feed's enthalpy"


class _Isobar(NamedTuple):
    """Enthalpy and density per unit mass, at the charted temperatures."""

    h: Real
    rho: Real


@lru_cache(maxsize=1)
def _water(p: float) -> tuple[Real, Real, Real]:
    """The charted temperatures, with water's molar h and v."""
    T, rho, h = water_isobar(p, T_LOW - 40, T_HIGH + 10, 24)
    return T, h, 1 / rho


@lru_cache(maxsize=2)
def _mixture(p: float, x: float) -> tuple[Real, Real]:
    """The molar h and v at the charted temperatures, where that composition is one phase."""
    T = _water(p)[0]
    return evaluate(stream_properties, T, p, np.where(looks_split(T, p, x), NAN, x))[:2]


def _isobars(feed: Feed) -> tuple[Real, _Isobar, _Isobar]:
    """The charted temperatures, the real mixture, and the two streams side by side."""
    (T, *water), mass = _water(feed.p), molar_mass(feed.x_n2)
    h_ideal, v_ideal = map(feed.average, water, _mixture(feed.p, feed.x_gas))
    h_real, v_real = _mixture(feed.p, feed.x_n2)
    return T, _Isobar(h_real / mass, mass / v_real), _Isobar(h_ideal / mass, mass / v_ideal)


def _chart(title: str, label: str, dimension: units.Dimension, T: Real, real: Real, ideal: Real) -> Chart:
    """A property of the real and the ideal mixture against T. A drag on it sets both streams' temperature."""
    layers: list[Layer] = [Curve("Real mixture", T, real), Curve("Ideal mixing", T, ideal, "gray", "dashed")]
    axis = Axis(label, dimension, steady_limits([real, ideal]))
    return Chart(title, _T_AXIS, axis, layers).dragging(lambda T, _: {"T_water": T, "T_gas": T})


def _inlets(feed: Feed, T_water: float, T_gas: float) -> tuple[MixtureState, MixtureState]:
    return nitrogen_water.state(T=T_water, p=feed.p, x_n2=0.0), nitrogen_water.state(T=T_gas, p=feed.p, x_n2=feed.x_gas)


def _outlet(feed: Feed, h: float) -> MixtureState:
    try:
        return nitrogen_water.state(p=feed.p, h_molar=h, x_n2=feed.x_n2)
    except OutOfRangeError as error:
        # The sliders keep the outlet within the report's limits, so it can only be two-phase. The library's
        # sentence would quote a molar enthalpy that the reader never gave.
        reworded = changed(error.refusal, sentence=_CONDENSES, quantities={}, ways_out=())
        raise OutOfRangeError(combined(["Outlet:", reworded])) from None


def compute(p: float, T_water: float, T_gas: float, x_gas: float, gas_share: float) -> Answer:
    feed = Feed.by_mass(p, x_gas, gas_share)
    water, gas = _inlets(feed, T_water, T_gas)
    outlet = _outlet(feed, feed.average(water.h_molar, gas.h_molar))
    T, real, ideal = _isobars(feed)
    known = np.isfinite(ideal.h)
    T_ideal, v_ideal = feed.ideal_outlet(outlet.h_molar, float(np.interp(outlet.h_mass, ideal.h[known], T[known])))
    rho_ideal = outlet.molar_mass / v_ideal

    inlet_spread = feed.average(water.uncertainty("h_molar"), gas.uncertainty("h_molar"))
    T_spread = outlet.uncertainty("T") + inlet_spread / outlet.cp_molar
    rho_spread = outlet.uncertainty("rho_mass") * rho_ideal / outlet.rho_mass**2
    gaps = ["A curve stops where the model splits the fluid into two phases."] * bool(np.isnan(real.h).any())
    answer = Answer(
        values=[
            Value("T", "Outlet temperature", units.TEMPERATURE, outlet.T, T_spread),
            *values_of(outlet, "x_n2", rho_mass="Outlet density"),
            Value("T_ideal", "Ideal-mixing outlet", units.TEMPERATURE, T_ideal),
            Value("T_error", "Ideal mixing's error in T", units.TEMPERATURE_DIFFERENCE, T_ideal - outlet.T, T_spread),
            Value("rho_ideal", "Ideal-mixing density", units.MASS_DENSITY, rho_ideal),
            Value("rho_error", "Its error in density", units.PERCENT, rho_ideal / outlet.rho_mass - 1, rho_spread),
        ],
        main=["T", "rho_mass", "T_error", "rho_error"],
        drawings=[tee(water, gas, outlet, gas_share, T_ideal)],
        charts=[
            _chart(_ENTHALPY_TITLE, "Enthalpy", units.MASS_ENERGY, T, real.h, ideal.h).plus(
                Marker("Ideal outlet", T_ideal, outlet.h_mass, "gray"), Marker("Outlet", outlet.T, outlet.h_mass)
            ),
            _chart("The outlets' densities", "Density", units.MASS_DENSITY, T, real.rho, ideal.rho).plus(
                Marker("Ideal outlet", T_ideal, rho_ideal, "gray"), Marker("Outlet", outlet.T, outlet.rho_mass)
            ),
        ],
        about=[
            *about(outlet),
            "In ideal mixing each stream keeps its own enthalpy and volume at the common temperature.",
            *gaps,
        ],
    )
    # A caution about the gas stream's phase would read as one about the outlet, so it says whose it is.
    of_gas = [combined(["Gas:", note]) for note in gas.messages if note not in outlet.messages]
    return answer._replace(notes=[*outlet.messages, *of_gas])


def too_little_enthalpy(p: float, T_water: float, T_gas: float, x_gas: float, gas_share: float) -> list[Chart]:
    feed = Feed.by_mass(p, x_gas, gas_share)
    h = feed.average(*(inlet.h_molar for inlet in _inlets(feed, T_water, T_gas))) / molar_mass(feed.x_n2)
    T, real, ideal = _isobars(feed)
    chart = _chart("No single phase has the feed's enthalpy", "Enthalpy", units.MASS_ENERGY, T, real.h, ideal.h)
    return [chart.plus(Curve("The feed's enthalpy", [T[0], T[-1]], [h, h], "red", "dotted"))]


def preheating(error: RefusalError, inputs: Mapping[str, Any]) -> list[Action]:
    """Heat the water, or failing that both streams, until the outlet is safely above its dew point."""
    if not isinstance(error, OutOfRangeError):
        return []
    feed = Feed.by_mass(inputs["p"], inputs["x_gas"], inputs["gas_share"])
    T, h_water, _ = _water(feed.p)
    T_outlet = np.max(T, where=looks_split(T, feed.p, feed.x_n2), initial=T_LOW) + _ABOVE_DEW_POINT
    needed = stream_properties(float(T_outlet), feed.p, feed.x_n2)[0]
    h_gas = stream_properties(inputs["T_gas"], feed.p, feed.x_gas)[0]
    water_alone = feed.average(h_water, h_gas)
    if (hotter := _round_up(np.interp(needed, water_alone, T))) <= T_HIGH:
        return [Action(phrase("Heat the water to {T}", T=(hotter, units.TEMPERATURE)), {"T_water": hotter})]
    both = feed.average(h_water, _mixture(feed.p, feed.x_gas)[0])
    hotter = _round_up(np.interp(needed, both[np.isfinite(both)], T[np.isfinite(both)]))
    return [Action(phrase("Bring both to {T}", T=(hotter, units.TEMPERATURE)), {"T_water": hotter, "T_gas": hotter})]


def _round_up(T: Real) -> float:
    return 5.0 * math.ceil(T / 5)


FEED = Calculator(
    "nitrogen-water-feed",
    "Feed of an oxidation reactor",
    [
        Number("p", "Pressure", units.PRESSURE, 25e6, 23e6, 50e6),
        Number("T_water", "Temperature of the water", units.TEMPERATURE, 750.0, T_LOW, T_HIGH),
        Number("T_gas", "Temperature of the gas", units.TEMPERATURE, 750.0, T_LOW, T_HIGH),
        Number("x_gas", "Nitrogen in the gas, by moles", units.NUMBER, X_MAX, 0.6, X_MAX),
        Number("gas_share", "Gas in the feed, by mass", units.PERCENT, 0.3, 0.01, 0.9),
    ],
    compute,
    when_refused=too_little_enthalpy,
    ways_out=preheating,
)
