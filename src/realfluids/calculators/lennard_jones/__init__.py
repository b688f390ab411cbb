"""The calculators of the Lennard-Jones chapter."""

from realfluids.calculators.lennard_jones.estimate import ESTIMATE
from realfluids.calculators.lennard_jones.fit import FIT
from realfluids.calculators.lennard_jones.potential import POTENTIAL
from realfluids.calculators.lennard_jones.state import STATE
from realfluids.calculators.lennard_jones.tables import TABLES

CALCULATORS = (STATE, POTENTIAL, TABLES, ESTIMATE, FIT)
