"""The two Mollier charts of Appendix III, redrawn from the recommended model."""

import math
from collections.abc import Iterator
from functools import cache, partial
from typing import NamedTuple

import numpy as np

from realfluids import helium3
from realfluids.calculators.helium3.maps import P_MAX, T_CRITICAL, T_MAX, T_MIN, isobar_temperatures, wet_region
from realfluids.calculators.helium3.sources import sources
from realfluids.core import units
from realfluids.core.elementary import NAN, Real
from realfluids.forms.answer import Answer, values_of
from realfluids.forms.chart import Axis, Chart, Color, Curve, Layer, Marker, Readout, Style, Text, joined
from realfluids.forms.spec import Calculator, Number
from realfluids.forms.wording import phrase
from realfluids.helium3 import Helium3State
from realfluids.helium3.internal import MOLAR_MASS, T_SEAM

_POINTS = 50


class Sheet(NamedTuple):
    """One chart: its span of T, its lines in SI units, and its limits."""

    title: str
    T_span: tuple[float, float]
    isobars: tuple[float, ...]
    isotherms: tuple[float, ...]
    isochores: tuple[float, ...]
    s_span: tuple[float, float]
    h_span: tuple[float, float]
    isochores_named_at: tuple[float, ...]  # K


COLD = Sheet(
    "Mollier chart of the cold fluid",
    (T_MIN, T_SEAM),
    (1e4, 3e4, 1e5, 3e5, 1e6, 3e6, 1e7),
    (2, 4, 6, 8, 10, 12, 14, 16, 18, 20),
    tuple(MOLAR_MASS * v for v in (0.01, 0.03, 0.3, 1)),
    (4, 102),
    (-30, 560),
    (7, 17, 13, 5.5),
)
CLOSE_UP = Sheet(
    "Close-up of the wet region",
    (T_MIN, 7.0),
    (3e3, 1e4, 3e4, 1e5, 3e5, 1e6),
    (1.5, 2, 2.5, 3),
    (),
    (6, 55),
    (-22, 74),
    (),
)
WARM = Sheet(
    "Mollier chart of the warm gas",
    (math.nextafter(T_SEAM, T_MAX), T_MAX),
    (1e5, 3e5, 1e6, 3e6, 1e7),
    (math.nextafter(T_SEAM, T_MAX), 30, 40, 50, 60, 70, 80, 90, 100),
    tuple(MOLAR_MASS * v for v in (0.03, 0.15, 0.5)),
    (27, 117),
    (300, 2400),
    (88, 74, 45),
)


def _family(
    label: str, lines: Helium3State, rows: slice, color: Color, style: Style = "solid", shown: Real = 1.0
) -> Curve:
    T, p, v, h, s = (joined((getattr(lines, n) * shown)[rows]) for n in ("T", "p", "v_molar", "h_molar", "s_molar"))
    readouts = [
        Readout("Temperature", units.TEMPERATURE, T),
        Readout("Pressure", units.PRESSURE, p),
        Readout("Volume", units.MOLAR_VOLUME, v),
    ]
    return Curve(label, s, h, color, style, thin=True, readouts=readouts)


def _isochores(sheet: Sheet) -> list[Layer]:
    if not sheet.isochores:
        return []
    volumes, T = np.array(sheet.isochores), np.geomspace(*sheet.T_span, _POINTS)
    lines = helium3.state(T=T, v_molar=volumes[:, None], out_of_range="nan")
    named = helium3.state(T=sheet.isochores_named_at, v_molar=volumes)
    return [
        _family("Isochores", lines, slice(None), "green", "dashed", np.where(lines.p < sheet.isobars[0], NAN, 1.0)),
        *(
            Text(phrase("{v}", v=(v, units.MOLAR_VOLUME, 3)), s, h, "green")
            for v, s, h in zip(volumes, named.s_molar, named.h_molar, strict=True)
        ),
    ]


def _names(sheet: Sheet, lines: Helium3State) -> Iterator[Text]:
    """Isobars are named at their warm ends, and isotherms at their low-pressure ends."""
    ends = list(zip(lines.s_molar[:, -1], lines.h_molar[:, -1], strict=True))
    for p, end in list(zip(sheet.isobars, ends, strict=False))[-5::2]:
        yield Text("", *end, "blue", "above", (p, units.PRESSURE))
    for T, (s, h) in list(zip(sheet.isotherms, ends[len(sheet.isobars) :], strict=True))[1:-1:2]:
        yield Text("", s + 1, h, "orange", "right", (T, units.TEMPERATURE))


def _close_up_names(lines: Helium3State) -> Iterator[Text]:
    """The close-up's lines run off its edges, so they are named just inside its top and its right side."""
    top, right = 68.0, 51.0
    for row in (3, 5):
        s = float(np.interp(top, lines.h_molar[row], lines.s_molar[row]))
        yield Text("", s, top, "blue", quantity=(CLOSE_UP.isobars[row], units.PRESSURE))
    for row, T in enumerate(CLOSE_UP.isotherms, len(CLOSE_UP.isobars)):
        yield Text("", right, float(lines.h_molar[row, -1]), "orange", "above", (T, units.TEMPERATURE))


@cache
def mollier_chart(sheet: Sheet) -> Chart:
    count, flat = len(sheet.isobars), np.ones(_POINTS)
    isotherms = [_isotherm_pressures(sheet, T) for T in sheet.isotherms]
    lines = helium3.state(
        T=[
            *(isobar_temperatures(p, sheet.T_span, _POINTS) for p in sheet.isobars),
            *(T * flat for T in sheet.isotherms),
        ],
        p=[*(p * flat for p in sheet.isobars), *isotherms],
        out_of_range="nan",
    )
    layers: list[Layer] = [
        _family("Isotherms", lines, slice(count, None), "orange"),
        _family("Isobars", lines, slice(count), "blue"),
        *([] if sheet is WARM else wet_region()),
        *_isochores(sheet),
        *(_close_up_names(lines) if sheet is CLOSE_UP else _names(sheet, lines)),
    ]
    return Chart(
        sheet.title,
        Axis("Entropy", units.MOLAR_ENTROPY, sheet.s_span),
        Axis("Enthalpy", units.MOLAR_ENERGY, sheet.h_span),
        layers,
    ).dragging(partial(_inputs_at, sheet, lines))


def _isotherm_pressures(sheet: Sheet, T: float) -> Real:
    """The pressures along an isotherm, highest first. Where it condenses, it gets one on either side."""
    if T > T_CRITICAL:
        return np.geomspace(sheet.isobars[-1], sheet.isobars[0], _POINTS)
    edges = helium3.vapor_pressure(T=T) * np.array([1 - 1e-9, 1 + 1e-9])
    return np.sort(np.append(np.geomspace(sheet.isobars[0], sheet.isobars[-1], _POINTS - 2), edges))[::-1]


def _charts(sheet: Sheet, fluid: Helium3State | None = None) -> list[Chart]:
    s, h = (fluid.s_molar, fluid.h_molar) if fluid else (NAN, NAN)
    charts = [mollier_chart(sheet).plus(Marker("This state", s, h))]
    if sheet is COLD:
        # A marker beyond the close-up's edges would widen them.
        inside = s < CLOSE_UP.s_span[1] and h < CLOSE_UP.h_span[1]
        charts.append(mollier_chart(CLOSE_UP).plus(Marker("This state", *((s, h) if inside else (NAN, NAN)))))
    return charts


def _inputs_at(sheet: Sheet, lines: Helium3State, s: float, h: float) -> dict[str, float]:
    """T and p at a place: from the nearest point of the chart's `lines`, by Newton's steps along dh = v dp."""
    distance = np.hypot((lines.s_molar - s) / np.ptp(sheet.s_span), (lines.h_molar - h) / np.ptp(sheet.h_span))
    nearest = np.nanargmin(distance)
    T, p = float(lines.T.flat[nearest]), float(lines.p.flat[nearest])
    trial = p
    for _ in range(3):
        fluid = helium3.state(p=trial, s_molar=s, out_of_range="nan")
        if math.isnan(fluid.T):
            break
        T, p = fluid.T, trial
        trial *= math.exp(np.clip((h - fluid.h_molar) / (p * fluid.v_molar), -1, 1))
    return {"T": T, "p": p}


def compute(sheet: Sheet, T: float, p: float) -> Answer:
    fluid = helium3.state(T=T, p=p)
    return Answer(
        values=values_of(fluid, "phase", "h_molar", "s_molar", "v_molar", "joule_thomson"),
        main=["phase", "h_molar", "s_molar", "v_molar", "joule_thomson"],
        charts=_charts(sheet, fluid),
        notes=[note for note in fluid.messages if note.code != "unchecked_conductivity"],  # which it does not show
        about=sources(fluid),
    )


def _calculator(name: str, sheet: Sheet, T: float) -> Calculator:
    low, high = map(round, sheet.T_span)
    return Calculator(
        name,
        f"Mollier chart of {'warm' if sheet is WARM else 'cold'} helium-3",
        [
            Number("T", "Temperature", units.TEMPERATURE, T, float(low), float(high)),
            Number(
                "p", "Pressure", units.PRESSURE, 1e6, (WARM if sheet is WARM else CLOSE_UP).isobars[0], P_MAX, log=True
            ),
        ],
        partial(compute, sheet),
        when_refused=lambda **inputs: _charts(sheet),
        molar_mass=MOLAR_MASS,
    )


MOLLIER_COLD = _calculator("helium3-mollier-cold", COLD, 10.0)
MOLLIER_WARM = _calculator("helium3-mollier-warm", WARM, 60.0)
