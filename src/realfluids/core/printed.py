"""The reports' printed tables and errata, in the one form that both the tests and the book read."""

from collections.abc import Iterable, Sequence
from decimal import Decimal
from typing import Literal, NamedTuple

import numpy as np

from realfluids.core.elementary import Real


class Erratum(NamedTuple):
    """One place where a report must not be read as it stands."""

    where: str
    printed: str
    used: str
    evidence: str
    fault: Literal["print", "scan", "unknown"]


class Comparison(NamedTuple):
    """One column of a printed table against the library. The arrays hold the unflagged cells, in `unit`."""

    table: str
    column: str
    unit: str
    where: Sequence[str]  # each cell's row, so that a failure says where to look
    printed: Real
    computed: Real
    tolerance: Real
    flagged: int  # cells left out as damaged

    @property
    def deviation(self) -> Real:
        return np.abs(self.computed - self.printed)

    def failures(self) -> list[str]:
        """A line for each cell beyond its tolerance or not computed."""
        return [
            f"{self.where[i]}: printed {self.printed[i]:.9g}, computed {self.computed[i]:.9g}"
            for i in np.flatnonzero(~(self.deviation <= self.tolerance)).tolist()
        ]


def numbers(cells: Iterable[str]) -> Real:
    """Printed cells as an array, with NaN for the empty ones."""
    return np.array([float(cell or "nan") for cell in cells])


def last_digits(cells: Iterable[str]) -> Real:
    """One unit in the last printed digit of each cell."""
    return np.array([10.0 ** int(Decimal(cell).as_tuple().exponent) for cell in cells])
