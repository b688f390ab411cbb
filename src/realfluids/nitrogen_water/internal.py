"""What the book's calculators, figures and trials use beyond the public interface. Any release may change it."""

from realfluids.nitrogen_water._coefficients import check_values, constant_tables
from realfluids.nitrogen_water._constants import P_MAX_NITROGEN_RICH, R
from realfluids.nitrogen_water._critical_curves import top_temperature, vapor_pressure
from realfluids.nitrogen_water._dilute import solute_properties
from realfluids.nitrogen_water._guideline import T_HIGHEST, guideline_henry_constant
from realfluids.nitrogen_water._mapping import mapped, molar_mass
from realfluids.nitrogen_water._measurements import densities, solubilities
from realfluids.nitrogen_water._mixing import Feed, stream_properties
from realfluids.nitrogen_water._solubility import henry_uncertainty
from realfluids.nitrogen_water._split_region import looks_split, one_phase_density, split_outline, tie_line, water_dome
from realfluids.nitrogen_water._uncertainty import CELL_EDGES
from realfluids.nitrogen_water._water_isobar import water_isobar

__all__ = [
    "CELL_EDGES",
    "P_MAX_NITROGEN_RICH",
    "T_HIGHEST",
    "Feed",
    "R",
    "check_values",
    "constant_tables",
    "densities",
    "guideline_henry_constant",
    "henry_uncertainty",
    "looks_split",
    "mapped",
    "molar_mass",
    "one_phase_density",
    "solubilities",
    "solute_properties",
    "split_outline",
    "stream_properties",
    "tie_line",
    "top_temperature",
    "vapor_pressure",
    "water_dome",
    "water_isobar",
]
