"""The report's measurements against both cold equations: its Figs 6, 7, 9 and 10."""

import numpy as np

from realfluids.core import units
from realfluids.core.elementary import Real
from realfluids.core.helmholtz import point_at
from realfluids.figures._axes import PRESSURE, TEMPERATURE
from realfluids.forms.chart import Axis, Chart, Curve, Layer, Points, Text, joined
from realfluids.helium3.internal import DEBYE, EQ3, printed

V_AXIS = Axis("Volume", units.SECOND_VIRIAL)  # cm³/mol, as printed


def _both_equations(name: str, T: Real, v: Real, x: Real) -> list[Layer]:
    """Curves of a property against x by the Debye equation and by eq 3, with a line for each row of the arrays."""
    T, v, x = np.broadcast_arrays(T, v, x)
    debye, eq3 = (
        joined(getattr(point_at(equation, T.ravel(), 1 / v.ravel()), name)().reshape(T.shape))
        for equation in (DEBYE, EQ3)
    )
    return [Curve("Debye", joined(x), debye, thin=True), Curve("Eq 3", joined(x), eq3, "orange", "dashed", thin=True)]


def isotherms() -> Chart:
    T, v = np.array([4.0, 6, 10, 20]), np.linspace(23e-6, 80e-6, 60)
    table = printed("table2").undamaged()
    table = table.only(np.isin(table["T_K"], T))
    layers = [
        Points("Table II", 1e-6 * table["V_cm3_per_mol"], table["p_atm"] * units.ATMOSPHERE, "gray"),
        *_both_equations("p", T[:, None], v, v),
        *(Text(f" {one:g} K", v[-1], point_at(DEBYE, float(one), 1 / v[-1]).p(), placement="right") for one in T),
    ]
    p_axis = Axis("Pressure", units.PRESSURE, (1e5, 2e7), log=True)
    return Chart("Isotherms (Fig. 7)", V_AXIS._replace(limits=(20e-6, 90e-6)), p_axis, layers)


def isochores() -> Chart:
    volumes, T = np.array([25.0, 30, 40, 50, 75]), np.linspace(4, 20, 40)
    table = printed("table3").undamaged()
    table = table.only(np.isin(table["V_cm3_per_mol"], volumes))
    layers = [
        Points("Table III", table["T_K"], table["p_atm"] * units.ATMOSPHERE, "gray"),
        *_both_equations("p", T, 1e-6 * volumes[:, None], T),
        *(Text(f"{v:g}", 20.4, point_at(DEBYE, 20.0, 1e6 / v).p(), placement="right") for v in volumes),
    ]
    return Chart("Isochores, in cm³/mol (Fig. 6)", TEMPERATURE._replace(limits=(3, 23)), PRESSURE, layers)


def heat_capacities(T: float) -> Chart:
    table, v = printed("table5").undamaged(), np.linspace(25e-6, 75e-6, 50)
    table = table.only(table["T_K"] == T)
    measured = Points("Table V", 1e-6 * table["V_cm3_per_mol"], table["cv_J_per_mol_K"], "gray")
    layers = [measured, *_both_equations("cv", T, v[None], v)]
    return Chart(f"Heat capacity at {T:g} K (Fig. 9)", V_AXIS, Axis("Heat capacity cv", units.MOLAR_ENTROPY), layers)


def pressure_misfit() -> tuple[Chart, Chart]:
    table = printed("table3").undamaged()
    T, v, p = table["T_K"], 1e-6 * table["V_cm3_per_mol"], table["p_atm"] * units.ATMOSPHERE
    axis = Axis("Equation less measured", units.PERCENT, (-0.12, 0.22))

    def chart(title: str, misfit: Real) -> Chart:
        cold = Points("Below 8 K", v[T < 8], misfit[T < 8], "purple", "triangle")
        return Chart(title, V_AXIS, axis, [cold, Points("8 to 20 K", v[T >= 8], misfit[T >= 8], "teal")])

    return (
        chart("Error in pressure by eq 3 (Fig. 10)", point_at(EQ3, T, 1 / v).p() / p - 1),
        chart("The same by the Debye equation", point_at(DEBYE, T, 1 / v).p() / p - 1),
    )


def mean_cv_misfit() -> dict[str, float]:
    """Each cold equation's mean relative distance from Table V."""
    table = printed("table5").undamaged()
    T, rho, cv = table["T_K"], 1e6 / table["V_cm3_per_mol"], table["cv_J_per_mol_K"]
    return {e.name: float(np.mean(np.abs(point_at(e, T, rho).cv() / cv - 1))) for e in (DEBYE, EQ3)}
