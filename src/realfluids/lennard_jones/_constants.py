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
    "tau": positive("", "a reduced temperature kT/ε")._replace(label="reduced temperature"),
    "gamma_ideal": Kind(
        "", 1.0, 1.67, "the ratio cp/cv of an ideal gas lies between 1 and 5/3", label="ideal-gas ratio", quoted=False
    ),
}

DIAMETER = units.fixed("m", units.Unit("Å", 1e-10))

# Each formula has its usual name first, and then any others.
NAMES = {
    "CH4": ("methane",),
    "Ar": ("argon", "A"),
    "Kr": ("krypton",),
    "Xe": ("xenon",),
    "N2": ("nitrogen",),
    "O2": ("oxygen",),
    "CO": ("carbon monoxide",),
    "CO2": ("carbon dioxide", "R744"),
    "CF4": ("tetrafluoromethane", "carbon tetrafluoride", "R14"),
    "C2H4": ("ethene", "ethylene"),
    "C2H6": ("ethane",),
    "Ne": ("neon",),
    "N2O": ("nitrous oxide",),
}
# What `realfluids.reference` calls each built-in gas.
REFERENCE_NAMES = {formula: names[0] for formula, names in NAMES.items()} | {"CF4": "R14", "C2H4": "ethylene"}
