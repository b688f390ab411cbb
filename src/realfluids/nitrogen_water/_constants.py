"""The range of TN 1404, and the constants that all of its equations share."""

from realfluids.core.inputs import KINDS as SHARED_KINDS
from realfluids.core.inputs import MOLE_FRACTION

REPORT = "NIST TN 1404"

T_MIN, T_MAX = 440.0, 1000.0  # K
P_MIN, P_MAX = 0.05e6, 100e6  # Pa
X_MAX = 0.8
P_MAX_NITROGEN_RICH = 50e6  # Pa, at X_MAX

# Extrapolation ends here: the phase boundary is tabulated no colder, and water's ideal-gas series fails hotter.
T_FLOOR, T_CEILING = 300.0, 2000.0  # K

# The reducing constants T**, rho** and p** of the water equation, which eqs 3 to 7 take for its critical point.
T_REDUCING = 647.27  # K
RHO_REDUCING = 317.763  # kg/m³
P_REDUCING = 22.115e6  # Pa

M_WATER, M_N2 = 18.0152e-3, 28.01e-3  # kg/mol
V_REDUCING = M_WATER / RHO_REDUCING  # m³/mol
R_REDUCED = 4.2923415  # the gas constant in units of S**
R = R_REDUCED * P_REDUCING * V_REDUCING / T_REDUCING  # 8.314411 J/(mol K)

KINDS = {**SHARED_KINDS, "x_n2": MOLE_FRACTION._replace(label="mole fraction of nitrogen")}
