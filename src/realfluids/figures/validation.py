"""Each report's part of the validation page."""

import math

from realfluids.figures import figure
from realfluids.forms.answer import Column, Table
from realfluids.forms.chart import Chart
from realfluids.validation.coverage import Coverage, by_model_and_field, coverage, summary_of


def evidence(report: str) -> tuple[str, list[Chart | Table], str, list[Table]]:
    """What a report is compared with, its figures, a sentence on its coverage, and its tables of coverage."""
    published = by_model_and_field(coverage(report))
    worst, ratios = min(one.share for one in published.values()), [one.median_ratio for one in published.values()]
    verdict = (
        f"Of the {len(published)} bounds below, the worst covers {_percent(worst)} of its test states. "
        f"The median of bound over error runs from {min(ratios):.1f} to {max(ratios):.1f}."
    )
    tables = [_coverage_table(subject, published) for subject in dict.fromkeys(key[0] for key in published)]
    return summary_of(report), figure(f"{report}.evidence"), verdict, tables


def _coverage_table(subject: str, published: dict[tuple[str, str, str], Coverage]) -> Table:
    """The table of one subject, which has a row for each property and a column for each model."""
    own = [one for one in published.values() if one.subject == subject]
    labels = {one.name: one.label for one in own}
    columns = [Column("field", "Property", None, list(labels.values()))]
    for model in dict.fromkeys(one.model for one in own):
        cells = [published.get((subject, model, name)) for name in labels]
        columns.append(Column(model, model, None, [_describe(cell) if cell else "" for cell in cells]))
    return Table(subject, columns)


def _percent(share: float) -> str:
    """A share in percent. It is rounded down, so that 100 % means every point."""
    return f"{math.floor(1000 * share) / 10:g} %"


def _describe(one: Coverage) -> str:
    return f"{_percent(one.share)} of {one.error.size:,}; × {one.median_ratio:.1f}"
