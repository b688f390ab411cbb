"""The figures of the nitrogen chapter."""

from realfluids.calculators.nitrogen.maps import range_map, temperature_entropy_chart
from realfluids.figures import _released
from realfluids.validation.nitrogen.reference import reference_properties

__all__, __getattr__ = _released.names_of(__name__)
