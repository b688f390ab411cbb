"""The equations against what is known today."""

import numpy as np

from realfluids import helium3
from realfluids.calculators.helium3.maps import P_MAX
from realfluids.core import units
from realfluids.core.elementary import NAN, Real
from realfluids.figures._axes import PRESSURE
from realfluids.forms.chart import COLORS, Axis, Chart, Curve, Points
from realfluids.helium3.internal import T_SEAM, ModelName
from realfluids.validation.helium3.reference import AB_INITIO_B, AB_INITIO_T, modern_parents

# Downloaded chapters import this from here.
from realfluids.validation.helium3.reference import ab_initio_inversion_temperature as ab_initio_inversion_temperature


def _apparent_virial(T: Real, model: ModelName) -> Real:
    """(Z − 1)/ρ at 1 atm. The Debye equation has no true B: its Z − 1 starts as ρ to the power 2/3."""
    gas = helium3.state(T=T, p=units.ATMOSPHERE, model=model, out_of_range="nan")
    return (gas.Z - 1) / gas.rho_molar


def second_virial() -> Chart:
    T = np.concatenate([np.geomspace(4, T_SEAM, 30), [NAN], np.geomspace(T_SEAM + 1e-9, 100, 30)])
    layers = (
        Curve("Recommended", T, _apparent_virial(T, "recommended")),
        Curve("1967", T, _apparent_virial(T, "1967"), "orange", "dashed"),
        Points("Ab initio B", AB_INITIO_T, AB_INITIO_B, "ink"),
    )
    T_axis = Axis("Temperature", units.TEMPERATURE, log=True)
    return Chart("The gas at 1 atm", T_axis, Axis("(Z − 1)/ρ", units.SECOND_VIRIAL), layers)


def distance_from_modern_parents() -> Chart:
    p, curves = np.linspace(units.ATMOSPHERE, P_MAX, 30), []
    for T, color in zip((21.0, 30.0, 50.0, 100.0), COLORS, strict=False):
        curves.append(
            Curve(f"{T:g} K", p, helium3.state(T=T, p=p).rho_molar / modern_parents(T + 0 * p, p).rho - 1, color)
        )
    return Chart("Density above 20 K", PRESSURE, Axis("Old parents less new", units.PERCENT), curves)


def evidence() -> list[Chart]:
    """What the validation page shows of this report."""
    return [second_virial(), distance_from_modern_parents()]
