"""Runs an equation over floats or arrays of any shape."""

from collections.abc import Callable
from typing import Any

import numpy as np

from realfluids.core.elementary import Mask, Real, anywhere, everywhere

# An equation's temporaries at this length stay in the processor's cache.
BLOCK = 8192

# Freeing one large block stops glibc from returning the equations' many temporaries to the system after each use,
# which would double the time of an array call. The block is never touched.
np.empty(2**20)


def evaluate(function: Callable[..., Any], *arguments: Real) -> Any:
    """Call an elementwise `function`, which returns one value or a tuple, without warnings or overflow errors.

    The function sees either plain floats or one-dimensional blocks of equal length.
    The results come back as floats, or in the arguments' broadcast shape.
    """
    for argument in arguments:
        if type(argument) is np.ndarray:
            return _evaluate_blocks(function, arguments)
    try:
        return function(*arguments)
    except ArithmeticError:
        # Floats raise on overflow and division by zero, where arrays carry on with inf or NaN.
        result = _evaluate_blocks(function, tuple(np.array([argument]) for argument in arguments))
        return tuple(part.item() for part in result) if isinstance(result, tuple) else result.item()


def _evaluate_blocks(function: Callable[..., Any], arguments: tuple[Real, ...]) -> Any:
    arrays = np.broadcast_arrays(*arguments)
    shape, size = arrays[0].shape, arrays[0].size
    columns = [array.reshape(-1) for array in arrays]
    outputs: list[Real] = []
    with np.errstate(all="ignore"):
        for start in range(0, max(size, 1), BLOCK):
            block = slice(start, start + BLOCK)
            result = function(*[column[block] for column in columns])
            parts = result if isinstance(result, tuple) else (result,)
            outputs = outputs or _allocate(size, parts)
            for output, part in zip(outputs, parts, strict=True):
                output[block] = part
    shaped = tuple(output.reshape(shape) for output in outputs)
    return shaped if isinstance(result, tuple) else shaped[0]


def _allocate(size: int, parts: tuple[Real, ...]) -> list[Real]:
    """One allocation for all outputs where their type allows: separate ones cost much more in page faults."""
    types = [np.result_type(part) for part in parts]
    return list(np.empty((len(types), size), types[0])) if len(set(types)) == 1 else [np.empty(size, t) for t in types]


def piecewise(condition: Mask, if_true: Callable[..., Any], if_false: Callable[..., Any], *arguments: Real) -> Any:
    """Inside `evaluate`: call each function only on the points that are its own, and merge the results."""
    if everywhere(condition):
        return if_true(*arguments)
    if not anywhere(condition):
        return if_false(*arguments)
    others = ~condition
    first = if_true(*[argument[condition] for argument in arguments])
    second = if_false(*[argument[others] for argument in arguments])

    def merge(true_part: Real, false_part: Real) -> Real:
        merged = np.empty(condition.shape, np.result_type(true_part, false_part))
        merged[condition], merged[others] = true_part, false_part
        return merged

    return tuple(map(merge, first, second)) if isinstance(first, tuple) else merge(first, second)
