"""The figures that downloaded chapters reach as attributes, as in `figures.nitrogen.apparatus()`.

The list is closed. A new figure needs no entry, because `figure` finds it by its name.
"""

from collections.abc import Callable
from typing import Any

from realfluids.figures import find

NAMES = {
    "nitrogen": """apparatus beattie_bridgeman_constants check_values conductivity_constants distance_from_reference
        fit_errors ideal_gas_constants older_check_values range_map reference_properties report_figure supersonic_nozzle
        synthetic_measurements temperature_entropy_chart tn648_constants vapor_pressure_constants virial_coefficients
        virial_constants viscosity_constants wall_loss""",
    "methane": """calorimeter check_values coefficients critical_exponent density_apparatus distance_from_reference
        enthalpy_against_reference figure_3 figure_4 figure_5 fit_error liquid_heat_capacity local_exponent
        measurements_against_reference range_map reference_saturation round_trip_error saturation_table""",
    "lennard_jones": """against_berthelot against_nitrogen_chapter calorimeter check_values coefficients constants_table
        critical_table distance_table error_with_density estimate_errors example_table fit_charts range_map
        reference_corrections report_figure table_excerpt third_virial_charts viscosity_table""",
    "nitrogen_water": """check_values composition_map distance_from_coolprop excess_enthalpy flow_calorimeter
        fugacity_coefficients guideline_henry_constant henry_linearized measurements_against_both mixture_coefficients
        one_charge oxidation_plant pressure_deviations pressure_map spherical_vessel stirred_cell tangent_rule
        two_phases water_coefficients""",
    "helium3": """ab_initio_inversion_temperature apparatus appendix_faults check_values coefficient_table conductivity
        cooling_uncertainty distance_from_modern_parents enthalpy_isotherms heat_capacities inversion_curve isochores
        isotherms jump mean_cv_misfit method_check method_check_table method_error molecular_constants phase_diagram
        pressure_misfit saturation_table seam_jumps second_virial transport_scales vapor_mismatch viscosity""",
}


def names_of(package: str) -> tuple[list[str], Callable[[str], Any]]:
    """The `__all__` and the `__getattr__` that give a chapter's package those attributes."""
    chapter = package.rpartition(".")[2]
    names = NAMES[chapter].split()

    def attribute(name: str) -> Any:
        if name not in names:
            raise AttributeError(f"module {package!r} has no attribute {name!r}")
        return find(f"{chapter}.{name}")

    return names, attribute
