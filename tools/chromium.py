"""Finds a Chromium for the browser tests, the previews and the benchmarks, or gets one."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

SETTING = "REALFLUIDS_CHROMIUM"
_NAMES = ("chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome")
# This build of Chromium has the same engine without the browser's own windows, and takes a quarter less time.
_SHELLS = ("chromium-headless-shell", "chrome-headless-shell")


def find_chromium(prefer_shell: bool = False) -> str | None:
    """The browser named in the setting, one on PATH, or Playwright's own. The tests prefer a headless shell."""
    if named := os.environ.get(SETTING):
        return shutil.which(named)
    names = (*_SHELLS, *_NAMES) if prefer_shell else (*_NAMES, *_SHELLS)
    if found := next(filter(None, map(shutil.which, names)), None):
        return found
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        own = playwright.chromium.executable_path
    return own if Path(own).exists() else None


def get_chromium() -> str | None:
    """The tests' browser, installed if need be: Debian's package when root, and otherwise Playwright's."""
    if (found := find_chromium(prefer_shell=True)) or os.environ.get(SETTING):
        return found
    print("No Chromium was found, so one is being installed.", flush=True)
    if shutil.which("apt-get") and os.geteuid() == 0:
        quiet = os.environ | {"DEBIAN_FRONTEND": "noninteractive"}
        install = ["install", "--yes", "--no-install-recommends"]
        # The shell is asked for apart, because not every distribution has it.
        for arguments in (["update"], [*install, "chromium", "fonts-liberation"], [*install, _SHELLS[0]]):
            subprocess.call(["apt-get", "-qq", *arguments], env=quiet, stdout=subprocess.DEVNULL)
        if found := find_chromium(prefer_shell=True):
            return found
    subprocess.call([sys.executable, "-m", "playwright", "install", "chromium"])
    return find_chromium(prefer_shell=True)
