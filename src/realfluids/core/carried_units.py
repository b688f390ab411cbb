"""Values that carry a unit from another library. Each is converted or refused, and its unit is never dropped.

No library is imported to find out: whoever passes one of its values has loaded it already.
"""

import re
import sys
from collections.abc import Callable
from functools import cache
from importlib import import_module
from typing import Any, NamedTuple

import numpy as np

# Where the libraries that we cannot convert from keep their unit.
_UNIT_ATTRIBUTES = ("units", "unit", "_unit", "dimensionality", "dimensions", "dim")
_SUPERSCRIPTS = str.maketrans({"²": "**2", "³": "**3", "⁶": "**6", " ": "*"})


class Carried(NamedTuple):
    """A value's unit as text, and a function that gives its bare numbers in a unit such as "J/(kg*K)"."""

    unit: str
    convert: Callable[[str], Any]


def _is_a(value: Any, module: str, class_name: str) -> bool:
    return isinstance(value, getattr(sys.modules.get(module), class_name, ()))


def contents_of(value: Any) -> tuple[Any, str | None]:
    """What a column or a labelled array holds, and the unit that its attributes name, if any."""
    if _is_a(value, "pandas", "DataFrame"):
        # Each column may have a unit of its own.
        columns = [contents_of(column)[0] for _, column in value.items()]
        inner = list(zip(*columns, strict=True)) if any(hasattr(c, "units") for c in columns) else None
        return inner or _without_missing(value), _named_unit(value)
    if _is_a(value, "pandas", "Series") or _is_a(value, "pandas", "Index"):
        return contents_of(value.array)[0], _named_unit(value)
    if _is_a(value, "pint_pandas", "PintArray"):
        return type(value.quantity)(contents_of(value.data)[0], value.units), None
    if _is_a(value, "pandas.api.extensions", "ExtensionArray"):
        return _without_missing(value), None
    if _is_a(value, "xarray", "DataArray") or _is_a(value, "xarray", "Variable"):
        return value.data, _named_unit(value)
    return value, _named_unit(value)


def _without_missing(values: Any) -> Any:
    """A pandas array or table as a numpy one. Its columns of numbers may have gaps, which become NaN."""
    types = values.dtypes if values.ndim == 2 else [values.dtype]
    if all(dtype.kind in "fiu" for dtype in types):
        return values.to_numpy(dtype=float, na_value=np.nan)
    return np.asarray(values)


def _named_unit(value: Any) -> str | None:
    """The unit in the `attrs` of xarray, pandas or h5py."""
    attributes = getattr(value, "attrs", None) or {}
    named = [attributes[key] for key in attributes if str(key).lower() in ("units", "unit")]
    text = named[0].decode() if named and isinstance(named[0], bytes) else named[0] if named else None
    return None if text is None else str(text)


def unit_carried_by(value: Any) -> Carried | None:
    """The unit of a quantity, or None for a value that has none."""
    if hasattr(value, "m_as"):  # pint
        return Carried(str(value.units), value.m_as)
    if _is_a(value, "unyt", "unyt_array"):
        return Carried(str(value.units), lambda unit: value.astype(float).to_value(unit or "dimensionless"))
    if _is_a(getattr(value, "unit", None), "astropy.units", "UnitBase"):
        return Carried(str(value.unit), lambda unit: _from_astropy(value, unit))
    for attribute in _UNIT_ATTRIBUTES:
        unit = getattr(value, attribute, None)
        # Arrays also have methods, and tuples of the names of their axes, under some of these names.
        if unit is not None and not callable(unit) and type(unit) is not tuple:
            return Carried(str(unit), _unknown_library)
    return None


def holds_quantities(items: Any) -> bool:
    """Whether the items of a list, or of an array of objects, have units of their own."""
    if isinstance(items, np.ndarray):
        return items.dtype.kind == "O" and holds_quantities(items.ravel().tolist())
    return isinstance(items, list | tuple) and any(unit_carried_by(x) or holds_quantities(x) for x in items)


def _from_astropy(value: Any, unit: str) -> Any:
    """Quantities, table columns and NDData, any of which may be masked."""
    numbers = np.asarray(getattr(value, "unmasked", value if isinstance(value, np.ndarray) else value.data))
    if numbers.dtype.kind not in "fiu":
        return numbers
    converted = value.unit.to(unit, numbers.astype(float), sys.modules["astropy.units"].temperature())
    mask = getattr(value, "mask", None)
    return converted if mask is None else np.where(mask, np.nan, converted)


def _unknown_library(unit: str) -> Any:
    raise LookupError("only the units of pint, astropy and unyt can be read")


def unit_named(text: str, numbers: Any) -> Carried:
    """Bare `numbers` whose unit is written as text, as in a netCDF file. Reading any but the SI unit takes pint."""
    # The CF conventions write "kg m-3".
    with_powers = re.sub(r"(?<=[A-Za-z])(-?\d)\b", r"**\1", text.strip())

    def convert(unit: str) -> Any:
        if with_powers.translate(_SUPERSCRIPTS).replace("^", "**") in (unit, unit or "1"):
            return numbers
        if not re.fullmatch(r"(?:[^\d]|(?<=[*^-])\d(?![\d*^])){1,40}", with_powers):
            raise ValueError(text)  # pint would work out any arithmetic in it
        return _pint_registry().Quantity(numbers, with_powers).m_as(unit)

    return Carried(text, convert)


@cache
def _pint_registry() -> Any:
    try:
        return import_module("pint").UnitRegistry()
    except ImportError:
        raise LookupError("reading that unit takes the package pint") from None


def in_si(carried: Carried, name: str, symbol: str, by_moles: bool) -> Any:
    """The bare numbers of the argument `name` in the SI unit `symbol`."""
    problem = f"{name} is in {carried.unit[:60] or 'no unit'}"
    wanted = symbol or "a pure number"
    if symbol == "K" and re.search("delta_|Δ", carried.unit):
        raise TypeError(f"{problem}, which is a difference of temperatures and not a temperature.")
    if by_moles and re.search("/|-1", carried.unit) and "mol" not in carried.unit:
        raise TypeError(f"{problem}, but a fraction by moles is needed.")
    try:
        return carried.convert(symbol.translate(_SUPERSCRIPTS))
    except LookupError as error:
        raise TypeError(f"{problem}, and {error}. Convert it to {wanted}, and pass the bare numbers.") from None
    except Exception as error:  # each library has errors of its own
        raise TypeError(f"{problem}, which does not convert to {wanted}.") from error
