"""Finds T, p, density and quality from any input pair, and holds them to the range."""

from collections.abc import Mapping
from functools import partial
from typing import NamedTuple

from realfluids.core import flash
from realfluids.core.blocks import evaluate, piecewise
from realfluids.core.elementary import NAN, Mask, Real, anywhere, is_nan, maximum, negate, where
from realfluids.core.guard import ROUNDING, SOLVER_ERROR, Guard
from realfluids.core.helmholtz import point_at
from realfluids.helium3 import _isobar
from realfluids.helium3._boundaries import (
    CRITICAL_P,
    CRITICAL_T,
    P_CRITICAL,
    P_FLOOR,
    T_CRITICAL,
    boiling_pressure,
    freezing_pressure,
    freezing_temperature,
    is_liquid,
    is_near_critical,
)
from realfluids.helium3._coexistence import T_TABLE_MAX, Ends, ends_where
from realfluids.helium3._constants import (
    MOLAR_MASS,
    P_CEILING,
    P_MAX,
    REPORT,
    T_CEILING,
    T_FLOOR,
    T_MAX,
    T_MIN,
    T_SEAM,
    ZERO,
)
from realfluids.helium3._models import RECOMMENDED, Model
from realfluids.helium3._strobridge import RHO_HIGHEST

RHO_CRITICAL = 14e3  # mol/m³; below the critical temperature, what is denser is liquid
# Tighter than the usual slack, so that the warm side of the seam can still be asked for, a nanokelvin above it.
_SEAM_ROUNDING = 1e-12

_EXTRAPOLATION_ENDS = "Extrapolation ends there."
_NO_LIQUID = "No liquid exists above the critical point."
_IN_CRITICAL_REGION = (
    "The state at {inputs} lies in the critical region, {T_low:T} to {T_high:T} at {p_low:p} to {p_high:p}, "
    f"where no equation used with {REPORT} holds."
)
_CRITICAL_BOX = {"T_low": CRITICAL_T[0], "T_high": CRITICAL_T[1], "p_low": CRITICAL_P[0], "p_high": CRITICAL_P[1]}
_CRITICAL_ATM = "That is 1.0 to 1.2 atm."
_NO_METASTABLE = (
    f"Helium-3 is two-phase at {{inputs}}, and the equation used with {REPORT} has no metastable fluid there."
)
_ZERO = f"Here {ZERO}."
_JOINS = {
    _isobar.SEAM_GAP: "The two equations leave a gap at [20 K], and the given value lies in it. This is the state at "
    "[20 K] on the colder side, with that value kept.",
    _isobar.SEAM_OVERLAP: "The two equations overlap at [20 K], and a state just above [20 K] has the given value too. "
    "This is the colder one.",
    _isobar.DOME_GAP: "The saturated vapor and the gas leave a gap, and the given value lies in it. This is the "
    "saturated vapor, with that value kept.",
    _isobar.DOME_OVERLAP: "The wet vapor and the gas overlap, and a gas just off saturation has the given value too. "
    "This is the wet state.",
}


class Location(NamedTuple):
    """What a `Helium3State` is built from."""

    model: Model
    T: Real
    p: Real
    rho_molar: Real
    quality: Real = NAN
    metastable: Mask = False
    ends: Ends | None = None  # of the wet states' tie lines, where the search has found them already
    # "h" or "s", where the caller gave one. In a gap between two equations it is neither equation's own value.
    given_caloric: Mapping[str, Real] = {}


def locate(guard: Guard, model: Model, pair: tuple[str, ...], metastable: bool) -> Location:
    """Where the call's input pair puts the state."""
    first, second = guard.values()
    if pair == ("T", "p"):
        return _at_pressure(guard, model, first, second, metastable)
    if pair[1] == "quality":
        return _wet(guard, model, *on_saturation_line(guard, pair[0], first), second)
    second = flash.molar_input(guard, pair[1], MOLAR_MASS)
    if pair == ("T", "rho"):
        return _at_density(guard, model, first, second, metastable)
    return _on_isobar(guard, model, pair[1], first, second, metastable)


def on_saturation_line(guard: Guard, name: str, value: Real) -> tuple[Real, Real]:
    """The saturation T and p, from the one of them that `name` says was given."""
    if name == "T":
        T = guard.limit("T", value, 0.0, T_CRITICAL, "K", hard=True, why=_NO_LIQUID)
        T = _limit_temperature(guard, RECOMMENDED, T)
        T = _snapped(T, T_TABLE_MAX, ROUNDING)
        return T, evaluate(boiling_pressure, T)
    p = guard.limit("p", value, 0.0, P_CRITICAL, "Pa", hard=True, why=_NO_LIQUID)
    lowest = boiling_pressure(T_MIN)
    p = guard.limit("p", p, lowest, P_CRITICAL, "Pa", why="That is the vapor pressure at {coldest:T}.", coldest=T_MIN)
    p = guard.limit("p", p, P_FLOOR, P_CRITICAL, "Pa", hard=True, why=_EXTRAPOLATION_ENDS)
    T = evaluate(_isobar.saturation_temperature, p, where(p < lowest, T_FLOOR, T_MIN))
    return _snapped(T, T_TABLE_MAX, SOLVER_ERROR), p


def _snapped(T: Real, edge: float, slack: float) -> Real:
    """T, or `edge` where rounding has taken T just above it and so into the next equation's range."""
    return where((edge < T) & (edge * (1 + slack) >= T), edge, T)


def _wet(guard: Guard, model: Model, T: Real, p: Real, quality: Real) -> Location:
    T = _limit_temperature(guard, model, T)
    T = guard.limit("T", T, 0.0, T_TABLE_MAX, "K", why="Table VIII has no latent heat closer to the critical point.")
    T = guard.limit("T", T, 0.0, CRITICAL_T[0], "K", hard=True, why="The critical region begins there.")
    ends = ends_where(True, T)
    return Location(model, T, p, 1 / ends.mixed("v", quality), quality, ends=ends)


def _at_pressure(guard: Guard, model: Model, T: Real, p: Real, metastable: bool) -> Location:
    T = _snapped(_limit_temperature(guard, model, T), T_SEAM, _SEAM_ROUNDING)
    p, frozen = _check_region(guard, T, p, metastable)
    rho = evaluate(model.density, T, p)
    guard.refuse(is_nan(rho), "no_state", f"No equation used with {REPORT} has a root at {{inputs}}.")
    return Location(model, T, p, rho, metastable=frozen)


def _at_density(guard: Guard, model: Model, T: Real, rho: Real, metastable: bool) -> Location:
    T = _snapped(_limit_temperature(guard, model, T), T_SEAM, _SEAM_ROUNDING)
    too_dense = f"At {{inputs}}, the pressure would be far above the upper limit of {REPORT}, {{highest:p.9}}."
    guard.refuse(rho > RHO_HIGHEST, "above_limit", too_dense, highest=P_MAX)
    rho = guard.blank(rho)
    p = evaluate(flash.pressure(model), T, rho)
    quality, ends = NAN, None
    inside: Mask = False
    if anywhere(T < T_CRITICAL):
        ends = ends_where(CRITICAL_T[0] >= T, T)
        v, (liquid, vapor, gas) = 1 / rho, ends.liquid_vapor_gas("v")
        slack = 1e-12 * v
        if metastable:
            inside = (v > liquid + slack) & (v < gas - slack)
        else:
            wet = (v >= liquid - slack) & ((v <= vapor + slack) | (v < gas - slack))
            quality, outcome = evaluate(_isobar.wet_share, v, liquid, vapor, gas, slack)
            _note_joins(guard, where(wet, outcome, _isobar.PLAIN))
            p = where(wet, evaluate(boiling_pressure, T), p)
            quality = where(wet, quality, NAN)
        single = is_nan(quality)
        rising = evaluate(lambda T, rho: point_at(model, T, rho).stiffness() > 0, T, rho)
        broken = single & negate(rising & (p > 0))
        _refuse_critical(guard, broken & (CRITICAL_T[0] < T))
        guard.refuse(broken, "two_phase", _NO_METASTABLE)
    p, frozen = _check_region(guard, T, guard.blank(p), metastable)
    return Location(model, T, p, rho, quality, frozen | inside, ends)


def _on_isobar(guard: Guard, model: Model, quantity: str, p: Real, target: Real, metastable: bool) -> Location:
    p = _limit_pressure(guard, p)
    floor = T_FLOOR if guard.policy == "extrapolate" and model is RECOMMENDED else model.T_lowest
    T_low = floor + 0 * p if metastable else evaluate(partial(_coldest_fluid, floor), p)
    isobar = _isobar.Isobar(model.cold, quantity)
    T, rho, quality, outcome = evaluate(isobar.find, p, target, T_low)

    if anywhere(is_nan(T) | (outcome == _isobar.TOO_COLD) | (outcome == _isobar.TOO_HOT)):
        _refuse_off_isobar(guard, T, outcome, T_low, floor)

    inside: Mask = False
    if metastable and anywhere(wet := (quality > 0) & (quality < 1)):
        alone_T, alone_rho = evaluate(isobar.homogeneous, p, where(wet, target, NAN), T_low, where(wet, T, NAN))
        guard.refuse(wet & is_nan(alone_T), "two_phase", _NO_METASTABLE)
        T, rho, quality = where(wet, alone_T, T), where(wet, alone_rho, rho), where(wet, NAN, quality)
        outcome = where(wet, _isobar.PLAIN, outcome)
        inside = wet & (evaluate(is_liquid, T, p) != (rho > RHO_CRITICAL))

    _note_joins(guard, outcome)
    T = _limit_temperature(guard, model, guard.blank(T))
    p, frozen = _check_region(guard, T, p, metastable)
    return Location(model, T, p, rho, quality, frozen | inside, given_caloric={quantity: target})


def _refuse_off_isobar(guard: Guard, T: Real, outcome: Real, T_low: Real, floor: float) -> None:
    """Say why the search along an isobar, which started from `T_low`, has found no state."""
    solid = f"Helium-3 is partly or wholly solid at {{inputs}}, and {REPORT} covers only the fluid"
    would_be = "At {inputs}, the temperature would be"
    too_cold = outcome == _isobar.TOO_COLD
    for mask, code, message, edge in (
        (too_cold & (T_low > floor), "other_phase", f"{solid}: at that pressure it freezes at {{edge:T.5}}.", T_low),
        (too_cold, "below_limit", f"{would_be} below the lower limit of {REPORT} in this model, {{edge:T}}.", floor),
        (
            outcome == _isobar.TOO_HOT,
            "above_limit",
            f"{would_be} far above the upper limit of {REPORT}, {{edge:T}}.",
            T_MAX,
        ),
    ):
        guard.refuse(mask, code, message, remark=_ZERO, edge=edge)
    _refuse_critical(guard, is_nan(T))


def _refuse_critical(guard: Guard, mask: Mask, extrapolated: str = "") -> None:
    if mask is not False:
        guard.refuse(mask, "critical_region", _IN_CRITICAL_REGION, extrapolated, remark=_CRITICAL_ATM, **_CRITICAL_BOX)


def _coldest_fluid(floor: float, p: Real) -> Real:
    return maximum(piecewise(p > freezing_pressure(floor), freezing_temperature, lambda p: 0 * p, p), floor)


def _note_joins(guard: Guard, outcome: Real) -> None:
    for join, sentence in _JOINS.items():
        guard.note(outcome == join, "join", sentence)


def _limit_temperature(guard: Guard, model: Model, T: Real) -> Real:
    if model is not RECOMMENDED:
        why = "The report has no equation below it."
        T = guard.limit("T", T, model.T_lowest, float("inf"), "K", hard=True, slack=SOLVER_ERROR, why=why)
    T = guard.limit("T", T, T_MIN, T_MAX, "K", slack=SOLVER_ERROR)
    if guard.policy == "extrapolate":
        T = guard.limit("T", T, T_FLOOR, T_CEILING, "K", hard=True, why=_EXTRAPOLATION_ENDS)
    return T


def _limit_pressure(guard: Guard, p: Real) -> Real:
    p = guard.limit("p", p, 0.0, P_MAX, "Pa", slack=SOLVER_ERROR, remark="That is 100 atm.")
    if guard.policy == "extrapolate":
        p = guard.limit("p", p, 0.0, P_CEILING, "Pa", hard=True, slack=SOLVER_ERROR, why=_EXTRAPOLATION_ENDS)
    return p


def _check_region(guard: Guard, T: Real, p: Real, metastable: bool) -> tuple[Real, Mask]:
    """Hold p to its limit, and refuse the solid and the critical region. Also gives the liquid that should freeze."""
    p = _limit_pressure(guard, p)
    if not anywhere(freezing_pressure(T) < P_CEILING):
        return p, False
    boundary = freezing_pressure(T)
    frozen = p > boundary * (1 + SOLVER_ERROR)
    if not metastable and anywhere(frozen):
        # A density between the liquid's and the solid's belongs to a mixture of the two, at the melting pressure.
        extent = "" if "p" in guard.inputs else "partly or wholly "
        solid = (
            f"Helium-3 is {extent}solid at {{inputs}}: at that temperature it freezes at {{limit:p.6}}, "
            f"and {REPORT} covers only the fluid."
        )
        guard.refuse(frozen, "other_phase", solid, limit=boundary)
    extrapolated = "Extrapolated: the state is in the critical region, where no equation here holds."
    _refuse_critical(guard, is_near_critical(T, p), extrapolated)
    return guard.blank(p), frozen
