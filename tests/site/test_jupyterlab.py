"""`realfluids lab`, with a slider moved in the real JupyterLab."""

import os
import re
import subprocess
import sys

import pytest
from playwright.sync_api import expect

import realfluids as rf

# No news feed and no update check: the tests reach no outside host.
OFFLINE = (
    "--LabApp.news_url=None",
    "--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate",
    "--LabApp.extension_manager=readonly",
)


@pytest.fixture
def lab(tmp_path):
    command = [sys.executable, "-m", "realfluids", "lab", f"--folder={tmp_path / 'mine'}", "--no-browser", *OFFLINE]
    command += ["--ip=127.0.0.1", "--IdentityProvider.token=test", "--expose-app-in-browser"]
    private = {name: str(tmp_path / name) for name in ("JUPYTER_CONFIG_DIR", "JUPYTER_DATA_DIR", "JUPYTER_RUNTIME_DIR")}
    with subprocess.Popen(command, env=os.environ | private, stderr=subprocess.PIPE, encoding="utf-8") as server:
        try:
            yield next(found[0] for line in server.stderr if (found := re.search(r"http://127\.0\.0\.1:\d+", line)))
        finally:
            server.terminate()


def test_a_slider_recomputes_in_jupyterlab(browser, lab):
    page = browser.new_page(viewport={"width": 1300, "height": 2400})
    page.set_default_timeout(120_000)
    page.goto(f"{lab}/lab/tree/nitrogen/gas.ipynb?token=test")
    page.wait_for_function("window.jupyterapp?.shell.currentWidget?.sessionContext?.kernelDisplayStatus === 'idle'")
    page.evaluate("void jupyterapp.commands.execute('notebook:run-all-cells')")
    expect(page.locator('[data-output="T"]')).to_have_attribute("data-si", "120.0")
    page.locator(".noUi-handle:visible").first.press("End")
    expect(page.locator('[data-output="T"]')).to_have_attribute("data-si", "350.0")
    shown = float(page.locator('[data-output="Z"]').get_attribute("data-si"))
    assert shown == pytest.approx(rf.nitrogen.state(T=350, p=5e5).Z)
    page.close()
