"""The reports' equations, written again as plainly as possible and sharing no code with realfluids.

Derivatives are finite differences, roots come from scipy, and the Lennard-Jones coefficients from quadrature. The
nitrogen + water model is read from its printed tables instead. Everything is in molar SI units.
"""

import csv
from functools import cache
from importlib.resources import files
from math import exp, expm1, log, pi, sqrt

import numpy as np
from CoolProp.CoolProp import PropsSI
from numpy.polynomial import Polynomial
from scipy.constants import atm
from scipy.fft import dst
from scipy.integrate import fixed_quad, quad
from scipy.interpolate import CubicSpline
from scipy.optimize import brentq, newton


def slope(function, x, step=1e-4):
    return (function(x * (1 + step)) - function(x * (1 - step))) / (2 * step * x)


def root(function, guess):
    return newton(function, guess, x1=guess * 0.999, tol=1e-12, rtol=1e-7)


def printed(package, table):
    lines = (files("realfluids") / package / "printed" / f"{table}.csv").read_text("utf-8").splitlines()
    return list(csv.DictReader(line for line in lines if not line.startswith("#")))


class Fluid:
    """A subclass gives the Helmholtz energy `a(T, rho)`, the molar mass `M` and the gas constant `R`."""

    def p(self, T, rho):
        return rho**2 * slope(lambda rho: self.a(T, rho), rho)

    def s(self, T, rho):
        return -slope(lambda T: self.a(T, rho), T)

    def h(self, T, rho):
        return self.a(T, rho) + T * self.s(T, rho) + self.p(T, rho) / rho

    def rho(self, T, p, guess=None):
        return root(lambda rho: self.p(T, rho) - p, guess or p / (self.R * T))

    def Z(self, T, p):
        return p / (self.rho(T, p) * self.R * T)

    def h_at(self, T, p, guess=None):
        return self.h(T, self.rho(T, p, guess))

    def cv(self, T, rho):
        return T * slope(lambda T: self.s(T, rho), T, 1e-3)

    def dp_drho(self, T, rho):
        return slope(lambda rho: self.p(T, rho), rho, 1e-3)

    def sound(self, T, rho):
        dp_dT = slope(lambda T: self.p(T, rho), T, 1e-3)
        return sqrt((self.dp_drho(T, rho) + T * dp_dT**2 / (self.cv(T, rho) * rho**2)) / self.M)


class Nitrogen(Fluid):
    """RP-1051's eqs 8 and 9, on an ideal gas whose cp is 7R/2: within 0.1 % of the true one below 300 K."""

    M, R = 0.0280134, 8.31434
    B = (2.920642838e-3, -0.2334399080, 7.425086518, -116.4300428, 925.3305729, -3351.637808, 1992.311954)
    C = (2.189970095e-2, -5.949349694e-2, -23.99796650, 453.4244413, -2283.997862)

    def a(self, T, rho):
        B = 1e-3 * sum(b * T ** (1 - j / 2) for j, b in enumerate(self.B))
        C = 1e-6 * sum(c * T ** (-j / 2) for j, c in enumerate(self.C))
        return self.R * T * (log(rho) - 2.5 * log(T) + B * rho + C * rho**2 / 2)

    def expanded(self, T0, p0, mach):
        """T, density and speed after an isentropic expansion from rest."""
        rho0 = self.rho(T0, p0)

        def density(T):
            return root(lambda rho: self.s(T, rho) - self.s(T0, rho0), rho0 * (T / T0) ** 2.5)

        def excess(T):
            rho = density(T)
            return self.h(T, rho) + self.M * (mach * self.sound(T, rho)) ** 2 / 2 - self.h(T0, rho0)

        T = brentq(excess, 0.8 * T0, T0, xtol=1e-5)
        return T, density(T), mach * self.sound(T, density(T))

    def viscosity(self, T, rho):
        return PropsSI("V", "T", T, "Dmolar|gas", rho, "Nitrogen")


class Methane:
    """Goodwin's eqs 1 and 2, the vapor pressure behind his Table 1, and Clapeyron's equation."""

    M, R, Tt, Tc = 0.016042, 8.3143, 90.66, 190.53

    def p(self, T):
        x = (1 - self.Tt / T) / (1 - self.Tt / self.Tc)
        return 0.1151 * atm * exp(4.47047 * x + 2.25016 * x**2 - 0.744354067 * x**3 + 1.60177 * x * (1 - x) ** 1.45)

    def T(self, p):
        return brentq(lambda T: self.p(T) - p, self.Tt, 190)

    def liquid(self, T):
        """The density in kg/m³."""
        tau, z = T / self.Tc, 1 - T / self.Tc
        return 10150 * self.M * (1 + 0.62253 * z + 1.89542 * z**0.36 - 0.08367 * exp(-0.6 * tau**2 / z))

    def vapor(self, T):
        u, w = (self.Tc - T) / (self.Tc - self.Tt), (self.Tc / T - 1) / (self.Tc / self.Tt - 1)
        series = Polynomial([0, 10.16428, 10.16575, -10.44279, 23.44911, -18.38419, 7.56705])
        return 10150 * self.M * exp(-27.42792 * w - 1.56983 * u**0.36 + series(u))

    def latent(self, T):
        """J/kg"""
        return T * slope(self.p, T) * (1 / self.vapor(T) - 1 / self.liquid(T))

    def liquid_h(self, T):
        """J/kg above the ideal gas at 0 K, from CoolProp."""
        return PropsSI("H", "T", T, "Q", 0, "Methane") - PropsSI("H", "T", 300, "P", 1, "Methane") + self.ideal_h(300)

    def ideal_h(self, T):
        """J/kg, from Table 2, whose Φ is the internal energy over RT."""
        rows = printed("methane", "table2")
        phi = CubicSpline(*([float(row[key]) for row in rows] for key in ("T_K", "Phi_calc_dimensionless")))
        return (1 + float(phi(T))) * self.R * T / self.M


class Helium3(Fluid):
    """The Debye equation of Huang, Chen and Arp, with the 1967 report's vapor pressure and latent heats."""

    M, R = 0.00301603, 8.31447
    c = (
        None, 1.37835001945, 0.221091057763e-3, 2.85938616880, -1.45387669538, -4.34175076118, 3.16884064912,
        1.31284416469, -2.25972506170, -0.459896431003, 0.715119974120, -0.873794229219, -2.66391029903,
        1.07117961295, -2.34757000335, -2.57478544306, -0.0294776711400, 4.88175663997, 0.917917317512,
        -6.58366287934, 1.27344771638, 2.15308019302, -6.66220491519, 1.28267590973, 0.833196390346,
        -2.29058347782, 0.366537463914, 0.0283484982169, -0.396573697057, 0.0613672271451, 7.81587689944,
        3.27280152204, 0.304642606843, 0.0619839028499, 0.110712676580, 2.29687288036, 2.58460930173,
        0.991964788934, 0.236350210816, 2.67178051440,
    )  # fmt: skip
    LIQUID = 35000  # mol/m³, from where a search finds the liquid

    def a(self, T, rho):
        def F(k, z):
            return 1 / (1 + exp(min(k * (z - 1), 700)))

        c, d, t = self.c, rho * self.M / 41.191, T / 3.3157
        x, y = T / c[38], c[31] * d ** (2 / 3) * (1 + c[32] * d + c[33] * d**2) / T
        debye = 3 / y**3 * fixed_quad(lambda z: z**3 / np.expm1(z), 0, y, n=30)[0]
        a = (c[1] + c[2] * d**2) * T * (3 * log(-expm1(-y)) - debye)
        for i in (1, 2, 3, 4):
            a += d**i * F(i * c[37], d) * F(c[39], t) * (c[2 * i + 1] * t**2 + c[2 * i + 2] * t**4)
        a += c[11] * d + c[12] * d**2 + c[13] * d**3 - c[30] * t + 6.7293116
        a += F(c[35], d) * (d * (c[14] + c[15] * F(c[36], t)) + d**2 * (c[16] + c[17] * F(c[36], t)))
        series = sum(x ** (k - 2) * (c[18 + 3 * k] + c[19 + 3 * k] * d + c[20 + 3 * k] * d**2) for k in range(4))
        return 1e3 * self.M * (a + F(c[34], 1 / d) * expm1(-x) ** 2 * series) - 20.2

    def vapor_pressure(self, T):
        series = Polynomial([4.80386, -0.286001, 0.198608, -0.0502237, 0.00505486])
        return atm / 760 * exp(-2.49174 / T + series(T) + 2.24846 * log(T))

    def latent(self, T):
        """From Table VIII, without the row at 2.8 K that lies off the curve."""
        rows = [row for row in printed("helium3", "table8") if row["h_vap_J_per_g"] and row["T_K"] != "2.800"]
        heats = [float(row["h_vap_J_per_g"]) - float(row["h_liq_J_per_g"]) for row in rows]
        return 1e3 * self.M * float(CubicSpline([float(row["T_K"]) for row in rows], heats)(T))

    def boiling(self, T):
        """The enthalpies of liquid and vapor."""
        liquid = self.h_at(T, self.vapor_pressure(T), self.LIQUID)
        return liquid, liquid + self.latent(T)


def mayer(r, tau):
    return np.expm1(-4 * (r**-12.0 - r**-6.0) / tau)


@cache
def reduced_B(tau):
    return -3 * sum(quad(lambda r: mayer(r, tau) * r**2, *span)[0] for span in ((0, 1), (1, 3), (3, np.inf)))


@cache
def reduced_C(tau):
    """The integral over three molecules is a convolution, and so a single one over wave numbers."""
    steps, reach = np.arange(1, 2048), 20.48
    r, k = steps * reach / 2048, steps * pi / reach
    transform = 2 * pi / k * dst(r * mayer(r, tau), type=1) * r[0]
    return -3 / (8 * pi**4) * np.sum(k**2 * transform**3) * k[0]


class LennardJones(Fluid):
    """TN 3272's eq 4 with a row of its Table 11, on an ideal gas of constant cp/cv."""

    R = 8.314395

    def __init__(self, M, eps2, b2, eps3, b3, gamma=5 / 3):
        self.M, self.constants, self.gamma = M, (eps2, 1e-6 * b2, eps3, 1e-6 * b3), gamma
        self.cp_ideal = self.R * gamma / (gamma - 1)

    def B(self, T):
        return self.constants[1] * reduced_B(T / self.constants[0])

    def C(self, T):
        *_, eps3, b3 = self.constants
        return b3**2 * (reduced_C(T / eps3) - 4 * reduced_B(T / eps3) ** 2) + 4 * self.B(T) ** 2

    def a(self, T, rho):
        return self.R * T * (log(rho) - log(T) / (self.gamma - 1) + self.B(T) * rho + self.C(T) * rho**2 / 2)

    def cp(self, T, p):
        """The report cuts this series off after the square of the density."""

        def with_derivatives(coefficient):
            low, middle, high = (coefficient(T * factor) for factor in (0.999, 1, 1.001))
            return middle, (high - low) / 2e-3, (high - 2 * middle + low) / 1e-6

        (B, B1, B2), (C, C1, C2), rho = with_derivatives(self.B), with_derivatives(self.C), self.rho(T, p)
        return self.cp_ideal + self.R * (-B2 * rho + ((B - B1) ** 2 - C + C1 - C2 / 2) * rho**2)

    def joule_thomson(self, T, p):
        return -slope(lambda p: self.h_at(T, p), p, 1e-3) / self.cp(T, p)


class NitrogenWater:
    """TN 1404's Table 4 at one of its pressures, interpolated in temperature and composition."""

    M_WATER, M_NITROGEN, R = 0.0180152, 0.02801, 8.31441

    def M(self, x):
        return x * self.M_NITROGEN + (1 - x) * self.M_WATER

    def h(self, T, p, x):
        if x == 0:  # The table lacks pure water. IAPWS-95 counts from the same zero.
            return PropsSI("Hmolar", "T", T, "P", p, "Water")
        return 1e3 * self._read("H_kJ_per_mol", T, p, x)

    def v(self, T, p, x):
        return 1e-3 * self._read("V_dm3_per_mol", T, p, x)

    def fugacity_coefficients(self, T, p, y):
        """Of water and of nitrogen, in a vapor between the two columns that are richest in nitrogen."""
        isobars = (self._isobar(column, p) for column in ("phi_water", "phi_n2"))
        return [np.interp(y, (0.6, 0.8), (isobar[0.6](T), isobar[0.8](T))) for isobar in isobars]

    def T(self, p, h, x):
        return brentq(lambda T: self.h(T, p, x) - h, 660, 800)

    def _read(self, column, T, p, x):
        isobar = self._isobar(column, p)
        if x in isobar:
            return float(isobar[x](T))
        return float(CubicSpline(list(isobar), [curve(T) for curve in isobar.values()])(x))

    @staticmethod
    @cache
    def _isobar(column, p):
        points = {}
        for row in printed("nitrogen_water", "table4"):
            if float(row["p_MPa"]) == p / 1e6 and row[column]:
                points.setdefault(float(row["x_N2"]), {})[float(row["T_K"])] = float(row[column])
        return {x: CubicSpline(*zip(*sorted(curve.items()), strict=True)) for x, curve in sorted(points.items())}


nitrogen, methane, helium3, nitrogen_water = Nitrogen(), Methane(), Helium3(), NitrogenWater()
