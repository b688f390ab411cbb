"""Eqs 1 to 3: the densities of the coexisting phases, and their mean. Each function gives mol/m³."""

from realfluids.core.elementary import Real, exp, maximum, polynomial
from realfluids.methane._constants import MOL_PER_LITER, RHO_CRITICAL, T_CRITICAL
from realfluids.methane._variables import SPAN, root, u_of, w_of, z_of

BETA = 0.36

# Eq 1: ln(ρg/ρc) = A1 w + A2 u^β + A3 u + A4 u² + ... + A8 u⁶
VAPOR_A1, VAPOR_A2 = -27.42792, -1.56983
VAPOR_A3_TO_A8 = (10.16428, 10.16575, -10.44279, 23.44911, -18.38419, 7.56705)

# Eq 2: ρl/ρc = 1 + a z + b z^β + c exp(−ε τ²/z), with τ = 1 − z
LIQUID_A, LIQUID_B, LIQUID_C, LIQUID_EPSILON = 0.62253, 1.89542, -0.08367, 0.6

# Eq 3, in mol/L: (ρg + ρl)/2 = a + b z + c exp(−ε/z)
DIAMETER_A, DIAMETER_B, DIAMETER_C, DIAMETER_EPSILON = 10.156, 7.209, 0.183, 0.75
DIAMETER_RANGE = DIAMETER_T_MIN, DIAMETER_T_MAX = 112.0, 188.0  # K

# z is a multiple of u, so one fractional power serves both phases.
_Z_BETA_PER_U_BETA = (SPAN / T_CRITICAL) ** BETA


def _dying_term(numerator: Real, z: Real) -> Real:
    """exp(−numerator/z). Below z = 0.002 it is under 1e-100, so holding z there changes no digit of a density."""
    return exp(numerator / -maximum(z, 0.002))


def densities(T: Real) -> tuple[Real, Real]:
    """Of the liquid and of the vapor."""
    u, z = u_of(T), z_of(T)
    u_beta, tau = root(u, BETA), 1 - z
    liquid = 1 + LIQUID_A * z + LIQUID_B * _Z_BETA_PER_U_BETA * u_beta
    liquid += LIQUID_C * _dying_term(LIQUID_EPSILON * tau * tau, z)
    vapor = exp(VAPOR_A1 * w_of(T) + VAPOR_A2 * u_beta + u * polynomial(u, VAPOR_A3_TO_A8))
    return RHO_CRITICAL * liquid, RHO_CRITICAL * vapor


def diameter(T: Real) -> Real:
    z = z_of(T)
    return MOL_PER_LITER * (DIAMETER_A + DIAMETER_B * z + DIAMETER_C * _dying_term(DIAMETER_EPSILON, z))
