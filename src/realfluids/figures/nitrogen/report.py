"""Figs 1 to 10 of RP-1051, recomputed from its captions and text."""

import numpy as np

from realfluids import nitrogen
from realfluids.calculators.nitrogen.maps import P_MAX
from realfluids.core import units
from realfluids.core.elementary import Real
from realfluids.forms.chart import Axis, Chart, Color, Curve, Style
from realfluids.nitrogen.internal import Model, condensation_pressure

PRESSURE = Axis("Pressure", units.PRESSURE, (0, P_MAX))
FROM_TN648 = Axis("Virial less TN 648", units.PERCENT)

# figure: field, its name, isotherms (K)
_ISOTHERMS = {
    2: ("cp_molar", "heat capacity cp", (70, 80, 90, 100, 110, 140)),
    3: ("u_molar", "internal energy", (70, 80, 90, 100, 110, 130)),
    4: ("h_molar", "enthalpy", (70, 80, 90, 100, 110, 130)),
    5: ("s_molar", "entropy", (70, 80, 90, 100, 110)),
    6: ("rho_molar", "density", (70, 90, 100, 110, 130, 210)),
    7: ("speed_of_sound", "speed of sound", (70, 90, 100, 110, 130, 170)),
}
_SOUND_ISOTHERMS = {8: 80, 9: 150, 10: 310}
# An isotherm looks the same in every figure. The warm ones, which matter least, have no color.
_LOOKS: dict[int, tuple[Color, Style]] = {
    70: ("ink", "solid"),
    80: ("green", "solid"),
    90: ("orange", "solid"),
    100: ("blue", "solid"),
    110: ("purple", "dashed"),
    130: ("gray", "dashed"),
    140: ("gray", "solid"),
    170: ("gray", "dotted"),
    210: ("ink", "dotted"),
}
# Fig. 1 has properties for its curves, so it takes the two colors that no isotherm has.
_AT_SATURATION: dict[str, tuple[str, Color, Style]] = {
    "cp_molar": ("cp", "red", "solid"),
    "cv_molar": ("cv", "red", "dashed"),
    "rho_molar": ("Density", "red", "dotted"),
    "u_molar": ("Internal energy", "teal", "solid"),
    "h_molar": ("Enthalpy", "teal", "dashed"),
    "speed_of_sound": ("Speed of sound", "teal", "dotted"),
}


def _gas_pressures(T: float) -> Real:
    """Pressures along an isotherm, from nearly zero to saturation or to 10 atm, whichever is lower."""
    top = min(condensation_pressure(float(T)), P_MAX)
    return np.linspace(top / 200, top, 30)


def _excess(name: str, T: Real, p: Real, model: Model) -> Real:
    """The virial value less the model's, over the virial value, as Table I has it."""
    return 1 - getattr(nitrogen.state(T=T, p=p, model=model), name) / getattr(nitrogen.state(T=T, p=p), name)


def report_figure(number: int) -> Chart:
    if number == 1:
        T = np.linspace(64, 103.9, 40)
        curves = [
            Curve(label, T, _excess(name, T, nitrogen.vapor_pressure(T=T), "tn648"), color, style)
            for name, (label, color, style) in _AT_SATURATION.items()
        ]
        return Chart("Fig. 1: the saturated vapor", Axis("Temperature", units.TEMPERATURE), FROM_TN648, curves)
    if number in _ISOTHERMS:
        name, words, isotherms = _ISOTHERMS[number]
        curves = [
            Curve(f"{T} K", _gas_pressures(T), _excess(name, T, _gas_pressures(T), "tn648"), *_LOOKS[T])
            for T in isotherms
        ]
        return Chart(f"Fig. {number}: {words}", PRESSURE, FROM_TN648, curves)
    isotherm = _SOUND_ISOTHERMS[number]
    p = _gas_pressures(isotherm)
    curves = [
        Curve("TN 648", p, -_excess("speed_of_sound", isotherm, p, "tn648"), "orange"),
        Curve("Beattie-Bridgeman", p, -_excess("speed_of_sound", isotherm, p, "beattie-bridgeman"), "green", "dashed"),
    ]
    title = f"Fig. {number}: speed of sound at {isotherm} K"
    return Chart(title, PRESSURE._replace(limits=None), Axis("Equation less virial", units.PERCENT), curves)
