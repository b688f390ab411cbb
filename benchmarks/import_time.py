"""`import realfluids` against `import numpy`, each in new processes, taken in turn."""

import statistics
import subprocess
import sys

from benchmarks import report

SCRIPT = "import time; start = time.perf_counter(); import {}; print(time.perf_counter() - start)"


def main() -> None:
    times: dict[str, list[float]] = {"realfluids": [], "numpy": []}
    for _ in range(21):
        for name, taken in times.items():
            taken.append(float(subprocess.check_output([sys.executable, "-c", SCRIPT.format(name)])))
    ours, numpy = map(statistics.median, times.values())
    report.heading("`import realfluids`", "`import numpy`", "Ratio", "Goal")
    goal = report.against("at most 1.5", ours <= 1.5 * numpy)
    report.row(f"{1e3 * ours:.0f} ms", f"{1e3 * numpy:.0f} ms", f"**{ours / numpy:.2f}**", goal)
