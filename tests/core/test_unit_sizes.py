"""Every unit that a reader can be shown, choose or type, against pint's definitions."""

import itertools
import pkgutil
from importlib import import_module

import pytest
from scipy import constants

import realfluids as rf
from realfluids import calculators
from realfluids.core import units
from realfluids.core.inspection import entries_of
from realfluids.forms.display_units import SYSTEMS, DisplayUnits
from realfluids.forms.typed_quantities import parse_quantity
from realfluids.forms.unit_choices import UNIT_CHOICES
from tests.core.pint_units import convert

# The amagat holds a gas constant that is rounded to ten figures.
CLOSE = {"rel": 1e-10, "abs": 0}


def defined_dimensions():
    """Those of the core, those that a calculator defines for itself, and those of the virial coefficients."""
    names = [module.name for module in pkgutil.walk_packages(calculators.__path__, f"{calculators.__name__}.")]
    values = [value for module in (units, *map(import_module, names)) for value in vars(module).values()]
    values += [entry.dimension for entry in entries_of(rf.nitrogen.virial_coefficients(T=300))]
    return list(dict.fromkeys(value for value in values if isinstance(value, units.Dimension)))


DIMENSIONS = defined_dimensions()
OFFERED = list(
    dict.fromkeys(
        [(dimension, getattr(dimension, system)) for dimension in DIMENSIONS for system in SYSTEMS]
        + [(choice.dimension, unit) for choice in UNIT_CHOICES.values() for unit in choice.options.values()]
    )
)


@pytest.mark.parametrize(("dimension", "unit"), OFFERED, ids=[unit.symbol for _, unit in OFFERED])
def test_an_offered_unit_has_the_size_and_zero_of_its_symbol_whether_shown_or_typed(dimension, unit):
    for number in (2, 70):
        si = convert(number, unit.symbol, dimension.symbol)
        assert unit.to_si(number) == pytest.approx(si, **CLOSE)
        assert unit.from_si(si) == pytest.approx(number, **CLOSE)
        if unit.symbol and not unit.symbol[0].isdigit():  # a digit would run into the typed number
            assert parse_quantity(f"{number} {unit.symbol}", dimension, DisplayUnits()) == pytest.approx(si, **CLOSE)


@pytest.mark.parametrize("system", SYSTEMS)
@pytest.mark.parametrize("dimension", [one for one in DIMENSIONS if one.by_mass], ids=lambda one: one.symbol)
def test_a_molar_quantity_shown_by_mass_is_converted_with_the_molar_mass(dimension, system):
    shown = DisplayUnits(system, "mass", 0.028).unit(dimension)
    per_mole = f"({shown.symbol})/(kg/mol)" if dimension is units.MOLAR_DENSITY else f"({shown.symbol}) (kg/mol)"
    factor = 1 / 0.028 if dimension is units.MOLAR_DENSITY else 0.028
    assert shown.to_si(3) == pytest.approx(convert(3 * factor, per_mole, dimension.symbol), **CLOSE)


def test_differences_and_slopes_follow_any_choice_of_temperature_and_pressure():
    following = (units.TEMPERATURE_DIFFERENCE, units.PRESSURE_DIFFERENCE, units.PRESSURE_SLOPE, units.JOULE_THOMSON)
    for T, p in itertools.product(UNIT_CHOICES["temperature"].options, UNIT_CHOICES["pressure"].options):
        shown = DisplayUnits(chosen=(("temperature", T), ("pressure", p)))
        degree, step = "°R" if T in ("degF", "degR") else "K", p.replace("psia", "psi")
        symbols = (degree, step, f"{step}/{degree}", f"{degree}/{step}")
        for dimension, symbol in zip(following, symbols, strict=True):
            assert shown.unit(dimension).symbol == symbol
            assert shown.unit(dimension).to_si(3) == pytest.approx(convert(3, symbol, dimension.symbol), **CLOSE)


def test_the_named_constants_are_scipys():
    ours = units.ATMOSPHERE, units.POUND, units.FOOT, units.PSI, units.BTU, units.RANKINE, 1 / units.AMAGAT
    ideal_volume = constants.value("molar volume of ideal gas (273.15 K, 101.325 kPa)")
    theirs = constants.atm, constants.lb, constants.foot, constants.psi, constants.Btu, constants.degree_Fahrenheit
    assert ours == pytest.approx((*theirs, ideal_volume), rel=1e-9)
