"""The numbers from which a reader can rebuild the model in a spreadsheet, or work with a pencil."""

import numpy as np

from realfluids import lennard_jones
from realfluids.calculators.lennard_jones.fit import EXAMPLE
from realfluids.core import units
from realfluids.core.types import FloatArray
from realfluids.forms.answer import Column, Table
from realfluids.lennard_jones.internal import series_coefficients
from realfluids.tables.read import parse_table


def coefficients() -> Table:
    """The coefficients of the series for B* and for C* − 4B*²."""
    pairs, triples = series_coefficients()
    columns = [
        Column("j", "j", units.NUMBER, np.arange(len(triples))),
        Column("a", "aⱼ, for B*", units.NUMBER, pairs, format=".10f", plain=True),
        Column("k", "kⱼ, for K*", units.NUMBER, triples, format=".8f", plain=True),
    ]
    return Table("The coefficients of the two series", columns)


def check_values() -> Table:
    """One value for each equation, at one state of methane."""
    methane = lennard_jones.gas("CH4")
    virials, state = methane.virial_coefficients(T=300), methane.corrections(T=300, rho_molar=2000, gamma_ideal=1.3)
    rows = [
        ("B", virials.B * 1e6, "cm³/mol"),
        ("C", virials.C * 1e12, "cm⁶/mol²"),
        ("Z", state.Z, ""),
        ("u − u°", state.u_departure_molar, "J/mol"),
        ("h − h°", state.h_departure_molar, "J/mol"),
        ("s − s°", state.s_departure_molar, "J/(mol K)"),
        ("cv − cv°", state.cv_departure_molar, "J/(mol K)"),
        ("cp − cp°", state.cp_departure_molar, "J/(mol K)"),
        ("Z at 5 MPa, pressure form", methane.corrections(T=300, p=5e6, form="pressure").Z, ""),
        ("κ", state.isentropic_exponent, ""),
        ("w", state.speed_of_sound, "m/s"),
        ("μ", state.joule_thomson * 1e6, "K/MPa"),
        ("β", state.cooling_exponent, ""),
    ]
    names, values, symbols = zip(*rows, strict=True)
    columns = [
        Column("quantity", "Quantity", None, names),
        Column("value", "Value", units.NUMBER, values, format=".5g"),
        Column("unit", "Unit", None, symbols),
    ]
    return Table("Check values: methane at 300 K and 2000 mol/m³, with γ° = 1.3", columns)


def example_table() -> dict[str, FloatArray]:
    """The columns T and B with which the fit's calculator opens, in SI units."""
    return dict(parse_table(EXAMPLE))


def table_excerpt() -> Table:
    """A few rows of Tables 1 and 2 in the pressure form, for work with a pencil."""
    tau = [1.9, 2.0, 2.1, 3.1, 3.2, 3.3, 6.0, 6.5]
    rows = lennard_jones.table_coefficients(tau=tau, form="pressure")
    labels = {"z1": "z₁", "z2": "z₂", "z12": "z₁₂", "h1": "h₁"}
    columns = [Column(name, label, units.NUMBER, getattr(rows, name), format=".5f") for name, label in labels.items()]
    return Table(
        "Rows of Tables 1 and 2, recomputed, in the pressure form",
        [Column("tau", "τ", units.NUMBER, tau, format=".1f"), *columns],
    )
