"""The walls between the packages stand, and their doors stay few: the `internal.py` files and the figures' names."""

import ast
import inspect
import json
import re
from collections import defaultdict
from importlib import import_module
from pathlib import Path

import pytest

import realfluids
from realfluids import figures
from realfluids.figures._released import NAMES
from realfluids.publish.library_page import filled_in
from tools import freeze

PACKAGE = Path(realfluids.__file__).parent
OF_NAMED_TUPLES = {"_replace", "_fields", "_make", "_asdict"}
MOST_INTERNAL_NAMES = 109
SOURCES = {path.relative_to(PACKAGE).as_posix(): path.read_text(encoding="utf-8") for path in PACKAGE.rglob("*.py")}
INTERNALS = [f"realfluids.{path.parent.name}.internal" for path in sorted(PACKAGE.glob("*/internal.py"))]


def is_private(name):
    return name.startswith("_") and not name.endswith("_") and name not in OF_NAMED_TUPLES


def reads_private_attribute(node):
    """Whether the node reads an underscore attribute of another object than the method's own."""
    is_attribute = isinstance(node, ast.Attribute) and is_private(node.attr)
    return is_attribute and ast.unparse(node.value) not in ("self", "cls", "super()")


def defined_names(tree):
    for node in ast.walk(tree):
        if isinstance(node, ast.FunctionDef | ast.ClassDef):
            yield node.name
        elif isinstance(node, ast.Name | ast.Attribute) and isinstance(node.ctx, ast.Store):
            yield node.id if isinstance(node, ast.Name) else node.attr


def trespasses(sources):
    """The places that import or read another package's underscore name. `sources` maps paths to their code."""
    trees = {path: ast.parse(code) for path, code in sources.items()}
    package_of = {path: path.split("/")[0] if "/" in path else "" for path in trees}
    own = defaultdict(set)
    for path, tree in trees.items():
        own[package_of[path]].update(defined_names(tree))
    for path, tree in trees.items():
        for node in ast.walk(tree):
            if isinstance(node, ast.Import | ast.ImportFrom):
                for alias in node.names:
                    root, *parts = ".".join(filter(None, [getattr(node, "module", None), alias.name])).split(".")
                    home = parts[0] if len(parts) > 1 else ""
                    if root == "realfluids" and home != package_of[path] and any(map(is_private, parts)):
                        yield f"{path}:{node.lineno} imports {'.'.join(parts)}"
            elif reads_private_attribute(node) and node.attr not in own[package_of[path]]:
                yield f"{path}:{node.lineno} reads {ast.unparse(node)}"


def test_no_package_reaches_into_another():
    assert list(trespasses(SOURCES)) == []


@pytest.mark.parametrize(
    "line",
    ["from realfluids.b._x import y", "from realfluids.b import _x", "import realfluids.b._x", "thing._hidden"],
)
def test_the_wall_check_sees_each_way_through(line):
    assert len(list(trespasses({"a/one.py": line, "b/_x.py": f"_hidden = 1\n{line}"}))) == 1


def test_chapters_import_only_what_the_library_reference_lists():
    page = filled_in((freeze.BOOK / "reference" / "library.md").read_text(encoding="utf-8"))
    listed = set(re.findall(r"auto(?:function|class|exception):: ([\w.]+)", page))
    for module in re.findall(r"(?:automodule:: |^- `)(realfluids[\w.]*)", page, re.MULTILINE):
        listed |= {module, *(f"{module}.{name}" for name in freeze.resolve(module).__all__)}
    used = {name for chapter in freeze.BOOK.rglob("*.ipynb") for name in freeze.chapter_names(chapter)}
    assert used - listed == set()
    assert {name for name in freeze.exported_names() if name.count(".") < 3} - listed <= {
        "realfluids.State.to_dict",
        "realfluids.State.uncertainty",
    }


def internal_names_used(code):
    """The full names that the code imports from an `internal.py`, or reads from one that it imported whole."""
    tree = ast.parse(code)
    imported = {
        alias.asname or alias.name: f"{node.module}.{alias.name}"
        for node in ast.walk(tree)
        if isinstance(node, ast.ImportFrom)
        for alias in node.names
    }
    attributes = [node for node in ast.walk(tree) if isinstance(node, ast.Attribute)]
    read = {f"{imported.get(ast.unparse(node.value))}.{node.attr}" for node in attributes}
    return {name for name in {*imported.values(), *read} if name.rpartition(".")[0] in INTERNALS}


def internal_exports():
    return {f"{module}.{name}" for module in INTERNALS for name in import_module(module).__all__}


def test_the_internal_files_export_few_names():
    assert len(internal_exports()) <= MOST_INTERNAL_NAMES


def test_the_internal_files_export_just_what_the_package_uses():
    """The tests and the tools do not count, since they may import a report's own modules."""
    assert set().union(*map(internal_names_used, SOURCES.values())) == internal_exports()


@pytest.mark.parametrize("module", INTERNALS)
def test_no_internal_file_hands_up_a_whole_module(module):
    assert [name for name, value in vars(import_module(module)).items() if inspect.ismodule(value)] == []


@pytest.mark.parametrize(
    "code",
    ["from realfluids.methane.internal import R as gas", "from realfluids.methane import internal as m\nm.R"],
)
def test_the_count_of_uses_sees_each_way_to_import(code):
    assert internal_names_used(code) == {"realfluids.methane.internal.R"}


def test_the_list_of_figures_that_are_attributes_does_not_grow():
    """These counts are those of the last release that named its figures one by one."""
    released = {"nitrogen": 20, "methane": 18, "lennard_jones": 18, "nitrogen_water": 19, "helium3": 27}
    assert {chapter: len(names.split()) for chapter, names in NAMES.items()} == released
    for chapter, names in NAMES.items():
        package = import_module(f"realfluids.figures.{chapter}")
        assert package.__all__ == names.split()
        # A submodule of the same name would hide the figure.
        assert all(getattr(package, name) is figures.find(f"{chapter}.{name}") for name in package.__all__)


def test_a_new_figure_is_no_attribute():
    assert figures.find("nitrogen.evidence")
    assert not hasattr(import_module("realfluids.figures.nitrogen"), "evidence")


def test_chapters_reach_every_figure_through_one_name():
    for chapter in freeze.BOOK.rglob("*.ipynb"):
        imported = {name for name in freeze.chapter_names(chapter) if name.startswith("realfluids.figures")}
        assert imported <= {"realfluids.figures.figure"}, chapter.name
        text = "\n".join("".join(cell["source"]) for cell in json.loads(chapter.read_bytes())["cells"])
        # Each name is written out, so that a release can list the names that it promises.
        for name in re.findall(r'\bfigure\(\s*(?:"([\w.]+)")?', text):
            assert figures.find(name), chapter.name


def test_no_two_figures_of_a_chapter_share_a_name():
    for chapter in NAMES:
        trees = [ast.parse(code) for path, code in SOURCES.items() if path.startswith(f"figures/{chapter}/")]
        names = [node.name for tree in trees for node in tree.body if isinstance(node, ast.FunctionDef)]
        assert [name for name in names if names.count(name) > 1 and not is_private(name)] == []


@pytest.mark.parametrize(
    ("name", "told"),
    [
        ("nitrogen.aparatus", "Did you mean 'nitrogen.apparatus'"),
        ("nitrogen._named", "That chapter has nitrogen.apparatus, "),
        ("nitrogen", "That chapter has nitrogen.apparatus, "),
        ("apparatus", "starts with a chapter: helium3, "),
        ("_released.names_of", "starts with a chapter"),
        ("", "starts with a chapter"),
    ],
)
def test_an_unknown_figure_is_told_the_known_ones(name, told):
    with pytest.raises(ValueError, match=told):
        figures.figure(name)


def test_a_figure_is_named_by_text():
    with pytest.raises(TypeError, match="named by text"):
        figures.figure(3)


def test_a_figure_may_have_its_own_argument_called_name():
    assert figures.figure("nitrogen.distance_from_reference", name="Z", title="Mine").title == "Mine"
