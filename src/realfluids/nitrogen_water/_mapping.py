"""Eqs 3 to 7: the state of pure water that corresponds to a state of the mixture."""

from realfluids.core.elementary import NAN, Mask, Real, sqrt, where
from realfluids.core.solvers import iterate
from realfluids.nitrogen_water._constants import M_N2, M_WATER, RHO_REDUCING, T_REDUCING, V_REDUCING


class ShapeFactor:
    """Eq 4, which is linear in water's reduced density d and not, as printed, in its volume."""

    def __init__(self, center: float, by_d: float, by_t: float, by_both: float) -> None:
        self.printed = center, by_d, by_t, by_both
        self.constant = center - by_d - by_t + by_both
        self.by_d, self.by_t, self.by_both = by_d - by_both, by_t - by_both, by_both

    def __call__(self, t: Real, d: Real) -> tuple[Real, Real, Real, Real]:
        """The factor, and its derivatives in ln t, in ln d and in both. Repeating either changes nothing."""
        cross, linear = self.by_both * t * d, self.by_d * d
        by_t = self.by_t * t + cross
        return self.constant + linear + by_t, by_t, linear + cross, cross


class MixingRule:
    """Eq 6: a quadratic in x."""

    def __init__(self, water: float, unlike: float, nitrogen: float) -> None:
        self.pairs = water, unlike, nitrogen
        self.water, self.linear, self.square = water, 2 * (unlike - water), water - 2 * unlike + nitrogen

    def __call__(self, x: Real) -> Real:
        return (self.square * x + self.linear) * x + self.water

    def log_derivatives(self, x: Real) -> tuple[Real, Real]:
        value = self(x)
        slope = (2 * self.square * x + self.linear) / value
        return slope, 2 * self.square / value - slope * slope


# Table 1
PHI_0 = 1.253
THETA = ShapeFactor(1.0, -0.012, 0.018, -0.124)
PHI = ShapeFactor(PHI_0, -0.125, -0.051, 0.067)
J, K = 0.978, 1.233
T_NITROGEN = 126.20  # K
V_NITROGEN = M_N2 / 311.0 / PHI_0  # m³/mol

# Eq 7 gives the unlike terms.
pseudocritical_temperature = MixingRule(T_REDUCING, J * (T_REDUCING * T_NITROGEN) ** 0.5, T_NITROGEN)
pseudocritical_volume = MixingRule(V_REDUCING, K * (V_REDUCING ** (1 / 3) + V_NITROGEN ** (1 / 3)) ** 3 / 8, V_NITROGEN)


def molar_mass(x: Real) -> Real:
    return M_WATER + (M_N2 - M_WATER) * x


def water_state(T: Real, rho: Real, x: Real) -> tuple[Real, Real]:
    """Water's reduced (t, d), from t θx = T/Tx and d = ρ Vx φx; NaN past the density at which the mapping folds."""
    target, crowding = T / pseudocritical_temperature(x), rho * pseudocritical_volume(x)
    # φ is linear in d, so d = (a + b t)/(c + e t), which leaves one equation in t.
    share = crowding * x
    fraction = crowding + share * (PHI.constant - 1), share * PHI.by_t, 1 - share * PHI.by_d, -share * PHI.by_both
    (t,) = iterate(_newton_step, (target,), target, x, *fraction, limit=20)
    a, b, c, e = fraction
    return t, (a + b * t) / (c + e * t)


def mapped(T: Real, rho: Real, x: Real) -> tuple[Real, ...]:
    """Water's temperature and mass density, and the scale factors f and h of eq 2."""
    t, d = water_state(T, rho, x)
    return t * T_REDUCING, d * RHO_REDUCING, T / (t * T_REDUCING), d / (rho * V_REDUCING)


def _newton_step(t: Real, target: Real, x: Real, a: Real, b: Real, c: Real, e: Real) -> tuple[Real, Mask]:
    above, below = a + b * t, c + e * t
    theta, theta_t, theta_d, _ = THETA(t, above / below)
    root = sqrt(theta)
    mixed = 1 - x + x * root
    slope = mixed + x / root * (theta_t + theta_d * t * (b / above - e / below))
    change = (t * mixed - target / mixed) / where((slope > 0) & (below > 0), slope, NAN)
    return t - change, abs(change) < 1e-8 * t
