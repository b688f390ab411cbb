"""A gas from its critical point."""

from realfluids import lennard_jones
from realfluids.calculators.lennard_jones.carry_on import use_constants
from realfluids.calculators.lennard_jones.correlations import report_figure
from realfluids.core import units
from realfluids.core.errors import OutOfRangeError
from realfluids.forms.answer import Answer, Value, about, values_of
from realfluids.forms.chart import Marker
from realfluids.forms.refusals import as_phrase
from realfluids.forms.spec import Calculator, Choice, Number
from realfluids.lennard_jones.internal import ZC_RANGE, R, place

THIRD = Choice("third", "Given", {"Zc": "Tc, pc and Zc", "vc": "Tc, pc and vc"})


def compute(
    third: str, figures: str, Tc: float, pc: float, Zc: float, vc_molar: float, molar_mass: float, T: float, p: float
) -> Answer:
    vc = Zc * R * Tc / pc if third == "Zc" else vc_molar
    gas = lennard_jones.estimate(Tc=Tc, pc=pc, vc_molar=vc, molar_mass=molar_mass)
    # A refused state leaves the constants standing.
    try:
        state, warnings = gas.corrections(T=T, p=p), []
    except OutOfRangeError as error:
        state, warnings = gas.corrections(T=T, p=p, out_of_range="nan"), [as_phrase(error.refusal)]
    corrections = values_of(state, "Z", "rho_mass", "h_departure_molar", "cp_departure_molar")
    Zc = pc * vc / (R * Tc)
    charts = [report_figure(n).plus(Marker("This gas", *place(n, gas))) for n in map(int, figures.split("-"))]
    return Answer(
        values=[
            *values_of(gas, "eps2_over_k", "b2", "eps3_over_k", "b3"),
            Value("vc_molar", "Critical volume", units.SECOND_VIRIAL, vc)
            if third == "Zc"
            else Value("Zc", "Critical factor Zc", units.NUMBER, Zc),
            *(value._replace(why_missing="") for value in corrections),
        ],
        main=["eps2_over_k", "b2", "Z"],
        charts=[chart.dragging(x="Zc", third="Zc") for chart in charts] if figures == "1-2" else charts,
        warnings=warnings,
        notes=() if warnings else state.messages,
        actions=[use_constants(gas, T, p)],
        about=[*about(state), *gas.messages],
        implied_inputs={"Zc": Zc, "vc_molar": vc},
    )


# The defaults are those of sulfur hexafluoride, which the report does not have.
ESTIMATE = Calculator(
    "lennard-jones-estimate",
    "A gas from its critical point",
    [
        THIRD,
        Choice("figures", "Charts", {"1-2": "Pair constants", "4-5": "Triple constants"}),
        Number("Tc", "Critical temperature", units.TEMPERATURE, 318.72, 40, 600),
        Number("pc", "Critical pressure", units.PRESSURE, 3.755e6, 1e6, 10e6),
        Number(
            "Zc", "Critical factor Zc", units.NUMBER, 0.279, *ZC_RANGE, checked_by_library=True, when={"third": ["Zc"]}
        ),
        Number("vc_molar", "Critical volume", units.SECOND_VIRIAL, 197e-6, 30e-6, 500e-6, when={"third": ["vc"]}),
        Number("molar_mass", "Molar mass", units.MOLAR_MASS, 146.06e-3, 2e-3, 0.4),
        Number("T", "Temperature", units.TEMPERATURE, 350.0, 50, 1000, checked_by_library=True),
        Number("p", "Pressure", units.PRESSURE, 5e5, 1e3, 1e7, log=True, checked_by_library=True),
    ],
    compute,
)
