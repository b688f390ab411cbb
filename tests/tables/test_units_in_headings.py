"""Every name of a unit that headings and number boxes may hold, against pint, and every way to say "gauge"."""

import pytest

from realfluids.core import units
from realfluids.forms.display_units import DisplayUnits
from realfluids.forms.typed_quantities import parse_quantity
from realfluids.tables import unit_text
from realfluids.tables.read import parse_table
from tests.core.pint_units import convert

# A heading with room for a unit, the same for pint, and the SI unit. Then pint's name for each group of spellings.
HEADINGS = {
    ("T ({})", "{}", "K"): {
        "K": "K kelvin kelvins",
        "mK": "mK millikelvin",
        "°C": "C Celsius centigrade",
        "°F": "F Fahrenheit",
        "°R": "R Ra Rankine",
    },
    ("s (J/(mol {}))", "J/(mol {})", "J/(mol K)"): {"K": "K C Celsius centigrade", "°R": "F Fahrenheit R"},
    ("p ({})", "{}", "Pa"): {
        "Pa": "Pa pascal pascals N/m2",
        "hPa": "hPa",
        "mbar": "mbar millibar",
        "kPa": "kPa kilopascal kN/m2 kPaa",
        "MPa": "MPa megapascal N/mm2",
        "GPa": "GPa",
        "bar": "bar bars bara",
        "kbar": "kbar",
        "atm": "atm atmosphere atmospheres",
        "kgf/cm²": "ata kgf/cm2 kg/cm2 kp/cm2",
        "psi": "psi psia lb/in2 lbf/in2",
        "torr": "Torr",
        "mmHg": "mmHg",
        "cmHg": "cmHg",
        "inHg": "inHg",
    },
    ("h ({}/mol)", "{}/mol", "J/mol"): {name: name for name in ("J", "kJ", "MJ", "cal", "kcal", "Btu")},
    ("v ({}3/kg)", "{}³/kg", "m³/kg"): {name: name for name in ("m", "km", "dm", "cm", "mm", "nm", "ft", "in")},
    ("v ({}/mol)", "{}/mol", "m³/mol"): {"L": "L liter litre liters litres", "mL": "mL cc"},
    ("rho ({}/m3)", "{}/m³", "kg/m³"): {"kg": "kg", "g": "g", "mg": "mg", "lb": "lb lbm lbs"},
    ("rho ({}/m3)", "{}/m³", "mol/m³"): {
        "mol": "mol mole moles gmol g-mol",
        "mmol": "mmol",
        "kmol": "kmol kgmol kg-mol",
        "lbmol": "lbmol lbmole lb-mol",
    },
}
CASES = [
    (heading.format(spelling), for_pint.format(name), si)
    for (heading, for_pint, si), groups in HEADINGS.items()
    for name, spellings in groups.items()
    for spelling in spellings.split()
]
BOXES = {
    "K": units.TEMPERATURE,
    "Pa": units.PRESSURE,
    "J/(mol K)": units.MOLAR_ENTROPY,
    "J/mol": units.MOLAR_ENERGY,
    "m³/kg": units.MASS_VOLUME,
    "m³/mol": units.MOLAR_VOLUME,
    "kg/m³": units.MASS_DENSITY,
    "mol/m³": units.MOLAR_DENSITY,
}


@pytest.mark.parametrize(("heading", "symbol", "si"), CASES, ids=[case[0] for case in CASES])
def test_a_unit_has_its_size_and_zero_in_a_heading_and_in_a_number_box(heading, symbol, si):
    expected = pytest.approx([convert(number, symbol, si) for number in (2, 70)], rel=1e-10, abs=0)
    (column,) = parse_table(f"run\t{heading}\nA\t2\nB\t70\n").values()
    assert list(column) == expected
    typed = heading.partition("(")[2][:-1]
    assert [parse_quantity(f"{number} {typed}", BOXES[si], DisplayUnits()) for number in (2, 70)] == expected


def test_no_unit_with_a_size_is_missing_from_the_cases():
    sized = {name for name, (powers, _) in unit_text._FACTORS.items() if not (powers.second or powers.other)}
    assert sized <= {name for groups in HEADINGS.values() for name in " ".join(groups.values()).lower().split()}


@pytest.mark.parametrize(
    ("name", "unit", "size"),
    [
        *(("x_n2", unit, 1) for unit in ("-", "1", "dimensionless", "fraction", "mol/mol", "mole fraction")),
        *(("x_n2", unit, 0.01) for unit in ("%", "percent", "mol %", "mol-%", "mole %")),
        *(("quality", unit, 1) for unit in ("mol fraction", "kg/kg", "lbm/lbm", "lb/lb")),
    ],
)
def test_a_fraction_is_in_parts_of_one_or_of_a_hundred(name, unit, size):
    assert parse_table(f"run\t{name} ({unit})\nA\t0.5\n")[name] == pytest.approx([0.5 * size])


# Each gauge unit, and the unit that it would be mistaken for.
GAUGE_UNITS = {f"{unit}{mark}": unit for unit in ("psi", "bar", "kPa", "MPa") for mark in ("g", "(g)", " (g)")}
GAUGE_UNITS |= {f"{unit}g": unit for unit in ("mbar", "Pa", "hPa")} | {
    "mbar(g)": "mbar",
    "bar g": "bar",
    "barü": "bar",
    "bar rel": "bar",
    "kPa gauge": "kPa",
    "psi gage": "psi",
    "atü": "ata",
    "kg/cm2g": "kg/cm2",
}


@pytest.mark.parametrize("unit", GAUGE_UNITS)
def test_a_gauge_unit_is_refused_in_a_heading_in_a_row_of_units_and_in_a_number_box(unit):
    for header in (f"T (K),p [{unit}]", f"T,p\nK,{unit}"):
        with pytest.raises(ValueError, match="gauge"):
            parse_table(f"{header}\n200,1\n")["p"]
    with pytest.raises(ValueError, match="gauge"):
        parse_quantity(f"1 {unit}", units.PRESSURE, DisplayUnits())


@pytest.mark.parametrize(("gauge", "plain"), GAUGE_UNITS.items())
def test_a_gauge_unit_in_a_title_is_heeded_unless_the_heading_says_absolute(gauge, plain):
    title = f"# Readings in {gauge} from the rig\n"
    with pytest.raises(ValueError, match="gauge"):
        parse_table(f"{title}T (K),p ({plain})\n200,1\n")["p"]
    assert parse_table(f"{title}T (K),p (bar abs)\n200,1\n")["p"] == [1e5]


@pytest.mark.parametrize("title", ["Pag. 2 of 3", "Page one", "Bar graph of the run", "Pressure in bar, relay closed"])
def test_a_title_that_only_resembles_a_gauge_unit_is_not_heeded(title):
    assert parse_table(f"# {title}\nT (K),p (bar)\n200,1\n")["p"] == [1e5]
