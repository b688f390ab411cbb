"""TN 1404 beside CoolProp's mixture model."""

import numpy as np

from realfluids import nitrogen_water
from realfluids.calculators.nitrogen_water.inputs import P_MAX, X_MAX
from realfluids.core import units
from realfluids.figures._axes import PRESSURE
from realfluids.forms.answer import Column, Table
from realfluids.forms.chart import COLORS, Axis, Chart, Curve
from realfluids.nitrogen_water.internal import P_MAX_NITROGEN_RICH, densities
from realfluids.validation.nitrogen_water.reference import reference_pressure, reference_properties


def measurements_against_both() -> Table:
    """The rms deviation of each model from each set of measured pressures."""
    sets = list(densities().values())
    ours = [each.deviation(each.model_pressure()) for each in sets]
    theirs = [each.deviation(reference_pressure(each.T, each.rho, each.x)) for each in sets]
    names = [f"{each.authors} (Table {table})" for table, each in densities().items()]
    return Table(
        "Root-mean-square deviation in pressure",
        [
            Column("authors", "Measured by", None, names),
            Column("points", "Points", units.NUMBER, [each.p.size for each in sets]),
            *(
                Column(name, name, units.PERCENT, [np.sqrt(np.mean(gap**2)) for gap in gaps], format=".2f")
                for name, gaps in (("TN 1404", ours), ("CoolProp", theirs))
            ),
        ],
    )


def distance_from_coolprop(name: str, title: str, T: float = 720.0) -> Chart:
    curves = []
    for x, color in zip((0.0, 0.1, 0.4, X_MAX), COLORS, strict=False):
        p = np.linspace(1e5, P_MAX if x < X_MAX else P_MAX_NITROGEN_RICH, 60)
        ours = getattr(nitrogen_water.state(T=T, p=p, x_n2=x), name)
        curves.append(Curve(f"x = {x:g}", p, ours / reference_properties(T + 0 * p, p, x + 0 * p)[name] - 1, color))
    return Chart(f"{title} at {T:g} K", PRESSURE, Axis("TN 1404 less CoolProp", units.PERCENT), curves)


def evidence() -> list[Chart | Table]:
    """What the validation page shows of this report."""
    return [
        distance_from_coolprop("rho_molar", "Density"),
        distance_from_coolprop("cp_molar", "Heat capacity cp"),
        measurements_against_both(),
    ]
