"""Quantum corresponding states, Section VI: a straight line in Λ² from neon through helium-4."""

from functools import cache
from typing import NamedTuple

from realfluids.core.elementary import Real
from realfluids.core.helmholtz import point_at
from realfluids.core.units import ATMOSPHERE
from realfluids.helium3._constants import R
from realfluids.helium3._printed import printed
from realfluids.helium3._strobridge import Strobridge, StrobridgeEquation


class Molecule(NamedTuple):
    well_depth: float  # ε/k, K
    core_volume: float  # Nσ³, m³/mol
    de_boer_squared: float


# Table VI. For helium-3's squared de Boer parameter it prints 9.025.
MOLECULES = {
    "argon": Molecule(119.8, 23.778e-6, 0.034969),
    "neon": Molecule(35.6, 12.5127e-6, 0.349281),
    "hydrogen": Molecule(37.0, 15.1196e-6, 2.9929),
    "helium-4": Molecule(10.22, 10.05796e-6, 6.9696),
    "helium-3": Molecule(10.22, 10.05796e-6, 9.3025),
}
_HELIUM, _NEON = MOLECULES["helium-3"], MOLECULES["neon"]

# The report does not print the two parent equations. These are the numbers in the program GASP (NASA TN D-7808),
# with density in g/cm³ and energies in J/g; the originals were not seen. They reproduce Appendix II.
HELIUM4 = Strobridge(  # Mann, NBS Technical Note 154
    gas_constant=2.07722241,
    factors=(
        {1: 8.44702446, 0: -234.056435, -1: 47.8576622, -2: -119.375479, -4: 303.082504},
        {1: 20.2301846, 0: 1465.35214},
        {0: -11186.866},
        {0: 76324.4863},
        {0: -70728.125},
        {-2: -7904.60718, -3: 54530.7676, -4: 159411.473},
        {-2: -1825977.97, -3: 4146256.88, -4: -16887828.7},
    ),
    decay=405.704262,
    decay_power=1,
)
NEON = Strobridge(  # McCarty and Stewart (1965)
    gas_constant=0.41185435,
    factors=(
        {1: 0.42879277, 0: -41.617333, -1: -1536.8388, -2: 21705.583},
        {2: -0.0012553439, 1: 0.05237778, 0: 31.832376, -1: 1530.4725, -2: -768.88021},
        {1: 0.86991276, 0: -86.565802},
        {-1: -849.38358},
        {0: 41.994281},
        {-2: 238567.29, -3: -10444366.0},
        {-2: -1982809.8, -3: 70965701.0},
    ),
    decay=13.590153,
    decay_power=0,
)
HELIUM4_MOLAR_MASS, NEON_MOLAR_MASS = 4.0028, 20.183  # g/mol


def overshoot(near: str, far: str, de_boer_squared: float = _HELIUM.de_boer_squared) -> float:
    """The weight K in (1 + K) near − K far: how far past one parent a fluid lies, in steps between the two."""
    of_near, of_far = MOLECULES[near].de_boer_squared, MOLECULES[far].de_boer_squared
    return (de_boer_squared - of_near) / (of_near - of_far)


@cache
def extrapolated(weight: float) -> StrobridgeEquation:
    """Eq 7 for a fluid with the ε and σ of helium: −1 gives neon in those units, and 0 gives helium-4."""
    neon_density = 1e-6 * NEON_MOLAR_MASS * _HELIUM.core_volume / _NEON.core_volume
    return StrobridgeEquation(
        "corresponding-states",
        HELIUM4.rescaled(1e-6 * HELIUM4_MOLAR_MASS, weight=1 + weight),
        NEON.rescaled(neon_density, _NEON.well_depth / _HELIUM.well_depth, -weight),
    )


CORRESPONDING_STATES = extrapolated(overshoot("helium-4", "neon"))


def parent_compressibilities(T: float, reduced_density: Real) -> list[Real]:
    """Z of neon and of helium-4, each at the state that corresponds to helium at T and this reduced density."""
    return [point_at(extrapolated(weight), T, reduced_density / _HELIUM.core_volume).Z() for weight in (-1.0, 0.0)]


def measured_isotherm(T: float) -> tuple[Real, Real]:
    """The reduced density and Z of helium-3 along one isotherm of Table III."""
    table = printed("table3").undamaged()
    table = table.only(table["T_K"] == T)
    v = 1e-6 * table["V_cm3_per_mol"]
    return _HELIUM.core_volume / v, table["p_atm"] * ATMOSPHERE * v / (R * T)
