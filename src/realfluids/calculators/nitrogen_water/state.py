"""The state of the mixture from any input pair."""

from typing import Any

from realfluids import nitrogen_water
from realfluids.calculators.nitrogen_water.inputs import P_MAX, P_MIN, T_MAX, T_MIN, composition
from realfluids.calculators.nitrogen_water.maps import maps, refused_on_maps
from realfluids.calculators.nitrogen_water.today import mixture_today
from realfluids.calculators.then_and_now import TODAY, beside_today
from realfluids.core.elementary import NAN
from realfluids.forms.answer import Answer, about, values_of
from realfluids.forms.chart import Chart
from realfluids.forms.spec import Calculator, Switch
from realfluids.forms.states import PROPERTIES, main_properties, pair_arguments, pair_choice, pair_inputs, pair_number
from realfluids.nitrogen_water.internal import molar_mass

PAIR = pair_choice("T-p", "T-rho", "p-h", "p-s")


def compute(pair: str, x_n2: float, metastable: bool, today: bool = False, **numbers: float) -> Answer:
    mixture = nitrogen_water.state(x_n2=x_n2, metastable=metastable, **pair_arguments(pair, numbers))
    answer = Answer(
        values=values_of(
            mixture, "phase", "x_n2", *PROPERTIES, "h_excess_molar", phi_water="φ of water", phi_n2="φ of nitrogen"
        ),
        main=main_properties(pair),
        charts=maps(mixture.T, mixture.p, x_n2),
        notes=mixture.messages,
        about=about(mixture),
        implied_inputs=pair_inputs(mixture),
    )
    return beside_today(answer, lambda: mixture_today(mixture, x_n2)) if today else answer


def where_it_lies(pair: str, T: float, p: float, x_n2: float, **others: Any) -> list[Chart]:
    return refused_on_maps(T, p, x_n2) if pair == "T-p" else refused_on_maps(NAN, p, x_n2)


STATE = Calculator(
    "nitrogen-water-state",
    "Nitrogen + water state",
    [
        PAIR,
        pair_number(PAIR, "T", 680.0, T_MIN, T_MAX),
        pair_number(PAIR, "p", 25e6, P_MIN, P_MAX, log=True),
        pair_number(PAIR, "rho", 6e3, 6, 53e3, log=True),
        pair_number(PAIR, "h", 48e3, 12e3, 72e3),
        pair_number(PAIR, "s", 95.0, 20, 180),
        composition(0.1),
        Switch("metastable", "Allow metastable states"),
        TODAY,
    ],
    compute,
    when_refused=where_it_lies,
    molar_mass=lambda values: molar_mass(min(max(values["x_n2"], 0.0), 1.0)),
)
