"""What the book's calculators, figures and trials use beyond the public interface. Any release may change it."""

from realfluids.nitrogen._coefficients import coefficients
from realfluids.nitrogen._conductivity import thermal_conductivity
from realfluids.nitrogen._constants import MOLAR_MASS
from realfluids.nitrogen._onset import saturation_mach
from realfluids.nitrogen._perfect_gas import ideal_gas_error, perfect_area_ratio, perfect_shock
from realfluids.nitrogen._resonator import TUBE, resonance
from realfluids.nitrogen._saturated_vapor import saturated_vapor
from realfluids.nitrogen._saturation import condensation_pressure, condensation_temperature
from realfluids.nitrogen._state import EQUATIONS, MODEL_LABELS, Model
from realfluids.nitrogen._uncertainty import CELL_EDGES

__all__ = [
    "CELL_EDGES",
    "EQUATIONS",
    "MODEL_LABELS",
    "MOLAR_MASS",
    "TUBE",
    "Model",
    "coefficients",
    "condensation_pressure",
    "condensation_temperature",
    "ideal_gas_error",
    "perfect_area_ratio",
    "perfect_shock",
    "resonance",
    "saturated_vapor",
    "saturation_mach",
    "thermal_conductivity",
]
