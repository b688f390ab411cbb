"""Finds a Chromium for the browser tests, the previews and the benchmarks, or gets one."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

SETTING = "REALFLUIDS_CHROMIUM"
_NAMES = ("chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome")


def find_chromium() -> str | None:
    """The browser named in the setting, one on PATH, or Playwright's own."""
    if named := os.environ.get(SETTING):
        return shutil.which(named)
    if found := next(filter(None, map(shutil.which, _NAMES)), None):
        return found
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        own = playwright.chromium.executable_path
    return own if Path(own).exists() else None


def get_chromium() -> str | None:
    """As `find_chromium`, but install one if need be: Debian's package when root, and otherwise Playwright's."""
    if (found := find_chromium()) or os.environ.get(SETTING):
        return found
    print("No Chromium was found, so one is being installed.", flush=True)
    if shutil.which("apt-get") and os.geteuid() == 0:
        quiet = os.environ | {"DEBIAN_FRONTEND": "noninteractive"}
        for arguments in (["update"], ["install", "--yes", "--no-install-recommends", "chromium", "fonts-liberation"]):
            subprocess.call(["apt-get", "-qq", *arguments], env=quiet, stdout=subprocess.DEVNULL)
        if found := find_chromium():
            return found
    subprocess.call([sys.executable, "-m", "playwright", "install", "chromium"])
    return find_chromium()
