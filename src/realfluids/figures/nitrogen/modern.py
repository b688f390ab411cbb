"""RP-1051 beside today's reference."""

import numpy as np

from realfluids import nitrogen
from realfluids.calculators.nitrogen.maps import P_MAX
from realfluids.calculators.nitrogen.state import MODEL
from realfluids.core import units
from realfluids.figures._axes import TEMPERATURE
from realfluids.forms.chart import COLORS, Axis, Chart, Curve
from realfluids.nitrogen.internal import condensation_pressure
from realfluids.validation.nitrogen.reference import reference_properties


def virial_coefficients() -> list[Chart]:
    T = np.geomspace(70, 350, 80)
    ours, modern = nitrogen.virial_coefficients(T=T), reference_properties(T, 1e3)

    def chart(name: str, title: str, dimension: units.Dimension) -> Chart:
        today = Curve("Span et al. (2000)", T, modern[name], "ink", "dashed")
        return Chart(title, TEMPERATURE, Axis(name, dimension), [Curve("RP-1051", T, getattr(ours, name)), today])

    return [
        chart("B", "Second virial coefficient", units.SECOND_VIRIAL),
        chart("C", "Third virial coefficient", units.THIRD_VIRIAL),
    ]


def distance_from_reference(name: str, title: str) -> Chart:
    """Each equation against Span et al. (2000), at saturation or 10 atm, whichever is lower."""
    T = np.geomspace(64, 350, 90)
    p = np.minimum(condensation_pressure(T), P_MAX)
    modern = reference_properties(T, p)[name]
    curves = [
        Curve(label, T, getattr(nitrogen.state(T=T, p=p, model=model), name) / modern - 1, color)  # type: ignore[call-overload]
        for (model, label), color in zip(MODEL.options.items(), COLORS, strict=False)
    ]
    return Chart(title, TEMPERATURE, Axis("Equation less reference", units.PERCENT), curves)


def evidence() -> list[Chart]:
    """What the validation page shows of this report."""
    return [distance_from_reference("rho_molar", "Density"), distance_from_reference("cp_molar", "Heat capacity cp")]
