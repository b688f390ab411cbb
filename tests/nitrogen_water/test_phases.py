"""The two-phase region: the tabulated boundary against the tangent-plane test, and what is refused or noted."""

import numpy as np
import pytest

from realfluids import OutOfRangeError
from realfluids.core.blocks import evaluate
from realfluids.core.printed import read_printed
from realfluids.nitrogen_water import _boundary, henry_constant, solubility, state
from realfluids.nitrogen_water._critical_curves import P_CRITICAL, T_CRITICAL, top_temperature, vapor_pressure
from realfluids.nitrogen_water._equation import EITHER, EQUATION, LIQUID, VAPOR
from realfluids.nitrogen_water._state import fugacity_coefficients
from tests.noted import noted_with


def ln_fugacities(T, p, x, branch=EITHER):
    water, n2 = evaluate(fugacity_coefficients, T, p, evaluate(EQUATION.density, T, p, x, branch), x)
    with np.errstate(divide="ignore"):
        return np.log((1 - x) * water), np.log(x * n2)


def test_the_boundary_agrees_with_the_tangent_plane_test():
    rng = np.random.default_rng(5)
    T = np.concatenate([rng.uniform(440, 700, 30), rng.uniform(635, 692, 25), [646.0, 646.9, 648.0, 657.0, 691.0]])
    p = np.concatenate([10 ** rng.uniform(5.9, 8, 30), rng.uniform(21e6, 1e8, 25), [22e6, 22.5e6, 23e6, 30e6, 1e8]])
    x = np.concatenate([np.geomspace(1e-6, 0.02, 200), np.linspace(0.021, 0.999, 400)])
    water, n2 = ln_fugacities(T[:, None], p[:, None], x)
    gibbs = (1 - x) * water + x * n2
    # For each state, the least height of the Gibbs energy above that state's tangent
    height = np.array(
        [(g - np.outer(w, 1 - x) - np.outer(n, x)).min(axis=1) for g, w, n in zip(gibbs, water, n2, strict=True)]
    )
    unstable, splits = height < -1e-10, evaluate(_boundary.stable_branch, T[:, None], p[:, None], x) == EITHER
    assert unstable.sum() > 5000
    assert not (unstable & ~splits).any()
    # The grid can miss the other phase of a state that is only just inside.
    missed = (splits & ~unstable).sum(axis=1)
    assert missed.max() <= 1
    assert missed.sum() <= 3


def test_the_table_is_well_within_the_margin_where_the_real_split_takes_over():
    rng = np.random.default_rng(6)
    p = np.concatenate([10 ** rng.uniform(4, 8, 2000), rng.uniform(20e6, 24e6, 2000), rng.uniform(24e6, 1e8, 2000)])
    top = top_temperature(p)
    T = top - (top - 300) * 10 ** rng.uniform(-5, 0, p.size)
    error = np.subtract(evaluate(_boundary.estimate, T, p)[:2], evaluate(_boundary.coexistence, T, p)[:2])
    assert np.abs(error).max() < _boundary.MARGIN / 3


def test_the_tabulated_vapor_pressure_gives_equal_fugacities():
    T = np.concatenate([np.linspace(300, 646.5, 500), np.linspace(646.5, T_CRITICAL - 1e-3, 300)])
    liquid, vapor = (ln_fugacities(T, vapor_pressure(T), 0.0, branch)[0] for branch in (LIQUID, VAPOR))
    assert (np.abs(liquid - vapor) < np.where(abs(T - 646.68) < 0.1, 1e-7, 3e-9)).all()  # the curve has a kink there


def test_the_false_branch_of_water_is_passed_over():
    assert state(T=440, p=5e6, x_n2=0).rho_molar == pytest.approx(50.1e3, rel=1e-3)
    with pytest.raises(OutOfRangeError, match="two-phase"):
        state(T=440, rho_molar=15.6e3, x_n2=0, metastable=True)


def test_pure_water_changes_phase_at_its_vapor_pressure():
    assert state(T=440, p=[0.7e6, 0.8e6], x_n2=0).phase.tolist() == ["vapor", "liquid"]
    assert state(T=700, p=30e6, x_n2=0).phase == "supercritical"


@pytest.mark.parametrize("policy", ["raise", "extrapolate"])
def test_a_two_phase_state_is_refused_with_its_boundary(policy):
    split = solubility(T=450, p=10e6)
    with pytest.raises(OutOfRangeError, match=rf"two-phase.*{split.x_n2:.3g}.*{split.y_n2:.3g}.*metastable=True"):
        state(T=450, p=10e6, x_n2=0.05, out_of_range=policy)


def test_metastable_gives_the_labelled_homogeneous_root():
    root = state(T=450, p=10e6, x_n2=0.05, metastable=True)
    assert root.phase == "metastable liquid"
    assert np.isnan(root.uncertainty("rho_molar"))
    assert state(T=500, p=4e6, x_n2=0.3, metastable=True).phase == "metastable vapor"


def test_each_phase_is_valid_up_to_its_own_limit():
    split = solubility(T=550, p=20e6)
    x = [0.5 * split.x_n2, split.x_n2, 1.0001 * split.x_n2, 0.9999 * split.y_n2, split.y_n2]
    assert state(T=550, p=20e6, x_n2=x, out_of_range="nan").phase.tolist() == ["liquid", "liquid", "", "", "vapor"]


def test_rows_of_table_4_that_the_model_splits_are_answered_with_a_note():
    rows = read_printed("realfluids.nitrogen_water", "table4")
    T, p, x = (rows[key] for key in ("T_K", "p_MPa", "x_N2"))
    noted = noted_with(state(T=T, p=p * 1e6, x_n2=x), "model splits").tolist()
    assert 20 <= sum(noted) <= 22  # 22 in print, not all of them legible
    assert state(T=660, p=40e6, x_n2=0.1).phase == "supercritical"
    with pytest.raises(OutOfRangeError, match="two-phase"):
        state(T=659, p=40e6, x_n2=0.1)


def test_a_lean_split_below_the_boiling_point_is_refused_though_table_4_starts_colder():
    with pytest.raises(OutOfRangeError, match="two-phase"):
        state(T=521, p=4e6, x_n2=0.01)


def test_wet_steam_is_refused_and_superheated_water_is_metastable():
    saturated = state(T=top_temperature(5e6) + np.array([-1e-6, 1e-6]), p=5e6, x_n2=0)
    with pytest.raises(OutOfRangeError, match="two-phase"):
        state(p=5e6, h_molar=saturated.h_molar.mean(), x_n2=0)
    for h, phase in zip(saturated.h_molar + np.array([500, -500]), ("liquid", "vapor"), strict=True):
        beyond = state(p=5e6, h_molar=h, x_n2=0, metastable=True)
        assert beyond.phase == f"metastable {phase}"
        assert state(T=beyond.T, rho_molar=beyond.rho_molar, x_n2=0, metastable=True).p == pytest.approx(5e6)
        with pytest.raises(OutOfRangeError, match="two-phase"):
            state(T=beyond.T, rho_molar=beyond.rho_molar, x_n2=0)


def test_solubility_starts_from_zero_at_the_vapor_pressure():
    boils = vapor_pressure(500.0)
    x = solubility(T=500, p=boils * (1 + np.array([0, 1e-9, 1e-7, 1e-5]))).x_n2
    assert x[0] == 0
    assert x[1:] / [1e-9, 1e-7, 1e-5] == pytest.approx(x[-1] / 1e-5, rel=1e-3)


@pytest.mark.parametrize(
    ("T", "p", "words"), [(500, 1e6, "no liquid.*vapor pressure"), (700, 50e6, "one phase"), (650, 10e6, "one phase")]
)
def test_solubility_is_refused_without_two_phases(T, p, words):
    with pytest.raises(OutOfRangeError, match=words):
        solubility(T=T, p=p)


def test_solubility_closes_on_the_critical_line():
    p = np.linspace(P_CRITICAL + 1e4, 1e8, 300)
    split = solubility(T=top_temperature(p) - 2e-3, p=p)
    assert ((split.y_n2 > split.x_n2) & (split.y_n2 < 1.1 * split.x_n2)).all()


def test_henrys_constant_runs_through_the_ripple_to_the_critical_point():
    henry = henry_constant(T=np.append(np.linspace(646.5, 647.126, 2000), T_CRITICAL))
    assert (np.diff(henry) < 0).all()
    with pytest.raises(OutOfRangeError, match="critical point"):
        henry_constant(T=648, out_of_range="extrapolate")
