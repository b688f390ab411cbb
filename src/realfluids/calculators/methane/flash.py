"""Flash gas: saturated liquid let down through a valve."""

from functools import cache

import numpy as np

from realfluids import methane
from realfluids.calculators.methane.maps import T_TRIPLE, relative_uncertainty, whole_curve
from realfluids.core import units
from realfluids.core.errors import RefusalError
from realfluids.forms.answer import Answer, Value, about, values_of
from realfluids.forms.chart import Axis, Chart, Curve, Layer, Marker, Text, joined
from realfluids.forms.spec import Calculator, Number
from realfluids.methane.internal import MOLAR_MASS, flashed_share

P_LOWEST, P_HIGHEST = 2e4, 4e6  # Pa
_QUALITIES = (0.2, 0.4, 0.6, 0.8)


@cache
def enthalpy_chart() -> Chart:
    curve, row = whole_curve(), methane.saturation(T=T_TRIPLE)
    wet = curve.liquid.h_molar + np.outer(_QUALITIES, curve.h_vaporization_molar)
    layers: tuple[Layer, ...] = (
        Curve("Share of vapor", joined(wet), joined(np.broadcast_to(curve.p, wet.shape)), "gray", thin=True),
        Curve("Saturated liquid", curve.liquid.h_molar, curve.p),
        Curve("Saturated vapor", curve.vapor.h_molar, curve.p, "orange"),
        *(Text(f"{100 * x:.0f} %", row.liquid.h_molar + x * row.h_vaporization_molar, 0.7 * row.p) for x in _QUALITIES),
    )
    x, y = Axis("Enthalpy", units.MOLAR_ENERGY, (-6.5e3, 5e3)), Axis("Pressure", units.PRESSURE, (5e3, 7e6), log=True)
    return Chart("The valve keeps the enthalpy", x, y, layers)


def _inlet_with_enthalpy(h: float, p: float) -> dict[str, float]:
    """A place on the chart is the outlet, and the inlet is the liquid straight above it."""
    curve = whole_curve()
    p_before = max(float(np.interp(h, curve.liquid.h_molar, curve.p)), 1.1 * P_LOWEST)
    return {"p_before": p_before, "p_after": min(p, min(p_before, P_HIGHEST) / 1.05)}


def compute(p_before: float, p_after: float) -> Answer:
    if p_after >= p_before:
        raise RefusalError("The pressure after the valve must be below the pressure before it, or nothing flows.")
    before, after = methane.saturation(p=p_before), methane.saturation(p=p_after)
    x, h = flashed_share(before, after), before.liquid.h_molar
    # The zero cancels in the liquid's surplus of enthalpy, which leaves the errors of cσ and of the two temperatures.
    error = relative_uncertainty(before, "c_sigma_molar") + relative_uncertainty(after, "h_vaporization_molar")
    spread = x * (error + (before.uncertainty("T") + after.uncertainty("T")) / (before.T - after.T))
    valve = [h, h], [p_before, p_after]
    chart = enthalpy_chart().plus(
        Curve("", [after.liquid.h_molar, after.vapor.h_molar], [p_after, p_after], "red", "dotted", thin=True),
        Curve("", *valve, "red"),
        Marker("Before and after", *valve, names=["1", "2"]),
    )
    return Answer(
        values=[
            Value("quality", "Share that turns to vapor", units.PERCENT, x, spread),
            Value("T_before", "Temperature before", units.TEMPERATURE, before.T, before.uncertainty("T")),
            Value("T_after", "Temperature after", units.TEMPERATURE, after.T, after.uncertainty("T")),
            Value("h_molar", "Enthalpy before", units.MOLAR_ENERGY, h, before.uncertainty("liquid.h_molar")),
            *values_of(
                after, **{"liquid.h_molar": "Liquid's enthalpy after", "vapor.h_molar": "Vapor's enthalpy after"}
            ),
        ],
        main=["quality", "T_before", "T_after"],
        charts=[chart.dragging(_inlet_with_enthalpy)],
        notes=before.messages,
        about=about(before),
    )


FLASH = Calculator(
    "methane-flash",
    "Flash gas",
    [
        Number("p_before", "Pressure before", units.PRESSURE, 8e5, P_LOWEST, P_HIGHEST, log=True),
        Number("p_after", "Pressure after", units.PRESSURE, units.ATMOSPHERE, P_LOWEST, P_HIGHEST, log=True),
    ],
    compute,
    molar_mass=MOLAR_MASS,
)
