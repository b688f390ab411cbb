"""Every page as built: its links, its accessibility and its width on a phone."""

from functools import cache
from pathlib import Path
from urllib.parse import unquote, urlsplit

import pytest

from tests.site.audit import audit
from tests.site.built_pages import parsed

BOOK = Path(__file__).parents[2] / "book"
SOURCES = sorted(path.relative_to(BOOK) for pattern in ("*.md", "*/*.md", "*/*.ipynb") for path in BOOK.glob(pattern))
WITHOUT_CALCULATORS = [path for path in SOURCES if b"calculator(" not in (BOOK / path).read_bytes()]
every_page = pytest.mark.parametrize("source", SOURCES, ids=Path.as_posix)


@cache
def anchors(page):
    return {element["id"] for element in parsed(page).select("[id]")}


@every_page
def test_internal_links_lead_somewhere(site, source):
    page, broken = site / source.with_suffix(".html"), []
    for element in parsed(page).select("a[href], link[href], script[src], img[src]"):
        link = urlsplit(element.get("href") or element["src"])
        if link.scheme:
            continue
        target = (page.parent / unquote(link.path)).resolve() if link.path else page
        anchor = unquote(link.fragment) if element.name == "a" else ""
        if link.path.startswith("/") or not target.is_file() or (anchor and anchor not in anchors(target)):
            broken.append(link.geturl())
    assert broken == []


@pytest.mark.parametrize("source", WITHOUT_CALCULATORS, ids=Path.as_posix)
def test_accessibility_and_width(page, address, source):
    """The pages with calculators get the same audit once they are live."""
    page.goto(address + source.with_suffix(".html").as_posix())
    audit(page)


@pytest.mark.parametrize("theme", ["dark", "light"])
def test_the_audit_finds_one_faint_paragraph_among_many(page, address, theme):
    """The audit measures the contrast of only a sample of the texts, and that must still reach this one."""
    page.goto(address + "guide/start.html")
    page.locator("article section > p").nth(2).evaluate("paragraph => paragraph.id = 'faint'")
    page.add_style_tag(content=f"[data-theme={theme}] #faint {{ color: {'#444' if theme == 'dark' else '#bbb'} }}")
    with pytest.raises(AssertionError, match=r"color-contrast.*faint"):
        audit(page)
