"""Python's start and its life across pages, from a host that can be slow, faulty, absent or newly published."""

import json
import re
import threading
from functools import partial
from http.server import ThreadingHTTPServer
from pathlib import Path

import pytest
from playwright.sync_api import expect

from realfluids.cli.serve import HOST, Handler
from realfluids.publish import bytecode
from tests.site.conftest import PATIENCE

GAS, TUNNEL, METHANE = "nitrogen/gas.html", "nitrogen/tunnel.html", "methane/saturation.html"
LIQUID_NITROGEN = "rf.reference.fluid('nitrogen').state(T=77, p=101325).rho_mass"
OLD_IPAD = "Mozilla/5.0 (Macintosh; Intel Mac OS X 10_15_7) AppleWebKit/605.1.15 Version/18.3 Safari/605.1.15"


class Unreliable(Handler):
    def do_GET(self):
        host, file = self.server, Path(self.translate_path(self.path))
        host.asked.append(file.name)
        if host.down:
            return
        if file.suffix == ".pack":
            host.packs_allowed.wait()
        fault = next((fault for name, fault in host.faults.items() if file.as_posix().endswith(name)), None)
        for old, new in host.renamed.items():
            fault = "missing" if old in file.parts else fault
            file = Path(str(file).replace(new, old))
        if fault == "missing" or not file.is_file():
            self.send_error(404)
            return
        content = file.read_bytes()
        for old, new in host.renamed.items() if file.suffix in (".html", ".js") else ():
            content = content.replace(old.encode(), new.encode())
        self.send_response(200)
        self.send_header("Content-Type", "text/plain" if fault == "mistyped" else self.guess_type(file))
        self.end_headers()
        self.wfile.write(content[: len(content) // 2] if fault == "cut" else content)


class Host(ThreadingHTTPServer):
    request_queue_size = 64

    def __init__(self, site):
        super().__init__((HOST, 0), partial(Unreliable, directory=str(site.parent)))
        self.address = f"http://{HOST}:{self.server_port}/{site.name}/"
        self.asked, self.faults, self.renamed, self.down = [], {}, {}, False
        self.packs_allowed = threading.Event()
        self.packs_allowed.set()


@pytest.fixture
def host(site):
    with Host(site) as server:
        threading.Thread(target=server.serve_forever, args=(0.05,), daemon=True).start()
        yield server
        server.packs_allowed.set()
        server.shutdown()


@pytest.fixture
def new_tab(browser):
    """Opens a tab in a new profile. Unless the options say otherwise, nothing is saved for use offline."""
    contexts = []

    def opened(**options):
        contexts.append(browser.new_context(**{"service_workers": "block", "reduced_motion": "reduce"} | options))
        contexts[-1].set_default_timeout(PATIENCE)
        return contexts[-1].new_page()

    yield opened
    for context in contexts:
        context.close()


def calculator(page, name="nitrogen-state"):
    return page.locator(f'[data-calculator="{name}"]')


def expect_temperature(form, kelvins):
    expect(form).to_have_attribute("data-live", "true")
    expect(form.locator('[data-output="T"]').first).to_have_attribute("data-si", repr(float(kelvins)))


def run(page, code):
    exercise = page.locator(".rf-exercise").first
    exercise.locator("textarea").fill(code)
    exercise.get_by_role("button", name="Run").click()
    expect(exercise.get_by_role("button", name="Run")).to_be_enabled()
    return exercise.locator(".rf-output").inner_text()


def test_input_during_the_start_counts_and_one_python_serves_separate_tabs_and_later_pages(new_tab, host):
    first = new_tab()
    host.packs_allowed.clear()
    first.goto(f"{host.address}{GAS}?nitrogen-state.units=us")
    form = calculator(first)
    expect(form.locator(".rf-status progress")).to_be_visible()
    first.wait_for_function("document.querySelector('.rf-status progress').value > 0")
    form.locator('[name="T"]').fill("250")  # The box still says K.
    host.packs_allowed.set()
    expect_temperature(form, 250)
    expect(form.locator('[name="T"]')).to_have_value("-9.67")

    second = first.context.new_page()
    second.goto(f"{host.address}{GAS}?nitrogen-state.units=si&nitrogen-state.T=200")
    expect_temperature(calculator(second), 200)
    form.locator('[name="p"]').fill("100")
    expect(form.locator('[data-output="p"]').first).to_have_attribute("data-si", re.compile(r"^689475\.7"))
    expect_temperature(form, 250)
    second.close()

    first.goto(f"{host.address}guide/glossary.html")
    for path in (METHANE, "lennard-jones/fit.html"):
        first.goto(host.address + path)
        first.locator("[data-calculator][data-live]").first.wait_for()
    assert sorted(name for name in host.asked if name.endswith(".pack")) == [
        "numpy.pack",
        "python.pack",
        "realfluids.pack",
    ]


def test_each_failed_download_gets_a_sentence_and_a_retry_that_keeps_the_input(new_tab, host):
    failures = [
        ("worker/interpreter.mjs", "missing", "its scripts did not load"),
        ("pyodide.asm.wasm", "missing", "pyodide.asm.wasm could not be downloaded: the server answered 404"),
        ("pyodide.asm.wasm", "cut", "pyodide.asm.wasm could not be downloaded: it arrived damaged"),
        ("pyodide.asm.mjs", "mistyped", "pyodide.asm.mjs could not be downloaded"),
        ("numpy.pack", "cut", "numpy.pack could not be downloaded: it arrived damaged"),
    ]
    page = new_tab()
    form = calculator(page)
    for step, (name, fault, sentence) in enumerate(failures):
        host.faults = {name: fault}
        if step:
            form.get_by_role("button", name="Try again").click()
        else:
            page.goto(host.address + GAS)
            form.locator('[name="T"]').fill("250")
        expect(form.locator(".rf-status")).to_contain_text(sentence)
    host.faults = {"pyodide.asm.wasm": "mistyped"}  # This one is made up for.
    form.get_by_role("button", name="Try again").click()
    expect_temperature(form, 250)

    host.faults = {"plotly.min.js": "missing"}
    page.reload()
    expect(form.locator(".rf-status")).to_contain_text("draws the charts could not be downloaded")
    host.faults = {}
    form.get_by_role("button", name="Try again").click()
    expect_temperature(form, 250)


def test_an_old_ipad_without_shared_workers_computes_and_fetches_packages_as_imports_ask(new_tab, host):
    page = new_tab(user_agent=OLD_IPAD)
    page.add_init_script("delete window.SharedWorker")
    page.goto(host.address + TUNNEL)
    expect(calculator(page, "nitrogen-tunnel")).to_have_attribute("data-live", "true")
    compiled = "import sys; all(sys.modules[m].__file__.endswith('.pyc') for m in ('typing', 'numpy', 'realfluids'))"
    assert run(page, compiled).strip() == str(bytecode.can_compile())
    assert "has no module named scipy" in run(page, "import scipy.optimize")
    assert "CoolProp.pack" not in host.asked

    density = f"try: print({LIQUID_NITROGEN})\nexcept: print('swallowed')"
    host.faults = {"CoolProp.pack": "missing"}
    assert "CoolProp.pack could not be downloaded" in run(page, density)
    host.faults = {}
    assert float(run(page, density)) == pytest.approx(807.70, abs=0.005)
    assert run(page, "import sqlite3, numpy.random; numpy.random.default_rng().integers(3, 4).item()").strip() == "3"

    page.reload()
    expect(page.locator(".rf-exercise textarea").first).to_have_value(re.compile("^import sqlite3"))


def test_a_visited_book_works_offline_and_a_new_edition_replaces_it_without_breaking_a_page(new_tab, host, site):
    page = new_tab(service_workers="allow")
    page.goto(host.address + GAS)
    expect(page.locator(".rf-offline")).to_contain_text("works offline in this browser, except")
    assert "CoolProp.pack" not in host.asked

    host.down = True
    with page.context.new_page() as searching:
        page.context.new_cdp_session(searching).send("Network.clearBrowserCache")
        searching.goto(f"{host.address}search.html?q=wind+tunnel")
        assert "tunnel" in searching.locator("#search-results li a").first.get_attribute("href")
    host.down = False

    page.get_by_role("button", name="Save the rest").click()
    expect(page.locator(".rf-offline")).to_contain_text("The whole book works offline")

    host.down, lost = True, []
    page.on("requestfailed", lambda request: lost.append((request.url, request.failure)))
    page.goto(f"{host.address}{TUNNEL}?nitrogen-tunnel.T0=200")
    expect(calculator(page, "nitrogen-tunnel").locator('[name="T0"]')).to_have_value("200")
    expect(page.locator("mjx-container").first).to_be_visible()
    # The browser aborts its request for a shared worker's script when that worker is already running.
    assert [request for request in lost if request[1] != "net::ERR_ABORTED"] == []

    # The host publishes a new edition, and the old one's files are gone from it.
    saved = json.loads((site / "service-worker.js").read_text(encoding="utf-8").split(" = ")[1].split(";\n")[0])
    host.renamed = {next(site.glob("_static/live/*")).name: "newscripts", next(iter(saved)): "newbook"}
    host.down = False
    later = page.context.new_page()
    later.goto(f"{host.address}{GAS}?nitrogen-state.T=200")
    assert "newscripts" in later.content()
    expect_temperature(calculator(later), 200)
    later.evaluate("async () => { window.registration = await navigator.serviceWorker.ready; registration.update() }")
    later.wait_for_function("registration.waiting")

    host.down = True
    assert float(run(page, LIQUID_NITROGEN)) == pytest.approx(807.70, abs=0.005)

    # Once the book's last page has closed, the new edition takes over and the old one is deleted.
    page.close()
    host.down = False
    later.goto(host.address.replace(site.name, "elsewhere"))
    session = page.context.browser.new_browser_cdp_session()
    for target in session.send("Target.getTargets")["targetInfos"]:
        if target["type"] == "shared_worker":  # It would outlast its pages by half a minute.
            session.send("Target.closeTarget", {"targetId": target["targetId"]})
    later.evaluate(
        "async (book) => { window.registration = await navigator.serviceWorker.getRegistration(book) }", host.address
    )
    later.wait_for_function("!registration.waiting && registration.active.state === 'activated'")
    host.down = True
    later.goto(host.address + METHANE)
    assert "newscripts" in later.content()
    expect(calculator(later, "methane-saturation")).to_have_attribute("data-live", "true")
    assert {name.split()[-1] for name in later.evaluate("caches.keys()")} == {"newbook", list(saved)[1]}
