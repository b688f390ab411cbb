"""Viscosity and the claimed uncertainties against CoolProp."""

import numpy as np
import pytest
from CoolProp import CoolProp as coolprop

from realfluids.nitrogen import normal_shock, state, tunnel, vapor_pressure, virial_coefficients
from realfluids.nitrogen._viscosity import viscosity
from realfluids.validation.nitrogen.earlier_viscosity import viscosity_of_2004
from realfluids.validation.nitrogen.reference import reference_properties

RANDOM = np.random.default_rng(7)
T = np.exp(RANDOM.uniform(np.log(63.2), np.log(350), 1500))
P = np.minimum(vapor_pressure(T=np.minimum(T, 126)), 1013250) * np.minimum(RANDOM.uniform(0.001, 1.2, T.size), 1)


@pytest.fixture(scope="module")
def reference():
    return reference_properties(T, P)


def test_viscosity_against_table_7_of_huber_2024():
    """The paper's check values, in K, kg/m³ and µPa s, as CoolProp's tests quote them."""
    for T, rho, printed in ((90.0, 756, 108.42550781), (300.0, 28, 18.23478803), (300.0, 560, 50.59605975)):
        assert 1e6 * viscosity(T, rho / 0.02801348) == pytest.approx(printed, rel=1e-8)


def test_viscosity_is_coolprops_default():
    gas = state(T=T[:200], p=P[:200])
    expected = coolprop.PropsSI("V", "T|gas", gas.T.copy(), "Dmolar", gas.rho_molar.copy(), "Nitrogen")
    np.testing.assert_allclose(gas.viscosity, expected, rtol=1e-9)


def test_the_earlier_viscosity_lies_5_percent_higher_near_saturation():
    gas = state(T=100, p=0.5e6)
    assert viscosity_of_2004(gas.T, gas.rho_molar) / gas.viscosity == pytest.approx(1.050, abs=0.001)


def test_the_viscosity_claims_no_more_than_the_best_measurements():
    gas = state(T=np.linspace(200, 350, 16)[:, None], p=[1e3, 1e5, 1e6])
    assert np.min(gas.uncertainty("viscosity") / gas.viscosity) == pytest.approx(0.003)


def test_the_reynolds_number_of_a_cryogenic_tunnel_is_todays():
    flow = tunnel(T0=110, p0=5e5, mach=0.8)
    today = reference_properties(flow.static.T, flow.static.p)
    expected = 0.02801348 * today["rho_molar"] * 0.8 * today["speed_of_sound"] / today["viscosity"]
    assert flow.reynolds_per_length == pytest.approx(expected, rel=0.003)


@pytest.mark.parametrize("model", ["rp1051", "tn648", "beattie-bridgeman"])
def test_bounds_fall_away_toward_the_ideal_gas(model):
    gas = state(T=300, p=np.array([1e5, 1e3, 10]), model=model)
    assert (gas.uncertainty("Z") < [2e-4, 2e-6, 2e-8]).all()
    assert (gas.uncertainty("rho_mass") < 5e-4 * gas.rho_mass).all()


def test_errors_cancel_in_the_ratios_of_a_flow():
    assert normal_shock(T=150, p=1e3, mach=2).uncertainty("stagnation_pressure_ratio") < 3e-4
    weak = normal_shock(T=100, p=5e5, mach=1.001)
    assert weak.uncertainty("stagnation_pressure_ratio") < 1e-9
    assert weak.uncertainty("downstream.p") < 1e-4 * weak.downstream.p
    flow = tunnel(T0=120, p0=5e5, mach=np.array([0.0, 1.0]), out_of_range="nan")
    assert flow.uncertainty("static.T")[0] < 1e-9
    assert flow.uncertainty("area_ratio")[1] < 1e-9


def test_a_flow_with_a_metastable_or_extrapolated_end_claims_nothing():
    condensing = tunnel(T0=100, p0=5e5, mach=1, metastable=True)
    hot = tunnel(T0=400, p0=1e5, mach=2, out_of_range="extrapolate")
    assert np.isnan([flow.uncertainty(name) for flow in (condensing, hot) for name in ("velocity", "static.T")]).all()


@pytest.mark.parametrize("model", ["rp1051", "tn648", "beattie-bridgeman"])
def test_the_uncertainty_covers_the_distance_from_span_2000(model, reference):
    gas = state(T=T, p=P, model=model)
    for name in set(reference) - {"B", "C", "dB_dT", "dC_dT"}:
        assert (abs(getattr(gas, name) - reference[name]) <= gas.uncertainty(name)).all(), name


def test_the_uncertainty_of_b_and_c_covers_their_distance(reference):
    virial = virial_coefficients(T=T)
    for name in ("B", "C", "dB_dT", "dC_dT"):
        assert (abs(getattr(virial, name) - reference[name]) <= virial.uncertainty(name)).all(), name


def test_cp_near_saturation_is_about_five_percent_high():
    p = vapor_pressure(T=103.9)
    assert state(T=103.9, p=p).cp_molar / reference_properties(103.9, p)["cp_molar"] == pytest.approx(1.052, abs=0.002)
