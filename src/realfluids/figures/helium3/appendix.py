"""How the faults of the 1967 program show in Appendix II."""

from realfluids.core import units
from realfluids.forms.chart import Axis, Chart, Color, Points, Symbol
from realfluids.helium3.internal import appendix_excess

# Each isobar, in atm, looks the same in every chart.
_LOOKS: dict[int, tuple[Color, Symbol]] = {
    1: ("purple", "diamond"),
    2: ("teal", "square"),
    4: ("blue", "circle"),
    17: ("orange", "square"),
    60: ("green", "triangle"),
}


def _chart(flag: str, title: str, dimension: units.Dimension, *isobars: int) -> Chart:
    layers = [Points(f"{p} atm", *appendix_excess(flag, p), *_LOOKS[p]) for p in isobars]
    return Chart(title, Axis("Temperature", units.TEMPERATURE, log=True), Axis("Printed less true", dimension), layers)


def appendix_faults() -> list[Chart]:
    return [
        _chart("s", "Entropy: three offsets", units.MASS_ENTROPY, 4, 17),
        _chart("h", "Enthalpy: a wrong sign", units.MASS_ENERGY, 4, 17, 60),
        _chart("v", "Volume: an unfinished iteration", units.PERCENT, 1, 2, 4),
        _chart("k", "Conductivity: helium-4's", units.PERCENT, 4, 17, 60),
    ]
