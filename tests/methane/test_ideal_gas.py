"""The ideal gas: the identities that tie eqs 8 to 12 together."""

import numpy as np
import pytest

import realfluids as rf
from realfluids.methane import ideal_gas

R = 8.3143
T = np.linspace(61, 399, 30)


def test_the_heat_capacities_are_the_derivatives_of_u_h_and_s():
    gas, warmer, colder = (ideal_gas(T=T + step) for step in (0, 1e-3, -1e-3))
    assert gas.cv_molar == pytest.approx((warmer.u_molar - colder.u_molar) / 2e-3, rel=1e-8)
    assert gas.cp_mass == pytest.approx((warmer.h_mass - colder.h_mass) / 2e-3, rel=1e-8)
    assert gas.cp_molar == pytest.approx(T * (warmer.s_molar - colder.s_molar) / 2e-3, rel=1e-8)


def test_only_the_entropy_depends_on_pressure():
    gas = ideal_gas(T=T[:, None], p=[101325, 1013250])
    assert gas.h_molar.shape == (30, 2)
    assert (gas.h_molar[:, 0] == gas.h_molar[:, 1]).all()
    assert gas.s_molar[:, 0] - gas.s_molar[:, 1] == pytest.approx(R * np.log(10))
    assert gas.s_molar[3, 0] == pytest.approx(ideal_gas(T=T[3]).s_molar, rel=1e-13)


def test_the_stated_zero_is_true():
    row = ideal_gas(T=298.15).to_dict()
    assert f"{row['s_molar']:.3f} J/(mol K)" in row["reference_state"]


def test_beyond_the_fit():
    with pytest.raises(rf.OutOfRangeError, match=r"450 K.*Goodwin 1971, 400 K"):
        ideal_gas(T=450)
    gas = ideal_gas(T=450, out_of_range="extrapolate")
    assert "Extrapolated" in gas.notes[0]
    assert np.isnan(gas.uncertainty("cp_molar"))


def test_a_bad_pressure_blanks_its_whole_point():
    assert np.isnan(ideal_gas(T=300, p=[1e5, -1], out_of_range="nan").cp_molar).tolist() == [False, True]


@pytest.mark.parametrize(("T", "p", "noted"), [(60, 1e5, True), (111, 1e5, True), (112, 1e5, False), (200, 1e7, False)])
def test_a_gas_that_would_have_condensed_is_called_hypothetical(T, p, noted):
    assert any("hypothetical" in note for note in ideal_gas(T=T, p=p).notes) == noted
