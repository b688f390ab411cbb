"""The five quantities of Clapeyron's equation, which are nearly always read together, in one pass."""

from typing import NamedTuple

import numpy as np

from realfluids.core.blocks import BLOCK, evaluate
from realfluids.core.elementary import Real
from realfluids.methane._densities import densities
from realfluids.methane._heats import clapeyron
from realfluids.methane._vapor_pressure import pressure_and_slope


class CurvePoint(NamedTuple):
    p: Real
    dp_dT: Real
    rho_liquid: Real
    rho_vapor: Real
    h_vaporization: Real


def _quantities(T: Real) -> tuple[Real, ...]:
    (p, dp_dT), (rho_liquid, rho_vapor) = pressure_and_slope(T), densities(T)
    return p, dp_dT, rho_liquid, rho_vapor, clapeyron(T, dp_dT, rho_liquid, rho_vapor)


def curve_point(T: Real) -> CurvePoint:
    if type(T) is float:
        return CurvePoint(*evaluate(_quantities, T))
    # One allocation holds all five. Five separate ones cost about as much in page faults as the equations do.
    flat, table = T.reshape(-1), np.empty((len(CurvePoint._fields), T.size))
    with np.errstate(all="ignore"):
        for start in range(0, T.size, BLOCK):
            block = slice(start, start + BLOCK)
            for row, values in zip(table, _quantities(flat[block]), strict=True):
                row[block] = values
    return CurvePoint(*(row.reshape(T.shape) for row in table))
