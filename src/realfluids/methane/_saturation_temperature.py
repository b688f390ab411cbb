"""Eq 4: the temperature at which a given density is saturated."""

from realfluids.core.blocks import evaluate
from realfluids.core.elementary import Real, log, polynomial
from realfluids.core.guard import Guard
from realfluids.core.inputs import KINDS, Numbers, OutOfRange, given
from realfluids.methane._constants import (
    FROZEN,
    MOLAR_MASS,
    REPORT,
    RHO_CRITICAL,
    RHO_TRIPLE,
    T_COLDEST,
    T_CRITICAL,
    T_TRIPLE,
    TOO_COLD,
)
from realfluids.methane._densities import densities

A1 = 0.193073
A2_TO_A9 = (-0.34282, 2.44483, -12.24696, 48.68975, -112.50780, 141.02284, -89.60804, 22.74904)

RHO_TRIPLE_VAPOR = densities(T_TRIPLE)[1]
_COLDEST_LIQUID, _COLDEST_VAPOR = densities(T_COLDEST)


def _temperature(rho: Real) -> Real:
    reduced, distance = rho / RHO_TRIPLE, abs(rho / RHO_CRITICAL - 1)
    return T_CRITICAL / (1 + distance * distance * distance * (polynomial(reduced, A2_TO_A9) - A1 * log(reduced)))


def saturation_temperature(
    *, rho_molar: Numbers = None, rho_mass: Numbers = None, out_of_range: OutOfRange = "raise"
) -> Real:
    """The temperature in K at which methane of one density, in mol/m³ or kg/m³, is saturated vapor or liquid.

    Eq 4: Tc/T = 1 + abs(ρ/ρc − 1)³ [A1 ln(1/r) + A2 + A3 r + ... + A9 r⁷], with r = ρ/ρt. The range runs from
    the vapor at the triple point, 15.6 mol/m³, to the liquid there, ρt = 28053.6 mol/m³.

    This is a fit of its own, not the inverse of the densities in `saturation`. A round trip misses by up to
    0.23 K for the vapor and 0.11 K for the liquid, so the densest liquid gives 90.63 K, just below the triple point.

    >>> round(saturation_temperature(rho_molar=1000), 4), round(saturation_temperature(rho_molar=20000), 4)
    (149.5083, 166.7975)
    """
    arguments = given(rho_molar=rho_molar, rho_mass=rho_mass)
    if len(arguments) != 1:
        named = ", ".join(arguments) or "nothing"
        raise TypeError(f"A saturation temperature needs exactly one of rho_molar and rho_mass. Given: {named}.")
    guard = Guard(REPORT, out_of_range, arguments)
    (name,), (rho,) = arguments, guard.values()
    # The limits are applied on the caller's basis, so that a refusal quotes the caller's own number.
    symbol, scale = KINDS[name].symbol, MOLAR_MASS if name == "rho_mass" else 1.0
    if out_of_range == "extrapolate":
        rho = guard.limit(name, rho, _COLDEST_VAPOR * scale, _COLDEST_LIQUID * scale, symbol, hard=True, why=TOO_COLD)
    rho = guard.limit(name, rho, RHO_TRIPLE_VAPOR * scale, RHO_TRIPLE * scale, symbol, why=FROZEN)
    return evaluate(_temperature, rho / scale)
