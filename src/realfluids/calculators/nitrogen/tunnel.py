"""The cryogenic wind tunnel, with its operating map."""

from contextlib import suppress
from functools import lru_cache
from typing import Any

import numpy as np

from realfluids import nitrogen
from realfluids.calculators.nitrogen.maps import P_MAX, T_MAX, T_MIN, condensation_line
from realfluids.calculators.nitrogen.nozzle_drawing import nozzle_drawing
from realfluids.calculators.nitrogen.state import METASTABLE
from realfluids.core import units
from realfluids.core.elementary import NAN, Real
from realfluids.core.errors import OutOfRangeError
from realfluids.core.messages import with_units
from realfluids.forms.answer import Answer, Value, about, values_of
from realfluids.forms.chart import COLORS, Axis, Chart, Curve, Layer, Marker, Readout, Region, Text
from realfluids.forms.drawing import Drawing
from realfluids.forms.spec import Calculator, Number
from realfluids.forms.wording import phrase
from realfluids.nitrogen import Tunnel
from realfluids.nitrogen.internal import MOLAR_MASS, ideal_gas_error

T0_LOWEST, P0_LOWEST = 70.0, 5e4
T_ROOM = 300.0  # K
T0_AXIS = Axis("Stagnation temperature", units.TEMPERATURE, (T0_LOWEST, T_MAX))
REYNOLDS_LEVELS = (2e6, 5e6, 10e6, 20e6, 50e6, 100e6, 200e6, 500e6)  # 1/m
STATIC = {"static.T": "Static temperature", "static.p": "Static pressure", "static.rho_molar": "Static density"}
COMPARED = {"reynolds_per_length": "Reynolds number", "velocity": "Velocity", "dynamic_pressure": "Dynamic pressure"}


@lru_cache(maxsize=8)
def coldest_operation(mach: float) -> tuple[Real, Real]:
    """T0 and p0 from which the test section just condenses, or just reaches the equation's lowest temperature."""
    T, p = condensation_line()
    static = nitrogen.state(T=[T_MIN, *T], p=[p[0] / 20, *p])
    total = static.h_mass + 0.5 * (mach * static.speed_of_sound) ** 2
    rest = nitrogen.state(h_mass=total, s_mass=static.s_mass, out_of_range="nan")
    found = np.isfinite(rest.T)
    T0, log_p0 = rest.T[found], np.log(rest.p[found])
    # The last step, to 10 atm, is a short straight extension.
    top = T0[-1] + (T0[-1] - T0[-2]) * (np.log(P_MAX) - log_p0[-1]) / (log_p0[-1] - log_p0[-2])
    return np.append(T0, top), np.append(np.exp(log_p0), P_MAX)


@lru_cache(maxsize=8)
def operating_map(mach: float) -> Chart:
    edge_T, edge_p = coldest_operation(mach)
    p0 = np.geomspace(P0_LOWEST, P_MAX, 14)
    coldest = np.interp(np.log(p0), np.log(edge_p), edge_T) + 0.2
    T0 = np.geomspace(coldest, T_MAX, 10, axis=1)
    reynolds = nitrogen.tunnel(T0=T0, p0=p0[:, None], mach=mach, out_of_range="nan").reynolds_per_length
    layers: list[Layer] = [
        Region(with_units("Condenses, or below [60 K]"), [0, *edge_T, 0], [edge_p[0], *edge_p, P_MAX], "orange")
    ]
    lines = []
    for level in REYNOLDS_LEVELS:
        line = _contour(np.log(level), np.log(T0), np.log(p0), np.log(reynolds))
        if line.shape[1] > 1:
            lines.append(
                np.vstack([np.pad(line, ((0, 0), (0, 1)), constant_values=NAN), [level] * (line.shape[1] + 1)])
            )
            middle = np.sqrt(line[:, (line.shape[1] - 1) // 2] * line[:, line.shape[1] // 2])
            # Below the line and to its right, where the label crosses nothing.
            layers.append(Text("", middle[0], 0.88 * middle[1], "blue", "right", (level, units.PER_LENGTH)))
    x, y, levels = np.hstack(lines)
    readout = Readout("Reynolds number", units.PER_LENGTH, levels)
    layers.insert(1, Curve("Equal Reynolds number per length", x, y, thin=True, readouts=[readout]))
    p0_axis = Axis("Stagnation pressure", units.PRESSURE, (P0_LOWEST, P_MAX), log=True)
    return Chart(f"Operating map at Mach {mach:g}", T0_AXIS, p0_axis, layers).dragging(x="T0", y="p0")


def _contour(level: float, log_T0: Real, log_p0: Real, log_reynolds: Real) -> Real:
    """(T0, p0) where a level crosses the grid's rows and its two edges. In logarithms all is nearly linear."""

    def crossing(reynolds: Real, *coordinates: Real) -> list[float]:
        return [float(np.interp(level, reynolds, values, NAN, NAN)) for values in coordinates]

    rows = zip(log_reynolds, log_T0, log_p0, strict=True)
    points = [[*crossing(reynolds[::-1], T0[::-1]), p0] for reynolds, T0, p0 in rows]
    points += [crossing(log_reynolds[:, edge], log_T0[:, edge], log_p0) for edge in (0, -1)]
    return np.exp(sorted(point for point in points if np.isfinite(point).all())).reshape(-1, 2).T


@lru_cache(maxsize=8)
def _cooling(p0: float, mach: float) -> tuple[Tunnel, Tunnel]:
    """The tunnel at room temperature, and at every temperature down to that at which it condenses."""
    edge_T, edge_p = coldest_operation(mach)
    T0 = np.geomspace(max(np.interp(np.log(p0), np.log(edge_p), edge_T) + 0.2, T0_LOWEST), T_MAX, 30)
    warm, cooled = (nitrogen.tunnel(T0=T, p0=p0, mach=mach, out_of_range="nan") for T in (T_ROOM, T0))
    return warm, cooled


def gain_chart(flow: Tunnel) -> Chart:
    warm, cooled = _cooling(flow.p0, flow.mach)
    curves = [
        Curve(label, cooled.T0, getattr(cooled, name) / getattr(warm, name), color)
        for (name, label), color in zip(COMPARED.items(), COLORS, strict=False)
    ]
    marker = Marker("This run", flow.T0, flow.reynolds_per_length / warm.reynolds_per_length)
    title = phrase("What cooling from {T} does, at this pressure", T=(T_ROOM, units.TEMPERATURE, 3))
    y = Axis("Factor", units.NUMBER, (0, 6))
    return Chart(title, T0_AXIS, y, [*curves, marker]).dragging(x="T0")


@lru_cache(maxsize=8)
def error_chart(p0: float, mach: float) -> Chart:
    _, cooled = _cooling(p0, mach)
    errors = ideal_gas_error(cooled)
    curves = [
        Curve(label, cooled.T0, errors[name], color)
        for (name, label), color in zip(COMPARED.items(), COLORS, strict=False)
    ]
    return Chart("Ideal-gas error at this pressure", T0_AXIS, Axis("Error", units.PERCENT), curves).dragging(x="T0")


def compute(T0: float, p0: float, mach: float, metastable: bool) -> Answer:
    flow = nitrogen.tunnel(T0=T0, p0=p0, mach=mach, metastable=metastable)
    error = ideal_gas_error(flow)["reynolds_per_length"]
    # Both sides use the same viscosity, whose own error therefore cancels.
    spread = flow.static.uncertainty("rho_mass") / flow.static.rho_mass + flow.uncertainty("velocity") / flow.velocity
    static = values_of(flow, **STATIC)
    return Answer(
        values=[
            *values_of(flow, "reynolds_per_length", "saturation_margin", "velocity", "dynamic_pressure", "area_ratio"),
            *static,
            Value("ideal_gas_error", "Ideal-gas error in Reynolds number", units.PERCENT, error, spread),
        ],
        main=["reynolds_per_length", "saturation_margin", "velocity", "dynamic_pressure"],
        drawings=[nozzle_drawing(T0, p0, mach, metastable)],
        charts=[
            operating_map(mach).plus(Marker("This run", T0, p0)),
            gain_chart(flow),
            error_chart(p0, mach).plus(Marker("This run", T0, error)),
        ],
        notes=flow.messages,
        about=[*about(flow, zero=False), "Viscosity: Huber, Perkins and Lemmon (2024)."],
    )


def where_it_lies(T0: float, p0: float, mach: float, **others: Any) -> list[Chart | Drawing]:
    pictures: list[Chart | Drawing] = [operating_map(mach).plus(Marker("Refused", T0, p0, "gray"))]
    # Without a gas in the settling chamber there is no flow to draw.
    with suppress(OutOfRangeError):
        pictures.append(nozzle_drawing(T0, p0, mach))
    return pictures


TUNNEL = Calculator(
    "nitrogen-tunnel",
    "Cryogenic wind tunnel",
    [
        Number("T0", "Stagnation temperature", units.TEMPERATURE, 130.0, T0_LOWEST, T_MAX, checked_by_library=True),
        Number("p0", "Stagnation pressure", units.PRESSURE, 4e5, P0_LOWEST, P_MAX, log=True, checked_by_library=True),
        Number("mach", "Mach number", units.NUMBER, 0.85, 0.1, 3.0),
        METASTABLE,
    ],
    compute,
    when_refused=where_it_lies,
    molar_mass=MOLAR_MASS,
)
