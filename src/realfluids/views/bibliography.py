"""Reference lists, from the references.bib of each report's package."""

from functools import cache
from importlib.resources import files
from typing import Any

from pybtex.database import BibliographyData, parse_string
from pybtex.style.formatting.plain import Style
from pybtex.style.template import field, join, optional, optional_field, sentence, tag

from realfluids.views.output import Output


class _Style(Style):  # type: ignore[misc]
    def get_article_template(self, entry: Any) -> Any:
        """pybtex drops the volume of an article whose pages are not known."""
        if "pages" in entry.fields:
            return super().get_article_template(entry)
        volume = optional[field("volume"), optional["(", field("number"), ")"]]
        source = sentence[tag("em")[field("journal")], volume, field("year")]
        title, note = self.format_title(entry, "title"), sentence[optional_field("note")]
        return join(sep=" ")[self.format_names("author"), title, source, note]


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
    style = _Style(abbreviate_names=True, name_style="lastfirst")
    formatted = style.format_entries([entries[key] for key in keys or entries])
    items = "".join(f"<li>{entry.text.render_as('html')}</li>" for entry in formatted)
    return Output("References", lambda: f'<ul class="rf rf-references">{items}</ul>')
