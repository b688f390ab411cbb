"""Measures how far TN 1404 lies from CoolProp's model, and writes nitrogen_water/data/distances.csv."""

from itertools import pairwise
from pathlib import Path

import numpy as np

from realfluids import nitrogen_water
from realfluids.core.elementary import Real
from realfluids.figures.nitrogen_water.reference import reference_properties, reference_solute
from realfluids.nitrogen_water import _uncertainty as cells
from realfluids.nitrogen_water._critical_curves import vapor_pressure
from realfluids.nitrogen_water._interpolation import Nodes

MARGIN = 1.3  # for what lies between the sampled points, and for rounding


def across(edges: Nodes, count: int) -> Real:
    """Values in each band, from just inside one edge to just inside the other."""
    return np.concatenate(
        [np.linspace(low + 1e-7 * high, high * (1 - 1e-7), count) for low, high in pairwise(edges.values)]
    )


def sample() -> Real:
    """Columns T, p and x: a grid, and the edges of the stable region, where the models differ most."""
    T, p = (grid.ravel() for grid in np.meshgrid(across(cells.T_EDGES, 5), across(cells.P_EDGES, 4)))
    states = [(T, p, x + 0 * T) for x in (0.0, *across(cells.X_EDGES, 3))]
    T, p = (grid.ravel() for grid in np.meshgrid(across(cells.T_EDGES, 10), across(cells.P_EDGES, 8)))
    split = nitrogen_water.solubility(T=T, p=p, out_of_range="nan")
    states += [(T, p, x) for x in (split.x_n2, split.y_n2, np.where(T < 740, 0.0, np.nan))]
    T = across(cells.T_EDGES, 40)
    states += [(T, vapor_pressure(T) * factor, x + 0 * T) for factor in (0.9999, 1.0001) for x in (0.0, 1e-8)]
    rng = np.random.default_rng(1404)
    states.append((rng.uniform(620, 720, 6000), rng.uniform(4.3, 10, 6000) ** 2 * 1e6, rng.uniform(0, 0.7, 6000) ** 2))
    return np.hstack([np.array(columns) for columns in states])


def measure() -> dict[str, Real]:
    T, p, x = sample()
    tried = nitrogen_water.state(T=T, p=p, x_n2=x, out_of_range="nan")
    claimed = np.isfinite(tried.Z) & (tried._cell != cells.NO_CLAIM)
    T, p, x = T[claimed], p[claimed], x[claimed]
    ours, pure = nitrogen_water.state(T=T, p=p, x_n2=x), x == 0
    solute = nitrogen_water.infinite_dilution(T=T[pure], p=p[pure])
    pairs = [
        (name, getattr(ours, name) - theirs, 1.0 if name in cells.ABSOLUTE else getattr(ours, name), ours._cell)
        for name, theirs in reference_properties(T, p, x).items()
    ] + [
        ("solute_" + name, getattr(solute, name) - theirs, solute._size(name), ours._cell[pure])
        for name, theirs in reference_solute(T[pure], p[pure]).items()
    ]
    largest = {}
    for name, gap, size, cell in pairs:
        found = np.full(cells.NO_CLAIM, np.nan)
        np.fmax.at(found, cell, MARGIN * np.abs(gap / size))
        largest[name] = found.reshape(cells.KINDS, -1)
    return largest


def main() -> None:
    lines = [
        "# Written by tools/generate/nitrogen_water_distances.py. The largest distance from CoolProp's model in",
        "# each cell, by pressure and within that by temperature. _uncertainty.py defines the cells and the units.",
        "name,kind,distances",
    ]
    for name, kinds in measure().items():
        filled = [(kind, row) for kind, row in enumerate(kinds) if not np.isnan(row).all()]
        lines += [f"{name},{kind},{' '.join(f'{cell:.2g}' for cell in row)}" for kind, row in filled]
    target = Path(nitrogen_water.__file__).parent / "data" / "distances.csv"
    target.write_text("\n".join(lines) + "\n", encoding="utf-8")


if __name__ == "__main__":
    main()
