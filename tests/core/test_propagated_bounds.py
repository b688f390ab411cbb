"""How the bounds of a state given by T and p carry over to other pairs of inputs, against finite differences.

An error in the model's h, s or density moves the T and p that are solved for, and every other field moves with them.
"""

from functools import partial

import pytest

import realfluids as rf

# Dense enough that no derivative is near the ideal gas's, and on both sides of the Joule-Thomson inversion.
STATES = {
    "cold nitrogen": (rf.nitrogen.state, 115.0, 8.3e5),
    "dense helium-3": (rf.helium3.state, 11.0, 4.3e6),
    "warm helium-3": (rf.helium3.state, 63.0, 6.3e6),
    "steam with nitrogen": (partial(rf.nitrogen_water.state, x_n2=0.13), 733.0, 27e6),
}
PAIRS = [("T", "rho_molar"), ("p", "h_molar"), ("p", "s_molar")]
CASES = [(name, pair) for name in STATES for pair in PAIRS] + [("cold nitrogen", ("h_molar", "s_molar"))]


class Case:
    """One state, as given by T and p (`direct`) and by another pair (`solved`)."""

    def __init__(self, name, pair):
        self.state, T, p = STATES[name]
        self.pair, self.direct = pair, self.state(T=T, p=p)
        self.solved = self.state(**{one: getattr(self.direct, one) for one in pair})

    def slope(self, field, by, held):
        """The size of ∂field/∂by at constant `held`."""
        value, fixed = getattr(self.direct, by), {held: getattr(self.direct, held)}
        low, high = (getattr(self.state(**{by: value * factor}, **fixed), field) for factor in (1 - 1e-5, 1 + 1e-5))
        return abs((high - low) / (2e-5 * value))

    def moved_by_inputs(self, field):
        """How far the model's errors in the two inputs can move a field."""
        first, second = self.pair
        bound = self.direct.uncertainty
        return self.slope(field, first, second) * bound(first) + self.slope(field, second, first) * bound(second)

    def moved_with_T_and_p(self, field):
        bound = self.solved.uncertainty
        return self.slope(field, "T", "p") * bound("T") + self.slope(field, "p", "T") * bound("p")


@pytest.fixture(params=CASES, ids=lambda case: f"{case[0]} by {' and '.join(case[1])}")
def case(request):
    return Case(*request.param)


def test_the_solved_temperature_and_pressure_take_the_errors_of_the_inputs(case):
    dp = 0 if "p" in case.pair else case.moved_by_inputs("p")
    if case.pair == ("h_molar", "s_molar"):
        # T follows from h at the solved p, and the two errors are added by size.
        dh = case.direct.uncertainty("h_molar")
        dT = case.slope("T", "h_molar", "p") * dh + case.slope("T", "p", "h_molar") * dp
    else:
        dT = 0 if "T" in case.pair else case.moved_by_inputs("T")
    assert dT + dp > 0
    assert (case.solved.uncertainty("T"), case.solved.uncertainty("p")) == pytest.approx((dT, dp), rel=1e-4)


def test_a_field_adds_to_its_own_bound_what_it_moves_with_T_and_p(case):
    fields = {"rho_molar", "v_molar", "Z", "u_molar", "h_molar", "s_molar"} - set(case.pair)
    fields -= {"v_molar", "Z"} if "rho_molar" in case.pair else set()
    fields -= {"u_molar"} if "h_molar" in case.pair else set()
    added = {field: case.solved.uncertainty(field) - case.direct.uncertainty(field) for field in fields}
    assert added == pytest.approx({field: case.moved_with_T_and_p(field) for field in fields}, rel=1e-4, abs=0)


@pytest.mark.parametrize("name", STATES)
def test_at_a_given_density_Z_is_as_uncertain_as_the_pressure(name):
    case = Case(name, ("T", "rho_molar"))
    direct = case.direct
    of_density = direct.rho_molar * direct.uncertainty("Z") / direct.Z
    of_pressure = case.slope("p", "rho_molar", "T") * of_density
    assert case.solved.uncertainty("Z") == pytest.approx(direct.Z * of_pressure / direct.p, rel=1e-4)


@pytest.mark.parametrize(("name", "pair"), [case for case in CASES if "h_molar" in case[1]])
def test_at_a_given_enthalpy_u_is_as_uncertain_as_pv(name, pair):
    solved = Case(name, pair).solved
    of_pv = solved.p * solved.v_molar * (solved.uncertainty("Z") / solved.Z + solved.uncertainty("T") / solved.T)
    # An enthalpy given by mass also carries the error of the molar mass, which is at most 3e-5.
    assert -1e-9 < solved.uncertainty("u_molar") - of_pv <= 3.1e-5 * abs(solved.h_molar)


@pytest.mark.parametrize("pair", PAIRS, ids=" and ".join)
@pytest.mark.parametrize("field", ["speed_of_sound", "cp_molar", "cv_molar", "gamma", "isentropic_exponent"])
def test_in_a_gas_the_fields_without_exact_slopes_are_covered_but_not_wildly(field, pair):
    case = Case("warm helium-3", pair)
    solved, added = case.solved, case.solved.uncertainty(field) - case.direct.uncertainty(field)
    in_proportion = getattr(solved, field) * (solved.uncertainty("T") / solved.T + solved.uncertainty("p") / solved.p)
    assert 0.5 * case.moved_with_T_and_p(field) < added < 2 * in_proportion


def test_the_isentropic_exponent_moves_with_the_density_over_the_pressure(case):
    """It is w²ρ/p, and w² is taken to go as T."""
    direct, bound = case.direct, case.solved.uncertainty
    by_T = 1 / direct.T + case.slope("rho_molar", "T", "p") / direct.rho_molar
    by_p = abs(case.slope("rho_molar", "p", "T") / direct.rho_molar - 1 / direct.p)
    added = bound("isentropic_exponent") - direct.uncertainty("isentropic_exponent")
    assert added == pytest.approx(direct.isentropic_exponent * (by_T * bound("T") + by_p * bound("p")), rel=1e-4)
