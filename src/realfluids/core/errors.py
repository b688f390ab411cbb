"""The errors that the library raises on purpose. Any other ValueError is a fault of ours."""

from realfluids.core.messages import Message, changed, literal


class RefusalError(ValueError):
    """The library declines a request, and says why: a file that cannot be read, or an option that does not exist.

    Attributes:
        refusal: The reason as a `Message`, with its `code`.
    """

    _code = "bad_input"  # for a reason that brings no code of its own

    def __init__(self, refusal: str = "", place: str = "") -> None:
        super().__init__(f"{refusal}{place}")
        # Pickling restores this attribute, after it has built the error from its text alone.
        reason = refusal if isinstance(refusal, Message) else Message(literal(str(refusal)), {})
        self.refusal = changed(reason, code=reason.code or self._code, severity="refusal")


class OutOfRangeError(RefusalError):
    """The inputs lie outside a report's range, or another phase is the stable one there.

    The message names the quantity, its value, the limit, the report and, for arrays, the first bad index. Where
    another option or today's reference equation has an answer, it names that too.
    """

    _code = "no_state"


class NotAvailableError(RefusalError):
    """The state is valid, but the model cannot give the property that was read. The message says why."""

    _code = "not_available"
