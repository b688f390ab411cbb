"""The figures of the Lennard-Jones chapter."""

from realfluids.calculators.lennard_jones.correlations import report_figure
from realfluids.calculators.lennard_jones.fit_charts import fit_charts
from realfluids.calculators.lennard_jones.maps import range_map
from realfluids.figures import _released
from realfluids.validation.lennard_jones.reference import reference_corrections

__all__, __getattr__ = _released.names_of(__name__)
