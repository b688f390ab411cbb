"""TN 1404 against CoolProp's model, which is IAPWS-95 for pure water, and against the measurements."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from realfluids import nitrogen_water, t68_to_t90
from realfluids.core.elementary import Mask, Real, negate
from realfluids.core.temperature_scales import T_MAX as T_SCALES_END
from realfluids.nitrogen_water.internal import (
    CELL_EDGES,
    T_HIGHEST,
    densities,
    guideline_henry_constant,
    solubilities,
    vapor_pressure,
)
from realfluids.validation.nitrogen_water.reference import (
    GAS_CONSTANT,
    reference_molar_mass,
    reference_properties,
    reference_solute,
)
from realfluids.validation.trials import Draw, Trial, apart_from

_OTHER_PAIRS = (("T", "rho_molar"), ("p", "h_molar"), ("p", "s_molar"))
_MARGIN = 1.25
T_EDGES, P_EDGES, X_EDGES = (CELL_EDGES[name] for name in ("T", "p", "x_n2"))

SUMMARY = (
    "Pure water has a reference, IAPWS-95. The mixture has no independent reference: CoolProp's model is another "
    "fit of about equal standing, and the measurements are those to which TN 1404 was fitted. IAPWS G7-04 is not "
    "independent of Table 3 either. So the mixture's coverage shows how far two models agree, and both may be "
    "wrong together, most of all above 700 K."
)


def _todays_temperature(draw: Draw, T: Real) -> Real:
    """Half of the points are converted to ITS-90, and the others read as if they were on it already.

    Above the end of the conversion its last difference is kept. The true one is smaller from there to 1000 K.
    """
    known = np.minimum(T, T_SCALES_END)
    return np.where(draw.half(T.size), T, np.maximum(T + t68_to_t90(known) - known, T_EDGES[0]))


def _is_clear_of_boiling(T: Real, p: Real) -> Mask:
    """Whether p is far enough from boiling that both equations, on either scale, put water in the same phase."""
    return negate(np.abs(p / vapor_pressure(T) - 1) < 0.0015)


def _pure_water(draw: Draw) -> tuple[Real, Real, Real]:
    count = draw.count(20000, 500)
    T, p = draw.across(T_EDGES, count), draw.across(P_EDGES, count, log=True)
    # The equations differ most next to boiling, so some points are moved to either side of it.
    boils, critical = vapor_pressure(T), vapor_pressure(nitrogen_water.limits["henry_constant"]["T"].high)
    near = (draw.random.random(count) < 0.25) & (boils < 0.95 * critical)
    beside = boils * (1 + draw.random.choice([-1, 1], count) * draw.across((0.002, 0.05), count))
    return T, np.where(near, beside, p), 0 * T


def _mixtures(draw: Draw) -> tuple[Real, Real, Real]:
    count = draw.count(80000, 700)
    T, p, x = draw.across(T_EDGES, count), draw.across(P_EDGES, count, log=True), draw.across(X_EDGES, count)
    # A state that would split is moved into the liquid or the vapor, as far as their edges.
    split = nitrogen_water.solubility(T=T, p=p, out_of_range="nan")
    inward = draw.across((0, 1), count)
    moved = np.where(draw.half(count), split.x_n2 * inward, split.y_n2 + 0.2 * inward)
    return T, p, np.maximum(np.where((split.x_n2 < x) & (x < split.y_n2), moved, x), 1e-5)


def _states(draw: Draw, model: str, T: Real, p: Real, x: Real) -> Iterator[Trial]:
    stable = np.isin(
        nitrogen_water.state(T=T, p=p, x_n2=x, out_of_range="nan").phase, ["liquid", "vapor", "supercritical"]
    )
    kept = stable & _is_clear_of_boiling(T, p)
    T, p, x = T[kept], p[kept], x[kept]
    today = _todays_temperature(draw, T)
    real = {"T": T, "p": p} | reference_properties(today, p, x)
    real |= {"v_molar": 1 / real["rho_molar"], "Z": p / (real["rho_molar"] * GAS_CONSTANT * today)}
    known = np.isfinite(real["Z"])
    for pair in (("T", "p"), *(() if draw.calibrating else _OTHER_PAIRS)):
        given: dict[str, Any] = {name: np.where(known, real[name], np.nan) for name in pair}
        ours = nitrogen_water.state(**given, x_n2=x, out_of_range="nan")
        yield Trial("States", model, ", ".join(pair), ours, apart_from(real, *pair), reference_molar_mass(x), _MARGIN)


def _solute(draw: Draw) -> Trial:
    T, p, _ = _pure_water(draw)
    T, p = (values[_is_clear_of_boiling(T, p)] for values in (T, p))
    real = reference_solute(_todays_temperature(draw, T), p)
    ours = nitrogen_water.infinite_dilution(T=T, p=p)
    return Trial(
        "Nitrogen at infinite dilution", "Against CoolProp", "T, p", ours, real, reference_molar_mass(1.0), _MARGIN
    )


def _measured(draw: Draw) -> Iterator[Trial]:
    for measured in densities().values():
        ours = nitrogen_water.state(T=measured.T, p=measured.p, x_n2=measured.x, out_of_range="nan")
        yield Trial(
            "States", "Mixture, against Table 2, which set the least bound", "T, p", ours, {"rho_molar": measured.rho}
        )

    subject, table = "Solubility", solubilities()
    ours_there = nitrogen_water.solubility(T=table.T, p=table.p, out_of_range="nan")
    yield Trial(subject, "Against Table 3, which set the bound", "T, p", ours_there, {"x_n2": table.x})
    T = draw.across((T_EDGES[0], T_HIGHEST), 200)
    split = nitrogen_water.solubility(T=T, p=vapor_pressure(T) + draw.across((1e5, 5e6), T.size))
    # So little dissolves that it is in inverse proportion to Henry's constant.
    x = split.x_n2 * nitrogen_water.henry_constant(T=T) / guideline_henry_constant(T)
    yield Trial(subject, "Against IAPWS G7-04", "T, p", split, {"x_n2": x})


def trials(draw: Draw) -> Iterator[Trial]:
    yield from _states(draw, "Pure water", *_pure_water(draw))
    yield from _states(draw, "Mixture, against CoolProp", *_mixtures(draw))
    yield _solute(draw)
    if not draw.calibrating:
        yield from _measured(draw)
