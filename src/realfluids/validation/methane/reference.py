"""Today's reference for methane, Setzmann and Wagner (1991)."""

import math

from realfluids import methane
from realfluids.core.elementary import Real
from realfluids.core.temperature_scales import t68_to_t90, t90_to_t68
from realfluids.core.units import ATMOSPHERE
from realfluids.validation.driver import constant, read

_THIN = 1e-14  # atm, at which the gas is ideal
_FROM_A_ZERO = ("u_molar", "h_molar", "s_molar")


def _thin_gas(T: Real) -> dict[str, Real]:
    """The ideal gas at 1 atm and IPTS-68 temperatures, on the reference's own zero."""
    R, t90 = constant("methane", "gas_constant"), t68_to_t90(T)
    gas = read("methane", ("cp_molar", "cv_molar", *_FROM_A_ZERO), T=t90, rho_molar=_THIN * ATMOSPHERE / (R * t90))
    return gas | {"s_molar": gas["s_molar"] + R * math.log(_THIN)}


def reference_saturation(*, T: Real = None, p: Real = None) -> dict[str, Real]:
    """Saturation at a list of IPTS-68 temperatures or of pressures, under the library's own names.

    Its u, h and s are shifted so that the two ideal gases agree at 298.15 K.
    """
    ours, theirs = methane.ideal_gas(T=298.15), _thin_gas(298.15)
    h_shift, s_shift = ours.h_molar - theirs["h_molar"], ours.s_molar - theirs["s_molar"]
    shifts = {"rho_molar": 0.0, "v_molar": 0.0, "u_molar": h_shift, "h_molar": h_shift, "s_molar": s_shift}
    given = {"T": t68_to_t90(T)} if p is None else {"p": p}
    found = read("methane", ("T", "p", "dp_dT", "c_sigma_molar"), quality=0.0, **given)
    c_sigma = found.pop("c_sigma_molar")
    for side, quality in (("liquid", 0.0), ("vapor", 1.0)):
        phase = read("methane", shifts, quality=quality, **given)
        found |= {f"{side}.{name}": phase[name] + shift for name, shift in shifts.items()}
    latent = found["vapor.h_molar"] - found["liquid.h_molar"]
    return found | {
        "T": t90_to_t68(found["T"]),
        "diameter_molar": (found["liquid.rho_molar"] + found["vapor.rho_molar"]) / 2,
        "h_vaporization_molar": latent,
        "h_vaporization_fit_molar": latent,
        "c_sigma_molar": c_sigma,
    }


def reference_ideal_gas(T: Real) -> dict[str, Real]:
    """The ideal gas at 1 atm and a list of IPTS-68 temperatures. Its u, h and s count from 298.15 K."""
    gas, origin = _thin_gas(T), _thin_gas(298.15)
    return gas | {name: gas[name] - origin[name] for name in _FROM_A_ZERO}
