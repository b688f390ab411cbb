"""The table maker and the batch, for every model."""

from realfluids.calculators.table.batch_form import BATCH
from realfluids.calculators.table.maker import MAKER

CALCULATORS = (MAKER, BATCH)
