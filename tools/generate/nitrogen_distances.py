"""Measures how far each nitrogen equation lies from today's reference, and writes nitrogen/data/distances.csv."""

from itertools import pairwise
from pathlib import Path
from typing import get_args

import numpy as np

from realfluids import nitrogen
from realfluids.figures.nitrogen.reference import reference_properties
from realfluids.nitrogen._constants import P_MAX
from realfluids.nitrogen._saturation import condensation_pressure
from realfluids.nitrogen._state import Model
from realfluids.nitrogen._uncertainty import ABSOLUTE_ESTIMATE, PRESSURE_BANDS, RELATIVE_ESTIMATE, T_EDGES

MARGIN = 1.02  # for what lies between the sampled points, and for rounding


def measure() -> dict[tuple[str, str, int], list[float]]:
    largest: dict[tuple[str, str, int], list[float]] = {}
    for band in range(PRESSURE_BANDS):
        shares = np.linspace(max(band, 1e-4), band + 1, 9) / PRESSURE_BANDS
        for low, high in pairwise(T_EDGES):
            T = np.linspace(low, high, 25)[:, None]
            p = shares * np.minimum(condensation_pressure(T), P_MAX)
            reference = reference_properties(T, p)
            results = [
                (
                    model,
                    nitrogen.state(T=T, p=p, model=model).to_dict(),
                    [*RELATIVE_ESTIMATE, *ABSOLUTE_ESTIMATE],
                )
                for model in get_args(Model)
            ]
            if band == 0:
                virials = nitrogen.virial_coefficients(T=T + 0 * p).to_dict()
                results.append(("rp1051", virials, ["B", "dB_dT", "C", "dC_dT"]))
            for model, ours, names in results:
                for name in names:
                    gap = np.abs(ours[name] - reference[name].ravel())
                    scale = ours[name] if name in RELATIVE_ESTIMATE else 1.0
                    largest.setdefault((model, name, band), []).append(MARGIN * float(np.max(gap / scale)))
    return largest


def main() -> None:
    lines = [
        "# Written by tools/generate/nitrogen_distances.py. The largest distance from Span et al. (2000) in each band",
        "# of pressure and of temperature (K): relative for the names in RELATIVE_ESTIMATE, otherwise in SI units.",
        ",".join(["model", "name", "band", *(f"{low}-{high}" for low, high in pairwise(T_EDGES))]),
    ]
    lines += [",".join([*map(str, key), *(f"{x:.3g}" for x in cells)]) for key, cells in sorted(measure().items())]
    target = Path(nitrogen.__file__).parent / "data" / "distances.csv"
    target.write_text("\n".join(lines) + "\n", encoding="utf-8")


if __name__ == "__main__":
    main()
