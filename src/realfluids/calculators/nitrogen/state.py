"""The state of nitrogen from any input pair."""

from typing import Any

from realfluids import nitrogen
from realfluids.calculators.nitrogen.maps import P_LOWEST, isobar_chart, range_map, temperature_entropy_chart
from realfluids.calculators.nitrogen.today import nitrogen_today
from realfluids.calculators.then_and_now import TODAY, beside_today
from realfluids.core import units
from realfluids.forms.answer import Answer, about, values_of
from realfluids.forms.chart import Chart, Marker
from realfluids.forms.spec import Calculator, Choice, Number, Switch
from realfluids.forms.states import PROPERTIES, in_pair, main_properties, pair_arguments, pair_choice, pair_inputs
from realfluids.nitrogen.internal import EQUATIONS, MODEL_LABELS, P_MAX, T_MAX, T_MIN, Model

PAIR = pair_choice("T-p", "T-rho", "p-h", "p-s", "h-s")
MODEL = Choice("model", "Equation", MODEL_LABELS)
METASTABLE = Switch("metastable", "Allow metastable vapor")


def metastable_warning(gas: nitrogen.NitrogenState[float], subject: str) -> list[str]:
    if gas.phase == "gas":
        return []
    return [f"{subject} is past saturation. These numbers hold only until droplets form."]


def compute(pair: str, model: Model, metastable: bool, today: bool = False, **numbers: float) -> Answer:
    gas = nitrogen.state(model=model, metastable=metastable, **pair_arguments(pair, numbers))
    answer = Answer(
        values=values_of(gas, "phase", *PROPERTIES, "viscosity"),
        main=main_properties(pair),
        charts=[
            range_map().plus(Marker("This state", gas.T, gas.p)),
            temperature_entropy_chart().plus(Marker("This state", gas.s_molar, gas.T)),
            isobar_chart(gas, model),
        ],
        warnings=metastable_warning(gas, "The vapor"),
        notes=gas.messages,
        about=about(gas),
        implied_inputs=pair_inputs(gas),
    )
    return beside_today(answer, lambda: nitrogen_today(gas, model)) if today else answer


def where_it_lies(pair: str, T: float, p: float, **others: Any) -> list[Chart]:
    return [
        range_map().plus(Marker("Refused", T, p, "gray")) if pair == "T-p" else range_map(),
        temperature_entropy_chart(),
    ]


STATE = Calculator(
    "nitrogen-state",
    "Nitrogen state",
    [
        PAIR,
        MODEL,
        Number(
            "T", "Temperature", units.TEMPERATURE, 120.0, T_MIN, T_MAX, checked_by_library=True, when=in_pair(PAIR, "T")
        ),
        Number(
            "p",
            "Pressure",
            units.PRESSURE,
            5e5,
            P_LOWEST,
            P_MAX,
            log=True,
            checked_by_library=True,
            when=in_pair(PAIR, "p"),
        ),
        Number(
            "rho",
            "Density",
            units.MOLAR_DENSITY,
            500.0,
            0.5,
            1500,
            log=True,
            checked_by_library=True,
            when=in_pair(PAIR, "rho"),
        ),
        Number(
            "h", "Enthalpy", units.MOLAR_ENERGY, 3300.0, 1700, 10200, checked_by_library=True, when=in_pair(PAIR, "h")
        ),
        Number("s", "Entropy", units.MOLAR_ENTROPY, 150.0, 135, 235, checked_by_library=True, when=in_pair(PAIR, "s")),
        METASTABLE,
        TODAY,
    ],
    compute,
    when_refused=where_it_lies,
    molar_mass=lambda inputs: EQUATIONS[inputs["model"]].molar_mass,
)
