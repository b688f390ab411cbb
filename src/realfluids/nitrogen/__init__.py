"""Nitrogen gas from 60 to 350 K and up to 10 atm: Younglove and McCarty, NASA RP-1051 (1979).

Temperatures are on IPTS-68.
"""

from realfluids.nitrogen._saturation import vapor_pressure
from realfluids.nitrogen._shock import normal_shock
from realfluids.nitrogen._state import state
from realfluids.nitrogen._tunnel import tunnel
from realfluids.nitrogen._virial import virial_coefficients

__all__ = ["normal_shock", "state", "tunnel", "vapor_pressure", "virial_coefficients"]
