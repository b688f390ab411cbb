"""The Joule-Thomson stage: a precooler, a counterflow exchanger, a valve and a bath. All is per mole circulated."""

from functools import cache, lru_cache
from typing import NamedTuple

import numpy as np

from realfluids.core.elementary import NAN, Real
from realfluids.core.helmholtz import point_at
from realfluids.helium3._constants import T_MAX, T_MIN, T_SEAM
from realfluids.helium3._models import RECOMMENDED
from realfluids.helium3._saturation import Saturation, saturation
from realfluids.helium3._state_call import state
from realfluids.helium3._uncertainty import cell_of, gauge

_STATIONS = 32  # along the exchanger, at which the streams may not cross
# Pa. No liquid forms above the last, from any bath.
SUPPLY_PRESSURES = 1e4 * np.array([15, *range(20, 100, 5), *range(100, 190, 10), 250])


class NumberedStates(NamedTuple):
    """1 is the supply, 2 and 3 lie before and after the valve, 4 is the bath's vapor, and 5 the gas that leaves.

    Where no liquid forms, all but state 1 are NaN.
    """

    T: list[float]
    h: list[float]
    s: list[float]
    quality: float = NAN  # of state 3
    cp_before_valve: float = NAN


class Cycle(NamedTuple):
    """`T`, `h` and `s` run from the bath to the precooler, with a row for the return stream and one for the supply."""

    bath: Saturation
    T: Real
    h: Real
    s: Real
    cooling: float  # J/mol, as a refrigerator; zero where no liquid forms
    liquid_yield: float  # as a liquefier
    enthalpy_spread: float
    pinch: float  # K at which the streams meet, or NaN

    def numbered_states(self, p_high: float) -> NumberedStates:
        bath, (h_back, h_supply), (s_back, s_supply) = self.bath, self.h, self.s
        T1, h1, s1 = float(self.T[-1]), float(h_supply[-1]), float(s_supply[-1])
        if not self.cooling:
            return NumberedStates([T1, *[NAN] * 4], [h1, *[NAN] * 4], [s1, *[NAN] * 4])
        h4, s4, h5 = bath.vapor.h_molar, bath.vapor.s_molar, h1 + self.cooling
        valve = state(p=p_high, h_molar=h4 - self.cooling)
        return NumberedStates(
            [T1, valve.T, bath.T, bath.T, float(np.interp(h5, h_back, self.T))],
            [h1, valve.h_molar, valve.h_molar, h4, h5],
            [s1, valve.s_molar, s4 - self.cooling / bath.T, s4, float(np.interp(h5, h_back, s_back))],
            1 - self.cooling / bath.h_vaporization_molar,
            valve.cp_molar,
        )

    def supply_sweep(self, effectiveness: float) -> tuple[Real, Real, Real]:
        """Other supply pressures, and the cooling and the yield at each. They are interpolated, for speed."""
        T, isobars = _supply_isobars()
        supply = np.array([np.interp(self.T, T, h) for h in isobars])
        cooling, liquid_yield = _bounds(self.bath, self.h[0], supply, effectiveness)
        return SUPPLY_PRESSURES, np.maximum(cooling.min(axis=1), 0.0), np.maximum(liquid_yield.min(axis=1), 0.0)


def _returning(bath: Saturation, h_gas: Real) -> Real:
    """The gas overlaps the saturated vapor a little, and the return stream starts from the vapor."""
    return np.append(bath.vapor.h_molar, np.maximum(h_gas[1:], bath.vapor.h_molar))


def _bounds(bath: Saturation, back: Real, supply: Real, effectiveness: float) -> tuple[Real, Real]:
    """An energy balance about all that is colder than a station bounds the cooling, and another the yield."""
    leaving = np.append(back[:-1], back[0] + effectiveness * (back[-1] - back[0]))
    cooling = leaving - supply
    return cooling, cooling / (leaving - bath.liquid.h_molar)


def joule_thomson_cycle(T_precool: float, p_high: float, p_low: float, effectiveness: float) -> Cycle:
    """The return gas gains `effectiveness` times the enthalpy that would bring it to `T_precool`, if it can."""
    bath = _bath(p_low)
    T, p = np.geomspace(bath.T * (1 + 1e-9), T_precool, _STATIONS), np.array([[p_low], [p_high]])
    streams = state(T=T, p=p)
    back, supply = _returning(bath, streams.h_molar[0]), streams.h_molar[1]
    cooling, liquid_yield = _bounds(bath, back, supply, effectiveness)
    limit = int(np.argmin(cooling))
    made = cooling[limit] > 0
    return Cycle(
        bath,
        T,
        np.array([back, supply]),
        streams.s_molar,
        float(cooling[limit]) if made else 0.0,
        float(np.min(liquid_yield)) if made else 0.0,
        _enthalpy_spread(T[limit], p[:, 0], streams.rho_molar[:, limit]),
        NAN if limit == _STATIONS - 1 else float(T[limit]),
    )


@lru_cache(maxsize=4)
def _bath(p: float) -> Saturation:
    return saturation(p=p)


@cache
def _supply_isobars() -> tuple[Real, Real]:
    """Temperatures, with one on either side of the seam, and the enthalpy there at each of `SUPPLY_PRESSURES`."""
    T = np.append(np.geomspace(T_MIN, T_SEAM, 90), np.linspace(T_SEAM + 1e-9, T_MAX, 41))
    return T, state(T=T, p=SUPPLY_PRESSURES[:, None]).h_molar


def _enthalpy_spread(T: float, p: Real, rho: Real) -> float:
    """The uncertainty of the two streams' difference in h. The report's 3 % is left out, since it mostly cancels."""
    return float(np.hypot(*gauge(RECOMMENDED.name, "h_molar", 1.0, T, rho, cell_of(T, p, rho)).bound()))


@cache
def inversion_curve() -> tuple[Real, Real]:
    """T and p at which throttling neither cools nor warms, broken at 20 K."""
    T = np.concatenate([np.geomspace(2.8, T_SEAM, 22), np.linspace(T_SEAM + 1e-9, 49, 30)])
    rho = np.linspace(20, 27e3, 46)
    grid = point_at(RECOMMENDED, np.repeat(T, rho.size), np.tile(rho, T.size))
    # The coefficient's numerator, over density so that it is nearly straight. It is positive where the gas cools.
    cools = ((grid.dt - grid.d - grid.dd) / grid.rho).reshape(T.size, rho.size)
    root = np.array([np.interp(0, -row, rho, NAN) for row in np.maximum.accumulate(cools[:, ::-1], axis=1)[:, ::-1]])
    p = point_at(RECOMMENDED, T, root).p()
    return np.insert(T, 22, NAN), np.insert(p, 22, NAN)
