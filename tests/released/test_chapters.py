"""A chapter that a reader has downloaded still runs, and its answer boxes still mark."""

import base64
import json
import re

import pytest

from realfluids.views import answer_box, still
from realfluids.views.plotly_spec import figure_text
from tests.effort import is_long_search
from tests.released.folders import chapters

CHAPTERS = chapters()
KEYS = {
    f"{name} {number}": key
    for name, cells in CHAPTERS.items()
    for number, key in enumerate(re.findall(r'answer_box\("([^"]+)"\)', str(cells)), 1)
}


@pytest.mark.slow
@pytest.mark.parametrize("name", CHAPTERS)
def test_a_downloaded_chapter_still_runs(name, monkeypatch):
    if not is_long_search():  # matplotlib takes most of the time, and draws the same figures in the build
        monkeypatch.setattr(still, "_picture", lambda chart, units: figure_text(chart, units))
    namespace = {}
    for kind, source in CHAPTERS[name]:
        if kind == "code":
            exec(source, namespace)
        else:
            for piece in source.split("{eval}`")[1:]:
                assert str(eval(piece.partition("`")[0], namespace))


def test_all_the_answer_boxes_of_the_first_readers_edition_are_found():
    assert sum(name.startswith("69b2042/") for name in KEYS) == 60


@pytest.mark.parametrize("name", KEYS)
def test_a_downloaded_answer_box_marks_right_and_wrong_answers(name):
    """The key is read here as docs/formats.md describes it, and the answers are typed into the notebook's widget."""
    _, answer, allowed, unit, _, mistakes, _ = json.loads(base64.urlsafe_b64decode(KEYS[name]))
    box, _, verdict = answer_box(KEYS[name])._widget().children[0].children

    def said_to(number, unit=""):
        box.value = f"{number:.12e} {unit}"
        return verdict.value

    for side in (-1, 1):
        assert said_to(answer + side * 0.99 * allowed) == "Correct."
        assert said_to(answer + side * 1.01 * allowed).startswith("Not yet")
    assert said_to(answer, unit) == "Correct."
    for sentence, wrong in mistakes:
        assert said_to(wrong) == f"Not yet. {sentence}"
