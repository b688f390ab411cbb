"""The errors that the library raises about states."""


class OutOfRangeError(ValueError):
    """The inputs lie outside a report's range, or another phase is the stable one there.

    The message names the quantity, its value, the limit, the report and, for arrays, the first bad index.
    """


class NotAvailableError(ValueError):
    """The state is valid, but the model cannot give the property that was read. The message says why."""
