"""Stand-ins for a modern reference, which helium-3 lacks: CoolProp's helium-4 and neon, and the ab initio gas."""

import numpy as np

from realfluids import helium3
from realfluids.core.elementary import Real
from realfluids.core.helmholtz import Derivatives, Point, point_at
from realfluids.helium3.internal import MOLECULES, R, ideal_gas, overshoot, transport_from_helium4
from realfluids.validation.driver import read, residual

# T in K and B in m³/mol: Hurly and Moldover (2000), from a secondary copy in NIST's REGEN 3.3.
AB_INITIO_T = np.array([4.0, 6, 10, 20, 30, 50, 100])
AB_INITIO_B = 1e-6 * np.array([-62.616, -37.392, -16.338, 0.022, 5.471, 9.586, 12.005])


def _residual(name: str, T: Real, rho: Real) -> Real:
    """A fluid's residual Helmholtz energy, with its derivatives as `Point` defines them."""
    a, t, tt, d, dd, dt = residual(name, T=T, rho_molar=rho)
    return np.array([a, -t, tt + 2 * t, d, dd, -dt])


class _ModernParents:
    gas_constant = R

    def helmholtz(self, T: Real, rho: Real, /, *extra: Real) -> Derivatives:
        helium, neon, weight = MOLECULES["helium-4"], MOLECULES["neon"], overshoot("helium-4", "neon")
        as_neon = T * neon.well_depth / helium.well_depth, rho * helium.core_volume / neon.core_volume
        both = (1 + weight) * _residual("helium", T, rho) - weight * _residual("neon", *as_neon)
        a, t, tt, d, dd, dt = (ideal + rest for ideal, rest in zip(ideal_gas(T, rho), both, strict=True))
        return a, t, tt, d, dd, dt

    def density(self, T: Real, p: Real, /, *extra: Real) -> Real:
        rho = helium3.state(T=T, p=p).rho_molar
        for _ in range(3):  # from within 2 %, enough for nine digits
            point = point_at(self, T, rho)
            rho = rho - (point.p() - p) / (R * T * point.stiffness())
        return rho


def modern_parents(T: Real, p: Real) -> Point:
    """The report's corresponding states, on today's equations for helium-4 and neon. Takes arrays of one shape."""
    equation = _ModernParents()
    return point_at(equation, T, equation.density(T, p))


def transport_yardstick(T: Real, rho: Real) -> dict[str, Real]:
    """The viscosity and the conductivity of helium-3, as today's correlations for helium-4 suggest them."""
    names = ("viscosity", "conductivity")
    dense, thin = (read("helium", names, T=T, rho_molar=density) for density in (rho, 1e-6))
    return transport_from_helium4(T, *(dense[name] - thin[name] for name in names))


def ab_initio_inversion_temperature() -> float:
    """The temperature at which B/T is greatest, so that a valve no longer cools the thin gas. B is a cubic in 1/√T."""
    cubic = np.polyfit(AB_INITIO_T[-4:] ** -0.5, AB_INITIO_B[-4:], 3)
    T = np.linspace(20, 100, 801)
    return float(T[np.argmax(np.polyval(cubic, T**-0.5) / T)])
