"""The constants of every helium-3 equation as tables, with values against which to check a spreadsheet."""

from collections.abc import Mapping

from realfluids import helium3
from realfluids.core.errors import RefusalError
from realfluids.core.units import ATMOSPHERE
from realfluids.figures._tables import text_table
from realfluids.forms.answer import Table
from realfluids.helium3.internal import MOLECULES, coefficients

_CAPTIONS = {
    "eq3": "The report's eq 3, for mol/L, atm and K",
    "helium-4": "Helium-4, for g/cm³, J/g and K",
    "neon": "Neon, for g/cm³, J/g and K",
    "debye": "The Debye equation, for kg/m³, J/g and K",
    "boundaries": "Vapor pressure (n), melting (m) and latent heat (b in m³/mol, and β)",
    "thin-gas viscosity": "The viscosity of the thin gas",
    "argon conductivity": "Argon's conductivity (the report's second eq 7)",
    "helium-4 conductivity": "Helium-4's conductivity (the report's eq 8)",
    "hydrogen viscosity": "Hydrogen's viscosity (the report's eq 10)",
    "argon viscosity": "Argon's viscosity (the report's eq 11)",
}
_ACROSS = 2  # constants to a row; more would not fit a phone


def coefficient_table(equation: str) -> Table:
    """The constants of one equation, such as "eq3" or "debye". An unknown name is told the others."""
    if equation not in _CAPTIONS:
        raise RefusalError(f"There is no table of {equation!r}. The tables are: {', '.join(_CAPTIONS)}.")
    pairs: list[tuple[str, str | float]] = list(coefficients()[equation].items())
    pairs += [("", "")] * (-len(pairs) % _ACROSS)
    height = len(pairs) // _ACROSS
    rows = [[cell for pair in pairs[row::height] for cell in pair] for row in range(height)]
    return text_table(_CAPTIONS[equation], ["Name", "Value"] * _ACROSS, rows)


def molecular_constants() -> Table:
    """The scales and the de Boer parameter of each gas."""
    rows = [(gas, depth, 1e6 * volume, square) for gas, (depth, volume, square) in MOLECULES.items()]
    headings = ["Gas", "ε/k, K", "Nσ³, cm³/mol", "Λ²"]
    return text_table("Molecular constants (the report's Table VI, corrected)", headings, rows)


def transport_scales() -> Table:
    """The factors that lead from helium-3's state to each parent's, and the units of the reduced properties."""
    known = coefficients()
    factors = [{gas: f"{factor:.7g}" for gas, factor in known[name].items()} for name in ("fT", "fd")]
    columns: list[Mapping[str, str | float]] = [*factors, known["Uη"], known["Uλ"]]
    rows = [(gas, *(column.get(gas, "") for column in columns)) for gas in (*known["fT"], "helium-3")]
    return text_table("Scales for transport (from the report's Table VII)", ["Gas", "fT", "fd", "Uη", "Uλ"], rows)


def check_values() -> Table:
    """One result of each equation, from the library."""
    eq3, debye = (helium3.state(T=10, rho_molar=2e4, model=model) for model in ("1967", "recommended"))
    old, new = (helium3.state(T=30, rho_molar=2e4, model=model) for model in ("1967", "recommended"))
    cold, warm = "10 K, 20 mol/L", "30 K, 20 mol/L"
    rows = [
        ("Z by the report's eq 3", cold, eq3.Z, ""),
        ("h by the report's eq 3", cold, eq3.h_molar, "J/mol"),
        ("s by the report's eq 3", cold, eq3.s_molar, "J/(mol K)"),
        ("Z by corresponding states", warm, new.Z, ""),
        ("a by the Debye equation", cold, debye.u_molar - 10 * debye.s_molar, "J/mol"),
        ("Z by the Debye equation", cold, debye.Z, ""),
        ("Vapor pressure", "2 K", helium3.vapor_pressure(T=2), "Pa"),
        ("Melting pressure", "2 K", helium3.melting_pressure(T=2) / ATMOSPHERE, "atm"),
        ("Latent heat below the table", "0.8 K", helium3.latent_heat_molar(T=0.8), "J/mol"),
        ("Latent heat above the table", "3.3 K", helium3.latent_heat_molar(T=3.3), "J/mol"),
        ("Recommended viscosity", warm, 1e6 * new.viscosity, "µPa s"),
        ("Recommended conductivity", warm, 1e3 * new.thermal_conductivity, "mW/(m K)"),
        ("Viscosity of 1967", warm, 1e6 * old.viscosity, "µPa s"),
        ("Conductivity of 1967", warm, 1e3 * old.thermal_conductivity, "mW/(m K)"),
    ]
    shown = [(name, state, f"{value:#.6g}", unit) for name, state, value, unit in rows]
    return text_table("Check values", ["Quantity", "State", "Value", "Unit"], shown)
