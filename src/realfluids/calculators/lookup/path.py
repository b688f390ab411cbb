"""The pinned states: how a link carries them, the processes between them, their table and their buttons."""

import math
from collections.abc import Mapping, Sequence
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from realfluids.calculators.lookup.charts import AXES, States, states_at
from realfluids.calculators.lookup.fluids import fluid_named, state_at
from realfluids.calculators.lookup.inputs import PAIR, PINNED, numbers_of
from realfluids.core import units
from realfluids.core.errors import RefusalError
from realfluids.forms.answer import Action, Column, Table
from realfluids.forms.chart import Curve, Layer, Marker

MOST = 12
HELD = ("p", "T", "h", "s", "v")
_UNREADABLE = "The pinned states in this link cannot be read."


class Stop(NamedTuple):
    """A state on the path, with the pair from which it was given. The quality of a single phase is NaN."""

    pair: str
    T: float
    p: float
    rho: float
    v: float
    h: float
    s: float
    u: float
    quality: float

    def written(self) -> str:
        return " ".join([self.pair, *(repr(getattr(self, name)) for name in self.pair.split("-"))])

    def shares(self, other: "Stop", name: str) -> bool:
        # h and s may be near their zero, so they are measured against pv.
        scale = {"h": self.p * self.v + 8 * self.T, "s": 8.0}.get(name, 0.0)
        return math.isclose(getattr(self, name), getattr(other, name), rel_tol=1e-6, abs_tol=1e-6 * scale)

    def is_at(self, other: "Stop") -> bool:
        return all(self.shares(other, name) for name in ("T", "p", "v"))


@lru_cache(maxsize=4)
def pinned_stops(fluid: str, text: str) -> tuple[Stop, ...]:
    """The states of a text such as "T-p 300.0 100000.0;p-h 200000.0 8700.0", in molar SI units."""
    stops: list[Stop] = []
    for entry in text.split(";") if text else ():
        pair, *values = entry.split(" ")
        if pair not in PAIR.options or len(stops) == MOST:
            raise RefusalError(_UNREADABLE)
        try:
            given = dict(zip(pair.split("-"), map(float, values), strict=True))
        except ValueError:
            raise RefusalError(_UNREADABLE) from None
        try:
            stops.append(Stop(pair, **numbers_of(state_at(fluid_named(fluid), pair, given)) | given))
        except RefusalError:
            raise RefusalError(_UNREADABLE) from None
    return tuple(stops)


def _written(stops: Sequence[Stop]) -> str:
    return ";".join(stop.written() for stop in stops)


def _held_between(start: Stop, end: Stop) -> str:
    return next((name for name in HELD if start.shares(end, name)), "")


def with_current(pinned: Sequence[Stop], current: Stop) -> list[Stop]:
    return [*pinned] if pinned[-1].is_at(current) else [*pinned, current]


def _numbering(stops: Sequence[Stop]) -> list[str]:
    """The number of each state on the path. One that is visited again, as at a cycle's end, keeps its number."""
    return [str(1 + next(i for i, earlier in enumerate(stops) if earlier.is_at(stop))) for stop in stops]


@lru_cache(maxsize=2 * MOST)
def _process(name: str, start: Stop, end: Stop) -> States | None:
    """The states between two that share a property. Each is found from a pair that is quick and never ambiguous."""
    fluid, held = fluid_named(name), _held_between(start, end)
    if not held:
        return None
    varied = {"p": "h", "T": "v", "h": "p", "s": "p", "v": "T"}[held]
    spacing = np.linspace if varied == "h" else np.geomspace
    steps = spacing(getattr(start, varied), getattr(end, varied), 20)
    if held in ("p", "T"):  # the line has a corner where it meets the dome
        corners = states_at(fluid, f"{held}-quality", getattr(start, held), np.array([0.0, 1.0]), varied)[varied]
        steps = np.sort(np.r_[steps, corners[(corners > steps.min()) & (corners < steps.max())]])
    pair = "-".join(sorted([held, varied], key="Tpvhs".index))
    constant = getattr(start, held)
    return states_at(fluid, pair, *((constant, steps) if pair[0] == held else (steps, constant)), "T", "p", "h", "s")


def path_layers(fluid: str, kind: str, stops: Sequence[Stop], pinned: int) -> list[Layer]:
    """Solid where a property is constant. Elsewhere the way is not known, and a dotted line only joins the ends."""
    known: list[list[float]] = [[np.nan], [np.nan]]
    unknown: list[list[float]] = [[np.nan], [np.nan]]
    for start, end in pairwise(stops):
        states = _process(fluid, start, end)
        for axis, name in enumerate(AXES[kind]):
            points = [getattr(start, name), getattr(end, name)] if states is None else states[name].tolist()
            (unknown if states is None else known)[axis] += [*points, np.nan]
    x, y = ([getattr(stop, name) for stop in stops[:pinned]] for name in AXES[kind])
    return [
        Curve("Path", known[0], known[1], "red"),
        Curve("", unknown[0], unknown[1], "red", "dotted"),
        Marker("", x, y, "ink", names=_numbering(stops[:pinned])),
    ]


def path_table(stops: Sequence[Stop], pinned: int) -> Table:
    def column(name: str, label: str, dimension: units.Dimension, change: bool = False) -> Column:
        values = np.array([getattr(stop, name) for stop in stops])
        full_name = f"{name}_molar" if dimension.by_mass else name
        if not change:
            return Column(full_name, label, dimension, values, format=".5g", short="x" if name == "quality" else name)
        steps = [0.0 if a.shares(b, name) else getattr(b, name) - getattr(a, name) for a, b in pairwise(stops)]
        return Column(f"delta_{full_name}", label, dimension, [np.nan, *steps], format=".5g", short=f"Δ{name}")

    held = [_held_between(start, end) for start, end in pairwise(stops)]
    names = [f"{number} (not pinned)" if i >= pinned else number for i, number in enumerate(_numbering(stops))]
    return Table(
        "The states, and the change from each to the next",
        [
            Column("state", "State", None, names),
            Column("constant", "At constant", None, ["", *held]),
            column("T", "Temperature", units.TEMPERATURE),
            column("p", "Pressure", units.PRESSURE),
            column("v", "Volume", units.MOLAR_VOLUME),
            column("h", "Enthalpy", units.MOLAR_ENERGY),
            column("s", "Entropy", units.MOLAR_ENTROPY),
            column("quality", "Quality", units.NUMBER),
            column("T", "Change of temperature", units.TEMPERATURE_DIFFERENCE, change=True),
            column("u", "Change of internal energy", units.MOLAR_ENERGY, change=True),
            column("h", "Change of enthalpy", units.MOLAR_ENERGY, change=True),
            column("s", "Change of entropy", units.MOLAR_ENTROPY, change=True),
        ],
    )


def _inputs_at(stop: Stop, pair: str) -> Mapping[str, float | str]:
    return {PAIR.name: pair, **{name: getattr(stop, name) for name in pair.split("-")}}


def path_actions(pinned: Sequence[Stop], current: Stop) -> list[Action]:
    actions = []
    if pinned and pinned[-1].is_at(current):
        # Each pair has the property to keep, and one that moves the state along its line.
        wet = current.quality >= 0
        pairs = {"p": "p-h" if wet else "T-p", "T": "T-v" if wet else "T-p", "h": "p-h", "s": "p-s", "v": "T-v"}
        for name in HELD:
            actions.append(
                Action(f"Next at constant {name}" if name == "p" else name, _inputs_at(current, pairs[name]))
            )
        if 2 < len(pinned) < MOST and not pinned[0].is_at(current):
            closed = {PINNED.name: _written([*pinned, pinned[0]]), **_inputs_at(pinned[0], pinned[0].pair)}
            actions.append(Action("Close the cycle", closed))
    elif len(pinned) < MOST:
        label = f"Pin as state {len(pinned) + 1}" if pinned else "Pin this state"
        actions.append(Action(label, {PINNED.name: _written([*pinned, current])}))
        # A slider would never hit the first pressure exactly, and the cycle's last process needs it.
        if len(pinned) > 1 and "p" in current.pair.split("-") and not current.shares(pinned[0], "p"):
            actions.append(Action("Go to the pressure of state 1", {"p": pinned[0].p}))
    if pinned:
        actions.append(Action("Unpin the last", {PINNED.name: _written(pinned[:-1])}))
    if len(pinned) > 1:
        actions.append(Action("Unpin all", {PINNED.name: ""}))
    return actions
