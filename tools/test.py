"""Runs every test: the book's build with warnings as errors, then pytest, doctests, nbval and the browser tests."""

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


def main(options: list[str]) -> int:
    browser = get_chromium()
    if browser:
        os.environ[SETTING] = browser
    else:
        print(NO_BROWSER, flush=True)
        if os.environ.get("CI"):
            return 1
    if subprocess.call([sys.executable, "-m", "realfluids", "build"]):
        return 1
    # A notebook's cells share a kernel, and a file's browser tests share pages, so each file stays in one process.
    parallel = ["--numprocesses=auto", "--maxprocesses=4", "--dist=loadfile", "--no-loadscope-reorder"]
    status = subprocess.call([sys.executable, "-m", "pytest", "-q", *parallel, *options])
    if not browser:
        print(NO_BROWSER)
    return status


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
