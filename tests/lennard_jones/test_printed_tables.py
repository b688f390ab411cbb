"""Tables 1 to 12 and the worked example of TN 3272."""

import numpy as np
import pytest

from realfluids import lennard_jones as lj
from realfluids.core.data import read_data
from realfluids.lennard_jones._printed import CORRECTIONS
from realfluids.lennard_jones._validation import comparisons

COMPARISONS = comparisons()
ATM = 101325.0


@pytest.mark.parametrize("comparison", COMPARISONS, ids=lambda c: f"{c.table}: {c.column} {c.unit}")
def test_printed_column(comparison):
    assert comparison.failures() == []


@pytest.mark.parametrize(
    ("tables", "compared", "flagged"),
    [(range(1, 6), 3103, 27), (range(6, 9), 4288, 572), ([9], 108, 0), ([10], 9, 0), ([11], 100, 5)],
)
def test_the_tables_are_compared_whole(tables, compared, flagged):
    columns = [c for c in COMPARISONS if int(c.table.split()[1]) in tables]
    assert (sum(c.printed.size for c in columns), sum(c.flagged for c in columns)) == (compared, flagged)


def test_worked_example():
    methane = lj.gas("methane").corrections(T=473.16, p=15 * ATM, form="pressure")
    assert pytest.approx(0.9987, abs=5e-5) == methane.Z
    assert methane.rho_molar == pytest.approx(386.85, abs=0.02)
    assert methane.rho_mass == pytest.approx(6.206, abs=5e-4)
    pair, triple = (lj.table_coefficients(tau=tau, form="pressure") for tau in (3.1927, 3.2587))
    assert [pair.z1, pair.z12, triple.z2, triple.z12] == pytest.approx(
        [-0.01811, 0.00099, 0.03215, 0.00044], abs=1.5e-5
    )


def test_tables_11_and_12_correct_exactly_the_flagged_cells():
    flagged = {
        (number, row["gas"], row.get("row", ""), column)
        for number in (11, 12)
        for row in read_data("realfluids.lennard_jones", f"printed/table{number}.csv")
        for column in row["damaged"].split()
    }
    assert flagged == set(CORRECTIONS)


def test_table_11_is_consistent_once_corrected():
    table = lj.report_table(11)
    p2, p3 = (82.0567 * table[f"eps{n}_over_k_K"] / table[f"b{n}_cm3_per_mol"] for n in (2, 3))
    assert table["p3_atm"] == pytest.approx(p3, rel=2e-3)
    assert table["p2sq_over_p3sq"] == pytest.approx((p2 / p3) ** 2, rel=1.5e-3)


def test_table_12_reduced_critical_constants():
    table = lj.report_table(12)
    listed = table["gas"] != "NO"
    gases = [lj.gas(formula) for formula in table["gas"][listed]]
    eps = (table["eps_over_k_viscosity_K"] + table["eps_over_k_virial_K"])[listed] / 2
    b = 1.261889e-6 * ((table["r0_viscosity_angstrom"] + table["r0_virial_angstrom"])[listed] / 2) ** 3
    assert np.array([gas.Tc for gas in gases]) / eps == pytest.approx(table["tau_c"][listed], rel=0.005)
    assert np.array([gas.vc_molar for gas in gases]) / b == pytest.approx(table["Vc_over_b2"][listed], rel=0.035)


def test_only_tables_9_to_12_are_data():
    with pytest.raises(ValueError, match="table_coefficients"):
        lj.report_table(3)
