"""Each equation's constants under the symbols that the book gives them, in the equation's own units."""

from collections.abc import Sequence
from typing import Any

from realfluids.core.elementary import NAN
from realfluids.core.units import ATMOSPHERE
from realfluids.nitrogen import _conductivity, _ideal_gas, _saturation, _virial, _viscosity, _wide_range


def _numbered(letter: str, values: Sequence[float]) -> dict[str, float]:
    return {letter + "₀₁₂₃₄₅₆₇₈₉"[j]: value for j, value in enumerate(values, 1)}


def _terms(symbols: Sequence[str], rows: Sequence[Sequence[float]]) -> dict[str, Sequence[float]]:
    return dict(zip(symbols, zip(*rows, strict=True), strict=True))


def coefficients() -> dict[str, dict[str, Any]]:
    """For each equation, the value of each symbol. A symbol with an index, such as Bⱼ, has a sequence of values."""
    line, (above, below) = _saturation, _conductivity.CONDUCTIVITY_THIN
    steady, growing = _conductivity.CONDUCTIVITY_DENSE
    return {
        "virial": {"Bⱼ": _virial.B_TERMS, "Cⱼ": _virial.C_TERMS},
        "ideal gas": _numbered("G", _ideal_gas.IDEAL_GAS_TERMS) | {"θ": _ideal_gas.THETA},
        "vapor pressure": _numbered("A", line.VAPOR_PRESSURE_TERMS)
        | {"Tt": line.T_TRIPLE, "Tc": line.T_CRITICAL, "pt": line.P_TRIPLE / ATMOSPHERE, "S": line.SUBLIMATION_SLOPE},
        "viscosity": {"aᵢ": _viscosity.DILUTE_TERMS[1:], **_terms(("nᵢ", "tᵢ", "dᵢ"), _viscosity.DENSE_TERMS)},
        "conductivity": {"Pᵢ": above, "Qᵢ": below, "Eᵢ": (NAN, *steady), "Hᵢ": (NAN, *growing)},
        "beattie-bridgeman": dict(
            zip(("A₀", "a", "B₀", "b", "c"), _wide_range.BEATTIE_BRIDGEMAN_CONSTANTS, strict=True)
        ),
        "tn648": _terms(("nᵢ", "dᵢ", "tᵢ"), (*_wide_range.TN648_PLAIN, *_wide_range.TN648_DAMPED)),
    }
