"""The tunnel's nozzle and test section, with the states along them and the place where the gas saturates."""

import numpy as np

from realfluids import nitrogen
from realfluids.calculators.nitrogen.maps import T_MIN
from realfluids.core import units
from realfluids.core.elementary import Real
from realfluids.forms.drawing import Badge, Circle, Drawing, Label, Line, Polygon, Shape, arrow
from realfluids.forms.wording import phrase
from realfluids.nitrogen.internal import perfect_area_ratio, saturation_mach

AXIS, WIDEST = 150.0, 56.0  # the height of the center line, and the settling chamber's radius
INLET, NOZZLE, THROAT, TEST_SECTION, OUTLET = 10.0, 85.0, 225.0, 330.0, 450.0
_X = np.linspace(INLET, OUTLET, 45)
# Droplets lie at fixed, evenly scattered places, so that they do not flicker while a slider moves.
_DROPLET_X = np.linspace(INLET + 4, OUTLET - 4, 90)
_DROPLET_ACROSS = 1.7 * (np.arange(90) * 0.618034 % 1 - 0.5)


def _eased(start: float, end: float) -> Real:
    return 0.5 - 0.5 * np.cos(np.pi * np.clip((_X - start) / (end - start), 0, 1))


def _profile(mach: float) -> tuple[Real, Real]:
    """The Mach number and the radius along the duct. At this size a perfect gas's duct looks like the real one's."""
    slowest, narrowest = min(0.08, mach / 5), min(mach, 1.0)
    along = slowest * (narrowest / slowest) ** _eased(NOZZLE, THROAT if mach > 1 else TEST_SECTION)
    along = along + max(mach - 1, 0) * _eased(THROAT - 20, TEST_SECTION)
    radius = np.sqrt(perfect_area_ratio(along))
    return along, WIDEST * radius / radius[0]


def _wing(x: float) -> Polygon:
    chord = np.linspace(0, 1, 12) ** 2
    thickness = 11 * np.sqrt(chord) * (1 - chord)
    return Polygon(
        x + 44 * np.append(chord, chord[::-1]), AXIS + np.append(thickness, -0.5 * thickness[::-1]), "ink", "ink", 0.7
    )


def _station(name: str, x: float, radius: float, T0: float, p0: float, mach: float, metastable: bool) -> list[Shape]:
    flow = nitrogen.tunnel(T0=T0, p0=p0, mach=mach, metastable=metastable, out_of_range="nan")
    state = "out of range"
    if flow.static.T > 0:
        state = phrase("{T}\n{p}", T=(flow.static.T, units.TEMPERATURE), p=(flow.static.p, units.PRESSURE, 3))
    return [
        Line((x, x), (AXIS - radius, 84), "gray", 1, "dotted"),
        Label(name, x, 74, bold=True),
        Label(f"Mach {mach:.3g}" if mach else "at rest", x, 56),
        Label(state, x, 29),
    ]


def _fate(onset: float, mach: float) -> str:
    if np.isnan(onset):
        return phrase("The gas stays dry down to {T}.", T=(T_MIN, units.TEMPERATURE, 3))
    if onset == 0:
        return "The gas is past saturation even at rest."
    return f"The gas {'saturates' if onset < mach else 'stays dry. It would saturate'} at Mach {onset:.2f}."


def nozzle_drawing(T0: float, p0: float, mach: float, metastable: bool = False) -> Drawing:
    """The stagnation state must exist, if only as metastable vapor."""
    rest = nitrogen.state(T=T0, p=p0, metastable=True)
    onset = saturation_mach(rest.h_molar, rest.s_molar)
    along, radius = _profile(mach)
    middle_name, middle_mach = ("Throat", 1.0) if mach > 1 else ("Nozzle", mach / 2)
    middle = float(np.interp(middle_mach, along, _X))
    shapes: list[Shape] = [
        Polygon(np.append(_X, _X[::-1]), AXIS + np.append(radius, -radius[::-1]), None, "blue", 0.13),
        Line(_X, AXIS + radius, width=2.5),
        Line(_X, AXIS - radius, width=2.5),
        *(arrow(22, AXIS + up, 44, AXIS + up, "blue") for up in (-28, 0, 28)),
        arrow(345 - 20 * mach, AXIS, 370, AXIS, "blue", 2),
        _wing(380),
    ]
    wet = onset < mach
    if wet:
        start = float(np.interp(onset, along, _X))
        x, across = _DROPLET_X[start < _DROPLET_X], _DROPLET_ACROSS[start < _DROPLET_X]
        shapes += [
            Circle(x, AXIS + across * np.interp(x, _X, radius), 2.0, None, "orange", 0.9),
            Line((start, start), (AXIS - np.interp(start, _X, radius), 208), "orange", 1.5, "dashed"),
            Badge("S", start, 208, "orange"),
        ]
    for name, place, speed in (("Chamber", 55, 0), (middle_name, middle, middle_mach), ("Test section", 395, mach)):
        shapes += _station(name, place, float(np.interp(place, _X, radius)), T0, p0, speed, metastable)
    fate = _fate(onset, mach)
    shapes.append(Label(f"S: {fate}" if wet else fate, 230, 230, "orange" if wet else "ink", bold=wet))
    duct = "narrows to a throat and widens again" if mach > 1 else "narrows"
    told = "Droplets can form before the model." if wet else "No droplets form ahead of the model."
    description = f"A duct {duct} from a settling chamber to a test section, where a wing meets Mach {mach:.3g}. {told}"
    return Drawing("The nozzle and the test section", description, shapes)
