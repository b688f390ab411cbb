"""Reads the site's pages without a browser."""

import re
from functools import cache

from bs4 import BeautifulSoup


@cache
def parsed(page):
    """The page with its pictures left empty, since their strokes would take most of the parser's time."""
    html = re.sub(r"(<svg\b[^>]*>)((?!<a\b|<svg\b).)*?</svg>", r"\1</svg>", page.read_text("utf-8"), flags=re.DOTALL)
    return BeautifulSoup(html, "html.parser")
