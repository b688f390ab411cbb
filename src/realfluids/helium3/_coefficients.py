"""Each equation's constants under the names that the book gives them, in the equation's own units."""

from collections.abc import Iterable

from realfluids.helium3 import _boundaries, _corresponding_states, _debye, _eq3, _transport
from realfluids.helium3._strobridge import Strobridge
from realfluids.helium3._whole_line import critical_exponent, volume_deficit

_FACTORS = ("A1", "A2", "A3", "A4", "A5", "G", "H")


def _numbered(letter: str, values: Iterable[float], start: int = 1) -> dict[str, float]:
    return {f"{letter}{number}": value for number, value in enumerate(values, start)}


def _parent(equation: Strobridge, molar_mass: float) -> dict[str, float]:
    """A name such as "A1, −2" stands for the coefficient of T⁻² in A1."""
    terms = {
        f"{name}, {power}".replace("-", "−"): value
        for name, factor in zip(_FACTORS, equation.factors, strict=True)
        for power, value in factor.items()
    }
    decay = f"g, {-equation.decay_power}".replace("-", "−")
    return terms | {decay: equation.decay, "Rs": equation.gas_constant, "M": molar_mass}


def coefficients() -> dict[str, dict[str, float]]:
    parents = _corresponding_states
    return {
        "eq3": _numbered("n", _eq3.N.values()) | {"T0": _eq3.SHIFT, "R": _eq3.PRINTED.gas_constant},
        "helium-4": _parent(parents.HELIUM4, parents.HELIUM4_MOLAR_MASS),
        "neon": _parent(parents.NEON, parents.NEON_MOLAR_MASS),
        "debye": _numbered("c", [*_debye.C.values(), _debye.OFFSET])
        | {"Tr": _debye.T_REDUCING, "ρr": 1e-3 * _debye.RHO_REDUCING * _debye.GRAMS, "M": _debye.GRAMS},
        "boundaries": _numbered("n", _boundaries.EQ13)
        | _numbered("m", _boundaries.MELTING, 0)
        | {"b": round(volume_deficit(), 10), "β": round(critical_exponent(), 6)},
        "thin-gas viscosity": _numbered("P", _transport.NUMERATOR, 0) | _numbered("Q", _transport.DENOMINATOR, 0),
        "argon conductivity": _numbered("n", _transport.ARGON_CONDUCTIVITY),
        "helium-4 conductivity": _numbered("n", _transport.HELIUM4_CONDUCTIVITY),
        "hydrogen viscosity": _numbered("n", _transport.HYDROGEN_VISCOSITY),
        "argon viscosity": _numbered("n", _transport.ARGON_VISCOSITY),
        # Table VII has a column for each of these, by gas.
        "fT": {gas: of_T for gas, (of_T, _) in _transport.PARENT_FACTORS.items()},
        "fd": {gas: of_density for gas, (_, of_density) in _transport.PARENT_FACTORS.items()},
        "Uη": _transport.VISCOSITY_UNIT,
        "Uλ": _transport.CONDUCTIVITY_UNIT,
    }
