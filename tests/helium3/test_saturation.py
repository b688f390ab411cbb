import numpy as np
import pytest

import realfluids as rf
from realfluids.validation.helium3.thin_gas import thin_gas

saturation = rf.helium3.saturation


def test_eq_13_gives_the_normal_boiling_point():
    assert saturation(T=3.1905).p == pytest.approx(101325, rel=5e-5)


def test_its_own_pressures_round_trip_to_both_ends():
    T = np.append(np.linspace(1, 3.324, 50), 3.2)
    assert pytest.approx(T, abs=1e-12) == saturation(p=saturation(T=T).p).T
    assert saturation(p=saturation(T=3.2).p).h_vaporization_mass == pytest.approx(7539)


def test_the_phases_obey_clapeyron_and_have_equal_gibbs_energy():
    T = np.linspace(1.01, 3.2, 60)
    boiling = saturation(T=T)
    liquid, vapor = boiling.liquid, boiling.vapor
    slope = (saturation(T=T + 1e-6).p - saturation(T=T - 1e-6).p) / 2e-6
    assert (vapor.s_mass - liquid.s_mass) / (vapor.v_mass - liquid.v_mass) == pytest.approx(slope, rel=1e-7)
    assert vapor.h_mass - T * vapor.s_mass == pytest.approx(liquid.h_mass - T * liquid.s_mass)


def test_the_latent_heat_bridges_the_dropped_row_smoothly():
    boiling = saturation(T=np.linspace(2.2, 3.2, 101))
    assert np.all(np.diff(boiling.h_vaporization_molar) < 0)
    assert np.all(np.diff(boiling.vapor.rho_molar) > 0)
    # The Debye equation's own latent heat is 6 to 7 % lower on either side of 2.8 K.
    gas = rf.helium3.state(T=2.8, p=saturation(T=2.8).p)
    own = gas.h_molar - saturation(T=2.8).liquid.h_molar
    assert 0.925 < own / saturation(T=2.8).h_vaporization_molar < 0.945


def test_the_saturated_liquid_is_the_limit_of_the_compressed_liquid():
    boiling = saturation(T=2.5)
    compressed = rf.helium3.state(T=2.5, p=boiling.p * (1 + 1e-9))
    for name in ("rho_mass", "h_mass", "cp_mass", "speed_of_sound"):
        assert getattr(boiling.liquid, name) == pytest.approx(getattr(compressed, name))
    assert boiling.uncertainty("liquid.rho_mass") == pytest.approx(compressed.uncertainty("rho_mass"))


def test_above_3_2_kelvin_only_the_pressure_is_given():
    boiling = saturation(T=3.3)
    assert 1.1e5 < boiling.p < 1.15e5
    for read in (lambda: boiling.liquid.rho_mass, lambda: boiling.vapor.h_mass, lambda: boiling.h_vaporization_mass):
        with pytest.raises(rf.NotAvailableError, match="only the vapor pressure"):
            read()


@pytest.mark.parametrize(
    ("arguments", "words"),
    [({"T": 0.9}, "1 K"), ({"T": 3.4}, "3.324 K"), ({"p": 500}, "1 K"), ({"p": 2e5}, "critical")],
)
def test_refusals_name_the_limit(arguments, words):
    with pytest.raises(rf.OutOfRangeError, match=words):
        saturation(**arguments)
    assert np.isnan(saturation(**arguments, out_of_range="nan").vapor.rho_mass)


def test_it_needs_exactly_one_input():
    with pytest.raises(TypeError, match="exactly one"):
        saturation(T=2, p=2e4)


def test_the_melting_line_has_its_own_range():
    with pytest.raises(rf.OutOfRangeError, match=r"3\.15 K"):
        rf.helium3.melting_pressure(T=4)
    assert rf.helium3.melting_pressure(T=[[2.487], [0.5]], out_of_range="nan") == pytest.approx(
        np.array([[101325e2], [np.nan]]), rel=1e-3, nan_ok=True
    )


def test_the_latent_heat_is_table_8_where_that_is_printed():
    per_gram = rf.helium3.latent_heat_molar(T=[1.0, 2.0, 3.0, 3.2]) / 3.016
    assert per_gram == pytest.approx([6.748 + 5.689, 12.675 + 2.637, 16.321 - 5.277, 15.975 - 8.436])


@pytest.mark.parametrize("T", [1.0, 3.2])
def test_the_latent_heat_has_no_step_at_the_ends_of_table_8(T):
    below, above = rf.helium3.latent_heat_molar(T=[T - 1e-9, T + 1e-9])
    assert below == pytest.approx(above, rel=1e-7)


def test_the_latent_heat_below_1_kelvin_against_the_debye_equation():
    """That equation owes nothing to eq 13. Above 0.5 K its poor second virial coefficient spoils the comparison."""
    T = np.array([0.2, 0.3, 0.4, 0.5])
    own = saturation(T=T, out_of_range="extrapolate").h_vaporization_molar
    assert rf.helium3.latent_heat_molar(T=T) == pytest.approx(own, rel=0.02)


def test_the_latent_heat_below_1_kelvin_against_clapeyron_with_the_ab_initio_vapor():
    T = np.linspace(0.6, 1, 5)
    p = rf.helium3.vapor_pressure(T=T)
    slope = (rf.helium3.vapor_pressure(T=T + 1e-6) - rf.helium3.vapor_pressure(T=T - 1e-6)) / 2e-6
    expected = T * slope * (1 / thin_gas(T, p).rho - 12.22 * 3.016e-6)  # the liquid of Table VIII at 1 K
    assert rf.helium3.latent_heat_molar(T=T) == pytest.approx(expected, rel=0.005)


def test_the_latent_heat_above_3_2_kelvin_falls_as_that_of_helium_4():
    T = np.array([3.2, 3.25, 3.3])
    ours = rf.helium3.latent_heat_molar(T=T)
    heavier = rf.reference.fluid("helium").saturation(T=T * 5.1953 / 3.324).h_vaporization_molar
    assert ours / ours[0] == pytest.approx(heavier / heavier[0], rel=0.03)


@pytest.mark.parametrize("function", [rf.helium3.vapor_pressure, rf.helium3.latent_heat_molar])
def test_the_whole_line_runs_from_0_2_kelvin_to_the_critical_point(function):
    assert np.isnan(function(T=[0.19, 0.2, 3.324, 3.33], out_of_range="nan")).tolist() == [True, False, False, True]
    with pytest.raises(rf.OutOfRangeError, match="critical"):
        function(T=3.4, out_of_range="extrapolate")
