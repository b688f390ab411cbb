"""The refusals of nitrogen that has condensed. Each quotes only the inputs and the line of condensation."""

from functools import partial

from realfluids.core.blocks import evaluate
from realfluids.core.elementary import NAN, Mask, Real, where
from realfluids.core.guard import Guard
from realfluids.core.helmholtz import point_at_pressure
from realfluids.nitrogen._constants import P_MAX, REPORT
from realfluids.nitrogen._ideal_gas import ZERO
from realfluids.nitrogen._saturation import P_TRIPLE, T_TRIPLE, condensation_pressure, condensation_temperature
from realfluids.nitrogen._virial import VirialEquation
from realfluids.nitrogen._wide_range import TermEquation

_ONLY_THE_GAS = f"{REPORT} covers only the gas."
# Up to 10 atm the liquid takes less than a tenth of the vapor's volume, so this share of T v dp/dT is short of the
# latent heat.
_SURELY_WET = 0.9


def refuse_condensed(guard: Guard, condensed: Mask, T: Real, p: Real, role: str) -> None:
    """Refuse the points at which T and p, given or solved for, lie past the line of condensation."""
    frozen, boundary = T < T_TRIPLE, evaluate(condensation_pressure, T)
    gas_ends = f"at that temperature the gas ends at {{limit:{role}p.6}}, and {_ONLY_THE_GAS}"
    place = f"{{T:{role}T=}} and {{p:{role}p=}}"
    if role in ("static ", "downstream "):
        message = f"Nitrogen would condense to {{phase}} before it reached {place}: {gas_ends}"
    elif role or "p" in guard.inputs:
        message = f"Nitrogen is {{phase}} at {place}: {gas_ends}"
    elif "T" in guard.inputs:
        message = f"Nitrogen is a mixture of vapor and {{phase}} at {{inputs}}: {gas_ends}"
    else:
        message = f"Nitrogen has begun to condense at {{inputs}}, and {_ONLY_THE_GAS}"
    guard.refuse(condensed, "other_phase", message, T=T, p=p, limit=boundary, phase=where(frozen, "solid", "liquid"))


def refuse_condensed_on_isobar(
    guard: Guard, doubtful: Mask, equation: VirialEquation | TermEquation, quantity: str, p: Real, target: Real
) -> None:
    """Refuse the `doubtful` points whose "h" or "s", the molar `target`, is below that of the saturated vapor."""
    boils, saturated, latent = evaluate(partial(_saturated_vapor, equation, quantity), where(doubtful, p, NAN))
    is_wet = (p <= P_MAX) & (saturated - target < _SURELY_WET * latent)
    phase = where(p < P_TRIPLE, "partly or wholly solid", where(is_wet, "wet vapor", "mostly or wholly condensed"))
    name = list(guard.inputs)[1]
    guard.refuse(
        doubtful & (target < saturated),
        "other_phase",
        "Nitrogen is {phase} at {inputs}: at that pressure it condenses at {boils:T.4}, where the vapor has "
        f"{{limit:{name}.6}}, and {_ONLY_THE_GAS}",
        remark=f"Here {ZERO}.",
        phase=phase,
        boils=boils,
        limit=saturated / equation.molar_mass if name.endswith("_mass") else saturated,
    )


def _saturated_vapor(equation: VirialEquation | TermEquation, quantity: str, p: Real) -> tuple[Real, Real, Real]:
    """T, the vapor's "h" or "s", and Clapeyron's drop in it on condensing to a phase of no volume."""
    T, step = condensation_temperature(p), 1e-4
    vapor = point_at_pressure(equation, T, p)
    entropy_drop = (p - condensation_pressure(T - step)) / step / vapor.rho
    return (T, vapor.h(), T * entropy_drop) if quantity == "h" else (T, vapor.s(), entropy_drop)
