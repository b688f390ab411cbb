"""The state of helium-3 from any input pair."""

from collections.abc import Mapping
from typing import Any

from realfluids import helium3
from realfluids.calculators.helium3.maps import P_LOWEST, P_MAX, T_MAX, T_MIN, density_chart, phase_diagram
from realfluids.calculators.helium3.sources import sources
from realfluids.calculators.then_and_now import TODAY, beside_today, nothing_today
from realfluids.core.inspection import value_or_nan
from realfluids.forms.answer import Answer, values_of
from realfluids.forms.chart import Chart, Marker
from realfluids.forms.spec import Calculator, Choice
from realfluids.forms.states import PROPERTIES, main_properties, pair_arguments, pair_choice, pair_inputs, pair_number
from realfluids.helium3.internal import MOLAR_MASS, ModelName

PAIR = pair_choice("T-p", "T-rho", "p-h", "p-s", "T-quality", "p-quality")
MODEL = Choice("model", "Model", {"recommended": "Recommended", "1967": "The report of 1967"})
NO_REFERENCE = "There is no value from today to compare with: CoolProp has no reference equation for helium-3."


def compute(pair: str, model: ModelName, today: bool = False, **numbers: float) -> Answer:
    fluid = helium3.state(model=model, **pair_arguments(pair, numbers))
    quality = value_or_nan(fluid, "quality")
    wet = ["quality"] if quality == quality else []
    answer = Answer(
        values=values_of(fluid, "phase", *wet, *PROPERTIES, "viscosity", "thermal_conductivity"),
        main=main_properties(pair),
        charts=[
            phase_diagram(model).plus(Marker("This state", fluid.T, fluid.p)),
            density_chart().plus(Marker("This state", fluid.T, fluid.rho_molar)),
        ],
        notes=fluid.messages,
        about=sources(fluid),
        implied_inputs=pair_inputs(fluid) | {"quality": quality},
    )
    return beside_today(answer, lambda: nothing_today(NO_REFERENCE)) if today else answer


def where_it_lies(pair: str, model: ModelName, T: float, p: float, **others: Any) -> list[Chart]:
    diagram = phase_diagram(model)
    return [diagram.plus(Marker("Refused", T, p, "gray")) if pair == "T-p" else diagram, density_chart()]


def _model_for_pair(choice: str, before: Mapping[str, Any], after: Mapping[str, Any]) -> dict[str, Any]:
    """The report's own equations have no liquid, so a wet state needs the recommended model."""
    return {"model": "recommended"} if choice == "pair" and "quality" in after["pair"] else {}


STATE = Calculator(
    "helium3-state",
    "Helium-3 state",
    [
        PAIR,
        MODEL,
        pair_number(PAIR, "T", 15.0, T_MIN, T_MAX, log=True),
        pair_number(PAIR, "p", 1e6, P_LOWEST, P_MAX, log=True),
        pair_number(PAIR, "rho", 8000.0, 1.0, 45e3, log=True),
        pair_number(PAIR, "h", 290.0, -20, 2200),
        pair_number(PAIR, "s", 45.0, 8, 140),
        pair_number(PAIR, "quality", 0.5, 0, 1),
        TODAY,
    ],
    compute,
    when_refused=where_it_lies,
    after_choice=_model_for_pair,
    molar_mass=MOLAR_MASS,
)
