"""Viscosity and thermal conductivity by each method, along one isobar."""

import numpy as np

from realfluids import helium3
from realfluids.core import units
from realfluids.figures._axes import TEMPERATURE
from realfluids.forms.chart import Axis, Chart, Curve, Points
from realfluids.helium3.internal import TRANSPORT_FROM, printed

# field: its name, dimension, the report's equation, and its column, flag and unit in Appendix II
_KINDS = {
    "viscosity": ("Viscosity", units.VISCOSITY, "Eq 12", "mu_micropoise", "mu", 1e-7),
    "thermal_conductivity": ("Conductivity", units.THERMAL_CONDUCTIVITY, "Eq 9", "k_mW_per_m_K", "k", 1e-3),
}


def _chart(name: str, atmospheres: int) -> Chart:
    (label, dimension, equation, column, flag, size), T_lowest = _KINDS[name], TRANSPORT_FROM[name]
    T, p = np.geomspace(T_lowest, 100, 80), atmospheres * units.ATMOSPHERE
    rows = printed("appendix2").undamaged(flag)
    rows = rows.only((rows["p_atm"] == atmospheres) & (rows["T_K"] >= T_lowest) & (rows["T_K"] % 2 == 0))
    layers = (
        Points("Appendix II", rows["T_K"], size * rows[column], "gray"),
        Curve("Recommended", T, getattr(helium3.state(T=T, p=p), name)),
        Curve(equation, T, getattr(helium3.state(T=T, p=p, model="1967"), name), "orange", "dashed"),
    )
    return Chart(f"{label} at {atmospheres} atm", TEMPERATURE, Axis(label, dimension), layers)


def viscosity(atmospheres: int) -> Chart:
    return _chart("viscosity", atmospheres)


def conductivity(atmospheres: int) -> Chart:
    return _chart("thermal_conductivity", atmospheres)
