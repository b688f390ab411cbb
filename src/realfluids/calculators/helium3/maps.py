"""The backgrounds that the helium-3 calculators share."""

from functools import cache

import numpy as np

from realfluids import helium3
from realfluids.core import units
from realfluids.core.elementary import Real
from realfluids.forms.chart import Axis, Chart, Curve, Layer, Points, Readout, Region, Text, joined
from realfluids.forms.wording import phrase
from realfluids.helium3 import Saturation
from realfluids.helium3.internal import T_LOWEST, T_SEAM, T_TABLE_MAX, R, boiling_temperature, freezing_temperature

(T_MIN, T_MAX, _), P_MAX = helium3.limits["state"]["T"], helium3.limits["state"]["p"].high
T_CRITICAL, P_CRITICAL = (helium3.limits["saturation"][name].high for name in "Tp")
P_LOWEST = 1e3  # Pa; where charts and sliders end. The equations have no lower limit.


@cache
def saturation_line() -> Saturation:
    return helium3.saturation(T=T_TABLE_MAX - (T_TABLE_MAX - T_MIN) * np.linspace(1, 0, 36) ** 1.4)


def dome(name: str) -> Real:
    """A field along the saturated liquid, and then along the vapor."""
    line = saturation_line()
    return joined(np.array([getattr(line.liquid, name), getattr(line.vapor, name)]))


def wet_region() -> list[Layer]:
    """The dome on a Mollier chart. It is closed by its tie lines at 1 and at 3.2 K."""
    line = saturation_line()
    s, h = (np.append(getattr(line.liquid, name), getattr(line.vapor, name)[::-1]) for name in ("s_molar", "h_molar"))
    readouts = [Readout("Temperature", units.TEMPERATURE, dome("T")), Readout("Pressure", units.PRESSURE, dome("p"))]
    return [Region("", s, h, "gray"), Curve("Saturation", dome("s_molar"), dome("h_molar"), "ink", readouts=readouts)]


def isobar_temperatures(p: float, T_span: tuple[float, float], count: int) -> Real:
    """Where an isobar boils, it gets a point on either side."""
    if p > P_CRITICAL or T_span[0] > T_CRITICAL:
        return np.geomspace(*T_span, count)
    edges = boiling_temperature(p) * np.array([1 - 1e-9, 1 + 1e-9])
    return np.sort(np.append(np.geomspace(*T_span, count - 2), edges))


@cache
def density_chart() -> Chart:
    """Four isobars of the recommended model, and one of the ideal gas."""
    pressures, ends = np.array([1e4, 1e5, 1e6, 1e7]), np.array([T_MIN, T_MAX])
    T = np.array([isobar_temperatures(p, (T_MIN, T_MAX), 45) for p in pressures])
    rho = helium3.state(T=T, p=pressures[:, None], out_of_range="nan").rho_molar
    layers: tuple[Layer, ...] = (
        Curve("Isobars", joined(T), joined(rho), thin=True),
        Curve(phrase("Ideal gas at {p}", p=(1e6, units.PRESSURE)), ends, 1e6 / (R * ends), "gray", "dashed"),
        *(
            Text("", T[row, -9], 1.25 * rho[row, -9], "blue", "right", (p, units.PRESSURE))
            for row, p in enumerate(pressures)
        ),
    )
    return Chart(
        "Density along isobars",
        Axis("Temperature", units.TEMPERATURE, (0.9, 110), log=True),
        Axis("Density", units.MOLAR_DENSITY, (10, 1.5e5), log=True),
        layers,
    ).dragging(x="T", y="rho", pair="T-rho")


@cache
def phase_diagram(model: str = "recommended") -> Chart:
    boiling, melting = np.geomspace(T_MIN, T_CRITICAL, 25), np.linspace(T_MIN, freezing_temperature(P_MAX), 12)
    freezing = helium3.melting_pressure(T=melting)
    floor, top = [P_LOWEST] * 2, [P_MAX] * 2
    if model == "1967":
        cold = Region("The report's eq 3", [T_SEAM, T_LOWEST, T_LOWEST, T_SEAM], [*floor, *top], "orange")
    else:
        cold = Region("Debye equation", [T_SEAM, T_MIN, *melting, T_SEAM], [*floor, *freezing, P_MAX])
    layers = (
        cold,
        Region("Corresponding states", [T_MAX, T_SEAM, T_SEAM, T_MAX], [*floor, *top], "green"),
        Curve("Boiling", boiling, helium3.vapor_pressure(T=boiling), "ink"),
        Curve("Melting", melting, freezing, "ink", "dashed"),
        Points("Critical point", [T_CRITICAL], [P_CRITICAL], "ink", "diamond"),
        Text("solid", 1.25, 1.2e7),
        Text("liquid", 1.7, 4e5),
        Text("gas", 8.0, 1e4),
    )
    return Chart(
        "The phase diagram",
        Axis("Temperature", units.TEMPERATURE, (0.9, 110), log=True),
        Axis("Pressure", units.PRESSURE, (P_LOWEST, 2e7), log=True),
        layers,
    ).dragging(x="T", y="p", pair="T-p")
