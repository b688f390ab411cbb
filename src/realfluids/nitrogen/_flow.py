"""The two ends of a real-gas flow: the state that is given and the state that is reached."""

from realfluids.core.elementary import Real, log, maximum
from realfluids.core.guard import Guard
from realfluids.nitrogen._locate import NitrogenEquation, at_density, at_pressure
from realfluids.nitrogen._state import NitrogenState


def relative_uncertainty(state: NitrogenState, name: str) -> Real:
    return state.uncertainty(name) / state._raw(name)


class FlowState(NitrogenState):
    """A state that the flow reaches from a given one. Its T and p are as uncertain as the path between them."""

    _origin: NitrogenState

    def _path_error(self, name: str) -> Real:
        return maximum(self._model_uncertainty(name) / self._raw(name), relative_uncertainty(self._origin, name))

    def _input_shift(self) -> tuple[Real, Real]:
        dT = abs(self._T - self._origin._T) * self._path_error("cv_molar")
        log_ratio = abs(log(self._p / self._origin._p))
        return dT, self._p * log_ratio * self._path_error("isentropic_exponent")


def given_state(guard: Guard, equation: NitrogenEquation, T: Real, p: Real, metastable: bool, of: str) -> NitrogenState:
    located = at_pressure(guard, equation, T, p, metastable, of)
    return NitrogenState(guard, equation.molar_mass, _given={"T": T, "p": p}, **located)


def reached_state(origin: NitrogenState, T: Real, rho: Real, metastable: bool, of: str) -> FlowState:
    located = at_density(origin._guard, origin._equation, T, rho, metastable, of)
    return FlowState(origin._guard, origin._molar_mass, _given={}, _origin=origin, **located)


def heating(mach: Real) -> Real:
    """T0/T in a perfect diatomic gas, as a starting value."""
    return 1 + 0.2 * mach * mach
