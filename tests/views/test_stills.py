"""A chart's still is drawn once and kept, and that never shows the wrong picture."""

import re

import numpy as np

from realfluids.core import units
from realfluids.core.messages import with_units
from realfluids.forms.chart import Axis, Chart, Curve, Marker
from realfluids.forms.display_units import DisplayUnits
from realfluids.views.still import still_html


def still(y=2.0, system="si"):
    layers = [Curve("", np.array([100.0, 200.0]), np.array([1.0, y])), Marker("", 150.0, 1.5)]
    chart = Chart("T", Axis("T", units.TEMPERATURE), Axis(with_units("Ratio at [1 atm]"), limits=(0, 5)), layers)
    return still_html(chart.dragging(x="T"), DisplayUnits(system))


def without_ids(html):
    return re.sub(r"still\d+-", "", html)


def test_the_same_chart_twice_shares_no_ids_and_refers_only_to_its_own():
    first, second = still(), still()
    ids = [set(re.findall(r' id="([^"]+)"', html)) for html in (first, second)]
    assert ids[0]
    assert not ids[0] & ids[1]
    assert set(re.findall(r'(?:href="|url\()#([\w-]+)', second)) == ids[1]
    assert without_ids(first) == without_ids(second)


def test_other_numbers_or_units_give_another_picture():
    assert len({without_ids(html) for html in (still(), still(y=3.0), still(system="us"))}) == 3
    assert "Ratio at 14.7 psia" in still(system="us")
