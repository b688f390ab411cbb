"""The constants and fixed points of Goodwin (1971), from its list of symbols and its introduction."""

from realfluids.core.coverage import Coverage
from realfluids.core.messages import with_units
from realfluids.core.units import ATMOSPHERE

REPORT = "Goodwin 1971"
REFERENCE = Coverage("realfluids.methane", "methane")
ZERO = with_units("the ideal gas has u = h = 0 at [0 K], and s = [186.265 J/(mol K)] at [298.15 K] and [1 atm]", 7)

R = 8.3143  # J/(mol K)
MOLAR_MASS = 16.042e-3  # kg/mol

MOL_PER_LITER = 1e3  # mol/m³
T_TRIPLE, P_TRIPLE, RHO_TRIPLE = 90.66, 0.1151 * ATMOSPHERE, 28.0536 * MOL_PER_LITER  # the density is the liquid's
T_CRITICAL, P_CRITICAL, RHO_CRITICAL = 190.53, 45.346 * ATMOSPHERE, 10.15 * MOL_PER_LITER

# Ours, not the paper's: where extrapolation into the supercooled liquid ends. Eq 1 already makes the vapor 6 %
# thinner than an ideal gas here, which no real vapor is, and 17 % at 70 K.
T_COLDEST = 75.0
TOO_COLD = f"Even extrapolation ends at the state of [{T_COLDEST:g} K], where the equations lose their meaning."
FROZEN = "Methane freezes at the triple point."
