"""The tunnel and the shock on today's reference equation, solved apart from the library's own solvers."""

from collections.abc import Callable
from typing import TypeAlias

import numpy as np

from realfluids.core.elementary import Real

MOLAR_MASS = 0.02801348  # kg/mol, the reference's

Properties: TypeAlias = dict[str, Real]
Gas: TypeAlias = Callable[[Real, Real], Properties]  # its properties at T and p, with those two among them


def _solve(gas: Gas, gaps: Callable[[Properties], tuple[Real, Real]], T: Real, p: Real) -> Properties:
    """The state at which both gaps vanish. The start is within a percent, so one Jacobian serves every step."""
    step, state = 1e-6, gas(T, p)
    a, c = (np.array(gaps(gas(T * (1 + step), p))) - gaps(state)) / step
    b, d = (np.array(gaps(gas(T, p * (1 + step)))) - gaps(state)) / step
    for _ in range(3):
        first, second = np.array(gaps(state)) / (a * d - b * c)
        T, p = T * (1 - d * first + b * second), p * (1 + c * first - a * second)
        state = gas(T, p)
    return state


def _kinetic(velocity: Real) -> Real:
    return 0.5 * MOLAR_MASS * velocity * velocity


def _at_mach(gas: Gas, total: Real, entropy: Real, mach: Real, T: Real, p: Real) -> Properties:
    def gaps(state: Properties) -> tuple[Real, Real]:
        return state["h_molar"] + _kinetic(mach * state["speed_of_sound"]) - total, state["s_molar"] - entropy

    return _solve(gas, gaps, T, p)


def reference_tunnel(gas: Gas, T0: Real, p0: Real, mach: Real) -> Properties:
    """The flow from rest, under the names of the library's `tunnel`."""
    rest = gas(T0, p0)
    static, throat = (
        _at_mach(gas, rest["h_molar"], rest["s_molar"], at, T0 / (1 + 0.2 * at**2), p0 / (1 + 0.2 * at**2) ** 3.5)
        for at in (mach, 1.0)
    )
    velocity = mach * static["speed_of_sound"]
    flux = static["rho_molar"] * velocity
    return {
        "velocity": velocity,
        "dynamic_pressure": static["rho_molar"] * _kinetic(velocity),
        "area_ratio": throat["rho_molar"] * throat["speed_of_sound"] / flux,
        "reynolds_per_length": MOLAR_MASS * flux / static["viscosity"],
    } | {f"static.{name}": values for name, values in static.items()}


def reference_shock(gas: Gas, T: Real, p: Real, mach: Real, T_start: Real, p_start: Real) -> Properties:
    """The shock, under the names of the library's `normal_shock`. The start keeps it from the root with no shock."""
    ahead = gas(T, p)
    velocity = mach * ahead["speed_of_sound"]
    flux, total = ahead["rho_molar"] * velocity, ahead["h_molar"] + _kinetic(velocity)

    def gaps(state: Properties) -> tuple[Real, Real]:
        slower = flux / state["rho_molar"]
        return state["p"] - p + MOLAR_MASS * flux * (slower - velocity), state["h_molar"] + _kinetic(slower) - total

    def stagnation_pressure(state: Properties, mach: Real) -> Real:
        heating = 1 + 0.2 * mach * mach
        return _at_mach(gas, total, state["s_molar"], 0.0, state["T"] * heating, state["p"] * heating**3.5)["p"]

    behind = _solve(gas, gaps, T_start, p_start)
    mach_behind = flux / (behind["rho_molar"] * behind["speed_of_sound"])
    return {
        "mach": mach_behind,
        "stagnation_pressure_ratio": stagnation_pressure(behind, mach_behind) / stagnation_pressure(ahead, mach),
    } | {f"downstream.{name}": values for name, values in behind.items()}
