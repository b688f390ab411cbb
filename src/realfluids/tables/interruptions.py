"""The lines among a table's rows that are no data: repeated headings, and the start of a table in other units."""

import re
from collections.abc import Sequence

from realfluids.core.errors import RefusalError
from realfluids.core.units import Unit
from realfluids.tables.gauge import is_gauge_word, says_gauge
from realfluids.tables.header import Header
from realfluids.tables.headings import Meaning, Naming, meaning
from realfluids.tables.numerals import is_number
from realfluids.tables.quantities import PRESSURE
from realfluids.tables.rows import is_comment, uncommented
from realfluids.tables.unit_text import GAUGE, known_unit, plain_text, unbracketed

_FIRST_WORD = re.compile(r"\W*([A-Za-z]\w*)")
# Where running text names a unit: in brackets, after a name and a slash, or after "in" or "unit".
_UNIT_IN_TEXT = re.compile(
    r"[(\[]([^()\[\]]{2,20}|K)[)\]]|\b(?:[Tt]|[Tt]emp\w*) ?[(\[]([CFR])[)\]]|"
    r"\b(?:[TtPp]/|(?i:in|units?:?(?: to| is| are| now| changed)*) )((?:deg\w* )?[^\s,;.]{1,20})(?![^\s,;.]| \d)"
)


def _filled(row: Sequence[str]) -> tuple[str, ...]:
    return tuple(cell.strip() for cell in row)[: max((n + 1 for n, cell in enumerate(row) if cell.strip()), default=0)]


def _same_size(one: Unit, other: Unit) -> bool:
    return (one.size, one.offset) == (other.size, other.offset)


class Interruptions:
    def __init__(self, header: Header, line_word: str) -> None:
        self._header, self._line_word = header, line_word
        self._meanings = {n: found for n in header.named if (found := meaning(header.headings[n]))}
        self._top_rows = {_filled(row) for row in (*header.own_rows, *(row for _, row in header.above))}
        # Where the rows start with a number, a line that starts as one of the preamble did is another preamble.
        self.starts_with_number = bool(header.first) and is_number(header.first[0])
        words = (_FIRST_WORD.match(row[0]) for _, row in header.above if row and not is_comment(row))
        self._setting_names = {word[1] for word in words if word and self.starts_with_number}

    def is_repeat(self, line: int, row: list[str]) -> bool:
        """Whether a row only repeats the top of the table. One that changes a heading or a unit is refused."""
        if _filled(row) in self._top_rows and not all(map(is_number, _filled(row))):
            return True
        cells = [cell.strip() for cell in uncommented(row)]
        word = _FIRST_WORD.match(row[0])
        is_setting = bool(word and word[1] in self._setting_names)
        if not is_setting and any(is_number(cells[n]) for n in self._meanings if n < len(cells)):
            return False
        verdicts = [self._agrees(n, cell) for n, cell in enumerate(cells) if cell and len(cells) > 1]
        in_words = len(cells) != len(self._header.headings) or "".join(cells).isalpha()
        if is_comment(row) and None in verdicts and in_words:
            verdicts = []  # a sentence, some of whose words happen to stand in the columns
        if len(self._header.headings) == 1 and not is_comment(row):
            verdicts.append(self._agrees(0, cells[0]))
        if False in verdicts or self._names_other_unit(" ".join(cells)[:500]):
            raise RefusalError(
                f"{self._line_word} {line}, “{' '.join(filter(None, cells))[:60]}”, gives other headings or units "
                "than those at the top, so the rows may differ in meaning. Keep one table, in one set of units."
            )
        return is_setting or (sum(verdict is True for verdict in verdicts) >= len(self._meanings) > 0)

    def _agrees(self, column: int, cell: str) -> bool | None:
        """Whether a cell that is a heading or a unit says what its column's heading does. None for any other cell."""
        own, found = self._meanings.get(column), meaning(cell)
        if own and cell == self._header.headings[column].strip():
            return True
        if found and found.name and found.naming < Naming.POSSIBLE and (own or found.unit.symbol):
            plain = own is not None and own.naming == found.naming == Naming.PLAIN
            return own is not None and plain and own.name == found.name and _same_size(own.unit, found.unit)
        if not own or not own.name:
            return None
        if own.quantity is PRESSURE and (
            is_gauge_word(cell) or cell.lower() == "relative" or GAUGE.search(cell.rpartition(" ")[2])
        ):
            return False
        if found and found.naming == Naming.PLAIN and found.quantity is not own.quantity and cell.isalpha():
            return False
        return _unit_agrees(own, unbracketed(cell), anywhere=False)

    def _names_other_unit(self, text: str) -> bool:
        readable = [found for found in self._meanings.values() if found.name]
        if any(found.quantity is PRESSURE for found in readable) and (says_gauge(text) or is_gauge_word(text)):
            return True
        for groups in (*_UNIT_IN_TEXT.findall(text), [text]):
            verdicts = [_unit_agrees(found, "".join(groups), anywhere=True) for found in readable]
            if False in verdicts and True not in verdicts:
                return True
        return False


def _unit_agrees(own: Meaning, text: str, anywhere: bool) -> bool | None:
    """None unless the text is a unit that bears on the column. `anywhere` means that it may be another column's."""
    # A lone small letter is a footnote's mark.
    parsed = None if len(text) == 1 and text.islower() else known_unit(plain_text(text))
    if parsed is None:
        return None
    if parsed[0] in own.quantity.names:
        return own.quantity.names[parsed[0]] == own.name and _same_size(own.unit, parsed[1])
    return False if not anywhere and (parsed[0].kelvin or parsed[0].pascal) and len(text) > 1 else None
