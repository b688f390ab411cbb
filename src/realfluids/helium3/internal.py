"""What the book's calculators, figures and trials use beyond the public interface. Any release may change it."""

from realfluids.helium3._boundaries import boiling_temperature, freezing_temperature, log_pressure_slope
from realfluids.helium3._coefficients import coefficients
from realfluids.helium3._coexistence import T_TABLE_MAX
from realfluids.helium3._constants import MOLAR_MASS, REPORT, T_SEAM, R
from realfluids.helium3._corresponding_states import MOLECULES, measured_isotherm, overshoot, parent_compressibilities
from realfluids.helium3._cycle import Cycle, NumberedStates, inversion_curve, joule_thomson_cycle
from realfluids.helium3._debye import DEBYE
from realfluids.helium3._eq3 import EQ3, T_LOWEST
from realfluids.helium3._models import ModelName
from realfluids.helium3._printed import printed
from realfluids.helium3._state_call import Helium3
from realfluids.helium3._strobridge import ideal_gas
from realfluids.helium3._transport import TRANSPORT_FROM, transport_from_helium4
from realfluids.helium3._uncertainty import CELL_EDGES, LATENT_HEAT, RHO_THIN
from realfluids.helium3._validation import appendix_excess

__all__ = [
    "CELL_EDGES",
    "DEBYE",
    "EQ3",
    "LATENT_HEAT",
    "MOLAR_MASS",
    "MOLECULES",
    "REPORT",
    "RHO_THIN",
    "TRANSPORT_FROM",
    "T_LOWEST",
    "T_SEAM",
    "T_TABLE_MAX",
    "Cycle",
    "Helium3",
    "ModelName",
    "NumberedStates",
    "R",
    "appendix_excess",
    "boiling_temperature",
    "coefficients",
    "freezing_temperature",
    "ideal_gas",
    "inversion_curve",
    "joule_thomson_cycle",
    "log_pressure_slope",
    "measured_isotherm",
    "overshoot",
    "parent_compressibilities",
    "printed",
    "transport_from_helium4",
]
