"""The calculators of the helium-3 chapter."""

from realfluids.calculators.helium3.corresponding_states import DE_BOER
from realfluids.calculators.helium3.mollier import MOLLIER_COLD, MOLLIER_WARM
from realfluids.calculators.helium3.refrigerator import REFRIGERATOR
from realfluids.calculators.helium3.saturation import SATURATION
from realfluids.calculators.helium3.state import STATE

CALCULATORS = (STATE, SATURATION, DE_BOER, MOLLIER_COLD, MOLLIER_WARM, REFRIGERATOR)
