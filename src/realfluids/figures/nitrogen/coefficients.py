"""The constants of the chapter's equations as tables, with values by which to check a spreadsheet."""

from collections.abc import Sequence

from realfluids import nitrogen
from realfluids.core import units
from realfluids.core.elementary import NAN
from realfluids.forms.answer import Column, Table
from realfluids.nitrogen import internal

_EVERY_DIGIT = ".15g"
CHECK_T, CHECK_P = 100.0, 5 * units.ATMOSPHERE


def _numbers(label: str, values: Sequence[float], rows: int = 0, digits: str = _EVERY_DIGIT) -> Column:
    padded = [*values, *[NAN] * (rows - len(values))]
    return Column(label, label, units.NUMBER, padded, format=digits, plain=True)


def _words(label: str, values: Sequence[str]) -> Column:
    return Column(label, label, None, values)


def _named(equation: str, caption: str, remarks: Sequence[str], heading: str = "Role") -> Table:
    """A table with a row for each constant of an equation, and a remark beside each."""
    constants = internal.coefficients()[equation]
    names, values = _words("Constant", list(constants)), _numbers("Value", list(constants.values()))
    return Table(caption, [names, values, _words(heading, remarks)])


def _indexed(equation: str, caption: str, index: str = "i", first: int = 1) -> Table:
    """A table with a column for each symbol of an equation, and a row for each value of the index."""
    columns = internal.coefficients()[equation]
    rows = max(map(len, columns.values()))
    columns = {index: range(first, first + rows), **columns}
    return Table(caption, [_numbers(label, values, rows) for label, values in columns.items()])


def virial_constants() -> Table:
    """The twelve constants of RP-1051's eqs 8 and 9."""
    return _indexed("virial", "The twelve constants, for T in K, B in L/mol and C in L²/mol²", "j")


def ideal_gas_constants() -> Table:
    """The constants of the ideal gas's heat capacity."""
    roles = [f"multiplies {term}" for term in ("T⁻³", "T⁻²", "T⁻¹", "1", "T", "T²", "T³", "the last term")]
    return _named("ideal gas", "The ideal gas's constants, for T in K", [*roles, "in K"])


def vapor_pressure_constants() -> Table:
    """The constants of the vapor-pressure curve."""
    roles = [f"multiplies {term}" for term in ("ξ", "ξ²", "ξ³", "the last term")]
    roles += ["triple-point temperature, K", "critical temperature, K", "triple-point pressure, atm", "for the solid"]
    return _named("vapor pressure", "The vapor pressure's constants", roles)


def viscosity_constants() -> Table:
    """The constants of Huber, Perkins and Lemmon (2024)."""
    return _indexed("viscosity", "The viscosity's constants")


def conductivity_constants() -> Table:
    """The constants of Sotiriadou, Assael and Huber (2025)."""
    return _indexed("conductivity", "The conductivity's constants", first=0)


def beattie_bridgeman_constants() -> Table:
    """The five constants of Beattie and Bridgeman's equation."""
    symbols = ("kPa L²/mol²", "L/mol", "L/mol", "L/mol", "L K³/mol")
    return _named("beattie-bridgeman", "Beattie and Bridgeman's constants for nitrogen", symbols, "Unit")


def tn648_constants() -> Table:
    """The 32 terms of NBS TN 648."""
    return _indexed("tn648", "The constants of TN 648, for p in atm, ρ in mol/L and T in K")


def older_check_values() -> Table:
    """The pressure by each of the two older equations, at 100 K and 0.6 mol/L."""
    older: tuple[internal.Model, ...] = ("beattie-bridgeman", "tn648")
    labels = {model: internal.MODEL_LABELS[model] for model in older}
    pressures = [nitrogen.state(T=CHECK_T, rho_molar=600, model=model).p / 1e3 for model in labels]
    columns = [_words("Equation", list(labels.values())), _numbers("p, in kPa", pressures, digits=".7g")]
    return Table("Check values at 100 K and 0.6 mol/L", columns)


def check_values() -> Table:
    """One value of each equation, at 100 K and 5 atm, in the report's units."""
    gas, virial = nitrogen.state(T=CHECK_T, p=CHECK_P), nitrogen.virial_coefficients(T=CHECK_T)
    thin = nitrogen.state(T=CHECK_T, p=1e-6)
    rows = [
        ("B", 1e3 * virial.B, "L/mol"),
        ("C", 1e6 * virial.C, "L²/mol²"),
        ("ρ", 1e-3 * gas.rho_molar, "mol/L"),
        ("Z", gas.Z, ""),
        ("cp°", thin.cp_molar, "J/(mol K)"),
        ("h°", thin.h_molar, "J/mol"),
        ("h", gas.h_molar, "J/mol"),
        ("s", gas.s_molar, "J/(mol K)"),
        ("cv", gas.cv_molar, "J/(mol K)"),
        ("cp", gas.cp_molar, "J/(mol K)"),
        ("w", gas.speed_of_sound, "m/s"),
        ("Vapor pressure", nitrogen.vapor_pressure(T=CHECK_T) / units.ATMOSPHERE, "atm"),
        ("Sublimation, at 60 K", internal.condensation_pressure(60.0) / units.ATMOSPHERE, "atm"),
        ("η", 1e6 * gas.viscosity, "µPa s"),
        ("λ", 1e3 * internal.thermal_conductivity(CHECK_T, gas.rho_molar), "mW/(m K)"),
    ]
    names, values, symbols = zip(*rows, strict=True)
    columns = [_words("Quantity", names), _numbers("Value", values, digits=".7g"), _words("Unit", symbols)]
    return Table("Check values at 100 K and 5 atm", columns)
