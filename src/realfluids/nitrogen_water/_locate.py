"""Finds T, p and density from any input pair, and holds them to the range and to a single phase."""

from functools import partial
from typing import Any, NamedTuple

import numpy as np

from realfluids.core import flash
from realfluids.core.blocks import evaluate, piecewise
from realfluids.core.elementary import NAN, Mask, Real, anywhere, is_nan, minimum, negate, where
from realfluids.core.guard import SOLVER_ERROR, Guard
from realfluids.core.helmholtz import point_at
from realfluids.core.messages import warning
from realfluids.nitrogen_water import _boundary, _isobar
from realfluids.nitrogen_water._constants import P_MAX, REPORT, T_MAX, T_MIN
from realfluids.nitrogen_water._critical_curves import vapor_pressure
from realfluids.nitrogen_water._equation import EITHER, EQUATION, LIQUID, VAPOR, is_root, may_loop
from realfluids.nitrogen_water._equilibrium import fraction
from realfluids.nitrogen_water._ideal_gas import ZERO
from realfluids.nitrogen_water._mapping import molar_mass
from realfluids.nitrogen_water._measurements import AUTHORS, nearest_single_phase
from realfluids.nitrogen_water._range import coldest_in_table_4, limit_composition, limit_pressure, limit_temperature

METASTABLE = warning(
    "metastable", "The homogeneous phase is metastable or unstable here: it would split, and no uncertainty is claimed."
)
MODEL_SPLITS = warning(
    "model_splits",
    f"The model splits into two phases here, but its phase boundary is unreliable and Table 4 of {REPORT} treats "
    "such states as homogeneous. This is the homogeneous root, and no uncertainty is claimed.",
)
_SPLIT = f"The model of {REPORT} splits the fluid at {{inputs}}, and the report covers no two-phase states."
_SATURATED = 1e-7  # this near the vapor pressure, relatively, either phase of pure water is stable


class Location(NamedTuple):
    """What a `MixtureState` is built from."""

    T: Real
    p: Real
    rho_molar: Real
    x_n2: Real
    stable_branch: Real  # LIQUID or VAPOR outside the two-phase region, and EITHER inside it
    metastable: Mask


def locate(guard: Guard, pair: tuple[str, ...], metastable: bool) -> Location:
    """Where the call's input pair puts the state."""
    first, second, x = guard.values()
    x = limit_composition(guard, x)
    if pair == ("T", "p"):
        return at_pressure(guard, limit_temperature(guard, first), second, x, metastable)

    second = flash.molar_input(guard, pair[1], molar_mass(x))
    if pair == ("T", "rho"):
        T, rho = limit_temperature(guard, first), second
        p = evaluate(flash.pressure(EQUATION), T, rho, x)
        _refuse_false_roots(guard, T, rho, p, x)
    else:
        p = limit_pressure(guard, first, x)
        T, rho = _along_isobar(guard, pair[1], p, second, x, metastable)
        T = limit_temperature(guard, T)
    return at_pressure(guard, T, guard.blank(p), x, metastable, rho)


def at_pressure(guard: Guard, T: Real, p: Real, x: Real, metastable: bool, rho: Real = None) -> Location:
    """Check p and the phase, and find the density. A `rho` that is known already may be the less stable root."""
    p = limit_pressure(guard, p, x)
    if guard.policy == "extrapolate":
        guard.note(p > P_MAX, "estimated_boundary", "Above [100 MPa] the phase check uses the boundary at [100 MPa].")
    stable_branch = evaluate(_boundary.stable_branch, T, p, x)
    is_metastable = _check_split(guard, T, p, x, stable_branch == EITHER, metastable)
    if rho is None:
        rho = evaluate(EQUATION.density, guard.blank(T), p, x, stable_branch)
    else:
        less_stable, saturated = evaluate(_compare_with_stable_root, T, p, x, stable_branch, rho)
        _check_second_root(guard, T, less_stable & negate(saturated), metastable)
        is_metastable = is_metastable | (less_stable & negate(saturated))
        stable_branch = where(less_stable, where(saturated, -stable_branch, EITHER), stable_branch)
    no_root = is_nan(rho)
    doubtful = ((stable_branch == EITHER) | (guard.policy == "extrapolate")) & negate(no_root)
    if anywhere(doubtful):
        no_root = no_root | evaluate(_has_negative_cv, doubtful, T, rho, x)
    guard.refuse(no_root, "no_state", f"The equation of {REPORT} has no physical homogeneous root at {{inputs}}.")
    return Location(T, p, rho, x, stable_branch, is_metastable)


def _has_negative_cv(doubtful: Mask, T: Real, rho: Real, x: Real) -> Mask:
    """In slivers deep in the two-phase region, and far out of range, the only root is such a false one."""
    return piecewise(doubtful, lambda *state: negate(point_at(EQUATION, *state).cv() > 0), lambda *_: False, T, rho, x)


def _check_split(guard: Guard, T: Real, p: Real, x: Real, splits: Mask, metastable: bool) -> Mask:
    """Refuse or note the states that the model splits, and return those that are to be labeled metastable."""
    if not anywhere(splits):
        return False
    two_phase = splits & (evaluate(coldest_in_table_4, p, x) * (1 - SOLVER_ERROR) > T)
    guard.attach(splits & negate(two_phase), MODEL_SPLITS)
    if metastable:
        guard.attach(two_phase, METASTABLE)
    elif anywhere(two_phase):
        _refuse_split(guard, two_phase, T, p, x)
    return two_phase


def _refuse_split(guard: Guard, two_phase: Mask, T: Real, p: Real, x: Real) -> None:
    """Say that it is the model that splits the mixture, and what Table 2 has measured nearby."""
    message, ends = _SPLIT, {}
    # A T or p that was solved for is the homogeneous root's, and not that of the two phases.
    if "T" in guard.inputs and "p" in guard.inputs:
        # Under "nan" the message is seldom read, so the table's estimate serves.
        tie_line = _boundary.estimate if guard.policy == "nan" else _boundary.coexistence
        ends["liquid"], ends["vapor"] = evaluate(partial(_compositions, tie_line), two_phase, T, minimum(p, P_MAX))
        message += " It puts the liquid's limit near {liquid:x_n2=.3} and the vapor's near {vapor:x_n2.3}."
    table, *state = nearest_single_phase(two_phase, T, p, x)
    measured = dict(zip(("T_measured", "p_measured", "x_measured"), state, strict=True))
    for name, authors in AUTHORS.items() if np.any(table != "") else ():
        doubt = (
            f" The real mixture may not split: {authors} measured one phase at {{T_measured:T=}}, "
            f"{{p_measured:p=}} and {{x_measured:x_n2=}} (Table {name})."
        )
        guard.refuse(two_phase & (table == name), "two_phase", message + doubt, **ends, **measured)
    guard.refuse(two_phase, "two_phase", message, **ends)


def _compositions(tie_line: Any, wanted: Mask, T: Real, p: Real) -> tuple[Real, Real]:
    liquid, vapor = piecewise(wanted, lambda T, p: tie_line(T, p)[:2], lambda T, p: (T * NAN, T * NAN), T, p)
    return np.float32(fraction(liquid)), np.float32(fraction(vapor))  # a message needs no more


def _compare_with_stable_root(T: Real, p: Real, x: Real, stable_branch: Real, rho: Real) -> tuple[Mask, Mask]:
    """Where `rho` is not the stable root, and where the fluid is pure water at its vapor pressure."""
    less_stable = may_loop(T, x) & negate(is_root(T, p, x, stable_branch, rho))
    return less_stable, (stable_branch != EITHER) & (abs(p / vapor_pressure(T) - 1) < _SATURATED) & (x < _SATURATED)


def _check_second_root(guard: Guard, T: Real, less_stable: Mask, metastable: bool) -> None:
    if metastable:
        guard.attach(less_stable, METASTABLE)
    elif anywhere(less_stable):
        message = f"{_SPLIT} As one phase it would be a superheated liquid or a supersaturated vapor."
        if "T" in guard.inputs:
            message += " At that temperature pure water boils at {boils:p}."
        guard.refuse(less_stable, "two_phase", message, boils=evaluate(vapor_pressure, T))


def _refuse_false_roots(guard: Guard, T: Real, rho: Real, p: Real, x: Real) -> None:
    """A density inside the loop of an isotherm, or past its highest pressure, belongs to no fluid."""
    spurious = evaluate(_is_false_root, T, p, x, rho)
    if not anywhere(guard.surviving(spurious)):
        return
    in_loop = rho < evaluate(EQUATION.density, where(spurious, T, NAN), P_MAX, x, LIQUID)
    guard.refuse(spurious & in_loop, "two_phase", f"{_SPLIT} There is no homogeneous state there, metastable or not.")
    too_dense = f"At {{inputs}}, the pressure would be far above the upper limit of {REPORT}, {{highest:p.9}}."
    guard.refuse(spurious, "above_limit", too_dense, highest=P_MAX)


def _is_false_root(T: Real, p: Real, x: Real, rho: Real) -> Mask:
    spurious = True
    for branch in (VAPOR, LIQUID):
        spurious = spurious & negate(is_root(T, where(spurious & (p > 0), p, NAN), x, branch, rho))
        if not anywhere(spurious):
            break
    return spurious


def _along_isobar(guard: Guard, quantity: str, p: Real, target: Real, x: Real, metastable: bool) -> tuple[Real, Real]:
    solve = partial(_isobar.solve, quantity)
    T, rho = evaluate(solve, p, target, x, EITHER)
    for branch in (VAPOR, LIQUID) if metastable else ():
        if anywhere(guard.surviving(unsolved := is_nan(T))):
            other = evaluate(solve, where(unsolved, p, NAN), target, x, branch)
            T, rho = where(unsolved, other[0], T), where(unsolved, other[1], rho)
    if anywhere(guard.surviving(unsolved := is_nan(T))):
        isobar = where(unsolved, p, NAN), target, x, EITHER
        cold, hot = (evaluate(partial(_isobar.excess, quantity), end, *isobar)[0] for end in (T_MIN, T_MAX))
        # A target between the values at the range's two ends that no state has lies in the jump at boiling.
        guard.refuse(unsolved & (cold < 0) & (hot > 0), "two_phase", _SPLIT)
        outside = f"No state between {{coldest:T}} and {{hottest:T}}, the limits of {REPORT}, has {{inputs}}."
        guard.refuse(unsolved, "no_state", outside, remark=f"Here {ZERO}.", coldest=T_MIN, hottest=T_MAX)
    return T, rho
