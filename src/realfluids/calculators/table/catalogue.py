"""Every fluid that can be tabulated. One more entry puts a report in the table maker, the batch and the command.

Names of fluids, sources, lines and options appear in links, so they never change.
"""

from dataclasses import replace
from typing import Any

from realfluids import helium3, lennard_jones, methane, nitrogen, nitrogen_water
from realfluids.calculators.nitrogen.state import MODEL as NITROGEN_MODEL
from realfluids.calculators.table.saturated_nitrogen import SaturatedVapor, saturated_vapor
from realfluids.calculators.table.source import Fluid, Line, Option, Source, Span
from realfluids.core.flash import PAIRS
from realfluids.core.result import Result
from realfluids.helium3 import _constants as helium3_constants
from realfluids.helium3 import _saturation as helium3_saturation
from realfluids.helium3 import _state as helium3_state
from realfluids.lennard_jones._corrections import ACOUSTIC, Corrections
from realfluids.lennard_jones._listed import NAMES
from realfluids.methane import _constants as methane_constants
from realfluids.methane import _saturation as methane_saturation
from realfluids.methane._ideal_gas import IdealGas
from realfluids.nitrogen import _constants as nitrogen_constants
from realfluids.nitrogen import _state as nitrogen_state
from realfluids.nitrogen_water._mapping import molar_mass as mixture_molar_mass
from realfluids.nitrogen_water._solubility import Solubility
from realfluids.nitrogen_water._state import MixtureState

ISOTHERM, ISOBAR = Line("Isotherm", "p", ("T",)), Line("Isobar", "T", ("p",))
STATE_LINES = {"isotherm": ISOTHERM, "isobar": ISOBAR, "isochore": Line("Isochore", "T", ("rho",))}
SATURATION_LINES = {"saturation": Line("Saturation, by T", "T"), "saturation-p": Line("Saturation, by p", "p")}
T_OR_P = (("T",), ("p",))
STATE_COLUMNS = ("Z", "rho_molar", "h_molar", "s_molar", "cp_molar", "speed_of_sound")


def _lines_of(name: str, label: str) -> dict[str, Line]:
    """The isotherm and the isobar of a source that is not its fluid's first."""
    return {
        f"{name}-{line.label.lower()}": line._replace(label=f"{label}, {line.label.lower()}")
        for line in (ISOTHERM, ISOBAR)
    }


def _corrections(gas: str, **arguments: Any) -> Result:
    return lennard_jones.gas(gas).corrections(**arguments)


_NITROGEN_GAS = Source(
    "state",
    "Gas",
    nitrogen.state,
    [nitrogen_state.NitrogenState],
    inputs=nitrogen_state.PAIRS,
    lines=STATE_LINES,
    spans={
        "T": Span(60, 350, 100, 300, 10),
        "p": Span(1e3, nitrogen_constants.P_MAX, 1e5, 1e6, 5e4, log=True),
        "rho": Span(0.5, 1500, 500, log=True),
    },
    default_columns=STATE_COLUMNS,
    options=[
        Option(
            "model",
            "Equation",
            NITROGEN_MODEL.options,
        )
    ],
    metastable=True,
)
NITROGEN = Fluid(
    "nitrogen",
    "Nitrogen",
    [
        _NITROGEN_GAS,
        replace(
            _NITROGEN_GAS,
            name="saturation",
            label="Saturated vapor",
            call=saturated_vapor,
            results=[SaturatedVapor],
            inputs=T_OR_P,
            lines=SATURATION_LINES,
            spans={"T": Span(63.15, 103.8, 64, 102, 2), "p": Span(1.25e4, 1e6, 5e4, 1e6, 5e4, log=True)},
            metastable=False,
        ),
    ],
    lambda values: nitrogen_state.equation_named(values["model"]).molar_mass,
)

METHANE = Fluid(
    "methane",
    "Methane",
    [
        Source(
            "saturation",
            "Saturation",
            methane.saturation,
            [methane_saturation.Saturation, methane_saturation.SaturatedPhase],
            inputs=T_OR_P,
            lines=SATURATION_LINES,
            spans={"T": Span(90.66, 190.53, 95, 190, 5), "p": Span(1.2e4, 4.59e6, 1e5, 4.5e6, 2e5, log=True)},
            default_columns=("h_vaporization_molar", "c_sigma_molar", "rho_molar"),
        ),
        Source(
            "ideal-gas",
            "Ideal gas",
            methane.ideal_gas,
            [IdealGas],
            inputs=[("T", "p")],
            lines=_lines_of("ideal-gas", "Ideal gas"),
            spans={"T": Span(60, 400, 200, 400, 10), "p": Span(1e3, 1e7, 1e5, 1e6, 1e5, log=True)},
            default_columns=("cp_molar", "h_molar", "s_molar"),
        ),
    ],
    lambda values: methane_constants.MOLAR_MASS,
)

LENNARD_JONES = Fluid(
    "lennard-jones",
    "Nonpolar gas (Lennard-Jones)",
    [
        Source(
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
    lambda values: lennard_jones.gas(values["gas"]).molar_mass,
)

NITROGEN_WATER = Fluid(
    "nitrogen-water",
    "Nitrogen + water",
    [
        Source(
            "state",
            "One phase",
            nitrogen_water.state,
            [MixtureState],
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
        Source(
            "solubility",
            "Liquid and vapor in equilibrium",
            nitrogen_water.solubility,
            [Solubility],
            inputs=[("T", "p")],
            lines=_lines_of("solubility", "Solubility"),
            spans={"T": Span(440, 647, 460, 580, 10), "p": Span(1e6, 1e8, 2e7, 1e8, 5e6, log=True)},
            default_columns=("x_n2", "y_n2"),
        ),
    ],
    lambda values: mixture_molar_mass(min(max(values.get("x_n2", 0.0), 0.0), 1.0)),
)

HELIUM3 = Fluid(
    "helium3",
    "Helium-3",
    [
        Source(
            "state",
            "Liquid or gas",
            helium3.state,
            [helium3_state.Helium3State],
            inputs=helium3_state.PAIRS,
            lines=STATE_LINES,
            spans={
                "T": Span(1, 100, 2, 10, 0.25, log=True),
                "p": Span(1e3, helium3_constants.P_MAX, 5e4, 1e6, 5e4, log=True),
                "rho": Span(1, 4e4, 5000, log=True),
            },
            default_columns=STATE_COLUMNS,
            options=[Option("model", "Equation", {"recommended": "Recommended", "1967": "As in 1967"})],
            metastable=True,
        ),
        Source(
            "saturation",
            "Saturation",
            helium3.saturation,
            [helium3_saturation.Saturation, helium3_saturation.SaturatedPhase],
            inputs=T_OR_P,
            lines=SATURATION_LINES,
            spans={"T": Span(1, 3.324, 1, 3.2, 0.1), "p": Span(1.2e3, 1.16e5, 5e3, 1e5, 5e3, log=True)},
            default_columns=("h_vaporization_molar", "rho_molar", "h_molar", "s_molar"),
            omitted=["quality", "viscosity", "thermal_conductivity"],
        ),
    ],
    lambda values: helium3_constants.MOLAR_MASS,
)

FLUIDS = {fluid.name: fluid for fluid in (NITROGEN, METHANE, LENNARD_JONES, NITROGEN_WATER, HELIUM3)}
