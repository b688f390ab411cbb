"""A state of a nitrogen + water mixture, as a result."""

from functools import cached_property
from typing import Any

from realfluids.core import units
from realfluids.core.blocks import evaluate
from realfluids.core.distances import Gauge
from realfluids.core.elementary import Mask, Real, exp, where
from realfluids.core.fields import Field, field, per_mass
from realfluids.core.fluid import Fluid
from realfluids.core.helmholtz import Point, evaluated_point, point_at_pressure
from realfluids.core.state import State
from realfluids.core.types import Number_co
from realfluids.nitrogen_water import _boundary, _range
from realfluids.nitrogen_water._constants import P_MAX_NITROGEN_RICH, R
from realfluids.nitrogen_water._critical_curves import P_CRITICAL, T_CRITICAL
from realfluids.nitrogen_water._equation import EITHER, EQUATION, LIQUID
from realfluids.nitrogen_water._ideal_gas import ZERO
from realfluids.nitrogen_water._locate import Location
from realfluids.nitrogen_water._mapping import pseudocritical_volume
from realfluids.nitrogen_water._residual import Residual
from realfluids.nitrogen_water._uncertainty import cell_of, state_bound, state_gauge


def fugacity_coefficients(T: Real, p: Real, rho: Real, x: Real) -> tuple[Real, Real]:
    residual = Residual.at(T, rho, x)
    water, n2 = residual.potentials(residual.by_composition()[0])
    # Z comes from p, since in the liquid the equation gives it as a small difference of large terms.
    inverse_Z = rho * R * T / p
    return exp(water) * inverse_Z, exp(n2) * inverse_Z


def unmixed_enthalpy(T: Real, p: Real, x: Real) -> Real:
    """The enthalpy of the water, in its stable phase, and of the model's pure nitrogen, side by side."""
    none = 0 * x
    water = point_at_pressure(EQUATION, T, p, none, _boundary.stable_branch(T, p, none)).h()
    return (1 - x) * water + x * point_at_pressure(EQUATION, T, p, none + 1, none).h()


class MixtureState(State[Number_co, Location]):
    """A `State` of nitrogen + water, which adds `x_n2`, `phi_water`, `phi_n2` and `h_excess_*`."""

    _title = "Nitrogen + water"
    _zero = ZERO

    x_n2 = Field("Mole fraction of nitrogen", units.NUMBER)
    phi_water = Field("Fugacity coefficient of water", units.NUMBER, lambda self: self._phi[0])
    phi_n2 = Field("Fugacity coefficient of nitrogen", units.NUMBER, lambda self: self._phi[1])

    @field("Excess enthalpy", units.MOLAR_ENERGY)
    def h_excess_molar(self) -> Real:
        x = self._known.x_n2
        return where(x == 0, 0.0, self._point.h() - evaluate(unmixed_enthalpy, self._known.T, self._known.p, x))

    h_excess_mass = per_mass(h_excess_molar)

    @cached_property
    def _phi(self) -> tuple[Real, Real]:
        return evaluate(fugacity_coefficients, self._known.T, self._known.p, self._known.rho_molar, self._known.x_n2)

    @cached_property
    def _near_critical(self) -> Mask:
        return evaluate(_range.is_near_critical, self._known.T, self._known.p, self._known.x_n2)

    @cached_property
    def _cell(self) -> Real:
        trusted = where(self._near_critical, EITHER, self._known.stable_branch)
        return evaluate(cell_of, self._known.T, self._known.p, self._known.x_n2, trusted)

    def _helmholtz_point(self) -> Point:
        return evaluated_point(EQUATION, self._known.T, self._known.rho_molar, self._known.x_n2)

    def _fluid(self) -> Fluid:
        from realfluids.nitrogen_water._state_call import NitrogenWater

        # One composition for all points stays one number, so that the fluid takes inputs of any shape.
        x = self._guard.inputs["x_n2"]
        x = x.item(0) if self.shape and x.size and x.min() == x.max() else x
        return NitrogenWater(x_n2=x, metastable=self._guard.options.get("metastable", False))

    def _phase(self) -> Any:
        x, T = self._known.x_n2, self._known.T
        dense = evaluate(lambda rho, x: (rho * pseudocritical_volume(x) > 1) & (x < 0.25), self._known.rho_molar, x)
        liquid = (T < T_CRITICAL) & (
            (self._known.stable_branch == LIQUID) | ((self._known.stable_branch == EITHER) & dense)
        )
        supercritical = (T >= T_CRITICAL) & (self._known.p >= P_CRITICAL)
        stable = where(liquid, "liquid", where(supercritical, "supercritical", "vapor"))
        labelled = where(liquid, "metastable liquid", where(supercritical, "metastable fluid", "metastable vapor"))
        return where(self._known.metastable, labelled, stable)

    def _model(self) -> str:
        return "tn1404"

    def _gauge(self, name: str) -> Gauge:
        return state_gauge(name, self._raw(name), self._known.rho_molar, self._known.x_n2, self._cell)

    def _model_uncertainty(self, name: str) -> Real:
        return state_bound(self._gauge(name), name, self._raw(name), self._known.rho_molar, self._known.x_n2)

    def _molar_mass_error(self) -> Real:
        return 4e-6 + 2e-4 * self._known.x_n2  # the report has 18.0152 and 28.01 g/mol for 18.015268 and 28.01348

    def _sensitivity(self, name: str) -> tuple[Real, Real]:
        by_T, by_p = super()._sensitivity(name)
        # In a liquid the fugacities hardly change with p, so their coefficients fall as 1/p.
        return (by_T, self._raw(name) * (self._raw("Z") - 1)) if name.startswith("phi") else (by_T, by_p)

    def _add_notes(self) -> None:
        guard, x = self._guard, self._known.x_n2
        guard.attach((self._known.T > _range.T_MEASURED) & (x > 0), _range.UNMEASURED)
        guard.attach((x >= _range.X_NITROGEN_RICH) & (self._known.p > P_MAX_NITROGEN_RICH), _range.NITROGEN_RICH)
        guard.attach(self._near_critical, _range.NEAR_CRITICAL)
