"""Packs Python's files for the browser, in a form that the worker unpacks much faster than Python unzips.

A pack is gzipped. It holds a line of JSON that lists [path, size] for each file, and then the files' bytes.
"""

import gzip
import json
import re
import tempfile
import zipfile
from collections.abc import Mapping
from pathlib import Path
from typing import NamedTuple

from realfluids.publish import bytecode, pyodide
from realfluids.publish.sources import PACKAGE, fingerprint, package_files

LIBRARY = f"/lib/python{pyodide.PYTHON}/"
_INSTALLED = f"{LIBRARY}site-packages/"
_DESKTOP_ONLY = ("cli", "publish", "figures", "validation")
_IMPORT = re.compile(rb"^\s*(?:from|import) (\w+)", re.MULTILINE)
_NUMPY_PART = re.compile(rb"\b(?:np|numpy)\.(\w+)")
# What serves only to build or test against a package. numpy itself imports _multiarray_tests.
_UNUSED = re.compile(
    r"\.dist-info/|/(tests|include|f2py|_pyinstaller|_examples|Plots)/|\.(pyi|pxd|a|h|pc)$|(?<!_multiarray)_tests\.cp"
)
# What Pyodide and numpy import as they start. These, and what realfluids imports, come first and as bytecode.
_AT_START = frozenset(
    """__future__ _colorize _compat_pickle _opcode_metadata _py_warnings _pyodide _ssl _strptime _weakrefset
    annotationlib ast asyncio base64 bisect bz2 codeop collections compression concurrent contextlib contextvars copy
    copyreg ctypes dataclasses datetime dis encodings enum fnmatch functools glob heapq importlib inspect ipaddress
    json keyword linecache locale logging lzma numbers numpy opcode operator pathlib pickle platform pyodide random re
    reprlib selectors shutil signal socket ssl string struct subprocess sysconfig tempfile textwrap threading token
    tokenize traceback types typing warnings weakref zipfile _sysconfigdata__emscripten_wasm32-emscripten
    """.split()  # noqa: SIM905
)
# numpy imports these parts only when they are used.
_LAZY_IN_NUMPY = re.compile(r"numpy/(random|testing|polynomial|fft)/")
# Bytecode is larger than source, and these are seldom imported.
_LEFT_AS_SOURCE = re.compile(r"encodings/(?!__init__|aliases|utf_8)|importlib/metadata/")
# The pack with all the rest of the standard library and of numpy, which waits for an import as the wheels do.
MORE = "more"
MODULES_FILE = "modules.json"


class OwnPack(NamedTuple):
    content: bytes
    imports: frozenset[str]
    has_bytecode: bool


def pack(files: Mapping[str, bytes]) -> bytes:
    listing = json.dumps([[path, len(content)] for path, content in files.items()]).encode()
    return gzip.compress(b"".join([listing, b"\n", *files.values()]), mtime=0)


def of_realfluids(runtime: Path) -> OwnPack:
    """The package's pack, and the names of the modules that it imports."""
    wanted = [path for path in package_files() if path.relative_to(PACKAGE).parts[0] not in _DESKTOP_ONLY]
    files = {_INSTALLED + path.relative_to(PACKAGE.parent).as_posix(): path.read_bytes() for path in wanted}
    code = b"\n".join(text for path, text in files.items() if path.endswith(".py"))
    imports = {name.decode() for name in _IMPORT.findall(code)}
    imports |= {f"numpy.{name.decode()}" for name in _NUMPY_PART.findall(code)}
    try:
        return OwnPack(pack(_with_bytecode(files, runtime)), frozenset(imports), has_bytecode=True)
    except bytecode.CannotCompileError as error:
        print(f"The pages will start more slowly, because no bytecode could be made: {error}.", flush=True)
        return OwnPack(pack(files), frozenset(imports), has_bytecode=False)


def prepared_runtime(runtime: Path, own: OwnPack) -> Path:
    """A folder with Pyodide and its packs, whose name changes with its content.

    Its `MODULES_FILE` lists the modules of each pack that waits for an import.
    """
    library = _unzipped(runtime / pyodide.STANDARD_LIBRARY, LIBRARY)
    numpy = _unzipped(runtime / pyodide.NUMPY.filename, _INSTALLED)
    first = (_AT_START | own.imports) & {_module(path) for path in library | numpy}
    recipe = [Path(__file__), Path(pyodide.__file__), Path(bytecode.__file__)]
    folder = runtime / f"{pyodide.FOLDER}-{fingerprint(recipe, str(own.has_bytecode), *sorted(first))}"
    if folder.is_dir():
        return folder

    at_start = {
        name: {path: content for path, content in files.items() if _module(path) in first}
        for name, files in (("python", library), ("numpy", numpy))
    }
    if own.has_bytecode:
        at_start = {name: _with_bytecode(files, runtime) for name, files in at_start.items()}
    later = {wheel.module: _unzipped(runtime / wheel.filename, _INSTALLED) for wheel in pyodide.ON_DEMAND}
    later[MORE] = {path: content for path, content in (library | numpy).items() if _module(path) not in first}
    contents = {f"{name}.pack": pack(files) for name, files in (at_start | later).items()}
    contents |= {name: (runtime / name).read_bytes() for name in pyodide.CORE.files if name != pyodide.STANDARD_LIBRARY}
    contents[MODULES_FILE] = json.dumps(
        {name: sorted({*map(_module, files)}) for name, files in later.items()}
    ).encode()
    _write_whole(folder, contents)
    return folder


def _write_whole(folder: Path, contents: Mapping[str, bytes]) -> None:
    with tempfile.TemporaryDirectory(dir=folder.parent) as scratch:
        partial = Path(scratch) / folder.name
        partial.mkdir()
        for name, content in contents.items():
            (partial / name).write_bytes(content)
        try:
            partial.rename(folder)
        except OSError:
            if not folder.is_dir():  # If it is there, another build has just made the same folder.
                raise


def _module(path: str) -> str:
    """The module or package that a file comes and goes with."""
    inside = path.removeprefix(_INSTALLED).removeprefix(LIBRARY)
    lazy = _LAZY_IN_NUMPY.match(inside)
    return f"numpy.{lazy[1]}" if lazy else re.split(r"[/.]", inside)[0]


def _unzipped(path: Path, place: str) -> dict[str, bytes]:
    with zipfile.ZipFile(path) as archive:
        names = [name for name in sorted(archive.namelist()) if not name.endswith("/") and not _UNUSED.search(name)]
        return {place + name: archive.read(name) for name in names}


def _with_bytecode(files: dict[str, bytes], runtime: Path) -> dict[str, bytes]:
    sources = {path: text for path, text in files.items() if path.endswith(".py") and not _LEFT_AS_SOURCE.search(path)}
    rest = {path: content for path, content in files.items() if path not in sources}
    return rest | {f"{path}c": code for path, code in bytecode.compiled(sources, runtime).items()}
