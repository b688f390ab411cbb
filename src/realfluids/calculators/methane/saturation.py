"""Saturated methane from temperature or from pressure."""

from realfluids import methane
from realfluids.calculators.methane.maps import P_CRITICAL, P_TRIPLE, T_CRITICAL, T_TRIPLE, dome, vapor_pressure_chart
from realfluids.calculators.methane.today import methane_today
from realfluids.calculators.then_and_now import TODAY, beside_today
from realfluids.forms.answer import Answer, about, values_of
from realfluids.forms.chart import Chart, Curve, Marker
from realfluids.forms.spec import Calculator
from realfluids.forms.states import saturation_inputs
from realfluids.methane.internal import MOLAR_MASS


def compute(given: str, T: float, p: float, today: bool = False) -> Answer:
    state = methane.saturation(T=T) if given == "T" else methane.saturation(p=p)
    tie_line = [state.vapor.rho_molar, state.liquid.rho_molar], [state.T, state.T]
    answer = Answer(
        values=values_of(
            state,
            "T",
            "p",
            "dp_dT",
            "liquid.rho_molar",
            "vapor.rho_molar",
            "liquid.h_molar",
            "vapor.h_molar",
            "liquid.s_molar",
            "vapor.s_molar",
            "diameter_molar",
            "h_vaporization_molar",
            "h_vaporization_fit_molar",
            "c_sigma_molar",
        ),
        main=["p" if given == "T" else "T", "h_vaporization_molar", "liquid.rho_molar", "vapor.rho_molar"],
        charts=[
            dome().plus(Curve("", *tie_line, "red", thin=True), Marker("This state", *tie_line)),
            vapor_pressure_chart().plus(Marker("This state", state.T, state.p)),
        ],
        notes=state.messages,
        about=about(state),
        implied_inputs={"T": state.T, "p": state.p},
    )
    return beside_today(answer, lambda: methane_today(given, T, p)) if today else answer


def where_states_exist(**inputs: object) -> list[Chart]:
    return [dome(), vapor_pressure_chart()]


SATURATION = Calculator(
    "methane-saturation",
    "Saturated methane",
    [*saturation_inputs(T=(120.0, T_TRIPLE, T_CRITICAL), p=(2e5, P_TRIPLE, P_CRITICAL)), TODAY],
    compute,
    when_refused=where_states_exist,
    molar_mass=MOLAR_MASS,
)
