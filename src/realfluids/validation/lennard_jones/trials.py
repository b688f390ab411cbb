"""The rows of Table 11, and gases estimated from their critical points, against the reference equations in CoolProp."""

from collections.abc import Iterator
from typing import Any, get_args

import numpy as np

from realfluids import lennard_jones
from realfluids.core.elementary import Real
from realfluids.lennard_jones import Gas
from realfluids.lennard_jones.internal import ADJUSTED_ROWS, CELL_EDGES, NAMES, Form, compared_range, substance_of
from realfluids.validation.lennard_jones import reference
from realfluids.validation.trials import Draw, Trial, apart_from

# Between them, these are the pure fluids in CoolProp that `estimate` accepts and claims an uncertainty for. The first
# set the uncertainties of estimated gases, together with the gases of Table 11, and the second test them.
CALIBRATING_GASES = (
    *("Fluorine", "SulfurHexafluoride", "Propane", "n-Butane", "Neopentane", "HydrogenSulfide", "SulfurDioxide", "R40"),
    *("R116", "R113", "R11", "CycloHexane", "n-Heptane", "n-Perfluoropentane", "Propyne", "IsoButene", "R21", "MM"),
    *("PropyleneGlycol", "R245ca", "VinylChloride", "R1132a"),
)
HELD_OUT_GASES = (
    *("RC318", "R218", "R13", "R12", "R114", "R141b", "R13I1", "n-Perfluorobutane", "Chlorine", "CarbonylSulfide"),
    *("Propylene", "CycloPropane", "1-Butene", "cis-2-Butene", "IsoButane", "Isohexane", "Cyclopentane"),
    *("DiethylEther", "Air"),
)

SUMMARY = (
    "The reference is each gas's own equation in CoolProp. In the table below, the errors of the corrections to h "
    "and cp are percentages of those corrections. The bounds of estimated gases are tested on "
    f"{len(HELD_OUT_GASES)} gases that took no part in setting them, though their common safety factor was chosen "
    "with those in view. The estimated constants have no independent reference, only the other rows of Table 11. "
    "A fit's constants have standard errors, which cover 68 %, and a fitted gas claims no bound for its "
    "corrections."
)


def _temperatures(draw: Draw, fluid: str, gas: Gas, count: int) -> Real:
    """A calibration follows the reference as far as a bound is claimed, and a test as far as it is stated to hold."""
    low, high = reference.reference_range(fluid)
    coldest, hottest = compared_range(low)
    low, high = (coldest, hottest) if draw.calibrating else (low, min(high, hottest))
    edges = np.unique(np.clip(gas.Tc * np.array(CELL_EDGES["T"]), max(low, 0.15 * gas.eps2_over_k), high))
    return draw.across(edges.tolist(), count)


def _densities(draw: Draw, gas: Gas, form: Form, T: Real) -> Real:
    """Random densities up to the gas's limit, or up to the saturated vapor where that is thinner."""
    substance = substance_of(gas)
    boundary = substance.fluid.condensation_pressure(T)
    vapor = gas.corrections(T=T, p=boundary, form=form, metastable=True, out_of_range="nan").rho_molar
    highest = np.fmin(substance.density_limit(form, T), np.where(gas.Tc > T, vapor, np.inf))
    rho = draw.across((1e-4, *CELL_EDGES["rho"][1:]), T.size) / gas.vc_molar
    return np.where(rho < highest, rho, highest * draw.across((0.1, 1), T.size))


def _gas_trials(
    draw: Draw, subject: str, case: str, fluid: str, gas: Gas, count: int, margin: float
) -> Iterator[Trial]:
    for form in get_args(Form):
        T = _temperatures(draw, fluid, gas, count)
        rho = _densities(draw, gas, form, T)
        p = gas.corrections(T=T, rho_molar=rho, form=form, out_of_range="nan").p
        given: dict[str, Any]
        for given in ({"p": p}, {"rho_molar": rho}):
            real = reference.reference_corrections(fluid, T, **given)
            ideal = np.minimum(real.pop("gamma_ideal"), 5 / 3)
            real["v_molar"] = 1 / real["rho_molar"]
            ours = gas.corrections(T=T, form=form, gamma_ideal=ideal, out_of_range="nan", **given)
            yield Trial(subject, f"{form.capitalize()} form", case, ours, apart_from(real, *given), margin=margin)
    T = _temperatures(draw, fluid, gas, count // 2)
    virials = gas.virial_coefficients(T=T, out_of_range="nan")
    real = reference.reference_virials(fluid, T)
    claimed = {name: real[name] for name in real if substance_of(gas).claims_virial(name)}
    yield Trial("Virial coefficients", subject, case, virials, claimed, margin=margin)


def _estimated(fluid: str, *, acentric: bool = True) -> Gas:
    constants: dict[str, Any] = reference.reference_constants(fluid)
    if not acentric:
        del constants["acentric_factor"]
    return lennard_jones.estimate(**constants)


def _listed() -> list[tuple[str, int]]:
    """The formula and the row of every built-in gas. A gas that is only in Table 12 counts as having one row."""
    in_table_11 = lennard_jones.report_table(11)["gas"].tolist()
    return [(formula, row + 1) for formula in NAMES for row in range(in_table_11.count(formula) or 1)]


def _constants() -> Iterator[Trial]:
    """The estimate's lines, against the rows of Table 11 that they were not fitted to."""
    for formula, row in _listed():
        if ADJUSTED_ROWS.get(formula) != row:
            listed = lennard_jones.gas(formula, row)
            printed = {name: getattr(listed, name) for name in ("eps2_over_k", "b2", "eps3_over_k", "b3")}
            yield Trial("Estimated constants", "Against other rows of Table 11", "", _estimated(formula), printed)


def trials(draw: Draw) -> Iterator[Trial]:
    for formula, row in _listed():
        gas = lennard_jones.gas(formula, row)
        yield from _gas_trials(draw, "Gases of Table 11", f"{formula}-{row}", formula, gas, draw.count(6000, 80), 1.1)
    for fluid in (*NAMES, *CALIBRATING_GASES) if draw.calibrating else HELD_OUT_GASES:
        for acentric in (True, False):
            gas = _estimated(fluid, acentric=acentric)
            yield from _gas_trials(draw, "Estimated gases", fluid, fluid, gas, draw.count(1000, 50), 1.4)
    if not draw.calibrating:
        yield from _constants()
