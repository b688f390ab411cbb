"""The checks of the method of corresponding states, drawn as in the report's Figs 14, 17 and 19."""

from realfluids.core import units
from realfluids.forms.answer import Column, Table
from realfluids.forms.chart import COLORS, Axis, Chart, Curve
from realfluids.validation.helium3.method import method_error, predicted_isotherms

_FIGURES = {"neon": "14", "hydrogen": "17", "helium-3": "19"}
_CLAIMS = {"neon": "under 1 %", "hydrogen": "3 %", "helium-3": "1.5 %"}


def method_check(gas: str) -> Chart:
    """The error in the predicted pressure of "neon", "hydrogen" or "helium-3", along four isotherms."""
    curves = [
        Curve(f"{line.T:g} K", line.reduced_density, line.error, color)
        for line, color in zip(predicted_isotherms(gas), COLORS, strict=False)
    ]
    return Chart(
        f"{gas.capitalize()} (the report's Fig. {_FIGURES[gas]})",
        Axis("Reduced density ρ*", limits=(0, 0.42)),
        Axis("Error in predicted pressure", units.PERCENT),
        curves,
    )


def method_check_table() -> Table:
    """The mean errors of the three trials, beside the report's own."""
    gases = list(_FIGURES)
    return Table(
        "Mean error in the predicted pressure",
        [
            Column("gas", "Gas", None, gases),
            Column("classical", "With Λ = 0", units.PERCENT, [method_error(g, False) for g in gases], format=".1f"),
            Column("quantum", "With its own Λ", units.PERCENT, [method_error(g) for g in gases], format=".1f"),
            Column("report", "The report found", None, [_CLAIMS[gas] for gas in gases]),
        ],
    )
