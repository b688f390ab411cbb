"""Draws a chart with matplotlib, as SVG whose colors follow the page's theme."""

import io
import itertools
import pickle
import re
import warnings
from functools import lru_cache
from html import escape
from typing import Any, get_args

import matplotlib
from matplotlib.axes import Axes
from matplotlib.backends.backend_svg import FigureCanvasSVG
from matplotlib.figure import Figure
from matplotlib.layout_engine import ConstrainedLayoutEngine

from realfluids.forms.answer import Answer
from realfluids.forms.chart import Chart, Color, Curve, Layer, Marker, Points, Region, Text
from realfluids.forms.display_units import DisplayUnits
from realfluids.views.chart_layout import Scale, figure_html, scales, text_alternative, wording
from realfluids.views.drawing_svg import drawing_html
from realfluids.views.output import building_site
from realfluids.views.plotly_spec import figure_text

# matplotlib needs real colors. Each of these stands for a CSS variable, and is swapped for it afterwards.
_STAND_INS = {name: f"#0101{i:02x}" for i, name in enumerate((*get_args(Color), "grid", "paper"))}
_SYMBOLS = {"circle": "o", "square": "s", "triangle": "^", "diamond": "D", "cross": "x"}
# horizontal alignment, vertical alignment, offset in points
_PLACEMENTS = {
    "center": ("center", "center", (0, 0)),
    "left": ("right", "center", (-4, 0)),
    "right": ("left", "center", (4, 0)),
    "above": ("center", "bottom", (0, 2)),
    "below": ("center", "top", (0, -3)),
}
_DRAWN = itertools.count()
_STYLE: Any = {
    "font.size": 9.5,
    "svg.fonttype": "none",
    "svg.hashsalt": "realfluids",
    "text.parse_math": False,
    "axes.formatter.useoffset": False,
    "axes.formatter.limits": (-6, 6),
    "axes.grid": True,
    "axes.axisbelow": True,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "grid.color": _STAND_INS["grid"],
    "grid.linewidth": 0.6,
    "axes.edgecolor": _STAND_INS["gray"],
    "xtick.color": _STAND_INS["gray"],
    "ytick.color": _STAND_INS["gray"],
    **dict.fromkeys(("text.color", "axes.labelcolor", "xtick.labelcolor", "ytick.labelcolor"), _STAND_INS["ink"]),
}


def still_html(chart: Chart, units: DisplayUnits) -> str:
    return figure_html(chart, units, _picture(chart, units))


def figure_chart_html(chart: Chart, units: DisplayUnits) -> str:
    """A fixed figure's still. On the site it carries its numbers too, so that it can be hovered without Python."""
    picture = _picture(chart, units)
    if building_site():
        numbers = figure_text(chart, units).replace("<", "\\u003c")
        picture += f'<script type="application/json" class="rf-figure-numbers">{numbers}</script>'
    return figure_html(chart, units, picture)


def pictures_html(answer: Answer, units: DisplayUnits, part: slice = slice(None)) -> str:
    return "".join(
        still_html(picture, units) if isinstance(picture, Chart) else drawing_html(picture, units)
        for picture in answer.pictures()[part]
    )


def _picture(chart: Chart, units: DisplayUnits) -> str:
    # Were two stills' ids the same, hiding one would take the other's clipping with it.
    svg = _drawn_once(pickle.dumps((chart._replace(drag=None), units)))
    return re.sub(r'( id="|href="#|url\(#)', rf"\1still{next(_DRAWN)}-", svg)


@lru_cache(maxsize=64)
def _drawn_once(pickled: bytes) -> str:
    """A chart's SVG, kept because a notebook asks for many again. It comes pickled, since arrays have no hash."""
    chart, units = pickle.loads(pickled)
    return _themed(_draw(chart, units), text_alternative(chart, units))


def _draw(chart: Chart, units: DisplayUnits) -> str:
    x, y = scales(chart, units)
    with matplotlib.rc_context(_STYLE), warnings.catch_warnings():
        # The browser sets the text in its own fonts, so a glyph that matplotlib lacks does no harm.
        warnings.filterwarnings("ignore", "Glyph .* missing")
        figure = Figure(figsize=(4.6, 3.4), dpi=72)
        FigureCanvasSVG(figure)
        axes = figure.add_subplot()
        axes.set(xscale="log" if x.log else "linear", yscale="log" if y.log else "linear")
        for axis, scale in ((axes.xaxis, x), (axes.yaxis, y)):
            axis.set_label_text(scale.title)
            if scale.log:
                axis.set_ticks(*scale.log_ticks())
                axis.set_ticks([], minor=True)
            else:
                axis.get_major_locator().set_params(nbins=6, steps=[1, 2, 5, 10])  # type: ignore[call-arg]
        axes.set(xlim=(x.low, x.high), ylim=(y.low, y.high))
        for order, layer in enumerate(chart.layers):
            _draw_layer(axes, layer, x, y, units, 3 + order)
        # Left to savefig, the layout would cost a second drawing of the whole figure.
        ConstrainedLayoutEngine().execute(figure)
        svg = io.StringIO()
        figure.savefig(svg, format="svg", transparent=True, metadata={"Date": None})
    return svg.getvalue()


def _draw_layer(axes: Axes, layer: Layer, x: Scale, y: Scale, units: DisplayUnits, order: int) -> None:
    xs, ys = x.convert(layer.x), y.convert(layer.y)
    common: dict[str, Any] = {"color": _STAND_INS[layer.color], "zorder": order}
    if isinstance(layer, Curve):
        axes.plot(xs, ys, linestyle=layer.style, linewidth=0.7 if layer.thin else 1.6, **common)
    elif isinstance(layer, Points):
        axes.plot(xs, ys, _SYMBOLS[layer.symbol], markersize=4, markerfacecolor="none", **common)
    elif isinstance(layer, Marker):
        axes.plot(xs, ys, "o", markersize=14 if layer.names else 8, markeredgecolor=_STAND_INS["paper"], **common)
        on_disk: dict[str, Any] = common | {"color": _STAND_INS["paper"], "fontsize": 8, "fontweight": "bold"}
        for name, place in zip(layer.names, zip(xs, ys, strict=True), strict=False):
            axes.annotate(name, place, ha="center", va="center_baseline", **on_disk)
    elif isinstance(layer, Region):
        axes.fill(xs, ys, alpha=0.18, linewidth=0, **common)
    elif isinstance(layer, Text) and x.holds(xs[0]) and y.holds(ys[0]):
        across, upward, offset = _PLACEMENTS[layer.placement]
        text, place = wording(layer, units), (xs[0], ys[0])
        axes.annotate(text, place, offset, textcoords="offset points", ha=across, va=upward, fontsize=8, **common)


def _themed(svg: str, label: str) -> str:
    box = re.search(r'viewBox="[^"]*"', svg)
    assert box is not None
    body = svg[svg.index("</metadata>") + len("</metadata>") :]
    # Several stills share a page: their style rule would leak into it, and their group ids would clash.
    body = re.sub(r'<style.*?</style>|(?<=<g) id="[^"]*"', "", body, flags=re.DOTALL)
    body = re.sub(r"font-family: [^;\"]*;? ?", "", body)
    body = re.sub(r' d="[^"]*"', lambda path: re.sub(r"(\.\d\d)\d+", r"\1", path[0]), body)
    for name, stand_in in _STAND_INS.items():
        body = body.replace(f": {stand_in}", f": var(--rf-{name})")
    return f'<svg class="rf-still" role="img" aria-label="{escape(label)}" {box[0]}>{" ".join(body.split())}'
