"""Each gas's own reference equation, and Berthelot's older rule. A gas is named as `realfluids.reference` names it."""

import numpy as np

from realfluids.core.elementary import NAN, Real
from realfluids.lennard_jones import Gas
from realfluids.lennard_jones.internal import R as REPORTS_R
from realfluids.validation.driver import constant, read, residual

# Gases that the report does not have, on which `estimate` is also tried.
OTHER_GASES = ("Fluorine", "SulfurHexafluoride", "Propane", "n-Butane", "Neopentane")


def reference_constants(gas: str) -> dict[str, float]:
    """The keywords with which `estimate` describes this gas."""
    return {
        "Tc": constant(gas, "T_critical"),
        "pc": constant(gas, "p_critical"),
        "vc_molar": 1 / constant(gas, "rhomolar_critical"),
        "molar_mass": constant(gas, "molar_mass"),
        "acentric_factor": constant(gas, "acentric_factor"),
    }


def reference_range(gas: str) -> tuple[float, float]:
    """The lowest and the highest temperature at which the reference is stated to hold."""
    return constant(gas, "Tmin"), constant(gas, "Tmax")


def reference_vapor_pressure(gas: str, T: Real) -> Real:
    """The vapor pressure. It is infinite above the critical point, where no pressure condenses the gas."""
    return np.nan_to_num(read(gas, ["p"], T=T, quality=1.0)["p"], nan=np.inf)


def reference_corrections(gas: str, T: Real, *, p: Real = None, rho_molar: Real = None) -> dict[str, Real]:
    """The gas phase under the library's own names, with NaN where an input is NaN or the reference finds no root."""
    given = {"rho_molar": rho_molar} if p is None else {"p": p}
    state = read(gas, ("p", "rho_molar", "speed_of_sound", "cp0molar"), T=T, **given)
    # These come from the residual Helmholtz energy, so that a thin gas loses no digits.
    a, u, minus_cv, z, z_slope, cross = residual(gas, T=T, **given)
    stiff, thermal, cv = 2 * z + z_slope, z - cross, -minus_cv
    stable = (z > -1) & (stiff > -1) & np.isfinite(state["p"])
    z, stiff, R = np.where(stable, z, NAN), np.where(stable, stiff, NAN), constant(gas, "gas_constant")
    RT, cp_ideal = R * np.asarray(T), state.pop("cp0molar") / R
    cp = cv + (thermal * (2 + thermal) - stiff) / (1 + stiff)
    gamma = (cp_ideal + cp) / (cp_ideal - 1 + cv)
    expansion = (1 + thermal) / (1 + stiff)  # (T/v)(∂v/∂T) at constant p
    state |= {
        "Z": 1 + z,
        "u_departure_molar": RT * u,
        "h_departure_molar": RT * (u + z),
        "s_departure_molar": R * (u - a + np.log1p(z)),
        "cv_departure_molar": R * cv,
        "cp_departure_molar": R * cp,
        "gamma_ideal": cp_ideal / (cp_ideal - 1),
        "gamma": gamma,
        "isentropic_exponent": gamma * (1 + stiff) / (1 + z),
        "speed_of_sound": state.pop("speed_of_sound"),
        "joule_thomson": (thermal - stiff) / ((1 + stiff) * state["rho_molar"] * R * (cp_ideal + cp)),
        "cooling_exponent": 1 / (1 - (1 + z) * expansion / (cp_ideal + cp)),
    }
    return {name: np.where(stable, values, NAN)[()] for name, values in state.items()}


def reference_virials(gas: str, T: Real) -> dict[str, Real]:
    """B and C with their derivatives, the second ones by differences."""
    T, names = np.asarray(T, dtype=float), ("B", "dB_dT", "C", "dC_dT")
    low, middle, high = (read(gas, names, T=T * factor, rho_molar=1e-6) for factor in (0.999, 1.0, 1.001))
    return middle | {f"d2{name}_dT2": (high[f"d{name}_dT"] - low[f"d{name}_dT"]) / (0.002 * T) for name in "BC"}


def berthelot(gas: Gas, T: Real, p: Real) -> tuple[Real, Real]:
    """B and cp − cp° from Berthelot's equation at low pressure, with its usual reduced constants."""
    b, attraction = 9 * REPORTS_R * gas.Tc / (128 * gas.pc), 6 * (gas.Tc / T) ** 2
    return b * (1 - attraction), 6 * b * attraction * p / T
