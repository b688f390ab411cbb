"""The built site, served under a sub-path to a browser that can reach nothing else."""

import os
import re
import subprocess
import sys
import threading
from functools import partial
from http.server import ThreadingHTTPServer
from pathlib import Path

import pytest
from playwright.sync_api import expect, sync_playwright

from realfluids.cli.serve import HOST, Handler
from tests.effort import is_long_search
from tools.chromium import find_chromium

ROOT = Path(__file__).parents[2]
OUTSIDE = re.compile(r"^(?!http://127\.0\.0\.1[:/]|blob:|data:)")
PATIENCE = 120_000  # ms; Python's start on a busy machine


@pytest.fixture(scope="session")
def site():
    """Built here only if it is not current. REALFLUIDS_TEST_SITE names another, such as a preview of a few pages."""
    if named := os.environ.get("REALFLUIDS_TEST_SITE"):
        return Path(named).resolve()
    subprocess.run([sys.executable, "-m", "realfluids", "build"], cwd=ROOT, check=True)
    return ROOT / "_build" / "html"


class Cacheable(Handler):
    """Like a public host, it keeps connections open and lets the browser keep the files that all pages share."""

    protocol_version = "HTTP/1.1"
    disable_nagle_algorithm = True

    def send_header(self, keyword, value):
        shared = keyword == "Cache-Control" and "/_static/" in self.path
        super().send_header(keyword, "max-age=3600" if shared else value)


class Server(ThreadingHTTPServer):
    request_queue_size = 64


@pytest.fixture(scope="session")
def address(site):
    with Server((HOST, 0), partial(Cacheable, directory=str(site.parent))) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}/{site.name}/"
        server.shutdown()


@pytest.fixture(scope="module")
def chromium():
    """Playwright's launcher, with the options to give it."""
    executable = find_chromium(prefer_shell=True)
    if executable is None:
        pytest.skip("no Chromium")
    expect.set_options(timeout=PATIENCE)
    with sync_playwright() as playwright:
        cut_off = ["--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1", "--no-proxy-server"]
        # Tabs share a process, and so its compiled scripts. A test is over before optimized WebAssembly would pay.
        thrifty = [] if is_long_search() else ["--process-per-site", "--js-flags=--liftoff-only"]
        yield playwright.chromium, {"executable_path": executable, "args": [*cut_off, *thrifty, "--disable-gpu"]}


@pytest.fixture(scope="module")
def browser(chromium):
    launcher, options = chromium
    with launcher.launch(**options) as launched:
        yield launched


@pytest.fixture(scope="module")
def profile(chromium, tmp_path_factory):
    """A browser with a cache on disk, whose tabs share one Python. Only the tests of offline use save the book."""
    launcher, options = chromium
    folder, saving = tmp_path_factory.mktemp("profile"), "allow" if is_long_search() else "block"
    with launcher.launch_persistent_context(folder, service_workers=saving, **options) as context:
        context.set_default_timeout(PATIENCE)
        yield context


@pytest.fixture
def page(profile):
    """Fails the test if the page logs an error, misses a file or asks for an outside address."""
    faults = []
    with profile.new_page() as opened:
        opened.emulate_media(reduced_motion="reduce")
        opened.on("request", lambda request: OUTSIDE.match(request.url) and faults.append(request.url))
        opened.on("response", lambda response: response.status >= 400 and faults.append(response.url))
        opened.on("pageerror", lambda error: faults.append(str(error)))
        opened.on("console", lambda message: message.type == "error" and faults.append(message.text))
        opened.on("dialog", lambda dialog: (faults.append("a dialog opened"), dialog.dismiss()))
        yield opened
    assert faults == []
