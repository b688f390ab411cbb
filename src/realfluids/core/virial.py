"""Virial coefficients as a result."""

from typing import NamedTuple

from realfluids.core import units
from realfluids.core.elementary import Real
from realfluids.core.fields import Field
from realfluids.core.result import Result
from realfluids.core.types import Number_co, Record


class VirialValues(NamedTuple):
    B: Real
    dB_dT: Real
    d2B_dT2: Real
    C: Real
    dC_dT: Real
    d2C_dT2: Real


def _derivative(name: str, label: str, symbol: str, size: float) -> Field:
    """A derivative in the SI unit `symbol`. It is shown with cm for m, and that unit is `size` times as large."""
    return Field(label, units.fixed(symbol, units.Unit(f"c{symbol}", size)), lambda self: getattr(self._values, name))


class VirialCoefficients(Result[Number_co, Record]):
    """B and C of Z = 1 + Bρ + Cρ², with ρ in mol/m³, and their derivatives in T."""

    _title = "Virial coefficients"

    @property
    def _values(self) -> VirialValues:
        raise NotImplementedError

    T = Field("Temperature", units.TEMPERATURE)
    B = Field("Second virial coefficient", units.SECOND_VIRIAL, lambda self: self._values.B)
    dB_dT = _derivative("dB_dT", "First derivative of B", "m³/(mol K)", 1e-6)
    d2B_dT2 = _derivative("d2B_dT2", "Second derivative of B", "m³/(mol K²)", 1e-6)
    C = Field("Third virial coefficient", units.THIRD_VIRIAL, lambda self: self._values.C)
    dC_dT = _derivative("dC_dT", "First derivative of C", "m⁶/(mol² K)", 1e-12)
    d2C_dT2 = _derivative("d2C_dT2", "Second derivative of C", "m⁶/(mol² K²)", 1e-12)
