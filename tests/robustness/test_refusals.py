"""A refusal is a record that a form can word, and every way out that it offers leads to an answer."""

import pickle
import re
from functools import cache

import numpy as np
import pytest

import realfluids as rf
from realfluids.core.inspection import entries_of, refusals_of
from realfluids.core.messages import combined
from realfluids.core.refusal import WayOut
from tests.robustness.every_call import CALLS, is_answered

every_call = pytest.mark.parametrize("name", CALLS)
# Arguments, Python, and numbers whose unit a form could not change.
OF_THE_LIBRARY = re.compile(r"\w_\w|=(True|False|\")|SI units|\d (Pa|mol/m³|kg/m³|J/\w+)\b|[{}]")


@cache
def refused_points(name, count=12):
    """Arguments from in and around the call's spans, with the refusal of each that is refused."""
    call, random, found = CALLS[name], np.random.default_rng(3), []
    columns = {
        name: random.uniform(*span, count) * random.choice([1, 1, 1, 0.1, 0.6, 1.5, 10, -1], count)
        for name, span in call.spans.items()
    }
    for point in np.transpose(list(columns.values())).tolist():
        arguments = {**call.options, **dict(zip(columns, point, strict=True))}
        try:
            call.function(**arguments)
        except rf.OutOfRangeError as error:
            found.append((arguments, error))
    return found


@every_call
@pytest.mark.slow
def test_a_refusal_can_be_worded_for_a_form_and_its_ways_out_answer(name):
    call, refused = CALLS[name], refused_points(name)
    assert refused
    for arguments, error in refused:
        refusal = error.refusal
        assert str(refusal) == str(error)
        assert not OF_THE_LIBRARY.search(
            refusal.sentence.format_map({key: own.label for key, own in refusal.quantities.items()})
        )
        assert all(np.isfinite(quantity.value) for quantity in refusal.quantities.values())
        for way in refusal.ways_out:
            assert is_answered(call.function(**arguments | {way.argument: way.value}))
        twin = pickle.loads(pickle.dumps(error))
        assert (str(twin), vars(twin.refusal)) == (str(error), vars(refusal))


# The mixture's search along an isobar takes seconds to give up on a short array.
@pytest.mark.parametrize(
    "name", [name for name in CALLS if not re.match(r"nitrogen-water state p .*(s_mass|True)", name)]
)
@pytest.mark.slow
def test_an_array_is_refused_as_its_points_are(name):
    call, refused = CALLS[name], refused_points(name)
    columns = {name: [arguments[name] for arguments, _ in refused] for name in call.spans}
    result = call.function(**call.options, **columns, out_of_range="nan")
    assert not is_answered(result).any()
    if isinstance(result, rf.Result):
        for found, text, (_, error) in zip(refusals_of(result), result.refusals, refused, strict=True):
            assert (found.sentence, found.reference) == (error.refusal.sentence, error.refusal.reference)
            assert [way.argument for way in found.ways_out] == [way.argument for way in error.refusal.ways_out]
            assert text == str(found)


@every_call
def test_notes_and_reasons_name_no_arguments(name):
    call, random = CALLS[name], np.random.default_rng(4)
    for _ in range(4):
        arguments = {name: random.uniform(*span) * random.choice([1, 1.2]) for name, span in call.spans.items()}
        try:
            result = call.function(**call.options, **arguments, out_of_range="extrapolate")
        except rf.OutOfRangeError:
            continue
        if isinstance(result, rf.Result):
            reasons = [entry.why_unavailable for entry in entries_of(result) if np.isnan(entry.value)]
            assert not re.search(r"\w_\w|=(True|False|\")", " ".join([*result.notes, *reasons]))
            assert not any(re.search(r"[a-z]\. [A-Z]", reason) for reason in reasons)


def refusal_of(function, **arguments):
    with pytest.raises(rf.OutOfRangeError) as caught:
        function(**arguments)
    return caught.value.refusal


def test_a_form_words_a_refusal_in_its_own_labels_and_units():
    def in_us_units(quantity):
        unit = quantity.dimension.us
        return f"{quantity.label + ' ' if quantity.named else ''}{unit.from_si(quantity.value):.4g} {unit.symbol}"

    refusal = refusal_of(rf.nitrogen.state, T=400, p=5e5)
    assert refusal.sentence.format_map({key: in_us_units(own) for key, own in refusal.quantities.items()}) == (
        "temperature 260.3 °F is above the upper limit of NASA RP-1051, 170.3 °F."
    )


@pytest.mark.parametrize(
    ("function", "arguments", "options"),
    [
        (rf.nitrogen.state, {"T": 77, "p": 101325}, [("metastable", True)]),
        (rf.nitrogen.state, {"T": 77, "p": 9e5}, []),  # past the end of the metastable vapor
        (rf.helium3.state, {"T": 2, "p": 1e5, "model": "1967"}, [("model", "recommended")]),
        (rf.helium3.state, {"T": 2, "p": 9e6, "model": "1967"}, []),  # solid in the other model
        (rf.lennard_jones.gas("CO2").corrections, {"T": 320, "p": 5.5e6, "form": "pressure"}, [("form", "density")]),
        (rf.nitrogen_water.state, {"p": 1e6, "h_mass": 2e6, "x_n2": 0}, []),
    ],
)
def test_another_option_is_offered_exactly_where_it_answers(function, arguments, options):
    refusal = refusal_of(function, **arguments)
    assert [way for way in refusal.ways_out if not isinstance(way.value, float)] == options
    assert ("metastable=True" in str(refusal)) == (("metastable", True) in options)


def test_a_limit_is_offered_as_the_value_of_its_input():
    assert refusal_of(rf.nitrogen.tunnel, T0=400, p0=1e5, mach=1).ways_out == (WayOut("T0", 350.0),)
    assert refusal_of(rf.nitrogen.state, T=400, p=5e6).ways_out == ()  # p would be refused next


def test_an_error_made_from_text_has_a_record_too():
    error = rf.OutOfRangeError("No {fields} here.")
    assert str(error) == str(error.refusal) == "No {fields} here."
    assert combined(["Stream {1}:", rf.Message("Too hot.", {})]) == "Stream {1}: Too hot."


def test_wet_nitrogen_is_refused_as_wet_vapor_at_its_boiling_point():
    """Span et al. (2000) boil at 93.995 K under 0.5 MPa, and have a quality of 0.91 at 70 kJ/kg."""
    refusal = refusal_of(rf.nitrogen.state, p=5e5, h_mass=7e4)
    assert "Nitrogen is wet vapor" in str(refusal)
    temperatures = [quantity.value for quantity in refusal.quantities.values() if quantity.name == "T"]
    assert temperatures == [pytest.approx(93.995, abs=0.05)]
    assert "wet vapor" not in str(refusal_of(rf.nitrogen.state, p=5e5, h_mass=-1e5))  # liquid at 88 K


@pytest.mark.parametrize(
    ("function", "arguments"),
    [
        (rf.nitrogen.state, {"p": 5e5, "s_mass": 4.9e3}),
        (rf.nitrogen.state, {"p": 5e5, "h_mass": 7e5}),
        (rf.nitrogen.state, {"T": 90, "rho_mass": 17}),
        (rf.nitrogen.state, {"T": 300, "rho_mass": 300}),
        (rf.nitrogen.state, {"h_mass": 7e4, "s_mass": 5.1e3}),
        (rf.helium3.state, {"T": 1, "rho_mass": 130}),
        (rf.nitrogen_water.state, {"T": 500, "rho_mass": 15, "x_n2": 0}),
        (rf.nitrogen_water.state, {"p": 25e6, "h_molar": 25783, "x_n2": 0.183}),
        (rf.lennard_jones.gas("N2").corrections, {"T": 100, "rho_mass": 40}),
    ],
)
def test_a_refusal_names_no_state_but_the_one_that_was_given(function, arguments):
    named = [quantity for quantity in refusal_of(function, **arguments).quantities.values() if quantity.named]
    assert {quantity.name: quantity.value for quantity in named} == arguments


def test_a_split_of_the_model_alone_cites_table_2c():
    message = str(refusal_of(rf.nitrogen_water.state, T=673, p=86.4e6, x_n2=0.1))
    assert "The model of NIST TN 1404 splits" in message
    assert "Japas and Franck measured one phase at T = 673 K, p = 86400000 Pa and x_n2 = 0.1 (Table 2c)" in message
    assert "measured" not in str(refusal_of(rf.nitrogen_water.state, T=500, p=20e6, x_n2=0.1))


def test_all_that_is_missing_next_to_the_critical_point_has_one_reason():
    critical = rf.helium3.saturation(T=3.324)
    missing = [entry.why_unavailable for entry in entries_of(critical) if np.isnan(entry.value)]
    assert len(missing) > 7
    assert {reason.lower() for reason in missing} == {note.lower() for note in critical.notes}
