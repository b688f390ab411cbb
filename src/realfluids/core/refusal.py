"""What a refusal offers in place of an answer."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple


class WayOut(NamedTuple):
    """One change to the call that has been tried, and gives an answer: an option, or an input at its limit."""

    argument: str
    value: bool | str | float


class ReferenceCall(NamedTuple):
    """The call of `realfluids.reference` that answers. An h or s among the `inputs` is on the reference's zero."""

    fluid: str
    method: str  # "state" or "saturation"
    inputs: Mapping[str, float]

    def __str__(self) -> str:
        arguments = ", ".join(f"{name}={value:.12g}" for name, value in self.inputs.items())
        return f'rf.reference.fluid("{self.fluid}").{self.method}({arguments})'


def advice(ways_out: Sequence[WayOut], reference: ReferenceCall | None) -> Iterator[str]:
    """The sentences that tell a caller of the library how to get an answer."""
    # A limit's value needs no sentence of its own, since the refusal has quoted it.
    for argument, value in ways_out:
        if argument == "metastable":
            yield "Allow metastable states (metastable=True) to go further."
        elif isinstance(value, str):
            yield f'There is an answer with {argument}="{value}".'
    if reference:
        shifted = any(name.startswith(("h_", "s_")) for name in reference.inputs)
        yield f"Today's reference equation has an answer{', on its own zero of h and s' * shifted}: {reference}."
