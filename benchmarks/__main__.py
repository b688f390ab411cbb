"""python3 run.py benchmark [speed] [import] [scale] [site]"""

import os
import platform
import sys
from importlib import import_module
from importlib.metadata import version

PARTS = {"speed": "speed", "import": "import_time", "scale": "scale", "site": "site"}

if __name__ == "__main__":
    chosen = sys.argv[1:] or list(PARTS)
    if not set(chosen) <= set(PARTS):
        sys.exit(__doc__)
    packages = ", ".join(f"{name} {version(name)}" for name in ("numpy", "CoolProp", "pyromat"))
    print(f"{platform.machine()}, {os.cpu_count()} cores; Python {platform.python_version()}, {packages}")
    for part in chosen:
        print()
        import_module(f"benchmarks.{PARTS[part]}").main()
