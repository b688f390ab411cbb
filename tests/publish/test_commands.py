"""Serving, copying the chapters, and building without a runtime."""

import json
import os
import subprocess
import sys

import pytest

from realfluids.cli.lab import RECORD, copy_chapters
from realfluids.cli.main import main
from realfluids.cli.serve import open_server
from realfluids.publish.output_folder import STAMP, claim, foreign_entries
from realfluids.publish.sources import content_fingerprint, handbook


def test_a_busy_port_gives_way_to_another_on_loopback(tmp_path):
    with open_server(tmp_path, 0) as first, open_server(tmp_path, first.server_port) as second:
        assert second.server_port != first.server_port
        assert second.server_address[0] == "127.0.0.1"


@pytest.mark.parametrize("port", ["-1", "70000", "http"])
def test_a_bad_port_is_refused_before_any_work(port, capsys):
    with pytest.raises(SystemExit):
        main(["serve", f"--port={port}"])
    assert "0 to 65535" in capsys.readouterr().err


@pytest.mark.parametrize("record_survives", [True, False])
def test_a_new_edition_never_replaces_an_edited_copy(tmp_path, record_survives):
    names = ("edited", "untouched", "deleted")
    copy_chapters(dict.fromkeys(names, b"first"), tmp_path)
    (tmp_path / "edited").write_text("my notes")
    (tmp_path / "deleted").unlink()
    if not record_survives:
        (tmp_path / RECORD).write_text("[damaged")
    kept = copy_chapters(dict.fromkeys(names, b"second"), tmp_path)
    found = {name: (tmp_path / name).read_text() for name in names}
    assert found == {"edited": "my notes", "untouched": "second" if record_survives else "first", "deleted": "second"}
    assert "edited" in kept


@pytest.mark.skipif(os.name == "nt", reason="symbolic links need a privilege on Windows")
def test_lab_touches_nothing_outside_its_folder(tmp_path):
    mine, outside = tmp_path / "mine", tmp_path / "outside"
    mine.mkdir()
    outside.write_bytes(b"theirs")
    (mine / RECORD).write_text(json.dumps({"../outside": content_fingerprint("outside", b"theirs")}))
    (mine / "page").symlink_to(tmp_path / "nowhere")
    assert copy_chapters({"page": b"new"}, mine) == ["page"]
    assert sorted(tmp_path.iterdir()) == [mine, outside]


def test_lab_refuses_the_books_own_sources_as_its_folder(capsys):
    assert main(["lab", f"--folder={handbook() / 'book'}"]) == 1
    assert "own sources" in capsys.readouterr().err


@pytest.mark.parametrize("theirs", ["html/index.html", "doctrees/a.doctree", "jupyter_execute/a.ipynb", STAMP, "html"])
def test_a_build_refuses_to_overwrite_what_it_did_not_make(tmp_path, theirs, capsys):
    (tmp_path / theirs).parent.mkdir(exist_ok=True)
    (tmp_path / theirs).write_text("theirs")
    before = sorted(tmp_path.rglob("*"))
    assert main(["build", f"--output={tmp_path}"]) == 1
    assert "did not make" in capsys.readouterr().err
    assert sorted(tmp_path.rglob("*")) == before
    assert (tmp_path / theirs).read_text() == "theirs"


@pytest.mark.parametrize("failed", [False, True])
def test_an_output_folder_of_the_first_release_is_ours(tmp_path, failed):
    made = ["_toc.yml", "html/third-party-notices.txt", "html/_static/live/0/main.mjs", "jupyter_execute/a.ipynb"]
    for name in made if failed else [*made, STAMP, "doctrees/ipython/profile_default/ipython_kernel_config.json"]:
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text("c7f5ca77ea700970")
    assert foreign_entries(tmp_path) == []
    claim(tmp_path)
    assert foreign_entries(tmp_path) == []


def build_page(tmp_path, text):
    (tmp_path / "book").mkdir(exist_ok=True)
    (tmp_path / "book" / "index.md").write_text(text, encoding="utf-8")
    script = (
        "from pathlib import Path; from realfluids.publish import build;"
        "build.build_pages(Path('book').resolve(), 'root: index', Path('out'), build.find_runtime())"
    )
    offline = {"REALFLUIDS_RUNTIME_SOURCE": "none", "REALFLUIDS_RUNTIME_DIR": "", "REALFLUIDS_CACHE": str(tmp_path)}
    command = [sys.executable, "-c", script]
    return subprocess.run(command, cwd=tmp_path, env=os.environ | offline, capture_output=True, text=True, check=False)


@pytest.mark.slow
def test_without_a_runtime_the_book_builds_with_stills_and_says_why(tmp_path):
    header = "---\nfile_format: mystnb\nkernelspec: {name: python3}\n---\n# Page\n"
    cell = "```{code-cell}\nfrom realfluids.views import calculator\ncalculator('nitrogen-state')\n```\n"
    (tmp_path / "out").mkdir()
    (tmp_path / "out" / "_toc.yml").write_text("theirs")
    done = build_page(tmp_path, header + cell)
    assert done.returncode == 0, done.stderr
    assert (tmp_path / "out" / "_toc.yml").read_text() == "theirs"
    assert "stills only" in done.stdout
    assert "downloads are turned off" in done.stdout
    site = tmp_path / "out" / "html"
    assert 'class="rf-still"' in (site / "index.html").read_text(encoding="utf-8")
    assert '"runtime": null' in next(site.rglob("settings.mjs")).read_text(encoding="utf-8")


@pytest.mark.slow
def test_a_warning_fails_the_build(tmp_path):
    unanswered = "```{prediction} nitrogen-state\nWhich?\n```\n"
    misspelled = "```{prediction} nitrogen-state\n:inputs: Temp=100\n\nWhich?\n\nAnswer: This.\n```\n"
    done = build_page(tmp_path, f"# Page\n[a link](nowhere.md)\n{unanswered}{misspelled}")
    assert done.returncode != 0
    assert all(words in done.stderr for words in ("nowhere", "needs a question", "Temp"))
