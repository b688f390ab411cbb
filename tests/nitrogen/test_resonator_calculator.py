"""What the resonator's calculator shows, against a tube of CoolProp's nitrogen solved with Bessel functions."""

import numpy as np
import pytest
from CoolProp.CoolProp import PropsSI
from scipy.special import jve

from tests.calculators.answering import answer_with

TUBES = [
    {"T": 300.0, "p": 1e5, "length": 0.067, "diameter": 0.010, "N": 6},
    {"T": 150.0, "p": 5e5, "length": 0.03, "diameter": 0.02, "N": 1},
    {"T": 220.0, "p": 3e5, "length": 0.2, "diameter": 0.006, "N": 16},
]


def closed_tube(T, p, length, diameter, N):
    """Zwikker and Kosten's tube, between ends that conduct heat. The keys are the calculator's names."""
    keys = ("A", "D", "V", "L", "C", "O")
    w, rho, viscosity, conductivity, cp, cv = (PropsSI(key, "T", T, "P", p, "Nitrogen") for key in keys)
    frequency = N * w / (2 * length)
    viscous, thermal = (np.sqrt(nu / (np.pi * frequency)) for nu in (viscosity / rho, conductivity / (rho * cp)))
    radii = ((1 - 1j) * diameter / (2 * layer) for layer in (viscous, thermal))
    drag, cooling = (2 * jve(1, radius) / (radius * jve(0, radius)) for radius in radii)
    slowing = np.sqrt((1 + (cp / cv - 1) * cooling) / (1 - drag))
    lengthening = 1 + (cp / cv - 1) * (1 - 1j) * thermal / length
    heard = frequency / (slowing * lengthening).real
    return {
        "frequency": frequency,
        "measured_frequency": heard,
        "wall_shift": heard / frequency - 1,
        "shift": w / PropsSI("A", "T", T, "P", 1, "Nitrogen") - 1,
        "wavelength": w / frequency,
        "viscous_layer": viscous,
        "thermal_layer": thermal,
    }


@pytest.mark.parametrize("tube", TUBES, ids=lambda tube: f"{tube['T']:g} K")
def test_each_value_is_that_of_the_exact_tube(tube):
    exact, shown = closed_tube(**tube), {one.name: one for one in answer_with("nitrogen-resonator", **tube).values}
    for name in ("frequency", "measured_frequency", "wall_shift", "shift"):
        assert abs(shown[name].value - exact[name]) < shown[name].uncertainty < 0.002 * max(exact[name], 1), name
    for name in ("wall_shift", "wavelength", "viscous_layer", "thermal_layer"):
        assert shown[name].value == pytest.approx(exact[name], rel=0.01), name
    lowered = shown["measured_frequency"].value - shown["frequency"].value
    assert lowered == pytest.approx(exact["measured_frequency"] - exact["frequency"], rel=0.01)


def test_the_charts_lower_the_pitch_by_the_exact_tubes_loss():
    pitch, loss = answer_with("nitrogen-resonator", **TUBES[0]).charts
    curves = {layer.label: layer for layer in (*pitch.layers, *loss.layers)}
    exact = [closed_tube(**TUBES[0] | {"p": p})["wall_shift"] for p in curves["Wall loss"].x[::13]]
    assert curves["Wall loss"].y[::13] == pytest.approx(exact, rel=0.02)
    assert (curves["With wall loss"].y / curves["Real gas"].y - 1)[::13] == pytest.approx(exact, rel=0.02)
