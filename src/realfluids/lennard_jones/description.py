"""A nonpolar gas as the table maker, the batch, the command, the tests and the reference pages see it."""

from typing import Any

from realfluids import lennard_jones
from realfluids.core.description import STATE_LINES, Call, Description, Option, Span, TableKind
from realfluids.core.flash import PAIRS
from realfluids.core.result import Result
from realfluids.lennard_jones._constants import NAMES
from realfluids.lennard_jones._corrections import ACOUSTIC, Corrections
from realfluids.lennard_jones._errata import ERRATA
from realfluids.lennard_jones._validation import comparisons


def _corrections(gas: str, **arguments: Any) -> Result:
    return lennard_jones.gas(gas).corrections(**arguments)


def _calls() -> list[Call]:
    methane = lennard_jones.gas("CH4")
    return [
        Call(methane.corrections, {"T": (100, 900), "p": (1, 1e7)}, {"gamma_ideal": 1.3}),
        Call(methane.corrections, {"T": (100, 900), "p": (1, 5e6)}, {"form": "pressure"}),
        Call(methane.corrections, {"T": (100, 900), "rho_mass": (0.01, 60)}),
        Call(methane.virial_coefficients, {"T": (30, 2000)}),
        Call(lennard_jones.reduced_virials, {"tau": (0.15, 400)}),
        Call(lennard_jones.table_coefficients, {"tau": (0.15, 400)}),
    ]


DESCRIPTION = Description(
    name="lennard-jones",
    label="Nonpolar gas (Lennard-Jones)",
    source="NACA TN 3272",
    limits=lennard_jones.limits,
    molar_mass=lambda values: lennard_jones.gas(values["gas"]).molar_mass,
    tables=[
        TableKind(
            "state",
            "Corrections to the ideal gas",
            _corrections,
            [Corrections],
            inputs=PAIRS[:2],
            lines=STATE_LINES,
            spans={
                "T": Span(50, 1000, 300, 600, 20),
                "p": Span(1e3, 3e7, 5e5, 8e6, 5e5, log=True),
                "rho": Span(0.5, 1e4, 400, log=True),
            },
            default_columns=("Z", "rho_molar", "h_departure_molar", "s_departure_molar", "cp_departure_molar"),
            omitted=ACOUSTIC,  # they need an ideal-gas ratio, which differs from row to row
            options=[
                Option("gas", "Gas", {formula: names[0].capitalize() for formula, names in NAMES.items()}, True),
                Option("form", "Series in", {"density": "Density", "pressure": "Pressure"}),
            ],
            metastable=True,
        )
    ],
    calls=_calls,
    errata=ERRATA,
    comparisons=comparisons,
)
