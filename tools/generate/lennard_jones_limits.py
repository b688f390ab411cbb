"""Finds how dense each gas may be before Z strays too far, and writes lennard_jones/data/limits.csv.

Run lennard_jones_fluids first, and `distances lennard_jones` afterward.
"""

from collections.abc import Iterator
from itertools import pairwise
from pathlib import Path
from typing import NamedTuple

import numpy as np

from realfluids import lennard_jones
from realfluids.core.elementary import Real
from realfluids.lennard_jones import Gas
from realfluids.lennard_jones._constants import NAMES, TAU_QUADRATIC
from realfluids.lennard_jones._gas import described_gas
from realfluids.lennard_jones._listed import rows_of
from realfluids.lennard_jones._measured import EDGES, ESTIMATED, Z_TOLERANCE, compared_range, limit_nodes
from realfluids.lennard_jones._series import FORMS, Form
from realfluids.validation.lennard_jones import reference

MARGIN = 1.08  # for what lies between the sampled points
BANDS = len(EDGES) - 1


class Sample(NamedTuple):
    """A gas with no measured limit yet, and the temperatures at which it is compared, with their bands."""

    fluid: str
    gas: Gas
    T: Real
    band: Real

    def highest_density(self, form: Form, nodes: Real) -> Real:
        """That of the limit, or of the saturated vapor where that is lower."""
        gas, T = self.gas, self.T
        boundary = gas._substance.fluid.condensation_pressure(T)
        real = (reference.reference_range(self.fluid)[0] <= T) & (gas.Tc > T)
        boundary[real] = reference.reference_vapor_pressure(self.fluid, T[real])
        vapor = gas.corrections(T=T, p=boundary, form=form, metastable=True, out_of_range="nan").rho_molar
        return np.fmin(np.interp(T / gas.Tc, EDGES, nodes) / gas.vc_molar, np.where(gas.Tc > T, vapor, np.inf))

    def good_share(self, form: Form) -> Real:
        """At each temperature, the ρ/ρc up to which Z keeps to its tolerance; infinite where it always does."""
        T = self.T[:, None]
        rho = self.highest_density(form, limit_nodes("", form))[:, None] * np.linspace(0.01, 1, 34)
        ours = self.gas.corrections(T=T, rho_molar=rho, form=form, metastable=True, out_of_range="nan")
        others = (
            reference.reference_corrections(self.fluid, T, **same) for same in ({"p": ours.p}, {"rho_molar": rho})
        )
        error = np.maximum(*(np.abs(ours.Z / other["Z"] - 1) for other in others))
        bad = ~(MARGIN * error <= Z_TOLERANCE)
        last_good = rho[np.arange(len(rho)), np.maximum(bad.argmax(axis=1) - 1, 0)]
        return np.where(bad.any(axis=1), last_good * self.gas.vc_molar, np.inf)


def sample(fluid: str, gas: Gas) -> Sample:
    coldest, hottest = compared_range(reference.reference_range(fluid)[0])
    coldest = max(coldest, 0.15 * gas.eps2_over_k)
    seam = TAU_QUADRATIC * max(gas.eps2_over_k, gas.eps3_over_k)
    temperatures, bands = [], []
    for band, (low, high) in enumerate(pairwise(gas.Tc * np.array(EDGES))):
        low, high = max(low, coldest) * (1 + 1e-6), min(high, hottest) * (1 - 1e-6)
        if low < high:
            T = [*np.linspace(low, high, 7), *(seam * side for side in (1 - 1e-9, 1 + 1e-9) if low < seam < high)]
            temperatures += T
            bands += [band] * len(T)
    return Sample(fluid, described_gas(gas._substance._replace(key=""), ()), np.array(temperatures), np.array(bands))


def groups() -> Iterator[tuple[str, list[Sample]]]:
    for formula in NAMES:
        for row in range(1, len(rows_of(formula)) + 1):
            yield f"{formula}-{row}", [sample(formula, lennard_jones.gas(formula, row))]
    fluids = [*NAMES, *reference.OTHER_GASES]
    yield ESTIMATED, [sample(name, lennard_jones.estimate(**reference.reference_constants(name))) for name in fluids]  # type: ignore[arg-type]


def largest_by_band(samples: list[Sample], values: list[Real]) -> Real:
    largest = np.full(BANDS, np.nan)
    for one, value in zip(samples, values, strict=True):
        np.fmax.at(largest, one.band, value)
    return largest


def limits(samples: list[Sample], form: Form) -> Real:
    """Each node takes the lower of its two bands, so that the line between nodes is safe."""
    by_band = np.pad(-largest_by_band(samples, [-one.good_share(form) for one in samples]), 1, constant_values=np.nan)
    nodes = np.fmin(by_band[:-1], by_band[1:])
    hottest = np.flatnonzero(~np.isnan(nodes))[-1]
    nodes[hottest:] = nodes[hottest]
    return np.floor(1000 * np.fmin(nodes, limit_nodes("", form)) + 1e-9) / 1000


def main() -> None:
    lines = [
        "# Written by tools/generate/lennard_jones_limits.py from CoolProp. The highest rho/rho_c at each of EDGES."
    ]
    lines.append("row,cells")
    for key, samples in groups():
        lines += [f"{key} {form},{' '.join(f'{node:g}' for node in limits(samples, form))}" for form in FORMS]
    target = Path(lennard_jones.__file__).parent / "data" / "limits.csv"
    target.write_text("\n".join(lines) + "\n", encoding="utf-8")


if __name__ == "__main__":
    main()
