"""Starting values for a density solver, from a coarse table of its own answers."""

from collections.abc import Callable
from functools import cached_property

import numpy as np

from realfluids.core.blocks import evaluate
from realfluids.core.elementary import Real, clip, exp, log, where

_NODES = 28


class StartTable:
    """Bilinear in logarithms, and built on first use. Beyond its spans, Z is held at the edge's value."""

    def __init__(
        self, solve: Callable[[Real, Real], Real], T_span: tuple[float, float], p_span: tuple[float, float]
    ) -> None:
        self._solve, self._T_span, self._p_span = solve, T_span, p_span

    @cached_property
    def _values(self) -> Real:
        T, p = np.geomspace(*self._T_span, _NODES)[:, None], np.geomspace(*self._p_span, _NODES)
        return np.log(evaluate(self._solve, T, p) * T / p).ravel()

    def __call__(self, T: Real, p: Real) -> Real:
        (row, x), (column, y) = _place(T, *self._T_span), _place(p, *self._p_span)
        corner, values = row * _NODES + column, self._values
        cold = values[corner] * (1 - y) + values[corner + 1] * y
        warm = values[corner + _NODES] * (1 - y) + values[corner + (_NODES + 1)] * y
        value = cold + (warm - cold) * x
        return exp(float(value) if type(T) is float else value) * p / T


def _place(value: Real, low: float, high: float) -> tuple[Real, Real]:
    position = clip(log(value / low) * ((_NODES - 1) / log(high / low)), 0.0, _NODES - 1.000001)
    position = where(position == position, position, 0.0)
    index = int(position) if type(position) is float else position.astype(np.intp)
    return index, position - index
