"""What the tunnel and the shock share: the state that a flow reaches, and how far to trust it."""

from typing import NamedTuple

from realfluids.core.distances import Gauge, Grid
from realfluids.core.elementary import Real, maximum, negate
from realfluids.core.guard import Guard
from realfluids.core.types import Number_co
from realfluids.nitrogen import _uncertainty
from realfluids.nitrogen._constants import T_MAX
from realfluids.nitrogen._locate import Location
from realfluids.nitrogen._state import NitrogenState


class Path(NamedTuple):
    """A flow between a cold, thin end and a warm, dense one.

    The errors at the two ends largely cancel, so a flow has its own distances: from the same flow computed with the
    reference equation.
    """

    kind: str
    grid: Grid
    cold: Location
    warm: Location
    mach: Real
    strength: Real  # vanishes with the difference between the ends

    def gauge(self, name: str, value: Real, strength: Real = 1.0) -> Gauge:
        cold, warm = self.cold, self.warm
        claimed = negate(cold.supersaturated | warm.supersaturated) & (T_MAX * (1 + 1e-9) >= warm.T)
        cell = self.grid.cell(cold.T, self.mach, warm.p, claimed=claimed)
        rho = maximum(cold.rho_molar, warm.rho_molar)
        return _uncertainty.gauge(f"{cold.equation.name} {self.kind}", name, self.grid, cell, value, rho, strength)


class FlowState(NitrogenState[Number_co]):
    """The state that a flow reaches from the given one."""

    _path: Path

    def __init__(self, guard: Guard, path: Path, reached: Location) -> None:
        super().__init__(guard, reached, reached.equation.molar_mass, given={})
        self.__dict__["_path"] = path

    def _gauge(self, name: str) -> Gauge:
        return self._path.gauge(name, self._raw(name), self._path.strength if name in ("T", "p") else 1.0)

    def _uncertainty(self, name: str) -> Real:
        return self._model_uncertainty(name)


def heating(mach: Real) -> Real:
    """T0/T in a perfect diatomic gas, as a starting value."""
    return 1 + 0.2 * mach * mach
