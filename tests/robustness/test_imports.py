"""What importing the library costs."""

import subprocess
import sys


def test_importing_the_package_loads_numpy_and_nothing_else():
    script = (
        "import sys, numpy; before = set(sys.modules); import realfluids;"
        "print(*{name.partition('.')[0] for name in set(sys.modules) - before} - sys.stdlib_module_names)"
    )
    assert subprocess.check_output([sys.executable, "-c", script], text=True).split() == ["realfluids"]
