"""The two functions of τ = kT/ε behind all the tables, and the virial coefficients of a gas made from them.

A digit after a name marks a derivative, as in the report: B1 = τ dB/dτ and B2 = τ² d²B/dτ².
Everything here runs inside `evaluate`.
"""

import math
from functools import cache, partial
from typing import NamedTuple

from realfluids.core.blocks import piecewise
from realfluids.core.data import read_data
from realfluids.core.elementary import Mask, Real, maximum, polynomial, sqrt
from realfluids.core.guard import ROUNDING
from realfluids.lennard_jones._constants import TAU_QUADRATIC

# Terms of the exact series that give B* and its derivatives to 1e-11 at τ = 0.15.
_TERMS = 76
# The shorter polynomials of data/series.csv cover τ^(−1/2) from 0 to twice this, and so τ from TAU_QUADRATIC up.
CENTER = 0.6


@cache
def exact_series(order: int) -> tuple[float, ...]:
    series = []
    for j in range(_TERMS):
        n = (2 * j + 1) / 4
        beta = -(2 ** (j + 0.5)) * math.gamma(n - 0.5) / (4 * math.factorial(j))
        series.append(beta * (1, -n, n * (n + 1))[order])
    return tuple(series)


def exact_pair(orders: tuple[int, ...], tau: Real) -> tuple[Real, ...]:
    """Lennard-Jones's series B* = Σ βj τ^(−n), with n = (2j + 1)/4, differentiated to each of the `orders`."""
    y = 1 / sqrt(tau)
    leading = sqrt(y)
    return tuple([polynomial(y, exact_series(order)) * leading for order in orders])


@cache
def short_series(name: str) -> list[tuple[float, ...]]:
    rows = read_data(__package__, "data/series.csv")
    return [tuple(float(row[name + order]) for row in rows) for order in ("", "1", "2")]


def series_coefficients() -> tuple[tuple[float, ...], tuple[float, ...]]:
    """The coefficients that the book prints: those of the series for B*, and as many of that for K* = C* − 4B*²."""
    triples = short_series("K")[0]
    return exact_series(0)[: len(triples)], triples


def _sum_short_series(name: str, orders: tuple[int, ...], tau: Real) -> tuple[Real, ...]:
    y = 1 / sqrt(tau)
    centered, leading, series = y * (1 / CENTER) - 1, sqrt(y) if name == "B" else y, short_series(name)
    return tuple([polynomial(centered, series[order]) * leading for order in orders])


def pair(tau: Real, orders: tuple[int, ...] = (0, 1, 2)) -> tuple[Real, ...]:
    """B* and its derivatives of the given orders."""
    return piecewise(tau < TAU_QUADRATIC, partial(exact_pair, orders), partial(_sum_short_series, "B", orders), tau)


def triple(tau: Real, orders: tuple[int, ...] = (0, 1, 2)) -> tuple[Real, ...]:
    """K = C* − 4B*², the part of eq 4 that belongs to clusters of three, and its derivatives.

    Below TAU_QUADRATIC, where callers drop the quadratic terms, it keeps its value there.
    """
    return _sum_short_series("K", orders, maximum(tau, TAU_QUADRATIC))


class Virials(NamedTuple):
    """B and C with their derivatives, reduced or in SI units."""

    B: Real
    B1: Real
    B2: Real
    C: Real
    C1: Real
    C2: Real


def with_triples(B: Real, B1: Real, B2: Real, K: Real, K1: Real, K2: Real) -> Virials:
    """Eq 4, C = K + 4B², differentiated."""
    return Virials(B, B1, B2, K + 4 * B * B, K1 + 8 * B * B1, K2 + 8 * (B1 * B1 + B * B2))


class Forces(NamedTuple):
    """A gas's constants: ε/k (K) and b (m³/mol) for pairs and triples, and the report's two additive constants."""

    eps2: float
    b2: float
    eps3: float
    b3: float
    beta2: float = 0.0
    beta3: float = 0.0

    def has_quadratic_terms(self, T: Real) -> Mask:
        return TAU_QUADRATIC * (1 - ROUNDING) * max(self.eps2, self.eps3) <= T

    def values(self, T: Real) -> tuple[Real, Real]:
        """B and C, with C zero where only the linear terms hold."""
        B = (pair(T / self.eps2, (0,))[0] + self.beta2) * self.b2
        K = (triple(T / self.eps3, (0,))[0] + self.beta3) * self.b3**2
        return B, (K + 4 * B * B) * self.has_quadratic_terms(T)

    def with_derivatives(self, T: Real, B: Real, C: Real) -> Virials:
        """Complete what `values` gave. The derivatives of C mean nothing where only the linear terms hold."""
        B1, B2 = (part * self.b2 for part in pair(T / self.eps2, (1, 2)))
        K1, K2 = (part * self.b3**2 for part in triple(T / self.eps3, (1, 2)))
        return with_triples(B, B1, B2, 0.0, K1, K2)._replace(C=C)
