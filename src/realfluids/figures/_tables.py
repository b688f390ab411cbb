"""A table from rows that mix words and constants."""

from collections.abc import Iterable, Sequence

from realfluids.forms.answer import Column, Table


def text_table(caption: str, headings: Sequence[str], rows: Iterable[Sequence[str | float]]) -> Table:
    """Numbers keep all their digits, and are written as a spreadsheet reads them, with a plain minus sign and an e."""
    cells = [[cell if isinstance(cell, str) else f"{cell:.15g}" for cell in row] for row in rows]
    columns = zip(headings, zip(*cells, strict=True), strict=True)
    return Table(caption, [Column(f"column_{n}", label, None, texts) for n, (label, texts) in enumerate(columns)])
