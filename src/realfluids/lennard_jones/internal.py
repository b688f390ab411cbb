"""What the book's calculators, figures and trials use beyond the public interface. Any release may change it."""

from realfluids.lennard_jones._caloric import PROPERTIES
from realfluids.lennard_jones._constants import NAMES, REPORT, R
from realfluids.lennard_jones._corrections import ACOUSTIC
from realfluids.lennard_jones._critical_series import critical_series
from realfluids.lennard_jones._estimate import ADJUSTED_ROWS, ZC_RANGE, fitted_line, place
from realfluids.lennard_jones._fit import NO_GUIDE_TO_C, observations_of
from realfluids.lennard_jones._gas import substance_of
from realfluids.lennard_jones._listed import DEFAULT_ROWS
from realfluids.lennard_jones._measured import CELL_EDGES, compared_range
from realfluids.lennard_jones._quadrature import potential
from realfluids.lennard_jones._reduced import series_coefficients
from realfluids.lennard_jones._series import Form
from realfluids.lennard_jones._tables import LETTERS

__all__ = [
    "ACOUSTIC",
    "ADJUSTED_ROWS",
    "CELL_EDGES",
    "DEFAULT_ROWS",
    "LETTERS",
    "NAMES",
    "NO_GUIDE_TO_C",
    "PROPERTIES",
    "REPORT",
    "ZC_RANGE",
    "Form",
    "R",
    "compared_range",
    "critical_series",
    "fitted_line",
    "observations_of",
    "place",
    "potential",
    "series_coefficients",
    "substance_of",
]
