"""The two older equations with which RP-1051 compares its own. Both are sums of terms N ρᵈ Tᵗ in pressure."""

from collections.abc import Sequence
from typing import TypeAlias

from realfluids.core.elementary import Real, exp, expm1, log, minimum, sqrt
from realfluids.core.helmholtz import Derivatives
from realfluids.core.jets import powers_of
from realfluids.core.solvers import follow_branch
from realfluids.core.units import ATMOSPHERE
from realfluids.nitrogen._constants import MOLAR_MASS, R
from realfluids.nitrogen._ideal_gas import ideal_gas

# (N, d, t), with ρ in mol/L and T in K
Terms: TypeAlias = Sequence[tuple[float, int, float]]

# Jacobsen, Stewart, McCarty and Hanley, NBS TN 648 (1973); p in atm. From two secondary copies, which agree
# (Reynolds 1979 in Cantera, and Younglove 1982 in pychemqt); the original was not seen.
TN648_GAS_CONSTANT = 0.0820539  # L atm/(mol K)
TN648_MOLAR_MASS = 28.016e-3  # kg/mol; from memory, and confirmed by the sound speeds of Table I
TN648_PLAIN: Terms = (
    (1.362247692728e-03, 2, 1),
    (1.070324699086e-01, 2, 0.5),
    (-2.439007218714e00, 2, 0),
    (3.410074493765e01, 2, -1),
    (-4.223743094662e03, 2, -2),
    (1.050986002465e-04, 3, 1),
    (-1.125948265221e-02, 3, 0),
    (1.426007892709e-04, 3, -1),
    (1.846985016090e04, 3, -2),
    (8.111400825888e-08, 4, 1),
    (2.330116450380e-03, 4, 0),
    (-5.077525863510e-01, 4, -1),
    (4.850278819312e-05, 5, 0),
    (-1.136567641154e-03, 6, -1),
    (-7.074302735406e-01, 6, -2),
    (7.517066488527e-05, 7, -1),
    (-1.116141195374e-06, 8, -1),
    (3.687965622335e-04, 8, -2),
    (-2.013176913477e-06, 9, -2),
)
TN648_DAMPING = 0.0056  # the terms below are multiplied by exp(−0.0056 ρ²)
TN648_DAMPED: Terms = (
    (-1.697174447559e04, 3, -2),
    (-1.197192400442e05, 3, -3),
    (-9.752182720383e01, 5, -2),
    (5.546397131518e04, 5, -4),
    (-1.799204504435e-01, 7, -2),
    (-2.565829260772e00, 7, -3),
    (-4.137077150908e-04, 9, -2),
    (-2.562454153003e-01, 9, -4),
    (-1.242223737401e-07, 11, -2),
    (1.035565358402e-05, 11, -3),
    (-5.386991665583e-10, 13, -2),
    (-7.574154128396e-09, 13, -3),
    (5.853671720695e-08, 13, -4),
)

# Beattie and Bridgeman, J. Am. Chem. Soc. 50, 3133 (1928), as three textbooks give it in kPa, L, mol and K:
# p = RTρ²(1 − cρ/T³)[1/ρ + B0(1 − bρ)] − A0 ρ²(1 − aρ)
BEATTIE_BRIDGEMAN_CONSTANTS = A0, A, B0, B, C = 136.2315, 0.02617, 0.05046, -0.00691, 4.20e4
BEATTIE_BRIDGEMAN_PLAIN: Terms = (
    (R * B0, 2, 1),
    (-A0, 2, 0),
    (-R * C, 2, -2),
    (-R * B0 * B, 3, 1),
    (A0 * A, 3, 0),
    (-R * B0 * C, 3, -2),
    (R * B0 * B * C, 4, -2),
)

# TN 648's pressure equation has a gas constant 0.003 % below that of the ideal-gas functions. One Helmholtz
# energy can have only one factor on ln ρ, so the entropies are matched at this density, the middle of Table I.
MATCHING_DENSITY = 200.0  # mol/m³


class TermEquation:
    """p = ρRT + Σ N ρᵈ Tᵗ + exp(−γρ²) Σ N ρᵈ Tᵗ, integrated term by term into a Helmholtz energy."""

    def __init__(
        self, name: str, molar_mass: float, gas_constant: float, kilopascals: float, plain: Terms, damped: Terms = ()
    ) -> None:
        """`gas_constant` is in litres times the terms' pressure unit, which is so many `kilopascals`."""
        self.name = name
        self.molar_mass = molar_mass
        self.gas_constant = gas_constant * kilopascals
        # As terms of Z − 1, grouped by their power of density.
        self._plain, self._damped = (
            [
                (power - 1, [(n / gas_constant, t - 1) for n, d, t in terms if d == power])
                for power in sorted({d for _, d, _ in terms})
            ]
            for terms in (plain, damped)
        )

    def helmholtz(self, T: Real, rho: Real, /, *extra: Real) -> Derivatives:
        ratio = R / self.gas_constant
        a, t, tt = (ratio * part for part in ideal_gas(T))
        a += ratio * log(MATCHING_DENSITY) + log(rho / MATCHING_DENSITY)
        d = dd = dt = 0.0
        for (f, f1, f2), (integral, g, g1) in zip(self._factors(T), self._shapes(1e-3 * rho), strict=True):
            a, t, tt = a + f * integral, t + f1 * integral, tt + f2 * integral
            d, dd, dt = d + f * g, dd + f * (g1 - g), dt + f1 * g
        return a, t, tt, d, dd, dt

    def density(self, T: Real, p: Real, /, *extra: Real) -> Real:
        ideal_rho = p / (self.gas_constant * T)
        # Start where every isotherm is still a gas; the solver's short steps keep it on that branch.
        start = minimum(ideal_rho, 0.1 * T * T)
        return follow_branch(self._isotherm, start, ideal_rho, *[f for f, _, _ in self._factors(T)])

    def _isotherm(self, rho: Real, ideal_rho: Real, *factors: Real) -> tuple[Real, Real]:
        Z = slope = 1.0
        for f, (_, g, g1) in zip(factors, self._shapes(1e-3 * rho), strict=True):
            Z, slope = Z + f * g, slope + f * (g + g1)
        return Z * rho - ideal_rho, slope

    def _factors(self, T: Real) -> list[tuple[Real, Real, Real]]:
        """For each power of density, its function f of temperature with T f′ and T² f″."""
        x = 1 / T
        powers = {0: 1.0, -0.5: sqrt(x), -1: x}
        for t in range(-2, -6, -1):
            powers[t] = powers[t + 1] * x
        return [
            (
                sum(n * powers[t] for n, t in terms),
                sum(n * t * powers[t] for n, t in terms),
                sum(n * t * (t - 1) * powers[t] for n, t in terms),
            )
            for _, terms in (*self._plain, *self._damped)
        ]

    def _shapes(self, rho: Real) -> list[tuple[Real, Real, Real]]:
        """For each power of density, its function g of ρ in mol/L as (∫g dρ/ρ, g, ρ g′)."""
        powers = powers_of(rho, 0, 12)
        shapes = [(powers[k] / k, powers[k], k * powers[k]) for k, _ in self._plain]
        exponent = TN648_DAMPING * powers[2]
        damping, integral = exp(-exponent), -expm1(-exponent) / (2 * TN648_DAMPING)
        for k, _ in self._damped:  # k = 2, 4, 6, ...; each integral gives the next, by parts
            g = powers[k] * damping
            shapes.append((integral, g, (k - 2 * exponent) * g))
            integral = (k * integral - g) / (2 * TN648_DAMPING)
        return shapes


TN648 = TermEquation("tn648", TN648_MOLAR_MASS, TN648_GAS_CONSTANT, ATMOSPHERE / 1000, TN648_PLAIN, TN648_DAMPED)
BEATTIE_BRIDGEMAN = TermEquation("beattie-bridgeman", MOLAR_MASS, R, 1.0, BEATTIE_BRIDGEMAN_PLAIN)
