"""The resonator of RP-1051: its eqs 6 and 7, and the loss at its walls.

The report describes the correction for that loss but prints no formula. This is Kirchhoff's, for boundary layers that
are thin beside the tube, with the heat that the two ends conduct.
"""

from math import pi
from typing import NamedTuple

from realfluids.core.blocks import evaluate
from realfluids.core.elementary import Real
from realfluids.nitrogen._conductivity import thermal_conductivity
from realfluids.nitrogen._state import NitrogenState


class Tube(NamedTuple):
    length: float  # m
    diameter: float  # m


TUBE = Tube(0.067, 0.010)  # the report's own


class Resonance(NamedTuple):
    frequency: Real  # Hz, without losses
    viscous_layer: Real  # m
    thermal_layer: Real  # m
    wall_shift: Real  # the relative change of frequency, which is negative
    wall_shift_uncertainty: Real


def resonance(gas: NitrogenState, N: float, length: float = TUBE.length, diameter: float = TUBE.diameter) -> Resonance:
    """The standing wave of N half-wavelengths in a closed tube of that gas. Lengths are in m."""
    frequency = N * gas.speed_of_sound / (2 * length)
    inertia = pi * frequency * gas.rho_mass
    viscous = (gas.viscosity / inertia) ** 0.5
    thermal = (evaluate(thermal_conductivity, gas.T, gas.rho_molar) / (inertia * gas.cp_mass)) ** 0.5
    shift = -(viscous + (gas.gamma - 1) * (1 + diameter / length) * thermal) / diameter
    # A layer goes as the root of the viscosity, and the formula omits terms of the order of the layer over the radius.
    doubt = gas.uncertainty("viscosity") / (2 * gas.viscosity) + 2 * thermal / diameter
    return Resonance(frequency, viscous, thermal, shift, -shift * doubt)
