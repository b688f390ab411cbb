"""An isobar of pure water for a chart, with its points crowded where the water expands fastest."""

import numpy as np

from realfluids.core.blocks import evaluate
from realfluids.core.elementary import NAN, Mask, Real
from realfluids.core.helmholtz import point_at
from realfluids.core.solvers import iterate
from realfluids.nitrogen_water._constants import T_REDUCING, V_REDUCING, R
from realfluids.nitrogen_water._critical_curves import CRITICAL_SLOPE, P_CRITICAL, T_CRITICAL, top_temperature
from realfluids.nitrogen_water._equation import EQUATION, LIQUID, VAPOR
from realfluids.nitrogen_water._residual import Residual

_OFF_BOILING = 1e-4  # K


def water_isobar(p: float, T_low: float, T_high: float, points: int) -> tuple[Real, Real, Real]:
    """Rising T with the molar density and enthalpy, at `points` on each side of boiling and a NaN between.

    The densities are chosen and the temperatures solved for. That takes a third of the steps of the other way
    round, because p is nearly linear in T at a fixed density.
    """
    boils = p < P_CRITICAL
    middle = top_temperature(p) if boils else min(T_CRITICAL + (p - P_CRITICAL) / CRITICAL_SLOPE, T_high - 50)
    cold, hot = middle - boils * _OFF_BOILING, max(middle + boils * _OFF_BOILING, T_low)
    share = np.linspace(0, 1, points)

    def density(T: float) -> float:
        return float(evaluate(EQUATION.density, T, p, 0.0, LIQUID if middle > T else VAPOR))

    # Both first guesses err on the hot side, away from the two-phase region.
    first, last = density(hot), density(T_high)
    rho = first * (last / first) ** share
    T = hot + (T_high - hot) * (first / rho - 1) / (first / last - 1)
    if cold > T_low:
        dense = np.linspace(density(T_low), density(cold) if boils else first, points)
        rho = np.concatenate([dense, [NAN] * boils, rho[not boils :]])
        T = np.concatenate([cold - (cold - T_low) * (1 - share) ** 4, [NAN] * boils, T[not boils :]])
    T = evaluate(lambda T, *given: iterate(_newton_step, (T,), *given)[0], T, rho, p)
    T = np.clip(T, T_low, T_high)
    return T, rho, evaluate(lambda T, rho: point_at(EQUATION, T, rho, 0.0).h(), T, rho)


def _newton_step(T: Real, rho: Real, p: Real) -> tuple[Real, Mask]:
    water = Residual(T / T_REDUCING, rho * V_REDUCING, 0.0)
    Z = 1 + water.by_rho
    change = (Z * T - p / (rho * R)) / (Z + water.by_T_rho())
    return T - change, abs(change) < 1e-7 * T
