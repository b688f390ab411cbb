"""The CSV files that travel inside the report packages."""

import csv
import pkgutil


def read_data(package: str | None, path: str) -> list[dict[str, str]]:
    """The rows of a package's CSV file as text, which keeps trailing zeros. Lines that start with # are remarks."""
    content = pkgutil.get_data(str(package), path)
    assert content is not None
    return list(csv.DictReader(line for line in content.decode("utf-8").splitlines() if not line.startswith("#")))
