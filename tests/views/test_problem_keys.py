"""Every problem's key, against a solution that starts from the problem's printed words.

A solver takes the quantities of the statement in their order, in SI units. It returns the answer in SI units, and
the numbers that the working must show, in the working's own units.
"""

import re
from math import pi

import pytest
from scipy.constants import Avogadro, day

from realfluids.calculators.problem.sheet import CHAPTERS, problems_of
from tests.calculators.answering import answer_with
from tests.core.pint_units import quantity
from tests.views.by_hand import (
    LennardJones,
    helium3,
    methane,
    nitrogen,
    nitrogen_water,
    printed,
    reduced_B,
    root,
    slope,
)

PROBLEMS = {problem.title: problem for chapter in CHAPTERS for problem in problems_of(chapter)}
UNITS = r"J/\(mol K\)|mol %|[km]g/s|[Mk]Pa|atm|cm³|m³|mW|kg|[KLWmÅ%]"
SOLVERS = {}


def solves(title, within, at=()):
    """`within` is a relative tolerance. `at` gives the problem's numbers, where only printed states can be checked."""
    return lambda solver: SOLVERS.setdefault(title, (solver, within, at))


@solves("A van der Waals gas", 1e-12)
def _(Tr, vr):
    Z = vr / (vr - 1 / 3) - 9 / (8 * Tr * vr)
    return Z, [8 * Z * Tr / (3 * vr)]


@solves("The lever rule", 1e-6)
def _(V, m, T):
    liquid, vapor = methane.liquid(T), methane.vapor(T)
    mass = vapor * (V * liquid - m) / (liquid - vapor)
    return mass, [1e3 * V / m, 1e3 / liquid, 1e3 / vapor, mass / m]


@solves("A cold vessel", 1e-6)
def _(V, T, p):
    mass = V * nitrogen.M * nitrogen.rho(T, p)
    return mass - V * nitrogen.M * p / (nitrogen.R * T), [nitrogen.Z(T, p), mass]


@solves("A valve", 5e-4)
def _(T, p, p_after):
    after = root(lambda after: nitrogen.h_at(after, p_after) - nitrogen.h_at(T, p), T)
    return T - after, [after]


@solves("A cold tunnel", 2e-4)
def _(mach, T0, p0, chord):
    T, rho, speed = nitrogen.expanded(T0, p0, mach)
    viscosity = nitrogen.viscosity(T, rho)
    return nitrogen.M * rho * speed * chord / viscosity, [nitrogen.M * rho, speed, 1e6 * viscosity]


@solves("A choked nozzle", 2e-4)
def _(flow, T0, p0):
    _, rho, speed = nitrogen.expanded(T0, p0, 1)
    return flow / (nitrogen.M * rho * speed), [nitrogen.M * rho, speed]


@solves("A normal shock", 2e-4)
def _(T, p, mach):
    rho = nitrogen.rho(T, p)
    speed = mach * nitrogen.sound(T, rho)

    def behind(slower):
        """By the balances of mass and momentum."""
        denser, higher = rho * speed / slower, p + nitrogen.M * rho * speed * (speed - slower)
        return root(lambda T: nitrogen.p(T, denser) - higher, T), denser

    def excess_energy(slower):
        return nitrogen.h(*behind(slower)) - nitrogen.h(T, rho) + nitrogen.M * (slower**2 - speed**2) / 2

    slower = root(excess_energy, speed * (5 + mach**2) / (6 * mach**2))
    higher = nitrogen.p(*behind(slower))
    return higher, [higher / p, slower / nitrogen.sound(*behind(slower))]


@solves("Boil-off", 5e-4)
def _(heat, p):
    T = methane.T(p)
    return heat * day / methane.latent(T), [T, methane.latent(T) / 1e3]


@solves("Flash gas", 0.015)  # the liquid's enthalpy is CoolProp's
def _(p, p_after):
    before, after = methane.liquid_h(methane.T(p)), methane.liquid_h(methane.T(p_after))
    latent = methane.latent(methane.T(p_after))
    return (before - after) / latent, [pytest.approx(h / 1e3, abs=4) for h in (before, after, after + latent)]


@solves("A loading limit", 1e-6)
def _(p, p_relief, most):
    densities = [phase(methane.T(each)) for each in (p, p_relief) for phase in (methane.liquid, methane.vapor)]
    liquid, vapor, warm_liquid, warm_vapor = densities
    mass = most * warm_liquid + (1 - most) * warm_vapor
    return root(lambda fill: fill * liquid + (1 - fill) * vapor - mass, 0.9), densities


@solves("The Clausius-Clapeyron shortcut", 1e-5)
def _(T):
    """The shortcut takes the ideal gas's volume for the change of volume."""
    p, latent = methane.p(T), methane.M * methane.latent(T)
    ratio = methane.R * T / (p * methane.M) / (1 / methane.vapor(T) - 1 / methane.liquid(T))
    return ratio - 1, [p / 1e3, slope(methane.p, T) / 1e3, ratio * latent, latent]


@solves("A vaporizer", 0.002)  # the liquid's enthalpy is CoolProp's
def _(flow, p, T):
    liquid, gas = methane.liquid_h(methane.T(p)), methane.ideal_h(T)
    return flow * (gas - liquid), [pytest.approx(liquid / 1e3, abs=2), pytest.approx(gas / 1e3, abs=0.08)]


@solves("A cylinder of argon", 1e-5)
def _(V, T, p):
    argon = LennardJones(0.039948, 119.75, 49.804, 118.6, 50.89)
    return V * argon.M * argon.rho(T, p), [argon.Z(T, p), argon.M * argon.rho(T, p)]


@solves("Correcting a calorimeter", 1e-4)
def _(cp, T, p):
    ethane = LennardJones(0.03007, 217.5, 123.8, 221.3, 118.9)
    correction = ethane.cp(T, p) - ethane.cp_ideal
    return correction / cp, [correction, cp - correction]


@solves("A krypton regulator", 1e-4)
def _(T, p, drop):
    coefficient = LennardJones(0.083798, 169, 61, 164, 63.46).joule_thomson(T, p)
    return coefficient * drop, [1e6 * coefficient]


@solves("From a force law to B", 1e-6)
def _(depth, diameter, T):
    size = 4 * Avogadro * pi * diameter**3 / 6  # four times the molecules' own volume
    return size * reduced_B(T / depth), [1e6 * size, T / depth, reduced_B(T / depth)]


@solves("A pumped bath", 1e-4, at=[(4, 1.2), (24, 1.8), (40, 2.6)])
def _(T, load):
    return load * helium3.M / helium3.latent(T), [helium3.latent(T) / helium3.M / 1e3]


@solves("Throttled liquid helium-3", 2e-4)
def _(T, p, T_bath):
    h, (liquid, vapor) = helium3.h_at(T, p, helium3.LIQUID), helium3.boiling(T_bath)
    return 1 - (h - liquid) / (vapor - liquid), [h, liquid, vapor]


@solves("A Joule-Thomson stage", 2e-4)
def _(flow, T, p, p_bath):
    supply, back = (helium3.h_at(T, each) / helium3.M for each in (p, p_bath))
    return flow * (back - supply), [supply / 1e3, back / 1e3]


@solves("A cold charge of helium-3", 1e-4)
def _(V, T, p):
    density = helium3.M * helium3.rho(T, p, helium3.LIQUID)
    return V * density, [density]


@solves("A reactor's charge", 5e-4, at=[(20, 720, 25, 10), (75, 780, 30, 20)])
def _(V, x, T, p):
    v = nitrogen_water.v(T, p, x)
    return V / v * nitrogen_water.M(x), [p * v / (nitrogen_water.R * T), nitrogen_water.M(x) / v]


@solves("A reactor's let-down valve", 0.003, at=[(780, 25, 10), (800, 30, 20)])
def _(x, T, p, p_after):
    h = nitrogen_water.h(T, p, x)
    after = nitrogen_water.T(p_after, h, x)
    return T - after, [h / nitrogen_water.M(x) / 1e3, after]


@solves("Nitrogen in a pressurizer", 0.001, at=[(589.3, 18.68), (572.6, 13.71)])
def _(T, p):
    (x,) = (float(row["x_calc"]) for row in printed("nitrogen_water", "table3") if float(row["T_K"]) == T)
    by_mass = x * nitrogen_water.M_NITROGEN / nitrogen_water.M(x)
    return by_mass / (1 - by_mass), [x]  # in one kilogram


@solves("A mixing tee", 0.03, at=[(750, 25, 20), (800, 25, 40)])  # pure water is CoolProp's
def _(x_gas, _, T, p, share):
    water, gas = (1 - share) / nitrogen_water.M(0), share / nitrogen_water.M(x_gas)  # moles in a kilogram
    x, h = x_gas * gas / (water + gas), water * nitrogen_water.h(T, p, 0) + gas * nitrogen_water.h(T, p, x_gas)
    outlet = nitrogen_water.T(p, h / (water + gas), x)
    return T - outlet, [pytest.approx(x, abs=5e-5), pytest.approx(h / 1e3, abs=3), pytest.approx(outlet, abs=1)]


def in_si(number, unit):
    unit = {"mol %": "%", "million": "10⁶"}.get(unit, unit)
    return float(quantity(float(number), unit).to_base_units().magnitude)


def stated_quantities(statement):
    text = statement.replace("TN 1404", "").replace("helium-3", "")
    return [in_si(*found) for found in re.findall(rf"([0-9]+(?:\.[0-9]+)?)(?: ({UNITS})(?![a-z]))?", text)]


def is_shown(expected, text, within):
    """Whether one of a text's numbers is the expected one, but for its rounding."""
    for number in re.findall(r"-?[0-9]+(?:\.[0-9]+)?", text):
        rounding = 0.5 * 10.0 ** -len(number.partition(".")[2])
        if isinstance(expected, float):
            if abs(float(number) - expected) <= rounding + within * abs(expected):
                return True
        elif float(number) == expected:
            return True
    return False


@pytest.mark.parametrize("title", PROBLEMS)
def test_a_key_and_its_working_agree_with_an_independent_solution(title):
    problem, (solver, within, at) = PROBLEMS[title], SOLVERS[title]
    ends = [[end(options) for options in problem.numbers.values()] for end in (min, max)]
    for values in at or [*ends, problem.drawn(1).values()]:
        numbers = dict(zip(problem.numbers, values, strict=True))
        key, (answer, steps) = problem.solve(**numbers), solver(*stated_quantities(problem.worded(numbers)))
        assert in_si(key.answer, key.unit) == pytest.approx(answer, rel=within, abs=0), numbers
        assert [step for step in steps if not is_shown(step, key.working, within)] == [], key.working


@pytest.mark.parametrize("title", PROBLEMS)
def test_a_problems_numbers_are_positive_and_rise_without_repeats(title):
    """So the ends, at which the keys are checked, enclose the rest, and no choice is drawn twice as often."""
    for options in PROBLEMS[title].numbers.values():
        assert list(options) == sorted(set(options))
        assert options[0] > 0


def test_the_printed_key_gives_each_answer_to_four_figures_beside_its_problem():
    (table,) = answer_with("problem-set", sheet="key", chapters=("primer", "lennard_jones"), number=12).tables
    statements, _, answers = (column.values for column in table.columns)
    assert [statement.partition(".")[0] for statement in statements] == list("123456")
    for statement, answer in zip(statements, answers, strict=True):
        _, title, words = statement.split(". ", 2)
        solver, within, _ = SOLVERS[title]
        number, _, unit = answer.replace("−", "-").partition(" ")
        assert in_si(number, unit) == pytest.approx(solver(*stated_quantities(words))[0], rel=within + 5e-4, abs=0)
        assert len(number.replace(".", "").strip("-0")) <= 4
