"""Recovers Goodwin's vapor pressure from Table 1 afresh, and prints its constants.

All five are free here, so the critical pressure comes out as a check. The library's set has the exponent held
at 1.45 and passes through the stated critical pressure.
"""

import numpy as np
from scipy.optimize import least_squares

from realfluids.core.elementary import Real
from realfluids.core.units import ATMOSPHERE
from realfluids.methane._constants import P_TRIPLE, T_CRITICAL, T_TRIPLE
from realfluids.methane._densities import densities
from realfluids.methane._heats import clapeyron
from realfluids.methane._printed import printed_column


def pressure(constants: Real, T: Real) -> Real:
    a, b, c, d, epsilon = constants
    X = (1 - T_TRIPLE / T) / (1 - T_TRIPLE / T_CRITICAL)
    return P_TRIPLE * np.exp(a * X + b * X**2 + c * X**3 + d * X * (1 - X) ** epsilon)


def recover() -> Real:
    """a, b, c, d and the exponent, by least squares with each cell weighted by its last digit."""
    T = printed_column(1, "T_K")
    slopes, heats = printed_column(1, "dPdT_atm_per_K"), printed_column(1, "hvap_calc_kJ_per_mol")

    def misses(constants: Real) -> Real:
        slope = pressure(constants, T + 1e-20j).imag / 1e-20  # a complex step gives the exact derivative
        heat = clapeyron(T, slope, *densities(T))
        return np.concatenate([(slope / ATMOSPHERE - slopes) / 1e-4, (heat / 1e3 - heats) / 1e-3])

    return least_squares(misses, [5.0, 1.0, 0.0, 1.0, 1.5], method="lm", xtol=1e-14, ftol=1e-14).x


def main() -> None:
    constants = recover()
    for name, value in zip(("a", "b", "c", "d", "epsilon"), constants, strict=True):
        print(f"{name} = {value:.5f}")
    print(f"critical pressure = {pressure(constants, T_CRITICAL) / ATMOSPHERE:.4f} atm")


if __name__ == "__main__":
    main()
