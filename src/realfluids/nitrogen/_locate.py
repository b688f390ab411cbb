"""Finds T, p and density from any input pair, and holds them to the range and to the gas."""

from functools import partial
from typing import NamedTuple, TypeAlias

from realfluids.core import flash, units
from realfluids.core.blocks import evaluate
from realfluids.core.elementary import Mask, Real, anywhere, clip, exp, is_nan, minimum, negate
from realfluids.core.guard import SOLVER_ERROR, Guard
from realfluids.core.helmholtz import point_at
from realfluids.core.isobar import Isobar
from realfluids.nitrogen._condensed import refuse_condensed, refuse_condensed_on_isobar
from realfluids.nitrogen._constants import P_MAX, REPORT, T_MAX, T_MIN, R
from realfluids.nitrogen._ideal_gas import H_REFERENCE, S_REFERENCE, T_REFERENCE, ZERO
from realfluids.nitrogen._saturation import T_CRITICAL, condensation_pressure
from realfluids.nitrogen._virial import VirialEquation
from realfluids.nitrogen._viscosity import RHO_REDUCING
from realfluids.nitrogen._wide_range import TermEquation

NitrogenEquation: TypeAlias = VirialEquation | TermEquation

# Beyond these even the ideal-gas heat capacity fails, so nothing is extrapolated there.
T_FLOOR, T_CEILING = 30.0, 2000.0
_CP_DIATOMIC = 3.5 * R  # near enough for a solver's starting value
_TEN_ATMOSPHERES = "That is 10 atm."
_ZERO = f"Here {ZERO}."


class Location(NamedTuple):
    """What a `NitrogenState` is built from."""

    equation: NitrogenEquation
    T: Real
    p: Real
    rho_molar: Real
    supersaturated: Mask


def locate(guard: Guard, equation: NitrogenEquation, pair: tuple[str, ...], metastable: bool) -> Location:
    """Where the call's input pair puts the state."""
    first, second = guard.values()
    if pair == ("T", "p"):
        return at_pressure(guard, equation, first, second, metastable)

    second = flash.molar_input(guard, pair[1], equation.molar_mass)
    if pair == ("T", "rho"):
        return at_density(guard, equation, first, second, metastable)
    if pair == ("h", "s"):
        h = flash.molar_input(guard, "h", equation.molar_mass)
        T, rho = evaluate(partial(enthalpy_entropy_root, equation), h, second)
        guard.refuse(is_nan(T), "no_state", _UNSOLVED, remark=_ZERO, coldest=T_MIN, hottest=T_MAX)
        return at_density(guard, equation, T, rho, metastable)
    p = guard.limit("p", first, 0.0, P_MAX, "Pa", remark=_TEN_ATMOSPHERES)
    T = evaluate(partial(_isobar_temperature, equation, pair[1]), p, second)
    # The gas's equation has roots past the line of condensation, but they are not the states that exist there.
    doubtful = is_nan(T) if metastable else is_nan(T) | evaluate(_is_supersaturated, T, p)
    if anywhere(guard.surviving(doubtful)):
        refuse_condensed_on_isobar(guard, doubtful, equation, pair[1], p, second)
        guard.refuse(is_nan(T), "no_state", _UNSOLVED, remark=_ZERO, coldest=T_MIN, hottest=T_MAX)
    return at_pressure(guard, equation, T, p, metastable)


def at_pressure(
    guard: Guard, equation: NitrogenEquation, T: Real, p: Real, metastable: bool, role: str = ""
) -> Location:
    """Check T and p, and find the density.

    `role` names the state in messages, such as "static ".
    """
    T = _limit_temperature(guard, T, role)
    supersaturated = _check_phase(guard, T, p, metastable, role)
    p = guard.limit(role + "p", p, 0.0, P_MAX, "Pa", slack=SOLVER_ERROR, remark=_TEN_ATMOSPHERES)
    rho = evaluate(equation.density, T, p)
    no_root = is_nan(rho)
    if metastable or guard.policy == "extrapolate":
        no_root = no_root | negate(evaluate(partial(_is_a_gas, equation), T, rho))
    if no_root is not False:
        place = f"{{T:{role}T=}} and {{p:{role}p=}}" if role else "{inputs}"
        guard.refuse(no_root, "no_state", f"At {place} {_NO_ROOT}", **({"T": T, "p": p} if role else {}))
    return Location(equation, T, p, rho, supersaturated)


_NO_ROOT = (
    "this equation has no gas root: the isotherm has passed its highest pressure, where even the metastable vapor "
    f"of {REPORT} ends."
)
_UNSOLVED = f"No gas between {{coldest:T}} and {{hottest:T}}, the limits of {REPORT}, has {{inputs}}."


def at_density(
    guard: Guard, equation: NitrogenEquation, T: Real, rho: Real, metastable: bool, role: str = ""
) -> Location:
    """Check T and the molar density, and find the pressure. `role` is as for `at_pressure`."""
    T = _limit_temperature(guard, T, role)
    p = evaluate(flash.pressure(equation), T, rho)
    beyond = is_nan(evaluate(partial(flash.on_branch, equation), T, rho, p))
    if anywhere(beyond):
        message = f"At {{inputs}}, the {role}density is beyond the gas of {REPORT}"
        condensed = f"{message}, metastable vapor included."
        if "T" in guard.inputs and not role:
            condensed = f"{condensed} At that temperature nitrogen condenses at {{boundary:p}}."
        guard.refuse(beyond & (T < T_CRITICAL), "other_phase", condensed, boundary=evaluate(condensation_pressure, T))
        guard.refuse(beyond, "above_limit", f"{message}, whose upper limit is {{highest:p.9}}.", highest=P_MAX)
    return at_pressure(guard, equation, T, guard.blank(p), metastable, role)._replace(rho_molar=rho)


def _limit_temperature(guard: Guard, T: Real, role: str) -> Real:
    T = guard.limit(role + "T", T, T_MIN, T_MAX, "K", slack=SOLVER_ERROR)
    if guard.policy == "extrapolate":
        T = guard.limit(role + "T", T, T_FLOOR, T_CEILING, "K", hard=True, why="Extrapolation ends there.")
    return T


def _check_phase(guard: Guard, T: Real, p: Real, metastable: bool, role: str) -> Mask:
    """Refuse the states where liquid or solid is stable, or note them as metastable; return which they are."""
    supersaturated = evaluate(_is_supersaturated, T, p)
    if not anywhere(supersaturated):
        return False
    if metastable:
        guard.warn(
            supersaturated, "metastable", "The vapor is metastable: it would condense, and no uncertainty is claimed."
        )
    else:
        refuse_condensed(guard, supersaturated, T, p, role)
    return supersaturated


def _is_supersaturated(T: Real, p: Real) -> Mask:
    subcritical = T < T_CRITICAL
    if not anywhere(subcritical):
        return subcritical
    return subcritical & (p > condensation_pressure(T) * (1 + SOLVER_ERROR))


def _is_a_gas(equation: NitrogenEquation, T: Real, rho: Real) -> Mask:
    """Far out of range a root can be liquid-like, or have a negative heat capacity."""
    return ((T >= T_CRITICAL) | (rho < RHO_REDUCING)) & (point_at(equation, T, rho).cv() > 0)


def _ideal_temperature(h: Real) -> Real:
    return clip(T_REFERENCE + (h - H_REFERENCE) / _CP_DIATOMIC, T_MIN, T_CEILING)


def _isobar_temperature(equation: NitrogenEquation, quantity: str, p: Real, target: Real) -> Real:
    if quantity == "h":
        start = _ideal_temperature(target)
    else:
        start = T_REFERENCE * exp((target - S_REFERENCE) / _CP_DIATOMIC) * (p / units.ATMOSPHERE) ** (R / _CP_DIATOMIC)
    return Isobar(equation, quantity).temperature(start, T_FLOOR, T_CEILING, p, target)


def enthalpy_entropy_root(equation: NitrogenEquation, h: Real, s: Real) -> tuple[Real, ...]:
    """(T, rho) from molar h and s, starting from the ideal gas, which is the thinner and so on the gas branch."""
    T = _ideal_temperature(h)
    reference_rho = units.ATMOSPHERE / (R * T_REFERENCE)
    rho = reference_rho * (T / T_REFERENCE) ** (_CP_DIATOMIC / R - 1) * exp((S_REFERENCE - s) / R)
    return flash.enthalpy_entropy_root(equation, T, minimum(rho, 0.1 * T * T), h, s)
