"""Where a helium-3 answer comes from."""

from realfluids.core.result import Result
from realfluids.forms.answer import about


def sources(result: Result) -> list[str]:
    """As `about`, with credit for the equation that is not the report's. Saturation always uses it."""
    uses_debye = getattr(result, "model", "debye") == "debye"
    return about(result) + ["The Debye equation is by Huang, Chen and Arp, and is not in the report."] * uses_debye
