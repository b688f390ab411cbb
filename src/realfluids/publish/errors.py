"""The error that ends a command."""


class CommandError(Exception):
    """A failure whose message is all that the user needs: no traceback is shown."""
