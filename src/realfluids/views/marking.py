"""Marks a reader's numeric answer. It runs in the browser as well as in notebooks."""

import base64
import json
from typing import NamedTuple

from realfluids.core.errors import RefusalError
from realfluids.forms.typed_quantities import parse_in_unit

KEY_FORMAT = 1


class Key(NamedTuple):
    """What an answer box knows. `allowed` is the absolute tolerance, and each mistake has a sentence and a value."""

    answer: float
    allowed: float
    unit: str = ""
    remark: str = ""
    mistakes: tuple[tuple[str, float], ...] = ()
    difference: bool = False

    def encoded(self) -> str:
        """The key as text that cannot be read at a glance. Downloaded notebooks hold it: see docs/formats.md."""
        return base64.urlsafe_b64encode(json.dumps([KEY_FORMAT, *self]).encode()).decode()

    @classmethod
    def decoded(cls, text: str) -> "Key":
        try:
            version, *fields = json.loads(base64.urlsafe_b64decode(text))
            if version == KEY_FORMAT:
                answer, allowed, unit, remark, mistakes, difference = fields
                return cls(float(answer), float(allowed), unit, remark, tuple(map(tuple, mistakes)), difference)
        except (TypeError, ValueError):
            raise RefusalError("This answer box's key is damaged. Get a new copy of the notebook.") from None
        raise RefusalError(f"This answer box is in format {version}, and needs a later edition of realfluids.")


def verdict(text: str, key: Key) -> tuple[bool, str]:
    """Whether a typed answer is right, and a sentence that says so.

    >>> verdict("3,14", Key(3.1416, 0.01))
    (True, 'Correct.')
    """
    try:
        number = parse_in_unit(text, key.unit, key.difference)
    except RefusalError as error:
        return False, f"Not checked: {error}."
    if abs(number - key.answer) <= key.allowed:
        return True, "Correct."
    for sentence, wrong in sorted(key.mistakes, key=lambda mistake: abs(number - mistake[1])):
        if abs(number - wrong) <= key.allowed * abs(wrong / key.answer):
            return False, f"Not yet. {sentence}"
    if abs(number + key.answer) <= key.allowed:
        return False, "Not yet: check the sign."
    if any(abs(number * 10.0**power - key.answer) <= key.allowed for power in (-6, -3, -2, 2, 3, 6)):
        return False, "Not yet: the digits are right, so check the unit."
    return False, f"Not yet: that is too {'high' if number > key.answer else 'low'}."


def mark(text: str, key: str) -> str:
    """The verdict as JSON, for the page."""
    return json.dumps(verdict(text, Key.decoded(key)))
