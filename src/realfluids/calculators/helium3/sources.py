"""Where a helium-3 answer comes from."""

from realfluids.core.result import Result
from realfluids.forms.answer import about


def sources(result: Result) -> list[str]:
    """The sentences on a result's model and zero, with credit for the Debye equation where that was used."""
    uses_debye = getattr(result, "model", "debye") == "debye"
    return about(result) + ["The Debye equation is by Huang, Chen and Arp, and is not in the report."] * uses_debye
