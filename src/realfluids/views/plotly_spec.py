"""A chart as plotly.js takes it. Colors stay names, which the page looks up in its theme."""

import base64
import json
import math
from html import escape
from typing import Any

import numpy as np

from realfluids.core.elementary import Real
from realfluids.core.units import Unit
from realfluids.forms.answer import Answer
from realfluids.forms.chart import Chart, Curve, Marker, Points, Region, Text
from realfluids.forms.display_units import DisplayUnits
from realfluids.forms.wording import after_number, worded
from realfluids.views.chart_layout import Scale, legend_html, scales, text_alternative, wording
from realfluids.views.drawing_svg import titled_svg

_DASHES = {"solid": "solid", "dashed": "7px,4px", "dotted": "2px,3px"}
_SYMBOLS = {
    "circle": "circle-open",
    "square": "square-open",
    "triangle": "triangle-up-open",
    "diamond": "diamond-open",
    "cross": "x-thin-open",
}
_PLACEMENTS = {"center": "middle center", "left": "middle left", "right": "middle right"}
_PLACEMENTS |= {"above": "top center", "below": "bottom center"}


def picture_texts(answer: Answer, units: DisplayUnits) -> list[str]:
    """Each chart and drawing as a JSON text of its own, so that the page can tell at once which have not changed."""
    texts = []
    for place, picture in enumerate(answer.pictures()):
        if isinstance(picture, Chart):
            x, y = scales(picture, units, steady=True)
            # The page hands this back with each drag, for `dragged_place`.
            handle = json.dumps([place, *x.unit[1:], *y.unit[1:]]) if picture.drag else ""
            texts.append(json.dumps(_chart(picture, x, y, units) | {"handle": handle}, allow_nan=False))
        else:
            texts.append(json.dumps({"drawing": titled_svg(picture, units)}))
    return texts


def dragged_place(handle: str, x: float, y: float) -> tuple[int, float, float]:
    """Which picture a point was taken from, and where in SI units, whatever units have been chosen since."""
    place, x_size, x_offset, y_size, y_offset = json.loads(handle)
    return place, Unit("", x_size, x_offset).to_si(x), Unit("", y_size, y_offset).to_si(y)


def figure_text(chart: Chart, units: DisplayUnits) -> str:
    """A fixed figure, with the limits that its still has."""
    return json.dumps(_chart(chart._replace(drag=None), *scales(chart, units), units), allow_nan=False)


def _chart(chart: Chart, x: Scale, y: Scale, units: DisplayUnits) -> dict[str, Any]:
    traces = [_trace(layer, x, y, units) for layer in chart.layers if not isinstance(layer, Text | Marker)]
    # The reader's own states lie on top, where no label hides them.
    states = [_trace(layer, x, y, units) for layer in chart.layers if isinstance(layer, Marker)]
    return {
        "title": worded(chart.title, units),
        "label": text_alternative(chart, units),
        "legend": legend_html(chart, units, live=True),
        "traces": traces + _text_traces(chart, x, y, units) + states,
        "xaxis": _axis(x),
        "yaxis": _axis(y),
    }


def _plain(text: str) -> str:
    """Text made safe for plotly.js, which would read tags and %{...} in it."""
    return escape(text, quote=False).replace("%{", "% {")


def _axis(scale: Scale) -> dict[str, Any]:
    axis: dict[str, Any] = {"title": {"text": _plain(scale.title)}, "type": "log" if scale.log else "linear"}
    if not scale.log:
        return axis | {"range": [scale.low, scale.high], "nticks": 7}
    ticks, labels = scale.log_ticks()
    return axis | {"range": [math.log10(scale.low), math.log10(scale.high)], "tickvals": ticks, "ticktext": labels}


def _packed(values: Real) -> str:
    """Numbers travel as bytes, which is many times faster than writing each one out."""
    return base64.b64encode(values.astype("<f8").tobytes()).decode()


def _trace(layer: Curve | Points | Marker | Region, x: Scale, y: Scale, units: DisplayUnits) -> dict[str, Any]:
    """The page can redraw a trace quickly if its `look` stays the same and only its `points` change."""
    xs, label = x.convert(layer.x), _plain(worded(layer.label, units))
    look: dict[str, Any] = {"tint": layer.color}
    points: dict[str, Any] = {"x": _packed(xs), "y": _packed(y.convert(layer.y)), "name": label}
    if isinstance(layer, Region):
        return {"look": look | {"mode": "none", "fill": "toself", "hoverinfo": "skip"}, "points": points}

    lines = [f"<b>{label}</b>"] if label else []
    lines += [f"{_plain(s.label)}: %{{{name}:.5~g}} {after_number(s.unit.symbol)}" for name, s in (("x", x), ("y", y))]
    if isinstance(layer, Curve):
        look |= {"mode": "lines", "line": {"width": 1 if layer.thin else 2.2, "dash": _DASHES[layer.style]}}
        for i, readout in enumerate(layer.readouts):
            unit = units.unit(readout.dimension)
            values = np.broadcast_to(unit.from_si(np.asarray(readout.values, dtype=float)), xs.shape)
            points.setdefault("customdata", []).append(_packed(values))
            lines.append(
                f"{_plain(worded(readout.label, units))}: %{{customdata[{i}]:.5~g}} {after_number(unit.symbol)}"
            )
    elif isinstance(layer, Points):
        look |= {"mode": "markers", "marker": {"symbol": _SYMBOLS[layer.symbol], "size": 6}}
    else:
        look |= {"mode": "markers", "marker": {"size": 12}, "cliponaxis": False, "meta": "state"}
        if layer.names:
            look |= {"mode": "markers+text", "marker": {"size": 19}}
            points["text"] = [_plain(name) for name in layer.names]
    return {"look": look, "points": points | {"hovertemplate": "<br>".join(lines) + "<extra></extra>"}}


def _text_traces(chart: Chart, x: Scale, y: Scale, units: DisplayUnits) -> list[dict[str, Any]]:
    """One trace for each color: annotations would each cost a page layout at every redraw."""
    by_color: dict[str, list[tuple[float, float, str, str]]] = {}
    for text in chart.layers:
        if isinstance(text, Text):
            place = x.unit.from_si(text.x), y.unit.from_si(text.y)
            if x.holds(place[0]) and y.holds(place[1]):
                by_color.setdefault(text.color, []).append(
                    (*place, _plain(wording(text, units)).replace("\n", "<br>"), _PLACEMENTS[text.placement])
                )
    traces = []
    for color, texts in by_color.items():
        xs, ys, words, sides = zip(*texts, strict=True)
        look = {"mode": "text", "tint": color, "textposition": sides, "hoverinfo": "skip", "cliponaxis": False}
        traces.append({"look": look, "points": {"x": _packed(np.array(xs)), "y": _packed(np.array(ys)), "text": words}})
    return traces
