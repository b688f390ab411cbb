"""A gas's corrections at a state, and its virial coefficients."""

from functools import cached_property
from typing import Any

import numpy as np

from realfluids.core import flash, units
from realfluids.core.blocks import evaluate
from realfluids.core.elementary import NAN, Mask, Real, sqrt, where
from realfluids.core.errors import NotAvailableError
from realfluids.core.guard import Guard
from realfluids.core.result import Field, Result, field, per_mass
from realfluids.core.virial import VirialCoefficients
from realfluids.lennard_jones._constants import R
from realfluids.lennard_jones._series import Form, Series, Terms
from realfluids.lennard_jones._substance import Substance

NO_MOLAR_MASS = "this gas was defined without a molar_mass."
ACOUSTIC = ("gamma", "isentropic_exponent", "speed_of_sound")

# The relative distance of the report's gas constant from those of the references, rounded up.
_GAS_CONSTANT_GAP = 2e-5
_NOISE = 1e-9


class Corrections(Result):
    """How a gas differs from the ideal gas at the same T and p. Fields are computed when first read."""

    _title = "Real-gas corrections"
    _labels = ("phase", "form", "model")
    _zero = "the ideal gas at the same T and p"

    _substance: Substance
    _series: Series
    _T: Real
    _p: Real
    _rho_molar: Real
    _B: Real
    _C: Real
    _condensed: Mask
    _dense: Mask

    T = Field("Temperature", units.TEMPERATURE)
    p = Field("Pressure", units.PRESSURE)
    Z = Field("Compressibility factor", units.NUMBER, lambda self: self._p / (R * self._T * self._rho_molar))
    rho_molar = Field("Density", units.MOLAR_DENSITY)
    rho_mass = per_mass(rho_molar)
    v_molar = Field("Volume", units.MOLAR_VOLUME, lambda self: 1 / self._rho_molar)
    v_mass = per_mass(v_molar)
    u_departure_molar = Field("u − u°", units.MOLAR_ENERGY, lambda self: R * self._T * self._departures.u)
    u_departure_mass = per_mass(u_departure_molar)
    h_departure_molar = Field("h − h°", units.MOLAR_ENERGY, lambda self: R * self._T * self._departures.h)
    h_departure_mass = per_mass(h_departure_molar)
    s_departure_molar = Field("s − s°", units.MOLAR_ENTROPY, lambda self: R * self._departures.s)
    s_departure_mass = per_mass(s_departure_molar)
    cv_departure_molar = Field("cv − cv°", units.MOLAR_ENTROPY, lambda self: R * self._departures.cv)
    cv_departure_mass = per_mass(cv_departure_molar)
    cp_departure_molar = Field("cp − cp°", units.MOLAR_ENTROPY, lambda self: R * self._departures.cp)
    cp_departure_mass = per_mass(cp_departure_molar)

    @field("Ratio cp/cv", units.NUMBER)
    def gamma(self) -> Real:
        # Both heat capacities are taken over cv° = R/(γ° − 1), which keeps γ° = 1 finite.
        ideal, departures = self._given.get("gamma_ideal", NAN), self._departures
        cp, cv = ideal + (ideal - 1) * departures.cp, 1 + (ideal - 1) * departures.cv
        return where((cv > 0) & (cp > 0), cp / cv, NAN)

    @field("Isentropic exponent", units.NUMBER)
    def isentropic_exponent(self) -> Real:
        return self._raw("gamma") * evaluate(self._series.stiffness, *self._state) / self._raw("Z")

    @field("Speed of sound", units.SPEED)
    def speed_of_sound(self) -> Real:
        return sqrt(self._raw("isentropic_exponent") * self._p / (self._rho_molar * self._molar_mass))

    @property
    def phase(self) -> Any:
        """The phase, "gas" or "metastable vapor"; an array of them for arrays, "" where refused."""
        guard = self._guard
        text = where(guard.refused, "", where(self._condensed, "metastable vapor", "gas"))
        return np.broadcast_to(text, guard.shape) if guard.shape else str(text)

    @property
    def form(self) -> str:
        """The variable in which the series was cut off: "density" or "pressure"."""
        return self._series.form

    @property
    def model(self) -> str:
        """The gas whose constants were used."""
        return self._substance.name

    @property
    def _state(self) -> tuple[Real, ...]:
        return self._T, self._p, self._rho_molar, self._B, self._C

    @cached_property
    def _departures(self) -> Terms:
        return Terms(*evaluate(self._series.departures, *self._state))

    def _why_unavailable(self, name: str) -> str:
        if name in ACOUSTIC and "gamma_ideal" not in self._given:
            return "the report corrects the ideal-gas ratio cp°/cv° but does not supply it; pass it as gamma_ideal."
        if self._molar_mass != self._molar_mass and (name.endswith("_mass") or name == "speed_of_sound"):
            return NO_MOLAR_MASS
        return super()._why_unavailable(name)

    def _uncertainty(self, name: str) -> Real:
        if name == "v_molar" and "p" not in self._given:
            return 0.0
        substance, T = self._substance, self._T
        measured = name.partition("_departure")[0] if "_departure" in name or name in ACOUSTIC else "Z"
        spread = substance.distance(self.form, measured, T, self._rho_molar * substance.fluid.vc)
        spread = where(self._condensed | self._dense, NAN, spread)
        if measured in Terms._fields:
            return spread * R * (T if measured in ("u", "h") else 1.0)
        if name == "Z":
            return spread + _NOISE
        if measured == "Z":
            spread = spread / (self._raw("Z") - spread)
        return (spread + _GAS_CONSTANT_GAP) * self._raw(name)

    def _add_notes(self) -> None:
        guard, T, fluid = self._guard, self._T, self._substance.fluid
        self._substance.add_notes(guard, T)
        guard.note(self._condensed, "The vapor is metastable, and no uncertainty is claimed.")
        near_boundary = self._p > 0.5 * evaluate(fluid.condensation_pressure, T)
        guard.note(
            near_boundary & (fluid.T_triple > T),
            f"Below the triple point, {fluid.T_triple:.4g} K, the gas ends at an estimated sublimation line.",
        )
        if fluid.basis == "critical":
            guard.note(
                near_boundary & (fluid.Tc > T), "The gas may be liquid here: its vapor pressure is only an estimate."
            )
        elif fluid.basis == "forces":
            guard.note(
                1.3 * fluid.Tc > T,
                "The gas may be liquid here: without Tc and pc, its vapor pressure is a guess from ε and b.",
            )


def corrections(guard: Guard, substance: Substance, form: Form, metastable: bool) -> Corrections:
    series = Series(substance.forces, form)
    T = substance.check_temperature(guard, guard.blank(guard.inputs["T"]))
    if "p" in guard.inputs:
        p = guard.blank(guard.inputs["p"])
        condensed = substance.check_phase(guard, T, p, metastable)
        rho, B, C = evaluate(series.at_pressure, T, guard.blank(p))
        dense = substance.check_density(guard, form, T, rho, rho)
    else:
        if "rho_mass" in guard.inputs and substance.molar_mass != substance.molar_mass:
            raise NotAvailableError(f"rho_mass cannot be used: {NO_MOLAR_MASS}")
        rho = flash.molar_input(guard, "rho", substance.molar_mass)
        p, B, C = evaluate(series.at_density, T, rho)
        condensed = substance.check_phase(guard, T, p, metastable)
        dense = substance.check_density(guard, form, T, rho, p)
    state = {"_T": T, "_p": p, "_rho_molar": rho, "_B": B, "_C": C, "_condensed": condensed, "_dense": dense}
    return Corrections(guard, substance.molar_mass, _substance=substance, _series=series, **state)


class GasVirials(VirialCoefficients):
    """The `VirialCoefficients` of a Lennard-Jones gas."""

    _substance: Substance
    _T: Real

    def _why_unavailable(self, name: str) -> str:
        return "the report has no third virial coefficient below kT/ε = 0.7."

    def _uncertainty(self, name: str) -> Real:
        return self._substance.distance("", name, self._T)

    def _add_notes(self) -> None:
        self._substance.add_notes(self._guard, self._T)


def virial_coefficients(guard: Guard, substance: Substance) -> GasVirials:
    forces = substance.forces

    def derivatives(T: Real) -> tuple[Real, ...]:
        v = forces.with_derivatives(T, *forces.values(T))
        known = where(forces.has_quadratic_terms(T), 1.0, NAN)
        return v.B, v.B1 / T, v.B2 / (T * T), known * v.C, known * v.C1 / T, known * v.C2 / (T * T)

    T = substance.check_temperature(guard, guard.blank(guard.inputs["T"]))
    values = zip(("_B", "_dB_dT", "_d2B_dT2", "_C", "_dC_dT", "_d2C_dT2"), evaluate(derivatives, T), strict=True)
    return GasVirials(guard, _substance=substance, _T=T, **dict(values))
