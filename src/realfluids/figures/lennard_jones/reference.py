"""Downloaded chapters import `reference_corrections` from here."""

from realfluids.validation.lennard_jones.reference import reference_corrections

__all__ = ["reference_corrections"]
