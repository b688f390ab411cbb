"""The tunnel that needed the equation, and the resonator that gave it."""

from realfluids import nitrogen
from realfluids.calculators.nitrogen.nozzle_drawing import nozzle_drawing
from realfluids.calculators.nitrogen.resonator_drawing import resonator_drawing
from realfluids.forms.drawing import Drawing
from realfluids.nitrogen.internal import TUBE, resonance


def apparatus() -> list[Drawing]:
    """A cold tunnel at Mach 0.85, and the report's tube with the same gas in it."""
    T, p, N = 110.0, 4e5, 6
    frequency = resonance(nitrogen.state(T=T, p=p), N).frequency
    return [nozzle_drawing(T, p, 0.85), resonator_drawing(N, TUBE.length, TUBE.diameter, frequency)]


def supersonic_nozzle() -> Drawing:
    """A nozzle for Mach 2.5, whose gas is warm enough to stay dry."""
    return nozzle_drawing(160.0, 4e5, 2.5)


def wall_loss(*, T: float, p: float, N: int) -> float:
    """The relative shift of a resonance of the report's tube by its walls, which is negative.

    Args:
        T: Temperature, K.
        p: Pressure, Pa.
        N: The number of half-wavelengths in the tube, dimensionless.
    """
    return float(resonance(nitrogen.state(T=T, p=p), N).wall_shift)
