"""Converts a chapter between its notebook and MyST Markdown, which is easier to edit as text.

python -m tools.notebook book/nitrogen/gas.ipynb draft.md    write a draft
python -m tools.notebook draft.md book/nitrogen/gas.ipynb    save a draft as the notebook
python -m tools.notebook page.ipynb page.ipynb               tidy a notebook that JupyterLab saved

Saving keeps the outputs of the cells tagged nbval-check-output and of no others, running the notebook to get them.
"""

import sys
from pathlib import Path
from typing import Any

import jupytext
import nbformat
from nbclient import NotebookClient

CHECKED = "nbval-check-output"
IMPLIED_TAGS = {"solution": "hide-input", "exercise": "remove-output"}
FOLDED_IN_LAB = {"solution", "remove-input"}
METADATA = {
    "kernelspec": {"display_name": "Python 3", "language": "python", "name": "python3"},
    "language_info": {"name": "python", "pygments_lexer": "ipython3"},
}


def tidy(notebook: Any) -> Any:
    notebook.metadata, notebook.nbformat_minor = nbformat.from_dict(METADATA), 5
    for number, cell in enumerate(notebook.cells):
        cell.id = f"cell-{number}"
    if any(CHECKED in cell.metadata.get("tags", ()) for cell in notebook.cells):
        NotebookClient(notebook, timeout=300, store_widget_state=False).execute()
        notebook.metadata = nbformat.from_dict(METADATA)
    for cell in notebook.cells:
        tags = set(cell.metadata.get("tags", ()))
        tags |= {IMPLIED_TAGS[tag] for tag in tags & set(IMPLIED_TAGS)}
        cell.metadata = {"tags": sorted(tags)} if tags else {}
        if tags & FOLDED_IN_LAB:
            cell.metadata["jupyter"] = {"source_hidden": True}
        if cell.cell_type == "code" and CHECKED not in tags:
            cell.outputs, cell.execution_count = [], None
    return notebook


def main(source: Path, target: Path) -> None:
    text = source.read_text(encoding="utf-8")
    notebook = jupytext.reads(text, "ipynb" if source.suffix == ".ipynb" else "md:myst")
    if target.suffix == ".ipynb":
        text = nbformat.writes(tidy(notebook)) + "\n"
    else:
        for cell in notebook.cells:
            cell.metadata.pop("jupyter", None)
        text = jupytext.writes(notebook, "md:myst")
    target.parent.mkdir(parents=True, exist_ok=True)
    target.write_text(text, encoding="utf-8", newline="\n")


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    main(*map(Path, sys.argv[1:]))
