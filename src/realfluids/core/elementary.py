"""Elementary functions that take a float or an array, so that each equation is written once.

A numpy call on one number costs as much as fifty float operations, so floats go through `math`.
Like numpy, these functions answer NaN or infinity where `math` would raise.
"""

import math
from bisect import bisect_left
from collections.abc import Sequence
from typing import Any, TypeAlias

import numpy as np

# A float or a float array. A union would make mypy demand a cast at nearly every use.
Real: TypeAlias = Any
# A bool or a bool array. Combine with & and |, and invert with `negate`: ~True is -2.
Mask: TypeAlias = Any

NAN = math.nan


def sqrt(x: Real) -> Real:
    if type(x) is float:
        return math.sqrt(x) if x >= 0 else NAN
    return np.sqrt(x)


def log(x: Real) -> Real:
    if type(x) is float:
        return math.log(x) if x > 0 else -math.inf if x == 0 else NAN
    return np.log(x)


def exp(x: Real) -> Real:
    if type(x) is float:
        return math.inf if x > 709.78 else math.exp(x)
    return np.exp(x)


def expm1(x: Real) -> Real:
    if type(x) is float:
        return math.inf if x > 709.78 else math.expm1(x)
    return np.expm1(x)


def power(x: Real, exponent: float) -> Real:
    """x to a fractional power: NaN for negative x, where ** would give a complex number."""
    if type(x) is float and x < 0:
        return NAN
    return x**exponent


def where(condition: Mask, if_true: Any, if_false: Any) -> Any:
    if type(condition) is bool:
        return if_true if condition else if_false
    return np.where(condition, if_true, if_false)


def maximum(x: Real, y: Real) -> Real:
    """The larger value. NaN in x stays NaN."""
    if type(x) is float and type(y) is float:
        return y if x < y else x
    return np.maximum(x, y)


def minimum(x: Real, y: Real) -> Real:
    """The smaller value. NaN in x stays NaN."""
    if type(x) is float and type(y) is float:
        return y if x > y else x
    return np.minimum(x, y)


def clip(x: Real, low: Real, high: Real) -> Real:
    return minimum(maximum(x, low), high)


def interpolate(x: Real, xs: Sequence[float], ys: Sequence[float]) -> Real:
    """Piecewise linear, and constant beyond the ends."""
    y = np.interp(x, xs, ys)
    return float(y) if type(x) is float else y


def band_of(x: Real, edges: Real) -> Any:
    """How many of the rising `edges` lie below x."""
    return bisect_left(edges, x) if type(x) is float else np.searchsorted(edges, x)


def polynomial(x: Real, coefficients: Sequence[Real]) -> Real:
    """c0 + c1 x + c2 x² + ..., by Horner's rule. Needs at least two coefficients."""
    total = coefficients[-1] * x
    for coefficient in coefficients[-2:0:-1]:
        total += coefficient
        total *= x
    total += coefficients[0]
    return total


def is_nan(x: Real) -> Mask:
    return x != x


def negate(mask: Mask) -> Mask:
    return not mask if type(mask) is bool else ~mask


def anywhere(mask: Mask) -> bool:
    return mask if type(mask) is bool else bool(mask.any())


def everywhere(mask: Mask) -> bool:
    return mask if type(mask) is bool else bool(mask.all())
