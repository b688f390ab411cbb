"""Methane as an ideal gas."""

from functools import cache

import numpy as np

from realfluids import methane
from realfluids.core import units
from realfluids.core.messages import with_units
from realfluids.forms.answer import Answer, about, values_of
from realfluids.forms.chart import Axis, Chart, Curve, Marker, Points
from realfluids.forms.spec import Calculator, Number
from realfluids.methane.internal import MOLAR_MASS, R, printed_column

T_MIN, T_MAX, _ = methane.limits["ideal_gas"]["T"]
T_AXIS = Axis("Temperature", units.TEMPERATURE, (T_MIN - 10, T_MAX + 10))
TEMPERATURES = np.geomspace(T_MIN, T_MAX, 60)


@cache
def heat_capacity_chart() -> Chart:
    T, spectroscopic = printed_column(2, "T_K"), printed_column(2, "Cv0_over_R_data_dimensionless")
    layers = (
        Curve("Translation and rotation", [T_MIN, T_MAX], [3, 3], "gray", "dashed"),
        Curve("Goodwin's eq 9", TEMPERATURES, methane.ideal_gas(T=TEMPERATURES).cv_molar / R, "orange"),
        Points("McDowell and Kruse", T[T <= T_MAX], spectroscopic[T <= T_MAX], "green"),
    )
    return Chart("Heat capacity of the ideal gas", T_AXIS, Axis("cv/R", limits=(2.9, 4.0)), layers).dragging(x="T")


def entropy_chart(p: float) -> Chart:
    here, standard = methane.ideal_gas(T=TEMPERATURES, p=[[p], [units.ATMOSPHERE]]).s_molar
    layers = (
        Curve(with_units("[1 atm]"), TEMPERATURES, standard, "gray", "dashed"),
        Curve("This pressure", TEMPERATURES, here, "orange"),
    )
    return Chart("Entropy of the ideal gas", T_AXIS, Axis("Entropy", units.MOLAR_ENTROPY, (105, 240)), layers).dragging(
        x="T"
    )


def compute(T: float, p: float) -> Answer:
    gas = methane.ideal_gas(T=T, p=p)
    return Answer(
        values=values_of(gas, "cp_molar", "cv_molar", "u_molar", "h_molar", "s_molar"),
        main=["cp_molar", "cv_molar", "h_molar", "s_molar"],
        charts=[
            heat_capacity_chart().plus(Marker("This state", T, gas.cv_molar / R)),
            entropy_chart(p).plus(Marker("This state", T, gas.s_molar)),
        ],
        notes=gas.messages,
        about=about(gas),
    )


IDEAL_GAS = Calculator(
    "methane-ideal-gas",
    "Methane as an ideal gas",
    [
        Number("T", "Temperature", units.TEMPERATURE, 298.15, T_MIN, T_MAX, checked_by_library=True),
        Number("p", "Pressure", units.PRESSURE, units.ATMOSPHERE, 1e3, 2e6, log=True, checked_by_library=True),
    ],
    compute,
    molar_mass=MOLAR_MASS,
    basis="molar",
)
