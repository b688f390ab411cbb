"""C*(τ) by integration of the potential: the slow, exact route, from which data/series.csv is made."""

import numpy as np

from realfluids.core.elementary import Real


def potential(r: Real) -> Real:
    """U/ε at a separation in units of r0 (eq 3)."""
    return 4 * (r**-12 - r**-6)


def third_virial_by_quadrature(tau: float, points: int = 16384, reach: float = 40.96) -> tuple[float, float, float]:
    """C*, τ dC*/dτ and τ² d²C*/dτ².

    The integral of three Mayer functions over a triangle is a convolution, so in Fourier space it is the single
    integral C* = −3/(8π⁴) ∫ k² F(k)³ dk. The integrands are smooth and even, so plain sums converge fast.
    """
    index = np.arange(1, points)
    r, k = index * reach / points, index * np.pi / reach
    x = np.minimum(potential(r) / tau, 700.0)
    boltzmann = np.exp(-x)

    def transform(f: Real) -> Real:
        sine_sums = -np.fft.rfft(np.concatenate([[0.0], r * f]), 2 * points).imag[1:points]
        return 4 * np.pi * r[0] * sine_sums / k

    f0, f1, f2 = transform(np.expm1(-x)), transform(x * boltzmann), transform(x * (x - 2) * boltzmann)
    weights = -3 / (8 * np.pi**4) * k[0] * k * k
    return float(weights @ f0**3), float(weights @ (3 * f0**2 * f1)), float(weights @ (6 * f0 * f1**2 + 3 * f0**2 * f2))
