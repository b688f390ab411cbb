"""Eqs 5 to 7: the heat of vaporization, and the heat capacity along the saturated liquid."""

from realfluids.core.blocks import evaluate
from realfluids.core.elementary import Real, polynomial
from realfluids.methane._variables import root, u_of

# Eq 6, in kJ/mol: the sum of Ai u^(i/3), for i from 1 to 6
FIT_A1_TO_A6 = (7.88860, -12.94022, 76.33098, -152.63520, 136.57252, -46.55421)

# Eq 7, in J/(mol K): a + b u + c/u^ε
C_SIGMA_A, C_SIGMA_B, C_SIGMA_C, C_SIGMA_EPSILON = 29.250, 5.560, 18.924, 0.55


def clapeyron(T: Real, dp_dT: Real, rho_liquid: Real, rho_vapor: Real) -> Real:
    """Eq 5, in J/mol."""
    return T * dp_dT * (1 / rho_vapor - 1 / rho_liquid)


def fitted_heat(T: Real) -> Real:
    """Eq 6, in J/mol."""
    cube_root = root(u_of(T), 1 / 3)
    return 1e3 * cube_root * polynomial(cube_root, FIT_A1_TO_A6)


def c_sigma(T: Real) -> Real:
    """Eq 7, in J/(mol K)."""
    u = u_of(T)
    return C_SIGMA_A + C_SIGMA_B * u + C_SIGMA_C / root(u, C_SIGMA_EPSILON)


def weighted_c_sigma(T: Real) -> Real:
    """Y = cσ u^ε, in J/(mol K). Goodwin fitted this and not cσ, because it stays finite at the critical point."""
    return evaluate(lambda T: c_sigma(T) * u_of(T) ** C_SIGMA_EPSILON, T)
