"""A number's slider, in the units shown."""

import math
from typing import NamedTuple

from realfluids.core.units import Unit


class Slider(NamedTuple):
    """A slider from `low` to `high` in SI units. Its position is the number shown, or with `log`, log10 of the SI."""

    low: float
    high: float
    log: bool
    whole: bool
    unit: Unit

    def position(self, value: float) -> float:
        value = min(max(value, self.low), self.high)
        return math.log10(value) if self.log else self.unit.from_si(value)

    @property
    def ends(self) -> tuple[float, float]:
        return self.position(self.low), self.position(self.high)

    @property
    def step(self) -> float:
        """What one key press moves: a round number near a hundredth of the span."""
        low, high = self.ends
        rough = (high - low) / 100
        decade = 10.0 ** math.floor(math.log10(rough))
        step = decade * max(factor for factor in (1, 2, 5) if factor * decade <= rough * 1.0001)
        return max(step, 1.0) if self.whole and not self.log else step

    def nearest(self, value: float) -> float:
        """The SI value at which the slider would stand."""
        return self.value(self.position(value))

    def value(self, position: float) -> float:
        """The SI value at a position, rounded so that the box shows a short number. The ends are exact."""
        low, high = self.ends
        margin = 1e-9 * (high - low)
        if not low + margin < position < high - margin:
            return self.high if position > low + margin else self.low
        if self.log:
            absolute = 10.0**position / self.unit.size
            shown = round(absolute - self.unit.offset, 2 - math.floor(math.log10(absolute)))
        else:
            shown = round(position, 3 - math.floor(math.log10(high - low)))
        value = min(max(self.unit.to_si(shown), self.low), self.high)
        return float(round(value)) if self.whole else value
