"""The released lab folders, whose notebooks are also what each release's site offered for download.

Each zip is a folder that the release's own `realfluids lab` code made. From 69b2042 on, the notebooks' outputs were
removed first, to keep the zip small: see tools/freeze.py.
"""

import json
import zipfile
from pathlib import Path

FOLDERS = {path.name.removesuffix("-lab.zip"): path for path in sorted(Path(__file__).parent.glob("*-lab.zip"))}


def unpack(release, folder):
    with zipfile.ZipFile(FOLDERS[release]) as archive:
        archive.extractall(folder)


def chapters():
    """The cells of every released notebook, as (kind, source), under "release/file"."""
    found = {}
    for release, path in FOLDERS.items():
        with zipfile.ZipFile(path) as archive:
            for name in (name for name in archive.namelist() if name.endswith(".ipynb")):
                cells = json.loads(archive.read(name))["cells"]
                found[f"{release}/{name}"] = [(cell["cell_type"], "".join(cell["source"])) for cell in cells]
    return found
