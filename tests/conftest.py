from hypothesis import HealthCheck, settings

settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, max_examples=40, suppress_health_check=list(HealthCheck)
)
settings.register_profile("long", settings.get_profile("seeded"), derandomize=False, max_examples=1000)
settings.load_profile("seeded")


def pytest_collection_modifyitems(items):
    """The browser tests take longest, so they start first and the rest fill in beside them."""
    items.sort(key=lambda item: item.path.parent.name != "site")
