"""Two slices through the range, with the model's two-phase region and the measured points.

They are drawn from the tabulated boundary, which is as good as a chart can show.
"""

from functools import cache, lru_cache

import numpy as np

from realfluids.calculators.nitrogen_water.inputs import P_MAX, P_MIN, T_CRITICAL, T_MAX, T_MIN, X_LABEL, X_MAX
from realfluids.core import units
from realfluids.core.elementary import Real
from realfluids.forms.chart import Axis, Chart, Color, Curve, Layer, Marker, Points, Region
from realfluids.nitrogen_water.internal import (
    P_MAX_NITROGEN_RICH,
    densities,
    solubilities,
    split_outline,
    tie_line,
    top_temperature,
    vapor_pressure,
)

T_AXIS = Axis("Temperature", units.TEMPERATURE, (T_MIN - 15, T_MAX + 15))
X_AXIS = Axis(X_LABEL, limits=(-0.02, X_MAX + 0.02))
_SPLITS = "Two phases in the model"


@cache
def _measured() -> Real:
    """Rows T, p and x of every printed measurement in range."""
    T, p, x = np.hstack([solubilities()[:3], *([each.T, each.p, each.x] for each in densities().values())])
    return np.array([T, p, x])[:, (T >= T_MIN) & (p <= P_MAX) & (x <= X_MAX)]


def _frame(left: float, right: float, bottom: float, top: float) -> Curve:
    return Curve("Range", [left, left, right, right, left], [bottom, top, top, bottom, bottom], "gray", thin=True)


@cache
def _boiling_curve() -> Curve:
    T = np.linspace(T_MIN, T_CRITICAL, 30)
    return Curve("Water boils", T, vapor_pressure(T))


@lru_cache(maxsize=4)
def pressure_map(x: float) -> Chart:
    top = P_MAX_NITROGEN_RICH if x >= X_MAX else P_MAX
    T, p, measured_x = _measured()
    near = abs(measured_x - x) <= 0.05
    layers: list[Layer] = [
        _frame(T_MIN, T_MAX, P_MIN, top),
        Region(_SPLITS, *split_outline(x), "orange"),
        _boiling_curve(),
        Points("Measured, x within 0.05", T[near], p[near], "green"),
    ]
    return Chart(
        "The range at this composition", T_AXIS, Axis("Pressure", units.PRESSURE, (4e4, 1.3e8), log=True), layers
    ).dragging(x="T", y="p", pair="T-p")


@lru_cache(maxsize=4)
def composition_map(p: float) -> Chart:
    layers: list[Layer] = [_frame(0.0, X_MAX, T_MIN, T_MAX)]
    top = top_temperature(p)
    if top > T_MIN:
        T = top - (top - T_MIN) * np.linspace(0, 1, 40) ** 2
        liquid, vapor = tie_line(T, p)
        layers.append(Region(_SPLITS, np.minimum([*liquid, *vapor[::-1]], X_MAX), [*T, *T[::-1]], "orange"))
    T, measured_p, x = _measured()
    near = abs(measured_p / p - 1) <= 0.2
    layers.append(Points("Measured, p within 20 %", x[near], T[near], "green"))
    return Chart("The range at this pressure", X_AXIS, T_AXIS, layers).dragging(x="x_n2", y="T", pair="T-p")


def maps(T: float, p: float, x: float, label: str = "This state", color: Color = "red") -> list[Chart]:
    """Both slices through a state, or through the nearest one in range."""
    return [
        pressure_map(min(max(x, 0.0), X_MAX)).plus(Marker(label, T, p, color)),
        composition_map(min(max(p, P_MIN), P_MAX)).plus(Marker(label, x, T, color)),
    ]


def refused_on_maps(T: float, p: float, x_n2: float = 0.0, **others: object) -> list[Chart]:
    return maps(T, p, x_n2, "Refused", "gray")
