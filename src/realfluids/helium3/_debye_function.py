"""The Debye function D(y) = (3/y³) ∫ z³/(eᶻ − 1) dz from 0 to y, by two series that each reach rounding error."""

import math

from realfluids.core.blocks import piecewise
from realfluids.core.elementary import Real, exp, log, polynomial

_CROSSOVER = 2.5


def _taylor_coefficients(count: int) -> list[float]:
    """Those of z/(eᶻ − 1), the Bernoulli numbers over n!."""
    found = [1.0]
    for n in range(1, count):
        found.append(-math.fsum(b / math.factorial(n - k + 1) for k, b in enumerate(found)))
    return found


_EVEN_TERMS = [3 * b / (n + 3) for n, b in enumerate(_taylor_coefficients(36)) if n % 2 == 0]
_POLYLOGARITHMS = [[1 / k**order for k in range(1, 14)] for order in (2, 3, 4)]


def _near_zero(y: Real) -> Real:
    return polynomial(y * y, _EVEN_TERMS) - 0.375 * y


def _from_infinity(y: Real) -> Real:
    q = exp(-y)
    second, third, fourth = (polynomial(q, terms) for terms in _POLYLOGARITHMS)
    tail = ((3 * second * y + 6 * third) * y + 6 * fourth) * q
    return 3 * ((math.pi**4 / 15 - tail) / (y * y * y) + log(1 - q))


def debye_function(y: Real) -> Real:
    return piecewise(y < _CROSSOVER, _near_zero, _from_infinity, y)
