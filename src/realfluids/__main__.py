"""`python -m realfluids` is the `realfluids` command."""

from realfluids.publish.cli import main

if __name__ == "__main__":
    raise SystemExit(main())
