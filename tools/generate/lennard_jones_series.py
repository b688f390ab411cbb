"""Condenses the exact series for B*, and the quadrature for C*, into lennard_jones/data/series.csv."""

from pathlib import Path

import numpy as np
from numpy.polynomial import Polynomial, chebyshev

from realfluids import lennard_jones
from realfluids.core.elementary import Real
from realfluids.lennard_jones._quadrature import third_virial_by_quadrature
from realfluids.lennard_jones._reduced import CENTER, exact_pair

DEGREE = 20
NODES = chebyshev.chebpts1(80)
Y = CENTER * (1 + NODES)  # τ^(−1/2)


def expand(values: Real, power: float) -> list[Real]:
    """A function and its two derivatives, each over y to the `power`.

    The derivatives are those of the first polynomial, so that all properties are consistent with one another.
    """
    series = Polynomial(chebyshev.cheb2poly(chebyshev.chebfit(NODES, values / Y**power, DEGREE)))

    def tau_derivative(factor: Polynomial) -> Polynomial:
        return -(power * factor + Polynomial([1, 1]) * factor.deriv()) / 2

    first = tau_derivative(series)
    return [series.coef, first.coef, (tau_derivative(first) - first).coef]


def main() -> None:
    (B,) = exact_pair((0,), Y**-2)
    C = np.array([third_virial_by_quadrature(tau, 65536, 81.92)[0] for tau in (Y**-2).tolist()])
    lines = [
        f"# Written by tools/generate/lennard_jones_series.py. Polynomials in y/{CENTER} - 1, where y = tau^(-1/2),",
        "# for B*/sqrt(y) and for K/y, where K = C* - 4 B*^2. A 1 marks tau d/dtau, and a 2 marks tau^2 d2/dtau2.",
        "power,B,B1,B2,K,K1,K2",
    ]
    rows = np.transpose([*expand(B, 0.5), *expand(C - 4 * B * B, 1.0)]).tolist()
    lines += [",".join(map(repr, (power, *row))) for power, row in enumerate(rows)]
    target = Path(lennard_jones.__file__).parent / "data" / "series.csv"
    target.write_text("\n".join(lines) + "\n", encoding="utf-8")


if __name__ == "__main__":
    main()
