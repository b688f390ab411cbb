"""Turns whatever a caller passes for a number into floats in SI units."""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from realfluids.core.elementary import Real
from realfluids.core.errors import RefusalError

_PLAIN = frozenset({float, int, np.float64, np.int64})
_DEEPEST = 32  # levels of nesting; a list may even hold itself


class _Argument(NamedTuple):
    name: str
    symbol: str
    by_moles: bool


def to_si(name: str, value: Any, symbol: str, by_moles: bool = False) -> Real:
    """A float, or a float array that is our own copy. A masked or missing entry becomes NaN.

    A unit is converted or refused wherever it sits: on the value, on its items, or in its attributes.
    With `by_moles` the value is a mole fraction, and a ratio such as g/kg is refused.
    """
    floats = _floats(_Argument(name, symbol, by_moles), value, 0)
    return floats if floats.ndim else float(floats)


def _floats(argument: _Argument, value: Any, depth: int) -> Any:
    if depth > _DEEPEST:
        raise _not_a_number(argument, value)
    if type(value) in _PLAIN or (type(value) is np.ndarray and value.dtype.kind != "O"):
        return _bare_floats(argument, value, depth)
    if type(value) in (list, tuple):
        return _from_items(argument, value, depth)

    # Most calls never come this far, so the import waits until here.
    from realfluids.core.carried_units import contents_of, holds_quantities, in_si, unit_carried_by, unit_named

    contents, unit_text = contents_of(value)
    if type(contents) is not np.ma.MaskedArray and (carried := unit_carried_by(contents)):
        return _floats(argument, in_si(carried, *argument), depth + 1)
    if hasattr(contents, "filled") and hasattr(contents, "mask"):
        # Under its mask, an array may hold a quantity.
        hidden = contents.unmasked if hasattr(contents, "unmasked") else contents.data
        floats = np.where(contents.mask, np.nan, _floats(argument, hidden, depth + 1))
    elif isinstance(contents, Sequence) and not isinstance(contents, str | bytes | bytearray | memoryview):
        floats = _from_items(argument, contents, depth)
    else:
        floats = _bare_floats(argument, contents, depth)
    if unit_text is None:
        return floats
    if holds_quantities(contents):
        raise TypeError(
            f"{argument.name} has a unit on its values, and {unit_text[:60]} in its attributes. Keep only one."
        )
    return np.asarray(in_si(unit_named(unit_text, floats), *argument), dtype=float)


def _from_items(argument: _Argument, items: Sequence[Any], depth: int) -> Any:
    if _PLAIN.issuperset(map(type, items)):
        try:
            return np.array(items, dtype=float)
        except OverflowError:
            return np.array([_saturating_float(item) for item in items])
    rows = [_floats(argument, item, depth + 1) for item in items]
    if len({row.shape for row in rows}) > 1:
        raise RefusalError(f"{argument.name} has rows of different lengths, so it is not an array.")
    return np.array(rows)


def _bare_floats(argument: _Argument, value: Any, depth: int) -> Any:
    array = np.asarray(value)
    if array.dtype.kind in "fiu":
        if array.itemsize > 8:  # a long double may lie beyond the floats
            array = np.where(abs(array) > np.finfo(float).max, np.copysign(np.inf, array), array)
        return array.astype(np.float64, order="C")
    if array.dtype.kind == "O" and (array.ndim or array.item() is not value):
        items = _from_items(argument, array.ravel().tolist(), depth)
        return items.reshape(array.shape + items.shape[1:])
    if array.dtype.kind == "O" and hasattr(value, "__float__"):  # such as a Decimal
        try:
            return np.array(_saturating_float(value))
        except (TypeError, ValueError):
            pass
    raise _not_a_number(argument, value)


def _saturating_float(number: Any) -> float:
    try:
        return float(number)
    except OverflowError:
        return np.inf if number > 0 else -np.inf


def _not_a_number(argument: _Argument, value: Any) -> TypeError:
    unit = f" in {argument.symbol}" if argument.symbol else ""
    return TypeError(f"{argument.name} must be a real number{unit}, or an array of them, not {value!r:.60}.")
