"""Goodwin's equations against Setzmann and Wagner (1991).

Most users will not convert today's temperatures to IPTS-68, so half of the points read T as ITS-90.
"""

from collections.abc import Iterator

import numpy as np

from realfluids import methane, t68_to_t90, t90_to_t68
from realfluids.methane.internal import CELL_EDGES
from realfluids.validation.methane.reference import reference_ideal_gas, reference_saturation
from realfluids.validation.trials import Draw, Trial, apart_from

_MOLAR_MASS = 0.0160428  # kg/mol, the reference's
_MARGIN = 1.02  # small, since the points lie close together along one line

SUMMARY = (
    "The reference is the equation of Setzmann and Wagner (1991). The vapor pressure was fitted to 42 of the "
    "cells above. For u, h and s, only the change from the ideal gas at 298.15 K can be compared."
)


def trials(draw: Draw) -> Iterator[Trial]:
    T = draw.across(CELL_EDGES["saturation"], draw.count(6000, 600))
    unconverted = draw.half(T.size)
    ours = methane.saturation(T=T, out_of_range="nan")
    real = reference_saturation(T=np.where(unconverted, t90_to_t68(T), T))
    yield Trial("Saturation", "Given T", "T", ours, apart_from(real, "T"), _MOLAR_MASS, _MARGIN)

    real = reference_saturation(p=ours.p)
    real["T"] = np.where(unconverted, t68_to_t90(real["T"]), real["T"])
    ours = methane.saturation(p=ours.p, out_of_range="nan")
    yield Trial("Saturation", "Given p", "p", ours, apart_from(real, "p"), _MOLAR_MASS, _MARGIN)

    T = draw.across(CELL_EDGES["ideal_gas"], draw.count(3000, 400))
    real, origin = reference_ideal_gas(np.where(draw.half(T.size), t90_to_t68(T), T)), methane.ideal_gas(T=298.15)
    real |= {name: real[name] + getattr(origin, name) for name in ("u_molar", "h_molar", "s_molar")}
    yield Trial("Ideal gas", "Eqs 8 to 12", "T", methane.ideal_gas(T=T), real, _MOLAR_MASS, _MARGIN)
