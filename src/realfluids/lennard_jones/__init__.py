"""Real-gas corrections for any nonpolar gas: Woolley and Benedict, NACA TN 3272 (1956).

The report's temperatures put the ice point at 273.16 K. That is far inside its uncertainty, so today's can be used.
"""

from realfluids.lennard_jones._estimate import estimate
from realfluids.lennard_jones._fit import fit
from realfluids.lennard_jones._gas import Gas
from realfluids.lennard_jones._listed import gas
from realfluids.lennard_jones._printed import report_table
from realfluids.lennard_jones._tables import reduced_virials, table_coefficients

__all__ = ["Gas", "estimate", "fit", "gas", "reduced_virials", "report_table", "table_coefficients"]
