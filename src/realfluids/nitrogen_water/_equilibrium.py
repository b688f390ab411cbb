"""Newton's method for two phases in equilibrium. It needs a good start, which the tabulated boundary gives."""

from typing import NamedTuple

from realfluids.core.elementary import NAN, Real, exp, log, maximum, where
from realfluids.core.solvers import iterate
from realfluids.nitrogen_water._constants import R
from realfluids.nitrogen_water._residual import Residual


class TieLine(NamedTuple):
    """Two coexisting phases: ln(x/(1 − x)) and ln ρ of each."""

    liquid_logit: Real
    vapor_logit: Real
    liquid_ln_rho: Real
    vapor_ln_rho: Real


def logit(x: Real) -> Real:
    return log(x) - log(1 - x)


def fraction(logit: Real) -> Real:
    return 1 / (1 + exp(-logit))


class Phase:
    """One phase near the wanted pressure, with its fugacities carried to that pressure to first order."""

    def __init__(self, T: Real, ideal: Real, logit: Real, ln_rho: Real) -> None:
        self.x = x = fraction(logit)
        residual = Residual.at(T, exp(ln_rho), x)
        by_x, _, by_rho_x, by_x_x = residual.by_composition()
        stiffness = residual.stiffness()
        stiffness = where(stiffness > 0, stiffness, NAN)
        self.pressure_gap = gap = ideal * exp(-ln_rho) - 1 - residual.by_rho
        self._compression, self._swelling = gap / stiffness, by_rho_x / stiffness
        common = residual.potentials(by_x)[0] + ln_rho + log(1 - x) + gap * (1 - x * self._swelling)
        self.ln_f_water, self.ln_f_n2 = common, common + logit + by_x + gap * self._swelling
        # ∂ ln f/∂ ln x of nitrogen at constant T and p, which is zero at the limit of stability.
        self.stability = 1 + x * (1 - x) * (by_x_x - by_rho_x * self._swelling)

    def ln_rho_change(self, logit_change: Real) -> Real:
        return self._compression - self._swelling * self.x * (1 - self.x) * logit_change


def refine(T: Real, p: Real, start: TieLine) -> TieLine:
    """The phases of equal p and equal fugacities nearest to `start`, or NaN. Equal phases are no solution."""
    return TieLine(*iterate(_newton_step, start, T, p / (R * T), limit=40))


def _newton_step(
    liquid_logit: Real, vapor_logit: Real, liquid_ln_rho: Real, vapor_ln_rho: Real, T: Real, ideal: Real
) -> tuple[Real, ...]:
    liquid, vapor = Phase(T, ideal, liquid_logit, liquid_ln_rho), Phase(T, ideal, vapor_logit, vapor_ln_rho)
    water, n2 = vapor.ln_f_water - liquid.ln_f_water, vapor.ln_f_n2 - liquid.ln_f_n2
    width = vapor_logit - liquid_logit
    gap = where((width > 1e-4) & (liquid.stability > 0) & (vapor.stability > 0), vapor.x - liquid.x, NAN)
    # By Gibbs-Duhem, each phase's distance from the other's tangent gives the other's step.
    liquid_change = (water + vapor.x * (n2 - water)) / (gap * liquid.stability)
    vapor_change = (water + liquid.x * (n2 - water)) / (gap * vapor.stability)
    damping = 1 / maximum(maximum(abs(liquid_change), abs(vapor_change)) / (0.2 * width), 1.0)
    # The test is on the equations, since near a critical point their rounding error makes for sizable steps.
    error = abs(water) + abs(n2) + abs(liquid.pressure_gap) + abs(vapor.pressure_gap)
    return (
        liquid_logit + damping * liquid_change,
        vapor_logit + damping * vapor_change,
        liquid_ln_rho + damping * liquid.ln_rho_change(liquid_change),
        vapor_ln_rho + damping * vapor.ln_rho_change(vapor_change),
        (error < 1e-9) & (abs(liquid_change) + abs(vapor_change) < 1e-3 * width),
    )
