"""Every claimed bound against a reference, on states and gases that did not set it: large enough, and no more."""

import numpy as np
import pytest

from realfluids.catalogue import description_of, descriptions
from realfluids.core.distances import Grid, read_row
from realfluids.core.inspection import entries_of
from realfluids.core.result import Result
from realfluids.lennard_jones.internal import NAMES
from realfluids.validation.coverage import by_model_and_field, coverage, trials_of
from realfluids.validation.lennard_jones.trials import CALIBRATING_GASES, HELD_OUT_GASES
from tools.generate import distances

REPORTS = list(descriptions())
LEAST_COVERAGE, MOST_BOUND_OVER_ERROR = 0.95, 10


def is_too_small(one):
    return one.share < LEAST_COVERAGE


def is_too_large(one):
    # One bound serves a whole family of estimated gases, so it is loose for most of them.
    return one.median_ratio > MOST_BOUND_OVER_ERROR * (1.5 if one.subject == "Estimated gases" else 1)


def described(found):
    return [f"{one[:4]}: covers {one.share:.1%}, median bound/error {one.median_ratio:.1f}" for one in found]


@pytest.mark.parametrize("report", REPORTS)
def test_each_bound_covers_95_percent_for_each_input_pair_and_each_gas(report):
    assert coverage(report)
    assert described(filter(is_too_small, coverage(report))) == []


@pytest.mark.parametrize("report", REPORTS)
def test_no_bound_is_needlessly_large(report):
    assert described(filter(is_too_large, by_model_and_field(coverage(report)).values())) == []


@pytest.mark.parametrize("report", REPORTS)
def test_a_tenth_of_any_bound_or_ten_times_it_would_fail(report):
    published = by_model_and_field(coverage(report)).values()
    assert described(one for one in published if not is_too_small(one._replace(bound=one.bound / 10))) == []
    assert described(one for one in published if not is_too_large(one._replace(bound=one.bound * 10))) == []


@pytest.mark.parametrize("report", REPORTS)
def test_coverage_is_not_won_by_claiming_nothing(report):
    for one in by_model_and_field(coverage(report)).values():
        # The Debye equation's coefficient diverges in a thin gas, where a note says that none is claimed.
        if (report, one.name) != ("helium3", "joule_thomson"):
            assert one.unclaimed < 0.1 * one.error.size, one[:4]


@pytest.mark.parametrize("report", REPORTS)
def test_every_field_that_claims_a_bound_has_a_trial(report):
    tried = {
        (type(entry.owner), entry.own_name)
        for trial in trials_of(report, calibrating=False)
        for entry, _ in trial.errors()
    }
    claimed, random = set(), np.random.default_rng(0)
    for call in description_of(report).calls():
        inputs = {name: random.uniform(*span, 40) for name, span in call.spans.items()}
        result = call.function(**inputs, **call.options, out_of_range="nan")
        if isinstance(result, Result):
            molar = [entry for entry in entries_of(result) if not entry.name.endswith("_mass")]
            claimed |= {(type(entry.owner), entry.own_name) for entry in molar if np.any(entry.uncertainty > 0)}
    # The reduced functions claim only a numerical precision, which tests/lennard_jones/test_reduced.py holds.
    untried = {(kind.__name__, name) for kind, name in claimed - tried}
    assert {one for one in untried if one[0] not in ("ReducedVirials", "TableCoefficients")} == set()


def test_no_gas_both_sets_and_tests_the_bounds_of_estimates():
    assert {"RC318", "R218"} <= set(HELD_OUT_GASES)
    assert not set(HELD_OUT_GASES) & {*CALIBRATING_GASES, *NAMES}


@pytest.mark.parametrize("report", ["methane", "helium3"])
def test_the_generator_gives_the_stored_table(report):
    """These two are quick. A stale table of another report fails the tests of coverage."""
    for line in distances.table(trials_of(report, calibrating=True)).splitlines()[3:]:
        row, cells = line.split(",")
        stored = read_row(f"realfluids.{report}", "distances", row)[:-1]
        # Another platform's rounding may move a cell by one step.
        assert np.array(cells.split(), dtype=float) == pytest.approx(stored, rel=0.16, abs=0, nan_ok=True), row


def test_a_grid_counts_floats_and_arrays_alike():
    grid = Grid((0, 1, 2), (10, 20, 30, 40), kinds=2)
    points = [(0.0, 10.0, 0), (1.0, 20.0, 0), (1.5, 35.0, 0), (2.0, 40.0, 1), (2.1, 20.0, 0), (np.nan, 20.0, 1)]
    expected = [0, 0, 5, 11, grid.outside, grid.outside]
    assert [grid.cell(x, y, kind=kind) for x, y, kind in points] == expected
    x, y, kind = map(np.array, zip(*points, strict=True))
    assert grid.cell(x, y, kind=kind).tolist() == expected
    assert grid.cell(0.5, 15.0, claimed=False) == grid.outside
