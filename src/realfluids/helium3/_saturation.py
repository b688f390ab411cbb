"""Liquid and vapor in equilibrium."""

from functools import cached_property

from realfluids.core import units
from realfluids.core.blocks import evaluate
from realfluids.core.elementary import NAN, Real, anywhere, where
from realfluids.core.guard import Guard
from realfluids.core.inputs import Numbers, OutOfRange, given
from realfluids.core.result import Field, Result, field, part, per_mass
from realfluids.helium3 import _uncertainty
from realfluids.helium3._boundaries import log_pressure_slope
from realfluids.helium3._coexistence import T_TABLE_MAX, Ends, ends_where, is_tabulated
from realfluids.helium3._constants import MOLAR_MASS, REPORT, T_MIN
from realfluids.helium3._locate import on_saturation_line
from realfluids.helium3._models import RECOMMENDED
from realfluids.helium3._state import Helium3State

_PRESSURE_ONLY = f"above {T_TABLE_MAX} K, next to the critical point, only the vapor pressure is known."


class SaturatedPhase(Helium3State):
    """The liquid or the vapor of a `Saturation`."""

    def _why_unavailable(self, name: str) -> str:
        is_transport = name in ("viscosity", "thermal_conductivity")
        return (
            _PRESSURE_ONLY if anywhere(self._T > T_TABLE_MAX) and not is_transport else super()._why_unavailable(name)
        )

    def _add_notes(self) -> None:
        """The notes of a lone state do not bear on the saturation line."""


class Saturation(Result):
    """A point of the vapor-pressure curve, with its `liquid` and `vapor` as states."""

    _title = "Saturated helium-3"
    _T: Real
    _p: Real

    T = Field("Temperature", units.TEMPERATURE)
    p = Field("Pressure", units.PRESSURE)

    @field("Slope dp/dT", units.PRESSURE_SLOPE)
    def dp_dT(self) -> Real:
        return self._p * evaluate(log_pressure_slope, self._T)

    @field("Latent heat", units.MOLAR_ENERGY)
    def h_vaporization_molar(self) -> Real:
        return self._ends.h_vapor - self._ends.h_liquid

    h_vaporization_mass = per_mass(h_vaporization_molar)

    @part("Liquid")
    def liquid(self) -> Helium3State:
        return self._saturated(0.0, self._ends.rho_liquid)

    @part("Vapor")
    def vapor(self) -> Helium3State:
        return self._saturated(1.0, self._ends.rho_vapor)

    @cached_property
    def _ends(self) -> Ends:
        return ends_where(self._T <= T_TABLE_MAX, self._T)

    def _saturated(self, quality: float, rho: Real) -> Helium3State:
        known = {"_T": self._T, "_p": self._p, "_rho_molar": rho, "_quality": quality, "_ends": self._ends}
        return SaturatedPhase(self._guard, MOLAR_MASS, _equation=RECOMMENDED, **known)

    def _why_unavailable(self, name: str) -> str:
        return _PRESSURE_ONLY

    def _uncertainty(self, name: str) -> Real:
        if name in ("T", "p"):
            return self.liquid._uncertainty(name)
        if name == "dp_dT":
            return where(self._T >= T_MIN, _uncertainty.SLOPE * self._raw(name), NAN)
        return where(is_tabulated(self._T), _uncertainty.latent_heat(self._ends), NAN)

    def _add_notes(self) -> None:
        self._guard.note(self._T > T_TABLE_MAX, _PRESSURE_ONLY[0].upper() + _PRESSURE_ONLY[1:])


def saturation(*, T: Numbers = None, p: Numbers = None, out_of_range: OutOfRange = "raise") -> Saturation:
    """Saturated helium-3 at a temperature (K) or a pressure (Pa), from 1 K to the critical point, 3.324 K.

    The pressure is eq 13, which defined the 1962 temperature scale. The liquid comes from the Debye equation at that
    pressure, and the latent heat L from Table VIII. The vapor follows from those two, with its volume from eq 14,
    L = T Δv dp/dT. Above 3.2 K only `T`, `p` and `dp_dT` are available.

    >>> boiling = saturation(p=101325)
    >>> round(boiling.T, 4), round(boiling.liquid.rho_mass, 1)
    (3.1905, 58.2)
    >>> round(saturation(T=2).h_vaporization_mass)
    15312
    """
    arguments = given(T=T, p=p)
    if len(arguments) != 1:
        raise TypeError(f"Saturation needs exactly one of T and p. Given: {', '.join(arguments) or 'nothing'}.")
    guard = Guard(REPORT, out_of_range, arguments)
    T, p = on_saturation_line(guard, next(iter(arguments)), *guard.values())
    return Saturation(guard, MOLAR_MASS, _T=T, _p=p)
