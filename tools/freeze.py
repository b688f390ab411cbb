"""Records what a release promises, for tests/released to hold every later one to.

python -m tools.freeze COMMIT [SITE]

It writes the release's names, links and lab folder into tests/released, in files named after COMMIT. They describe
the realfluids that Python imports, and SITE is the site that it has built, by default _build/html.
"""

import ast
import contextlib
import inspect
import io
import json
import re
import sys
import tempfile
import zipfile
from collections.abc import Iterator
from importlib import import_module
from importlib.metadata import entry_points
from pathlib import Path
from typing import Any
from urllib.parse import urlencode

import realfluids
from realfluids.calculators.problem.sheet import CHAPTERS, problems_of
from realfluids.calculators.registry import all_calculators
from realfluids.cli.lab import copy_chapters, edition_in
from realfluids.core.result import Result
from realfluids.forms.form import Form
from realfluids.forms.link import action_query, apply_link, to_link

BOOK = Path(realfluids.__file__).parents[2] / "book"
RELEASED = Path(__file__).parents[1] / "tests" / "released"


def resolve(dotted: str) -> Any:
    """The object with that full name, importing modules on the way."""
    first, *rest = dotted.split(".")
    found = import_module(first)
    for name in rest:
        found = getattr(found, name) if hasattr(found, name) else import_module(f"{found.__name__}.{name}")
    return found


def parameters(function: Any) -> list[dict[str, str]]:
    """Each parameter's name, kind and default; the default is missing where the argument is required."""
    if not (inspect.isfunction(inspect.unwrap(function)) or inspect.isclass(function)):
        return []
    inherited = inspect.isclass(function) and function.__init__ is not vars(function).get("__init__")
    if inherited and not issubclass(function, realfluids.RefusalError):
        return []
    return [
        {"name": p.name, "kind": p.kind.name} | ({} if p.default is p.empty else {"default": repr(p.default)})
        for p in inspect.signature(function).parameters.values()
    ]


def exported_names() -> Iterator[str]:
    for name in [*realfluids.__all__, "views"]:
        member = resolve(f"realfluids.{name}")
        yield f"realfluids.{name}"
        if inspect.ismodule(member):
            yield from (f"realfluids.{name}.{inner}" for inner in member.__all__)
    yield from (f"realfluids.lennard_jones.Gas.{name}" for name in ("corrections", "virial_coefficients"))
    yield from (f"realfluids.State.{name}" for name in ("uncertainty", "to_dict"))


def chapter_names(notebook: Path) -> Iterator[str]:
    """What a chapter imports from the package, and what it then reads from its modules of figures."""
    cells = json.loads(notebook.read_text(encoding="utf-8"))["cells"]
    code = "\n".join("".join(cell["source"]) for cell in cells if cell["cell_type"] == "code")
    everything = "\n".join("".join(cell["source"]) for cell in cells)
    for node in ast.walk(ast.parse(code)):
        if isinstance(node, ast.ImportFrom) and str(node.module).startswith("realfluids"):
            for alias in node.names:
                yield (full := f"{node.module}.{alias.name}")
                if inspect.ismodule(module := resolve(full)):
                    used = re.findall(rf"(?<![\w.]){alias.asname or alias.name}\.(\w+)", everything)
                    yield from (f"{full}.{name}" for name in used if hasattr(module, name))


def result_members() -> dict[str, list[str]]:
    """The public attributes of each kind of result, under "package.Class"."""
    all_calculators()  # which imports every report
    found, pending = {}, list(Result.__subclasses__())
    while pending:
        kind = pending.pop()
        pending += kind.__subclasses__()
        package = kind.__module__.split(".")[1]
        if not kind.__name__.startswith("_") and package != "calculators":
            members = sorted({*dir(kind), *inspect.get_annotations(kind)})
            found[f"{package}.{kind.__name__}"] = [name for name in members if not name.startswith("_")]
    return dict(sorted(found.items()))


def command_help(*command: str) -> str:
    (script,) = entry_points(group="console_scripts", name="realfluids")
    with contextlib.redirect_stdout(io.StringIO()) as text, contextlib.suppress(SystemExit):
        script.load()([*command, "--help"])
    return text.getvalue()


def command_flags() -> dict[str, list[str]]:
    commands = re.findall(r"^    (\w+) ", command_help(), re.MULTILINE)
    flags = r"(?<![\w-])--?[a-z][a-z-]*"
    return {name: sorted(set(re.findall(flags, command_help(*name.split())))) for name in ["", *commands]}


def calculator_inputs() -> dict[str, dict[str, list[str]]]:
    """Each calculator's inputs with their options, which is what its links hold."""
    return {c.name: {item.name: list(getattr(item, "options", ())) for item in c.inputs} for c in all_calculators()}


def page_names() -> list[str]:
    pages = [page for pattern in ("*.ipynb", "*.md") for page in BOOK.rglob(pattern)]
    return sorted(page.relative_to(BOOK).with_suffix("").as_posix() for page in pages)


def problem_numbers() -> dict[str, list[Any]]:
    """Each problem's choice of numbers and those of set 1. A link to a sheet must go on giving the same problems."""
    problems = (problem for chapter in CHAPTERS for problem in problems_of(chapter))
    return {p.title: [{name: list(own) for name, own in p.numbers.items()}, p.drawn(1)] for p in problems}


def promises() -> dict[str, Any]:
    names = {*exported_names(), *(name for page in BOOK.rglob("*.ipynb") for name in chapter_names(page))}
    return {
        "names": {name: parameters(resolve(name)) for name in sorted(names)},
        "results": result_members(),
        "commands": command_flags(),
        "calculators": calculator_inputs(),
        "pages": page_names(),
        "problems": problem_numbers(),
        "version": realfluids.__version__,
    }


def promises_text() -> str:
    """The promises as JSON, with a line for each name."""
    lines = (
        f' "{kind}": ' + re.sub(r'([\]}]), "', r'\1,\n  "', json.dumps(entries, ensure_ascii=False))
        for kind, entries in promises().items()
    )
    return "{\n" + ",\n".join(lines) + "\n}\n"


def links() -> Iterator[str]:
    """For each calculator, a link to its defaults, and one for each button of that answer which opens a state."""
    calculators = {calculator.name: calculator for calculator in all_calculators()}
    for name, calculator in calculators.items():
        form = Form(calculator)
        form.enter("unit_pressure", "bar")
        forms = [form]
        for action in form.answer().actions:
            forms.append(pressed := Form(calculators[action.calculator or name]))
            apply_link(pressed, action_query(action, name))
            pressed.enter("units", "us")
        yield from (urlencode(to_link(form)) for form in forms if not form.answer().refusal)


def without_outputs(notebook: bytes) -> bytes:
    """The stills in a notebook's outputs are nine tenths of its size, and running it replaces them."""
    content = json.loads(notebook)
    for cell in content["cells"]:
        cell.get("outputs", []).clear()
    return json.dumps(content, indent=1, ensure_ascii=False).encode()


def write_lab_folder(site: Path, target: Path) -> None:
    """Zip the folder that `realfluids lab` makes from the site's notebooks, once their outputs are removed."""
    edition = edition_in(site)
    edition |= {name: without_outputs(content) for name, content in edition.items() if name.endswith(".ipynb")}
    with tempfile.TemporaryDirectory() as folder, zipfile.ZipFile(target, "w", zipfile.ZIP_DEFLATED) as archive:
        copy_chapters(edition, Path(folder))
        for path in sorted(Path(folder).iterdir()):
            archive.write(path, path.name)


def main(commit: str, site: str = "_build/html") -> None:
    write_lab_folder(Path(site), RELEASED / f"{commit}-lab.zip")
    (RELEASED / f"{commit}.json").write_text(promises_text(), encoding="utf-8")
    (RELEASED / f"{commit}-links.txt").write_text("\n".join(dict.fromkeys(links())) + "\n", encoding="utf-8")


if __name__ == "__main__":
    if len(sys.argv) not in (2, 3):
        sys.exit(__doc__)
    main(*sys.argv[1:])
