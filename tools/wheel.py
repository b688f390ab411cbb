"""Builds the wheel, installs it outside the checkout, and has that copy build and serve the site in _build/html."""

import os
import re
import subprocess
import sys
import sysconfig
import tempfile
import urllib.request
import venv
from pathlib import Path

from realfluids.publish.sources import files_in

ROOT = Path(__file__).resolve().parents[1]


def build_wheel(folder: Path) -> Path:
    subprocess.run([sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", folder], cwd=ROOT, check=True)
    return next(folder.glob("*.whl"))


def install(wheel: Path, folder: Path, dependencies: Path) -> tuple[Path, Path]:
    """A new environment with the wheel, which finds its dependencies in a folder and so downloads nothing.

    Returns its `realfluids` command and the installed package.
    """
    venv.create(folder, symlinks=os.name != "nt")
    paths = sysconfig.get_paths("venv", {"base": str(folder), "platbase": str(folder)})
    pip = [sys.executable, "-m", "pip", "--python", str(folder), "--disable-pip-version-check", "--quiet"]
    subprocess.run([*pip, "install", "--no-index", "--no-deps", wheel], check=True)
    (Path(paths["purelib"]) / "dependencies.pth").write_text(f"{dependencies}\n", encoding="utf-8")
    return Path(paths["scripts"]) / "realfluids", Path(paths["purelib"]) / "realfluids"


def main() -> None:
    with tempfile.TemporaryDirectory() as name:
        scratch = Path(name)
        command, package = install(build_wheel(scratch), scratch / "environment", Path(sysconfig.get_path("purelib")))
        installed = {path: path.read_bytes() for path in files_in(package)}
        serve = [str(command), "serve", "--port=0", f"--output={ROOT / '_build'}"]
        with subprocess.Popen(serve, cwd=scratch, stdout=subprocess.PIPE, encoding="utf-8") as server:
            assert server.stdout is not None
            try:
                for line in server.stdout:
                    print(line, end="", flush=True)
                    if address := re.search(r"http://127\.0\.0\.1:\d+/", line):
                        break
                else:
                    sys.exit("The installed wheel did not serve the handbook.")
                direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
                if b"data-calculator" not in direct.open(f"{address[0]}nitrogen/gas.html").read():
                    sys.exit("The installed wheel serves a page without its calculator.")
            finally:
                server.terminate()
        if {path: path.read_bytes() for path in files_in(package)} != installed:
            sys.exit("The installed package wrote inside itself.")


if __name__ == "__main__":
    main()
