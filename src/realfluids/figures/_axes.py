"""The axes that most figures have."""

from realfluids.core import units
from realfluids.forms.chart import Axis

TEMPERATURE, PRESSURE = Axis("Temperature", units.TEMPERATURE), Axis("Pressure", units.PRESSURE)
