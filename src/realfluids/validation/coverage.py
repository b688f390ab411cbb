"""How well the uncertainties hold on states that did not set them. The tests and the validation page both read this."""

from collections.abc import Callable, Hashable, Iterable
from functools import cache
from importlib import import_module
from typing import NamedTuple, TypeVar

import numpy as np

from realfluids.core.elementary import Real
from realfluids.validation.trials import Draw, Trial

Key = TypeVar("Key", bound=Hashable)


class Coverage(NamedTuple):
    """One field's claimed bounds, and its errors at the same points."""

    subject: str
    model: str
    case: str
    name: str
    label: str
    bound: Real
    error: Real
    unclaimed: int  # points that could be compared, but have no bound

    @property
    def share(self) -> float:
        """The share of the points whose error lies within the bound."""
        return float(np.mean(self.error <= self.bound))

    @property
    def median_ratio(self) -> float:
        """The median of bound over error."""
        with np.errstate(divide="ignore"):
            return float(np.median(self.bound / self.error))


def trials_of(report: str, *, calibrating: bool) -> Iterable[Trial]:
    """The trials that set a report's uncertainties, or those that test them. A report is named as its package."""
    return import_module(f"{__package__}.{report}.trials").trials(Draw(calibrating=calibrating))


def summary_of(report: str) -> str:
    """A paragraph that says what a report is compared with, and how independent that reference is."""
    return import_module(f"{__package__}.{report}.trials").SUMMARY


def measure(trials: Iterable[Trial]) -> list[Coverage]:
    """Sets each claimed bound beside the real error, with one `Coverage` for each case and property.

    Points that are exact, as a volume is when its density is given, are left out.
    """
    found = []
    for trial in trials:
        for entry, error in trial.errors():
            bound = np.broadcast_to(entry.uncertainty, error.shape)
            compared = np.isfinite(error) & ((error > 0) | (bound != 0))
            claimed = compared & np.isfinite(bound)
            names = trial.subject, trial.model, trial.case, entry.name, entry.label
            found.append(Coverage(*names, bound[claimed], error[claimed], int(compared.sum() - claimed.sum())))
    return [one for one in pooled(found, lambda one: one[:4]).values() if one.error.size]


@cache
def coverage(report: str) -> list[Coverage]:
    """A report's uncertainties, measured on the states and gases that were held out."""
    return measure(trials_of(report, calibrating=False))


def pooled(parts: Iterable[Coverage], key: Callable[[Coverage], Key]) -> dict[Key, Coverage]:
    """Merges the parts for which `key` gives the same value, so that their points count as one sample."""
    joined: dict[Key, Coverage] = {}
    for part in parts:
        earlier = joined.setdefault(key(part), part)
        if earlier is not part:
            bound, error = np.append(earlier.bound, part.bound), np.append(earlier.error, part.error)
            joined[key(part)] = earlier._replace(bound=bound, error=error, unclaimed=earlier.unclaimed + part.unclaimed)
    return joined


def by_model_and_field(parts: Iterable[Coverage]) -> dict[tuple[str, str, str], Coverage]:
    """Merges the cases of each subject, model and property. These are the samples that the book reports."""
    return pooled(parts, lambda one: (one.subject, one.model, one.name))
