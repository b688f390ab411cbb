"""The physics of the helium-3 calculators."""

import numpy as np
import pytest

import realfluids as rf
from realfluids.calculators.helium3.mollier import CLOSE_UP, COLD, WARM, mollier_chart
from realfluids.calculators.registry import find
from realfluids.forms.chart import Curve, Marker, Text
from realfluids.forms.drawing import Badge
from realfluids.forms.form import Form
from realfluids.helium3._cycle import inversion_curve, joule_thomson_cycle
from tests.calculators.answering import answer_with
from tests.noted import noted_with

state = rf.helium3.state


def answer(name, **inputs):
    result = answer_with(name, **inputs)
    assert not result.refusal
    return {value.name: value.value for value in result.values}, result


def test_the_state_calculator_throttles_into_the_dome():
    values, _ = answer("helium3-state", pair="p-h", p=5e4, h=state(T=2.589267, quality=0.25).h_molar)
    assert (values["phase"], values["quality"]) == ("two-phase", pytest.approx(0.25, abs=1e-5))
    assert np.isnan(values["viscosity"])


def test_the_saturation_calculator_gives_table_8():
    values, _ = answer("helium3-saturation", T=2.0)
    assert values["p"] / 101325 == pytest.approx(0.199, abs=5e-4)
    assert values["h_vaporization_molar"] / 3.016 == pytest.approx(12.675 + 2.637)


def test_the_de_boer_slider_ends_at_helium_3():
    values, _ = answer("helium3-corresponding-states", de_boer=3.05, T=30.0, reduced_density=0.2)
    assert values["Z"] == pytest.approx(state(T=30, rho_molar=0.2 / 10.05796e-6).Z)


@pytest.mark.parametrize(
    ("fluid", "de_boer", "well", "core"), [("Helium", 2.64, 10.22, 10.05796e-6), ("Neon", 0.591, 35.6, 12.5127e-6)]
)
def test_the_de_boer_slider_passes_the_real_parents(fluid, de_boer, well, core):
    from CoolProp.CoolProp import PropsSI

    values, result = answer("helium3-corresponding-states", de_boer=de_boer, T=4 * 10.22, reduced_density=0.2)
    modern = PropsSI("Z", "T", 4 * well, "Dmolar", 0.2 / core, fluid)
    assert values["Z"] == pytest.approx(modern, abs=result.values[0].uncertainty)


@pytest.mark.parametrize("sheet", [COLD, CLOSE_UP, WARM], ids=["cold", "close-up", "warm"])
def test_what_hovering_reads_off_a_mollier_chart_is_that_point(sheet):
    curves = [layer for layer in mollier_chart(sheet).layers if isinstance(layer, Curve) and "Iso" in layer.label]
    assert len(curves) == 2 + bool(sheet.isochores)
    for curve in curves:
        drawn = np.isfinite(curve.x)
        T, p, v = (readout.values[drawn] for readout in curve.readouts)
        fluid = state(T=T, rho_molar=1 / v)
        plain = ~noted_with(fluid, "overlap")
        assert plain.sum() > 90
        for found, shown in ((fluid.p, p), (fluid.s_molar, curve.x[drawn]), (fluid.h_molar, curve.y[drawn])):
            assert found[plain] == pytest.approx(shown[plain], rel=1e-6)


def test_the_refrigerator_obeys_the_textbook_energy_balance():
    values, _ = answer("helium3-refrigerator", T_precool=12.0, p_high=7e5, p_low=6e4, effectiveness=0.95, flow=1e-5)
    bath, (back, supply) = rf.helium3.saturation(p=6e4), state(T=12, p=[6e4, 7e5]).h_mass
    lost = 0.05 * (back - bath.vapor.h_mass)
    assert values["cooling_power"] == pytest.approx(1e-5 * (back - supply - lost))
    assert values["liquid_yield"] == pytest.approx((back - supply - lost) / (back - bath.liquid.h_mass - lost))


@pytest.mark.parametrize(("T_precool", "p_high"), [(4.0, 2e5), (6.0, 1e6), (10.0, 6e5), (15.0, 1.4e6)])
def test_heat_never_flows_uphill_in_the_exchanger(T_precool, p_high):
    cycle = joule_thomson_cycle(T_precool, p_high, 5e4, 1.0)
    h_back = np.linspace(cycle.bath.vapor.h_molar, cycle.h[1, -1] + cycle.cooling, 50)
    difference = state(p=p_high, h_molar=h_back - cycle.cooling).T - state(p=5e4, h_molar=h_back).T
    assert cycle.cooling > 0
    # A perfect exchanger pinches. The overlap of vapor and gas blurs that by up to 0.1 K.
    assert -1e-6 < difference.min() < 0.1


def test_no_liquid_forms_from_too_warm_a_start():
    values, result = answer("helium3-refrigerator", T_precool=35.0)
    assert (values["cooling_power"], values["liquid_yield"]) == (0, 0)
    assert "No liquid" in result.warnings[0]


def test_the_joule_thomson_coefficient_changes_sign_on_the_inversion_curve():
    T, p = (values[np.isfinite(inversion_curve()[1])] for values in inversion_curve())
    assert T.size > 40
    assert np.all(state(T=T, p=0.96 * p).joule_thomson > 0)
    assert np.all(state(T=T, p=1.04 * p).joule_thomson < 0)


@pytest.mark.parametrize(("T_precool", "p_high"), [(6.0, 3e5), (10.0, 6e5), (10.0, 1.2e6)])
def test_the_numbered_states_lie_on_their_isobars_and_balance_the_exchanger(T_precool, p_high):
    states = joule_thomson_cycle(T_precool, p_high, 5e4, 0.97).numbered_states(p_high)
    found = state(p=[p_high, p_high, 5e4, 5e4, 5e4], h_molar=states.h)
    assert pytest.approx(found.T, abs=0.01) == states.T
    assert states.s == pytest.approx(found.s_molar, abs=0.02)
    assert states.quality == pytest.approx(state(p=5e4, h_molar=states.h[2]).quality)
    h1, h2, _, h4, h5 = states.h
    assert h1 - h2 == pytest.approx(h5 - h4)


@pytest.mark.parametrize(("T_precool", "numbers"), [(10.0, list("12345")), (35.0, ["1"])])
def test_the_drawing_and_the_mollier_chart_number_the_same_states(T_precool, numbers):
    _, result = answer("helium3-refrigerator", T_precool=T_precool)
    (marker,) = (layer for layer in result.charts[0].layers if isinstance(layer, Marker))
    badges = sorted(shape.text for shape in result.drawings[0].shapes if isinstance(shape, Badge))
    assert badges == list(marker.names) == numbers


@pytest.mark.parametrize(("T_precool", "p_low"), [(4.0, 2e3), (10.0, 5e4), (20.0, 1e5), (22.0, 5e4)])
def test_the_sweep_over_supply_pressure_is_the_cycle_at_each(T_precool, p_low):
    pressures, cooling, liquid_yield = joule_thomson_cycle(T_precool, 6e5, p_low, 0.99).supply_sweep(0.99)
    cycles = [joule_thomson_cycle(T_precool, p, p_low, 0.99) for p in pressures[::3]]
    assert cooling[::3] == pytest.approx([cycle.cooling for cycle in cycles], abs=0.1)
    assert liquid_yield[::3] == pytest.approx([cycle.liquid_yield for cycle in cycles], abs=2e-3)


def test_past_the_best_pressure_the_cooling_falls_while_the_yield_still_rises():
    (button,) = answer("helium3-refrigerator", p_high=2e5)[1].actions
    best, at_best = answer("helium3-refrigerator", **button.inputs)
    higher, pinched = answer("helium3-refrigerator", p_high=1.5 * button.inputs["p_high"])
    assert not at_best.actions
    assert higher["cooling_power"] < best["cooling_power"]
    assert higher["liquid_yield"] > best["liquid_yield"]
    assert "streams meet" in pinched.warnings[0]


@pytest.mark.parametrize("sheet", [COLD, WARM], ids=["cold", "warm"])
def test_every_isochore_is_named_on_its_own_line(sheet):
    names = [layer for layer in mollier_chart(sheet).layers if isinstance(layer, Text) and layer.color == "green"]
    assert len(names) == len(sheet.isochores)
    for name, T in zip(names, sheet.isochores_named_at, strict=True):
        fluid = state(T=T, v_molar=name.text.quantities["v"].value)
        assert (name.x, name.y) == pytest.approx((fluid.s_molar, fluid.h_molar))
        assert fluid.p >= sheet.isobars[0]


@pytest.mark.parametrize("pair", ["T-quality", "p-quality"])
def test_choosing_quality_under_the_model_of_1967_gives_a_wet_state(pair):
    form = Form(find("helium3-state"))
    form.enter("model", "1967")
    form.enter("pair", pair)
    assert not form.answer().refusal
    assert form.values["model"] == "recommended"


def test_at_the_critical_point_the_saturation_calculator_says_one_thing_once():
    values, result = answer("helium3-saturation", T=3.324)
    assert values["h_vaporization_molar"] == 0
    assert len([*result.warnings, *result.notes, *filter(None, (value.why_missing for value in result.values))]) == 1


def test_the_saturation_calculator_reaches_below_1_kelvin_from_either_input():
    values, _ = answer("helium3-saturation", T=0.3)
    assert answer("helium3-saturation", given="p", p=values["p"])[0] == pytest.approx(values)
    for inputs in ({"T": 0.1}, {"given": "p", "p": 1e-4}):
        form = Form(find("helium3-saturation"))
        for name, value in inputs.items():
            form.set(name, value)
        assert "0.2 K" in form.answer().refusal
