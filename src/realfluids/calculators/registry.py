"""Finds calculators. Each subpackage lists its own in `CALCULATORS`, under names that start with its own."""

import pkgutil
from functools import cache
from importlib import import_module

from realfluids import calculators
from realfluids.calculators.to_lookup import with_way_to_lookup
from realfluids.core.errors import RefusalError
from realfluids.forms.spec import Calculator


def _packages() -> list[str]:
    return [module.name for module in pkgutil.iter_modules(calculators.__path__) if module.ispkg]


@cache
def _listed(package: str) -> tuple[Calculator, ...]:
    return tuple(map(with_way_to_lookup, import_module(f"{calculators.__name__}.{package}").CALCULATORS))


def all_calculators() -> list[Calculator]:
    return [calculator for package in _packages() for calculator in _listed(package)]


def find(name: str) -> Calculator:
    """The calculator of that name. Only its own package is imported, which keeps a page's start short."""
    for package in sorted(_packages(), key=len, reverse=True):
        if f"{name}-".startswith(package.replace("_", "-") + "-"):
            for calculator in _listed(package):
                if calculator.name == name:
                    return calculator
    known = ", ".join(calculator.name for calculator in all_calculators())
    raise RefusalError(f"There is no calculator named {name!r}. There are: {known}.")
