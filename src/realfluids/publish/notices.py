"""The licence notices of the third-party software that the site carries."""

import zipfile
from importlib.metadata import distribution
from pathlib import Path, PurePath

from realfluids.publish import pyodide

FILENAME = "third-party-notices.txt"

# Carried as bundles that hold no licence file of their own: name, licence, and where source and licence stand.
_BUNDLES = (
    (f"Pyodide {pyodide.VERSION}", "MPL-2.0", f"https://github.com/pyodide/pyodide/tree/{pyodide.VERSION}"),
    ("CPython 3.12, within Pyodide", "PSF-2.0", "https://docs.python.org/3.12/license.html"),
    ("Emscripten, within Pyodide", "MIT", "https://github.com/emscripten-core/emscripten"),
    ("OpenBLAS", "BSD-3-Clause", "https://github.com/OpenMathLib/OpenBLAS"),
    ("plotly.js", "MIT", "https://github.com/plotly/plotly.js"),
    ("MathJax 3", "Apache-2.0", "https://github.com/mathjax/MathJax"),
    ("Bootstrap", "MIT", "https://github.com/twbs/bootstrap"),
    ("Font Awesome Free", "CC-BY-4.0, OFL-1.1 and MIT", "https://fontawesome.com/license/free"),
    ("clipboard.js", "MIT", "https://github.com/zenorocha/clipboard.js"),
)
_DISTRIBUTIONS = (
    "realfluids",
    "plotly",
    "openpyxl",
    "et_xmlfile",
    "sphinx",
    "sphinx-book-theme",
    "pydata-sphinx-theme",
    "sphinx-design",
    "sphinx-copybutton",
    "sphinx-togglebutton",
    "sphinx-mathjax-offline",
    "myst-nb",
)


def notices(runtime: Path | None) -> str:
    listed = "\n".join(f"{name}: {licence}. Source and licence: {address}" for name, licence, address in _BUNDLES)
    sections = {"This site carries the following software, unmodified": listed}
    for name in _DISTRIBUTIONS:
        installed = distribution(name)
        files = [file for file in installed.files or () if _is_licence(file)]
        texts = [file.read_text(encoding="utf-8") for file in files] or [installed.metadata["License"]]
        sections[f"{name} {installed.version}"] = "\n".join(texts)
    for filename in (pyodide.NUMPY, pyodide.SCIPY) if runtime else ():
        with zipfile.ZipFile(Path(runtime or "") / filename) as wheel:
            texts = [wheel.read(name).decode("utf-8") for name in wheel.namelist() if _is_licence(PurePath(name))]
        sections[" ".join(filename.split("-")[:2])] = "\n".join(texts)
    return "\n\n".join(f"{title}\n{'=' * len(title)}\n\n{text}" for title, text in sections.items())


def _is_licence(path: PurePath) -> bool:
    return path.parts[0].endswith(".dist-info") and path.name.upper().startswith(("LICENSE", "LICENCE", "COPYING"))
