"""Traces the two-phase region of TN 1404's model, and writes three files of nitrogen_water/data.

They are water's saturation curve, the mixture's critical line, and a grid of tie lines below the two.
"""

from collections.abc import Iterable
from pathlib import Path

import numpy as np
from scipy.optimize import brentq, fsolve, minimize_scalar

from realfluids import nitrogen_water
from realfluids.core.elementary import Real
from realfluids.nitrogen_water import _boundary
from realfluids.nitrogen_water._constants import P_MAX, V_REDUCING, R
from realfluids.nitrogen_water._critical_curves import P_CRITICAL, T_CRITICAL, top_temperature, vapor_pressure
from realfluids.nitrogen_water._equation import EQUATION, LIQUID, VAPOR
from realfluids.nitrogen_water._equilibrium import TieLine, logit, refine
from realfluids.nitrogen_water._residual import Residual

SUBSTEPS = 6  # of the march from one column of the grid to the next


def water_critical_point() -> tuple[float, float, float]:
    """T, p and density where the least slope of the isotherm is zero."""

    def flattest(T: float) -> Real:
        bounds = (0.85 / V_REDUCING, 1.0 / V_REDUCING)
        return minimize_scalar(lambda rho: Residual.at(T, float(rho), 0.0).stiffness(), bounds=bounds)

    T = brentq(lambda T: flattest(T).fun, 647.0, 647.2, xtol=1e-10)
    rho = float(flattest(T).x)
    return T, rho * R * T * (1 + Residual.at(T, rho, 0.0).by_rho), rho


def saturation() -> list[tuple[float, float]]:
    """T and ln p at which liquid and vapor have equal Gibbs energies, marching down from the critical point."""
    rows = [(T_CRITICAL, np.log(P_CRITICAL))]
    slope = 7.6640  # of -ln p in Tc/T
    for T in (T_CRITICAL - 0.02 - (T_CRITICAL - 285) * np.linspace(0, 1, 480) ** 2).tolist():
        reach = T_CRITICAL / T - T_CRITICAL / rows[-1][0]
        ln_p = float(rows[-1][1] - slope * reach)
        for _ in range(8):
            p = float(np.exp(ln_p))
            roots = [EQUATION.density(T, p, 0.0, branch) for branch in (LIQUID, VAPOR)]
            Z = [p / (rho * R * T) for rho in roots]
            gibbs = [Residual.at(T, rho, 0.0).value + np.log(rho) + z for rho, z in zip(roots, Z, strict=True)]
            ln_p += float(gibbs[0] - gibbs[1]) / (Z[1] - Z[0])
        slope = (rows[-1][1] - ln_p) / reach
        rows.append((T, ln_p))
    return rows[::-1]


def critical_point(p: float, start: Real) -> Real:
    """T, ln ρ and x where the limit of stability touches the isobar."""

    def stability(T: float, ln_rho: float, x: float) -> tuple[float, ...]:
        residual = Residual.at(T, float(np.exp(ln_rho)), x)
        _, _, by_rho_x, by_x_x = residual.by_composition()
        stiffness = residual.stiffness()
        determinant = stiffness + x * (1 - x) * (by_x_x * stiffness - by_rho_x**2)
        return determinant, -stiffness / by_rho_x, (1 + residual.by_rho) * np.exp(ln_rho) * R * T

    def conditions(unknowns: Real) -> list[float]:
        T, ln_rho, x = unknowns.tolist()
        determinant, x_slope, pressure = stability(T, ln_rho, x)
        ahead, behind = (stability(T, ln_rho + step, x + step * x_slope)[0] for step in (1e-4, -1e-4))
        return [determinant, (ahead - behind) / 2e-4, pressure / p - 1]

    root = fsolve(conditions, start, xtol=1e-12, epsfcn=1e-12, diag=[0.01, 1, 10], full_output=True)[0]
    assert np.abs(conditions(root)).max() < 1e-7, p
    return root


def critical_line(rho_critical: float) -> Real:
    """Columns p, T, ln ρ and x."""
    rows = [np.array([P_CRITICAL, T_CRITICAL, np.log(rho_critical), 0.0])]
    for p in P_CRITICAL + (P_MAX - P_CRITICAL) * np.linspace(0, 1, 121)[1:] ** 2:
        rows.append(np.array([p, *critical_point(p, rows[-1][1:])]))
    return np.array(rows).T


def tie_lines(line: Real) -> tuple[Real, Real]:
    """The top temperatures, and for each the four parts of a tie line at every depth."""
    warmest = np.cbrt(top_temperature(P_MAX) - T_CRITICAL)
    tops = T_CRITICAL + np.concatenate([np.linspace(-7.05, 0, 57)[:-1], np.linspace(0, warmest, 31)]) ** 3
    above = tops >= T_CRITICAL
    p = np.where(above, np.interp(tops, line[1], line[0]), vapor_pressure(tops))
    tops = top_temperature(p)

    def shifts(T: Real) -> Real:
        return np.array([1, 1, 0, 0])[:, None] * _boundary.ln_excess(T, p)

    T = np.full(p.shape, _boundary.T_COLDEST)
    x, y = 1e-11 * p, 1 - vapor_pressure(T) / p
    densities = EQUATION.density(T, p, 0 * x, LIQUID + 0 * x), EQUATION.density(T, p, y, VAPOR + 0 * x)
    reduced = np.array([logit(x), logit(y), *np.log(densities)]) - shifts(T)
    columns, trend = [], 0 * reduced
    steps = np.linspace(1, 0, SUBSTEPS * (_boundary.DEPTHS.values.size - 1) + 1) ** 2
    for count, depth in enumerate(steps[:-SUBSTEPS]):
        T = tops / (1 + depth**2 * (tops / _boundary.T_COLDEST - 1))
        guess = reduced + trend
        solved = np.array(refine(T, p, TieLine(*guess + shifts(T)))) - shifts(T)
        # Within a millikelvin of a critical point, or on the ripple near 646.68 K, the trend carries on instead.
        failed = np.isnan(solved[0])
        assert not failed.any() or (np.minimum(tops - T, abs(T - 646.68) / 300)[failed] < 2e-3).all(), (
            T[failed],
            p[failed],
        )
        solved = np.where(failed, guess, solved)
        trend, reduced = (solved - reduced) * (count > 0), solved
        if count % SUBSTEPS == 0:
            columns.append(reduced)

    # At zero depth: the limit of infinite dilution, or the critical point.
    first, second = _boundary.DEPTHS.values[1:3]
    edge = columns[-1] + (columns[-1] - columns[-2]) * first / (second - first)
    edge[:, above] = np.repeat([edge[:2].mean(axis=0), edge[2:].mean(axis=0)], 2, axis=0)[:, above]
    return tops, np.array([edge, *columns[::-1]]).transpose(2, 1, 0)


def write(name: str, remark: str, heading: Iterable[str], rows: Iterable[Iterable[str]]) -> None:
    lines = [f"# Written by tools/generate/nitrogen_water_boundary.py. {remark}", *map(",".join, [heading, *rows])]
    assert not any("nan" in line for line in lines[1:]), name
    (Path(nitrogen_water.__file__).parent / "data" / f"{name}.csv").write_text("\n".join(lines) + "\n", "utf-8")


def main() -> None:
    T, p, rho = water_critical_point()
    assert abs(T - T_CRITICAL) < 1e-7 and abs(p - P_CRITICAL) < 0.1, (T, p)
    rows = [(f"{T:.10f}", f"{ln_p:.12f}") for T, ln_p in saturation()]
    write("saturation", "Pure water.", ["T_K", "ln_p_Pa"], rows)
    line = critical_line(rho)
    points = [(f"{p:.2f}", f"{T:.7f}", f"{x:.8f}") for p, T, _, x in line.T]
    write("critical_line", "The model's line, not the real one.", ["p_Pa", "T_K", "x_n2"], points)
    with np.errstate(all="ignore"):
        tops, grid = tie_lines(line)
    write(
        "boundary",
        "Parts 0 to 3 are those of a TieLine; the columns are depths.",
        ["top_K", "part", *(f"{depth:.4f}" for depth in _boundary.DEPTHS.values)],
        (
            [f"{top:.6f}", str(part), *(f"{value:.4f}" for value in values)]
            for top, parts in zip(tops, grid, strict=True)
            for part, values in enumerate(parts)
        ),
    )


if __name__ == "__main__":
    main()
