"""The types of the public interface: floats in give floats, and arrays in give arrays.

Each public function has three overloads, which take `Scalar`, `Arrays` and `Numbers`.
"""

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any, Generic, Literal, Protocol, TypeAlias, TypedDict

import numpy as np

if TYPE_CHECKING:
    from numpy.typing import NDArray
    from typing_extensions import TypeVar

    # What a result's fields are: float or FloatArray. A bare `State` in a user's annotation means either.
    Number_co = TypeVar("Number_co", covariant=True, default=Any)
    Record = TypeVar("Record", default=Any)
else:
    from typing import TypeVar

    Number_co = TypeVar("Number_co", covariant=True)
    Record = TypeVar("Record")
    NDArray = np.ndarray  # numpy.typing would add to the time of the import

Given = TypeVar("Given")


class ArrayLike(Protocol):
    """A column of pandas, an xarray, or a quantity with a unit. Its type does not say whether it is one number."""

    def __array__(self) -> Any: ...


FloatArray: TypeAlias = NDArray[np.float64]
Scalar: TypeAlias = float | np.floating[Any] | np.integer[Any]
# The nesting is written out, because a recursive alias would take in `str`.
_Row: TypeAlias = Scalar | NDArray[Any] | Sequence[Scalar]
Arrays: TypeAlias = _Row | Sequence[_Row] | Sequence[Sequence[_Row]]
Numbers: TypeAlias = Arrays | ArrayLike | Sequence[Arrays | ArrayLike]
OutOfRange: TypeAlias = Literal["raise", "nan", "extrapolate"]


class DensityInputs(TypedDict, Generic[Given], total=False):
    rho_molar: Given | None
    rho_mass: Given | None
    v_molar: Given | None
    v_mass: Given | None


class PressureInputs(DensityInputs[Given], total=False):
    T: Given | None
    p: Given | None


class StateInputs(PressureInputs[Given], total=False):
    """The keywords of which every `state` takes two."""

    h_molar: Given | None
    h_mass: Given | None
    s_molar: Given | None
    s_mass: Given | None


class WetStateInputs(StateInputs[Given], total=False):
    quality: Given | None
