"""How far the equations miss each other where they should meet."""

import numpy as np

from realfluids import helium3
from realfluids.calculators.helium3.maps import P_MAX, saturation_line
from realfluids.core import units
from realfluids.core.elementary import Real
from realfluids.figures._axes import TEMPERATURE
from realfluids.forms.chart import Axis, Chart, Curve
from realfluids.helium3.internal import T_SEAM, ModelName

PRESSURES = np.geomspace(units.ATMOSPHERE, P_MAX, 60)


def jump(name: str, model: ModelName = "recommended") -> Real:
    """How far a property jumps as T rises through 20 K, at each of `PRESSURES`. The density's jump is relative."""
    cold, warm = getattr(helium3.state(T=[[T_SEAM], [T_SEAM + 1e-9]], p=PRESSURES, model=model), name)
    return warm / cold - 1 if name == "rho_molar" else warm - cold


def seam_jumps() -> list[Chart]:
    return [
        Chart(
            f"The jump in {label.lower()} at 20 K",
            Axis("Pressure", units.PRESSURE, log=True),
            Axis("Warm side less cold", dimension),
            [
                Curve("Recommended", PRESSURES, jump(name)),
                Curve("1967", PRESSURES, jump(name, "1967"), "orange", "dashed"),
            ],
        )
        for name, label, dimension in (
            ("rho_molar", "Density", units.PERCENT),
            ("h_molar", "Enthalpy", units.MOLAR_ENERGY),
            ("s_molar", "Entropy", units.MOLAR_ENTROPY),
        )
    ]


def vapor_mismatch() -> Chart:
    line = saturation_line()
    vapor, gas = line.vapor, helium3.state(T=line.T, p=line.p)
    layers = [
        Curve("h, over the latent heat", line.T, (gas.h_molar - vapor.h_molar) / line.h_vaporization_molar, "purple"),
        Curve("Volume", line.T, gas.v_molar / vapor.v_molar - 1, "teal", "dashed"),
    ]
    return Chart("The jump at saturation", TEMPERATURE, Axis("Gas less vapor", units.PERCENT), layers)
