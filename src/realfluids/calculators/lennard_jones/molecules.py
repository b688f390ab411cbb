"""Two molecules, drawn to scale above their place on the potential."""

import numpy as np

from realfluids.calculators.lennard_jones.shared import DIAMETER
from realfluids.core.elementary import Real
from realfluids.forms.drawing import Circle, Drawing, Label, Line, Shape, arrow
from realfluids.forms.wording import phrase
from realfluids.lennard_jones.internal import potential

NEAREST, FARTHEST = 0.9, 3.5  # r/r₀

# The drawing's units for one r₀ and one ε, the place of r = 0 and U = 0, and the height of the molecules.
_ACROSS, _UP, _LEFT, _ZERO, _ROW = 84.0, 38.0, 84.0, 58.0, 196.0
_HIGHEST = 2.3  # U/ε at the top of the plot
_RIGHT = 440.0
_BALANCED = 0.02  # a force, in units of ε/r₀, that is too weak to draw


def _x(r: Real) -> Real:
    return _LEFT + _ACROSS * r


def _y(energy: Real) -> Real:
    return _ZERO + _UP * np.minimum(energy, _HIGHEST)


_R = np.concatenate([np.linspace(0.943, 1.4, 32), np.linspace(1.45, 4.2, 20)])
_BOTTOM = 2 ** (1 / 6)
_PLOT: tuple[Shape, ...] = (
    arrow(_LEFT, _ZERO, _RIGHT + 10, _ZERO, "gray", 1),
    arrow(_LEFT, 10, _LEFT, _y(_HIGHEST), "gray", 1),
    Label("Separation r", _RIGHT + 10, _ZERO - 16, "gray", "left", small=True),
    Label("Energy U", _LEFT - 4, _y(_HIGHEST) - 8, "gray", "left", small=True),
    Label("0", _LEFT - 4, _ZERO, "gray", "left", small=True),
    Label("−ε", _LEFT - 4, _y(-1), "gray", "left", small=True),
    Line((_LEFT, _x(_BOTTOM)), (_y(-1), _y(-1)), "gray", 1, "dotted"),
    Label("r₀", _x(1) - 3, _ZERO - 11, "gray", "left", small=True),
    Line(_x(_R), _y(potential(_R)), "ink", 2),
)


def _force(r: float) -> tuple[str, list[Shape]]:
    """A word for it, and an arrow on each molecule, whose length grows with the logarithm of the force."""
    push = 24 * (2 * r**-13 - r**-7)
    if abs(push) < _BALANCED:
        return "hardly attract" if r > 2 else "are in balance", []
    length, color = np.copysign(min(10 + 16 * np.log10(1 + 6 * abs(push)), 40), push), "orange" if push > 0 else "blue"
    arrows: list[Shape] = [
        arrow(center, _ROW, center + side * length, _ROW, color, 2.5)  # type: ignore[arg-type]
        for center, side in ((_LEFT, -1), (_x(r), 1))
    ]
    return "repel" if push > 0 else "attract", arrows


def two_molecules(r: float, tau: float, r0: float) -> Drawing:
    """At a separation `r` in units of the gas's diameter `r0` (m), in a gas at the reduced temperature `tau`."""
    energy, (verb, arrows) = potential(r), _force(r)
    apart, odds = (r * r0, DIAMETER, 3), f"{np.exp(-energy / tau):.2f} times as often as by chance"
    thermal = "kT" if tau <= _HIGHEST else f"kT = {tau:.3g} ε, off the top"
    shapes = [
        *_PLOT,
        Line((_LEFT, _RIGHT), (_y(tau), _y(tau)), "purple", 1, "dashed"),
        Label(thermal, _RIGHT + 10, _y(tau) - 9, "purple", "left", small=True),
        Line((_x(r), _x(r)), (_y(energy), _ROW), "red", 1, "dotted"),
        Circle(np.array([_LEFT, _x(r)]), np.array([_ROW, _ROW]), _ACROSS / 2, "teal", "teal", 0.2),
        Circle(np.array([_LEFT, _x(r)]), np.array([_ROW, _ROW]), 2, None, "ink", 1),
        *arrows,
        Circle(_x(r), _y(energy), 5, None, "red", 1),
        Label(phrase("{r} apart, they " + verb, r=apart), _x(r / 2), _ROW + 46, placement="above"),
        Label(f"Seen here {odds}", _RIGHT + 10, 10, "red", "left", small=True),
    ]
    description = phrase(f"Two molecules, {{r}} apart, {verb}. They are seen at that distance {odds}.", r=apart)
    return Drawing("Two molecules on their potential", description, shapes, height=262)
