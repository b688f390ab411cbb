"""The calorimeter of Gibbons and Nathan, drawn from the description in their Section III."""

from realfluids.forms.drawing import Box, Circle, Drawing, Label, Line, Shape


def _callout(text: str, x: float, y: float) -> list[Shape]:
    return [Line([x, 322], [y, y], "gray", 1), Label(text, 324, y, placement="right", small=True)]


def apparatus() -> Drawing:
    """The cell in its cryostat, and the volume that measured out the gas."""
    heater = range(66, 100, 8)
    shapes: list[Shape] = [
        Box(140, 8, 310, 200, None, "teal", 0.15),
        Line([140, 140, 310, 310], [222, 8, 8, 222]),
        Box(158, 22, 292, 214, None, "paper"),
        Box(158, 22, 292, 186, None, "blue", 0.22),
        Line([158, 158, 292, 292], [222, 22, 22, 222]),
        Box(178, 38, 272, 160, fill="paper", radius=6),
        Line([62, 62, 225, 225], [190, 252, 252, 106], "purple", 3),
        Box(207, 130, 243, 148, fill="orange", opacity=0.5),
        Box(201, 54, 249, 106, "orange", "purple", 0.3, width=4, radius=8),
        *(Circle([196, 254], [y, y], 2.2, None, "red", 1.0) for y in heater),
        Box(234, 104, 242, 116, fill="ink", opacity=0.8),
        Box(22, 110, 102, 176, None, "teal", 0.15),
        Line([22, 22, 102, 102], [190, 110, 110, 190]),
        Box(44, 120, 80, 190, fill="purple", opacity=0.3, radius=10),
        Label("Cylinder of known\nvolume, in a\nwater bath", 66, 104, placement="below", small=True),
        Line([150, 150], [252, 266], "purple", 3),
        Circle(150, 278, 12, fill="paper"),
        Line([150, 157], [278, 285]),
        Label("Pressure gauge", 168, 278, placement="right", small=True),
        *_callout("Filling tube", 227, 238),
        *_callout("Liquid nitrogen", 302, 194),
        *_callout("Liquid helium-4", 280, 172),
        *_callout("Copper heat sink", 243, 140),
        *_callout("Thermometer", 242, 113),
        *_callout("Heater", 257, 90),
        *_callout("Cell of helium-3", 232, 61),
        *_callout("Vacuum can", 262, 43),
    ]
    description = (
        "A copper cell of helium-3 hangs by its filling tube in a vacuum can, inside baths of liquid helium-4 and "
        "liquid nitrogen. It carries a heater and a thermometer. The tube leads out to a pressure gauge and a cylinder."
    )
    return Drawing("The calorimeter", description, shapes, height=296)
