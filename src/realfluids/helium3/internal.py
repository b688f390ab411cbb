"""What the book's calculators and figures use beyond the public interface. Any release may change it."""

from realfluids.helium3._boundaries import (
    P_CRITICAL,
    P_FLOOR,
    T_CRITICAL,
    boiling_pressure,
    boiling_temperature,
    freezing_pressure,
    freezing_temperature,
    log_pressure_slope,
)
from realfluids.helium3._coefficients import coefficients
from realfluids.helium3._coexistence import T_TABLE_MAX
from realfluids.helium3._constants import MOLAR_MASS, P_MAX, REPORT, T_FLOOR, T_MAX, T_MIN, T_SEAM, R
from realfluids.helium3._corresponding_states import (
    CORE_VOLUME,
    CORRESPONDING_STATES,
    DE_BOER_SQUARED,
    HELIUM4_MOLAR_MASS,
    NEON_CORE_VOLUME,
    NEON_WELL_DEPTH,
    SCALES,
    WEIGHT,
    WELL_DEPTH,
    extrapolated,
    overshoot,
)
from realfluids.helium3._cycle import (
    SUPPLY_PRESSURES,
    Cycle,
    NumberedStates,
    inversion_curve,
    joule_thomson_cycle,
    numbered_states,
    supply_sweep,
)
from realfluids.helium3._debye import DEBYE
from realfluids.helium3._eq3 import EQ3, T_LOWEST
from realfluids.helium3._models import REPORTED, ModelName
from realfluids.helium3._printed import printed
from realfluids.helium3._state_call import Helium3
from realfluids.helium3._strobridge import ideal_gas
from realfluids.helium3._transport import (
    CONDUCTIVITY_FROM,
    CONDUCTIVITY_UNIT,
    PARENT_FACTORS,
    VISCOSITY_FROM,
    VISCOSITY_UNIT,
    dilute_conductivity,
    dilute_viscosity,
)
from realfluids.helium3._uncertainty import LATENT_HEAT, RHO_EDGES, RHO_THIN, T_EDGES
from realfluids.helium3._validation import GRAMS, PROGRAM, molar_density

__all__ = [
    "CONDUCTIVITY_FROM",
    "CONDUCTIVITY_UNIT",
    "CORE_VOLUME",
    "CORRESPONDING_STATES",
    "DEBYE",
    "DE_BOER_SQUARED",
    "EQ3",
    "GRAMS",
    "HELIUM4_MOLAR_MASS",
    "LATENT_HEAT",
    "MOLAR_MASS",
    "NEON_CORE_VOLUME",
    "NEON_WELL_DEPTH",
    "PARENT_FACTORS",
    "PROGRAM",
    "P_CRITICAL",
    "P_FLOOR",
    "P_MAX",
    "REPORT",
    "REPORTED",
    "RHO_EDGES",
    "RHO_THIN",
    "SCALES",
    "SUPPLY_PRESSURES",
    "T_CRITICAL",
    "T_EDGES",
    "T_FLOOR",
    "T_LOWEST",
    "T_MAX",
    "T_MIN",
    "T_SEAM",
    "T_TABLE_MAX",
    "VISCOSITY_FROM",
    "VISCOSITY_UNIT",
    "WEIGHT",
    "WELL_DEPTH",
    "Cycle",
    "Helium3",
    "ModelName",
    "NumberedStates",
    "R",
    "boiling_pressure",
    "boiling_temperature",
    "coefficients",
    "dilute_conductivity",
    "dilute_viscosity",
    "extrapolated",
    "freezing_pressure",
    "freezing_temperature",
    "ideal_gas",
    "inversion_curve",
    "joule_thomson_cycle",
    "log_pressure_slope",
    "molar_density",
    "numbered_states",
    "overshoot",
    "printed",
    "supply_sweep",
]
