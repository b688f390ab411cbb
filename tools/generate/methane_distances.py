"""Measures how far Goodwin's equations lie from today's reference, and writes methane/data/distances_*.csv."""

from collections.abc import Callable, Sequence
from functools import partial
from itertools import pairwise
from pathlib import Path

import numpy as np

from realfluids import methane, t68_to_t90, t90_to_t68
from realfluids.core.elementary import Real
from realfluids.figures.methane.reference import reference_ideal_gas, reference_saturation
from realfluids.methane._constants import T_CRITICAL, T_TRIPLE
from realfluids.methane._ideal_gas import T_MAX, T_MIN
from realfluids.methane._uncertainty import ABSOLUTE_DISTANCE, RELATIVE_ESTIMATE

MARGIN = 1.02  # for what lies between the sampled points, and for rounding
MOLAR_MASS_GAP = 16.0428 / 16.042 - 1  # today's over the paper's, which values per mass carry too
SATURATION_EDGES = (T_TRIPLE, *range(95, 186, 5), 187, 188, 189, 189.5, 190, 190.2, 190.4, 190.5, 190.52, T_CRITICAL)
IDEAL_GAS_EDGES = (T_MIN, *range(80, 400, 20), T_MAX)


def saturation_gaps(given: str, T: Real) -> dict[str, Real]:
    ours = methane.saturation(T=T, out_of_range="extrapolate").to_dict()  # so that the diameter fills every band
    converted = reference_saturation(**{given: ours[given]})
    # Most users will not convert today's temperatures to the paper's scale, so that reading is covered too.
    if given == "T":
        unconverted = reference_saturation(T=t90_to_t68(T))
    else:
        unconverted = converted | {"T": t68_to_t90(converted["T"])}
    gaps = {}
    for name in RELATIVE_ESTIMATE:
        if name != given:
            gap = np.maximum(abs(ours[name] - converted[name]), abs(ours[name] - unconverted[name]))
            gap += MOLAR_MASS_GAP * ours[name] * name.endswith("_molar")
            gaps[name] = gap if name in ABSOLUTE_DISTANCE else gap / ours[name]
    # Ours is infinite at the critical point and the reference's is not, so the relative gap tends to one.
    return gaps | {"c_sigma_molar": np.nan_to_num(gaps["c_sigma_molar"], nan=1.0)}


def ideal_gas_gaps(T: Real) -> dict[str, Real]:
    ours, origin = methane.ideal_gas(T=T).to_dict(), methane.ideal_gas(T=298.15).to_dict()
    return {
        name: ours[name] - (0.0 if name.startswith("c") else origin[name]) - values
        for name, values in reference_ideal_gas(T).items()
    }


def band_table(gaps: Callable[[Real], dict[str, Real]], edges: Sequence[float], units: str) -> str:
    bands = {band: gaps(np.linspace(*band, 101)) for band in pairwise(edges)}
    lines = [
        "# Written by tools/generate/methane_distances.py. The largest distance from Setzmann and Wagner (1991)",
        f"# in each band of temperature: {units}.",
        ",".join(["from_K", "to_K", *bands[edges[0], edges[1]]]),
    ]
    for (low, high), found in bands.items():
        lines.append(",".join([f"{low:g}", f"{high:g}", *(f"{MARGIN * abs(g).max():.3g}" for g in found.values())]))
    return "\n".join(lines) + "\n"


def tables() -> dict[str, str]:
    """The text of each file, by name."""
    relative = "J/mol for the heats of vaporization, otherwise relative"
    changes = "SI units; for u, h and s, in the change from 298.15 K"
    return {
        "distances_given_T.csv": band_table(partial(saturation_gaps, "T"), SATURATION_EDGES, relative),
        "distances_given_p.csv": band_table(partial(saturation_gaps, "p"), SATURATION_EDGES, relative),
        "distances_ideal_gas.csv": band_table(ideal_gas_gaps, IDEAL_GAS_EDGES, changes),
    }


def main() -> None:
    for name, text in tables().items():
        (Path(methane.__file__).parent / "data" / name).write_text(text, encoding="utf-8")


if __name__ == "__main__":
    main()
