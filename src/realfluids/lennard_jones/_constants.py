"""The constants and range of NACA TN 3272."""

from realfluids.core import units
from realfluids.core.inputs import KINDS as SHARED_KINDS
from realfluids.core.inputs import Kind, positive

REPORT = "NACA TN 3272"

R = 82.0567e-6 * units.ATMOSPHERE  # J/(mol K), from 82.0567 cm³ atm/(mol K) in Table 10
B0_PER_R0_CUBED = 1.261889e24  # 1/mol: 2πN/3, with the Avogadro number that Table 9 implies

# The tables run from TAU_MIN to TAU_MAX, and their quadratic columns from TAU_QUADRATIC.
TAU_MIN, TAU_QUADRATIC, TAU_MAX = 0.15, 0.7, 400.0

KINDS = {
    **SHARED_KINDS,
    "tau": positive("", "a reduced temperature kT/ε"),
    "gamma_ideal": Kind("", 1.0, 1.67, "the ratio cp/cv of an ideal gas lies between 1 and 5/3"),
}

DIAMETER = units.fixed("m", units.Unit("Å", 1e-10))
