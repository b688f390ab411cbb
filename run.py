"""Sets up a virtual environment and runs the handbook in it. Needs only Python 3.11 or later.

python3 run.py serve [--port N]   build the handbook and serve it on this computer
python3 run.py build              build it into _build/html
python3 run.py lab                open the chapters in JupyterLab
python3 run.py table FLUID FILE   add properties to a table of states
python3 run.py test               run every test; further arguments go to pytest
python3 run.py test --quick       run in a minute those that need no build and no browser
python3 run.py lint               run ruff, mypy and import-linter
python3 run.py benchmark          time the library and the site against their peers
"""

import hashlib
import os
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent
ENVIRONMENT = ROOT / ".venv"
PYTHON = ENVIRONMENT / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
MODULES = {"test": "tools.test", "lint": "tools.lint", "benchmark": "benchmarks"}


def install() -> None:
    """Make the environment, unless it is as requirements.txt and pyproject.toml describe it."""
    described = b"".join((ROOT / name).read_bytes() for name in ("requirements.txt", "pyproject.toml"))
    wanted = hashlib.sha256(described + bytes(ROOT)).hexdigest()
    stamp = ENVIRONMENT / "installed-from.txt"
    if PYTHON.exists() and stamp.exists() and stamp.read_text(encoding="utf-8") == wanted:
        return
    if not PYTHON.exists() or subprocess.call([PYTHON, "-c", "import pip"], stderr=subprocess.DEVNULL):
        print(f"Making a virtual environment in {ENVIRONMENT}", flush=True)
        if subprocess.call([sys.executable, "-m", "venv", "--clear", ENVIRONMENT]):
            sys.exit("Python could not make a virtual environment. On Debian or Ubuntu, install python3-venv.")
    print("Installing the pinned packages. This takes a minute or two, once.", flush=True)
    pip = ["-m", "pip", "install", "--quiet", "--disable-pip-version-check", "--requirement", "requirements.txt"]
    if not sys.dont_write_bytecode:
        pip.append("--no-compile")  # most of the files are never imported, and the rest compile on first use
    if subprocess.call([PYTHON, *pip], cwd=ROOT):
        sys.exit("The installation failed: see pip's messages above.")
    stamp.write_text(wanted, encoding="utf-8")


def main(command: str = "", *options: str) -> int:
    if command not in ("serve", "build", "lab", "table", *MODULES):
        print(__doc__)
        return 0 if command in ("-h", "--help") else 2
    if sys.version_info < (3, 11):  # noqa: UP036
        sys.exit(f"realfluids needs Python 3.11 or later, and this is {sys.version.split()[0]}.")
    install()
    arguments = [MODULES[command]] if command in MODULES else ["realfluids", command]
    line = [str(PYTHON), "-m", *arguments, *options]
    if command != "table":
        os.chdir(ROOT)
    if os.name != "nt":
        os.execv(PYTHON, line)  # so that a signal to this process reaches the server
    return subprocess.call(line)


if __name__ == "__main__":
    try:
        sys.exit(main(*sys.argv[1:]))
    except KeyboardInterrupt:
        sys.exit(130)
