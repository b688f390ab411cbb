"""Reference lists, from the references.bib of each report's package."""

from functools import cache
from importlib.resources import files
from typing import Any

from pybtex.database import BibliographyData, parse_string
from pybtex.plugin import find_plugin

from realfluids.views.output import Output


@cache
def bibliography() -> Any:
    """Every report's entries together. A key that two reports share names the same work."""
    entries: dict[str, Any] = {}
    for package in sorted(files("realfluids").iterdir(), key=lambda folder: folder.name):
        source = package / "references.bib"
        if source.is_file():
            entries = dict(parse_string(source.read_text(encoding="utf-8"), "bibtex").entries) | entries
    return BibliographyData(entries)


def references(*keys: str) -> Output:
    """The works with these BibTeX keys, or with none the whole bibliography, sorted by author."""
    entries = bibliography().entries
    unknown = [key for key in keys if key not in entries]
    if unknown:
        raise ValueError(f"The bibliography has no entry {', '.join(unknown)}.")
    style = find_plugin("pybtex.style.formatting", "plain")(abbreviate_names=True, name_style="lastfirst")
    formatted = style.format_entries([entries[key] for key in keys or entries])
    items = "".join(f"<li>{entry.text.render_as('html')}</li>" for entry in formatted)
    return Output("References", lambda: f'<ul class="rf rf-references">{items}</ul>')
