"""Identities, input pairs, joins and refusals of `state`."""

import itertools

import numpy as np
import pytest

import realfluids as rf
from realfluids.helium3._boundaries import freezing_temperature
from tests.noted import noted_with

state, saturation = rf.helium3.state, rf.helium3.saturation
ATM = 101325.0
MODELS = ["recommended", "1967"]
SINGLE_PHASE = [(1.2, 2e6), (2.0, 1e4), (2.5, 1e5), (3.3, 5e5), (3.3, 8e4), (4.5, 2e5), (12, 3e6), (25, 9e6), (99, 2e4)]


def has_note(result, words):
    return any(words in note for note in result.notes)


@pytest.mark.parametrize(("T", "p"), SINGLE_PHASE)
def test_derived_properties_are_the_numerical_derivatives(T, p):
    fluid, steps = state(T=T, p=p), np.array([1 - 1e-5, 1 + 1e-5])

    def slope(states, top, bottom):
        return np.diff(getattr(states, top))[0] / np.diff(getattr(states, bottom))[0]

    isobar, isotherm = state(T=T * steps, p=p), state(T=T, p=p * steps)
    assert fluid.cp_molar == pytest.approx(slope(isobar, "h_molar", "T"), rel=1e-6)
    assert fluid.cp_molar == pytest.approx(T * slope(isobar, "s_molar", "T"), rel=1e-6)
    assert slope(isotherm, "s_molar", "p") == pytest.approx(-slope(isobar, "v_molar", "T"), rel=1e-5)
    assert fluid.cv_molar == pytest.approx(
        slope(state(T=T * steps, rho_molar=fluid.rho_molar), "u_molar", "T"), rel=1e-6
    )
    isentrope, isenthalp = state(p=p * steps, s_molar=fluid.s_molar), state(p=p * steps, h_molar=fluid.h_molar)
    assert fluid.speed_of_sound**2 == pytest.approx(slope(isentrope, "p", "rho_mass"), rel=1e-6)
    assert fluid.joule_thomson == pytest.approx(slope(isenthalp, "T", "p"), rel=1e-4)


def test_eq_3_obeys_the_gibbs_relation():
    gas = state(T=[6 - 1e-4, 6, 6 + 1e-4], p=[1e6 - 20, 1e6, 1e6 + 20], model="1967")
    dh, ds = gas.h_molar[2] - gas.h_molar[0], gas.s_molar[2] - gas.s_molar[0]
    assert dh == pytest.approx(6 * ds + 40 * gas.v_molar[1], rel=1e-7)


@pytest.mark.parametrize("model", MODELS)
@pytest.mark.parametrize("pair", [("p", "h_mass"), ("p", "s_molar"), ("T", "rho_mass")])
def test_every_pair_round_trips_unless_it_notes_an_overlap(model, pair):
    T = np.concatenate([np.geomspace(1, 100, 40), np.linspace(3.15, 3.4, 11), [4, 20, 20.01]])
    T, p = np.meshgrid(T, ATM * np.concatenate([np.geomspace(1e-4, 100, 25), np.linspace(1, 1.2, 9)]))
    valid = np.isfinite(state(T=T, p=p, model=model, out_of_range="nan").Z)
    there = state(T=T[valid], p=p[valid], model=model)
    back = state(**{name: getattr(there, name) for name in pair}, model=model)
    plain = ~noted_with(back, "overlap")
    assert plain.mean() > 0.97
    assert back.T[plain] == pytest.approx(there.T[plain], abs=1e-8)
    assert back.p[plain] == pytest.approx(there.p[plain], rel=1e-8)
    assert pytest.approx(there.T, abs=0.7) == back.T


@pytest.mark.parametrize("pair", [("p", "h_molar"), ("p", "s_mass"), ("T", "rho_molar"), ("p", "quality")])
def test_wet_states_round_trip(pair):
    wet = state(T=np.linspace(1, 3.2, 23)[:, None], quality=[0, 1e-3, 0.5, 0.97, 1])
    back = state(**{name: getattr(wet, name) for name in pair})
    assert pytest.approx(wet.T, abs=1e-10) == back.T
    assert back.quality == pytest.approx(wet.quality, abs=1e-9)
    assert back.phase[0].tolist() == ["saturated liquid", *["two-phase"] * 3, "saturated vapor"]


def test_a_wet_state_obeys_the_lever_rule():
    boiling, wet = saturation(T=2.2), state(T=2.2, quality=0.3)
    for name in ("v_mass", "u_mass", "h_mass", "s_mass"):
        assert getattr(wet, name) == pytest.approx(
            0.7 * getattr(boiling.liquid, name) + 0.3 * getattr(boiling.vapor, name)
        )
    with pytest.raises(rf.NotAvailableError, match="two-phase"):
        _ = wet.cp_mass


@pytest.mark.parametrize("model", MODELS)
@pytest.mark.parametrize("name", ["h_molar", "s_molar"])
def test_no_value_between_two_valid_ones_fails(model, name):
    p = ATM * np.array([1e-3, 0.012, 0.05, 0.086, 0.3, 0.9, 1, 1.2, 2, 10, 39, 60, 100])
    coldest = np.fmax(freezing_temperature(np.maximum(p, 25 * ATM)), 1) if model == "recommended" else 4
    low, high = (getattr(state(T=T, p=p, model=model), name) for T in (coldest, 22))
    fluid = state(p=p, **{name: low + (high - low) * np.linspace(0, 1, 300)[:, None] ** 1.5}, model=model)
    assert np.all(np.diff(fluid.T, axis=0) >= 0)
    assert fluid.T[-1] == pytest.approx(22)


@pytest.mark.parametrize(("atmospheres", "join"), [(60, "leave a gap at 20 K"), (1, "overlap at 20 K")])
def test_the_colder_side_wins_at_20_kelvin(atmospheres, join):
    p = atmospheres * ATM
    sides = state(T=[20, 20 + 1e-9], p=p)
    assert sides.model.tolist() == ["debye", "corresponding-states"]
    fluid = state(p=p, h_mass=sides.h_mass.mean())
    assert has_note(fluid, join)
    assert fluid.model == "debye"
    assert fluid.T == 20 if "gap" in join else 19.9 < fluid.T < 20
    assert fluid.h_molar == pytest.approx(sides.h_molar.mean())
    assert fluid.u_molar + p * fluid.v_molar == pytest.approx(fluid.h_molar)


@pytest.mark.parametrize(
    ("T", "fixed", "name", "join", "phase"),
    [
        (2.6, "p", "h_molar", "overlap", "two-phase"),
        (1.6, "p", "s_molar", "gap", "saturated vapor"),
        (2.6, "T", "rho_molar", "overlap", "two-phase"),
        (1.6, "T", "rho_molar", "gap", "saturated vapor"),
    ],
)
def test_the_wet_side_wins_at_saturation(T, fixed, name, join, phase):
    vapor = saturation(T=T).vapor
    between = (getattr(vapor, name) + getattr(state(T=T, p=vapor.p), name)) / 2
    fluid = state(**{fixed: getattr(vapor, fixed), name: between})
    assert has_note(fluid, join)
    assert (fluid.phase, fluid.T, fluid.p) == (phase, pytest.approx(T), pytest.approx(vapor.p))


def test_wet_states_past_table_8_are_answered_with_a_note():
    wet = state(p=1.03 * ATM, h_molar=20)
    assert wet.phase == "two-phase"
    assert has_note(wet, "no latent heat above 3.2 K")
    assert np.isnan(wet.uncertainty("rho_molar"))


def test_eq_13_chooses_the_phase():
    p = saturation(T=2).p
    assert state(T=2, p=[0.999 * p, 1.001 * p]).phase.tolist() == ["gas", "liquid"]
    assert state(T=10, p=[1e5, 1e6]).phase.tolist() == ["gas", "supercritical"]


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ({"T": 0.5, "p": 1e5}, r"T = 0.5 K .* AFML-TR-67-175, 1 K"),
        ({"T": 101, "p": 1e5}, "100 K"),
        ({"T": -73, "p": 1e5}, "kelvin"),
        ({"T": 10, "p": 1.1e7}, "100 atm"),
        ({"T": 1.5, "p": 8e6}, "solid .* freezes at"),
        ({"T": 1, "rho_molar": 42e3}, "solid"),
        ({"p": 8e6, "h_molar": 100}, "solid .* freezes at 2.0"),
        ({"T": 3.3, "p": 1.1 * ATM}, "critical region"),
        ({"T": 3.3, "rho_molar": 14e3}, "critical region"),
        ({"p": 1.1 * ATM, "h_molar": 24}, "critical region"),
        ({"T": 3.9, "p": 1e6, "model": "1967"}, "4 K"),
        ({"p": 5e4, "h_molar": 20, "model": "1967"}, "4 K"),
        ({"T": 2, "quality": 0.5, "model": "1967"}, "4 K"),
        ({"p": 1e5, "h_molar": 3000}, "100 K"),
        ({"p": 1e5, "h_molar": 3e6}, "100 K"),
        ({"p": 1e5, "s_molar": 1}, "1 K"),
        ({"T": 10, "rho_molar": 1e6}, "upper limit"),
        ({"T": 3.23, "quality": 0.5}, "latent heat"),
        ({"T": 5, "quality": 0.5}, "critical point"),
        ({"T": 2, "quality": 50}, "fractions"),
        ({"T": 2, "rho_molar": 12e3, "metastable": True}, "no metastable fluid"),
        # The solver once stopped at the end of the vapor branch, where cp is infinite.
        ({"p": 3e4, "h_molar": 20, "metastable": True}, "no metastable fluid"),
    ],
)
def test_refusals_name_their_cause(arguments, words):
    with pytest.raises(rf.OutOfRangeError, match=words):
        state(**arguments)
    assert np.isnan(state(**arguments, out_of_range="nan").Z)


def test_the_limits_themselves_are_inside():
    T, p = [1, 100, 3.25, 3.35, 3.3, 3.3, 2], [1e5, 100 * ATM, 1.1 * ATM, 1.1 * ATM, ATM, 1.2 * ATM]
    assert np.all(state(T=T, p=[*p, rf.helium3.melting_pressure(T=2)]).cv_molar > 0)


def test_wrong_arguments():
    with pytest.raises(TypeError, match="quality"):
        state(T=2, p=1e5, quality=0.5)
    with pytest.raises(ValueError, match="'recommended', '1967'"):
        state(T=10, p=1e5, model=1967)


@pytest.mark.parametrize(
    "name", ["cp_mass", "cv_molar", "gamma", "speed_of_sound", "isentropic_exponent", "joule_thomson"]
)
def test_eq_3_gives_nothing_that_needs_a_heat_capacity(name):
    with pytest.raises(rf.NotAvailableError, match="eq 3"):
        getattr(state(T=20, p=1e6, model="1967"), name)
    both = getattr(state(T=[20, 21], p=1e6, model="1967", out_of_range="nan"), name)
    assert np.isnan(both).tolist() == [True, False]


@pytest.mark.parametrize("model", MODELS)
def test_a_missing_viscosity_leaves_the_rest(model):
    gas = state(T=12, p=1e6, model=model)
    with pytest.raises(rf.NotAvailableError, match="13 K"):
        _ = gas.viscosity
    assert gas.rho_mass > 0
    assert gas.thermal_conductivity > 0
    assert has_note(gas, "unchecked")
    assert state(T=13, p=1e6, model=model).uncertainty("viscosity") > 0


def test_the_liquid_has_no_transport_and_no_quality():
    liquid = state(T=2, p=1e6)
    for name, words in (("thermal_conductivity", "liquid"), ("viscosity", "liquid"), ("quality", "single phase")):
        with pytest.raises(rf.NotAvailableError, match=words):
            getattr(liquid, name)


def test_only_pressures_below_1_atm_get_that_note():
    assert has_note(state(T=50, p=0.9 * ATM), "Below 1 atm")
    assert state(T=50, p=ATM).notes == ()


@pytest.mark.parametrize(("T", "p"), [(0.5, 1e5), (150, 1e6), (20, 150 * ATM), (3.3, 1.1 * ATM)])
def test_extrapolation_is_noted_and_claims_nothing(T, p):
    fluid = state(T=T, p=p, out_of_range="extrapolate")
    assert has_note(fluid, "Extrapolated")
    assert np.isnan(fluid.uncertainty("rho_molar"))
    assert pytest.approx(T) == state(p=p, h_molar=fluid.h_molar, out_of_range="extrapolate").T


def test_metastable_states_are_labeled():
    assert state(T=1.5, p=7e6, metastable=True).phase == "metastable liquid"
    for quality, phase in ((0.02, "metastable liquid"), (0.9, "metastable vapor")):
        wet = state(T=2.5, quality=quality)
        alone = state(p=wet.p, h_molar=wet.h_molar, metastable=True)
        again = state(T=alone.T, rho_molar=alone.rho_molar, metastable=True)
        assert (alone.phase, again.phase) == (phase, phase)
        assert (again.p, again.h_molar) == pytest.approx((wet.p, wet.h_molar))


WILD = [0.0, 1e-30, 0.3, 3.3, 20.0, 3e4, 1.5e7, 1e30, np.nan]


@pytest.mark.parametrize("pair", [("T", "p"), ("T", "rho_molar"), ("p", "h_molar"), ("p", "s_molar"), ("p", "quality")])
def test_scalars_agree_with_arrays_for_any_float(pair):
    first, second = pair
    grid = state(**{first: np.array(WILD)[:, None], second: WILD}, out_of_range="nan").to_dict()
    for index, values in enumerate(itertools.product(WILD, WILD)):
        arguments = dict(zip(pair, values, strict=True))
        one = state(**arguments, out_of_range="nan").to_dict()
        assert one == pytest.approx({name: column[index] for name, column in grid.items()}, rel=1e-8, nan_ok=True)
        try:
            assert state(**arguments, out_of_range="extrapolate", metastable=True).rho_molar > 0
        except rf.OutOfRangeError:
            assert np.isnan(one["Z"]) or one["phase"] == "two-phase"


def test_empty_arrays_come_back_empty():
    assert state(p=np.empty((0, 2)), h_mass=1e4).T.shape == (0, 2)
