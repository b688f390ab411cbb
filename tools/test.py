"""python3 run.py test [--quick] [arguments for pytest]

Runs every test: the book's build with warnings as errors, then pytest, doctests, nbval and the browser tests.
--quick takes under a minute. It leaves out the build, the browsers, the notebooks and the tests marked as slow.
"""

import os
import subprocess
import sys

from tools.chromium import SETTING, get_chromium

NO_BROWSER = f"""
{"!" * 100}
No Chromium or Chrome could be found or installed, so THE BROWSER TESTS DO NOT RUN.
Install one, or set {SETTING} to its path.
{"!" * 100}
"""
# A notebook's cells share a kernel, and a file's browser tests share pages, so each file stays in one process.
PARALLEL = ["--numprocesses=auto", "--maxprocesses=4", "--dist=loadfile", "--no-loadscope-reorder"]
QUICK = ["--override-ini=testpaths=tests src", "--ignore=tests/site", "-m", "not slow", "--hypothesis-profile=quick"]


def pytest(options: list[str]) -> int:
    return subprocess.call([sys.executable, "-m", "pytest", "-q", *PARALLEL, *options])


def main(options: list[str]) -> int:
    # The tests run one process to a core already.
    os.environ.setdefault("OMP_NUM_THREADS", "1")
    # Or each of the many kernels that start would compile the package again.
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
    if "--quick" in options:
        return pytest([*QUICK, *(option for option in options if option != "--quick")])
    browser = get_chromium()
    if browser:
        os.environ[SETTING] = browser
    else:
        print(NO_BROWSER, flush=True)
        if os.environ.get("CI"):
            return 1
    if subprocess.call([sys.executable, "-m", "realfluids", "build"]):
        return 1
    status = pytest(options)
    if not browser:
        print(NO_BROWSER)
    return status


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
