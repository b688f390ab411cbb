"""What the book's calculators, figures and trials use beyond the public interface. Any release may change it."""

from realfluids.methane._coefficients import coefficients_by_equation
from realfluids.methane._constants import MOLAR_MASS, R
from realfluids.methane._densities import DIAMETER_RANGE
from realfluids.methane._flash import flashed_share
from realfluids.methane._heats import weighted_c_sigma
from realfluids.methane._printed import printed_column
from realfluids.methane._tank import highest_fill, vented_per_heat, warming
from realfluids.methane._uncertainty import CELL_EDGES

__all__ = [
    "CELL_EDGES",
    "DIAMETER_RANGE",
    "MOLAR_MASS",
    "R",
    "coefficients_by_equation",
    "flashed_share",
    "highest_fill",
    "printed_column",
    "vented_per_heat",
    "warming",
    "weighted_c_sigma",
]
