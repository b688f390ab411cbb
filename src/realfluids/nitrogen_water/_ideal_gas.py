"""The ideal-gas mixture: water's series, eqs 8 and 9 for nitrogen, and the entropy of mixing."""

from realfluids.core.elementary import Real, log, maximum, polynomial
from realfluids.nitrogen_water._constants import R_REDUCED, T_REDUCING, V_REDUCING
from realfluids.nitrogen_water._water_coefficients import IDEAL

ZERO = (
    "liquid water at its triple point has u = 0 and s = 0; nitrogen's zero is the arbitrary one of eq 9 of "
    "TN 1404, so compare only at equal amounts of nitrogen"
)

# Appendix B: A/A** = (b0 + b1 t) ln t + b2 t²
B0, B1, B2 = 0.576564, -8.26099, -1.291303

# a/t is a series from t⁻³ up; these are its coefficients under no, one and two derivatives in ln t.
_WATER_SERIES = [[c * n**order for n, c in enumerate(IDEAL[2:], -3)] for order in range(3)]


def _logarithmic_terms(first: float, second: float, t: Real) -> tuple[Real, Real, Real]:
    ln_t, over_t = log(t), first / t
    return (over_t + second) * ln_t, over_t * (1 - ln_t) + second, over_t * (ln_t - 2)


def water(T: Real) -> list[Real]:
    """The part of a/(RT) that depends on T alone, and its first two derivatives in ln T."""
    t = T / T_REDUCING
    cube = t * t * t
    value, slope, bend = (
        (term + polynomial(t, series) / cube) / R_REDUCED
        for term, series in zip(_logarithmic_terms(IDEAL[0], IDEAL[1], t), _WATER_SERIES, strict=True)
    )
    return [value - 91 / 6, slope, bend]


def nitrogen(T: Real) -> list[Real]:
    """As `water`."""
    t = T / T_REDUCING
    return [(term + B2 * t) / R_REDUCED for term in _logarithmic_terms(B0, B1, t)]


def mixture(T: Real, rho: Real, x: Real) -> tuple[Real, Real, Real]:
    """The whole ideal-gas a/(RT), and its first two derivatives in ln T."""
    rest = 1 - x
    value, slope, bend = (rest * first + x * second for first, second in zip(water(T), nitrogen(T), strict=True))
    mixing = x * log(maximum(x, 1e-300)) + rest * log(maximum(rest, 1e-300))
    return value + log(rho * V_REDUCING) + mixing, slope, bend
