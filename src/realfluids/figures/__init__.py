"""The book's fixed figures, as `Chart`, `Drawing` and `Table` descriptions. They never reach the browser."""

import inspect
import pkgutil
from collections.abc import Callable
from difflib import get_close_matches
from functools import cache
from importlib import import_module
from typing import Any

from realfluids.core.errors import RefusalError

__all__ = ["figure"]


def figure(name: str, /, *args: Any, **kwargs: Any) -> Any:
    """One of the book's charts, drawings or tables for `show`, a list of them, or a number that a chapter quotes.

    Args:
        name: The chapter and the figure, such as "nitrogen.apparatus". An unknown name raises `ValueError`, which
            lists the known ones.
        args: What that figure takes, if anything.
        kwargs: The same, by keyword.

    >>> figure("nitrogen.report_figure", 6).title
    'Fig. 6: density'
    """
    return find(name)(*args, **kwargs)


def find(name: str) -> Callable[..., Any]:
    """The function that makes the figure of that name."""
    if not isinstance(name, str):
        raise TypeError(f"A figure is named by text, such as 'nitrogen.apparatus', not by {name!r:.60}.")
    chapter, chapters = name.partition(".")[0], [module.name for module in pkgutil.iter_modules(__path__)]
    chapters = [one for one in chapters if not one.startswith("_")]
    if chapter not in chapters:
        raise RefusalError(f"There is no figure {name!r:.80}. A name starts with a chapter: {', '.join(chapters)}.")
    known = _figures_of(chapter)
    if name not in known:
        hint = "".join(f" Did you mean {near!r}?" for near in get_close_matches(name, known, 1, 0.8))
        raise RefusalError(f"There is no figure {name!r:.80}.{hint} That chapter has {', '.join(sorted(known))}.")
    return known[name]


@cache
def _figures_of(chapter: str) -> dict[str, Callable[..., Any]]:
    """The public functions that a chapter's modules define, and those that its `__init__.py` borrows from elsewhere."""
    top = import_module(f"{__name__}.{chapter}")
    inner = pkgutil.iter_modules(getattr(top, "__path__", []), f"{top.__name__}.")
    return {
        f"{chapter}.{name}": member
        for module in (top, *(import_module(one.name) for one in inner))
        for name, member in vars(module).items()
        if inspect.isfunction(inspect.unwrap(member)) and not name.startswith("_")
        if member.__module__ == module.__name__ or hasattr(module, "__path__")
    }
