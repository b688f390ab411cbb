"""The paper's three reduced temperatures. Each is exactly zero at the critical point."""

from realfluids.core.elementary import Real, exp, log
from realfluids.methane._constants import T_CRITICAL, T_TRIPLE

SPAN = T_CRITICAL - T_TRIPLE  # K


def z_of(T: Real) -> Real:
    """1 − T/Tc."""
    return (T_CRITICAL - T) / T_CRITICAL


def u_of(T: Real) -> Real:
    """(Tc − T)/(Tc − Tt), which is 1 at the triple point."""
    return (T_CRITICAL - T) / SPAN


def w_of(T: Real) -> Real:
    """(Tc/T − 1)/(Tc/Tt − 1), which is 1 at the triple point."""
    return (T_CRITICAL - T) / T * (T_TRIPLE / SPAN)


def temperature_at(w: Real) -> Real:
    """The inverse of `w_of`."""
    return T_CRITICAL / (1 + w * (SPAN / T_TRIPLE))


def root(x: Real, exponent: float) -> Real:
    """x to a positive fractional power. On arrays a logarithm and an exponential cost less than numpy's power."""
    return exp(exponent * log(x))
