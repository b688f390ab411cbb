"""Eq 3 of AFML-TR-67-175, fitted to the report's own pVT measurements from 4 to 20 K."""

from realfluids.helium3._strobridge import Strobridge, StrobridgeEquation

T_LOWEST = 4.0  # K; the equation has a false critical point at 3.90 K

_SHIFT = 5.6906  # K
_N5 = -0.103027537e-4  # multiplies T, which is X less the shift

# ρ in mol/L and energies in L atm/mol. The print lacks R on the left and ρ² in the exponent.
PRINTED = Strobridge(
    gas_constant=0.0820574,
    factors=(
        {0: 0.711661079e-1, -1: -2.64145152, -2: 20.5080136, -4: -329.81763},
        {1: _N5, 0: 0.123947764e-2 - _N5 * _SHIFT, -1: -0.641439718e-2},
        {0: 0.158411494e-5},
        {0: 0.111831781e-8},
        {0: 0.63176889e-8},
        {-2: -0.203977574, -3: 6.68353927, -4: -46.7828934},
        {-2: -0.89772816e-4, -3: 0.470376428e-3},
    ),
    decay=0.73596e-2,
    decay_power=1,
    shift=_SHIFT,
)

EQ3 = StrobridgeEquation("eq3", PRINTED.rescaled(1e-3))
