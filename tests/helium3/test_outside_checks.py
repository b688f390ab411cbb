"""The library against sources other than the report, and its uncertainty against the distances from them."""

import numpy as np
import pytest
from scipy.integrate import quad

import realfluids as rf
from realfluids.core.helmholtz import point_at
from realfluids.helium3 import _debye, _transport
from realfluids.helium3._debye_function import debye_function
from realfluids.helium3._printed import printed
from realfluids.validation.helium3.reference import AB_INITIO_B, AB_INITIO_T, modern_parents, transport_yardstick
from realfluids.validation.helium3.thin_gas import second_virial
from realfluids.validation.helium3.trials import its90_temperature

state, saturation = rf.helium3.state, rf.helium3.saturation
ATM, R, M = 101325.0, 8.31447, 3.016e-3
MODELS = ["recommended", "1967"]


def test_vapor_pressure_against_its90():
    boiling = saturation(p=np.geomspace(1200, 1e5, 100))
    warmer = its90_temperature(boiling.p) - boiling.T
    assert np.all((warmer > 0.0025) & (warmer < boiling.uncertainty("T")))


def test_slope_of_the_vapor_pressure_against_its90():
    p = np.geomspace(1200, 1e5, 100)
    slope = 2e-5 * p / (its90_temperature(p * (1 + 1e-5)) - its90_temperature(p * (1 - 1e-5)))
    boiling = saturation(T=its90_temperature(p))
    assert np.all(abs(boiling.dp_dT - slope) < boiling.uncertainty("dp_dT"))
    assert np.all(abs(boiling.p - p) < boiling.uncertainty("p"))


@pytest.mark.parametrize("model", MODELS)
def test_density_at_1_atm_against_the_ab_initio_virial_coefficient(model):
    ideal = ATM / (R * AB_INITIO_T)
    expected = 2 * ideal / (1 + np.sqrt(1 + 4 * AB_INITIO_B * ideal))
    gas = state(T=AB_INITIO_T, p=ATM, model=model)
    # At 4 K this gas is too dense for a series that stops at B, so the expected value is itself some percent off.
    assert np.all((abs(gas.rho_molar - expected) < gas.uncertainty("rho_molar"))[1:])
    assert gas.rho_molar[AB_INITIO_T > 20] == pytest.approx(expected[AB_INITIO_T > 20], rel=0.0012)
    assert gas.rho_molar[1:] == pytest.approx(expected[1:], rel=0.016)


def test_saturated_vapor_against_the_ab_initio_virial_coefficient():
    assert 1e3 * saturation(T=[1.0, 1.2, 1.4]).vapor.v_mass == pytest.approx([2257, 1158, 686], rel=0.006)


def test_it_is_not_helium_4():
    assert state(T=10, p=1e5).rho_mass == pytest.approx(3.63, rel=0.05)


def test_the_check_values_of_the_debye_authors():
    point = point_at(_debye.DEBYE, _debye.T_REDUCING, _debye.RHO_REDUCING)
    found = np.array([point.h() - _debye.ENERGY_SHIFT, point.u() - _debye.ENERGY_SHIFT, point.s()])
    assert 1e3 * found / _debye.GRAMS == pytest.approx([14247.99, 11461.53, 7645.76], rel=4e-5)


@pytest.mark.parametrize("y", [1e-6, 0.3, 2.4999, 2.5, 6.0, 40.0])
def test_the_debye_function_against_quadrature(y):
    integral = quad(lambda z: z**3 / np.expm1(z), 0, y, epsabs=0, epsrel=1e-13)[0]
    assert debye_function(y) == pytest.approx(3 * integral / y**3, rel=1e-13)


@pytest.mark.parametrize(
    ("model", "T", "atmospheres", "rho", "h", "s"),
    [
        ("1967", 10, 20, 23806.62, 151.819, 29.485),
        ("1967", 30, 50, 17049.75, 630.986, 47.135),
        ("recommended", 2, 10, 32873.70, 20.018, 11.683),
        ("recommended", 10, 20, 23659.27, 159.908, 29.717),
    ],
)
def test_against_a_separate_implementation(model, T, atmospheres, rho, h, s):
    fluid = state(T=T, p=atmospheres * ATM, model=model)
    assert fluid.rho_molar == pytest.approx(rho, abs=0.006)
    assert (fluid.h_molar, fluid.s_molar) == pytest.approx((h, s), abs=0.0006)


@pytest.mark.parametrize(
    ("model", "viscosity", "conductivity"), [("1967", 4.4567, 59.709), ("recommended", 4.8431, 57.544)]
)
def test_transport_against_a_separate_implementation(model, viscosity, conductivity):
    gas = state(T=30, rho_molar=20000, model=model)
    assert (1e6 * gas.viscosity, 1e3 * gas.thermal_conductivity) == pytest.approx((viscosity, conductivity), rel=2e-5)


def test_eq_9_against_the_ab_initio_dilute_gas():
    T = np.linspace(10, 100, 40)
    found = state(T=T, p=1e3, model="1967").thermal_conductivity
    assert found == pytest.approx(_transport.dilute_conductivity(T), rel=0.05)


@pytest.mark.parametrize("model", MODELS)
@pytest.mark.parametrize("T", [5.0, 15.0, 60.0])
def test_the_ideal_gas_limit_has_the_reference_state(model, T):
    gas = state(T=T, p=1e-3, model=model)
    s = 11277.54 + R / M * (2.5 * np.log(T / 3.1905) - np.log(1e-3 / ATM))
    assert pytest.approx(1, abs=3e-5) == gas.Z
    assert gas.h_molar == pytest.approx(M * 22008.39 + 2.5 * R * (T - 3.1905), abs=0.15)
    assert gas.s_molar == pytest.approx(M * s, abs=0.01)


def test_melting_pressure_against_plts_2000_at_1_kelvin():
    assert rf.helium3.melting_pressure(T=1) == pytest.approx(3.99914e6, rel=0.005)


@pytest.mark.parametrize("model", MODELS)
@pytest.mark.parametrize("name", ["table2", "table3"])
def test_uncertainty_covers_the_measured_volumes(model, name):
    table = printed(name).undamaged()
    table = table.only(table["p_atm"] <= 100)
    gas = state(T=table["T_K"], p=table["p_atm"] * ATM, model=model)
    assert np.all(abs(gas.rho_molar - 1e6 / table["V_cm3_per_mol"]) < gas.uncertainty("rho_molar"))


def test_uncertainty_covers_table_5():
    table = printed("table5").undamaged()
    gas = state(T=table["T_K"], rho_molar=1e6 / table["V_cm3_per_mol"], out_of_range="nan")
    inside = np.isfinite(gas.p)
    assert inside.sum() > 170
    assert np.all((abs(gas.cv_molar - table["cv_J_per_mol_K"]) < gas.uncertainty("cv_molar"))[inside])


def random_states(T_low, T_high, count):
    rng = np.random.default_rng(3)
    return T_low * (T_high / T_low) ** rng.random(count), ATM * 10 ** rng.uniform(-1, 2, count)


@pytest.mark.parametrize("name", ["rho_molar", "h_molar", "u_molar", "s_molar"])
def test_uncertainty_covers_the_distance_between_the_models(name):
    T, p = random_states(4, 20, 3000)
    ours, theirs = state(T=T, p=p), state(T=T, p=p, model="1967")
    assert np.all(abs(getattr(ours, name) - getattr(theirs, name)) < ours.uncertainty(name))


def test_uncertainty_exceeds_the_claimed_percent_in_cold_thin_gas():
    thin, dense = state(T=4.5, p=2 * ATM), state(T=2, p=30 * ATM)
    assert thin.uncertainty("rho_mass") > 0.05 * thin.rho_mass
    assert any("1 %" in note for note in thin.notes)
    assert dense.uncertainty("rho_mass") < 0.015 * dense.rho_mass


def test_the_reports_estimates_hold_in_a_dense_gas_and_fade_in_a_thin_one():
    dense, thin = state(T=np.linspace(32, 55, 12), p=100 * ATM), state(T=60, p=1e3)
    for name, share in (("h_molar", 0.03), ("u_molar", 0.03), ("cp_molar", 0.03), ("viscosity", 0.1)):
        assert min(dense.uncertainty(name) / getattr(dense, name)) == pytest.approx(share), name
    assert min(dense.uncertainty("s_molar")) == pytest.approx(0.03 * 2.5 * R)
    assert thin.uncertainty("Z") < 1e-5
    assert thin.uncertainty("cp_molar") < 1e-5 * thin.cp_molar


def test_the_liquids_cv_claims_its_distance_from_greywall_and_its_cp_nothing():
    for liquid in (state(T=2, p=10 * ATM), saturation(T=2).liquid):
        assert liquid.uncertainty("cv_molar") == pytest.approx(0.09 * liquid.cv_molar)
        assert np.isnan(liquid.uncertainty("cp_molar"))


def test_the_fit_of_the_second_virial_coefficient_passes_through_the_ab_initio_values():
    assert second_virial(AB_INITIO_T)[0] == pytest.approx(AB_INITIO_B, abs=0.1e-6)


def test_the_latent_heat_at_1_6_k_is_within_its_uncertainty_of_clapeyrons():
    boiling = saturation(T=1.6)
    ideal = R * 1.6 / boiling.p
    vapor = ideal * (1 + np.sqrt(1 + 4 * second_virial(1.6)[0] / ideal)) / 2
    shortfall = 1.6 * boiling.dp_dT * (vapor - boiling.liquid.v_molar) - boiling.h_vaporization_molar
    assert 0.01 * boiling.h_vaporization_molar < shortfall
    assert shortfall < boiling.uncertainty("h_vaporization_molar") < 2 * shortfall


def test_uncertainty_covers_corresponding_states_on_modern_parents():
    T, p = random_states(20.01, 100, 500)
    gas, modern = state(T=T, p=p), modern_parents(T, p)
    for name, value in {
        "rho_molar": modern.rho,
        "Z": modern.Z(),
        "h_molar": modern.h(),
        "s_molar": modern.s(),
        "cv_molar": modern.cv(),
        "cp_molar": modern.cp(),
        "speed_of_sound": modern.speed_of_sound(M),
        "joule_thomson": modern.joule_thomson(),
    }.items():
        assert np.all(abs(getattr(gas, name) - value) < gas.uncertainty(name)), name


@pytest.mark.parametrize("model", MODELS)
def test_uncertainty_covers_the_transport_yardstick(model):
    T, p = random_states(13, 100, 500)
    gas = state(T=T, p=p, model=model)
    for name, value in transport_yardstick(T, gas.rho_molar).items():
        assert np.all(abs(getattr(gas, name) - value) < gas.uncertainty(name)), name
        assert np.all(gas.uncertainty(name) < 0.31 * getattr(gas, name)), name
