"""The potential, its Mayer function, and the second virial coefficient that they give."""

from functools import cache

import numpy as np

from realfluids import lennard_jones
from realfluids.calculators.lennard_jones.molecules import FARTHEST, NEAREST, two_molecules
from realfluids.calculators.lennard_jones.shared import GASES, TAU
from realfluids.core import units
from realfluids.core.elementary import Real
from realfluids.forms.answer import Answer, Value, values_of
from realfluids.forms.chart import Axis, Chart, Curve, Marker, Points, Region, Text
from realfluids.forms.spec import Calculator, Choice, Number
from realfluids.lennard_jones import boyle_tau, inversion_tau
from realfluids.lennard_jones.internal import REPORT, potential

_TAU_RANGE = (0.8, 100.0)
_CORE = np.concatenate([np.linspace(0.01, 0.6, 12), np.linspace(0.61, 1.0, 40)])
_WELL = np.concatenate([np.linspace(1.0, 1.4, 33), np.linspace(1.45, FARTHEST, 25)])
# Gauss and Legendre's rule from r/r₀ = 0.5 to 1. Inside that, f is −1 at every τ of the slider.
_NODES, _WEIGHTS = np.polynomial.legendre.leggauss(60)


def integrand(r: Real, tau: float) -> Real:
    """What B* is the integral of, over the separation r/r₀: the Mayer function, weighted by the size of each shell."""
    return -3 * np.expm1(-potential(r) / tau) * r * r


def core_area(tau: float) -> float:
    return 0.5**3 + float(_WEIGHTS @ integrand(0.75 + _NODES / 4, tau)) / 4


def mayer_chart(r: float, tau: float) -> Chart:
    core, well = integrand(_CORE, tau), integrand(_WELL, tau)
    layers = (
        Region("Repulsion", _CORE, core, "orange"),
        Region("Attraction", [*_WELL, FARTHEST], [*well, 0.0], "blue"),
        Curve("", np.concatenate([_CORE, _WELL]), np.concatenate([core, well]), "ink"),
        Marker("This r", r, integrand(r, tau)),
    )
    # In a few steps, so that the slider mostly moves the curve and not the axis.
    depth = 10.0 if tau < 1.4 else 4.5 if tau < 3 else 2.0
    x, y = Axis("Separation r/r₀", limits=(0, FARTHEST)), Axis("−3 f (r/r₀)²", limits=(-depth, 3))
    return Chart("B* = orange area − blue area", x, y, layers).dragging(x="r")


@cache
def second_virial_chart() -> Chart:
    tau = np.geomspace(*_TAU_RANGE, 70)
    reduced, boyle, inversion = lennard_jones.reduced_virials(tau=tau), boyle_tau(), inversion_tau()
    layers = (
        Curve("", _TAU_RANGE, (0, 0), "gray", thin=True),
        Curve("B*", tau, reduced.B, "ink"),
        Curve("B* − τ dB*/dτ, for the enthalpy", tau, reduced.B - reduced.B1, "green", "dashed"),
        Points("", [boyle, inversion], [0, 0], "ink"),
        Text("Boyle", boyle * 0.9, 0.2, placement="left"),
        Text("Inversion", inversion * 1.05, -0.25, placement="right"),
    )
    return Chart(
        "The reduced second virial coefficient",
        TAU._replace(limits=_TAU_RANGE),
        Axis("Reduced coefficient", limits=(-4, 1)),
        layers,
    ).dragging(x="tau")


def compute(gas: str, tau: float, r: float) -> Answer:
    chosen = lennard_jones.gas(gas)
    reduced, virials = lennard_jones.reduced_virials(tau=tau), chosen.virial_coefficients(T=tau * chosen.eps2_over_k)

    def landmark(name: str, label: str, root: float, derivative: str, *terms: str) -> Value:
        """The Boyle or the inversion temperature, where B or B − T dB/dT is zero, with its uncertainty."""
        at = chosen.virial_coefficients(T=root * chosen.eps2_over_k)
        slope = getattr(lennard_jones.reduced_virials(tau=root), derivative)
        error = sum(at.uncertainty(term) * at.T**order for order, term in enumerate(terms))
        return Value(name, label, units.TEMPERATURE, at.T, abs(error * at.T / (slope * chosen.b2)))

    repulsion = core_area(tau)
    return Answer(
        values=[
            Value("B_reduced", "B*", units.NUMBER, reduced.B),
            Value("repulsion", "Area of repulsion", units.NUMBER, repulsion),
            Value("attraction", "Area of attraction", units.NUMBER, repulsion - reduced.B),
            *values_of(virials, "T", "B"),
            *values_of(chosen, "eps2_over_k", "b2", "r0"),
            landmark("T_boyle", "Boyle temperature", boyle_tau(), "B1", "B"),
            landmark("T_inversion", "Inversion temperature", inversion_tau(), "B2", "B", "dB_dT"),
        ],
        main=["repulsion", "attraction", "B_reduced", "B"],
        drawings=[two_molecules(r, tau, chosen.r0)],
        charts=[mayer_chart(r, tau), second_virial_chart().plus(Marker("This τ", tau, reduced.B))],
        notes=virials.messages,
        about=[f"Model: {REPORT}, {chosen.name}."],
    )


POTENTIAL = Calculator(
    "lennard-jones-potential",
    "From the potential to B",
    [
        Choice("gas", "Gas", GASES),
        Number("tau", "τ = kT/ε", units.NUMBER, 1.5, *_TAU_RANGE, log=True),
        Number("r", "Separation r/r₀", units.NUMBER, 1.3, NEAREST, FARTHEST),
    ],
    compute,
)
