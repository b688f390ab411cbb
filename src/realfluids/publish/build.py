"""Builds the handbook into a static site."""

import os
import shutil
from importlib.metadata import version
from pathlib import Path

from jupyter_book.sphinx import build_sphinx

from realfluids.publish import assets
from realfluids.publish.edition_names import ARCHIVE
from realfluids.publish.errors import CommandError
from realfluids.publish.extension import find_runtime
from realfluids.publish.output_folder import STAMP, claim
from realfluids.publish.sources import fingerprint, handbook, handbook_files
from realfluids.reference.internal import FAST_START


def build(output: Path) -> Path:
    """Build into output/html unless that is current, and return that folder. Any warning is an error."""
    source, site, stamp = handbook(), output / "html", output / STAMP
    claim(output)
    runtime = find_runtime()
    current = fingerprint(handbook_files(), assets.edition(Path(runtime) if runtime else None), version("jupyter-book"))
    whole = (site / "index.html").is_file() and (site / ARCHIVE).is_file()
    if whole and stamp.is_file() and stamp.read_text(encoding="utf-8") == current:
        print(f"The site in {site} is up to date.")
        return site

    print("Building the handbook. Its notebooks run, which takes a few minutes the first time.", flush=True)
    stamp.unlink(missing_ok=True)
    # With book/ itself as Sphinx's source, the home page is the site's root.
    contents = (source / "_toc.yml").read_text(encoding="utf-8").replace(" book/", " ")
    build_pages(source / "book", contents, output, runtime)
    stamp.write_text(current, encoding="utf-8")
    print(f"The site is in {site}.")
    return site


def build_pages(pages: Path, contents: str, output: Path, runtime: str, strict: bool = True) -> None:
    """Run Sphinx on the `pages` that the table of `contents` lists."""
    claim(output)
    toc = output / "doctrees" / "_toc.yml"
    toc.write_text(contents, encoding="utf-8")
    environment = dict(os.environ)
    os.environ[FAST_START] = "1"
    outcome = build_sphinx(
        pages,
        output / "html",
        noconfig=True,
        path_config=str(handbook() / "_config.yml"),
        confoverrides={
            "external_toc_path": str(toc.resolve()),
            "realfluids_runtime": runtime,
            "latex_individualpages": False,
        },
        doctreedir=output / "doctrees",
        builder="html",
        quiet=True,
        warningiserror=strict,
        keep_going=strict,
        jobs=min(2 * (os.cpu_count() or 1), 4),  # more than the cores, since each job often waits for its kernel
    )
    # The build sets variables for its kernels. In JupyterLab, started afterwards, they would turn the widgets off.
    os.environ.clear()
    os.environ.update(environment)
    if outcome:
        # Sphinx warns only about the pages it reads, so a second try would otherwise pass.
        shutil.rmtree(output / "doctrees", ignore_errors=True)
        raise CommandError("The build failed: see the messages above.")
