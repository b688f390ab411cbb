"""The kind of measurement that TN 3272 was written to correct."""

import numpy as np

from realfluids.forms.drawing import Box, Circle, Drawing, Label, Line, Shape, arrow


def calorimeter() -> Drawing:
    """A flow calorimeter, in outline. The report itself describes no apparatus."""
    coil = np.linspace(0, 1, 81)
    shapes: list[Shape] = [
        Box(80, 62, 380, 158, "gray", "gray", 0.12, radius=10),
        Label("Vacuum jacket: no heat escapes", 230, 74, "gray", small=True),
        Box(20, 90, 440, 130, None, "paper"),
        Box(20, 90, 230, 130, None, "blue", 0.15),
        Box(230, 90, 440, 130, None, "red", 0.15),
        Line((20, 440, np.nan, 20, 440), (90, 90, np.nan, 130, 130), width=2),
        arrow(28, 110, 72, 110, "blue", 2.5),
        arrow(388, 110, 432, 110, "red", 2.5),
        Label("Gas in", 20, 144, "blue", "right"),
        Label("Gas out", 444, 144, "red", "left"),
        Line([195, *(195 + 70 * coil), 265], [182, *(110 + 11 * np.sin(10 * np.pi * coil)), 182], "orange", 2),
        Label("Electric heater,\nof known power", 230, 186, "orange", "above"),
        Line((120, 120, np.nan, 340, 340), (110, 182, np.nan, 110, 182)),
        Circle(np.array([120, 340]), np.array([110, 110]), 5, "ink", "ink", 1),
        Label("Thermometer\nT₁", 110, 186, placement="above"),
        Label("Thermometer\nT₂", 350, 186, placement="above"),
        Label("cp = power / (molar flow × (T₂ − T₁))", 230, 34, bold=True),
    ]
    description = (
        "Gas flows through an insulated tube, past a thermometer, an electric heater and a second thermometer."
    )
    return Drawing("A flow calorimeter", description, shapes)
