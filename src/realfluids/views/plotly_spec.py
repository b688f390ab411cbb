"""A chart as plotly.js takes it. Colors stay names, which the page looks up in its theme."""

import base64
import math
from html import escape
from typing import Any

import numpy as np

from realfluids.calculators.chart import Chart, Curve, Marker, Points, Region, Text
from realfluids.calculators.display_units import DisplayUnits
from realfluids.core.elementary import Real
from realfluids.views.chart_layout import Scale, legend_html, scales, wording

_DASHES = {"solid": "solid", "dashed": "7px,4px", "dotted": "2px,3px"}
_SYMBOLS = {
    "circle": "circle-open",
    "square": "square-open",
    "triangle": "triangle-up-open",
    "diamond": "diamond-open",
    "cross": "x-thin-open",
}
_SIDES = {"center": "middle center", "left": "middle left", "right": "middle right"}
_SIDES |= {"above": "top center", "below": "bottom center"}


def plotly_spec(chart: Chart, units: DisplayUnits) -> dict[str, Any]:
    x, y = scales(chart, units)
    traces = [_trace(layer, x, y, units) for layer in chart.layers if not isinstance(layer, Text)]
    return {
        "title": chart.title,
        "label": f"{chart.title}: {chart.y.label} against {chart.x.label}",
        "legend": legend_html(chart),
        "traces": traces + _text_traces(chart, x, y, units),
        "xaxis": _axis(x),
        "yaxis": _axis(y),
    }


def _plain(text: str) -> str:
    """plotly.js reads tags and %{...} in text."""
    return escape(text, quote=False).replace("%{", "% {")


def _axis(scale: Scale) -> dict[str, Any]:
    axis: dict[str, Any] = {"title": {"text": _plain(scale.title)}, "type": "log" if scale.log else "linear"}
    if not scale.log:
        return axis | {"range": [scale.low, scale.high], "nticks": 7}
    ticks, labels = scale.log_ticks()
    return axis | {"range": [math.log10(scale.low), math.log10(scale.high)], "tickvals": ticks, "ticktext": labels}


def _packed(values: Real) -> Any:
    """Long arrays travel as bytes, which is many times faster than writing out each number."""
    if values.ndim == 1 and values.size < 8:
        return [None if value != value else value for value in values.tolist()]
    packed = {"dtype": "f8", "bdata": base64.b64encode(values.astype("<f8").tobytes()).decode()}
    return packed if values.ndim == 1 else packed | {"shape": ",".join(map(str, values.shape))}


def _trace(layer: Curve | Points | Marker | Region, x: Scale, y: Scale, units: DisplayUnits) -> dict[str, Any]:
    xs = x.convert(layer.x)
    trace = {"x": _packed(xs), "y": _packed(y.convert(layer.y)), "name": _plain(layer.label), "tint": layer.color}
    if isinstance(layer, Region):
        return trace | {"mode": "none", "fill": "toself", "hoverinfo": "skip"}

    lines = [f"<b>{_plain(layer.label)}</b>"] if layer.label else []
    lines += [f"{_plain(s.label)}: %{{{name}:.5~g}} {s.unit.symbol}" for name, s in (("x", x), ("y", y))]
    if isinstance(layer, Curve):
        trace |= {"mode": "lines", "line": {"width": 1 if layer.thin else 2.2, "dash": _DASHES[layer.style]}}
        columns = []
        for i, readout in enumerate(layer.readouts):
            unit = units.unit(readout.dimension)
            columns.append(np.broadcast_to(unit.from_si(np.asarray(readout.values, dtype=float)), xs.shape))
            lines.append(f"{_plain(readout.label)}: %{{customdata[{i}]:.5~g}} {unit.symbol}")
        if columns:
            trace["customdata"] = _packed(np.column_stack(columns))
    elif isinstance(layer, Points):
        trace |= {"mode": "markers", "marker": {"symbol": _SYMBOLS[layer.symbol], "size": 6}}
    else:
        trace |= {"mode": "markers", "marker": {"size": 12}, "cliponaxis": False, "meta": "state"}
    return trace | {"hovertemplate": "<br>".join(lines) + "<extra></extra>"}


def _text_traces(chart: Chart, x: Scale, y: Scale, units: DisplayUnits) -> list[dict[str, Any]]:
    """One trace for each color: annotations would each cost a page layout at every redraw."""
    traces: dict[str, dict[str, Any]] = {}
    for text in chart.layers:
        if not isinstance(text, Text):
            continue
        place = float(x.convert(text.x)[0]), float(y.convert(text.y)[0])
        if x.holds(place[0]) and y.holds(place[1]):
            empty: dict[str, Any] = {"x": [], "y": [], "text": [], "textposition": [], "tint": text.color}
            trace = traces.setdefault(text.color, empty | {"mode": "text", "hoverinfo": "skip", "cliponaxis": False})
            entries = (*place, _plain(wording(text, units)), _SIDES[text.side])
            for key, entry in zip(("x", "y", "text", "textposition"), entries, strict=True):
                trace[key].append(entry)
    return list(traces.values())
