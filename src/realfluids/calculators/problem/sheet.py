"""The form that makes a problem set, or its key."""

from collections.abc import Sequence
from importlib import import_module
from importlib.util import find_spec

from realfluids.calculators.problem.spec import Problem
from realfluids.catalogue import descriptions
from realfluids.core import units
from realfluids.core.errors import RefusalError
from realfluids.forms.answer import Answer, Column, Table
from realfluids.forms.spec import Calculator, Choice, Choices, Number

CHAPTERS = {"primer": "Primer"} | {
    name: report.label for name, report in descriptions().items() if find_spec(f"{__package__}.{name}")
}


def problems_of(chapter: str) -> Sequence[Problem]:
    return import_module(f"{__package__}.{chapter}").PROBLEMS


def compute(sheet: str, chapters: Sequence[str], number: float) -> Answer:
    problems = [problem for chapter in chapters for problem in problems_of(chapter)]
    if not problems:
        raise RefusalError("Choose at least one chapter.")
    set_number = round(number)
    drawn = [(problem, problem.drawn(set_number)) for problem in problems]
    statements = [f"{n}. {problem.title}. {problem.worded(numbers)}" for n, (problem, numbers) in enumerate(drawn, 1)]
    columns = [Column("problem", "Problem", None, statements)]
    if sheet == "problems":
        return Answer(tables=[Table(f"Problem set {set_number}", columns)])
    solved = [problem.solve(**numbers) for problem, numbers in drawn]
    answers = [f"{float(f'{each.answer:.4g}'):g} {each.unit}".replace("-", "−").rstrip() for each in solved]
    columns += [
        Column("working", "Working", None, [each.working for each in solved]),
        Column("answer", "Answer", None, answers),
    ]
    return Answer(tables=[Table(f"Key to problem set {set_number}", columns)])


PROBLEM_SET = Calculator(
    "problem-set",
    "Problem set",
    [
        Choice("sheet", "Sheet", {"problems": "The problems", "key": "The key"}),
        Choices("chapters", "Chapters", CHAPTERS, default=tuple(CHAPTERS)),
        Number("number", "Set number", units.NUMBER, default=1, low=1, high=9999, whole=True),
    ],
    compute,
    unitless=True,
)
