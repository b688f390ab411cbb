"""How the calculators and the tables read any result, without knowing its kind and without raising."""

import math
from typing import Any

from realfluids.core.elementary import Mask, Real
from realfluids.core.fields import Field
from realfluids.core.messages import Message
from realfluids.core.result import Entry, Result


def value_or_nan(result: Result, name: str) -> Real:
    """A field's value, with NaN wherever it is refused or not available."""
    return result._raw(name)


def entries_of(result: Result) -> list[Entry]:
    """Every number of a result and of its parts, under its dotted name."""
    return list(result._entries())


def fields_of(kind: type[Result]) -> dict[str, Field]:
    """The numbers that a class of results declares, without those of its parts."""
    return {name: member for name, member in kind._members.items() if isinstance(member, Field)}


def labels_of(result: Result) -> dict[str, Any]:
    """The texts of a result, such as its phase and its model, by name."""
    return {name: getattr(result, name) for name in result._labels}


def zero_of(result: Result) -> str:
    """What u, h and s count from, or "" for a result that has none of them."""
    return result._counts_from()


def source_of(result: Result) -> str:
    """The report or the equation that gave a result, as its refusals name it."""
    return result._guard.report


def answered(result: Result) -> Mask:
    """The points that were not refused."""
    return result._guard.surviving(True)


def refusals_of(result: Result) -> list[Message | None]:
    """The refusal of each point as data, in the order of the flattened shape, and None where it was answered."""
    found = dict(result._guard.refusals())
    return [found.get(point) for point in range(math.prod(result.shape))]


def noted_points(result: Result) -> dict[Message, Mask]:
    """Each of a result's messages, with the mask of the points to which it applies."""
    return result._noted_guard.messages()
