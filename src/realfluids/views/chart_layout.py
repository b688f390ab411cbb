"""A chart in the reader's units, with its limits settled: what the still and the live chart share."""

import math
from html import escape
from typing import NamedTuple

import numpy as np

from realfluids.core.elementary import Real
from realfluids.core.messages import Quantity
from realfluids.core.units import Unit
from realfluids.forms.chart import Axis, Chart, Curve, Layer, Marker, Points, Region, Text
from realfluids.forms.display_units import DisplayUnits
from realfluids.forms.wording import amount, power_of_ten, worded

_GLYPHS = {"circle": "○", "square": "□", "triangle": "△", "diamond": "◇", "cross": "×"}


class Scale(NamedTuple):
    label: str
    unit: Unit
    log: bool
    low: float
    high: float

    @property
    def title(self) -> str:
        return f"{self.label} ({self.unit.symbol})" if self.unit.symbol else self.label

    def convert(self, values: Real) -> Real:
        shown = self.unit.from_si(np.array(values, dtype=float, ndmin=1))
        shown[np.isinf(shown)] = np.nan
        if self.log:
            shown[shown <= 0] = np.nan
        return shown

    def holds(self, shown: float) -> bool:
        return bool(self.low <= shown <= self.high)

    def log_ticks(self) -> tuple[list[float], list[str]]:
        """Round values for a logarithmic axis, about as many as fit on a phone."""
        first, last = math.floor(math.log10(self.low)), math.ceil(math.log10(self.high))
        span = math.log10(self.high / self.low)
        factors = (1,) if span > 2.4 else (1, 2, 5) if span > 0.9 else (1, 1.5, 2, 3, 4, 6, 8)
        stride = max(math.ceil(span / 7), 1)
        exponents = [n for n in range(first, last + 1) if n % stride == 0]
        ticks = [(f, n) for n in exponents for f in factors if self.holds(f * 10.0**n)]
        plain = all(-4 < n < 5 for _, n in ticks)
        labels = [f"{f * 10.0**n:g}" if plain else ("" if f == 1 else f"{f}×") + power_of_ten(n) for f, n in ticks]
        return [f * 10.0**n for f, n in ticks], labels


def scales(chart: Chart, units: DisplayUnits, steady: bool = False) -> tuple[Scale, Scale]:
    """A chart's two axes. `steady` widens automatic limits in coarse steps, so that a slider seldom moves them."""
    return _scale(chart, chart.x, "x", units, steady), _scale(chart, chart.y, "y", units, steady)


def _scale(chart: Chart, axis: Axis, coordinate: str, units: DisplayUnits, steady: bool) -> Scale:
    unit = units.unit(axis.dimension)
    if axis.log and unit.offset:
        unit = axis.dimension.si  # Celsius has no logarithm
    scale = Scale(worded(axis.label, units), unit, axis.log, 0.0, 1.0)
    counted = Marker if axis.limits else Curve | Points | Marker | Region
    parts = [scale.convert(getattr(layer, coordinate)) for layer in chart.layers if isinstance(layer, counted)]
    shown = np.concatenate([*parts, []])
    shown = np.log10(shown[~np.isnan(shown)]) if axis.log else shown[~np.isnan(shown)]
    shown = shown[np.abs(shown) < (30 if axis.log else 1e30)]
    if axis.limits:
        low, high = np.log10(scale.convert(axis.limits)) if axis.log else scale.convert(axis.limits)
        pad = 0.04 * (high - low)
        if shown.size:
            low, high = (shown.min() - pad if shown.min() < low else low), high
            high = shown.max() + pad if shown.max() > high else high
    else:
        low, high = (shown.min(), shown.max()) if shown.size else (0.0, 1.0)
        pad = 0.04 * (high - low) if high - low > 1e-12 * abs(high) else 0.05 * abs(high) or 1.0
        if steady and high - low > pad:
            step = 2.0 ** round(math.log2((high - low) / 5))
            low, high, pad = step * math.floor(low / step), step * math.ceil(high / step), step / 5
        low, high = low - pad, high + pad
    return scale._replace(low=float(10**low if axis.log else low), high=float(10**high if axis.log else high))


def wording(text: Text, units: DisplayUnits) -> str:
    words = worded(text.text, units)
    return f"{words} {amount(Quantity(*text.quantity), units)}".strip() if text.quantity else words


def text_alternative(chart: Chart, units: DisplayUnits) -> str:
    return f"{worded(chart.title, units)}: {worded(chart.y.label, units)} against {worded(chart.x.label, units)}"


def legend_html(chart: Chart, units: DisplayUnits, live: bool = False) -> str:
    """The legend as text below the chart, where it wraps on a phone and hides no data."""
    first: dict[str, Layer] = {}
    for layer in chart.layers:
        if not isinstance(layer, Text) and layer.label:
            first.setdefault(worded(layer.label, units), layer)
    items = "".join(f"<li>{_key(layer)}{escape(label)}</li>" for label, layer in first.items())
    if live and chart.drag:
        items += '<li class="rf-drag-hint">Click or drag</li>'
    return f'<ul class="rf-legend">{items}</ul>' if items else ""


def _key(layer: Layer) -> str:
    kind, glyph = "region", ""
    if isinstance(layer, Curve):
        kind = f"line rf-{layer.style}" + (" rf-thin" if layer.thin else "")
    elif isinstance(layer, Points | Marker):
        kind, glyph = "point", _GLYPHS[layer.symbol] if isinstance(layer, Points) else "●"
    return f'<span class="rf-key rf-{kind}" style="color:var(--rf-{layer.color})" aria-hidden="true">{glyph}</span>'


def figure_html(chart: Chart, units: DisplayUnits, picture: str) -> str:
    return (
        f'<div class="rf-chart"><p class="rf-chart-title">{escape(worded(chart.title, units))}</p>'
        f'<div class="rf-plot">{picture}</div><div class="rf-chart-key">{legend_html(chart, units)}</div></div>'
    )
