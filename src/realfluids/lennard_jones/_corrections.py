"""A gas's corrections at a state, and its virial coefficients."""

from functools import cached_property
from typing import Any, NamedTuple

from realfluids.core import flash, units
from realfluids.core.blocks import evaluate
from realfluids.core.distances import Gauge
from realfluids.core.elementary import NAN, Mask, Real, negate, sqrt, where
from realfluids.core.errors import NotAvailableError
from realfluids.core.fields import Field, TextField, field, per_mass
from realfluids.core.guard import Guard
from realfluids.core.result import FluidResult
from realfluids.core.types import Number_co
from realfluids.core.virial import VirialCoefficients, VirialValues
from realfluids.lennard_jones._constants import R
from realfluids.lennard_jones._measured import STATES
from realfluids.lennard_jones._series import Form, Series, Terms, heat_ratio, joule_thomson
from realfluids.lennard_jones._substance import Substance

NO_MOLAR_MASS = "this gas was defined without a molar mass."
_GIVE_MOLAR_MASS = "Give the gas its molar_mass."
# The fields that need the ideal-gas ratio.
ACOUSTIC = ("gamma", "isentropic_exponent", "speed_of_sound", "joule_thomson", "cooling_exponent")

# The relative distance of the report's gas constant from those of the references, rounded up.
_GAS_CONSTANT_GAP = 2e-5
_NOISE = 1e-9
_RATIOS = ("Z", "gamma", "isentropic_exponent", "cooling_exponent")  # these do not depend on the gas constant


class _Location(NamedTuple):
    substance: Substance
    series: Series
    T: Real
    p: Real
    rho_molar: Real
    B: Real
    C: Real
    condensed: Mask
    dense: Mask


class Corrections(FluidResult[Number_co, _Location]):
    """How a gas differs from the ideal gas at the same T and p. Fields are computed when first read."""

    _title = "Real-gas corrections"
    _labels = ("phase", "form", "model")
    _zero = "the ideal gas at the same T and p"

    T = Field("Temperature", units.TEMPERATURE)
    p = Field("Pressure", units.PRESSURE)
    Z = Field(
        "Compressibility factor", units.NUMBER, lambda self: self._known.p / (R * self._known.T * self._known.rho_molar)
    )
    rho_molar = Field("Density", units.MOLAR_DENSITY)
    rho_mass = per_mass(rho_molar)
    v_molar = Field("Volume", units.MOLAR_VOLUME, lambda self: 1 / self._known.rho_molar)
    v_mass = per_mass(v_molar)
    u_departure_molar = Field("u − u°", units.MOLAR_ENERGY, lambda self: R * self._known.T * self._departures.u)
    u_departure_mass = per_mass(u_departure_molar)
    h_departure_molar = Field("h − h°", units.MOLAR_ENERGY, lambda self: R * self._known.T * self._departures.h)
    h_departure_mass = per_mass(h_departure_molar)
    s_departure_molar = Field("s − s°", units.MOLAR_ENTROPY, lambda self: R * self._departures.s)
    s_departure_mass = per_mass(s_departure_molar)
    cv_departure_molar = Field("cv − cv°", units.MOLAR_ENTROPY, lambda self: R * self._departures.cv)
    cv_departure_mass = per_mass(cv_departure_molar)
    cp_departure_molar = Field("cp − cp°", units.MOLAR_ENTROPY, lambda self: R * self._departures.cp)
    cp_departure_mass = per_mass(cp_departure_molar)

    @field("Ratio cp/cv", units.NUMBER)
    def gamma(self) -> Real:
        return heat_ratio(self._given.get("gamma_ideal", NAN), self._departures)

    @field("Isentropic exponent", units.NUMBER)
    def isentropic_exponent(self) -> Real:
        return self._raw("gamma") * evaluate(self._known.series.stiffness, *self._state) / self._raw("Z")

    @field("Speed of sound", units.SPEED)
    def speed_of_sound(self) -> Real:
        return sqrt(self._raw("isentropic_exponent") * self._known.p / (self._known.rho_molar * self._molar_mass))

    @field("Joule-Thomson coefficient", units.JOULE_THOMSON)
    def joule_thomson(self) -> Real:
        return joule_thomson(self._throttling, self._given.get("gamma_ideal", NAN), self._departures.cp)

    @field("Adiabatic-cooling exponent β", units.NUMBER)
    def cooling_exponent(self) -> Real:
        # At constant entropy, ∂T/∂p is the Joule-Thomson coefficient with v added to its numerator.
        expansion = self._throttling + 1 / self._known.rho_molar
        cooling = joule_thomson(expansion, self._given.get("gamma_ideal", NAN), self._departures.cp)
        return 1 / (1 - cooling * self._known.p / self._known.T)

    @TextField
    def phase(self) -> Any:
        """The phase, "gas" or "metastable vapor"; an array of them for arrays, "" where refused."""
        return self._per_point(where(self._known.condensed, "metastable vapor", "gas"))

    @property
    def form(self) -> str:
        """The variable in which the series was cut off: "density" or "pressure"."""
        return self._known.series.form

    @property
    def model(self) -> str:
        """The gas whose constants were used."""
        return self._known.substance.name

    @property
    def _state(self) -> tuple[Real, ...]:
        return self._known.T, self._known.p, self._known.rho_molar, self._known.B, self._known.C

    @cached_property
    def _departures(self) -> Terms:
        return Terms(*evaluate(self._known.series.departures, *self._state))

    @cached_property
    def _throttling(self) -> Real:
        return evaluate(self._known.series.throttling, *self._state)

    def _why_unavailable(self, name: str) -> str:
        if name in ACOUSTIC and "gamma_ideal" not in self._given:
            return "the report corrects the ideal-gas ratio cp°/cv° but does not supply it."
        if self._molar_mass != self._molar_mass and (name.endswith("_mass") or name == "speed_of_sound"):
            return NO_MOLAR_MASS
        return super()._why_unavailable(name)

    def _how_to_obtain(self, name: str) -> str:
        if name in ACOUSTIC and "gamma_ideal" not in self._given:
            return "Pass it as gamma_ideal."
        return _GIVE_MOLAR_MASS if self._why_unavailable(name) == NO_MOLAR_MASS else ""

    @cached_property
    def _cell(self) -> Real:
        known, fluid = self._known, self._known.substance.fluid
        claimed = known.substance.is_compared(known.T) & negate(known.condensed | known.dense)
        return STATES.cell(known.rho_molar * fluid.vc, known.T / fluid.Tc, claimed=claimed)

    def _gauge(self, name: str) -> Gauge:
        """Each correction, and so its error, starts in proportion to the density. The Joule-Thomson coefficient is
        a slope, which stays finite in the thin gas: a volume over cp°."""
        substance, (short, departure, _) = self._known.substance, name.partition("_departure")
        if name == "joule_thomson":
            scale = substance.fluid.vc * (1 - 1 / self._given.get("gamma_ideal", NAN)) / R
            return Gauge("realfluids.lennard_jones", f"{substance.key} {self.form} {name}", STATES, self._cell, scale)
        if departure:
            size, allowance = R * (self._known.T if short in ("u", "h") else 1.0), 0.0
        else:
            size = self._raw(name)
            allowance = size * (_NOISE if name in _RATIOS else _GAS_CONSTANT_GAP)
        row = f"{substance.key} {self.form} {short if departure or name in ACOUSTIC else 'Z'}"
        scale = size * self._known.rho_molar * substance.fluid.vc
        if name == "cooling_exponent":  # its correction is over cv°, and so small for a molecule that can store heat
            scale = scale * (self._given.get("gamma_ideal", NAN) - 1)
        return Gauge("realfluids.lennard_jones", row, STATES, self._cell, scale, allowance)

    def _uncertainty(self, name: str) -> Real:
        return self._gauge(name).bound() if self._known.substance.has_distances else NAN

    def _add_notes(self) -> None:
        guard, T, fluid = self._guard, self._known.T, self._known.substance.fluid
        self._known.substance.add_notes(guard, T)
        guard.warn(self._known.condensed, "metastable", "The vapor is metastable, and no uncertainty is claimed.")
        near_boundary = self._known.p > 0.5 * evaluate(fluid.condensation_pressure, T)
        guard.note(
            near_boundary & (fluid.T_triple > T),
            "estimated_boundary",
            f"Below the triple point, [{fluid.T_triple:.4g} K], the gas ends at an estimated sublimation line.",
        )
        if fluid.basis == "critical":
            guard.warn(
                near_boundary & (fluid.Tc > T),
                "maybe_liquid",
                "The gas may be liquid here: its vapor pressure is only an estimate.",
            )
        elif fluid.basis == "forces":
            guard.warn(
                1.3 * fluid.Tc > T,
                "maybe_liquid",
                "The gas may be liquid here: without its critical point, its vapor pressure is a guess from ε and b.",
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
        for by_mass in ("rho_mass", "v_mass"):
            if by_mass in guard.inputs and substance.molar_mass != substance.molar_mass:
                raise NotAvailableError(f"{by_mass} cannot be used: {NO_MOLAR_MASS} {_GIVE_MOLAR_MASS}")
        rho = flash.molar_input(guard, "rho", substance.molar_mass)
        p, B, C = evaluate(series.at_density, T, rho)
        condensed = substance.check_phase(guard, T, p, metastable)
        dense = substance.check_density(guard, form, T, rho, p)
    return Corrections(guard, _Location(substance, series, T, p, rho, B, C, condensed, dense), substance.molar_mass)


class _Virials(NamedTuple):
    substance: Substance
    T: Real
    values: VirialValues


class GasVirials(VirialCoefficients[Number_co, _Virials]):
    """The `VirialCoefficients` of a Lennard-Jones gas."""

    @property
    def _values(self) -> VirialValues:
        return self._known.values

    def _why_unavailable(self, name: str) -> str:
        return "the report has no third virial coefficient below kT/ε = 0.7."

    def _gauge(self, name: str) -> Gauge:
        return self._known.substance.virial_gauge(name, self._known.T)

    def _uncertainty(self, name: str) -> Real:
        return self._gauge(name).bound() if self._known.substance.claims_virial(name) else NAN

    def _add_notes(self) -> None:
        self._known.substance.add_notes(self._guard, self._known.T)


def virial_coefficients(guard: Guard, substance: Substance) -> GasVirials:
    forces = substance.forces

    def derivatives(T: Real) -> tuple[Real, ...]:
        v = forces.with_derivatives(T, *forces.values(T))
        known = where(forces.has_quadratic_terms(T), 1.0, NAN)
        return v.B, v.B1 / T, v.B2 / (T * T), known * v.C, known * v.C1 / T, known * v.C2 / (T * T)

    T = substance.check_temperature(guard, guard.blank(guard.inputs["T"]))
    return GasVirials(guard, _Virials(substance, T, VirialValues(*evaluate(derivatives, T))))
