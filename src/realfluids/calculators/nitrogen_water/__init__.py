"""The calculators of the nitrogen + water chapter."""

from realfluids.calculators.nitrogen_water.dilute import DILUTE
from realfluids.calculators.nitrogen_water.feed import FEED
from realfluids.calculators.nitrogen_water.mapping import MAPPING
from realfluids.calculators.nitrogen_water.solubility import SOLUBILITY
from realfluids.calculators.nitrogen_water.state import STATE

CALCULATORS = (STATE, MAPPING, DILUTE, SOLUBILITY, FEED)
