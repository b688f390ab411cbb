"""The normal shock, beside that of a perfect gas."""

from functools import cache, lru_cache
from typing import Any

import numpy as np

from realfluids import nitrogen
from realfluids.calculators.nitrogen.maps import P_LOWEST, P_MAX, T_MAX, T_MIN, range_map
from realfluids.calculators.nitrogen.shock_drawing import shock_drawing
from realfluids.calculators.nitrogen.state import METASTABLE
from realfluids.core import units
from realfluids.forms.answer import Answer, Value, about, values_of
from realfluids.forms.chart import Axis, Chart, Color, Curve, Layer, Marker, Text
from realfluids.forms.spec import Calculator, Number
from realfluids.nitrogen.internal import MOLAR_MASS, perfect_shock

MACH_HIGHEST = 3.0
MACH_AXIS = Axis("Mach number ahead", units.NUMBER, (1, MACH_HIGHEST))
RATIOS: dict[str, tuple[str, Color]] = {
    "p": ("Pressure", "blue"),
    "rho_molar": ("Density", "orange"),
    "T": ("Temperature", "green"),
}
_LABEL_RISE = {"p": 1.9, "rho_molar": 0.9, "T": -0.9}  # keeps each name clear of its curve
BEHIND = {"downstream.T": "Temperature behind", "downstream.p": "Pressure behind"}


@cache
def jump_chart() -> Chart:
    mach = np.linspace(1, MACH_HIGHEST, 30)
    jump = perfect_shock(mach)
    layers: list[Layer] = []
    for name, (label, color) in RATIOS.items():
        ratio = getattr(jump, name)
        layers += [Curve("", mach, ratio, color), Text(label, mach[25], ratio[25] + _LABEL_RISE[name], color)]
    layers.append(Text("Lines: a perfect gas, γ = 1.4", 1.03, 10, "gray", "right"))
    y = Axis("Behind over ahead", units.NUMBER, (0, 11))
    return Chart("The jumps across the shock", MACH_AXIS, y, layers).dragging(x="mach")


@lru_cache(maxsize=8)
def error_chart(T: float, p: float) -> Chart:
    gamma = nitrogen.state(T=T, p=p, metastable=True).gamma
    # The curves end where the gas behind the shock leaves the range, which a perfect gas places nearly.
    ladder = np.linspace(1, MACH_HIGHEST, 200)
    jump = perfect_shock(ladder)
    top = np.interp(1, np.maximum(p * jump.p / P_MAX, T * jump.T / T_MAX), ladder)
    mach = 1 + 0.98 * (top - 1) * np.linspace(0, 1, 8) ** 1.5
    shocks = (nitrogen.normal_shock(T=T, p=p, mach=float(one), metastable=True, out_of_range="nan") for one in mach)
    real = np.array([shock.downstream.p / p for shock in shocks])
    curves = [
        Curve("γ = 1.4", mach, perfect_shock(mach).p / real - 1),
        Curve("γ = the real cp/cv", mach, perfect_shock(mach, gamma).p / real - 1, "purple", "dashed"),
    ]
    return Chart("Perfect-gas error in the pressure ratio", MACH_AXIS, Axis("Error", units.PERCENT), curves)


def compute(T: float, p: float, mach: float, metastable: bool) -> Answer:
    shock = nitrogen.normal_shock(T=T, p=p, mach=mach, metastable=metastable)
    ahead, behind = nitrogen.state(T=T, p=p, metastable=metastable), shock.downstream
    ratios = {name: getattr(behind, name) / getattr(ahead, name) for name in RATIOS}
    spreads = {name: behind.uncertainty(name) / getattr(ahead, name) for name in RATIOS}
    error = perfect_shock(mach).p / ratios["p"] - 1
    return Answer(
        values=[
            *(
                Value(f"{label.lower()}_ratio", f"{label} ratio", units.NUMBER, ratios[name], spreads[name])
                for name, (label, _) in RATIOS.items()
            ),
            *values_of(shock, "stagnation_pressure_ratio", mach="Mach number behind", **BEHIND),
            *values_of(ahead, gamma="cp/cv ahead", isentropic_exponent="Isentropic exponent ahead"),
        ],
        main=["pressure_ratio", "density_ratio", "mach", "stagnation_pressure_ratio"],
        drawings=[shock_drawing(ahead, mach, shock)],
        charts=[
            jump_chart().plus(Marker("Real nitrogen", [mach] * 3, list(ratios.values()))),
            error_chart(T, p).plus(Marker("This shock", mach, error)).dragging(x="mach"),
        ],
        notes=shock.messages,
        about=about(shock, zero=False),
    )


def where_it_lies(T: float, p: float, **others: Any) -> list[Chart]:
    return [range_map().plus(Marker("Ahead of the shock", T, p, "gray")).dragging(x="T", y="p"), jump_chart()]


SHOCK = Calculator(
    "nitrogen-shock",
    "Normal shock",
    [
        Number("T", "Temperature ahead", units.TEMPERATURE, 100.0, T_MIN, T_MAX, checked_by_library=True),
        Number("p", "Pressure ahead", units.PRESSURE, 1e5, P_LOWEST, P_MAX, log=True, checked_by_library=True),
        Number("mach", "Mach number ahead", units.NUMBER, 1.8, 1.0, MACH_HIGHEST),
        METASTABLE,
    ],
    compute,
    when_refused=where_it_lies,
    molar_mass=MOLAR_MASS,
)
