"""What holds for every call of the library, whatever it is given."""

import math
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from typing import NamedTuple

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import realfluids as rf
from realfluids.core.result import Result


class Call(NamedTuple):
    function: object
    spans: dict  # of each argument, mostly inside the range


def _calls():
    nitrogen, mixture, helium, methane = rf.nitrogen, rf.nitrogen_water, rf.helium3, rf.lennard_jones.gas("CH4")
    calls = {
        "t90_to_t68": (rf.t90_to_t68, {"T": (13.8, 903.75)}),
        "t68_to_t90": (rf.t68_to_t90, {"T": (13.8, 903.75)}),
        "nitrogen vapor_pressure": (nitrogen.vapor_pressure, {"T": (63.15, 126.26)}),
        "nitrogen virial_coefficients": (nitrogen.virial_coefficients, {"T": (60, 350)}),
        "nitrogen tunnel": (nitrogen.tunnel, {"T0": (100, 350), "p0": (1e3, 1e6), "mach": (0, 2)}),
        "nitrogen normal_shock": (nitrogen.normal_shock, {"T": (80, 200), "p": (1e3, 2e5), "mach": (1, 2)}),
        "methane saturation T": (rf.methane.saturation, {"T": (90.66, 190.53)}),
        "methane saturation p": (rf.methane.saturation, {"p": (1.2e4, 4.59e6)}),
        "methane saturation_temperature": (rf.methane.saturation_temperature, {"rho_mass": (0.3, 450)}),
        "methane ideal_gas": (rf.methane.ideal_gas, {"T": (60, 400), "p": (1, 1e7)}),
        "lj corrections": (partial(methane.corrections, gamma_ideal=1.3), {"T": (100, 900), "p": (1, 1e7)}),
        "lj pressure form": (partial(methane.corrections, form="pressure"), {"T": (100, 900), "p": (1, 5e6)}),
        "lj by density": (methane.corrections, {"T": (100, 900), "rho_mass": (0.01, 60)}),
        "lj virial_coefficients": (methane.virial_coefficients, {"T": (30, 2000)}),
        "lj reduced_virials": (rf.lennard_jones.reduced_virials, {"tau": (0.15, 400)}),
        "lj table_coefficients": (rf.lennard_jones.table_coefficients, {"tau": (0.15, 400)}),
        "mixture infinite_dilution": (mixture.infinite_dilution, {"T": (440, 1000), "p": (5e4, 1e8)}),
        "mixture henry_constant": (mixture.henry_constant, {"T": (440, 647.126)}),
        "mixture solubility": (mixture.solubility, {"T": (440, 640), "p": (5e6, 1e8)}),
        "helium saturation T": (helium.saturation, {"T": (1, 3.324)}),
        "helium saturation p": (helium.saturation, {"p": (1200, 1.16e5)}),
        "helium melting_pressure": (helium.melting_pressure, {"T": (1, 3.15)}),
        "helium wet": (helium.state, {"T": (1, 3.2), "quality": (0, 1)}),
    }
    states = {
        "nitrogen": (nitrogen.state, {}, (60, 350), (1, 1013250), (0.01, 20), (7e4, 3.6e5), (5e3, 7e3)),
        "mixture": (mixture.state, {"x_n2": (0, 0.8)}, (440, 1e3), (5e4, 1e8), (1, 400), (1e6, 3e6), (2e3, 5e3)),
        "helium": (helium.state, {}, (1, 100), (1e3, 1e7), (0.1, 100), (0, 7e5), (3e3, 3e4)),
    }
    for fluid, (function, extra, T, p, rho, h, s) in states.items():
        for pair in ({"T": T, "p": p}, {"T": T, "rho_mass": rho}, {"p": p, "h_mass": h}, {"p": p, "s_mass": s}):
            calls[f"{fluid} state {' '.join(pair)}"] = (function, pair | extra)
    calls["nitrogen state h s"] = (nitrogen.state, {"h_mass": (7e4, 3.6e5), "s_mass": (5e3, 7e3)})
    for fluid, model in (("nitrogen", "tn648"), ("nitrogen", "beattie-bridgeman"), ("helium", "1967")):
        for pair in ("T p", "T rho_mass", "p h_mass"):
            function, spans = calls[f"{fluid} state {pair}"]
            calls[f"{fluid} {model} {pair}"] = (partial(function, model=model), spans)
    for fluid in states:
        for pair in ("T p", "T rho_mass", "p h_mass"):
            function, spans = calls[f"{fluid} state {pair}"]
            calls[f"{fluid} metastable {pair}"] = (partial(function, metastable=True), spans)
    return {name: Call(*call) for name, call in calls.items()}


CALLS = _calls()
pytestmark = pytest.mark.parametrize("call", CALLS.values(), ids=CALLS)
WILD = st.floats() | st.sampled_from([0.0, -0.0, -1.0, 5e-324, 1e-30, 1e-12, 1e12, 1e30, 1e308, math.inf, math.nan])


def numbers(result):
    """Every number of a result and its uncertainty, by name."""
    if not isinstance(result, Result):
        return {"value": result}
    entries = list(result._entries())
    return {e.name: e.value for e in entries} | {f"{e.name} uncertainty": e.uncertainty for e in entries}


def sample(call, count):
    random = np.random.default_rng(5)
    return {name: random.uniform(*span, count) for name, span in call.spans.items()}


@given(data=st.data(), policy=st.sampled_from(["raise", "nan", "extrapolate"]), as_array=st.booleans())
def test_any_float_gives_a_result_or_our_error(call, data, policy, as_array):
    """A numpy warning fails any test of this project."""
    arguments = {
        name: data.draw(st.floats(low, high) | st.floats(low / 10, high * 10) | WILD, name)
        for name, (low, high) in call.spans.items()
    }
    try:
        result = call.function(**{k: [v] if as_array else v for k, v in arguments.items()}, out_of_range=policy)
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
    together = numbers(call.function(**arguments, out_of_range="nan"))
    assert any(np.isfinite(values).sum() >= 3 for name, values in together.items() if name not in arguments)
    for i in range(12):
        alone = numbers(call.function(**{name: float(x[i]) for name, x in arguments.items()}, out_of_range="nan"))
        assert {type(value) for value in alone.values()} == {float}
        assert alone == pytest.approx({name: x[i] for name, x in together.items()}, rel=1e-6, abs=1e-18, nan_ok=True)


@pytest.mark.parametrize("shape", [(0,), (0, 3), (1,), (3, 1), (2, 1, 2)])
def test_shapes_come_back_and_inputs_stay(call, shape):
    arguments = {name: x.reshape(shape) for name, x in sample(call, math.prod(shape)).items()}
    first, *others = arguments
    if others and shape == (3, 1):
        arguments[others[0]], shape = arguments[others[0]][:2, 0], (3, 2)
    before = {name: x.copy() for name, x in arguments.items()}
    result = call.function(**arguments, out_of_range="nan")
    assert {np.shape(value) for value in numbers(result).values()} == {shape}
    assert all(np.array_equal(arguments[name], before[name]) for name in before)
    assert arguments[first].flags.writeable


def test_threads_do_not_disturb_each_other(call):
    batches = [{name: x[i::4] for name, x in sample(call, 16).items()} for i in range(4)]

    def compute(arguments):
        return numbers(call.function(**arguments, out_of_range="nan"))

    with ThreadPoolExecutor(4) as pool:
        np.testing.assert_equal(list(pool.map(compute, batches)), list(map(compute, batches)))
