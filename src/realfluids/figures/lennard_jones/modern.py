"""TN 3272 beside other equations: Berthelot's, that of the nitrogen chapter, and today's references."""

import numpy as np

from realfluids import lennard_jones, nitrogen
from realfluids.calculators.lennard_jones.shared import TEMPERATURE, typeset
from realfluids.core import units
from realfluids.core.elementary import Real
from realfluids.forms.answer import Column, Table
from realfluids.forms.chart import COLORS, Axis, Chart, Curve, Points
from realfluids.lennard_jones import Gas
from realfluids.lennard_jones.internal import NAMES, Form, substance_of
from realfluids.validation.lennard_jones import reference

_TABULATED = {"Z": ("Z", "+.2f"), "h_departure_molar": ("h − h°", "+.0f"), "cp_departure_molar": ("cp − cp°", "+.0f")}


def _beside(other: str, title: str, axis: Axis, T: Real, ours: Real, theirs: Real) -> Chart:
    """A chart against temperature of the report's value, and of another equation's."""
    return Chart(title, TEMPERATURE, axis, [Curve("TN 3272", T, ours), Curve(other, T, theirs, "orange", "dashed")])


def against_nitrogen_chapter(p: float) -> list[Chart]:
    """Z and cp − cp° of nitrogen at a pressure of up to 0.7 MPa, from TN 3272 and from RP-1051."""
    T = np.geomspace(100, 350, 60)
    general = lennard_jones.gas("N2").corrections(T=T, p=p)
    special, ideal = nitrogen.state(T=T, p=p), nitrogen.state(T=T, p=1e-3)
    cp_axis, cp = Axis("cp − cp°", units.MOLAR_ENTROPY), special.cp_molar - ideal.cp_molar
    return [
        _beside("RP-1051", "Compressibility factor", Axis("Z"), T, general.Z, special.Z),
        _beside("RP-1051", "Correction to the heat capacity", cp_axis, T, general.cp_departure_molar, cp),
    ]


def against_berthelot(formula: str) -> list[Chart]:
    """The errors of B, and of cp − cp° at 1 atm."""
    gas, p = lennard_jones.gas(formula), units.ATMOSPHERE
    T = np.geomspace(0.7, 5, 60) * gas.Tc
    B = reference.reference_virials(formula, T)["B"]
    cp = reference.reference_corrections(formula, T, p=p)["cp_departure_molar"]
    our_B, our_cp = gas.virial_coefficients(T=T).B, gas.corrections(T=T, p=p).cp_departure_molar
    old_B, old_cp = reference.berthelot(gas, T, p)
    B_axis, cp_axis = Axis("B less reference", units.SECOND_VIRIAL), Axis("Error of the correction", units.PERCENT)
    return [
        _beside("Berthelot", "Error of the second virial coefficient", B_axis, T, our_B - B, old_B - B),
        _beside("Berthelot", "Error of cp − cp° at 1 atm", cp_axis, T, our_cp / cp - 1, old_cp / cp - 1),
    ]


def _z_error(formula: str, gas: Gas, T: Real, p: Real, form: Form = "density") -> Real:
    Z = gas.corrections(T=T, p=p, form=form, out_of_range="extrapolate").Z
    return Z / reference.reference_corrections(formula, T, p=p)["Z"] - 1


def error_with_density(formula: str, form: Form, isotherms: tuple[float, ...]) -> Chart:
    """The error of Z past the density limit, which is marked on each isotherm."""
    gas = lennard_jones.gas(formula)
    T = np.array(isotherms)[:, None]
    limit = substance_of(gas).density_limit(form, T)
    rho = np.hstack([limit, np.linspace(0.002, 0.8, 60) / gas.vc_molar + 0 * T])
    # A series can end before the last density.
    p = np.where(np.isnan(ends := substance_of(gas).series_pressure(form, T, rho)), ends[:, :1], ends)
    error = np.where(np.isnan(ends), np.nan, _z_error(formula, gas, T, p, form))
    curves = [
        Curve(f"{one:g} K", x[1:] * gas.vc_molar, y[1:], color)
        for one, x, y, color in zip(isotherms, rho, error, COLORS, strict=False)
    ]
    marks = Points("Density limit", limit[:, 0] * gas.vc_molar, error[:, 0], "ink")
    y = Axis("Z less reference", units.PERCENT, (-0.2, 0.2))
    return Chart(f"Error of Z in the {form} form", Axis("ρ/ρc, from the series", limits=(0, 0.8)), y, [*curves, marks])


def distance_table() -> Table:
    """Each gas's default row at 10 atm, just above its critical temperature and at twice that."""
    p, columns = 10 * units.ATMOSPHERE, [Column("gas", "Gas", None, list(map(typeset, NAMES)))]
    gases = {formula: lennard_jones.gas(formula) for formula in NAMES}
    for share in (1.1, 2.0):
        ours = [gas.corrections(T=share * gas.Tc, p=p) for gas in gases.values()]
        modern = [reference.reference_corrections(formula, share * gas.Tc, p=p) for formula, gas in gases.items()]
        for name, (label, digits) in _TABULATED.items():
            errors = [getattr(one, name) / other[name] - 1 for one, other in zip(ours, modern, strict=True)]
            columns.append(Column(label, f"{label}, {share:g} Tc", units.PERCENT, errors, format=digits))
    return Table("Distance from the reference at 10 atm", columns)


def estimate_errors(gases: dict[str, str]) -> Chart:
    """The error of Z at half the critical pressure, for gases by label and CoolProp name."""
    reduced_T, curves = np.linspace(1.0, 2.0, 30), []
    for (label, name), color in zip(gases.items(), COLORS, strict=False):
        gas = lennard_jones.estimate(**reference.reference_constants(name))  # type: ignore[arg-type]
        curves.append(Curve(label, reduced_T, _z_error(name, gas, reduced_T * gas.Tc, 0.5 * gas.pc), color))
    return Chart(
        "Error of Z for estimated gases, at half of pc", Axis("T/Tc"), Axis("Z less reference", units.PERCENT), curves
    )


def evidence() -> list[Table]:
    """What the validation page shows of this report."""
    return [distance_table()]
