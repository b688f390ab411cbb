"""The headings of Tecplot's text files, which are written in another way than their rows."""

import re
from collections.abc import Sequence

from realfluids.core.errors import RefusalError
from realfluids.tables.grid import SPACES
from realfluids.tables.header import Header
from realfluids.tables.headings import named_columns

_VARIABLES = re.compile(r"\s*VARIABLES\s*=", re.I)
_NAME = re.compile(r"\"([^\"]*)\"|'([^']*)'|([^\s,]+)")
_NUMBERS = re.compile(r"\s*[-+]?\.?\d")
_BLOCKS = re.compile(r"\b(?:F|DATAPACKING)\s*=\s*(?:FE)?BLOCK", re.I)
_MESH = re.compile(r"\b(?:F|ZONETYPE)\s*=\s*FE", re.I)


def tecplot_header(lines: Sequence[str]) -> tuple[str, Header] | None:
    """The separator and the header, or None for any other kind of file."""
    start = next((n for n, line in enumerate(lines) if _VARIABLES.match(line)), len(lines))
    body = next((n for n in range(start, len(lines)) if _NUMBERS.match(lines[n])), None)
    if body is None:
        return None
    end = next(n for n in range(start + 1, body + 1) if not lines[n].lstrip(", \t").startswith('"'))
    names = ["".join(name) for name in _NAME.findall(" ".join(lines[start:end]).partition("=")[2])]
    separator = "," if "," in lines[body] else SPACES
    if end == body and len(names) != len(lines[body].replace(",", " ").split()):
        return None
    zone = " ".join(lines[end:body])
    if _BLOCKS.search(zone) or _MESH.search(zone):
        raise RefusalError("This Tecplot file does not have one point to a line. Export it as an ordered POINT zone.")
    # The zone's lines count among the titles, since each later zone repeats them.
    above = [(n + 1, [lines[n].strip()]) for n in (*range(start), *range(end, body))]
    first = lines[body].replace(",", " ").split()
    header = Header(body + 1, names, [], above, named_columns(names), first, numbers_follow=True)
    return (separator, header) if header.named else None
