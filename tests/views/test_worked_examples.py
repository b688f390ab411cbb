"""What the chapters' worked examples print, against printed tables, CoolProp and independent calculations.

Each function yields, for each of a page's checked cells in turn, all the numbers that the cell should print. A plain
number must match to the last printed digit. A set gives only some of the numbers, in any order.
"""

import contextlib
import io
import json
import re
from math import nan
from pathlib import Path

import numpy as np
import pytest
from CoolProp.CoolProp import PT_INPUTS, AbstractState, PropsSI
from pytest import approx
from scipy.constants import atm, day, zero_Celsius
from scipy.optimize import curve_fit, fsolve

import realfluids as rf
from tests.views.by_hand import LennardJones, helium3, methane, nitrogen, nitrogen_water, reduced_B, root, slope

BOOK = Path(__file__).parents[2] / "book"
CHECKED = "nbval-check-output"
PAGES = sorted(
    path.relative_to(BOOK).with_suffix("").as_posix()
    for path in BOOK.rglob("*.ipynb")
    if "checkpoint" not in path.name and CHECKED in path.read_text("utf-8")
)
EXPECTED = {}


def page(name):
    return lambda function: EXPECTED.setdefault(name, function)


def between(low, high):
    return approx((low + high) / 2, abs=(high - low) / 2)


def covering(ours, reference):
    """A bound that reaches the reference, and is of the order of the distance."""
    return between(abs(ours - reference), 10 * abs(ours - reference))


def lennard_jones_methane(gamma):
    return LennardJones(0.016043, 148.2, 70.16, 145.2, 72, gamma)


@page("guide/primer")
def _():
    states = [(m, *(PropsSI(key, "T", 293.15, "D", m / 7.5e-3, "CO2") for key in "PQ")) for m in (5, 4)]
    yield [number for m, p, quality in states for number in (m, p / 1e6, quality)]
    yield 2 * [-slope(lambda T: 1 / nitrogen.rho(T, 5e5), 120)]
    chapter = [methane.ideal_h(T) / 1e3 for T in (200, 300)]
    today = [PropsSI("H", "T", T, "P", 100, "Methane") / 1e3 for T in (200, 300)]
    yield [number for cold, warm in (chapter, today) for number in (cold, warm, warm - cold)]


@page("tools/table-maker")
def _():
    # Table I has the gas end at 7.6751 atm.
    gas = [(p / 1e6, nitrogen.Z(100, p), nitrogen.M * nitrogen.rho(100, p)) for p in (2e5, 4e5, 6e5)]
    yield [*np.ravel(gas), 0.8, nan, nan, 1.0, nan, nan]
    rows = []
    for p in (2e5, 4e5, 6e5, 8e5, 1e6):
        T, liquid, vapor = (PropsSI(key, "P", p, "Q", x, "Water") for key, x in (("T", 0), ("H", 0), ("H", 1)))
        rows += [p / 1e6, T - zero_Celsius, liquid / 1e3, vapor / 1e3]
    yield rows


@page("tools/batch")
def _():
    yield [293.15, 110, nitrogen.Z(293.15, 8e5), nitrogen.Z(110, 5e5)]


@page("nitrogen/gas")
def _():
    # Table I prints the density and cp, and the end of the gas.
    today = PropsSI("Cpmolar", "T", 100, "P", 5 * atm, "Nitrogen")
    yield [683.5, nitrogen.Z(100, 5 * atm), approx(36.45, abs=0.06), covering(36.45, today)]
    yield {100, 790000, round(7.6751 * atm / 1e6, 3)}


@page("nitrogen/tunnel")
def _():
    def reynolds(T0):
        T, rho, speed = nitrogen.expanded(T0, 0.45e6, 0.85)
        return nitrogen.M * rho * speed * 0.2 / nitrogen.viscosity(T, rho)

    T0 = root(lambda T0: reynolds(T0) - 50e6, 115)
    T, rho, _ = nitrogen.expanded(T0, 0.45e6, 0.85)
    yield [T0, approx(T - PropsSI("T", "P", nitrogen.p(T, rho), "Q", 1, "Nitrogen"), abs=0.1)]


@page("methane/saturation")
def _():
    mass = 40 * methane.liquid(120)
    yield [mass, covering(mass, 40 * PropsSI("D", "T", 120, "Q", 0, "Methane")), methane.p(120) / 1e6]


@page("methane/heat")
def _():
    cold, warm = methane.T(0.2e6), methane.T(1.2e6)
    density = 0.98 * methane.liquid(warm) + 0.02 * methane.vapor(warm)
    fill = root(lambda fill: fill * methane.liquid(cold) + (1 - fill) * methane.vapor(cold) - density, 0.9)
    yield [100 * fill, 60 * fill * methane.liquid(cold), 150 * day / methane.latent(cold)]


@page("lennard-jones/potential")
def _():
    yield 2 * [reduced_B(1.5)]
    yield [0.9987, 6.206]  # as the report prints


@page("lennard-jones/corrections")
def _():
    gas, T, p = lennard_jones_methane(1.3), 300, 8e6
    rho = gas.rho(T, p)
    gamma = gas.cp(T, p) / gas.cv(T, rho)
    cooling = p / T * (gas.joule_thomson(T, p) + 1 / (rho * gas.cp(T, p)))
    yield [gamma, gamma * rho / p * gas.dp_drho(T, rho), 1 / (1 - cooling), 1e6 * gas.joule_thomson(T, p)]
    gas = lennard_jones_methane(34.8 / (34.8 - gas.R))
    before = gas.h_at(285, 6e6)
    yield [root(lambda T: gas.h_at(T, 0.5e6) - before, 260), (gas.h_at(285, 0.5e6) - before) / gas.M / 1e3, 285]


@page("lennard-jones/fit")
def _():
    # Noise of 0.01 % moves none of Table 11's constants by more than 0.3 %.
    constants = (148.2, 70.16e-6, 145.2, 72e-6)
    yield [number for c in constants for number in (approx(c, rel=0.003), between(1e-4 * c, 0.004 * c), c)]

    def sound(temperatures, depth, size):
        gas = LennardJones(0.039948, depth, size, depth, size)
        states = [(T, gas.rho(T, 1e6)) for T in temperatures]
        return [np.sqrt(gas.cp(T, 1e6) / gas.cv(T, rho) * gas.dp_drho(T, rho) / gas.M) for T, rho in states]

    temperatures = [200.0, 250.0, 300.0, 400.0, 500.0]
    heard = [round(PropsSI("A", "T", T, "P", 1e6, "Argon"), 2) for T in temperatures]
    (depth, size), _ = curve_fit(sound, temperatures, heard, (120, 50), epsfcn=1e-6)
    yield [depth, size, 300, size * reduced_B(300 / depth)]


@page("helium-3/fluid")
def _():
    # Appendix II prints a viscosity of 25.883 µP at 10 atm, by a method that is good to about a tenth.
    density = helium3.M * helium3.rho(15, 1e6)
    yield [density, between(0.005 * density, 0.03 * density), approx(2.5883, rel=0.1)]
    # Here and for the refrigerator, the latent heat lies between the rows of Table VIII.
    T = root(lambda T: helium3.vapor_pressure(T) - atm, 3.2)
    joules = 1e-3 * helium3.rho(T, atm, helium3.LIQUID) * helium3.latent(T)
    yield [approx(joules, rel=0.006), approx(joules / 60, abs=0.1), 1]
    colder = helium3.h_at(20, 6e6, helium3.LIQUID)
    yield {round(colder, 1), 20}


@page("helium-3/refrigerator")
def _():
    (liquid, vapor), p = helium3.boiling(2.5), helium3.vapor_pressure(2.5)
    cooling = 0.03 * vapor + 0.97 * helium3.h_at(10, p) - helium3.h_at(10, 0.6e6)
    yield [cooling, 20e3 * helium3.M / cooling]
    T = root(lambda T: helium3.h_at(T, 0.6e6, helium3.LIQUID) - (vapor - cooling), 3)
    yield [approx(T, abs=0.015), 1 - cooling / (vapor - liquid)]


@page("nitrogen-water/solute")
def _():
    # Equal fugacities. Henry's constant lies between two rows of Table 3, and Table 5 gives about 57 cm³/mol.
    T, p = 500, 10e6
    liquid = AbstractState("HEOS", "Water")
    liquid.update(PT_INPUTS, p, T)
    y = root(lambda y: nitrogen_water.fugacity_coefficients(T, p, y)[0] * (1 - y) * p - liquid.fugacity(0), 0.7)
    henry = 1e9 * np.exp(np.interp(T, (492.8, 521.9), np.log([4.760, 3.324])))
    squeezing = np.exp(57e-6 * (p - PropsSI("P", "T", T, "Q", 0, "Water")) / (nitrogen_water.R * T))
    x = nitrogen_water.fugacity_coefficients(T, p, y)[1] * y * p / (henry * squeezing)
    yield [approx(x, rel=0.02), approx(y, abs=0.003)]
    water, gas = 0.7 / nitrogen_water.M(0), 0.3 / nitrogen_water.M(0.8)
    x = 0.8 * gas / (water + gas)
    h = (water * nitrogen_water.h(750, 25e6, 0) + gas * nitrogen_water.h(750, 25e6, 0.8)) / (water + gas)
    T = nitrogen_water.T(25e6, h, x)
    yield [x, approx(T, abs=0.7), approx(nitrogen_water.M(x) / nitrogen_water.v(T, 25e6, x), rel=0.003)]


@page("nitrogen-water/mixture")
def _():
    water, v = PropsSI("D", "T", 680, "P", 25e6, "Water"), nitrogen_water.v(680, 25e6, 0.1)
    mixture, Z = nitrogen_water.M(0.1) / v, 25e6 * v / (nitrogen_water.R * 680)
    yield [
        *(approx(water, rel=0.003), between(0.003 * water, 0.03 * water)),
        approx(PropsSI("Z", "T", 680, "P", 25e6, "Water"), rel=0.003),
        *(approx(mixture, rel=0.001), between(0.003 * mixture, 0.05 * mixture), approx(Z, rel=0.002)),
    ]
    # The state of water that corresponds to 700 K, 6500 mol/m³ and x = 0.2, from the report's constants.
    pairs, v_water, v_nitrogen = np.array([0.64, 0.32, 0.04]), 0.0180152 / 317.763, 0.02801 / 311 / 1.253
    T_x = pairs @ [647.27, 0.978 * np.sqrt(647.27 * 126.2), 126.2]
    v_x = pairs @ [v_water, 1.233 * np.mean(np.cbrt([v_water, v_nitrogen])) ** 3, v_nitrogen]

    def gaps(state):
        t, d = state - 1
        theta, psi = 1 - 0.012 * d + 0.018 * t - 0.124 * d * t, 1.253 - 0.125 * d - 0.051 * t + 0.067 * d * t
        return state - [700 / (T_x * (0.8 + 0.2 * theta**0.5) ** 2), 6500 * v_x * (0.8 + 0.2 * psi)]

    yield set(fsolve(gaps, [1.0, 1.0]).round(4))
    yield {450, 10e6, 0.05}


def printed_by(name):
    """Runs a page's checked cells. One of them continues from the cell before it."""
    cells = json.loads((BOOK / f"{name}.ipynb").read_text("utf-8"))["cells"]
    names = {"np": np, "rf": rf}
    for cell in cells:
        source, checked = "".join(cell["source"]), CHECKED in cell["metadata"].get("tags", ())
        if checked or (cell["cell_type"] == "code" and "\nnoisy = " in source):
            with contextlib.redirect_stdout(io.StringIO()) as output:
                exec(source, names)
            if checked:
                yield output.getvalue()


def with_rounding(expected, text):
    """A plain number may be off by its rounding to the printed digits, and a little for the finite differences."""
    if not isinstance(expected, int | float):
        return expected
    digits, _, exponent = text.partition("e")
    last_digit = 10.0 ** (int(exponent or 0) - len(digits.partition(".")[2]))
    return approx(expected, abs=0.55 * last_digit, nan_ok=True)


@pytest.mark.parametrize("name", PAGES)
def test_a_pages_worked_examples_print_the_independent_values(name):
    for text, expected in zip(printed_by(name), EXPECTED[name](), strict=True):
        found = re.findall(r"(?<![\w.])(?:-?[0-9]+(?:\.[0-9]+)?(?:e[-+][0-9]+)?|nan)", text)
        if isinstance(expected, set):
            assert expected <= set(map(float, found)), text
        else:
            assert len(found) == len(expected), text
            assert list(map(float, found)) == list(map(with_rounding, expected, found)), text
