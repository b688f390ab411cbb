"""The figures of the helium-3 chapter."""

from realfluids.calculators.helium3.maps import phase_diagram
from realfluids.figures import _released
from realfluids.helium3.internal import inversion_curve
from realfluids.validation.helium3.method import method_error
from realfluids.validation.helium3.reference import ab_initio_inversion_temperature

__all__, __getattr__ = _released.names_of(__name__)
