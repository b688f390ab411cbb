"""Starts a JupyterLab of its own and drives it in a browser, for the previews and the tests."""

import json
import os
import re
import secrets
import subprocess
import sys
import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from playwright.sync_api import Browser, Page

NOTEBOOK = ".jp-NotebookPanel:not(.lm-mod-hidden) .jp-Notebook"
PATIENCE = 180  # seconds
_TOKEN = secrets.token_hex(16)
_OPTIONS = (
    "--no-browser",
    "--ip=127.0.0.1",
    "--port=0",
    f"--IdentityProvider.token={_TOKEN}",
    "--expose-app-in-browser",
    # With no news feed and no update check, it reaches no outside host.
    "--LabApp.news_url=None",
    "--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate",
    "--LabApp.extension_manager=readonly",
    # The search for language servers starts Node several times.
    "--LanguageServerManager.autodetect=False",
)
_SETTINGS = {
    # Cells that are out of view are drawn too, so that all of a notebook can be read.
    "notebook-extension/tracker": {"windowingMode": "none"},
    "apputils-extension/notification": {"fetchNews": "false"},
}
_WITHOUT_BUILDING = (
    "import pathlib, sys; from realfluids.cli.lab import start_jupyterlab;"
    "start_jupyterlab(pathlib.Path(sys.argv[1]), sys.argv[3:], myst=sys.argv[2] == 'True')"
)


@contextmanager
def jupyterlab(folder: Path, scratch: Path, myst: bool = False, lab_options: Sequence[str] = ()) -> Iterator[str]:
    """The address of a JupyterLab on `folder`, with its settings in `scratch` and jupyterlab-myst on or off.

    Given `lab_options`, the command `realfluids lab` starts it, fills the folder and decides about jupyterlab-myst.
    """
    for name, settings in _SETTINGS.items():
        path = scratch / f"JUPYTER_CONFIG_DIR/lab/user-settings/@jupyterlab/{name}.jupyterlab-settings"
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(json.dumps(settings), encoding="utf-8")
    homes = ("JUPYTER_CONFIG_DIR", "JUPYTER_DATA_DIR", "JUPYTER_RUNTIME_DIR", "IPYTHONDIR")
    environment = os.environ | {name: str(scratch / name) for name in homes}
    start = ["-c", _WITHOUT_BUILDING, str(folder), str(myst)]
    if lab_options:
        start = ["-m", "realfluids", "lab", f"--folder={folder}", *lab_options]
    log = scratch / "jupyterlab.log"
    with (
        log.open("wb") as sink,
        subprocess.Popen([sys.executable, *start, *_OPTIONS], env=environment, stdout=sink, stderr=sink) as server,
    ):
        try:
            deadline = time.monotonic() + PATIENCE
            while not (found := re.search(r"(http://127\.0\.0\.1:[1-9]\d*)/", log.read_text("utf-8", "replace"))):
                if server.poll() is not None or time.monotonic() > deadline:
                    raise RuntimeError(f"JupyterLab did not start:\n{log.read_text('utf-8', 'replace')}")
                time.sleep(0.2)
            yield found[1]
        finally:
            server.terminate()


def open_notebook(browser: Browser, address: str, name: str = "") -> Page:
    """A page with that notebook open and its kernel idle. With no name, it shows what JupyterLab opens on."""
    page = browser.new_page(viewport={"width": 1300, "height": 2400})
    page.set_default_timeout(1000 * PATIENCE)
    # Without the reset, JupyterLab would bring back the notebooks that were open before.
    page.goto(f"{address}/lab/tree/{name}?reset&token={_TOKEN}" if name else f"{address}/?token={_TOKEN}")
    wait_for_kernel(page, name)
    return page


def wait_for_kernel(page: Page, name: str = "") -> None:
    page.wait_for_function(
        """name => {
            const notebook = window.jupyterapp?.shell.currentWidget;
            return notebook?.context?.path.endsWith(name) && notebook.sessionContext?.kernelDisplayStatus === "idle";
        }""",
        arg=name,
    )


def run_all(page: Page) -> None:
    page.evaluate("jupyterapp.commands.execute('notebook:run-all-cells')")
    wait_for_kernel(page)
