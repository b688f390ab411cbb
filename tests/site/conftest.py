"""The built site, served under a sub-path to a browser that can reach nothing else."""

import re
import subprocess
import sys
import threading
from contextlib import contextmanager
from pathlib import Path

import pytest
from playwright.sync_api import expect, sync_playwright

from realfluids.publish.serve import open_server
from tools.chromium import find_chromium

ROOT = Path(__file__).parents[2]
OUTSIDE = re.compile(r"^(?!http://127\.0\.0\.1[:/]|blob:|data:)")
PATIENCE = 120_000  # ms; Python's start on a busy machine


@pytest.fixture(scope="session")
def site():
    """Built here only if it is not current."""
    subprocess.run([sys.executable, "-m", "realfluids", "build"], cwd=ROOT, check=True)
    return ROOT / "_build" / "html"


@pytest.fixture(scope="session")
def address(site):
    with open_server(site.parent, 0) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}/{site.name}/"
        server.shutdown()


@pytest.fixture(scope="module")
def browser():
    executable = find_chromium()
    if executable is None:
        pytest.skip("no Chromium")
    expect.set_options(timeout=PATIENCE)
    with sync_playwright() as playwright:
        unreachable = "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"
        yield playwright.chromium.launch(executable_path=executable, args=[unreachable])


@pytest.fixture(scope="module")
def watched_page(browser):
    """Opens a page, and fails on closing if it logged an error, missed a file or asked for an outside address."""

    @contextmanager
    def watch(**options):
        faults = []
        with browser.new_context(**options) as context:
            context.set_default_timeout(PATIENCE)
            context.route(OUTSIDE, lambda route: (faults.append(route.request.url), route.abort()))
            context.on("response", lambda response: response.status >= 400 and faults.append(response.url))
            page = context.new_page()
            page.on("pageerror", lambda error: faults.append(str(error)))
            page.on("console", lambda message: message.type == "error" and faults.append(message.text))
            page.on("dialog", lambda dialog: (faults.append("a dialog opened"), dialog.dismiss()))
            yield page
        assert faults == []

    return watch
