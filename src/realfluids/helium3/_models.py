"""The two models, each a cold equation up to 20 K and corresponding states above."""

from collections.abc import Callable
from typing import Literal, NamedTuple, TypeAlias

from realfluids.core.blocks import piecewise
from realfluids.core.elementary import Real
from realfluids.core.errors import RefusalError
from realfluids.core.helmholtz import Derivatives
from realfluids.core.inputs import choose
from realfluids.helium3 import _eq3, _transport
from realfluids.helium3._constants import T_MIN, T_SEAM, R
from realfluids.helium3._corresponding_states import CORRESPONDING_STATES
from realfluids.helium3._debye import DEBYE, DebyeEquation
from realfluids.helium3._strobridge import StrobridgeEquation

ModelName: TypeAlias = Literal["recommended", "1967"]


class Model(NamedTuple):
    """The equations are not blended, since that would distort cv far more than the jump does."""

    name: str
    cold: DebyeEquation | StrobridgeEquation
    T_lowest: float
    viscosity: Callable[[Real, Real], Real]
    conductivity: Callable[[Real, Real], Real]

    def __reduce__(self) -> tuple[Callable[[str], "Model"], tuple[str]]:
        """A copy is the model itself, since the code tells the two apart by identity."""
        return model_named, (self.name,)

    @property
    def gas_constant(self) -> float:
        return R

    def helmholtz(self, T: Real, rho: Real, /, *extra: Real) -> Derivatives:
        return piecewise(T <= T_SEAM, self.cold.helmholtz, CORRESPONDING_STATES.helmholtz, T, rho)

    def density(self, T: Real, p: Real, /, *extra: Real) -> Real:
        return piecewise(T <= T_SEAM, self.cold.density, CORRESPONDING_STATES.density, T, p)


RECOMMENDED = Model("recommended", DEBYE, T_MIN, _transport.viscosity, _transport.conductivity)
REPORTED = Model("1967", _eq3.EQ3, _eq3.T_LOWEST, _transport.eq12_viscosity, _transport.eq9_conductivity)
MODELS = {model.name: model for model in (RECOMMENDED, REPORTED)}
# A state's `model` names one equation, which is only a part of a model.
_CHOSEN_BY = {
    DEBYE.name: 'model="recommended", which uses it up to 20 K',
    _eq3.EQ3.name: 'model="1967", which uses it from 4 to 20 K',
    CORRESPONDING_STATES.name: 'model="recommended" or model="1967", which both use it above 20 K',
}


def model_named(name: str) -> Model:
    if isinstance(name, str) and name in _CHOSEN_BY:
        raise RefusalError(
            f"{name!r} is the equation that gave a state, and the temperature picks it. Pass {_CHOSEN_BY[name]}."
        )
    choose("model", name, MODELS)
    return MODELS[name]
