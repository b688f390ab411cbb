"""Viscosity and the claimed uncertainties against CoolProp."""

import json

import numpy as np
import pytest
from CoolProp import CoolProp as coolprop

from realfluids.figures.nitrogen.reference import reference_properties
from realfluids.nitrogen import state, vapor_pressure, virial_coefficients

RANDOM = np.random.default_rng(7)
T = np.exp(RANDOM.uniform(np.log(63.2), np.log(350), 1500))
P = np.minimum(vapor_pressure(T=np.minimum(T, 126)), 1013250) * np.minimum(RANDOM.uniform(0.001, 1.2, T.size), 1)


@pytest.fixture(scope="module")
def reference():
    return reference_properties(T, P)


def test_viscosity_is_that_of_lemmon_and_jacobsen():
    """CoolProp holds this correlation behind a later default, so it is loaded as a fluid of its own."""
    (fluid,) = json.loads(coolprop.get_fluid_param_string("Nitrogen", "JSON"))
    fluid["TRANSPORT"]["viscosity"] = next(v for v in fluid["TRANSPORT"]["viscosity"] if "Lemmon" in v["BibTeX"])
    fluid["INFO"] |= {"NAME": "Nitrogen2004", "CAS": "2004-00-0", "ALIASES": [], "REFPROP_NAME": "N/A"}
    coolprop.add_fluids_as_JSON("HEOS", json.dumps([fluid]))
    gas = state(T=T[:200], p=P[:200])
    expected = coolprop.PropsSI("V", "T|gas", gas.T.copy(), "Dmolar", gas.rho_molar.copy(), "Nitrogen2004")
    np.testing.assert_allclose(gas.viscosity, expected, rtol=1e-6)


@pytest.mark.parametrize("model", ["rp1051", "tn648", "beattie-bridgeman"])
def test_the_uncertainty_covers_the_distance_from_span_2000(model, reference):
    gas = state(T=T, p=P, model=model)
    for name in set(reference) - {"B", "C", "dB_dT", "dC_dT"}:
        assert (abs(getattr(gas, name) - reference[name]) <= gas.uncertainty(name)).all(), name


def test_the_uncertainty_of_b_and_c_covers_their_distance(reference):
    virial = virial_coefficients(T=T)
    for name in ("B", "C", "dB_dT", "dC_dT"):
        assert (abs(getattr(virial, name) - reference[name]) <= virial.uncertainty(name)).all(), name


def test_cp_near_saturation_is_about_five_percent_high():
    p = vapor_pressure(T=103.9)
    assert state(T=103.9, p=p).cp_molar / reference_properties(103.9, p)["cp_molar"] == pytest.approx(1.052, abs=0.002)
