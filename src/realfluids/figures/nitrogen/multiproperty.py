"""Synthetic measurements, and the chart of what a multiproperty fit makes of them."""

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from realfluids import nitrogen
from realfluids.core import units
from realfluids.core.elementary import Real
from realfluids.figures._axes import TEMPERATURE
from realfluids.forms.chart import COLORS, Axis, Chart, Curve

Z_NOISE, SOUND_NOISE = 1e-4, 5e-5  # relative standard deviations


class Measurements(NamedTuple):
    T: Real
    p: Real
    value: Real
    sigma: Real


def synthetic_measurements(seed: int = 0) -> tuple[Measurements, Measurements]:
    """Densities (mol/m³) from 110 K up and sound speeds (m/s) from 80 K up: RP-1051's own, with random noise.

    The pressures are low enough that C adds little.
    """
    random = np.random.default_rng(seed)

    def measure(name: str, coldest: float, noise: float) -> Measurements:
        T = np.repeat(np.geomspace(coldest, 350, 14), 6)
        p = np.tile(np.linspace(0.3, 1, 6), 14) * 1e4 * (T / 80) ** 2
        true = getattr(nitrogen.state(T=T, p=p), name)
        return Measurements(T, p, true * (1 + noise * random.standard_normal(T.size)), noise * true)

    return measure("rho_molar", 110, Z_NOISE), measure("speed_of_sound", 80, SOUND_NOISE)


def fit_errors(T: Real, fits: Mapping[str, Real]) -> list[Chart]:
    """Fitted B(T) in m³/mol, by name, against the B behind the synthetic data."""
    true, x = nitrogen.virial_coefficients(T=T).B, TEMPERATURE
    colored = list(zip(fits.items(), COLORS[1::-1], strict=True))
    fitted = [Curve(label, T, B, color) for (label, B), color in colored]
    errors = [Curve(label, T, B - true, color) for (label, B), color in colored]
    truth = Curve("True B", T, true, "ink", "dotted")
    return [
        Chart("B from synthetic data", x, Axis("B", units.SECOND_VIRIAL), [*fitted, truth]),
        Chart("Error of the fit", x, Axis("Fitted less true B", units.SECOND_VIRIAL), errors),
    ]
