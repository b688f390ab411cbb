"""The state of nitrogen from any input pair."""

from typing import Any

from realfluids import nitrogen
from realfluids.calculators.nitrogen.maps import P_LOWEST, isobar_chart, range_map, temperature_entropy_chart
from realfluids.calculators.nitrogen.today import nitrogen_today
from realfluids.calculators.then_and_now import TODAY, beside_today
from realfluids.forms.answer import Answer, about, values_of
from realfluids.forms.chart import Chart, Marker
from realfluids.forms.spec import Calculator, Choice, Switch
from realfluids.forms.states import PROPERTIES, main_properties, pair_arguments, pair_choice, pair_inputs, pair_number
from realfluids.nitrogen.internal import EQUATIONS, MODEL_LABELS, Model

PAIR = pair_choice("T-p", "T-rho", "p-h", "p-s", "h-s")
MODEL = Choice("model", "Equation", MODEL_LABELS)
METASTABLE = Switch("metastable", "Allow metastable vapor")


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
        pair_number(PAIR, "T", 120.0, *nitrogen.limits["state"]["T"][:2]),
        pair_number(PAIR, "p", 5e5, P_LOWEST, nitrogen.limits["state"]["p"].high, log=True),
        pair_number(PAIR, "rho", 500.0, 0.5, 1500, log=True),
        pair_number(PAIR, "h", 3300.0, 1700, 10200),
        pair_number(PAIR, "s", 150.0, 135, 235),
        METASTABLE,
        TODAY,
    ],
    compute,
    when_refused=where_it_lies,
    molar_mass=lambda inputs: EQUATIONS[inputs["model"]].molar_mass,
)
