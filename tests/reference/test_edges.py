"""States at the edges of a fluid's range and of its dome, and the roads by which states are found."""

from math import nan
from types import SimpleNamespace

import pytest
from CoolProp.CoolProp import PropsSI

import realfluids as rf
from realfluids.reference._crossings import crossings
from realfluids.reference._search import Search

fluid = rf.reference.fluid
KEYS = {"T": "T", "p": "P", "rho_molar": "Dmolar", "h_molar": "Hmolar", "s_molar": "Smolar", "u_molar": "Umolar"}


def from_coolprop(name, pair, *inputs):
    return {field: PropsSI(KEYS[field], *inputs, name) for field in pair}


@pytest.mark.parametrize(
    "pair",
    [
        *(("T", other) for other in ("p", "rho_molar", "s_molar")),
        *(("p", other) for other in ("rho_molar", "h_molar", "s_molar", "u_molar")),
        *(("rho_molar", other) for other in ("h_molar", "s_molar", "u_molar")),
        ("h_molar", "s_molar"),
    ],
    ids="-".join,
)
def test_an_ordinary_state_is_found_without_the_slow_search(pair, monkeypatch):
    """The search gives the same answers, so nothing else would show a pair that is handed to CoolProp wrongly."""
    monkeypatch.setattr(Search, "states", lambda *_: pytest.fail("The search was needed."))
    for T, p in ((300, 5e6), (90, 2e6)):
        state = fluid("nitrogen").state(**from_coolprop("Nitrogen", pair, "T", T, "P", p))
        assert (state.T, state.p) == pytest.approx((T, p), rel=1e-6)


@pytest.mark.parametrize(("name", "p"), [("Nitrogen", 10.0), ("Water", 10.0), ("Water", 1e7)])
def test_entropy_and_energy_find_a_state_at_the_lowest_temperature(name, p):
    T = (1 + 1e-9) * PropsSI("Tmin", name)
    state = fluid(name).state(**from_coolprop(name, ("s_molar", "u_molar"), "T", T, "P", p))
    assert (state.T, state.p) == pytest.approx((T, p), rel=1e-4)


@pytest.mark.parametrize("quality", [1e-9, 1 - 1e-9])
@pytest.mark.parametrize("pair", [("T", "u_molar"), ("s_molar", "u_molar")], ids="-".join)
def test_a_state_just_inside_the_dome_is_found_although_its_line_has_a_kink_there(pair, quality):
    state = fluid("nitrogen").state(**from_coolprop("Nitrogen", pair, "T", 80, "Q", quality))
    assert state.T == pytest.approx(80, rel=1e-8)
    assert state.v_molar == pytest.approx(1 / PropsSI("Dmolar", "T", 80, "Q", quality, "Nitrogen"), rel=1e-8)


@pytest.mark.parametrize("x", [1 + 1e-9, 1.5, 2 - 1e-9])
def test_a_value_is_found_right_beside_either_end_of_a_line(x):
    def line(x):
        return SimpleNamespace(x=x, cube=x**3 if 1 <= x <= 2 else nan)

    assert [spot.x for spot in crossings(line, "cube", x**3, [1.0, 2.0])] == pytest.approx([x], rel=1e-12)


def test_the_surface_tension_vanishes_at_the_critical_point():
    """IAPWS gives 235.8 mN/m τ^1.256 (1 − 0.625 τ) for water, with τ = 1 − T/Tc."""
    water = fluid("water")
    for T in (300, 500, water.T_critical):
        tau = 1 - T / water.T_critical
        assert water.saturation(T=T).surface_tension == pytest.approx(0.2358 * tau**1.256 * (1 - 0.625 * tau), rel=0.01)


def test_a_result_is_headed_by_its_fluid():
    argon = fluid("argon")
    assert repr(argon.state(T=300, p=1e5)).startswith("Argon (")
    assert repr(argon.saturation(T=100)).startswith("Argon at saturation (")
