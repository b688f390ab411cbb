"""Tells the tests that take a sample whether to take all of it."""

from hypothesis import settings


def is_long_search():
    """Whether pytest was given `--hypothesis-profile=long`."""
    return settings.get_current_profile_name() == "long"
