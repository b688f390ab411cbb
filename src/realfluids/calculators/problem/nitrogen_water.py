"""The nitrogen + water chapter's problems."""

from realfluids import nitrogen_water
from realfluids.calculators.problem.spec import Problem, Solved
from realfluids.nitrogen_water.internal import Feed, molar_mass


def _charge(V: float, T: float, p: float, x: float) -> Solved:
    fluid = nitrogen_water.state(T=T, p=1e6 * p, x_n2=x / 100)
    return Solved(V / 1e3 * fluid.rho_mass, "kg", f"Z = {fluid.Z:.4f}, and the density is {fluid.rho_mass:.1f} kg/m³.")


def _let_down(T: float, p: float, x: float) -> Solved:
    before = nitrogen_water.state(T=T, p=1e6 * p, x_n2=x / 100)
    after = nitrogen_water.state(p=1e6, h_mass=before.h_mass, x_n2=x / 100)
    reason = f"The valve keeps h = {before.h_mass / 1e3:.0f} kJ/kg, which at 1 MPa belongs to {after.T:.1f} K."
    return Solved(T - after.T, "K", reason)


def _dissolved(T: float, p: float) -> Solved:
    x = nitrogen_water.solubility(T=T, p=1e6 * p).x_n2
    grams = 1000 * x / (1 - x) * molar_mass(1.0) / molar_mass(0.0)
    return Solved(grams, "g", f"The liquid has x = {x:.5f}. The ratio of moles, x/(1 − x), is multiplied by M₂/M₁.")


def _tee(T: float, p: float, share: float) -> Solved:
    feed = Feed.by_mass(1e6 * p, 0.8, share / 100)
    h = feed.average(*nitrogen_water.state(T=T, p=feed.p, x_n2=[0, feed.x_gas]).h_molar)
    outlet = nitrogen_water.state(p=feed.p, h_molar=h, x_n2=feed.x_n2)
    reason = f"The outlet has x = {feed.x_n2:.4f} and h = {outlet.h_mass / 1e3:.0f} kJ/kg, and so {outlet.T:.1f} K."
    return Solved(T - outlet.T, "K", reason)


PROBLEMS = (
    Problem(
        "A reactor's charge",
        "A {V} L reactor holds water with {x} mol % of nitrogen, at {T} K and {p} MPa. What mass does it hold?",
        {"V": (20, 40, 75), "T": (720, 750, 780, 810), "p": (24, 28, 32), "x": (10, 20, 30)},
        _charge,
    ),
    Problem(
        "A reactor's let-down valve",
        "Water with {x} mol % of nitrogen, at {T} K and {p} MPa, is throttled to 1 MPa. By TN 1404, how many kelvin "
        "does it cool?",
        {"T": (780, 800, 820, 850), "p": (23, 25, 28), "x": (10, 20, 30)},
        _let_down,
    ),
    Problem(
        "Nitrogen in a pressurizer",
        "Water at {T} K is saturated with nitrogen at a total pressure of {p} MPa. By TN 1404, how many grams of "
        "nitrogen does each kilogram of water hold?",
        {"T": range(480, 580, 20), "p": (12, 14, 16, 18)},
        _dissolved,
    ),
    Problem(
        "A mixing tee",
        "Water meets a gas of 80 mol % nitrogen and 20 mol % water in an insulated tee, both at {T} K and {p} MPa. "
        "The gas is {share} % of the flow by mass. By TN 1404, how many kelvin colder is the outlet?",
        {"T": (730, 750, 770, 800), "p": (24, 26, 28), "share": (20, 30, 40)},
        _tee,
    ),
)
