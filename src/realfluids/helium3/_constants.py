"""The constants and range of AFML-TR-67-175."""

from realfluids.core.messages import with_units
from realfluids.core.units import ATMOSPHERE

REPORT = "AFML-TR-67-175"

R = 0.0820574 * ATMOSPHERE / 1000  # J/(mol K), from L atm/(mol K)
MOLAR_MASS = 3.016e-3  # kg/mol

T_MIN, T_MAX = 1.0, 100.0  # K
P_MAX = 100 * ATMOSPHERE
T_SEAM = 20.0  # K; corresponding states take over above it

# Extrapolation ends with eq 13, with the helium-4 parent equation, and with the apparatus.
T_FLOOR, T_CEILING = 0.2, 300.0
P_CEILING = 200 * ATMOSPHERE

# The ideal gas at the normal boiling point and 1 atm. Table VI heads these per mole; they are per gram.
T_REFERENCE = 3.1905
H_REFERENCE = 22.00839e3 * MOLAR_MASS
S_REFERENCE = 11.27754e3 * MOLAR_MASS
ZERO = with_units(
    f"the ideal gas at [{T_REFERENCE} K] and [1 atm] has h = [{H_REFERENCE:.3f} J/mol] and "
    f"s = [{S_REFERENCE:.3f} J/(mol K)], nuclear spin included",
    7,
)
