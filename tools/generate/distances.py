"""Measures how far each report lies from its references, and writes its data/distances.csv.

python -m tools.generate.distances [REPORT ...]

The trials come from realfluids.validation.REPORT.trials, and realfluids.core.distances describes the table.
"""

import math
import sys
from bisect import bisect_left
from collections.abc import Iterable, Sequence
from pathlib import Path

import numpy as np

import realfluids
from realfluids.catalogue import descriptions
from realfluids.core.distances import Gauge, Grid
from realfluids.core.elementary import Real
from realfluids.validation.coverage import trials_of
from realfluids.validation.trials import Trial

# The largest of fewer points than this says little, so such a cell takes its neighbors' distances into account.
FEWEST_POINTS = 12
# The tables travel to the browser, so rows with several axes keep only steps of about a tenth.
FINE_STEPS = range(10, 101)
COARSE_STEPS = (10, 11, 12, 13, 15, 16, 18, 20, 22, 24, 27, 30, 33, 36, 39, 43, 47, 51, 56, 62, 68, 75, 82, 91, 100)
HEADING = """\
# Written by tools/generate/distances.py. In each cell of a row's grid, the largest distance from the reference over
# the row's scale, with a margin and rounded up. The package's gauges define the grids and the scales.
row,cells
"""


class Row:
    """The largest scaled distance in each cell, and how many points it rests on."""

    def __init__(self, grid: Grid) -> None:
        self.grid = grid
        self.largest, self.points = np.full(grid.outside + 1, np.nan), np.zeros(grid.outside + 1, dtype=int)

    def add(self, gauge: Gauge, error: Real, margin: float) -> None:
        with np.errstate(all="ignore"):
            scaled = margin * np.maximum(error - gauge.allowance, 0.0) / np.abs(gauge.scale)
        known = np.isfinite(scaled)
        cells = np.broadcast_to(gauge.cell, known.shape)[known]
        np.fmax.at(self.largest, cells, scaled[known])
        np.add.at(self.points, cells, 1)

    def cells(self) -> Real:
        largest = self.largest[:-1].reshape(self.grid.shape)
        around = largest
        for axis in range(1, largest.ndim):  # the first counts the kinds, which are no neighbors
            index = np.arange(largest.shape[axis])
            around = np.fmax.reduce([around.take(index + step, axis, mode="clip") for step in (-1, 0, 1)])
        return np.where(self.points[:-1] < FEWEST_POINTS, around.ravel(), largest.ravel())

    def text(self) -> str:
        steps = COARSE_STEPS if len(self.grid.shape) > 2 else FINE_STEPS
        return " ".join(rounded_up(value, steps) for value in self.cells().tolist())


def rounded_up(value: float, steps: Sequence[int]) -> str:
    """To the next of the two-digit `steps`, in its shortest spelling, as in 47e-5."""
    if not value > 0:
        return f"{value:g}"
    exponent = math.floor(math.log10(value)) - 1
    digits = steps[bisect_left(steps[:-1], value / 10.0**exponent)]
    return min(f"{digits}e{exponent}", f"{digits * 10.0**exponent:.3g}".removeprefix("0"), key=len)


def table(trials: Iterable[Trial]) -> str:
    rows: dict[str, Row] = {}
    for trial in trials:
        for entry, error in trial.errors():
            gauge = entry.owner._gauge(entry.own_name)  # type: ignore[attr-defined]
            rows.setdefault(gauge.row, Row(gauge.grid)).add(gauge, error, trial.margin)
    return HEADING + "".join(f"{name},{row.text()}\n" for name, row in sorted(rows.items()))


def main(reports: Iterable[str]) -> None:
    for report in reports:
        target = Path(realfluids.__file__).parent / report / "data" / "distances.csv"
        target.write_text(table(trials_of(report, calibrating=True)), encoding="utf-8", newline="\n")


if __name__ == "__main__":
    main(sys.argv[1:] or descriptions())
