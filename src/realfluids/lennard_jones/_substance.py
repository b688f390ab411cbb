"""All that the calculations need to know of one gas, and the checks that hold a state to its range."""

from typing import NamedTuple

import numpy as np

from realfluids.core.blocks import evaluate
from realfluids.core.distances import Gauge
from realfluids.core.elementary import Mask, Real, anywhere, everywhere, interpolate, is_nan, negate, where
from realfluids.core.guard import SOLVER_ERROR, Guard
from realfluids.lennard_jones import _measured
from realfluids.lennard_jones._constants import REPORT, TAU_MAX, TAU_MIN
from realfluids.lennard_jones._fluid import Fluid
from realfluids.lennard_jones._reduced import Forces
from realfluids.lennard_jones._series import Form, Series


class Substance(NamedTuple):
    """`key` finds the measured tables, and is empty for a user's own gas. `critical_row` is the row of Table 11
    that the report prefers near Tc, where that is another one."""

    name: str
    forces: Forces
    fluid: Fluid
    molar_mass: float
    key: str = ""
    critical_row: int = 0

    def density_limit(self, form: Form, T: Real) -> Real:
        nodes = _measured.limit_nodes(self.key, form)
        return interpolate(T / self.fluid.Tc, _measured.EDGES, nodes) / self.fluid.vc

    def series_pressure(self, form: Form, T: Real, rho: Real) -> Real:
        """The pressure by the series, whatever its limit. It is NaN where the isotherm has stopped rising."""
        return evaluate(Series(self.forces, form).at_density, T, rho)[0]

    def highest_pressure(self, form: Form, T: Real) -> Real:
        """Where the answers end at each temperature: at the density limit, or at condensation."""
        limit = self.density_limit(form, T)
        at_limit = self.series_pressure(form, T, limit)
        if np.isnan(at_limit).any():  # with a reader's own constants, an isotherm can stop rising before the limit
            shares = np.linspace(0.02, 1, 25).tolist()
            at_limit = np.fmax.reduce([self.series_pressure(form, T, share * limit) for share in shares])
        return np.fmin(at_limit, np.where(self.fluid.Tc > T, evaluate(self.fluid.condensation_pressure, T), np.inf))

    @property
    def has_distances(self) -> bool:
        return self.key not in ("", _measured.ESTIMATED)

    def claims_virial(self, name: str) -> bool:
        """The references' C differs so much between like gases that no bound for an estimated one holds."""
        return self.has_distances and not ("C" in name and self.key.startswith(_measured.ESTIMATED))

    def is_compared(self, T: Real) -> Mask:
        low, high = _measured.compared_range(self.fluid.reference_range[0])
        return (low <= T) & (high >= T)

    def virial_gauge(self, name: str, T: Real) -> Gauge:
        cell = _measured.VIRIALS.cell(T / self.fluid.Tc, claimed=self.is_compared(T))
        # In reduced units, one table serves a family of estimated gases.
        scale = self.fluid.vc ** (2 if "C" in name else 1) / T ** (2 if "d2" in name else "d" in name)
        return Gauge("realfluids.lennard_jones", f"{self.key} {name}", _measured.VIRIALS, cell, scale)

    def check_temperature(self, guard: Guard, T: Real) -> Real:
        eps = self.forces.eps2
        why = f"Its tables run from kT/ε = {TAU_MIN:g} to {TAU_MAX:g}, and this gas has ε/k = {eps:.6g} K."
        T = guard.limit("T", T, TAU_MIN * eps, np.inf, "K", hard=True, why=why)
        return guard.limit("T", T, 0.0, TAU_MAX * eps, "K", why=why)

    def check_phase(self, guard: Guard, T: Real, p: Real, metastable: bool) -> Mask:
        """Refuse the liquid and the solid, unless `metastable`; return where they are the stable phase."""
        fluid = self.fluid
        cold = fluid.Tc > T
        if not anywhere(cold):
            return False
        boundary = evaluate(fluid.condensation_pressure, T)
        condensed = cold & (p > boundary * (1 + SOLVER_ERROR))
        if not metastable and anywhere(condensed):
            source, remark = {
                "reference": ("", ""),
                "critical": (", as estimated from its critical constants", ""),
                "forces": (", as estimated from ε and b alone", "Give the gas its Tc and pc for a better line."),
            }[fluid.basis]
            # At a given density the gas condenses only in part, and the series' pressure is not that of any state.
            found = "the stable phase is the" if "p" in guard.inputs else "the gas is partly or wholly"
            message = (
                f"At {{inputs}} {found} {{phase}}: the vapor ends at {{limit:p.4}}{source}. "
                f"{REPORT} describes only the gas."
            )
            phase = where(fluid.T_triple > T, "solid", "liquid")
            guard.refuse(condensed, "other_phase", message, remark=remark, limit=boundary, phase=phase)
        return condensed

    def check_density(self, guard: Guard, form: Form, T: Real, rho: Real, solved: Real) -> Mask:
        """Refuse where the series has no `solved` root or is too dense; return where it is too dense."""
        lowest_limit = float(_measured.limit_nodes(self.key, form).min()) / self.fluid.vc
        if everywhere(rho <= lowest_limit) and not anywhere(is_nan(solved)):
            return False
        limit = self.density_limit(form, T)
        dense = negate(rho <= limit * (1 + SOLVER_ERROR))
        the_limit = f"the limit for the {form} form of {REPORT} at that temperature, {{limit:rho_molar.5}}"
        guard.refuse(
            is_nan(solved),
            "too_dense",
            f"At {{inputs}} the gas is too dense for the series, which has no gas root. Its density must stay below "
            f"{the_limit}.",
            limit=limit,
        )
        guard.refuse(
            dense,
            "too_dense",
            f"At {{inputs}} the density is above {the_limit}. The gas is too dense for a series that stops at "
            "clusters of three.",
            f"Extrapolated: the density is above the limit for the {form} form, where Z can be 20 % wrong or more.",
            limit=limit,
        )
        return dense

    def add_notes(self, guard: Guard, T: Real) -> None:
        """The notes that depend on temperature alone."""
        fluid, reduced_T = self.fluid, T / self.fluid.Tc
        guard.note(
            negate(self.forces.has_quadratic_terms(T)),
            "linear_terms_only",
            "Below kT/ε = 0.7 the report has no third virial coefficient, so only the linear terms are used.",
        )
        if not self.has_distances:
            guard.note(
                True,
                "no_uncertainty",
                "These constants have not been compared with a reference, so no uncertainty is claimed.",
            )
            return
        compared = self.is_compared(T) & (reduced_T >= _measured.EDGES[0]) & (reduced_T <= _measured.EDGES[-1])
        guard.note(
            negate(compared), "no_uncertainty", "No reference reaches this temperature, so no uncertainty is claimed."
        )
        low, high = fluid.reference_range
        guard.note(
            compared & ((low > T) | (high < T)),
            "extrapolated_reference",
            f"Outside [{low:.4g} to {high:.4g} K] the uncertainty rests on an extrapolated reference equation.",
        )
        if self.critical_row:
            guard.note(
                (reduced_T > 0.9) & (reduced_T < 1.2),
                "better_row",
                f"Near the critical temperature the report prefers row {self.critical_row} of this gas in Table 11.",
            )
