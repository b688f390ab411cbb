"""The viscosity of Lemmon and Jacobsen, Int. J. Thermophys. 25, 21 (2004), as CoolProp 8.1 lists it.

The library uses today's reference correlation itself, so this earlier one is the only other to compare it with.
"""

from realfluids.core.elementary import Real, exp, log, polynomial, sqrt

MOLAR_MASS, SIGMA, EPSILON_OVER_K = 28.01348, 0.3656, 98.94  # g/mol, nm, K
T_REDUCING, RHO_REDUCING = 126.192, 11183.9  # K, mol/m³
KINETIC_FACTOR = 0.0266958  # for µPa s
COLLISION_INTEGRAL = (0.431, -0.4623, 0.08406, 0.005341, -0.00331)  # ln Ω in powers of ln(kT/ε)
# (N in µPa s, t, d, m) of N τᵗ δᵈ exp(−δᵐ); m = 0 means no exponential
DENSE_TERMS = (
    (10.72, 0.1, 2, 0),
    (0.03989, 0.25, 10, 1),
    (0.001208, 3.2, 12, 1),
    (-7.402, 0.9, 2, 2),
    (4.620, 0.3, 1, 3),
)


def viscosity_of_2004(T: Real, rho: Real) -> Real:
    """Pa s, from K and mol/m³."""
    collision = exp(polynomial(log(T / EPSILON_OVER_K), COLLISION_INTEGRAL))
    total = KINETIC_FACTOR * sqrt(MOLAR_MASS * T) / (SIGMA**2 * collision)
    ln_tau, delta = log(T_REDUCING / T), rho / RHO_REDUCING
    for n, t, d, m in DENSE_TERMS:
        total += n * delta**d * exp(t * ln_tau - (delta**m if m else 0.0))
    return 1e-6 * total
