"""The uncertainties of the reference equations, against their authors' figures.

The figures are model-transcribed from the summaries in a public copy of REFPROP 10's fluid files, and not from the
papers. Where a summary gives a span, its upper end stands here.
"""

import math

import pytest

import realfluids as rf

DENSITY, SOUND, HEAT = ("rho_mass", "v_molar", "Z"), ("speed_of_sound",), ("cp_mass", "cv_molar")

# The fields, the stated percentage, and states (K, MPa) that reach toward the edges of its region.
STATED = {
    "nitrogen": [  # Span et al. (2000)
        (DENSITY, 0.01, [(270, 12), (350, 0.1)]),
        (DENSITY, 0.02, [(80, 12), (269, 1), (351, 1), (300, 12.5), (240, 30), (523, 30)]),
        (DENSITY, 0.6, [(500, 1100)]),
        (SOUND, 0.1, [(100, 0.1), (300, 20)]),
        (SOUND, 1.5, [(80, 1), (300, 200)]),
        (HEAT, 0.3, [(200, 1), (400, 30)]),
        (HEAT, 0.8, [(80, 1), (100, 30)]),
        (HEAT, 2, [(300, 30.5), (300, 200)]),
    ],
    "methane": [  # Setzmann and Wagner (1991)
        (DENSITY, 0.03, [(100, 1), (350, 12)]),
        (SOUND, 0.3, [(120, 1), (400, 50)]),
        (HEAT, 1, [(120, 1), (400, 50)]),
    ],
    "water": [  # Wagner and Pruss (2002)
        (DENSITY, 0.0001, [(280, 0.101325), (355, 0.101325)]),
        (DENSITY, 0.001, [(300, 0.2), (300, 0.05), (423, 10)]),
        (DENSITY, 0.05, [(400, 0.1), (600, 10)]),
        (DENSITY, 0.1, [(424, 10), (300, 10.5), (800, 50)]),
        (SOUND, 0.15, [(400, 0.1), (600, 10)]),
        (SOUND, 0.1, [(300, 0.1), (450, 10)]),
        (("cp_mass",), 0.2, [(400, 0.1), (600, 10)]),
        (("cp_mass",), 0.1, [(300, 0.1), (450, 10)]),
    ],
    "argon": [  # Tegeler et al. (1999)
        (DENSITY, 0.02, [(90, 1), (340, 12)]),
        (DENSITY, 0.03, [(341, 1), (300, 12.5), (235, 30), (520, 30)]),
        (DENSITY, 0.2, [(234, 30), (521, 1), (300, 30.5)]),
        (SOUND, 0.02, [(90, 0.1), (450, 10), (300, 15)]),
        (SOUND, 1, [(100, 1), (300, 18), (451, 10)]),
        (HEAT, 0.3, [(100, 0.1), (140, 2)]),
        (HEAT, 2, [(100, 1), (140, 10)]),
    ],
    "oxygen": [  # Schmidt and Wagner (1985), and Stewart et al. (1991)
        (DENSITY, 0.1, [(70, 1), (300, 80)]),
        (SOUND, 1, [(70, 1), (300, 80)]),
        (HEAT, 2, [(70, 1), (300, 80)]),
    ],
    "carbon dioxide": [  # Span and Wagner (1996)
        (DENSITY, 0.05, [(230, 5), (523, 30)]),
        (SOUND, 0.03, [(230, 0.1), (290, 4)]),
        (SOUND, 0.5, [(230, 5), (290, 30)]),
        (SOUND, 1, [(350, 15), (523, 30)]),
        (HEAT, 0.15, [(230, 0.1), (290, 4)]),
        (HEAT, 1.5, [(230, 5), (290, 30)]),
    ],
    "carbon monoxide": [  # Lemmon and Span (2006)
        (DENSITY, 0.3, [(80, 1), (500, 100)]),
        (HEAT, 2, [(80, 1), (500, 100)]),
    ],
    "xenon": [  # Lemmon and Span (2006)
        (DENSITY, 0.2, [(200, 1), (400, 100)]),
        (DENSITY, 1, [(400, 100.5), (600, 500)]),
    ],
}
# The equations end here, although CoolProp goes further.
BEYOND = [("nitrogen", 1001, 1), ("oxygen", 301, 1), ("argon", 701, 1), ("carbon dioxide", 1101, 1)]


def percent(result, field):
    return 100 * result.uncertainty(field) / getattr(result, field)


@pytest.mark.parametrize("name", STATED)
def test_the_uncertainty_is_the_stated_one_throughout_its_region(name):
    found, stated = {}, {}
    for fields, figure, states in STATED[name]:
        for T, p in states:
            state = rf.reference.fluid(name).state(T=T, p=1e6 * p)
            found |= {(field, T, p): percent(state, field) for field in fields}
            stated |= {(field, T, p): figure for field in fields}
    assert found == pytest.approx(stated)


@pytest.mark.parametrize(
    ("name", "field", "T", "p", "figure"),
    [
        ("methane", "rho_mass", 351, 1, 0.07),
        ("methane", "rho_mass", 300, 12.5, 0.07),
        ("helium", "cp_mass", 10, 1, 2),
        ("helium", "cv_mass", 300, 10, 2),
    ],
)
def test_a_figure_from_another_summary_is_no_smaller_and_of_the_same_order(name, field, T, p, figure):
    assert figure <= percent(rf.reference.fluid(name).state(T=T, p=1e6 * p), field) < 2.5 * figure


def test_saturated_water_has_its_own_figures():
    boiling = rf.reference.fluid("water").saturation(T=[280, 450, 590])
    assert percent(boiling.liquid, "rho_mass") == pytest.approx(0.0025)
    assert percent(boiling.vapor, "rho_mass") == pytest.approx(0.1)


@pytest.mark.parametrize(("name", "T", "figure"), [("water", 400, 0.025), ("carbon monoxide", 100, 0.2)])
def test_the_vapor_pressures_figure_carries_over_to_the_boiling_point(name, T, figure):
    saturation = rf.reference.fluid(name).saturation
    boiling = saturation(T=T)
    assert percent(boiling, "p") == pytest.approx(figure)
    assert percent(rf.reference.fluid(name).state(T=T, quality=0.5), "p") == pytest.approx(figure)
    moved = saturation(p=boiling.p * (1 + figure / 100)).T - T
    assert saturation(p=boiling.p).uncertainty("T") == pytest.approx(moved, rel=2e-3)


def test_at_a_given_density_its_figure_carries_over_to_the_pressure():
    oxygen = rf.reference.fluid("oxygen")
    state = oxygen.state(T=200, rho_molar=9000)
    thinner, denser = oxygen.state(T=200, rho_molar=[9000 * 0.999, 9000 * 1.001]).p
    assert state.uncertainty("p") == pytest.approx((denser - thinner) / 2, rel=1e-4)


@pytest.mark.parametrize(("name", "T", "p"), BEYOND)
def test_nothing_is_claimed_beyond_the_papers_range(name, T, p):
    state = rf.reference.fluid(name).state(T=T, p=1e6 * p)
    assert all(math.isnan(state.uncertainty(field)) for field in (*DENSITY, *SOUND, *HEAT))


@pytest.mark.parametrize(("name", "T", "p"), [("oxygen", 155, 5.1), ("argon", 151, 4.92), ("water", 648, 22.3)])
def test_nothing_is_claimed_near_the_critical_point(name, T, p):
    assert math.isnan(rf.reference.fluid(name).state(T=T, p=1e6 * p).uncertainty("rho_mass"))
