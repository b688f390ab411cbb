"""The model's constants as the package holds them, and values by which a reader can check a spreadsheet."""

from collections.abc import Iterable, Sequence
from typing import Any, TypeAlias

from realfluids.nitrogen_water import _ideal_gas, _mapping, _water_coefficients
from realfluids.nitrogen_water._constants import M_N2, M_WATER, R_REDUCED, R
from realfluids.nitrogen_water._residual import Residual
from realfluids.nitrogen_water._state_call import state

# A table's caption, its headings and its rows.
Rows: TypeAlias = tuple[str, Sequence[str], Iterable[Sequence[str | float]]]

_CHECKED_T, _CHECKED_RHO, _CHECKED_X = 700.0, 6500.0, 0.2
_NEAR_CRITICAL = 0.99, 1.1  # reduced temperature and density, where the local corrections count


def _numbered(rows: Iterable[Sequence[Any]]) -> list[Sequence[Any]]:
    return [(number, *row) for number, row in enumerate(rows, 1)]


def _of_mixture() -> list[Rows]:
    """The constants of the mapping and of nitrogen's ideal gas: Table 1 and Appendix B of TN 1404."""
    T_1, _, T_2 = _mapping.pseudocritical_temperature.pairs
    v_1, _, v_2 = (f"{1e6 * v:.6f}" for v in _mapping.pseudocritical_volume.pairs)
    constants: list[tuple[str, str | float, str]] = [
        ("T₁₁", T_1, "K"),
        ("T₂₂", T_2, "K"),
        ("v₁₁", v_1, "cm³/mol"),
        ("v₂₂", v_2, "cm³/mol"),
        ("ξ", _mapping.J, ""),
        ("ζ", _mapping.K, ""),
        ("R", f"{R:.6f}", "J/(mol K)"),
        ("M₁", 1e3 * M_WATER, "g/mol"),
        ("M₂", 1e3 * M_N2, "g/mol"),
    ]
    shapes = zip(range(4), _mapping.THETA.printed, _mapping.PHI.printed, strict=True)
    return [
        ("Constants of the mixture", ("Symbol", "Value", "Unit"), constants),
        ("Shape factors", ("i", "θᵢ", "ψᵢ"), shapes),
        ("Nitrogen's ideal gas", ("i", "nᵢ"), enumerate((_ideal_gas.B0, _ideal_gas.B1, _ideal_gas.B2))),
    ]


def _of_water() -> list[Rows]:
    """The constants of the NBS/NRC equation, in the dimensionless form of Kestin et al. (1984)."""
    water = _water_coefficients
    packing = [(f"y{index}", value) for index, value in zip("₀₁₃₅", water.PACKING, strict=True)]
    return [
        ("Single constants", ("Symbol", "Value"), [("r", R_REDUCED), ("z₀", water.Z0), *packing]),
        ("Second virial term", ("i", "qᵢ", "bᵢ"), _numbered(water.VIRIAL)),
        ("Main series", ("i", "kᵢ", "lᵢ", "cᵢ"), _numbered(water.SERIES)),
        ("Local corrections", ("i", "mᵢ", "oᵢ", "Aᵢ", "Bᵢ", "dᵢ", "tᵢ", "gᵢ"), _numbered(water.CORRECTIONS)),
        ("Water's ideal gas", ("i", "eᵢ"), _numbered(zip(water.IDEAL))),
    ]


def constant_tables() -> dict[str, list[Rows]]:
    """The tables of the "mixture" and of pure "water", with the symbols that the book uses."""
    return {"mixture": _of_mixture(), "water": _of_water()}


def check_values() -> Rows:
    """One value for each of the model's equations."""
    T, rho, x = _CHECKED_T, _CHECKED_RHO, _CHECKED_X
    fluid, (t, d) = state(T=T, rho_molar=rho, x_n2=x), _mapping.water_state(T, rho, x)
    rows = [
        ("Pseudocritical temperature", _mapping.pseudocritical_temperature(x), "K"),
        ("Pseudocritical volume", 1e6 * _mapping.pseudocritical_volume(x), "cm³/mol"),
        ("θ", _mapping.THETA(t, d)[0], ""),
        ("ψ", _mapping.PHI(t, d)[0], ""),
        ("t", t, ""),
        ("d", d, ""),
        ("α", Residual(t, d, x).value, ""),
        ("a/(RT)", (fluid.u_molar - T * fluid.s_molar) / (R * T), ""),
        ("Z", fluid.Z, ""),
        ("p", fluid.p / 1e6, "MPa"),
        ("h", fluid.h_molar / 1e3, "kJ/mol"),
        ("φ₁", fluid.phi_water, ""),
        ("φ₂", fluid.phi_n2, ""),
        ("Water's α at t = {:g}, d = {:g}".format(*_NEAR_CRITICAL), Residual(*_NEAR_CRITICAL, 0.0).value, ""),
    ]
    caption = f"Check values at T = {T:g} K, ρ = {rho:g} mol/m³ and x = {x:g}"
    shown = [(name, f"{value:#.7g}", unit) for name, value, unit in rows]
    return caption, ("Quantity", "Value", "Unit"), shown
