"""Every page as built: its links, its accessibility and its width on a phone."""

from functools import cache
from pathlib import Path
from urllib.parse import unquote, urlsplit

import pytest
from axe_playwright_python.sync_playwright import Axe
from bs4 import BeautifulSoup

BOOK = Path(__file__).parents[2] / "book"
SOURCES = sorted(path.relative_to(BOOK) for pattern in ("*.md", "*/*.md", "*/*.ipynb") for path in BOOK.glob(pattern))
pytestmark = pytest.mark.parametrize("source", SOURCES, ids=Path.as_posix)


@cache
def parsed(page):
    return BeautifulSoup(page.read_text(encoding="utf-8"), "html.parser")


def test_internal_links_lead_somewhere(site, source):
    page, broken = site / source.with_suffix(".html"), []
    for element in parsed(page).select("a[href], link[href], script[src], img[src]"):
        link = urlsplit(element.get("href") or element["src"])
        if link.scheme:
            continue
        target = (page.parent / unquote(link.path)).resolve() if link.path else page
        anchor = unquote(link.fragment) if element.name == "a" else ""
        if link.path.startswith("/") or not target.is_file() or (anchor and not parsed(target).find(id=anchor)):
            broken.append(link.geturl())
    assert broken == []


def test_the_page_downloads_as_its_source(site, source):
    """nbval runs that same file."""
    page = site / source.with_suffix(".html")
    offered = page.parent / parsed(page).select_one("a.btn-download-source-button")["href"]
    assert offered.read_bytes() == (BOOK / source).read_bytes()


def test_axe_finds_nothing_serious_and_the_page_fits_a_phone(watched_page, address, source):
    def serious(options):
        found = Axe().run(page, options={"resultTypes": ["violations"], **options}).response["violations"]
        return [(v["id"], v["nodes"][0]["html"][:150]) for v in found if v["impact"] in ("serious", "critical")]

    with watched_page() as page:
        # Python is held back: the markup is the same with it, and its start would double this test's time.
        page.context.route("**/worker.mjs", lambda route: route.fulfill(content_type="text/javascript", body=""))
        page.goto(address + source.with_suffix(".html").as_posix())
        page.evaluate("window.MathJax?.startup?.promise")
        page.evaluate("document.querySelectorAll('fieldset').forEach(controls => controls.disabled = false)")
        # A picture's or a formula's thousands of strokes are hidden from screen readers, and would slow axe tenfold.
        page.evaluate("document.querySelectorAll('svg.rf-still, mjx-math').forEach(drawing => drawing.innerHTML = '')")
        page.add_style_tag(content="* { transition: none !important }")
        assert serious({}) == []
        page.emulate_media(color_scheme="dark")
        page.set_viewport_size({"width": 380, "height": 800})
        page.wait_for_function("document.documentElement.dataset.theme === 'dark'")
        page.wait_for_timeout(400)  # the theme marks its scrolling blocks a moment after a resize
        assert serious({"runOnly": ["color-contrast", "scrollable-region-focusable"]}) == []
        assert page.evaluate("document.documentElement.scrollWidth") <= 380
