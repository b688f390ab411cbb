"""Takes each built-in gas's constants and vapor pressure from CoolProp, and writes lennard_jones/data/fluids.csv."""

from pathlib import Path

import numpy as np
from scipy.optimize import linprog

from realfluids import lennard_jones
from realfluids.lennard_jones._constants import NAMES
from realfluids.lennard_jones._fluid import WAGNER_POWERS
from realfluids.validation.lennard_jones import reference


def wagner_coefficients(formula: str, Tc: float, pc: float) -> list[float]:
    """The closest line that stays below the reference's, so that no liquid is taken for a gas."""
    T = np.linspace(reference.reference_range(formula)[0], 0.995 * Tc, 400)
    terms = np.array([(1 - T / Tc) ** power * Tc / T for power in WAGNER_POWERS]).T
    target = np.log(reference.reference_vapor_pressure(formula, T) / pc) - 1e-5
    return linprog(-terms.sum(axis=0), A_ub=terms, b_ub=target, bounds=(None, None)).x.tolist()


def main() -> None:
    lines = [
        "# Written by tools/generate/lennard_jones_fluids.py from CoolProp, in SI units. T_low and T_high bound each",
        "# reference equation, and a1 to a4 are fitted to its vapor pressure.",
        "gas,molar_mass,Tc,pc,vc_molar,T_low,T_high,a1,a2,a3,a4",
    ]
    for formula in NAMES:
        constants = reference.reference_constants(formula)
        numbers = [constants[name] for name in ("molar_mass", "Tc", "pc", "vc_molar")]
        numbers += [
            *reference.reference_range(formula),
            *wagner_coefficients(formula, constants["Tc"], constants["pc"]),
        ]
        lines.append(",".join([formula, *(f"{number:.8g}" for number in numbers)]))
    target = Path(lennard_jones.__file__).parent / "data" / "fluids.csv"
    target.write_text("\n".join(lines) + "\n", encoding="utf-8")


if __name__ == "__main__":
    main()
