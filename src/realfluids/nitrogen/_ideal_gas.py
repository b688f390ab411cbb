"""Nitrogen as an ideal gas.

RP-1051 does not print this part. The heat capacity is that of Younglove, J. Phys. Chem. Ref. Data 11,
Suppl. 1 (1982), from a secondary copy (the pychemqt library). Table I confirms it, and the two values at
298.15 K. The entropy is also CODATA's in the NIST WebBook, 191.609 ± 0.004 J/(mol K) at 1 bar.
"""

from realfluids.core.elementary import Real, exp, log
from realfluids.core.messages import with_units
from realfluids.core.units import ATMOSPHERE
from realfluids.nitrogen._constants import R

# cp°/R = G1/T³ + G2/T² + G3/T + G4 + G5 T + G6 T² + G7 T³ + G8 u² eᵘ/(eᵘ − 1)², with u = THETA/T
G1, G2, G3, G4 = -735.210401157252, 34.2239980411978, -0.55764828456762, 3.50404228308756
G5, G6, G7, G8 = -1.73390185081005e-5, 1.74650849766463e-8, -3.56892033544348e-12, 1.00538722808834
THETA = 3353.4061  # K
IDEAL_GAS_TERMS = (G1, G2, G3, G4, G5, G6, G7, G8)

T_REFERENCE, H_REFERENCE, S_REFERENCE = 298.15, 8669.0, 191.502  # K, J/mol, J/(mol K) at 1 atm
ZERO = with_units("the ideal gas has h = [8669.0 J/mol] and s = [191.502 J/(mol K)] at [298.15 K] and [1 atm]", 7)


def _integrated(T: Real, h_constant: float, s_constant: float) -> tuple[Real, Real, Real]:
    x, ln_T = 1 / T, log(T)
    u = THETA * x
    excited = exp(-u)
    ground = 1 - excited
    vibration = G8 * u * excited / ground
    logarithmic = G3 * ln_T + h_constant

    a = x * (logarithmic + G3 - x * (G2 / 2 + G1 / 6 * x)) - T * (G5 / 2 + T * (G6 / 6 + G7 / 12 * T))
    a += (1 - G4) * ln_T + G8 * log(ground) + (G4 - 1 - s_constant)
    energy = x * (logarithmic - x * (G2 + G1 / 2 * x)) + T * (G5 / 2 + T * (G6 / 3 + G7 / 4 * T))
    energy += vibration + (G4 - 1)
    cv = x * (G3 + x * (G2 + G1 * x)) + T * (G5 + T * (G6 + G7 * T)) + vibration * u / ground + (G4 - 1)
    return a, -energy, 2 * energy - cv


def _integration_constants() -> tuple[float, float]:
    a, t, _ = _integrated(T_REFERENCE, 0.0, 0.0)
    rho = ATMOSPHERE / (R * T_REFERENCE)
    return H_REFERENCE / R - (1 - t) * T_REFERENCE, S_REFERENCE / R + a + t + log(rho)


_H_CONSTANT, _S_CONSTANT = _integration_constants()


def ideal_gas(T: Real) -> tuple[Real, Real, Real]:
    """α = a/(RT) at 1 mol/m³, with T dα/dT and T² d²α/dT². Add ln ρ for any other density."""
    return _integrated(T, _H_CONSTANT, _S_CONSTANT)
