"""The exact derivatives against differences of the library's own first-order properties."""

import numpy as np
import pytest

from realfluids.nitrogen_water import henry_constant, infinite_dilution, solubility, state
from realfluids.nitrogen_water._constants import R
from realfluids.nitrogen_water._critical_curves import vapor_pressure

STATES = [
    (500, 1e6, 0.3),
    (660, 30e6, 0.08),
    (800, 50e6, 0.4),
    (990, 40e6, 0.79),
    (450, 20e6, 0.001),
    (641, 30e6, 0.005),
]


def slope(function, at, step):
    return (function(at + step) - function(at - step)) / (2 * step)


@pytest.mark.parametrize(("T", "p", "x"), STATES)
def test_gibbs_duhem(T, p, x):
    water = slope(lambda x: np.log(state(T=T, p=p, x_n2=x).phi_water), x, 1e-5)
    n2 = slope(lambda x: np.log(state(T=T, p=p, x_n2=x).phi_n2), x, 1e-5)
    assert (1 - x) * water == pytest.approx(-x * n2, rel=2e-4)


@pytest.mark.parametrize(("T", "p", "x"), STATES)
def test_fugacity_coefficients_give_the_volume(T, p, x):
    def residual_gibbs(p):
        mixture = state(T=T, p=p, x_n2=x)
        return (1 - x) * np.log(mixture.phi_water) + x * np.log(mixture.phi_n2)

    assert p * slope(residual_gibbs, p, 1e-4 * p) == pytest.approx(state(T=T, p=p, x_n2=x).Z - 1, rel=1e-6)


@pytest.mark.parametrize(("T", "p", "x"), STATES)
def test_heat_capacity_sound_and_maxwell(T, p, x):
    here = state(T=T, p=p, x_n2=x)
    assert slope(lambda T: state(T=T, p=p, x_n2=x).h_molar, T, 1e-3) == pytest.approx(here.cp_molar, rel=1e-6)
    assert slope(lambda T: state(T=T, p=p, x_n2=x).s_molar, T, 1e-3) == pytest.approx(here.cp_molar / T, rel=1e-6)
    isentrope = slope(lambda p: state(p=p, s_molar=here.s_molar, x_n2=x).rho_mass, p, 1e-4 * p)
    assert isentrope**-0.5 == pytest.approx(here.speed_of_sound, rel=1e-6)
    expansion = slope(lambda T: state(T=T, p=p, x_n2=x).v_molar, T, 1e-3)
    assert slope(lambda p: state(T=T, p=p, x_n2=x).s_molar, p, 1e-4 * p) == pytest.approx(-expansion, rel=1e-5)


@pytest.mark.parametrize(("T", "p"), [(450, 20e6), (500, 1e6), (640, 22e6), (660, 24e6), (900, 80e6)])
def test_infinite_dilution_is_the_limit_of_the_mixture(T, p):
    solute, step = infinite_dilution(T=T, p=p), 1e-6
    mixtures = state(T=T, p=p, x_n2=np.arange(3) * step)
    for name in ("v_molar", "h_molar", "cp_molar"):
        pure, once, twice = getattr(mixtures, name)
        assert getattr(solute, name) == pytest.approx(pure + (4 * once - twice - 3 * pure) / (2 * step), rel=2e-4)
    assert solute.phi == pytest.approx(mixtures.phi_n2[0], rel=1e-10)


def test_the_solute_diverges_at_the_critical_point_and_its_fugacity_does_not():
    solute = infinite_dilution(T=647.1265 + np.array([10, 1, 0.1]), p=22.05401e6 + 0.2612e6 * np.array([10, 1, 0.1]))
    assert (solute.v_molar[1:] > 5 * solute.v_molar[:-1]).all()
    assert np.ptp(solute.phi) < 0.5 * solute.phi.min()


@pytest.mark.parametrize(("T", "p"), [(450, 2e6), (589.3, 18.68e6), (640, 60e6), (670, 90e6)])
def test_coexisting_phases_have_equal_fugacities(T, p):
    split = solubility(T=T, p=p)
    x = np.array([split.x_n2, split.y_n2])
    both = state(T=T, p=p, x_n2=x)
    for fugacity in ((1 - x) * both.phi_water, x * both.phi_n2):
        assert fugacity[0] == pytest.approx(fugacity[1], rel=1e-9)


@pytest.mark.parametrize("T", [440.0, 550.0, 646.0])
def test_henrys_law_is_the_limit_of_the_phase_split(T):
    p = vapor_pressure(T) * (1 + 1e-5)
    split = solubility(T=T, p=p)
    vapor = state(T=T, p=p, x_n2=split.y_n2)
    assert split.y_n2 * vapor.phi_n2 * p / split.x_n2 == pytest.approx(henry_constant(T=T), rel=1e-3)


def test_a_thin_gas_mixes_ideally():
    thin = state(T=900, p=1e-3, x_n2=[0, 0.3, 1], out_of_range="extrapolate")
    mixing = thin.s_molar[1] - 0.7 * thin.s_molar[0] - 0.3 * thin.s_molar[2]
    assert mixing == pytest.approx(-R * (0.3 * np.log(0.3) + 0.7 * np.log(0.7)), rel=1e-8)
    assert thin.h_excess_molar == pytest.approx(0, abs=1e-5)


def test_excess_enthalpy_counts_from_the_stable_pure_fluids():
    # At 500 K and 4 MPa the mixture is a vapor and pure water a liquid.
    h = state(T=500, p=4e6, x_n2=[0, 0.5, 1], out_of_range="extrapolate").h_molar
    assert state(T=500, p=4e6, x_n2=0.5).h_excess_molar == pytest.approx(h[1] - (h[0] + h[2]) / 2)
