"""Where carbon dioxide is solid, for the primer's phase diagram. CoolProp has no sublimation line."""

import numpy as np

from realfluids.core.elementary import Real
from realfluids.reference._index import index

# Each term is (coefficient, power): Span and Wagner (1996), eqs 3.12 and 3.10, from secondary copies that agree.
_SUBLIMATION = ((-14.740846, 1), (2.4327015, 1.9), (-5.3061778, 2.9))
_MELTING = ((1955.539, 1), (2055.4593, 2))


def carbon_dioxide_solid_lines(T_subliming: Real, T_melting: Real) -> tuple[Real, Real]:
    """The sublimation pressure at temperatures below the triple point, and the melting pressure at those above it."""
    Tt, pt = index()["carbon dioxide"].T_min, index()["carbon dioxide"].p_min
    sublimation = np.exp(Tt / T_subliming * sum(a * (1 - T_subliming / Tt) ** n for a, n in _SUBLIMATION))
    return pt * sublimation, pt * (1 + sum(a * (T_melting / Tt - 1) ** n for a, n in _MELTING))
