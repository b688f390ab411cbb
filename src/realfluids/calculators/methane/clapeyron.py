"""Clapeyron's equation taken apart, beside the published heats and the Clausius-Clapeyron shortcut."""

from functools import cache

from realfluids import methane
from realfluids.calculators.methane.maps import T_AXIS, T_CRITICAL, T_TRIPLE, whole_curve
from realfluids.core import units
from realfluids.core.elementary import NAN, Real
from realfluids.core.messages import with_units
from realfluids.forms.answer import Answer, Value, about, values_of
from realfluids.forms.chart import Axis, Chart, Curve, Layer, Marker, Points
from realfluids.forms.spec import Calculator, Number
from realfluids.methane import Saturation
from realfluids.methane.internal import MOLAR_MASS, R, printed_column

HEAT_AXIS = Axis("Heat of vaporization", units.MOLAR_ENERGY, (0, 10.5e3))
RATIO_AXIS = Axis(with_units("Ratio to its value at [1 atm]"), limits=(1e-3, 30), log=True)


def volume_change(state: Saturation) -> Real:
    return 1 / state.vapor.rho_molar - 1 / state.liquid.rho_molar


def shortcut(state: Saturation) -> Real:
    """RT² d ln p/dT: Clapeyron's equation for an ideal vapor over a liquid of no volume."""
    return R * state.T**2 * state.dp_dT / state.p


def published_heats() -> list[Points]:
    T = printed_column(1, "T_K")
    return [
        Points("Wiebe and Brevoort", T, 1e3 * printed_column(1, "hvap_ref14_kJ_per_mol"), "green"),
        Points("Hestermans and White", T, 1e3 * printed_column(1, "hvap_ref15_kJ_per_mol"), "ink", "triangle"),
    ]


@cache
def _normal_boiling_point() -> Saturation:
    return methane.saturation(p=units.ATMOSPHERE)


def _factors(state: Saturation) -> list[Real]:
    """Slope, volume change and heat, each over its value at 1 atm."""
    normal = _normal_boiling_point()
    return [
        state.dp_dT / normal.dp_dT,
        volume_change(state) / volume_change(normal),
        state.h_vaporization_molar / normal.h_vaporization_molar,
    ]


@cache
def _backgrounds() -> tuple[Chart, Chart]:
    curve = whole_curve()
    slope, volume, heat = _factors(curve)
    factors = (
        Curve("Slope dp/dT", curve.T, slope, "ink"),
        Curve("Volume change", curve.T, volume, "orange", "dashed"),
        Curve("Heat of vaporization", curve.T, heat, "purple"),
    )
    heats: list[Layer] = [
        Curve("Clapeyron", curve.T, curve.h_vaporization_molar, "purple"),
        Curve("Shortcut", curve.T, shortcut(curve), "gray", "dashed"),
        *published_heats(),
    ]
    return (
        Chart("The factors of Clapeyron's equation", T_AXIS, RATIO_AXIS, factors).dragging(x="T"),
        Chart("The heat of vaporization and its shortcut", T_AXIS, HEAT_AXIS, heats).dragging(x="T"),
    )


def compute(T: float) -> Answer:
    state = methane.saturation(T=T)
    heat, estimate = state.h_vaporization_molar, shortcut(state)
    volumes = {
        side: (1 / phase.rho_molar, phase.uncertainty("rho_molar") / phase.rho_molar**2)
        for side, phase in (("vapor", state.vapor), ("liquid", state.liquid))
    }
    volume_spread = volumes["vapor"][1] + volumes["liquid"][1]
    pressure_error = state.uncertainty("p") / state.p
    estimate_spread = estimate * (state.uncertainty("dp_dT") / state.dp_dT + pressure_error)
    # The slope cancels in the ratio of the two heats, which is RT/(p Δv).
    ratio = estimate / heat if heat else NAN
    ratio_spread = ratio * (pressure_error + volume_spread / volume_change(state)) if heat else NAN
    no_ratio = "" if heat else "the true heat is zero at the critical point."
    factors, product = _backgrounds()
    on_chart = [factor for factor in _factors(state) if factor > 1e-3]
    return Answer(
        values=[
            *values_of(state, "p", "dp_dT"),
            Value("vapor.v_molar", "Vapor volume", units.MOLAR_VOLUME, *volumes["vapor"]),
            Value("liquid.v_molar", "Liquid volume", units.MOLAR_VOLUME, *volumes["liquid"]),
            Value("v_vaporization_molar", "Volume change", units.MOLAR_VOLUME, volume_change(state), volume_spread),
            *values_of(state, "h_vaporization_molar"),
            Value("shortcut_molar", "Clausius-Clapeyron shortcut", units.MOLAR_ENERGY, estimate, estimate_spread),
            Value("shortcut_error", "Error of the shortcut", units.PERCENT, ratio - 1, ratio_spread, no_ratio),
        ],
        main=["h_vaporization_molar", "shortcut_molar", "shortcut_error"],
        charts=[
            factors.plus(Marker("This state", [T] * len(on_chart), on_chart)),
            product.plus(Marker("This state", T, heat)),
        ],
        notes=state.messages,
        about=[
            *about(state, zero=False),
            "Published heats: Wiebe and Brevoort (1930), and Hestermans and White (1961).",
        ],
    )


CLAPEYRON = Calculator(
    "methane-clapeyron",
    "Clapeyron's equation taken apart",
    [Number("T", "Temperature", units.TEMPERATURE, 130.0, T_TRIPLE, T_CRITICAL, checked_by_library=True)],
    compute,
    molar_mass=MOLAR_MASS,
    basis="molar",
)
