"""Drives Firefox and WebKit for the tests, cut off from every host but 127.0.0.1.

python -m tools.other_browsers    installs whichever is missing, on Debian or Ubuntu
"""

import json
import os
import re
import shutil
import socketserver
import subprocess
import sys
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from itertools import count
from pathlib import Path
from typing import Any, NamedTuple

import psutil
import websocket
from selenium import webdriver
from selenium.webdriver.common.proxy import Proxy

PATIENCE = 120  # s; Python's start on a busy machine
# For each program: the names that it goes by, and those of the packages that have it.
_PROGRAMS = {
    "Firefox": (("firefox-esr", "firefox"), ("firefox-esr", "firefox")),
    "WebKit's driver": (("WebKitWebDriver",), ("webkit2gtk-driver", "webkitgtk-webdriver")),
    "Xvfb": (("Xvfb",), ("xvfb",)),
}


class MissingBrowserError(Exception):
    pass


class Browser(NamedTuple):
    """One tab. `evaluate` gives the value of a JavaScript expression, after waiting if that is a promise."""

    goto: Callable[[str], object]
    evaluate: Callable[[str], Any]
    pid: int
    refused: list[str]  # the first line of each request for another host

    def wait_for(self, expression: str) -> Any:
        deadline = time.monotonic() + PATIENCE
        while not (value := self.evaluate(expression)):
            if time.monotonic() > deadline:
                said = self.evaluate("[...document.querySelectorAll('[role=status]')].map((e) => e.textContent)")
                raise TimeoutError(f"Waited in vain for {expression}. The page says {said}.")
            time.sleep(0.1)
        return value

    def thread_times(self) -> dict[int, float]:
        """The CPU seconds that each thread of the browser's processes has used."""
        times: dict[int, float] = {}
        for process in _family(self.pid):
            with suppress(psutil.NoSuchProcess):
                times |= {thread.id: thread.user_time + thread.system_time for thread in process.threads()}
        return times


@contextmanager
def firefox(profile: Path, optimizing: bool = True) -> Iterator[Browser]:
    """Firefox speaks WebDriver BiDi itself, so it needs no driver.

    Without `optimizing`, it compiles WebAssembly only the quick way, which saves seconds in a short run.
    """
    executable = _require("Firefox")
    with _refusing_proxy() as (port, refused):
        settings = {
            "javascript.options.wasm_optimizingjit": optimizing,
            "network.dns.disabled": True,
            "network.proxy.type": 1,
            "network.proxy.allow_hijacking_localhost": True,
            "network.proxy.no_proxies_on": "127.0.0.1",
            "network.proxy.failover_direct": False,
            "network.proxy.allow_bypass": False,
        }
        for scheme in ("http", "ssl"):
            settings |= {f"network.proxy.{scheme}": "127.0.0.1", f"network.proxy.{scheme}_port": port}
        lines = (f"user_pref({json.dumps(name)}, {json.dumps(value)});\n" for name, value in settings.items())
        (profile / "user.js").write_text("".join(lines), encoding="utf-8")
        command = [executable, "--headless", "--no-remote", "--profile", str(profile), "--remote-debugging-port=0"]
        log = profile / "firefox.log"
        with log.open("w") as output, _running(command, stdout=output, stderr=output) as process:
            deadline = time.monotonic() + PATIENCE
            while not (address := re.search(r"ws://127\.0\.0\.1:\d+(?=\s)", log.read_text(errors="replace"))):
                if process.poll() is not None or time.monotonic() > deadline:
                    raise RuntimeError(f"Firefox did not start: {log.read_text(errors='replace')}")
                time.sleep(0.1)
            tab = _BidiTab(address[0])
            try:
                yield Browser(tab.goto, tab.evaluate, process.pid, refused)
            finally:
                tab.socket.shutdown()


class _BidiTab:
    def __init__(self, address: str) -> None:
        self.socket = websocket.create_connection(
            f"{address}/session", PATIENCE, suppress_origin=True, http_no_proxy=["127.0.0.1"]
        )
        self._numbers = count()
        self._send("session.new", capabilities={})
        self._context = self._send("browsingContext.create", type="tab")["context"]

    def _send(self, method: str, **params: Any) -> Any:
        number = next(self._numbers)
        self.socket.send(json.dumps({"id": number, "method": method, "params": params}))
        while (reply := json.loads(self.socket.recv())).get("id") != number:
            pass
        if reply["type"] == "error":
            raise RuntimeError(f"{method}: {reply['message']}")
        return reply["result"]

    def goto(self, url: str) -> None:
        self._send("browsingContext.navigate", context=self._context, url=url, wait="complete")

    def evaluate(self, expression: str) -> Any:
        as_json = f"(async () => JSON.stringify((await ({expression})) ?? null))()"
        reply = self._send("script.evaluate", expression=as_json, target={"context": self._context}, awaitPromise=True)
        if reply["type"] == "exception":
            raise RuntimeError(reply["exceptionDetails"]["text"])
        return json.loads(reply["result"]["value"])


@contextmanager
def webkit(profile: Path, optimizing: bool = True) -> Iterator[Browser]:
    """WebKitGTK, which has Safari's engine. It has no headless mode, and so gets a virtual screen."""
    executable, screen = _require("WebKit's driver"), [_require("Xvfb"), "-displayfd", "1", "-nolisten", "tcp"]
    with _refusing_proxy() as (port, refused), _running(screen, stdout=subprocess.PIPE) as xvfb:
        assert xvfb.stdout is not None
        environment = os.environ | {f"XDG_{kind}_HOME": str(profile) for kind in ("CACHE", "CONFIG", "DATA")}
        environment |= {"DISPLAY": f":{xvfb.stdout.readline().strip()}", "GDK_BACKEND": "x11"}
        # Drawing through an emulated graphics card would take most of the time.
        environment |= {"WEBKIT_DISABLE_COMPOSITING_MODE": "1", "WEBKIT_SKIA_ENABLE_CPU_RENDERING": "1"}
        environment["JSC_useOMGJIT"] = str(int(optimizing))  # This is its optimizing compiler for WebAssembly.
        options, proxy = webdriver.WebKitGTKOptions(), f"127.0.0.1:{port}"
        options.proxy = Proxy({"httpProxy": proxy, "sslProxy": proxy, "noProxy": ["127.0.0.1"]})
        service = webdriver.WebKitGTKService(executable, env=environment)
        driver = webdriver.WebKitGTK(options=options, service=service)
        family = _family(service.process.pid)
        try:
            driver.set_script_timeout(PATIENCE)
            yield Browser(driver.get, lambda code: driver.execute_script(f"return ({code})"), family[0].pid, refused)
        finally:
            family += _family(family[0].pid)
            try:
                driver.quit()
            finally:
                _end(family)


@contextmanager
def _refusing_proxy() -> Iterator[tuple[int, list[str]]]:
    """The port of a proxy that passes nothing on, and the requests that it has had."""
    refused: list[str] = []

    class Refusal(socketserver.StreamRequestHandler):
        def handle(self) -> None:
            with suppress(OSError):
                refused.append(self.rfile.readline().decode(errors="replace").strip())

    with socketserver.ThreadingTCPServer(("127.0.0.1", 0), Refusal) as server:
        server.daemon_threads = True
        threading.Thread(target=server.serve_forever, daemon=True).start()
        try:
            yield server.server_address[1], refused
        finally:
            server.shutdown()


@contextmanager
def _running(command: list[str], **options: Any) -> Iterator["subprocess.Popen[str]"]:
    with subprocess.Popen(command, text=True, **options) as process:
        try:
            yield process
        finally:
            _end(_family(process.pid))


def _family(pid: int) -> list[psutil.Process]:
    with suppress(psutil.NoSuchProcess):
        return [psutil.Process(pid), *psutil.Process(pid).children(recursive=True)]
    return []


def _end(processes: list[psutil.Process]) -> None:
    for process in processes:
        with suppress(psutil.NoSuchProcess):
            process.terminate()
    for process in psutil.wait_procs(processes, timeout=3)[1]:
        with suppress(psutil.NoSuchProcess):
            process.kill()


def _find(program: str) -> str | None:
    return next(filter(None, map(shutil.which, _PROGRAMS[program][0])), None)


def _require(program: str) -> str:
    if found := _find(program):
        return found
    raise MissingBrowserError(f"{program} is missing. On Debian or Ubuntu, run python -m tools.other_browsers.")


def install() -> None:
    missing = [program for program in _PROGRAMS if not _find(program)]
    if not missing:
        return
    if not shutil.which("apt-get"):
        sys.exit(f"Install these, which are missing: {', '.join(missing)}.")
    print(f"Installing {', '.join(missing)}.", flush=True)
    apt = ["sudo"] * (os.geteuid() != 0) + ["env", "DEBIAN_FRONTEND=noninteractive", "apt-get", "-qq"]
    # One list that cannot be fetched fails the update, though the others may have all that is needed.
    subprocess.call([*apt, "update"])
    for program in missing:
        for package in _PROGRAMS[program][1]:
            if not _find(program):
                subprocess.call(
                    [*apt, "install", "--yes", "--no-install-recommends", package], stdout=subprocess.DEVNULL
                )
        if not _find(program):
            sys.exit(f"{program} could not be installed: see the messages above.")


if __name__ == "__main__":
    install()
