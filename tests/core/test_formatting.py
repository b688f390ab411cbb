"""A value beside its uncertainty: that to two figures, and the value to the same place."""

import math

import pytest

from realfluids.core.formatting import with_uncertainty


@pytest.mark.parametrize(
    ("value", "uncertainty", "shown"),
    [
        (36.4454, 1.43, ("36.4", "1.4")),
        (36.4454, 0.0996, ("36.45", "0.10")),
        (-0.004, 0.52, ("0.00", "0.52")),
        (1.23456e-5, 2.34e-8, ("0.000012346", "0.000000023")),
        (1.23456e-6, 2.34e-9, ("1.2346e-06", "2.3e-09")),
        (-1.23456e-12, 2.34e-14, ("-1.235e-12", "2.3e-14")),
        (1.23456e8, 2.34e5, ("123460000", "230000")),
        (1.23456e9, 2.34e6, ("1.2346e+09", "2.3e+06")),
        # No more than nine figures are shown, and the uncertainty is never rounded to nothing.
        (1.23456789123, 1e-12, ("1.23456789", "0.00000001")),
    ],
)
def test_the_value_is_rounded_to_its_uncertainty_with_an_exponent_only_when_far_from_one(value, uncertainty, shown):
    assert with_uncertainty(value, uncertainty) == shown


@pytest.mark.parametrize("uncertainty", [0.0, math.nan, math.inf])
def test_without_an_uncertainty_a_computed_value_keeps_its_zeros_and_a_given_one_stays_short(uncertainty):
    shown = [with_uncertainty(value, uncertainty, figures=3) for value in (29.0038, 29.0, 1234.5)]
    assert shown == [("29.0", ""), ("29", ""), ("1230", "")]
