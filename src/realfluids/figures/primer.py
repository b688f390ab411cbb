"""The figures of the primer."""

import numpy as np

from realfluids import lennard_jones, nitrogen, reference
from realfluids.calculators.primer.dome import PRESSURE, VOLUME
from realfluids.calculators.primer.z_chart import SIMPLE, UNUSUAL, reduced_isotherm
from realfluids.core import units, van_der_waals
from realfluids.core.temperature_scales import t90_to_t68
from realfluids.forms.answer import Column, Table
from realfluids.forms.chart import COLORS, Axis, Chart, Color, Curve, Layer, Points, Text
from realfluids.reference.internal import carbon_dioxide_solid_lines

_GASES = ("Ar", "N2", "CH4", "Xe")
_NAMES = ("Argon", "Nitrogen", "Methane", "Xenon")
_COLORS: tuple[Color, ...] = ("blue", "orange", "green", "red")  # each fluid keeps one color throughout the page
_GAS_CONSTANT = 8.314462618  # J/(mol K)


def compressibility() -> Chart:
    p = np.linspace(1, 1e6, 200)
    curves = [
        Curve(f"{T} K", p, nitrogen.state(T=T, p=p, out_of_range="nan").Z, color)
        for T, color in zip((90, 110, 150, 200, 350), COLORS, strict=False)
    ]
    return Chart("Nitrogen is not an ideal gas", Axis("Pressure", units.PRESSURE), Axis("Z"), curves)


def van_der_waals_isotherms() -> Chart:
    v = np.geomspace(0.42, 4, 200)
    curves = [
        Curve(f"T/Tc = {T:g}", v, van_der_waals.pressure(T, v), color)
        for T, color in zip((0.85, 0.92, 1, 1.1, 1.25), COLORS, strict=False)
    ]
    critical = Points("Critical point", [1.0], [1.0], "ink", "diamond")
    axes = Axis(VOLUME, limits=(0, 4)), Axis(PRESSURE, limits=(0, 2.2))
    return Chart("Isotherms of the van der Waals fluid", *axes, [*curves, critical])


def van_der_waals_vapor_pressure(Tr: float) -> float:
    """The reduced vapor pressure of the van der Waals fluid at a reduced temperature."""
    return van_der_waals.coexistence(Tr).p


def liquid_level(Tr: float, vr: float) -> float:
    """The share of a vessel that the van der Waals liquid fills, at a reduced temperature and mean volume."""
    return van_der_waals.contents(Tr, vr).liquid_level


def phase_diagram() -> Chart:
    """Carbon dioxide's solid, liquid and vapor."""
    fluid = reference.fluid("carbon dioxide")
    Tt, pt, Tc, pc = fluid.T_min, fluid.p_min, fluid.T_critical, fluid.p_critical
    cold, boiling, melting = np.linspace(170, Tt, 60), np.linspace(Tt, Tc - 1e-3, 80), Tt + np.linspace(0, 3.4, 60) ** 2
    p_sublimation, p_melting = carbon_dioxide_solid_lines(cold, melting)
    layers: list[Layer] = [
        Curve("Sublimation", cold, p_sublimation, "purple"),
        Curve("Melting", melting, p_melting, "orange"),
        Curve("Vapor pressure", boiling, fluid.saturation(T=boiling).p, "blue"),
        Curve("1 atm", [170, 350], [units.ATMOSPHERE] * 2, "gray", "dashed", thin=True),
        Points("Triple point", [Tt], [pt], "ink", "triangle"),
        Points("Critical point", [Tc], [pc], "ink", "diamond"),
        Text("solid", 192, 3e6),
        Text("liquid", 255, 1e7),
        Text("vapor", 280, 5e5),
        Text("supercritical", 325, 2e7),
    ]
    axes = Axis("Temperature", units.TEMPERATURE, (170, 350)), Axis("Pressure", units.PRESSURE, (1e4, 5e7), log=True)
    return Chart("The phase diagram of carbon dioxide", *axes, layers)


def collapse() -> list[Chart]:
    """Z of four fluids, first at one temperature and then at one reduced temperature."""
    p, Z = np.linspace(1e3, 30e6, 150), Axis("Z", limits=(0, 1.3))
    fluids = {reference.fluid(name): color for name, color in SIMPLE.items()}
    plain = [Curve(fluid.label, p, fluid.state(T=320, p=p).Z, color) for fluid, color in fluids.items()]
    reduced = [reduced_isotherm(name, 1.2) for name in SIMPLE]
    return [
        Chart("Four fluids at 320 K", Axis("Pressure", units.PRESSURE), Z, plain),
        Chart("The same four, each at 1.2 Tc", Axis(PRESSURE, limits=(0, 8)), Z, reduced),
    ]


def critical_points() -> Table:
    fluids = [reference.fluid(name) for name in SIMPLE | UNUSUAL]
    Tc, pc, rho = np.transpose([(one.T_critical, one.p_critical, one.rho_critical_molar) for one in fluids])
    columns = [
        Column("fluid", "Fluid", None, [fluid.label for fluid in fluids]),
        Column("Tc", "Tc", units.TEMPERATURE, Tc, format=".2f"),
        Column("pc", "pc", units.PRESSURE, pc, format=".3f"),
        Column("vc", "vc", units.SECOND_VIRIAL, 1 / rho, format=".1f"),
        Column("Zc", "Zc", units.NUMBER, pc / (rho * _GAS_CONSTANT * Tc), format=".3f"),
    ]
    return Table("Critical points, from the reference equations", columns)


def corresponding_states() -> list[Chart]:
    """B(T) of four gases, first in ordinary units and then in each gas's own."""
    tau = np.geomspace(0.9, 6, 60)
    plain, reduced = [], []
    for formula, name, color in zip(_GASES, _NAMES, _COLORS, strict=True):
        gas = lennard_jones.gas(formula)
        T = tau * gas.eps2_over_k
        B = gas.virial_coefficients(T=T).B
        plain.append(Curve(name, T, B, color))
        reduced.append(Curve(name, T / gas.Tc, B / gas.vc_molar, color))
    return [
        Chart(
            "B of four gases", Axis("Temperature", units.TEMPERATURE, (50, 800)), Axis("B", units.SECOND_VIRIAL), plain
        ),
        Chart("The same four, in their own units", Axis("T/Tc", limits=(0.5, 4)), Axis("B/vc"), reduced),
    ]


def temperature_scales() -> Chart:
    T = np.linspace(14, 900, 300)
    curves = [Curve("", T, T - t90_to_t68(T))]
    return Chart("ITS-90 less IPTS-68", Axis("Temperature", units.KELVIN), Axis("Difference", units.KELVIN), curves)
