"""Numbers as people type them."""

import math
import re
import unicodedata

from realfluids.core.errors import RefusalError

_MINUS_SIGNS = str.maketrans("−–—‒‐", "-----")
_NUMBER = re.compile(r"[+-]?(?:[0-9]+[.,]?[0-9]*|[.,][0-9]+)(?:[eE][+-]?[0-9]+)?")
_COMMA_GROUPS = re.compile(r"[+-]?[1-9][0-9]{0,2}(?:(?:,[0-9]{3})+\.[0-9]*|(?:,[0-9]{3}){2,})")
_POINT_GROUPS = re.compile(r"[+-]?[1-9][0-9]{0,2}(?:\.[0-9]{3})+,[0-9]*")
_ONE_COMMA = re.compile(r"[+-]?[1-9][0-9]{0,2},[0-9]{3}")
LONGEST = 100


class AmbiguousNumberError(RefusalError):
    """Text such as "2,000". `readings` holds it written both ways, neither of which leaves a doubt."""

    def __init__(self, text: str) -> None:
        self.readings: tuple[str, ...] = (text.replace(",", ""), text.replace(",", ".").rstrip("0").rstrip("."))
        super().__init__(f"“{text}” can mean {self.readings[0]} or {self.readings[1]}, so write it without the comma")


def parse_number(text: str) -> float:
    """A finite number, which may have a decimal comma, spaces, grouped thousands or a Unicode minus.

    >>> parse_number("−1 234,5"), parse_number("1,234.5"), parse_number("0,234")
    (-1234.5, 1234.5, 0.234)
    """
    compact = "".join(text.translate(_MINUS_SIGNS).split())
    compact = "".join(str(unicodedata.decimal(character, character)) for character in compact[: LONGEST + 1])
    if not compact:
        raise RefusalError("a number is needed")
    if _ONE_COMMA.fullmatch(compact) and len(text) <= LONGEST:
        raise AmbiguousNumberError(compact)
    if _COMMA_GROUPS.fullmatch(compact):
        compact = compact.replace(",", "")
    elif _POINT_GROUPS.fullmatch(compact):
        compact = compact.replace(".", "")
    if len(text) > LONGEST or not _NUMBER.fullmatch(compact):
        raise RefusalError(f"“{text[:40]}” is not a number")
    number = float(compact.replace(",", "."))
    if not math.isfinite(number):
        raise RefusalError(f"“{text[:40]}” is too large")
    return number
