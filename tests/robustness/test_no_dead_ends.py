"""A refusal names the reference call that answers, and only one that does. CoolProp is the judge."""

import subprocess
import sys

import numpy as np
import pytest
from CoolProp import CoolProp

import realfluids as rf
from realfluids.core.coverage import SATURATED, Coverage
from realfluids.lennard_jones._constants import REFERENCE_NAMES

COVERAGES = [Coverage("realfluids.lennard_jones", fluid) for fluid in REFERENCE_NAMES.values()]
COVERAGES += [Coverage(f"realfluids.{fluid}", fluid) for fluid in ("nitrogen", "methane")]
COVERAGES += [Coverage("realfluids.nitrogen_water", "water")]
every_table = pytest.mark.parametrize("coverage", COVERAGES, ids=[" ".join(coverage) for coverage in COVERAGES])


def message_of(function, **arguments):
    with pytest.raises(rf.OutOfRangeError) as caught:
        function(**arguments)
    return str(caught.value)


@pytest.mark.parametrize(
    ("function", "arguments", "call"),
    [
        (rf.nitrogen.state, {"T": 77, "p": 101325}, '"nitrogen").state(T=77, p=101325)'),
        (rf.nitrogen.state, {"T": 288.15, "p": 2e7}, '"nitrogen").state(T=288.15, p=20000000)'),
        (rf.nitrogen.state, {"T": 77.355, "p": 101325}, '"nitrogen").saturation(T=77.355)'),
        (rf.nitrogen.state, {"T": 90, "v_mass": 0.01}, '"nitrogen").state(T=90, v_mass=0.01)'),
        (rf.methane.saturation, {"T": 190.55}, '"methane").saturation(T=190.55)'),
        (rf.methane.ideal_gas, {"T": 500}, '"methane").state(T=500, p=101325)'),
        (rf.lennard_jones.gas("CH4").corrections, {"T": 115, "p": 8e6}, '"methane").state(T=115, p=8000000)'),
        (rf.nitrogen_water.state, {"T": 298.15, "p": 1e5, "x_n2": 0}, '"water").state(T=298.15, p=100000)'),
    ],
)
def test_the_message_names_the_call(function, arguments, call):
    assert f"rf.reference.fluid({call}" in message_of(function, **arguments)


@pytest.mark.parametrize(
    ("function", "arguments"),
    [
        (rf.nitrogen.state, {"T": 62, "p": 1e5}),
        (rf.nitrogen.state, {"T": 65, "p": 5e7}),
        (rf.nitrogen.state, {"T": 2500, "p": 1e5}),
        (rf.methane.saturation, {"T": 85}),
        (rf.methane.ideal_gas, {"T": 900}),
        (rf.nitrogen_water.state, {"T": 298.15, "p": 1e5, "x_n2": 0.001}),
        (rf.lennard_jones.Gas(eps2_over_k=148.2, b2=70e-6, name="methane").corrections, {"T": 115, "p": 8e6}),
        (rf.helium3.state, {"T": 200, "p": 1e5}),
    ],
)
def test_nothing_is_promised_where_there_is_no_answer(function, arguments):
    assert "rf.reference" not in message_of(function, **arguments)


def equation_of(coverage):
    return CoolProp.AbstractState("HEOS", coverage.fluid.title().replace(" ", ""))


@every_table
def test_the_table_finds_the_vapor_pressure(coverage):
    equation = equation_of(coverage)
    for T in np.linspace(equation.Tmin() + 1e-6, equation.T_critical() - 1e-3, 200):
        equation.update(CoolProp.QT_INPUTS, 0, T)
        assert coverage.state({"T": T, "p": equation.p()}).method == "saturation"
        beside = coverage.state({"T": T, "p": equation.p() * (1 - 2 * SATURATED)})
        assert beside is None or beside.method == "state"


def promised_calls(coverage):
    """Calls from all over and beyond the fluid's range, with many near its cold and dense edges."""
    equation, random = equation_of(coverage), np.random.default_rng(6)
    for _ in range(40):
        T = equation.Tmin() * (0.99 + 10 ** random.uniform(-2.2, 1.3))
        p, rho = 10 ** random.uniform(-2, 9), equation.rhomolar_critical() * random.uniform(0, 4)
        h, s = random.uniform(-5e3, 6e4) * random.choice([0.1, 1]), random.uniform(0, 250)
        pairs = [{"T": T, "p": p}, {"T": T, "p": 10 ** random.uniform(6, 9)}, {"T": T, "rho_molar": rho}]
        yield from filter(None, map(coverage.state, [*pairs, {"p": p, "h_molar": h}, {"p": p, "s_molar": s}]))
        yield from filter(None, map(coverage.saturation, [{"T": T}, {"p": p}]))


@every_table
def test_the_reference_answers_every_call_that_is_promised(coverage):
    fluid, calls = rf.reference.fluid(coverage.fluid), list(promised_calls(coverage))
    assert len(calls) > 50
    for call in calls:
        assert getattr(fluid, call.method)(**call.inputs).T > 0


@pytest.mark.parametrize("name", ["h_mass", "s_molar"])
def test_h_and_s_are_moved_to_the_references_zero(name):
    for coverage, gas in (
        (COVERAGES[-3], rf.nitrogen.state(T=300, p=1e3)),
        (COVERAGES[-1], rf.nitrogen_water.state(T=450, p=1e7, x_n2=0)),
    ):
        call = coverage.state({"p": gas.p, name: getattr(gas, name)})
        tolerance = 0.005 if coverage.fluid == "nitrogen" else 0.2  # K; the two equations of water differ this much
        assert rf.reference.fluid(call.fluid).state(**call.inputs).T == pytest.approx(gas.T, abs=tolerance)


def test_naming_the_call_loads_no_reference():
    code = (
        "import sys, realfluids as rf;"
        "assert 'rf.reference' in rf.nitrogen.state(T=77, p=101325, out_of_range='nan').refusals;"
        "assert not {'CoolProp', 'realfluids.reference'} & set(sys.modules)"
    )
    subprocess.run([sys.executable, "-c", code], check=True)
