"""The physics of the chapter's calculators and figures."""

import numpy as np
import pytest
from CoolProp.CoolProp import PropsSI
from matplotlib.path import Path

from realfluids.calculators.nitrogen_water import maps
from realfluids.calculators.nitrogen_water.solubility import VAPOR_PRESSURE_UNCERTAINTY
from realfluids.core.blocks import evaluate
from realfluids.forms.drawing import Circle
from realfluids.nitrogen_water import henry_constant, infinite_dilution, state
from realfluids.nitrogen_water._boundary import stable_branch
from realfluids.nitrogen_water._critical_curves import vapor_pressure
from realfluids.nitrogen_water._equation import EITHER
from realfluids.nitrogen_water._guideline import guideline_henry_constant
from realfluids.nitrogen_water._residual import Residual
from tests.calculators.answering import answer_with


def answer(name, **inputs):
    return answer_with(f"nitrogen-water-{name}", **inputs)


def values(name, **inputs):
    return {value.name: value.value for value in answer(name, **inputs).values}


def test_the_state_calculator_gives_a_row_of_table_4():
    shown = values("state", T=800.0, p=50e6, x_n2=0.4)
    assert (round(shown["v_molar"] * 1e3, 4), round(shown["h_molar"] / 1e3, 2)) == (0.1318, 43.99)
    refused = answer("state", T=450.0, p=10e6, x_n2=0.05)
    assert "two-phase" in refused.refusal
    assert len(refused.charts) == 2


@pytest.mark.parametrize("x", [0.002, 0.05, 0.3, 0.8])
def test_the_map_shades_what_the_model_splits(x):
    rng = np.random.default_rng(3)
    T, p = rng.uniform(441, 700, 1500), 10 ** rng.uniform(5.8, 7.99, 1500)
    region = maps.pressure_map(x).layers[1]
    shaded = Path(np.column_stack([region.x, region.y])).contains_points(np.column_stack([T, p]))
    splits = evaluate(stable_branch, T, p, x) == EITHER
    assert splits.sum() > 50
    assert (shaded != splits).mean() < 0.01


def test_the_mapped_water_has_the_mixtures_residual_energy():
    shown, mixture = values("mapping", T=800.0, p=50e6, x_n2=0.4), state(T=800, p=50e6, x_n2=0.4)
    water = Residual.at(shown["T_water"], shown["rho_water"] / 18.0152e-3, 0.0)
    gibbs = 0.6 * np.log(mixture.phi_water) + 0.4 * np.log(mixture.phi_n2)
    assert water.value == pytest.approx(gibbs - mixture.Z + 1 + np.log(mixture.Z))
    pure = values("mapping", x_n2=0.0)
    assert (pure["f"], pure["h_scale"]) == pytest.approx((1, 1))


@pytest.mark.parametrize("p", [0.1e6, 10e6, 22.1e6, 100e6])
def test_the_dilute_curve_is_the_librarys(p):
    curve = answer("dilute", p=p).charts[0].layers[-2]
    drawn = np.isfinite(curve.x)
    assert curve.y[drawn] == pytest.approx(infinite_dilution(T=curve.x[drawn], p=p).v_molar, rel=1e-7)


def test_henrys_constant_and_the_vapor_pressure_are_within_their_uncertainty_of_iapws():
    for T in np.linspace(440, 636, 15).tolist():
        shown = {value.name: value for value in answer("solubility", T=T).values}["henry_constant"]
        assert shown.value == pytest.approx(guideline_henry_constant(T), abs=1.0001 * shown.uncertainty)
        assert vapor_pressure(T) == pytest.approx(PropsSI("P", "T", T, "Q", 0, "Water"), rel=VAPOR_PRESSURE_UNCERTAINTY)
    assert values("solubility", T=500.0)["henry_constant"] == henry_constant(T=500)


def test_the_feed_conserves_mass_and_energy():
    shown = values("feed", p=30e6, T_water=800.0, T_gas=650.0, x_gas=0.7, gas_share=0.4)
    assert shown["x_n2"] * 28.01 / (18.0152 + 9.9948 * shown["x_n2"]) == pytest.approx(0.4 * 19.607 / 25.01156)

    def streams(T_water, T_gas):
        return np.dot([0.6, 0.4], state(T=[T_water, T_gas], p=30e6, x_n2=[0, 0.7]).h_mass)

    assert state(T=shown["T"], p=30e6, x_n2=shown["x_n2"]).h_mass == pytest.approx(streams(800, 650))
    assert streams(shown["T_ideal"], shown["T_ideal"]) == pytest.approx(streams(800, 650))


def test_equally_hot_streams_cool_on_mixing():
    shown = values("feed", T_water=750.0, T_gas=750.0)
    assert shown["T_ideal"] == pytest.approx(750)
    assert shown["T"] < 740


@pytest.mark.parametrize(
    "inputs",
    [{"T_water": 600.0, "T_gas": 600.0}, {"T_water": 620.0, "p": 50e6, "gas_share": 0.9, "T_gas": 600.0, "x_gas": 0.6}],
)
def test_a_feed_that_condenses_is_refused_in_plain_words_with_a_way_out(inputs):
    refused = answer("feed", **inputs)
    assert refused.refusal.startswith("Outlet: Mixing these streams would leave liquid")
    (way_out,) = refused.actions
    heated = answer("feed", **{**inputs, **way_out.inputs})
    assert not heated.refusal
    # The outlet is clear. The wet gas at 600 K is not, and heating the water cannot help that.
    assert [(told[:4], told.code) for told in heated.warnings] == [("Gas:", "model_splits")] * ("x_gas" in inputs)
    real, _, feed = refused.charts[0].layers
    assert feed.y[0] < np.nanmin(real.y)


def test_the_tees_dots_follow_the_density_and_the_composition():
    def dots(**inputs):
        circles = [shape for shape in answer("feed", **inputs).drawings[0].shapes if isinstance(shape, Circle)]
        return [np.size(circle.x) for circle in circles[:6]]  # water and nitrogen, in each of the three pipes

    hot, dense = dots(T_water=800.0), dots(T_water=700.0)
    ratio = np.divide(*state(T=[700, 800], p=25e6, x_n2=0).rho_molar)
    assert dense[0] / hot[0] == pytest.approx(ratio, rel=0.05)
    assert hot[1] == 0
    assert hot[4] > 3 * hot[5] > 0


def test_a_state_near_the_critical_line_gets_a_warning_and_an_estimate_only_a_note():
    assert "critical line" in answer("state", T=650.0, p=23e6, x_n2=0.01).warnings[0]
    hot = answer("state", T=800.0)
    assert not hot.warnings
    assert "estimates" in hot.notes[0]


def test_the_guideline_gives_table_6_of_iapws_g7_04():
    """The guideline takes its vapor pressure from another equation, on today's temperature scale."""
    assert np.log(guideline_henry_constant(np.array([500.0, 600.0])) / 1e9) == pytest.approx([1.4842, 0.1647], abs=1e-3)
