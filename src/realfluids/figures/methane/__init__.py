"""The figures of the methane chapter."""

from realfluids.figures import _released
from realfluids.validation.methane.reference import reference_saturation

__all__, __getattr__ = _released.names_of(__name__)
