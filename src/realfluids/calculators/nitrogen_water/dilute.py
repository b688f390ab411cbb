"""Nitrogen at infinite dilution, along an isobar."""

from functools import lru_cache

import numpy as np

from realfluids import nitrogen_water
from realfluids.calculators.nitrogen_water.axes import steady_limits
from realfluids.calculators.nitrogen_water.inputs import T_MAX, T_MIN, pressure, temperature
from realfluids.calculators.nitrogen_water.maps import T_AXIS, refused_on_maps
from realfluids.core import units
from realfluids.core.blocks import evaluate
from realfluids.core.elementary import Real
from realfluids.forms.answer import Answer, about, values_of
from realfluids.forms.chart import Axis, Chart, Curve, Layer, Marker
from realfluids.forms.spec import Calculator, Choice
from realfluids.nitrogen_water import DiluteSolute
from realfluids.nitrogen_water.internal import R, molar_mass, solute_properties, water_isobar

# In the order of `solute_properties`
SHOWN = Choice(
    "shown",
    "Chart",
    {
        "v_molar": "Partial volume",
        "h_molar": "Partial enthalpy",
        "cp_molar": "Partial heat capacity",
        "phi": "Fugacity coefficient",
    },
)
# Fixed axes let the page redraw only the curves.
_DECADES = {"v_molar": (2e-5, 0.1), "phi": (0.7, 1.5e4)}


@lru_cache(maxsize=1)
def _isobar(p: float) -> tuple[Real, Real, dict[str, Real]]:
    """T, water's density and the solute's properties, crowded where water boils or expands fastest."""
    T, rho, _ = water_isobar(p, T_MIN, T_MAX, 45)
    return T, rho, dict(zip(SHOWN.options, evaluate(solute_properties, T, p, rho), strict=True))


def compute(T: float, p: float, shown: str) -> Answer:
    solute = nitrogen_water.infinite_dilution(T=T, p=p)
    temperatures, rho, curves = _isobar(solute.p)
    dimension = getattr(DiluteSolute, shown).dimension
    if shown in _DECADES:
        axis = Axis(SHOWN.options[shown], dimension, _DECADES[shown], log=True)
    else:
        axis = Axis(SHOWN.options[shown], dimension, steady_limits(curves[shown]))
    ideal_gas = {"v_molar": R * temperatures / p, "phi": 1 + 0 * temperatures}
    nitrogen: list[Layer] = [
        *([Curve("Ideal gas", temperatures, ideal_gas[shown], "gray", "dashed")] if shown in ideal_gas else []),
        Curve("Nitrogen, on this isobar", temperatures, curves[shown], "purple"),
        Marker("This state", T, getattr(solute, shown)),
    ]
    water: list[Layer] = [
        Curve("Water, on this isobar", temperatures, rho * molar_mass(0.0)),
        Marker("This state", T, nitrogen_water.state(T=T, p=p, x_n2=0.0).rho_mass),
    ]
    return Answer(
        values=values_of(solute, *SHOWN.options, phase="Phase of the water"),
        main=["phase", *SHOWN.options],
        charts=[
            Chart("A trace of nitrogen", T_AXIS, axis, nitrogen).dragging(x="T"),
            Chart("The water around it", T_AXIS, Axis("Density", units.MASS_DENSITY, (-20, 980)), water).dragging(
                x="T"
            ),
        ],
        about=[*about(solute), *["The curves break where the water boils."] * bool(np.isnan(temperatures).any())],
        notes=solute.messages,
    )


DILUTE = Calculator(
    "nitrogen-water-dilute",
    "Nitrogen at infinite dilution",
    [temperature(680.0), pressure(28e6, 1e6), SHOWN],
    compute,
    when_refused=lambda T, p, shown: refused_on_maps(T, p)[:1],
    molar_mass=molar_mass(1.0),
    basis="molar",
)
