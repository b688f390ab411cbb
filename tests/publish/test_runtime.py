"""Getting the browser's Python, against servers on loopback."""

import dataclasses
import gzip
import hashlib
import io
import json
import os
import shutil
import socket
import tarfile
import threading
import zipfile
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from importlib.util import MAGIC_NUMBER

import pytest

from realfluids.cli.serve import open_server
from realfluids.publish import packs, pyodide, runtime
from realfluids.publish.errors import CommandError
from realfluids.publish.runtime import Runtime, RuntimeUnavailableError


def sha256(content):
    return hashlib.sha256(content).hexdigest()


def small_wheel():
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as archive:
        archive.writestr("small-1.dist-info/METADATA", "Metadata-Version: 2.1\nName: small\nVersion: 1\n")
        archive.writestr("small-1.dist-info/WHEEL", "Wheel-Version: 1.0\n")
    return content.getvalue()


IN_NPM = {"one.js": b"first" * 1000, "two.wasm": b"second" * 1000}
PACKAGE = pyodide.NpmPackage("core", "1.0.0", {name: sha256(content) for name, content in IN_NPM.items()})
WHEEL_BYTES = small_wheel()
WHEEL = pyodide.Wheel("small", "1", sha256(WHEEL_BYTES))
CONTENTS = IN_NPM | {WHEEL.filename: WHEEL_BYTES}


@pytest.fixture
def start():
    """Runs servers until the test ends, and gives each one's address."""
    servers = []

    def run(server):
        servers.append(server)
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        return f"http://127.0.0.1:{server.server_port}/"

    yield run
    for server in servers:
        server.shutdown()
        server.server_close()


@pytest.fixture
def release(tmp_path):
    folder = tmp_path / "release"
    folder.mkdir()
    for name, content in CONTENTS.items():
        (folder / name).write_bytes(content)
    return folder


@pytest.fixture
def wanted(tmp_path, release, start, monkeypatch):
    """A runtime whose npm registry, CDN and package index are all local."""
    served = tmp_path / "served"
    shutil.copytree(release, served / "cdn" / "core@1.0.0")
    (served / "index" / "small").mkdir(parents=True)
    shutil.copy(release / WHEEL.filename, served / "index" / "small")
    address = start(open_server(served, 0))
    (served / "npm").mkdir()
    (release / "package.json").write_text('{"name": "core", "version": "1.0.0"}', encoding="utf-8")
    with tarfile.open(served / "core.tgz", "w:gz") as archive:
        archive.add(release, "package")
    version = {"name": "core", "version": "1.0.0", "dist": {"tarball": f"{address}core.tgz"}}
    (served / "npm" / "core").write_text(json.dumps({"name": "core", "versions": {"1.0.0": version}}), encoding="utf-8")
    for name in [name for name in os.environ if name.upper().startswith(("PIP_", "NPM_CONFIG_"))]:
        monkeypatch.delenv(name)
    settings = {
        "PIP_CONFIG_FILE": os.devnull,
        "PIP_NO_CACHE_DIR": "1",
        "PIP_INDEX_URL": f"{address}index/",
        "npm_config_registry": f"{address}npm/",
        "npm_config_cache": str(tmp_path / "npm-cache"),
        "no_proxy": "127.0.0.1",
    }
    for name, value in settings.items():
        monkeypatch.setenv(name, value)
    return Runtime(tmp_path / "cache", cdn=f"{address}cdn/", packages=(PACKAGE,), wheels=(WHEEL,))


@pytest.fixture
def without_npm(monkeypatch):
    monkeypatch.setenv("PATH", "")


def held(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


@pytest.mark.slow
@pytest.mark.skipif(not shutil.which("npm"), reason="no npm")
def test_npm_and_pip_fill_the_cache_which_then_suffices(wanted):
    assert held(dataclasses.replace(wanted, source="archive").fetch()) == CONTENTS
    assert held(dataclasses.replace(wanted, source="none").fetch()) == CONTENTS


def test_python_alone_is_enough(wanted, without_npm):
    assert held(wanted.fetch()) == CONTENTS


def test_a_mirror_is_enough(wanted, release, start, capsys):
    assert held(dataclasses.replace(wanted, mirror=start(open_server(release, 0))).fetch()) == CONTENTS
    assert capsys.readouterr().out.count("Getting") == 1


def test_a_named_folder_needs_no_download(wanted, release):
    assert held(dataclasses.replace(wanted, source="none", folder=release).fetch()) == CONTENTS


def test_what_a_named_folder_lacks_comes_from_elsewhere(wanted, release, without_npm, capsys):
    (release / "one.js").unlink()
    assert held(dataclasses.replace(wanted, folder=release).fetch()) == CONTENTS
    assert "Getting one.js for the browser's Python, from jsDelivr" in capsys.readouterr().out


def test_a_wrong_hash_is_refused(wanted, release):
    (release / "two.wasm").write_bytes(b"tampered")
    with pytest.raises(RuntimeUnavailableError, match=r"two\.wasm has the wrong SHA-256"):
        dataclasses.replace(wanted, source="none", folder=release).fetch()
    assert set(held(wanted.cache)) == {"one.js", WHEEL.filename}


def test_a_wheel_with_a_wrong_hash_is_refused(wanted):
    with pytest.raises(RuntimeUnavailableError, match="HASHES"):
        dataclasses.replace(wanted, packages=(), wheels=(WHEEL._replace(sha256="0" * 64),)).fetch()
    assert held(wanted.cache) == {}


def test_a_damaged_cache_is_mended(wanted, release):
    wanted = dataclasses.replace(wanted, folder=release)
    (wanted.fetch() / "one.js").write_bytes(b"rot")
    assert held(wanted.fetch()) == CONTENTS


def test_an_interrupted_download_leaves_nothing(wanted, start):
    class CutShort(BaseHTTPRequestHandler):
        def do_GET(self):
            self.send_response(200)
            self.send_header("Content-Length", "5000")
            self.end_headers()
            self.wfile.write(b"first")

    url = start(ThreadingHTTPServer(("127.0.0.1", 0), CutShort))
    with pytest.raises(RuntimeUnavailableError):
        dataclasses.replace(wanted, source="official", cdn=url, wheels=()).fetch()
    assert held(wanted.cache) == {}


@pytest.mark.slow
def test_a_silent_source_gives_way_to_the_next(wanted, without_npm, monkeypatch, capsys):
    monkeypatch.setattr(runtime, "PATIENCE", 1.0)
    with socket.create_server(("127.0.0.1", 0)) as silent:
        url = f"http://127.0.0.1:{silent.getsockname()[1]}/"
        assert held(dataclasses.replace(wanted, mirror=url, wheels=()).fetch()) == IN_NPM
    assert "no answer within" in capsys.readouterr().out


def test_an_unknown_source_is_named(monkeypatch):
    monkeypatch.setenv("REALFLUIDS_RUNTIME_SOURCE", "cdn")
    with pytest.raises(CommandError, match="auto, official, archive, none"):
        Runtime.from_environment()


@pytest.mark.skipif(MAGIC_NUMBER == pyodide.BYTECODE_MAGIC, reason="this Python makes the bytecode itself")
def test_without_node_the_package_is_packed_as_source(tmp_path, without_npm, capsys):
    own = packs.of_realfluids(tmp_path)
    listing = dict(json.loads(gzip.decompress(own.content).partition(b"\n")[0]))
    assert f"{packs.LIBRARY}site-packages/realfluids/views/browser.py" in listing
    assert not own.has_bytecode
    assert "needs Node" in capsys.readouterr().out
