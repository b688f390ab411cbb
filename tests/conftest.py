import gc

import pytest
from hypothesis import HealthCheck, settings

from realfluids.reference.internal import FAST_START
from tests.effort import is_long_search

settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, max_examples=40, suppress_health_check=list(HealthCheck)
)
settings.register_profile("quick", settings.get_profile("seeded"), max_examples=8)
settings.register_profile("long", settings.get_profile("seeded"), derandomize=False, max_examples=1000)
settings.load_profile("seeded")


def pytest_configure(config):
    config.addinivalue_line("markers", "slow: takes seconds, so `python3 run.py test --quick` leaves it out")


@pytest.hookimpl(wrapper=True)
def pytest_collection():
    """The modules and tests that are collected last for the whole run, so the garbage collector can pass them over."""
    gc.disable()
    try:
        return (yield)
    finally:
        gc.freeze()
        gc.enable()


def pytest_collection_modifyitems(items):
    """The browser tests take longest, so they start first and the rest fill in beside them."""
    items.sort(key=lambda item: item.path.parent.name != "site")


@pytest.hookimpl(wrapper=True)
def pytest_runtest_protocol(item):
    """A notebook's kernel starts CoolProp the fast way, as it does in the build. Every other test has the usual way."""
    with pytest.MonkeyPatch.context() as patch:
        if item.path.suffix == ".ipynb" and not is_long_search():
            patch.setenv(FAST_START, "1")
        return (yield)
