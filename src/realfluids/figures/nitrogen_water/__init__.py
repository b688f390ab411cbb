"""The figures of the nitrogen + water chapter."""

from realfluids.calculators.nitrogen_water.maps import composition_map, pressure_map
from realfluids.figures import _released
from realfluids.nitrogen_water.internal import guideline_henry_constant

__all__, __getattr__ = _released.names_of(__name__)
