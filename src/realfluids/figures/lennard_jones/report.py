"""The report's own functions and constants."""

import numpy as np

from realfluids import lennard_jones
from realfluids.calculators.lennard_jones.shared import DIAMETER, TAU, TEMPERATURE, typeset
from realfluids.core import units
from realfluids.forms.answer import Column, Table
from realfluids.forms.chart import Axis, Chart, Curve
from realfluids.lennard_jones.internal import ADJUSTED_ROWS, DEFAULT_ROWS, R, critical_series

_ATMOSPHERES = units.fixed("Pa", units.PRESSURE.lab)


def third_virial_charts() -> list[Chart]:
    tau = np.geomspace(0.85, 100, 120)
    reduced = Curve("", tau, lennard_jones.reduced_virials(tau=tau).C)
    methane, T = lennard_jones.gas("CH4"), np.linspace(150, 600, 100)
    pairs_only = lennard_jones.Gas(eps2_over_k=methane.eps2_over_k, b2=methane.b2)
    curves = [
        Curve("With its triple constants", T, methane.virial_coefficients(T=T).C),
        Curve("Triples as pairs", T, pairs_only.virial_coefficients(T=T).C, "orange", "dashed"),
    ]
    return [
        Chart("The reduced third virial coefficient", TAU, Axis("C*"), [reduced]),
        Chart("C of methane", TEMPERATURE, Axis("C", units.THIRD_VIRIAL), curves),
    ]


def constants_table() -> Table:
    table = lennard_jones.report_table(11)
    rows = [
        f"{row}{' (default)' if DEFAULT_ROWS.get(gas) == row else ''}"
        for gas, row in zip(table["gas"].tolist(), table["row"].tolist(), strict=True)
    ]
    columns = [
        Column("gas", "Gas", None, list(map(typeset, table["gas"]))),
        Column("row", "Row", None, rows),
        Column("eps2_over_k", "ε₂/k", units.KELVIN, table["eps2_over_k_K"]),
        Column("b2", "b₂", units.SECOND_VIRIAL, table["b2_cm3_per_mol"] * 1e-6),
        Column("eps3_over_k", "ε₃/k", units.KELVIN, table["eps3_over_k_K"]),
        Column("b3", "b₃", units.SECOND_VIRIAL, table["b3_cm3_per_mol"] * 1e-6),
        Column("p2", "p₂", _ATMOSPHERES, table["p2_atm"] * units.ATMOSPHERE),
        Column("p3", "p₃", _ATMOSPHERES, table["p3_atm"] * units.ATMOSPHERE),
        Column("notes", "Notes", None, [notes.replace(" ", ", ") for notes in table["notes"]]),
    ]
    return Table("Table 11, with its errata corrected", columns)


def critical_table() -> Table:
    """The first terms of the report's two series for the critical point, beside the measured values."""
    gases = [lennard_jones.gas(*row) for row in ADJUSTED_ROWS.items()]
    virials = [gas.virial_coefficients(T=gas.Tc) for gas in gases]
    rho, Zc = critical_series(*np.transpose([(at.B, at.C) for at in virials]))
    Tc, pc, vc = np.transpose([(gas.Tc, gas.pc, gas.vc_molar) for gas in gases])
    columns = [
        Column("gas", "Gas", None, list(map(typeset, ADJUSTED_ROWS))),
        Column("rho_series", "−B/3C", units.MOLAR_DENSITY, rho, format=".0f"),
        Column("rho_c", "Measured ρc", units.MOLAR_DENSITY, 1 / vc, format=".0f"),
        Column("Zc_series", "B²/9C", units.NUMBER, Zc, format=".3f"),
        Column("Zc", "Measured Zc", units.NUMBER, pc * vc / (R * Tc), format=".3f"),
    ]
    return Table("The critical point from B and C, for the rows that were adjusted to it", columns)


def viscosity_table() -> Table:
    table = lennard_jones.report_table(12)
    columns = [Column("gas", "Gas", None, list(map(typeset, table["gas"])))]
    for source, label in (("virial", "from B"), ("viscosity", "from η")):
        columns += [
            Column(f"eps_{source}", f"ε/k {label}", units.KELVIN, table[f"eps_over_k_{source}_K"]),
            Column(f"r0_{source}", f"r₀ {label}", DIAMETER, table[f"r0_{source}_angstrom"] * 1e-10),
        ]
    columns += [
        Column("tau_c", "kTc/ε", units.NUMBER, table["tau_c"]),
        Column("volume", "vc/b", units.NUMBER, table["Vc_over_b2"]),
    ]
    return Table("Table 12: constants from the second virial coefficient and from viscosity", columns)
