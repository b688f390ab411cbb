"""Downloaded chapters import `reference_saturation` from here."""

from realfluids.validation.methane.reference import reference_saturation

__all__ = ["reference_saturation"]
