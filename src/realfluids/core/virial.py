"""Virial coefficients as a result."""

from realfluids.core import units
from realfluids.core.result import Field, Result


class VirialCoefficients(Result):
    """B and C of Z = 1 + Bρ + Cρ², with ρ in mol/m³, and their derivatives in T."""

    _title = "Virial coefficients"

    T = Field("Temperature", units.TEMPERATURE)
    B = Field("Second virial coefficient", units.SECOND_VIRIAL)
    dB_dT = Field("First derivative of B", units.fixed("m³/(mol K)", units.Unit("cm³/(mol K)", 1e-6)))
    d2B_dT2 = Field("Second derivative of B", units.fixed("m³/(mol K²)", units.Unit("cm³/(mol K²)", 1e-6)))
    C = Field("Third virial coefficient", units.THIRD_VIRIAL)
    dC_dT = Field("First derivative of C", units.fixed("m⁶/(mol² K)", units.Unit("cm⁶/(mol² K)", 1e-12)))
    d2C_dT2 = Field("Second derivative of C", units.fixed("m⁶/(mol² K²)", units.Unit("cm⁶/(mol² K²)", 1e-12)))
