"""Time per state and peak memory as the arrays grow."""

import time
import tracemalloc
from collections.abc import Callable, Sequence
from operator import attrgetter
from typing import Any

import realfluids as rf
from benchmarks import jobs, report
from realfluids.core.elementary import Real


def measure(title: str, state: Callable[..., Any], inputs: Sequence[Real]) -> None:
    read, times = attrgetter(*jobs.FIVE), []
    for _ in range(3):
        start = time.perf_counter()
        read(state(*inputs))
        times.append(time.perf_counter() - start)
    tracemalloc.start()
    results = read(state(*inputs))
    allocated = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    given = sum(array.nbytes for array in inputs)
    ratio = (given + allocated) / (given + sum(array.nbytes for array in results))
    count = inputs[0].size
    goal = report.against("under 3", ratio < 3)
    report.row(title, f"{count:,}", f"{1e6 * min(times) / count:.3g}", f"**{ratio:.2f}**", goal)


def main() -> None:
    report.heading("Job", "States", "µs a state", "Peak memory over inputs and results", "Goal")
    for count in (100_000, 10_000_000):
        measure("Nitrogen", lambda T, p: rf.nitrogen.state(T=T, p=p), jobs.nitrogen_states(count))
    for count in (100_000, 1_000_000):
        measure(
            "Nitrogen + water",
            lambda T, p, x: rf.nitrogen_water.state(T=T, p=p, x_n2=x, out_of_range="nan"),
            jobs.mixture_states(count),
        )
