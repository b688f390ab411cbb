"""Table I of RP-1051."""

import pytest

from realfluids.nitrogen._validation import comparisons

COMPARISONS = comparisons()


@pytest.mark.parametrize("comparison", COMPARISONS, ids=lambda c: f"{c.table}: {c.column}")
def test_table_1_column(comparison):
    assert comparison.failures() == []


@pytest.mark.parametrize(
    ("table", "compared", "flagged"),
    [
        ("Table I, virial equation", 5563, 23),
        ("Table I, TN 648 columns", 4965, 47),
        ("Table I, page headers", 102, 0),
        ("Table I, two-phase boundary", 4, 0),
    ],
)
def test_table_1_is_compared_whole(table, compared, flagged):
    columns = [c for c in COMPARISONS if c.table == table]
    assert (sum(c.printed.size for c in columns), sum(c.flagged for c in columns)) == (compared, flagged)
