"""A text file beyond a limit is refused, and one within it is read. The limits are lowered to keep files small."""

import pytest

from realfluids.tables import decode
from realfluids.tables.read import parse_table


def rows(count, separator):
    return f"T (K){separator}p (bar)\n" + f"300{separator}1\n" * count


@pytest.mark.parametrize("separator", ["\t", ";", ",", "|"])
@pytest.mark.parametrize(("limit", "word"), [("MOST_CELLS", "cells"), ("MOST_LINES", "lines")])
def test_a_file_with_too_many_cells_or_lines_is_refused(monkeypatch, limit, word, separator):
    monkeypatch.setattr(decode, limit, 20)
    assert len(parse_table(rows(9, separator))["T"]) == 9
    with pytest.raises(ValueError, match=f"limit is 20 {word}"):
        parse_table(rows(20, separator))
