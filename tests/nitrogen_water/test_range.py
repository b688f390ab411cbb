"""Limits, notes and uncertainty."""

import numpy as np
import pytest
from CoolProp.CoolProp import PropsSI

from realfluids import OutOfRangeError, t68_to_t90
from realfluids.nitrogen_water import infinite_dilution, state
from realfluids.nitrogen_water._measurements import densities
from realfluids.validation.nitrogen_water.reference import reference_pressure, reference_properties, reference_solute
from tests.noted import noted_with


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"T": 430, "p": 1e5}, "430 K.*lower limit of NIST TN 1404, 440 K"),
        ({"T": 1100}, "1100 K.*1000 K"),
        ({"p": 1e4}, "10000 Pa.*50000 Pa"),
        ({"p": 120e6}, "120000000 Pa.*100000000 Pa"),
        ({"x_n2": 0.9}, "0.9.*0.8"),
        ({"x_n2": 0.8, "p": 60e6}, "50 MPa"),
    ],
)
def test_each_limit_is_named_and_can_be_passed(change, words):
    arguments = {"T": 800, "p": 10e6, "x_n2": 0.3} | change
    with pytest.raises(OutOfRangeError, match=words):
        state(**arguments)
    assert np.isnan(state(**arguments, out_of_range="nan").Z)
    beyond = state(**arguments, out_of_range="extrapolate")
    assert any(note.startswith("Extrapolated") for note in beyond.notes)
    assert beyond.Z > 0
    assert np.isnan(beyond.uncertainty("Z"))


def test_the_limits_themselves_are_inside():
    edges = state(T=[440, 1000, 1000], p=[0.05e6, 50e6, 100e6], x_n2=[0.8, 0.8, 0.79])
    assert np.isfinite(edges.uncertainty("Z")).all()


def test_bad_input_is_explained():
    with pytest.raises(OutOfRangeError, match="fractions"):
        state(T=700, p=10e6, x_n2=20)
    with pytest.raises(OutOfRangeError, match="1000 K"):
        state(p=10e6, h_mass=1e8, x_n2=0.2)
    with pytest.raises(OutOfRangeError, match="upper limit"):
        state(T=700, rho_mass=3000, x_n2=0.5)
    with pytest.raises(TypeError, match="x_n2"):
        state(T=700, p=10e6, x_n2=None)


def test_pure_water_is_continuous_with_the_mixture():
    pure, trace = (state(T=700, p=10e6, x_n2=x).to_dict() for x in (0, 1e-9))
    for name, value in pure.items():
        assert value == (trace[name] if isinstance(value, str) else pytest.approx(trace[name], rel=1e-7, abs=1e-3))


@pytest.mark.parametrize(
    ("T", "p", "x", "words"),
    [
        (701, 10e6, 0.3, ["700 K"]),
        (700, 60e6, 0.6, ["Nitrogen-rich"]),
        (655, 25e6, 0.01, ["critical line"]),
        (700, 25e6, 0.1, []),
        (500, 20e6, 0.001, []),
    ],
)
def test_notes(T, p, x, words):
    notes = state(T=T, p=p, x_n2=x).notes
    assert len(notes) == len(words)
    assert all(word in note for word, note in zip(words, notes, strict=True))


def assert_covered(result, reference):
    for name, theirs in reference.items():
        spread = result.uncertainty(name)
        assert np.isfinite(spread).all(), name
        assert (np.abs(getattr(result, name) - theirs) <= spread + 1e-9).all(), name


def test_the_uncertainty_covers_the_distance_from_coolprop():
    rng, count = np.random.default_rng(8), 2000
    T, p = 440 + 560 * rng.random(count) ** 1.5, 0.05e6 * 2000 ** rng.random(count) ** 0.5
    x = 0.8 * rng.random(count) ** rng.choice([1, 6], count) * (rng.random(count) > 0.15)
    x[x < 1e-6] = 0  # the reference always holds a trace of nitrogen, which would spoil its excess enthalpy
    tried = state(T=T, p=p, x_n2=x, out_of_range="nan")
    kept = np.isfinite(tried.Z) & ~noted_with(tried, "no uncertainty")
    T, p, x = T[kept], p[kept], x[kept]
    assert_covered(state(T=T, p=p, x_n2=x), reference_properties(T, p, x))
    assert_covered(infinite_dilution(T=T[x == 0], p=p[x == 0]), reference_solute(T[x == 0], p[x == 0]))


def test_the_uncertainty_in_density_is_3_percent_in_a_dense_mixture_and_falls_away():
    dense, thin, wet = state(T=700, p=20e6, x_n2=0.3), state(T=700, p=1e5, x_n2=0.3), state(T=700, p=5e6, x_n2=1e-4)
    assert dense.uncertainty("rho_mass") == pytest.approx(0.03 * dense.rho_mass)
    assert thin.uncertainty("Z") < 5e-4
    assert wet.uncertainty("Z") < 5e-3


def test_the_excess_enthalpy_claims_no_more_than_the_reports_few_percent():
    mixture = state(T=np.linspace(560, 700, 15)[:, None], p=[1e6, 5e6, 10e6], x_n2=0.5, out_of_range="nan")
    assert np.nanmin(mixture.uncertainty("h_excess_molar") / abs(mixture.h_excess_molar)) == pytest.approx(0.05)


@pytest.mark.parametrize("convert", [t68_to_t90, float])
def test_hot_thin_water_is_within_its_uncertainty_of_iapws_95_on_either_scale(convert):
    steam = state(T=900, p=6e4, x_n2=0)
    for name, key in (("rho_mass", "Dmass"), ("h_mass", "Hmass"), ("s_mass", "Smass"), ("speed_of_sound", "A")):
        assert abs(getattr(steam, name) - PropsSI(key, "T", convert(900), "P", 6e4, "Water")) <= steam.uncertainty(name)
    assert steam.uncertainty("rho_mass") < 3e-4 * steam.rho_mass


def test_each_model_is_the_closer_to_one_set_of_measurements():
    def lead(measured):
        theirs = reference_pressure(measured.T, measured.rho, measured.x)
        return np.linalg.norm(measured.deviation(theirs)) - np.linalg.norm(
            measured.deviation(measured.model_pressure())
        )

    assert lead(densities()["2a"]) < 0 < lead(densities()["2b"])
