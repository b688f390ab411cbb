"""The figures of the helium-3 chapter."""

from realfluids.calculators.helium3.maps import phase_diagram
from realfluids.figures.helium3.appendix import appendix_faults
from realfluids.figures.helium3.joins import seam_jumps, vapor_mismatch
from realfluids.figures.helium3.measured import heat_capacities, isochores, isotherms, pressure_misfit
from realfluids.figures.helium3.modern import distance_from_modern_parents, second_virial
from realfluids.figures.helium3.transport import conductivity, viscosity

__all__ = [
    "appendix_faults",
    "conductivity",
    "distance_from_modern_parents",
    "heat_capacities",
    "isochores",
    "isotherms",
    "phase_diagram",
    "pressure_misfit",
    "seam_jumps",
    "second_virial",
    "vapor_mismatch",
    "viscosity",
]
