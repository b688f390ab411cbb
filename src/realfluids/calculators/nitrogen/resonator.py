"""The acoustic resonator in which the sound speeds were measured: eqs 6 and 7 of RP-1051."""

from functools import lru_cache
from typing import Any

import numpy as np

from realfluids import nitrogen
from realfluids.calculators.nitrogen.maps import P_MAX, T_MAX, T_MIN, range_map
from realfluids.calculators.nitrogen.resonator_drawing import resonator_drawing
from realfluids.core import units
from realfluids.core.messages import with_units
from realfluids.forms.answer import Answer, Value, about, values_of
from realfluids.forms.chart import Axis, Chart, Curve, Marker
from realfluids.forms.spec import Calculator, Number
from realfluids.nitrogen.internal import TUBE, condensation_pressure, resonance

P_LOWEST = 1e4  # Pa
NEARLY_VACUUM = 1e-3  # Pa
THICKNESS = units.fixed("m", units.Unit("µm", 1e-6))
THICKEST_LAYER = 0.05  # of the radius; the terms that Kirchhoff's formula omits are about this share of it


@lru_cache(maxsize=8)
def _isotherm(T: float) -> nitrogen.NitrogenState:
    top = min(condensation_pressure(T), P_MAX)
    return nitrogen.state(T=T, p=np.geomspace(min(P_LOWEST, top / 10), top, 40))


def compute(T: float, p: float, length: float, N: float, diameter: float = TUBE.diameter) -> Answer:
    gas, isotherm = nitrogen.state(T=T, p=p), _isotherm(T)
    tone, tones = (resonance(state, N, length, diameter) for state in (gas, isotherm))
    wavelength = 2 * length / N
    spread = gas.uncertainty("speed_of_sound") / wavelength
    ideal = nitrogen.state(T=T, p=NEARLY_VACUUM).speed_of_sound / wavelength
    heard = tone.frequency * (1 + tone.wall_shift)
    heard_spread = spread + tone.frequency * tone.wall_shift_uncertainty

    tuning = Chart(
        with_units("The pitch, up to saturation or [10 atm]"),
        Axis("Pressure", units.PRESSURE, (0, P_MAX)),
        Axis("Frequency", units.FREQUENCY),
        [
            Curve("Real gas", isotherm.p, tones.frequency),
            Curve("With wall loss", isotherm.p, tones.frequency * (1 + tones.wall_shift), "orange", "dotted"),
            Curve("Ideal gas", [0, P_MAX], [ideal, ideal], "gray", "dashed"),
            Marker("This state", p, tone.frequency),
        ],
    )
    loss = Chart(
        "What the walls take from the pitch",
        Axis("Pressure", units.PRESSURE, (P_LOWEST, P_MAX), log=True),
        Axis("Shift by the walls", units.PERCENT),
        [Curve("Wall loss", isotherm.p, tones.wall_shift, "orange"), Marker("This state", p, tone.wall_shift)],
    )
    is_thick = max(tone.viscous_layer, tone.thermal_layer) > THICKEST_LAYER * diameter / 2
    return Answer(
        values=[
            Value("frequency", "Frequency without losses", units.FREQUENCY, tone.frequency, spread),
            *values_of(gas, "speed_of_sound"),
            Value("wavelength", "Wavelength", units.SHORT_LENGTH, wavelength),
            Value("shift", "Shift from the ideal gas", units.PERCENT, tone.frequency / ideal - 1, spread / ideal),
            Value("wall_shift", "Shift by the walls", units.PERCENT, tone.wall_shift, tone.wall_shift_uncertainty),
            Value("measured_frequency", "Frequency with wall loss", units.FREQUENCY, heard, heard_spread),
            Value("viscous_layer", "Viscous layer", THICKNESS, float(f"{tone.viscous_layer:.3g}")),
            Value("thermal_layer", "Thermal layer", THICKNESS, float(f"{tone.thermal_layer:.3g}")),
        ],
        main=["frequency", "speed_of_sound", "shift", "wall_shift"],
        drawings=[resonator_drawing(int(N), length, diameter, tone.frequency)],
        charts=[tuning.dragging(x="p"), loss.dragging(x="p")],
        warnings=["The layers at the wall are not thin beside this tube, so the wall loss is only rough."] * is_thick,
        notes=gas.messages,
        about=[
            *about(gas, zero=False),
            "Wall loss: Kirchhoff's formula, with the viscosity of Huber, Perkins and Lemmon (2024) and the "
            "conductivity of Sotiriadou, Assael and Huber (2025).",
        ],
    )


def where_it_lies(T: float, p: float, **others: Any) -> list[Chart]:
    return [range_map().plus(Marker("Refused", T, p, "gray")).dragging(x="T", y="p")]


RESONATOR = Calculator(
    "nitrogen-resonator",
    "Acoustic resonator",
    [
        Number("T", "Temperature", units.TEMPERATURE, 110.0, T_MIN, T_MAX, checked_by_library=True),
        Number("p", "Pressure", units.PRESSURE, 5e5, P_LOWEST, P_MAX, checked_by_library=True),
        Number("length", "Tube length L", units.SHORT_LENGTH, TUBE.length, 0.02, 0.2),
        Number("diameter", "Tube diameter D", units.SHORT_LENGTH, TUBE.diameter, 0.002, 0.03),
        Number("N", "Half-wavelengths N", units.NUMBER, 10, 1, 16, whole=True),
    ],
    compute,
    when_refused=where_it_lies,
)
