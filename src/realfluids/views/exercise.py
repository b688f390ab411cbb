"""The answer box of an exercise."""

import math
from html import escape

from realfluids.views.marking import verdict
from realfluids.views.output import Output, stylesheet


def check(answer: float, unit: str = "", *, tolerance: float = 0.01, remark: str = "") -> Output:
    """A box that marks the reader's number against `answer` within a relative `tolerance`.

    The answer and the `remark` stay folded until the reader asks for them.

    >>> check(1.5, "kg/m³")
    The answer is 1.5 kg/m³
    """
    answer = float(answer)
    if not math.isfinite(answer) or answer == 0:
        raise ValueError(f"An exercise needs a finite answer other than zero, not {answer}.")
    allowed = tolerance * abs(answer)
    digits = max(3, 1 + math.ceil(-math.log10(tolerance)))
    shown = f"{float(f'{answer:.{digits}g}'):.12g}".replace("-", "−")
    within = f"{unit} (within {100 * tolerance:g} %)".strip()
    folded = (
        f'<details class="rf-solution"><summary>Show the answer</summary>'
        f"<p><strong>{shown} {escape(unit)}</strong> {escape(remark)}</p></details>"
    )
    html = (
        f'<form class="rf rf-check" data-expected="{answer!r}" data-tolerance="{allowed!r}" autocomplete="off">'
        f'<label>Your answer <input type="text" spellcheck="false"> {escape(within)}</label>'
        f'<button disabled>Check</button><span class="rf-verdict" role="status"></span>{folded}</form>'
    )
    return Output(
        f"The answer is {shown} {unit}".rstrip(), lambda: html, lambda: _widget(answer, allowed, within, folded)
    )


def _widget(answer: float, allowed: float, within: str, folded: str) -> object:
    import ipywidgets

    box = ipywidgets.Text(description="Your answer", continuous_update=False)
    said = ipywidgets.Label()
    box.observe(lambda change: setattr(said, "value", verdict(change.new, answer, allowed)[1]), "value")
    below = ipywidgets.HTML(f'<style>{stylesheet()}</style><div class="rf">{folded}</div>')
    return ipywidgets.VBox([ipywidgets.HBox([box, ipywidgets.Label(within), said]), below])
