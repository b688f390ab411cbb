"""The state of pure water on which a mixture is mapped: eqs 2 to 7 of TN 1404."""

from functools import cache, lru_cache

import numpy as np

from realfluids import nitrogen_water
from realfluids.calculators.nitrogen_water.inputs import T_CRITICAL, X_MAX, composition, pressure, temperature
from realfluids.calculators.nitrogen_water.maps import X_AXIS, refused_on_maps
from realfluids.core import units
from realfluids.core.blocks import evaluate
from realfluids.core.elementary import Real
from realfluids.forms.answer import Answer, Value, about, values_of
from realfluids.forms.chart import Axis, Chart, Curve, Layer, Marker, Points, Region
from realfluids.forms.spec import Calculator
from realfluids.nitrogen_water.internal import mapped, one_phase_density, water_dome

_PATH = np.concatenate([[0.0], np.geomspace(1e-4, 0.04, 14), np.linspace(0.05, X_MAX, 31)])


@lru_cache(maxsize=1)
def _path(T: float, p: float) -> tuple[Real, ...]:
    """`mapped` from pure water to the richest mixture, broken where the model splits."""
    return evaluate(mapped, T, one_phase_density(T, p, _PATH), _PATH)


@cache
def _water_plane() -> Chart:
    T = T_CRITICAL - (T_CRITICAL - 400) * np.linspace(0, 1, 30) ** 2
    liquid, vapor = water_dome(T)
    return Chart(
        "The corresponding state of water",
        Axis("Density of water", units.MASS_DENSITY, (-20, 980)),
        Axis("Temperature of water", units.TEMPERATURE, (400, 3200), log=True),
        [Region("Water boils", [*vapor[::-1], *liquid], [*T[::-1], *T], "orange")],
    )


def _composition_at(T_mapped: float, path_T: Real) -> dict[str, float]:
    known = np.isfinite(path_T)
    return {"x_n2": float(np.interp(T_mapped, path_T[known], _PATH[known]))}


def compute(T: float, p: float, x_n2: float) -> Answer:
    mixture = nitrogen_water.state(T=T, p=p, x_n2=x_n2)
    T_water, rho_water, f, h = mapped(T, mixture.rho_molar, x_n2)
    path_T, path_rho, path_f, path_h = _path(T, p)
    plane = _water_plane().plus(
        Curve("x from 0 to 0.8", path_rho, path_T, "ink"),
        Points("Pure water", path_rho[:1], path_T[:1], "blue", "square"),
        Marker("This mixture", rho_water, T_water),
    )
    factors: list[Layer] = [
        Curve("For volume", _PATH, path_h, "teal"),
        Curve("For temperature", _PATH, path_f, "ink", "dashed"),
        Marker("This mixture", [x_n2, x_n2], [f, h]),
    ]
    gaps = ["The curves break where the model splits the mixture."] * bool(np.isnan(path_T).any())
    return Answer(
        values=[
            *values_of(mixture, "rho_mass", "Z"),
            Value("T_water", "Mapped temperature", units.TEMPERATURE, T_water),
            Value("rho_water", "Mapped density", units.MASS_DENSITY, rho_water),
            Value("f", "Temperature scale factor", units.NUMBER, f),
            Value("h_scale", "Volume scale factor", units.NUMBER, h),
        ],
        main=["T_water", "rho_water", "rho_mass"],
        charts=[
            plane.dragging(lambda _, T_mapped: _composition_at(T_mapped, path_T)),
            Chart("The scale factors", X_AXIS, Axis("Scale factor", limits=(0, 1.8)), factors).dragging(x="x_n2"),
        ],
        about=[*about(mixture, zero=False), "The mapped state is a step of the model, and has no uncertainty.", *gaps],
        figures=4,
        notes=mixture.messages,
    )


MAPPING = Calculator(
    "nitrogen-water-mapping",
    "The corresponding water state",
    [temperature(680.0), pressure(40e6, 1e6), composition(0.2)],
    compute,
    when_refused=refused_on_maps,
)
