"""A Sphinx extension that fills in the library reference from the reports' descriptions."""

from importlib import import_module
from typing import Any

from sphinx.application import Sphinx

from realfluids.catalogue import descriptions
from realfluids.core.description import Description

REPORTS_MARK = "% Each report's section is written here, from its description."


def _report_section(package: str, description: Description) -> str:
    rows = [
        f'| `["{call}"]["{name}"]` | {limit.low:.7g} | {limit.high:.7g} | {limit.unit} |'
        for call, arguments in description.limits.items()
        for name, limit in arguments.items()
    ]
    module = import_module(f"realfluids.{package}")
    classes = [name for name in module.__all__ if name[0].isupper()]
    built_by_users = [name for name in classes if "__init__" in vars(getattr(module, name))]
    return "\n".join(
        [
            f"## {description.label}\n",
            "```{eval-rst}",
            f".. automodule:: realfluids.{package}\n   :members:",
            f"   :exclude-members: {', '.join(['limits', *classes])}",
            *(
                f".. autoclass:: realfluids.{package}.{name}{'' if name in built_by_users else '()'}\n   :members:"
                for name in classes
            ),
            "```\n",
            f"| `rf.{package}.limits` | Lowest | Highest | Unit |\n|---|--:|--:|---|",
            *rows,
            "",
        ]
    )


def filled_in(page: str) -> str:
    """The library reference's MyST source, with the reports' sections in place of its mark."""
    sections = "\n".join(_report_section(*each) for each in descriptions().items())
    return page.replace(REPORTS_MARK, sections)


def _fill_in(app: Sphinx, name: str, source: list[str]) -> None:
    if REPORTS_MARK in source[0]:
        source[0] = filled_in(source[0])


def setup(app: Sphinx) -> dict[str, Any]:
    app.connect("source-read", _fill_in)
    return {"parallel_read_safe": True, "parallel_write_safe": True}
