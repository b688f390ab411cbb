"""Finding, defining and estimating a gas."""

import pickle

import numpy as np
import pytest

import realfluids as rf
from realfluids import lennard_jones as lj
from realfluids.lennard_jones._estimate import ADJUSTED_ROWS

METHANE_CRITICAL = {"Tc": 190.56, "pc": 4.599e6, "vc_molar": 98.6e-6}


@pytest.mark.parametrize(
    ("name", "grams"),
    [
        *[("ch4", 16), (" METHANE ", 16), ("CH₄", 16), ("co", 28), ("Co", 28), ("co2", 44), ("carbon-dioxide", 44)],
        *[("Carbon Monoxide", 28), ("ethylene", 28), ("ethane", 30), ("A", 40), ("cf4", 88), ("neon", 20), ("n2o", 44)],
    ],
)
def test_a_gas_is_found_by_name_or_formula(name, grams):
    assert round(1000 * lj.gas(name).molar_mass) == grams


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("metane", r"Did you mean methane \(CH4\)"),
        ("C02", r"Did you mean carbon dioxide \(CO2\)\?"),
        ("C0", r"Did you mean carbon monoxide \(CO\)\?"),
        ("carbon oxide", r"dioxide \(CO2\) or carbon monoxide"),
        ("Water", "nonpolar"),
        ("NH3", "nonpolar"),
        ("methanol", "nonpolar"),
        ("helium", "quantum"),
        ("CCl4", "those of CF4"),
        ("NO", "report_table"),
        ("propane", "estimate"),
        ("", "no gas named"),
    ],
)
def test_any_other_name_is_explained(name, words):
    with pytest.raises(ValueError, match=words):
        lj.gas(name)


def test_rows_of_table_11():
    assert [lj.gas("N2", row).eps2_over_k for row in (1, 2, np.int64(3))] == [95.05, 95.42, 92.5]
    assert "default is row 2" in lj.gas("N2").notes[1]
    assert any("prefers row 3" in note for note in lj.gas("N2").corrections(T=130, p=1e5).notes)
    for row in (0, 4, -1, 1.5, "1", True):
        with pytest.raises(ValueError, match="rows 1 to 3"):
            lj.gas("N2", row)


@pytest.mark.parametrize(("formula", "row"), ADJUSTED_ROWS.items())
def test_rows_adjusted_to_the_critical_point_follow_fig_3(formula, row):
    """The report puts B²/C at Tc somewhat above 9 Zc."""
    gas = lj.gas(formula, row)
    virials = gas.virial_coefficients(T=gas.Tc)
    assert 1 < virials.B**2 / virials.C / (9 * gas.pc * gas.vc_molar / (8.3144 * gas.Tc)) < 1.2


@pytest.mark.parametrize(
    ("constants", "error", "words"),
    [
        ({"b2": 70.16}, ValueError, "70e-6"),
        ({"eps2_over_k": -1}, ValueError, "kelvin"),
        ({"eps2_over_k": np.nan}, ValueError, "NaN"),
        ({"molar_mass": 16.04}, ValueError, "kg/mol"),
        ({"Tc": 190, "pc": 4.6}, ValueError, "pascals"),
        ({"b3": 70e-6}, TypeError, "both"),
        ({"Tc": 190}, TypeError, "both"),
        ({"b2": [70e-6, 71e-6]}, TypeError, "one number"),
    ],
)
def test_senseless_constants_are_refused(constants, error, words):
    with pytest.raises(error, match=words):
        lj.Gas(**{"eps2_over_k": 148.2, "b2": 70.16e-6, **constants})


def test_a_users_gas_claims_no_uncertainty_and_knows_it_may_condense():
    gas = pickle.loads(pickle.dumps(lj.Gas(eps2_over_k=148.2, b2=70.16e-6, eps3_over_k=145.2, b3=72e-6)))
    state = gas.corrections(T=150, p=1e5)
    assert pytest.approx(lj.gas("CH4").corrections(T=150, p=1e5).Z, rel=1e-14) == state.Z
    assert np.isnan(state.uncertainty("Z"))
    assert any("may be liquid" in note for note in state.notes)
    with pytest.raises(rf.OutOfRangeError, match="liquid"):
        gas.corrections(T=120, p=5e5)
    with pytest.raises(AttributeError):
        gas.b2 = 1


def test_an_estimate_of_methane_is_within_its_scatter_of_table_11():
    estimated, listed = lj.estimate(**METHANE_CRITICAL), lj.gas("CH4")
    for name in ("eps2_over_k", "b2", "eps3_over_k", "b3"):
        assert abs(getattr(estimated, name) - getattr(listed, name)) < 1.5 * estimated.uncertainty(name)
    assert "stand in" in estimated.notes[0]


def test_an_estimate_is_held_to_compact_nonpolar_gases():
    for policy in ("raise", "nan", "extrapolate"):
        with pytest.raises(rf.OutOfRangeError, match="nonpolar"):
            lj.estimate(Tc=647.1, pc=22.064e6, vc_molar=55.9e-6, out_of_range=policy)
    hexane = {"Tc": 507.8, "pc": 3.03e6, "vc_molar": 370e-6}
    with pytest.raises(rf.OutOfRangeError, match=r"0\.27"):
        lj.estimate(**hexane)
    stretched = lj.estimate(**hexane, out_of_range="extrapolate")
    assert "Extrapolated" in stretched.notes[-1]
    assert np.isnan(stretched.corrections(T=600, p=1e5).uncertainty("Z"))
