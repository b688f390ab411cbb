"""Nitrogen + water as the table maker, the batch, the command, the tests and the reference pages see it."""

from realfluids import nitrogen_water
from realfluids.core.description import (
    STATE_LINES,
    Call,
    Description,
    Span,
    TableKind,
    isotherm_and_isobar,
    state_calls,
)
from realfluids.core.flash import PAIRS
from realfluids.nitrogen_water._constants import KINDS
from realfluids.nitrogen_water._errata import ERRATA
from realfluids.nitrogen_water._mapping import molar_mass
from realfluids.nitrogen_water._validation import comparisons


def _calls() -> list[Call]:
    spans = {"T": (440, 1e3), "p": (5e4, 1e8), "rho_mass": (1, 400), "h_mass": (1e6, 3e6), "s_mass": (2e3, 5e3)}
    return [
        *state_calls(nitrogen_water.state, {**spans, "x_n2": (0, 0.8)}, [{"metastable": True}], always=["x_n2"]),
        Call(nitrogen_water.infinite_dilution, {"T": (440, 1000), "p": (5e4, 1e8)}),
        Call(nitrogen_water.henry_constant, {"T": (440, 647.126)}),
        Call(nitrogen_water.solubility, {"T": (440, 640), "p": (5e6, 1e8)}),
    ]


DESCRIPTION = Description(
    name="nitrogen-water",
    label="Nitrogen + water",
    source="NIST TN 1404",
    limits=nitrogen_water.limits,
    molar_mass=lambda values: molar_mass(min(max(values.get("x_n2", 0.0), 0.0), 1.0)),
    tables=[
        TableKind(
            "state",
            "One phase",
            nitrogen_water.state,
            [nitrogen_water.MixtureState],
            inputs=[(*pair, "x_n2") for pair in PAIRS],
            lines={name: line._replace(fixed=(*line.fixed, "x_n2")) for name, line in STATE_LINES.items()},
            spans={
                "T": Span(440, 1000, 700, 1000, 20),
                "p": Span(5e4, 1e8, 5e6, 1e8, 5e6, log=True),
                "rho": Span(5, 5e4, 5000, log=True),
                "x_n2": Span(0, 0.8, 0.2),
            },
            default_columns=("Z", "rho_molar", "h_molar", "s_molar", "phi_water", "phi_n2"),
            omitted=["x_n2"],
            metastable=True,
        ),
        TableKind(
            "solubility",
            "Liquid and vapor in equilibrium",
            nitrogen_water.solubility,
            [nitrogen_water.Solubility],
            inputs=[("T", "p")],
            lines=isotherm_and_isobar("solubility", "Solubility"),
            spans={"T": Span(440, 647, 460, 580, 10), "p": Span(1e6, 1e8, 2e7, 1e8, 5e6, log=True)},
            default_columns=("x_n2", "y_n2"),
        ),
    ],
    calls=_calls,
    kinds=KINDS,
    errata=ERRATA,
    comparisons=comparisons,
)
