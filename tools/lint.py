"""Runs ruff on all code, and mypy and import-linter on the source."""

import subprocess
import sys
import sysconfig
from pathlib import Path

CHECKS = (["ruff", "check"], ["ruff", "format", "--check"], ["mypy"], ["lint-imports", "--no-logo"])

if __name__ == "__main__":
    scripts = Path(sysconfig.get_path("scripts"))
    failed = [" ".join(check) for check in CHECKS if subprocess.call([scripts / check[0], *check[1:]])]
    sys.exit(f"Failed: {', '.join(failed)}" if failed else 0)
