"""A trial holds a result against a reference. One draw of trials sets the uncertainties, and another tests them."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

import numpy as np

from realfluids.core.elementary import NAN, Real
from realfluids.core.inspection import entries_of
from realfluids.core.result import Entry, Result


class Draw:
    """Seeded random states. The calibration's are many, and crowd the edges of the cells, where errors peak."""

    def __init__(self, *, calibrating: bool) -> None:
        self.calibrating = calibrating
        self.random = np.random.default_rng(1 if calibrating else 2)

    def count(self, calibrating: int, testing: int) -> int:
        """How many states to draw: the first number when the bounds are being set, and the second when tested."""
        return calibrating if self.calibrating else testing

    def across(self, edges: Sequence[float], count: int, *, log: bool = False) -> Real:
        """Random values that fall equally often between each two edges, spread evenly there or in their logarithm."""
        ends = np.log(edges) if log else np.asarray(edges, dtype=float)
        band, beyond = self.random.integers(len(edges) - 1, size=count), 0.2 * self.calibrating
        place = np.clip(self.random.uniform(-beyond, 1 + beyond, count), 1e-6, 1 - 1e-6)
        values = ends[band] + place * np.diff(ends)[band]
        return np.exp(values) if log else values

    def half(self, count: int) -> Real:
        """A mask that picks about every second point."""
        return self.random.random(count) < 0.5


class Trial(NamedTuple):
    """`expected` has the reference's values by dotted molar name, and NaN where it has none.

    The validation page has a table for each `subject`, with a column for each `model`. Each `case` is tested alone.
    """

    subject: str
    model: str
    case: str
    result: Result
    expected: Mapping[str, Real]
    molar_mass: Real = NAN  # the reference's; with it, the values per mass are compared too
    margin: float = 1.1  # the factor on the distances of a calibration, for what lies between its points

    def errors(self) -> Iterator[tuple[Entry, Real]]:
        """Each property with its distance from the reference, per mole or per mass, whichever is the larger."""
        entries = {entry.name: entry for entry in entries_of(self.result)}
        for name, theirs in self.expected.items():
            entry, twin = entries[name], entries.get(name.replace("_molar", "_mass"))
            error = np.abs(np.atleast_1d(entry.value) - theirs)
            if twin is not None and twin is not entry:
                theirs_by_mass = entry.dimension.to_mass(theirs, self.molar_mass)
                with np.errstate(all="ignore"):
                    error = np.fmax(error, np.abs((twin.value - theirs_by_mass) * np.divide(entry.value, twin.value)))
            yield entry, error


def apart_from(expected: Mapping[str, Real], *inputs: str) -> dict[str, Real]:
    """The expected values without the inputs, which are exact. A given density makes the volume exact too."""
    given = {*inputs, *(["v_molar"] if "rho_molar" in inputs else [])}
    return {name: values for name, values in expected.items() if name not in given}
