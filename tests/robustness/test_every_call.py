"""What holds for every call of the library, whatever it is given."""

import math
from concurrent.futures import ThreadPoolExecutor
from functools import cache

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import realfluids as rf
from tests.effort import is_long_search
from tests.robustness.every_call import CALLS, numbers, sample

pytestmark = pytest.mark.parametrize("call", CALLS.values(), ids=CALLS)
WILD = st.floats() | st.sampled_from([0.0, -0.0, -1.0, 5e-324, 1e-30, 1e-12, 1e12, 1e30, 1e308, math.inf, math.nan])


@cache
def floats_around(low, high):
    return st.floats(low, high) | st.floats(low / 10, high * 10) | WILD


# Many of the calls share their code, so each gets half the usual examples outside the long search.
@settings(max_examples=settings().max_examples // (1 if is_long_search() else 2))
@given(data=st.data(), policy=st.sampled_from(["raise", "nan", "extrapolate"]), as_array=st.booleans())
def test_any_float_gives_a_result_or_our_error(call, data, policy, as_array):
    """A numpy warning fails any test of this project."""
    arguments = {name: data.draw(floats_around(*span), name) for name, span in call.spans.items()}
    try:
        result = call.function(
            **call.options, **{k: [v] if as_array else v for k, v in arguments.items()}, out_of_range=policy
        )
    except rf.OutOfRangeError:
        assert policy != "nan"
        return
    repr(result)
    computed = [value for name, value in numbers(result).items() if name.split(".")[-1].split()[0] not in arguments]
    assert not np.isinf(computed).any()
    if any(map(math.isnan, arguments.values())):
        assert np.isnan(computed).all()


def test_scalars_and_arrays_agree(call):
    arguments = sample(call, 12)
    together = numbers(call.function(**call.options, **arguments, out_of_range="nan"))
    assert any(np.isfinite(values).sum() >= 3 for name, values in together.items() if name not in arguments)
    for i in range(12):
        alone = numbers(
            call.function(**call.options, **{name: float(x[i]) for name, x in arguments.items()}, out_of_range="nan")
        )
        assert {type(value) for value in alone.values()} == {float}
        assert alone == pytest.approx({name: x[i] for name, x in together.items()}, rel=1e-6, abs=1e-18, nan_ok=True)


@pytest.mark.parametrize("shape", [(0,), (0, 3), (1,), (3, 1), (2, 1, 2)])
def test_shapes_come_back_and_inputs_stay(call, shape):
    arguments = {name: x.reshape(shape) for name, x in sample(call, math.prod(shape)).items()}
    first, *others = arguments
    if others and shape == (3, 1):
        arguments[others[0]], shape = arguments[others[0]][:2, 0], (3, 2)
    before = {name: x.copy() for name, x in arguments.items()}
    result = call.function(**call.options, **arguments, out_of_range="nan")
    assert {np.shape(value) for value in numbers(result).values()} == {shape}
    assert all(np.array_equal(arguments[name], before[name]) for name in before)
    assert arguments[first].flags.writeable


@pytest.mark.slow
def test_threads_do_not_disturb_each_other(call):
    batches = [{name: x[i::4] for name, x in sample(call, 16).items()} for i in range(4)]

    def compute(arguments):
        return numbers(call.function(**call.options, **arguments, out_of_range="nan"))

    with ThreadPoolExecutor(4) as pool:
        np.testing.assert_equal(list(pool.map(compute, batches)), list(map(compute, batches)))
