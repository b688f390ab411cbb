"""The library against the tables of AFML-TR-67-175."""

import numpy as np
import pytest

import realfluids as rf
from realfluids.helium3._printed import printed
from realfluids.helium3._validation import GRAMS, comparisons, molar_density

ATM = 101325.0
COMPARISONS = comparisons()


@pytest.mark.parametrize("comparison", COMPARISONS, ids=lambda c: f"{c.table}: {c.column}")
def test_every_unflagged_cell(comparison):
    assert comparison.printed.size >= 8
    assert comparison.failures() == []


@pytest.mark.parametrize(
    ("table", "mean"),
    [
        ("Table II, eq 3", 0.0060),
        ("Table II, Debye", 0.0076),
        ("Table III, eq 3", 0.0168),
        ("Table III, Debye", 0.0230),
        ("Table IV, eq 3", 0.064),
        ("Table IV, Debye", 0.032),
        ("Table V, Debye", 0.014),
    ],
)
def test_mean_misfit_of_tables_2_to_5(table, mean):
    (comparison,) = [c for c in COMPARISONS if c.table == table]
    assert np.mean(comparison.deviation / comparison.printed) < mean


def test_table_3_at_20_kelvin_by_corresponding_states():
    table = printed("table3").undamaged()
    table = table.only(table["T_K"] == 20)
    gas = rf.helium3.state(T=20 + 1e-9, rho_molar=1e6 / table["V_cm3_per_mol"])
    assert set(gas.model) == {"corresponding-states"}
    assert gas.p / ATM == pytest.approx(table["p_atm"], rel=0.033)


def test_table_8_latent_heat_is_t_times_the_entropy_difference():
    table = printed("table8").undamaged("h_vap")
    table = table.only(table["T_K"] <= 3.2)
    expected = table["T_K"] * (table["s_vap_J_per_g_K"] - table["s_liq_J_per_g_K"])
    assert rf.helium3.saturation(T=table["T_K"]).h_vaporization_mass / 1e3 == pytest.approx(expected, abs=0.006)


def test_appendix_2_volumes_where_the_iteration_converged():
    rows = printed("appendix2").undamaged("v")
    rows = rows.only(np.isin(rows.text("origin"), ["eq3", "cs21"]) & (rows["p_atm"] >= 10))
    gas = rf.helium3.state(T=rows["T_K"], p=rows["p_atm"] * ATM, model="1967")
    assert 1e3 * gas.v_mass == pytest.approx(rows["v_cm3_per_g"], rel=0.0055)


@pytest.mark.parametrize(("origin", "offset"), [("eq3", 0.6), ("cs21", 1.0)])
def test_the_entropy_offsets_of_appendix_2_are_not_delivered(origin, offset):
    rows = printed("appendix2").undamaged("v", "s")
    rows = rows.only((rows.text("origin") == origin) & (rows["p_atm"] < 100))
    gas = rf.helium3.state(T=rows["T_K"], rho_molar=molar_density(rows), model="1967")
    assert rows["s_J_per_g_K"] - gas.s_molar / GRAMS == pytest.approx(offset, abs=0.0016)
