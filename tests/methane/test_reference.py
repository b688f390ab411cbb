"""The claimed uncertainties against Setzmann and Wagner (1991), at other points than those they were measured at."""

import numpy as np
import pytest

import realfluids as rf
from realfluids.methane._printed import printed_column
from realfluids.validation.methane.reference import reference_ideal_gas, reference_saturation

RANDOM = np.random.default_rng(1971)
T_SATURATED = np.concatenate([RANDOM.uniform(90.66, 190.53, 1500), 190.53 - np.geomspace(1e-8, 3, 300), [90.66]])


@pytest.mark.parametrize("given", ["T", "p"])
def test_the_uncertainty_covers_the_distance_along_the_curve(given):
    argument = {given: getattr(rf.methane.saturation(T=T_SATURATED), given)}
    state, reference = rf.methane.saturation(**argument), reference_saturation(**argument)
    ours = state.to_dict()
    assert set(reference) == {name for name in ours if not name.endswith(("_mass", "reference_state"))}
    assert not state.uncertainty(given).any()
    for name in set(reference) - {given}:
        known = np.isfinite(ours[name])
        assert known.sum() > 1000
        assert (abs(ours[name] - reference[name]) <= state.uncertainty(name))[known].all(), name


@pytest.mark.parametrize(
    ("name", "least", "most"),
    [
        ("p", 0.0, 0.004),
        ("liquid.rho_mass", 0.0024, 0.0055),
        ("vapor.rho_mass", 0.0021, 0.007),
        ("h_vaporization_mass", 0.0021, 0.009),
        ("c_sigma_mass", 0.026, 0.028),
    ],
)
def test_up_to_185_k_the_uncertainty_is_small_but_never_below_the_stated_rms(name, least, most):
    state = rf.methane.saturation(T=np.linspace(90.66, 185, 300))
    relative = state.uncertainty(name) / state.to_dict()[name]
    assert least * (1 - 1e-12) <= relative.min() <= relative.max() <= most * (1 + 1e-12)


def test_the_uncertainty_covers_the_distance_of_the_ideal_gas():
    T = np.random.default_rng(1963).uniform(60, 400, 500)
    gas, origin = rf.methane.ideal_gas(T=T), rf.methane.ideal_gas(T=298.15)
    for name, reference in reference_ideal_gas(T).items():
        ours = getattr(gas, name) - (0 if name.startswith("c") else getattr(origin, name))
        assert (abs(ours - reference) <= gas.uncertainty(name)).all(), name
    assert (gas.uncertainty("cp_molar") < 3e-4 * gas.cp_molar).all()


def test_the_uncertainty_covers_the_data_of_table_2():
    T, R = printed_column(2, "T_K")[:-1], 8.3143
    gas = rf.methane.ideal_gas(T=T)
    for name, key, scale in (("u_molar", "Phi", R * T), ("cv_molar", "Cv0_over_R", R), ("s_molar", "S0_over_R", R)):
        data = printed_column(2, f"{key}_data_dimensionless")[:-1]
        rounding = 5e-5
        assert (abs(getattr(gas, name) / scale - data) <= gas.uncertainty(name) / scale + rounding).all(), name


def test_the_heat_capacity_per_mass_at_208_k_allows_for_todays_molar_mass():
    gas = rf.methane.ideal_gas(T=208.2)
    today = reference_ideal_gas([208.2, rf.t90_to_t68(208.2)])["cp_molar"] / 0.0160428
    assert (abs(gas.cp_mass - today) <= gas.uncertainty("cp_mass")).all()


def test_the_ideal_gas_claims_no_more_than_its_fit_to_mcdowell_and_kruse():
    gas = rf.methane.ideal_gas(T=np.linspace(80, 360, 40))
    assert min(gas.uncertainty("cv_molar") / gas.cv_molar) == pytest.approx(2e-4)
