"""What the book's calculators and figures use beyond the public interface. Any release may change it."""

from realfluids.nitrogen_water._boundary import estimate
from realfluids.nitrogen_water._constants import (
    M_N2,
    M_WATER,
    P_MAX,
    P_MAX_NITROGEN_RICH,
    P_MIN,
    R_REDUCED,
    RHO_REDUCING,
    T_MAX,
    T_MIN,
    T_REDUCING,
    V_REDUCING,
    X_MAX,
    R,
)
from realfluids.nitrogen_water._critical_curves import (
    P_CRITICAL,
    T_CRITICAL,
    top_temperature,
    vapor_pressure,
)
from realfluids.nitrogen_water._dilute import solute_properties
from realfluids.nitrogen_water._equation import EQUATION, LIQUID, VAPOR
from realfluids.nitrogen_water._equilibrium import fraction
from realfluids.nitrogen_water._guideline import T_HIGHEST, guideline_henry_constant
from realfluids.nitrogen_water._ideal_gas import B0, B1, B2
from realfluids.nitrogen_water._mapping import (
    PHI,
    THETA,
    J,
    K,
    molar_mass,
    pseudocritical_temperature,
    pseudocritical_volume,
    water_state,
)
from realfluids.nitrogen_water._measurements import densities, solubilities
from realfluids.nitrogen_water._mixing import Feed, stream_properties
from realfluids.nitrogen_water._residual import Residual
from realfluids.nitrogen_water._solubility import UNCERTAINTY
from realfluids.nitrogen_water._uncertainty import P_EDGES, T_EDGES, X_EDGES
from realfluids.nitrogen_water._water_coefficients import CORRECTIONS, IDEAL, PACKING, SERIES, VIRIAL, Z0
from realfluids.nitrogen_water._water_isobar import water_isobar

__all__ = [
    "B0",
    "B1",
    "B2",
    "CORRECTIONS",
    "EQUATION",
    "IDEAL",
    "LIQUID",
    "M_N2",
    "M_WATER",
    "PACKING",
    "PHI",
    "P_CRITICAL",
    "P_EDGES",
    "P_MAX",
    "P_MAX_NITROGEN_RICH",
    "P_MIN",
    "RHO_REDUCING",
    "R_REDUCED",
    "SERIES",
    "THETA",
    "T_CRITICAL",
    "T_EDGES",
    "T_HIGHEST",
    "T_MAX",
    "T_MIN",
    "T_REDUCING",
    "UNCERTAINTY",
    "VAPOR",
    "VIRIAL",
    "V_REDUCING",
    "X_EDGES",
    "X_MAX",
    "Z0",
    "Feed",
    "J",
    "K",
    "R",
    "Residual",
    "densities",
    "estimate",
    "fraction",
    "guideline_henry_constant",
    "molar_mass",
    "pseudocritical_temperature",
    "pseudocritical_volume",
    "solubilities",
    "solute_properties",
    "stream_properties",
    "top_temperature",
    "vapor_pressure",
    "water_isobar",
    "water_state",
]
