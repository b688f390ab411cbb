"""Turns a call's two inputs into T, p, density and quality, and refuses what lies outside the equation's range."""

from typing import NamedTuple

import numpy as np

from realfluids.core.elementary import NAN, Mask, Real, anywhere, is_nan, minimum, where
from realfluids.core.flash import molar_input
from realfluids.core.guard import ROUNDING, Guard
from realfluids.reference._arrays import each, saturated
from realfluids.reference._equation import FAILURES, Equation, equation_of
from realfluids.reference._flash import MELTING_SLACK, Outcome, flasher
from realfluids.reference._index import Constants
from realfluids.reference._search import COLDEST, FARTHEST, ON_THE_CURVE

SOLVED = 1e-8  # how far, relatively, a T or p that was solved for may pass a limit and still count as on it
ONE_FLUID = "Above the critical point, liquid and vapor are one fluid."


class Location(NamedTuple):
    fluid: Constants
    T: Real
    p: Real
    rho_molar: Real
    quality: Real  # NaN unless the state is wet or saturated
    solid: Mask = False  # only under "extrapolate"


def why_so_cold(fluid: Constants) -> str:
    if fluid.name == "helium":
        return "That is the lambda point, below which the liquid is superfluid."
    return "The equation ends there, at or above the triple point."


def locate(guard: Guard, fluid: Constants, pair: tuple[str, ...]) -> Location:
    equation = equation_of(fluid)
    a, b = (_input(guard, fluid, name, "quality" in pair) for name in pair)
    a, b = guard.blank(a), guard.blank(b)
    if pair == ("T", "p") and not fluid.blend:
        T, p, rho, quality = a, b, _density(equation, a, b), NAN
        _refuse_open_quality(guard, fluid, T, p, is_nan(rho))
        guard.refuse(is_nan(rho), "no_state", _no_state(guard))
    else:
        T, p, rho, quality, outcome, other_T, other_p = each(flasher(equation, pair), 7, a, b)
        if pair == ("T", "p"):
            _refuse_open_quality(guard, fluid, a, b, is_nan(rho))
        _refuse_failures(guard, fluid, outcome, {"T1": T, "p1": p, "T2": other_T, "p2": other_p})
        guard.refuse(p <= 0, "no_state", _no_state(guard))
        T = a if pair[0] == "T" else _hold_temperature(guard, fluid, T, SOLVED)
        p = (a, b)[pair.index("p")] if "p" in pair else _hold_pressure(guard, fluid, p, SOLVED)
        if "quality" not in pair:
            quality = where(quality < 1e-13, quality * 0.0, where(quality > 1 - 1e-13, 1.0, quality))
    solid = _refuse_solid(guard, equation, T, p, is_nan(quality))
    return Location(fluid, guard.blank(T), guard.blank(p), guard.blank(rho), guard.blank(quality), solid)


def _input(guard: Guard, fluid: Constants, name: str, on_dome: bool) -> Real:
    if name not in ("T", "p", "quality"):
        return molar_input(guard, name, fluid.molar_mass)
    value = guard.blank(guard.inputs[name])
    if name == "quality":
        return value
    if on_dome:
        return hold_to_dome(guard, fluid, name, value)
    return (_hold_temperature if name == "T" else _hold_pressure)(guard, fluid, value, ROUNDING)


def _hold_temperature(guard: Guard, fluid: Constants, T: Real, slack: float) -> Real:
    if guard.policy == "extrapolate":
        coldest = fluid.T_min if fluid.name == "helium" else COLDEST * fluid.T_min
        why = why_so_cold(fluid) if fluid.name == "helium" else "It is extrapolated no farther."
        T = guard.limit("T", T, coldest, np.inf, "K", hard=True, slack=slack, why=why)
        T = guard.limit("T", T, 0.0, FARTHEST * fluid.T_max, "K", hard=True, why="It is extrapolated no farther.")
    T = guard.limit("T", T, fluid.T_min, np.inf, "K", slack=slack, why=why_so_cold(fluid))
    return guard.limit("T", T, 0.0, fluid.T_max, "K", slack=slack)


def _hold_pressure(guard: Guard, fluid: Constants, p: Real, slack: float) -> Real:
    if guard.policy == "extrapolate":
        p = guard.limit("p", p, 0.0, FARTHEST * fluid.p_max, "Pa", hard=True, why="It is extrapolated no farther.")
    return guard.limit("p", p, 0.0, fluid.p_max, "Pa", slack=slack)


def hold_to_dome(guard: Guard, fluid: Constants, name: str, value: Real) -> Real:
    """A saturation T or p, which is never extrapolated. The slack lets the printed critical point through."""
    low, high, unit = (fluid.T_min, fluid.T_critical, "K") if name == "T" else (fluid.p_min, fluid.p_critical, "Pa")
    value = guard.limit(name, value, low, np.inf, unit, hard=True, slack=SOLVED, why=why_so_cold(fluid))
    return guard.limit(name, value, 0.0, high, unit, hard=True, slack=SOLVED, why=ONE_FLUID)


def _density(equation: Equation, T: Real, p: Real) -> Real:
    """The commonest call, kept as lean as a bare loop over CoolProp."""
    state, inputs = equation.equilibrium, equation.coolprop.PT_INPUTS
    update, density, T_min = state.update, state.rhomolar, equation.fluid.T_min

    def one(T: float, p: float) -> tuple[float]:
        if T >= T_min:
            try:
                update(inputs, p, T)
                return (density(),)
            except FAILURES:
                state.unspecify_phase()
        return (flasher(equation, ("T", "p"))(T, p)[2],)

    return each(one, 1, T, p)[0]


def _refuse_open_quality(guard: Guard, fluid: Constants, T: Real, p: Real, unanswered: Mask) -> None:
    candidates = guard.surviving(unanswered & (T < fluid.T_critical))
    if anywhere(candidates):
        boiling = saturated(fluid, "T", where(candidates, T, NAN), 0.0)[1]
        guard.refuse(
            abs(p - boiling) <= 11 * ON_THE_CURVE * boiling,
            "open_quality",
            f"At {{T:T=}}, {{p:p=}} is the vapor pressure of {fluid.name}, so the two leave the quality open. "
            "Give the quality in place of one of them.",
            T=T,
            p=p,
        )


def _no_state(guard: Guard) -> str:
    return f"No state in the range of {guard.report} has {{inputs}}."


def _refuse_failures(guard: Guard, fluid: Constants, outcome: Real, states: dict[str, Real]) -> None:
    if not anywhere(outcome != Outcome.FOUND):
        return
    messages = {
        (Outcome.NO_STATE, "no_state"): _no_state(guard),
        (Outcome.TOO_COLD, "below_limit"): f"At {{inputs}}, {fluid.name} would be solid, or below the lower limit of "
        f"{guard.report}, {{coldest:T}}.",
        (Outcome.TOO_HOT, "above_limit"): "At {inputs}, the temperature would be above the upper limit of "
        f"{guard.report}, {{hottest:T}}.",
        (Outcome.SEVERAL, "several_states"): f"More than one state of {fluid.name} has {{inputs}}: one is at "
        "{T1:T} and {p1:p}, and another at {T2:T} and {p2:p}. Give a pair that tells them apart.",
    }
    for (kind, code), message in messages.items():
        guard.refuse(outcome == kind, code, message, coldest=fluid.T_min, hottest=fluid.T_max, **states)


def _refuse_solid(guard: Guard, equation: Equation, T: Real, p: Real, one_phase: Mask) -> Mask:
    fluid = equation.fluid
    if not fluid.melting_p_max:
        return False
    p_covered = minimum(p, fluid.melting_p_max)
    highest = np.fmax.reduce(p_covered, axis=None, initial=0.0) if guard.shape else p_covered
    # Only the few points that are colder than the melting point at the highest pressure need a closer look.
    candidates = one_phase & (T < equation.melting_temperature(float(highest)))
    if not anywhere(candidates):
        return False
    melting: Real
    if guard.shape:
        melting = np.zeros(guard.shape)
        melting[candidates] = [equation.melting_temperature(one) for one in p_covered[candidates].tolist()]
    else:
        melting = equation.melting_temperature(p_covered)
    solid = candidates & (T < melting - MELTING_SLACK)
    guard.refuse(
        solid,
        "other_phase",
        f"At {{inputs}}, {fluid.name} is solid. The lower limit of {guard.report} at {{pressure:p}} is the melting "
        "point, {limit:T}.",
        "Extrapolated: the solid is the stable phase here.",
        pressure=p,
        limit=melting,
    )
    return solid
