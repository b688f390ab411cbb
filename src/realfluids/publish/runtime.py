"""Gets the browser's Python from a folder, the cache or a download, and refuses any file with a wrong hash."""

import hashlib
import http.client
import os
import queue
import shutil
import subprocess
import sys
import tempfile
import threading
import urllib.request
import zipfile
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import IO

import platformdirs
from tqdm import tqdm

from realfluids.publish import pyodide
from realfluids.publish.errors import CommandError

SOURCES = {"auto": ("official", "archive"), "official": ("official",), "archive": ("archive",), "none": ()}
PATIENCE = 6.0  # seconds of silence after which a source counts as unreachable


class RuntimeUnavailableError(Exception):
    """No source had the files. The message has each source's reason."""


class WrongHashError(OSError):
    pass


@dataclass(frozen=True)
class Runtime:
    """Where to look for the files, and which files are wanted."""

    cache: Path
    source: str = "auto"
    folder: Path | None = None
    url: str = pyodide.OFFICIAL_URL
    archive: str = pyodide.ARCHIVE
    files: Mapping[str, str] = field(default_factory=lambda: pyodide.FILES)

    @classmethod
    def from_environment(cls) -> "Runtime":
        setting = os.environ.get
        source = setting("REALFLUIDS_RUNTIME_SOURCE") or "auto"
        if source not in SOURCES:
            raise CommandError(f"REALFLUIDS_RUNTIME_SOURCE must be one of {', '.join(SOURCES)}, not {source!r}.")
        cache = Path(setting("REALFLUIDS_CACHE") or platformdirs.user_cache_dir("realfluids")) / pyodide.FOLDER
        folder = setting("REALFLUIDS_RUNTIME_DIR")
        url = setting("REALFLUIDS_RUNTIME_URL") or pyodide.OFFICIAL_URL
        return cls(cache, source, Path(folder) if folder else None, url)

    def fetch(self) -> Path:
        """The cache folder, once it holds every file with the right hash."""
        attempts: dict[str, Callable[[], None]] = {"official": self._download, "archive": self._unpack_archive}
        attempts = {f"the {name} source": attempts[name] for name in SOURCES[self.source]}
        if self.folder:
            attempts = {f"the folder {self.folder}": self._copy_folder, **attempts}
        reasons = []
        for name, attempt in attempts.items():
            if not self._missing():
                break
            print(f"Getting the browser's Python (Pyodide {pyodide.VERSION}) from {name}", flush=True)
            try:
                self.cache.mkdir(parents=True, exist_ok=True)
                attempt()
            except (OSError, KeyError, ValueError, http.client.HTTPException, zipfile.BadZipFile) as error:
                reasons.append(f"{name} failed ({error})")
                print(f"  That failed: {error}", flush=True)
        if self._missing():
            raise RuntimeUnavailableError("; ".join(reasons) or "it is not in the cache, and downloads are turned off")
        return self.cache

    def _missing(self) -> list[str]:
        return [name for name, digest in self.files.items() if _sha256(self.cache / name) != digest]

    def _keep(self, name: str, stream: IO[bytes]) -> None:
        """A file enters the cache whole and checked, or not at all."""
        with tempfile.TemporaryDirectory(dir=self.cache) as scratch:
            partial = Path(scratch) / name
            with partial.open("wb") as file:
                shutil.copyfileobj(stream, file)
            if _sha256(partial) != self.files[name]:
                raise WrongHashError(f"{name} has the wrong SHA-256, and was refused")
            partial.replace(self.cache / name)

    def _copy_folder(self) -> None:
        assert self.folder is not None
        for name in self._missing():
            with (self.folder / name).open("rb") as file:
                self._keep(name, file)

    def _download(self) -> None:
        for name in self._missing():
            with _connect(f"{self.url.rstrip('/')}/{name}") as response:
                size = response.length
                with tqdm.wrapattr(response, "read", total=size, desc=name[:24], disable=None) as counted:
                    self._keep(name, counted)

    def _unpack_archive(self) -> None:
        with tempfile.TemporaryDirectory() as scratch:
            wanted = Path(scratch) / "requirement.txt"
            wanted.write_text(self.archive, encoding="utf-8")
            command = [sys.executable, "-m", "pip", "download", "--no-deps", "--only-binary=:all:", "--require-hashes"]
            command += ["--ignore-requires-python", "--disable-pip-version-check", "--no-input", "--quiet"]
            command += ["--retries=1", f"--timeout={PATIENCE}", "--dest", scratch, "--requirement", str(wanted)]
            pip = subprocess.run(command, capture_output=True, encoding="utf-8", errors="replace", check=False)
            if pip.returncode:
                errors = [line for line in pip.stderr.splitlines() if line.startswith("ERROR")]
                raise OSError(f"pip: {(errors or [pip.stderr.strip()])[-1][:200]}")
            with zipfile.ZipFile(next(Path(scratch).glob("*.whl"))) as wheel:
                for name in self._missing():
                    with wheel.open(pyodide.ARCHIVE_FOLDER + name) as file:
                        self._keep(name, file)


def _sha256(path: Path) -> str:
    if not path.is_file():
        return ""
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def _connect(url: str) -> http.client.HTTPResponse:
    """Open in a thread, since urlopen's timeout covers neither the name lookup nor a host's several addresses."""
    outcome: queue.Queue[http.client.HTTPResponse | Exception] = queue.Queue()

    def attempt() -> None:
        try:
            outcome.put(urllib.request.urlopen(url, timeout=2 * PATIENCE))
        except Exception as error:
            outcome.put(error)

    threading.Thread(target=attempt, daemon=True).start()
    try:
        response = outcome.get(timeout=PATIENCE)
    except queue.Empty:
        raise TimeoutError(f"no answer within {PATIENCE:g} s") from None
    if isinstance(response, Exception):
        raise response
    return response
