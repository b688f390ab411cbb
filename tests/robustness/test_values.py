"""No input is misread, and no copy differs, in any call of the library."""

import copy
import inspect
import pickle
from collections import deque

import astropy.table
import astropy.units
import numpy as np
import pandas as pd
import pint
import pint_pandas
import pytest
import unyt
import xarray as xr
from astropy.utils.masked import Masked

import realfluids as rf
from realfluids.core.inspection import entries_of
from tests.robustness.every_call import CALLS, numbers, one_answered_point, sample

PINT = pint.get_application_registry()
every_call = pytest.mark.parametrize("call", CALLS.values(), ids=CALLS)

# For an argument: a unit that is not the SI one, as pint writes it, with its size and its zero in SI.
OTHER_UNITS = {
    "T": ("degC", 1.0, 273.15),
    "p": ("bar", 1e5, 0.0),
    "rho_molar": ("mol/cm**3", 1e6, 0.0),
    "rho_mass": ("g/cm**3", 1e3, 0.0),
    "v_molar": ("cm**3/mol", 1e-6, 0.0),
    "v_mass": ("cm**3/g", 1e-3, 0.0),
    "molar_mass": ("g/mol", 1e-3, 0.0),
    "eps2_over_k": ("mK", 1e-3, 0.0),
    **dict.fromkeys(("h_molar", "u_molar"), ("kJ/mol", 1e3, 0.0)),
    **dict.fromkeys(("h_mass", "u_mass"), ("kJ/kg", 1e3, 0.0)),
    "s_molar": ("kJ/(mol*K)", 1e3, 0.0),
    "s_mass": ("kJ/(kg*K)", 1e3, 0.0),
}
LIKE = {"T0": "T", "Tc": "T", "p0": "p", "pc": "p", "eps3_over_k": "eps2_over_k"}
LIKE |= dict.fromkeys(("b2", "b3", "vc_molar"), "v_molar")


def in_other_unit(name, value):
    unit, size, zero = OTHER_UNITS.get(LIKE.get(name, name), ("percent", 0.01, 0.0))
    return (value - zero) / size, unit


def in_astropy(x, unit):
    return x * astropy.units.Unit(unit.replace("degC", "deg_C"))


def as_objects(items):
    array = np.empty(len(items), dtype=object)
    for i, item in enumerate(items):
        array[i] = item
    return array


LIBRARIES = {"pint": PINT.Quantity, "astropy": in_astropy, "unyt": lambda x, unit: unyt.unyt_array(x, unit)}
HOLDERS = {
    "list": list,
    "tuple": tuple,
    "deque": deque,
    "objects": as_objects,
    "Series of objects": lambda items: pd.Series(as_objects(items)),
    "DataArray of objects": lambda items: xr.DataArray(as_objects(items)),
    "masked objects": lambda items: np.ma.array(as_objects(items)),
}


def series_with_attribute(x, unit):
    series = pd.Series(x)
    series.attrs["units"] = unit
    return series


# Each takes an array and its unit.
WHOLE = LIBRARIES | {
    "pint-pandas": lambda x, unit: pd.Series(x, dtype=f"pint[{unit}]"),
    "PintArray": lambda x, unit: pint_pandas.PintArray(x, f"pint[{unit}]"),
    "units attribute": lambda x, unit: xr.DataArray(x, attrs={"units": unit}),
    "Series attribute": series_with_attribute,
    "pint in xarray": lambda x, unit: xr.DataArray(PINT.Quantity(x, unit)),
    "astropy column": lambda x, unit: astropy.table.Column(in_astropy(x, unit)),
    "masked astropy": lambda x, unit: np.ma.array(in_astropy(x, unit)),
}
ITEMWISE = {
    f"{holder} of {library}": lambda x, unit, hold=hold, make=make: hold([make(item, unit) for item in x])
    for holder, hold in HOLDERS.items()
    for library, make in LIBRARIES.items()
}


def first_numbers(result):
    """Enough to tell one state from another, without the cost of every field."""
    return [entry.value for entry in entries_of(result)[:6]] if isinstance(result, rf.Result) else result


@every_call
def test_every_argument_converts_a_unit_or_refuses_it(call):
    point = one_answered_point(call)
    expected = first_numbers(call.function(**call.options, **point))
    for make in LIBRARIES.values():
        arguments = {name: make(*in_other_unit(name, x)) for name, x in point.items()}
        assert first_numbers(call.function(**call.options, **arguments)) == pytest.approx(expected, 1e-7, nan_ok=True)
        for name in point:
            with pytest.raises(TypeError, match=f"^{name} is in .*does not convert"):
                call.function(**call.options, **point | {name: make(1.0, "m")})


@pytest.mark.parametrize("make", (WHOLE | ITEMWISE).values(), ids=WHOLE | ITEMWISE)
def test_a_unit_is_found_in_any_container(make):
    gas = rf.nitrogen.state(T=make(np.array([-73.15, 26.85]), "degC"), p=make(np.array([5.0, 2.0]), "bar"))
    np.testing.assert_allclose([gas.T, gas.p], [[200, 300], [5e5, 2e5]], rtol=1e-12)
    with pytest.raises(TypeError, match="p is in"):
        rf.nitrogen.state(T=300, p=make(np.array([5.0, 2.0]), "kg"))


def test_the_constants_of_a_gas_convert_their_units():
    critical = {"Tc": 190.56, "pc": 4.599e6, "vc_molar": 98.6e-6, "molar_mass": 0.016, "acentric_factor": 0.011}
    forces = {"eps2_over_k": 148.2, "b2": 70e-6, "eps3_over_k": 150.0, "b3": 71e-6, "beta2": 0.1, "beta3": 0.2}
    for build, constants in ((rf.lennard_jones.Gas, critical | forces), (rf.lennard_jones.estimate, critical)):
        for make in LIBRARIES.values():
            gas = build(**{name: make(*in_other_unit(name, x)) for name, x in constants.items()})
            assert numbers(gas) == pytest.approx(numbers(build(**constants)), nan_ok=True)


def test_a_table_of_pint_columns_keeps_each_columns_unit():
    frame = pd.DataFrame({"a": pd.Series([5.0], dtype="pint[bar]"), "b": pd.Series([200.0], dtype="pint[kPa]")})
    assert rf.nitrogen.state(T=300, p=frame).p.tolist() == [[5e5, 2e5]]


@pytest.mark.parametrize(
    ("text", "number"), [("kg m-3", 2), ("kg/m³", 2), ("kg/m^3", 2), ("kg/m3", 2), ("g cm-3", 2e-3), (b"g/L", 2)]
)
def test_units_as_data_files_write_them(text, number):
    density = xr.DataArray(number, attrs={"units": text})
    assert rf.nitrogen.state(T=300, rho_mass=density).rho_mass == pytest.approx(2)


class Foreign(float):
    """A number from a library of units that we do not know."""

    units = "bar"


@pytest.mark.parametrize(
    ("arguments", "reason"),
    [
        ({"p": Foreign(5)}, "only the units of pint, astropy and unyt"),
        ({"p": [Foreign(5)]}, "only the units of pint, astropy and unyt"),
        ({"p": xr.DataArray([5.0], attrs={"units": "psig"})}, "p is in psig"),
        ({"p": xr.DataArray([5.0], attrs={"units": "9**9**9 Pa"})}, "does not convert"),
        ({"p": xr.DataArray(as_objects([5 * PINT.bar]), attrs={"units": "bar"})}, "Keep only one"),
        ({"T": PINT.Quantity(800.0, "delta_degC")}, "a difference"),
        ({"T": unyt.unyt_quantity(800.0, "delta_degC")}, "a difference"),
        ({"x_n2": PINT.Quantity(200, "g/kg")}, "by moles"),
        ({"x_n2": xr.DataArray(0.2, attrs={"units": "kg kg-1"})}, "by moles"),
        ({"T": [800.0, True]}, "must be a real number"),
        ({"T": pd.Series(["800"])}, "must be a real number"),
        ({"T": in_astropy(800j, "K")}, "must be a real number"),
    ],
)
def test_what_cannot_be_read_for_certain_is_refused(arguments, reason):
    with pytest.raises(TypeError, match=reason):
        rf.nitrogen_water.state(**{"T": 800, "p": 5e6, "x_n2": 0.2} | arguments)


@pytest.mark.parametrize(
    "p",
    [
        np.ma.array([5e5, 2e5], mask=[0, 1]),
        [5e5, np.ma.masked],
        PINT.Quantity(np.ma.array([5.0, 2.0], mask=[0, 1]), "bar"),
        np.ma.array(in_astropy([5.0, 2.0], "bar"), mask=[0, 1]),
        Masked(in_astropy([5.0, 2.0], "bar"), mask=[0, 1]),
        Masked(np.array([5e5, 2e5]), mask=[0, 1]),
        astropy.table.MaskedColumn([5.0, 2.0], mask=[0, 1], unit="bar"),
        astropy.table.MaskedColumn([5e5, 2e5], mask=[0, 1]),
        pd.Series([500000, None], dtype="Int64"),
        pd.Series([5.0, None], dtype="pint[bar]"),
        pd.Series([5e5, np.nan], index=["units", "mask"]),
    ],
)
def test_a_masked_or_missing_entry_is_not_computed(p):
    gas = rf.nitrogen.state(T=300, p=p, out_of_range="nan")
    np.testing.assert_equal(gas.p, [5e5, np.nan])


def test_labels_are_not_aligned():
    gas = rf.nitrogen.state(T=pd.Series([200, 300], index=["a", "b"]), p=pd.Series([1e5, 2e5], index=["b", "a"]))
    assert (gas.T.tolist(), gas.p.tolist()) == ([200, 300], [1e5, 2e5])


SWITCHED = {name: call for name, call in CALLS.items() if "metastable" in inspect.signature(call.function).parameters}


@pytest.mark.parametrize("call", SWITCHED.values(), ids=SWITCHED)
def test_a_switch_takes_only_true_or_false(call):
    arguments = {**call.options, **one_answered_point(call)}
    for value in ("False", "", 2, 0.5, [False], np.array([True, False])):
        with pytest.raises(TypeError, match="metastable must be True or False"):
            call.function(**arguments | {"metastable": value})
    assert call.function(**arguments | {"metastable": np.True_}).refusals == ""


def all_that_is_read(result):
    """Each field as its attribute gives it, or the error that reading it raises, with the texts."""

    def read(entry):
        try:
            return getattr(entry.owner, entry.own_name)
        except rf.NotAvailableError as error:
            return str(error)

    found = {entry.name: read(entry) for entry in entries_of(result)} | {"refusals": result.refusals}
    return found | {f"± {entry.name}": entry.uncertainty for entry in entries_of(result)} | {"shown": repr(result)}


def assert_copies_are_the_same(result):
    unread = pickle.dumps(result)
    expected = all_that_is_read(result)
    for twin in (pickle.loads(unread), pickle.loads(pickle.dumps(result)), copy.copy(result), copy.deepcopy(result)):
        found = all_that_is_read(twin)
        np.testing.assert_equal(found, expected)
        assert not any(x.flags.writeable for x in found.values() if isinstance(x, np.ndarray))
        with pytest.raises(AttributeError):
            twin.T = 300.0


@every_call
@pytest.mark.slow
def test_a_copied_or_pickled_result_is_the_same_and_read_only(call):
    wide = {name: x * [1, 1, 1, 50] for name, x in sample(call, 4).items()}
    for arguments in (one_answered_point(call), wide | {"out_of_range": "nan"}):
        result = call.function(**call.options, **arguments)
        if isinstance(result, rf.Result):
            assert_copies_are_the_same(result)


def test_texts_are_worked_out_once_so_that_a_loop_over_them_stays_quick():
    gas = rf.nitrogen.state(T=[200, 20], p=1e5, out_of_range="nan")
    assert gas.refusals is gas.refusals
    assert gas.phase is gas.phase
    assert not pickle.loads(pickle.dumps(gas)).refusals.flags.writeable


def test_a_copied_gas_or_fit_is_the_same():
    argon, T = rf.lennard_jones.gas("Ar"), np.linspace(150, 600, 8)
    fit = rf.lennard_jones.fit({"T": T, "B": argon.virial_coefficients(T=T).B})
    for result in (argon, rf.lennard_jones.estimate(Tc=190.56, pc=4.599e6, vc_molar=98.6e-6), fit):
        assert_copies_are_the_same(result)
    assert not pickle.loads(pickle.dumps(fit)).residuals.flags.writeable


def test_a_copy_of_a_1967_state_still_has_no_heat_capacity():
    state = rf.helium3.state(T=10, p=1e6, model="1967")
    for twin in (copy.deepcopy(state), pickle.loads(pickle.dumps(state))):
        with pytest.raises(rf.NotAvailableError, match="eq 3"):
            _ = twin.cv_molar


@pytest.mark.parametrize(("T", "model"), [(10, "recommended"), (10, "1967"), (30, "1967")])
def test_a_helium_states_model_passed_back_names_the_model_to_pass(T, model):
    with pytest.raises(ValueError, match=f'Pass .*model="{model}"'):
        rf.helium3.state(T=T, p=1e6, model=rf.helium3.state(T=T, p=1e6, model=model).model)


def test_rounding_loses_no_point_at_the_end_of_a_range():
    T = np.arange(1, 3.21, 0.1)
    assert T[-1] > 3.2
    last = rf.helium3.saturation(T=3.2)
    assert rf.helium3.saturation(T=T).h_vaporization_molar[-1] == pytest.approx(last.h_vaporization_molar)
    assert rf.helium3.saturation(p=last.p).liquid.rho_mass == pytest.approx(last.liquid.rho_mass)
    assert rf.helium3.state(T=T, quality=0.5).phase[-1] == "two-phase"
    assert rf.helium3.state(T=np.arange(4.1, 20.01, 0.3)[-1] + 1e-13, p=1e6).model == "debye"
    assert rf.helium3.state(T=2, quality=np.cumsum([0.05] * 20)).quality[-1] == 1
    assert rf.helium3.state(T=2, quality=0.3 - 0.1 - 0.2).quality == 0
    assert rf.methane.saturation(T=np.arange(90.66, 190.535, 0.01)).p[-1] == pytest.approx(45.346 * 101325)
    assert rf.nitrogen.state(T=np.arange(60.02, 350.005, 0.02), p=1e3).T[-1] == pytest.approx(350)
