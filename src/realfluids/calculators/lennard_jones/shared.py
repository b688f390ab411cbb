"""The inputs and axes that several of the chapter's calculators have."""

from realfluids.core import units
from realfluids.forms.chart import Axis
from realfluids.forms.spec import Choice
from realfluids.lennard_jones import Gas
from realfluids.lennard_jones.internal import NAMES

_SUBSCRIPTS = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")


def typeset(formula: str) -> str:
    return formula.translate(_SUBSCRIPTS)


GASES = {formula: f"{names[0].capitalize()}, {typeset(formula)}" for formula, names in NAMES.items()}
FORM = Choice("form", "Series in", {"density": "Density", "pressure": "Pressure"})
TEMPERATURE = Axis("Temperature", units.TEMPERATURE)
DIAMETER = Gas.r0.dimension
TAU = Axis("τ = kT/ε", log=True)
