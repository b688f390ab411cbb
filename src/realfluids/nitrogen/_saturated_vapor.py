"""Nitrogen along its condensation line, where RP-1051 has the vapor only."""

from realfluids.core.blocks import evaluate
from realfluids.core.elementary import Real, log
from realfluids.core.guard import Guard
from realfluids.core.inputs import given
from realfluids.core.recourse import Recourse
from realfluids.core.types import Number_co, Numbers, OutOfRange
from realfluids.nitrogen._constants import P_MAX, REFERENCE, REPORT
from realfluids.nitrogen._locate import at_pressure
from realfluids.nitrogen._saturation import (
    P_TRIPLE,
    RELATIVE_UNCERTAINTY,
    T_TRIPLE,
    condensation_pressure,
    condensation_temperature,
)
from realfluids.nitrogen._state import NitrogenState, equation_named

T_HIGHEST = condensation_temperature(P_MAX)
_WHY = "The saturated vapor is covered from the triple point to [10 atm]."


class SaturatedVapor(NitrogenState[Number_co]):
    def _input_shift(self) -> tuple[Real, Real]:
        if "T" in self._given:
            return 0.0, RELATIVE_UNCERTAINTY * self._known.p
        step = 1e-4  # K
        return RELATIVE_UNCERTAINTY * step / log(
            evaluate(condensation_pressure, self._known.T + step) / self._known.p
        ), 0.0

    def _phase(self) -> str:
        return "saturated vapor"


def saturated_vapor(
    *, T: Numbers | None = None, p: Numbers | None = None, model: str, out_of_range: OutOfRange
) -> SaturatedVapor:
    equation, recourse = equation_named(model), Recourse(saturated_vapor, {"model": model}, REFERENCE.saturation)
    guard = Guard(REPORT, out_of_range, given(T=T, p=p), recourse=recourse)
    (value,) = guard.values()
    if p is None:
        T = guard.limit("T", value, T_TRIPLE, T_HIGHEST, "K", why=_WHY)
        p = evaluate(condensation_pressure, T)
    else:
        p = guard.limit("p", value, P_TRIPLE, P_MAX, "Pa", why=_WHY)
        T = evaluate(condensation_temperature, p)
    return SaturatedVapor(guard, at_pressure(guard, equation, T, p, False), equation.molar_mass)
