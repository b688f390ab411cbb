"""Every notebook of the readers' edition, against its page on the site. pytest also runs each one under nbval."""

import base64
import dis
import re
import subprocess
import sys
import zipfile
from functools import cache
from urllib.parse import unquote
from xml.etree import ElementTree

import nbformat
import pytest
from bs4 import BeautifulSoup
from markdown_it import MarkdownIt
from mdit_py_plugins.dollarmath import dollarmath_plugin

from realfluids.cli.lab import RECORD, copy_chapters, edition_in
from realfluids.publish.edition_names import ARCHIVE, CONTENTS, FOLDER
from realfluids.publish.install import WHEEL_NAME
from realfluids.publish.sources import handbook
from tests.released.folders import FOLDERS, unpack
from tests.site.built_pages import parsed

BOOK = handbook() / "book"
PAGES = re.findall(r"(?:root|file): book/(\S+)", (handbook() / "_toc.yml").read_text(encoding="utf-8"))
MYST = re.compile(r"\{[a-z:-]+\}`|(```|:::)+\{|^:[a-z-]+:|^\([\w-]+\)=|\$\$ \(|^% |\bsay\(", re.MULTILINE)
PLAIN_MARKDOWN = MarkdownIt("commonmark").enable("table").use(dollarmath_plugin, double_inline=True)
every_page = pytest.mark.parametrize("name", PAGES)


def site_page(site, name):
    return parsed(site / f"{name}.html")


def download(site, name):
    return ((site / name).parent / site_page(site, name).select_one("a.btn-download-source-button")["href"]).resolve()


@cache
def cells(path, kind):
    notebook = nbformat.read(path, 4)
    nbformat.validate(notebook)
    return [cell for cell in notebook.cells if cell.cell_type == kind]


def rendered(path):
    return BeautifulSoup("".join(PLAIN_MARKDOWN.render(c.source) for c in cells(path, "markdown")), "html.parser")


@cache
def headings(path):
    return [heading.text.replace(" ", "-") for heading in rendered(path).select("h1,h2,h3")]


def source_cells(name, tag):
    path = BOOK / f"{name}.ipynb"
    return [cell for cell in cells(path, "code") if tag in cell.metadata.get("tags", ())] if path.exists() else []


def test_the_files_sort_in_reading_order_and_the_zip_and_contents_have_them_all(site):
    names = [download(site, name).name for name in PAGES]
    assert sorted(path.name for path in (site / FOLDER).glob("*.ipynb")) == [CONTENTS, *names]
    assert [link["href"] for link in rendered(site / FOLDER / CONTENTS).select("a")] == names
    assert edition_in(site) == {path.name: path.read_bytes() for path in (site / FOLDER).iterdir()}
    assert all(site_page(site, "guide/start").select(f'article a[href="../{name}"]') for name in (ARCHIVE, WHEEL_NAME))
    assert zipfile.is_zipfile(site / WHEEL_NAME)


@pytest.mark.parametrize("release", FOLDERS)
def test_a_released_lab_folder_becomes_this_edition(site, release, tmp_path):
    unpack(release, tmp_path)
    assert copy_chapters(edition_in(site), tmp_path) == []
    assert {path.name: path.read_bytes() for path in tmp_path.iterdir() if path.name != RECORD} == edition_in(site)


@every_page
def test_it_holds_no_myst_and_its_links_lead_somewhere(site, name):
    notebook = download(site, name)
    prose = "\n".join(cell.source for cell in cells(notebook, "markdown"))
    assert not MYST.search(prose.replace("say(", "") if name == "reference/library" else prose)
    assert not re.search(r'<script|```\{|pip install "?realfluids\[book\]"?(?! @)', prose)
    for link in rendered(notebook).select("a[href]:not([href*='://'])"):
        target, _, heading = unquote(link["href"]).partition("#")
        assert (notebook.parent / target).is_file()
        if heading:
            assert heading in headings(notebook.parent / target)


@every_page
def test_its_prose_has_the_sites_words_and_numbers(site, name):
    """Markdown cells cannot change when the notebook runs, which test_jupyterlab.py confirms in a browser."""
    article = BeautifulSoup(str(site_page(site, name).select_one("article")), "html.parser")
    for part in article.select(".cell, .math, .headerlink, .toctree-wrapper, script, button"):
        part.replace_with(" ")
    for code in article.select("pre"):
        code.string = code.text
    edition = rendered(download(site, name))
    for formula in edition.select(".math"):
        formula.replace_with(" ")

    def words(page):
        return re.findall(r"−?\d+(?:[.,]\d+)*|[^\W\d]+", " ".join(page.strings))

    # The edition adds a last line of links, and has the short formulas of its folds as text.
    remaining = iter(words(edition))
    assert [word for word in words(article) if word not in remaining][:5] == []


@every_page
def test_figures_and_results_are_there_on_opening(site, name):
    outputs = [output for cell in cells(download(site, name), "code") for output in cell.outputs]
    stills = BeautifulSoup("".join(output.get("data", {}).get("text/html", "") for output in outputs), "html.parser")
    article = site_page(site, name).select_one("article")
    assert not stills.select("svg, style, script, form, input, select, button"), "an untrusted notebook drops these"
    assert len(stills.select("img")) == len(article.select(".cell_output svg"))
    for picture in stills.select("img"):
        svg = base64.b64decode(picture["src"].partition(",")[2])
        assert ElementTree.fromstring(svg).tag == "{http://www.w3.org/2000/svg}svg"
        assert b"var(--" not in svg
    for value in article.select("[data-si]"):
        assert value.find_parent(hidden=True) or value.text in stills.text


@every_page
def test_worked_examples_print_what_was_committed(site, name):
    def printed(cell):
        return "".join(output.get("text") or output.data["text/plain"] for output in cell.outputs)

    ran = [
        cell for cell in cells(download(site, name), "code") if "nbval-check-output" in cell.metadata.get("tags", ())
    ]
    assert list(map(printed, ran)) == list(map(printed, source_cells(name, "nbval-check-output")))


@every_page
def test_solutions_are_folded_and_never_run(site, name):
    notebook, solutions = download(site, name), source_cells(name, "solution")
    code = "\n".join(cell.source for cell in cells(notebook, "code"))
    assert code.count('answer_box("') == len(solutions)
    assert not (solutions and re.search(r"\bcheck\(", code + site_page(site, name).select_one("article").text))
    folded = [block.text for block in rendered(notebook).select("details:not([open]) pre")]
    for solution in solutions:
        if "pencil" not in solution.metadata.tags:
            assert any(block.startswith(solution.source.partition("check(")[0]) for block in folded)


def names_read_and_set(source):
    """The global names that a cell reads before it sets them, and those that it sets."""
    read, assigned = set(), set()
    module = compile(source, "cell", "exec")
    for step in dis.get_instructions(module):
        if step.opname == "STORE_NAME":
            assigned.add(step.argval)
        elif step.opname == "LOAD_NAME" and step.argval not in assigned:
            read.add(step.argval)
    inner = [constant for constant in module.co_consts if hasattr(constant, "co_code")]
    read |= {
        step.argval for code in inner for step in dis.get_instructions(code) if step.opname == "LOAD_GLOBAL"
    } - assigned
    return read, assigned


@every_page
def test_after_run_all_any_cell_can_run_again_with_the_same_inputs(site, name):
    uses = [names_read_and_set(cell.source) for cell in cells(download(site, name), "code")]
    clashes = [read & assigned for place, (read, _) in enumerate(uses) for _, assigned in uses[place:]]
    assert set().union(*clashes) == set(), "a cell reads these, and it or a later cell sets them again"


def test_the_first_cell_says_what_to_install(site):
    firsts = {code[0].source for name in PAGES if (code := cells(download(site, name), "code"))}
    (first,) = firsts
    bare = subprocess.run([sys.executable, "-I", "-S", "-c", first], capture_output=True, text=True, check=False)
    said = bare.stderr.rpartition("ImportError: ")[2]
    assert all(route in said for route in (f"{WHEEL_NAME}[book]", "CHECKOUT[book]", "@ git+URL"))


def test_every_prediction_is_in_the_instructors_key(site):
    def text(parts):
        return ["".join(part.text.split()) for part in parts]

    asked = text(p for name in PAGES for p in site_page(site, name).select(".rf-prediction-answer > p"))
    assert asked
    assert text(site_page(site, "guide/predictions").select(".rf-prediction-key blockquote > div > p")) == asked
