"""Downloaded chapters import `reference_properties` from here."""

from realfluids.validation.nitrogen.reference import reference_properties

__all__ = ["reference_properties"]
