"""The state of nitrogen gas from any input pair."""

from functools import cached_property
from typing import Any, Literal, TypeAlias

from realfluids.core import flash, units
from realfluids.core.blocks import evaluate
from realfluids.core.elementary import Mask, Real, minimum, where
from realfluids.core.guard import Guard
from realfluids.core.inputs import Numbers, OutOfRange, choose, given
from realfluids.core.result import field
from realfluids.core.state import State
from realfluids.nitrogen._constants import P_MAX, REPORT
from realfluids.nitrogen._ideal_gas import ZERO
from realfluids.nitrogen._locate import NitrogenEquation, locate
from realfluids.nitrogen._saturation import T_TRIPLE, condensation_pressure
from realfluids.nitrogen._uncertainty import property_uncertainty
from realfluids.nitrogen._virial import VirialEquation
from realfluids.nitrogen._viscosity import viscosity
from realfluids.nitrogen._wide_range import BEATTIE_BRIDGEMAN, TN648

Model: TypeAlias = Literal["rp1051", "tn648", "beattie-bridgeman"]

EQUATIONS: dict[str, NitrogenEquation] = {e.name: e for e in (VirialEquation(), TN648, BEATTIE_BRIDGEMAN)}
PAIRS = (*flash.PAIRS, ("h", "s"))


class NitrogenState(State):
    """A `State` of nitrogen, which adds `viscosity`."""

    _title = "Nitrogen"
    _zero = ZERO
    _equation: NitrogenEquation
    _p: Real
    _supersaturated: Mask

    @field("Viscosity", units.VISCOSITY)
    def viscosity(self) -> Real:
        return evaluate(viscosity, self._T, self._rho_molar)

    def _phase(self) -> Any:
        return where(self._supersaturated, "metastable vapor", "gas")

    def _model(self) -> str:
        return self._equation.name

    @cached_property
    def _pressure_share(self) -> Real:
        return self._p / minimum(evaluate(condensation_pressure, self._T), P_MAX)

    def _model_uncertainty(self, name: str) -> Real:
        return property_uncertainty(self._equation.name, name, self._raw(name), self._T, self._pressure_share)

    def _add_notes(self) -> None:
        guard, T = self._guard, self._T
        guard.note(T < T_TRIPLE, "Below the triple point, 63.15 K, the gas ends at an estimated sublimation line.")
        guard.note(T < 80, "The sound speeds behind RP-1051 were measured from 80 K up.")
        if self._equation.name == VirialEquation.name:
            guard.note(
                (T > 85) & (T < 115) & (self._pressure_share > 0.6),
                "Near saturation cp and cv are up to about 5 % above today's reference; the report claims 2 %.",
            )


def equation_named(model: str) -> NitrogenEquation:
    choose("model", model, EQUATIONS)
    return EQUATIONS[model]


def state(
    *,
    T: Numbers = None,
    p: Numbers = None,
    rho_molar: Numbers = None,
    rho_mass: Numbers = None,
    h_molar: Numbers = None,
    h_mass: Numbers = None,
    s_molar: Numbers = None,
    s_mass: Numbers = None,
    model: Model = "rp1051",
    metastable: bool = False,
    out_of_range: OutOfRange = "raise",
) -> NitrogenState:
    """The state of nitrogen gas, from 60 to 350 K and up to 10 atm (1.01325 MPa).

    Give one pair, in SI units: (T, p), (T, rho_*), (p, h_*), (p, s_*) or (h_*, s_*). The default `model` is
    p = ρRT(1 + Bρ + Cρ²), eqs 4, 8 and 9 of RP-1051. "tn648" is the 32-term equation of NBS TN 648 and
    "beattie-bridgeman" that of 1928; both are held to the same range.

    Above the vapor pressure the liquid is stable and the state is refused; from 60 K to the triple point,
    63.15 K, the same goes for the solid above an estimated sublimation pressure. `metastable=True` follows
    the vapor past either line, as far as its isotherm rises.

    >>> gas = state(T=100, p=5 * 101325)
    >>> round(gas.Z, 5), round(gas.h_molar, 1)
    (0.89155, 2626.7)
    >>> round(state(p=gas.p, h_mass=gas.h_mass).T, 8)
    100.0
    >>> state(T=100, p=0.79e6, metastable=True).phase
    'metastable vapor'
    """
    arguments = given(
        T=T,
        p=p,
        rho_molar=rho_molar,
        rho_mass=rho_mass,
        h_molar=h_molar,
        h_mass=h_mass,
        s_molar=s_molar,
        s_mass=s_mass,
    )
    pair = flash.input_pair(arguments, PAIRS)
    equation = equation_named(model)
    guard = Guard(REPORT, out_of_range, arguments)
    return NitrogenState(guard, equation.molar_mass, **locate(guard, equation, pair, metastable))
