"""Writes each report's data/reference_range.csv: where today's reference equations answer, from CoolProp.

A refusal reads it to name the call that answers, without loading CoolProp.
"""

from pathlib import Path
from typing import Any

import numpy as np
from CoolProp import CoolProp

import realfluids as rf
from realfluids.lennard_jones._constants import REFERENCE_NAMES

FLUIDS = {
    "nitrogen": ["nitrogen"],
    "methane": ["methane"],
    "nitrogen_water": ["water"],
    "lennard_jones": list(REFERENCE_NAMES.values()),
}
HEADER = """\
# Written by tools/generate/reference_ranges.py from CoolProp, in molar SI units. The rows after T go with its
# temperatures, and those after p with its pressures. A shift takes h or s from the report's zero to the reference's.
fluid,name,values
"""
P_CAP = 5e8  # Pa; below the ices that form from warm water
T_CAP = 1500.0  # K, on an isobar


def updated(equation: Any, pair: int, first: float, second: float) -> Any:
    equation.update(pair, first, second)
    return equation


def melting_temperature(equation: Any, p: float) -> float:
    try:
        return equation.melting_line(CoolProp.iT, CoolProp.iP, p)
    except ValueError:  # there is no line, or p is below its start
        return equation.Tmin()


def highest_pressure(equation: Any, T: float, low: float) -> float:
    high = min(equation.pmax(), P_CAP)
    for _ in range(60):
        middle = (low * high) ** 0.5
        low, high = (middle, high) if melting_temperature(equation, middle) <= T else (low, middle)
    return low


def along_temperature(equation: Any) -> dict[str, Any]:
    liquid = np.linspace(equation.Tmin(), equation.T_critical(), 61)
    T = np.concatenate([liquid, np.geomspace(liquid[-1], equation.Tmax(), 9)[1:]])
    vapor = [updated(equation, CoolProp.QT_INPUTS, 0, t).p() for t in liquid[:-1]] + [equation.p_critical()]
    highest = [highest_pressure(equation, t, vapor[0]) for t in T]
    densest = [updated(equation, CoolProp.QT_INPUTS, 0, T[0]).rhomolar() * 0.999]
    densest += [
        updated(equation, CoolProp.PT_INPUTS, 0.9 * p, t).rhomolar() for t, p in zip(T[1:], highest[1:], strict=True)
    ]
    return {"T": T, "p_vapor": vapor, "p_highest": highest, "rho_highest": densest}


def along_pressure(equation: Any, thin_gas: rf.State | None) -> dict[str, Any]:
    """`thin_gas` is the report's own state where it is nearly ideal, at which the two zeros are compared."""
    triple = updated(equation, CoolProp.QT_INPUTS, 0, equation.Tmin()).p()
    p = [*np.geomspace(1, 0.99 * triple, 4), *np.geomspace(1.1 * triple, 2e8, 20)]
    rows = {"p": p}
    coldest = [max(melting_temperature(equation, x), equation.Tmin()) + 0.01 for x in p]
    for end, temperatures in (("lowest", coldest), ("highest", [T_CAP] * len(p))):
        for name, read in (("h", equation.hmolar), ("s", equation.smolar)):
            states = zip(p, temperatures, strict=True)
            rows[f"{name}_{end}"] = [updated(equation, CoolProp.PT_INPUTS, *state) and read() for state in states]
    if thin_gas is None:
        return rows | {"h_shift": [0], "s_shift": [0]}
    equation.update(CoolProp.PT_INPUTS, thin_gas.p, thin_gas.T)
    return rows | {"h_shift": [equation.hmolar() - thin_gas.h_molar], "s_shift": [equation.smolar() - thin_gas.s_molar]}


def main() -> None:
    # TN 1404 counts water's h and s from the liquid at the triple point, as the reference does.
    thin_gases = {"nitrogen": rf.nitrogen.state(T=298.15, p=100), "nitrogen_water": None}
    for report, fluids in FLUIDS.items():
        lines = []
        for fluid in fluids:
            equation = CoolProp.AbstractState("HEOS", fluid.title().replace(" ", ""))
            rows = {"molar_mass": [equation.molar_mass()], **along_temperature(equation)}
            if report in thin_gases:
                rows |= along_pressure(equation, thin_gases[report])
            lines += [f"{fluid},{name},{' '.join(f'{x:.7g}' for x in values)}\n" for name, values in rows.items()]
        path = Path(rf.__file__).parent / report / "data" / "reference_range.csv"
        path.write_text(HEADER + "".join(lines), encoding="utf-8")


if __name__ == "__main__":
    main()
