"""Constants from the critical point: stand-ins for the report's Figs 1, 2, 4 and 5.

The copy of the report has no figures. Its captions give the axes and Table 11 the points, and the lines here are
least-squares fits through those points, with today's critical constants.
"""

import math
from functools import cache
from typing import NamedTuple

import numpy as np

from realfluids.core.elementary import Real
from realfluids.core.guard import Guard
from realfluids.core.inputs import choose
from realfluids.core.messages import note
from realfluids.core.types import Numbers, OutOfRange
from realfluids.lennard_jones._constants import REPORT, R
from realfluids.lennard_jones._gas import Gas, checked_constants, described_gas
from realfluids.lennard_jones._listed import gas
from realfluids.lennard_jones._measured import estimated_key

# The rows adjusted to the critical point, one for each gas. The two without a footnote behave as such rows.
ADJUSTED_ROWS = {"Ar": 2, "Kr": 2, "Xe": 2, "N2": 3, "O2": 2, "CO": 3, "CO2": 2, "CH4": 1, "C2H4": 2, "C2H6": 1}
# The ten gases span 0.275 to 0.294; the estimate was also checked on others out to these.
ZC_RANGE = ZC_MIN, ZC_MAX = 0.27, 0.30
_STUDENT_T = 2.306  # for 95 % with the eight degrees of freedom that ten points leave a line


def place(figure: int, one: Gas) -> tuple[float, float]:
    """The abscissa and the ordinate of a gas in one of the report's Figs 1 to 5."""
    Zc, tau_c, volume = one.pc * one.vc_molar / (R * one.Tc), one.Tc / one.eps2_over_k, one.vc_molar / one.b2
    if figure == 3:
        virials = one.virial_coefficients(T=one.Tc)
        return Zc, virials.B**2 / virials.C
    energies, sizes = one.eps3_over_k / one.eps2_over_k, math.sqrt(one.b3 / one.b2)
    product, quotient = energies * sizes, energies / sizes
    return {1: (Zc, tau_c), 2: (Zc, volume), 4: (tau_c / volume, product), 5: (volume, quotient)}[figure]


class Line(NamedTuple):
    slope: float
    intercept: float
    scatter: float

    def __call__(self, x: Real) -> Real:
        return self.intercept + self.slope * x


@cache
def _points(figure: int) -> Real:
    """The abscissas and the ordinates of the ten adjusted rows in a figure."""
    return np.transpose([place(figure, gas(*row)) for row in ADJUSTED_ROWS.items()])


@cache
def _line(figure: int) -> Line:
    """The least-squares line through a figure's points. That of Fig. 4 is straight in the logarithm of its abscissa."""
    x, y = _points(figure)
    x = np.log(x) if figure == 4 else x
    slope, intercept = np.polyfit(x, y, 1).tolist()
    return Line(slope, intercept, float(np.std(y - slope * x - intercept, ddof=2)))


def fitted_line(figure: int, x: Real) -> Real:
    """The ordinate of a figure's line at the abscissa x. That of Fig. 3 is not fitted: the series gives 9 Zc."""
    return 9 * x if figure == 3 else _line(figure)(np.log(x) if figure == 4 else x)


def estimate(
    *,
    Tc: Numbers,
    pc: Numbers,
    vc_molar: Numbers,
    molar_mass: Numbers | None = None,
    acentric_factor: Numbers | None = None,
    name: str = "estimated gas",
    out_of_range: OutOfRange = "raise",
) -> Gas:
    """A compact nonpolar gas, from its critical temperature (K), pressure (Pa) and volume (m³/mol).

    Zc = pc vc/(R Tc) gives kTc/ε2 and vc/b2, and those give the ratios of the triple constants to the pair's. The
    four lines are stand-ins for the report's Figs 1, 2, 4 and 5, fitted through ten gases of Table 11. Zc must lie
    between 0.27 and 0.30; "extrapolate" goes on from 0.25 to 0.32, and claims no uncertainty. A gas has no NaN
    form, so "nan" raises too. `molar_mass` (kg/mol) and `acentric_factor` are as for `Gas`.

    The uncertainty of the constants is the 95 % prediction interval of the lines. That of the corrections is the
    largest distance from the reference among gases of like size and acentric factor, estimated in this way. None is
    claimed for the corrections above a `vc_molar` of 460 cm³/mol or an acentric factor of 0.45, nor ever for
    the third virial coefficient.

    Args:
        Tc: Critical temperature, K.
        pc: Critical pressure, Pa.
        vc_molar: Critical volume, m³/mol.
        molar_mass: Molar mass, kg/mol.
        acentric_factor: Pitzer's acentric factor, dimensionless.
        name: What results call this gas.
        out_of_range: "raise" or "extrapolate", for a Zc outside the range.

    >>> methane = estimate(Tc=190.56, pc=4.599e6, vc_molar=98.6e-6)
    >>> round(methane.eps2_over_k, 1), round(methane.b2 * 1e6, 1)
    (139.6, 77.5)
    """
    choose("out_of_range", out_of_range, ("raise", "nan", "extrapolate"))
    if Tc is None or pc is None or vc_molar is None:
        raise TypeError("An estimate needs Tc, pc and vc_molar.")
    Tc, pc, vc = checked_constants(Tc=Tc, pc=pc, vc_molar=vc_molar).values()
    guard = Guard(REPORT, "extrapolate" if out_of_range == "extrapolate" else "raise", {})
    why = "The estimate is for compact nonpolar molecules: polar and long ones have a lower Zc. Check the units too."
    Zc = guard.limit("Zc = pc vc/(R Tc)", pc * vc / (R * Tc), ZC_MIN, ZC_MAX, "", why=why)
    guard.limit("Zc = pc vc/(R Tc)", Zc, 0.25, 0.32, "", hard=True, why=why)

    tau_c, volume = _line(1)(Zc), _line(2)(Zc)
    product, quotient = _line(4)(math.log(tau_c / volume)), _line(5)(volume)
    eps2, b2 = Tc / tau_c, vc / volume
    substance = Gas(
        eps2_over_k=eps2,
        b2=b2,
        eps3_over_k=eps2 * math.sqrt(product * quotient),
        b3=b2 * product / quotient,
        molar_mass=molar_mass,
        Tc=Tc,
        pc=pc,
        vc_molar=vc,
        acentric_factor=acentric_factor,
        name=name,
    )._substance
    origin = "Estimated from the critical constants, by lines that stand in for the report's Figs 1, 2, 4 and 5."
    notes = [note("origin", origin)]
    if guard.messages():
        return described_gas(substance, [*notes, *guard.messages()])
    fitted = _points(1)[0]
    leverage = 1 / fitted.size + (Zc - fitted.mean()) ** 2 / np.sum((fitted - fitted.mean()) ** 2)
    interval = _STUDENT_T * math.sqrt(1 + leverage)
    energy, size = interval * _line(1).scatter / tau_c, interval * _line(2).scatter / volume
    forces = substance.forces
    spreads = {
        "eps2_over_k": eps2 * energy,
        "b2": b2 * size,
        "eps3_over_k": forces.eps3 * energy,
        "b3": forces.b3 * size,
    }
    acentric = checked_constants(acentric_factor=acentric_factor).get("acentric_factor")
    return described_gas(substance._replace(key=estimated_key(Zc, vc, acentric)), notes, spreads)
