"""The limits and uncertainties against the reference equations in CoolProp, at states that did not set them."""

import numpy as np
import pytest
from CoolProp.CoolProp import PropsSI

from realfluids import lennard_jones as lj
from realfluids import nitrogen
from realfluids.calculators.lennard_jones.fit import EXAMPLE
from realfluids.lennard_jones._listed import DEFAULT_ROWS, NAMES, rows_of
from realfluids.validation.lennard_jones import reference

COOLPROP_NAMES = {"Kr": "Krypton", "C2H4": "Ethylene", "C2H6": "Ethane", "CF4": "R14", "Ne": "Neon"}
GASES = [
    *((formula, row) for formula in NAMES for row in range(1, len(rows_of(formula)) + 1)),
    *((name, "estimated") for name in ("CO2", "Ne", "Ar", *reference.OTHER_GASES)),
]


def gas_of(name, row):
    return lj.estimate(**reference.reference_constants(name)) if row == "estimated" else lj.gas(name, row)


def temperatures(name, gas, rng, count):
    """Half over the whole range of the reference, and half near the critical point."""
    low, high = reference.reference_range(name)
    wide = np.exp(rng.uniform(np.log(low), np.log(min(high, 16 * gas.Tc)), count // 2))
    return np.concatenate([wide, gas.Tc * rng.uniform(0.75, 1.4, count // 2)])


@pytest.mark.parametrize("form", ["density", "pressure"])
@pytest.mark.parametrize(("name", "row"), GASES)
def test_uncertainty_covers_the_real_error_wherever_there_is_an_answer(name, row, form):
    rng, gas = np.random.default_rng(4), gas_of(name, row)
    T = temperatures(name, gas, rng, 300)
    p = gas._substance.highest_pressure(form, T) * np.minimum(rng.uniform(0.01, 1.1, T.size) ** 2, 1)
    for given in ({"p": p}, {"rho_molar": gas.corrections(T=T, p=p, form=form).rho_molar}):
        modern = reference.reference_corrections(name, T, **given)
        ours = gas.corrections(T=T, form=form, gamma_ideal=modern.pop("gamma_ideal"), **given)
        assert np.max(np.abs(ours.Z / modern["Z"] - 1)) < 0.02
        for field in modern.keys() - given.keys():
            assert np.all(np.abs(getattr(ours, field) - modern[field]) <= ours.uncertainty(field)), field
        assert np.median(ours.uncertainty("Z") / np.abs(ours.Z - modern["Z"])) < (30 if row == "estimated" else 4)


@pytest.mark.parametrize("formula", NAMES)
def test_answers_agree_with_the_phase_that_the_reference_finds_stable(formula):
    rng, gas = np.random.default_rng(5), lj.gas(formula)
    T = temperatures(formula, gas, rng, 200)
    p = gas.pc * 10 ** rng.uniform(-2.5, 0.7, T.size)
    ours = gas.corrections(T=T, p=p, out_of_range="nan")
    answered = ~np.isnan(ours.Z)
    assert 60 < answered.sum() < 190
    Z = PropsSI("Z", "T", T[answered], "P", p[answered], COOLPROP_NAMES.get(formula, formula))
    assert np.all(np.abs(ours.Z[answered] - Z) <= ours.uncertainty("Z")[answered])


@pytest.mark.parametrize(("name", "row"), GASES)
def test_uncertainty_of_the_virial_coefficients(name, row):
    gas = gas_of(name, row)
    T = temperatures(name, gas, np.random.default_rng(6), 60)
    ours = gas.virial_coefficients(T=T, out_of_range="nan")
    for field, expected in reference.reference_virials(name, T).items():
        if row == "estimated" and "C" in field:
            assert np.isnan(ours.uncertainty(field)).all()
            continue
        known = ~np.isnan(getattr(ours, field))
        assert known.sum() > 30
        assert np.all((np.abs(getattr(ours, field) - expected) <= ours.uncertainty(field))[known]), field


def test_a_gas_unlike_any_that_was_compared_claims_nothing():
    state = lj.estimate(**reference.reference_constants("D6")).corrections(T=700, p=1e4)
    assert np.isnan(state.uncertainty("Z"))
    assert any("no uncertainty is claimed" in note for note in state.notes)


@pytest.mark.parametrize("formula", NAMES)
def test_vapor_pressure(formula):
    gas = lj.gas(formula)
    T = np.linspace(reference.reference_range(formula)[0], 0.99 * gas.Tc, 37)
    expected = reference.reference_vapor_pressure(formula, T)
    ratio = gas._substance.fluid.condensation_pressure(T) / expected
    assert np.all((ratio > 0.99) & (ratio <= 1))
    estimated = gas_of(formula, "estimated")._substance.fluid.condensation_pressure(T)
    assert (estimated / expected)[0.6 * gas.Tc < T] == pytest.approx(1, abs=0.02)


@pytest.mark.parametrize(("formula", "default"), DEFAULT_ROWS.items())
def test_the_default_row_is_nearest_to_the_reference_on_average(formula, default):
    gas = lj.gas(formula)
    T = np.linspace(gas.Tc, 3 * gas.Tc, 30)[:, None]
    rho = np.linspace(0.01, 0.1, 10) / gas.vc_molar
    Z = reference.reference_corrections(formula, T, rho_molar=rho)["Z"]
    errors = [
        np.mean(np.abs(lj.gas(formula, row).corrections(T=T, rho_molar=rho, out_of_range="extrapolate").Z / Z - 1))
        for row in range(1, len(rows_of(formula)) + 1)
    ]
    assert errors[default - 1] == min(errors)


def test_the_nitrogen_chapter_agrees_within_the_two_uncertainties():
    T, p = np.linspace(105, 350, 30)[:, None], np.array([1e5, 1e6])
    general, special = lj.gas("N2").corrections(T=T, p=p), nitrogen.state(T=T, p=p)
    assert np.all(np.abs(general.Z - special.Z) < general.uncertainty("Z") + special.uncertainty("Z"))


def test_berthelots_heat_capacity_follows_from_its_second_virial():
    B, cp = reference.berthelot(lj.gas("Ar"), np.array([199.9, 200, 200.1]), 1e5)
    assert cp[1] == pytest.approx(-200 * 1e5 * np.diff(B, 2)[0] / 0.01, rel=1e-5)
    assert B[1] == pytest.approx(reference.reference_virials("Ar", [200])["B"][0], rel=0.1)


def test_the_example_table_is_the_reference_for_argon():
    T, B = np.loadtxt(EXAMPLE.splitlines(), delimiter=",", skiprows=2).T
    assert reference.reference_virials("Ar", T)["B"] * 1e6 == pytest.approx(B, abs=0.0051)
