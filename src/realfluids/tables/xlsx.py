"""What calamine does not tell of an xlsx workbook: cells shown in percent, errors, and formulas without a result."""

import posixpath
import re
import zipfile
from collections.abc import Iterator
from typing import NamedTuple, TypeAlias
from xml.etree import ElementTree

from realfluids.core.errors import RefusalError

# By row and column from 0: the text that a cell shows, or PERCENT.
Oddities: TypeAlias = dict[int, dict[int, str]]
PERCENT = "%"

_BUILT_IN_PERCENT_FORMATS = {"9": "0%", "10": "0.00%"}
_LITERAL_IN_FORMAT = re.compile(r'"[^"]*"|[\\_*].|\[[^\]]*\]')
_ERROR = re.compile(rb"""\st=["']e["']""")
_FORMULA_END = rb"(?:</(?:\w{1,20}:)?f>|<(?:\w{1,20}:)?f(?:\s[^<>]*)?/>)"
_NO_RESULT = re.compile(_FORMULA_END + rb"(?!\s*<(?:\w{1,20}:)?v>[^<])")
_ZERO_RESULT = re.compile(_FORMULA_END + rb"\s*<(?:\w{1,20}:)?v>0<")
_FAR_COLUMN = re.compile(rb' r="([A-Z]{2,3})[0-9]+"[^<>/]*>')
_FAR_ROW = re.compile(rb' r="[A-Z]{1,3}([0-9]{4,10})"[^<>/]*>')
_ADDRESS = re.compile(r"([A-Z]{1,3})([0-9]{1,10})")
_LARGEST_PART = 50_000_000  # bytes, of a part that is parsed whole


def _local(name: str) -> str:
    """A tag without its namespace, which Strict Open XML changes."""
    return name.rpartition("}")[2]


def _column_index(letters: str) -> int:
    return sum((ord(letter) - 64) * 26**power for power, letter in enumerate(reversed(letters))) - 1


def _elements(archive: zipfile.ZipFile, part: str, tag: str) -> list[ElementTree.Element]:
    name = next((name for name in archive.namelist() if name.lower() == part.lower()), None)
    if name is None:
        return []
    if archive.getinfo(name).file_size > _LARGEST_PART:
        raise RefusalError(f"its part {name} is too large")
    return [element for element in ElementTree.fromstring(archive.read(name)).iter() if _local(element.tag) == tag]


def _related(archive: zipfile.ZipFile, part: str) -> Iterator[tuple[str, str, str]]:
    """The identifier, kind and name of each part that a part refers to."""
    folder, name = posixpath.split(part)
    for link in _elements(archive, posixpath.join(folder, "_rels", f"{name}.rels"), "Relationship"):
        target = posixpath.normpath(posixpath.join("/", folder, link.get("Target", ""))).lstrip("/")
        yield link.get("Id", ""), link.get("Type", "").rpartition("/")[2], target


class Package(NamedTuple):
    archive: zipfile.ZipFile
    parts: dict[str, str]  # by the sheet's name
    percent_styles: set[str]
    uncalculated: bool

    @classmethod
    def of(cls, archive: zipfile.ZipFile) -> "Package | None":
        """Open an xlsx file's package, or give None for another kind of workbook."""
        mains = (name for _, kind, name in _related(archive, "") if kind == "officeDocument")
        main = next(mains, "xl/workbook.xml")
        if main.endswith(".bin") or not (sheets := _elements(archive, main, "sheet")):
            return None
        links, own_case = list(_related(archive, main)), {name.lower(): name for name in archive.namelist()}
        targets = {key: own_case.get(name.lower(), name) for key, _, name in links}
        parts = {
            sheet.get("name", ""): targets.get(value, "")
            for sheet in sheets
            for key, value in sheet.items()
            if _local(key) == "id"
        }
        styles = next((name for _, kind, name in links if kind == "styles"), "xl/styles.xml")
        # Programs that cannot calculate store 0 for each formula, and ask for a calculation on opening.
        uncalculated = any(own.get("fullCalcOnLoad") in ("1", "true") for own in _elements(archive, main, "calcPr"))
        return cls(archive, parts, _percent_styles(archive, styles), uncalculated)

    def survey(self, sheet: str) -> tuple[int, Oddities]:
        """How many cells a large sheet spans, at the least, and the cells that calamine would misreport."""
        content = self.archive.read(self.parts[sheet])
        columns = max((_column_index(letters.decode()) + 1 for letters in set(_FAR_COLUMN.findall(content))), default=1)
        rows = max((int(row[1]) for row in _FAR_ROW.finditer(content)), default=1) if columns > 1 else 1
        # Most sheets have no such cell, and a search of the text shows that far sooner than parsing it would.
        marks = [f"s={quote}{style}{quote}".encode() for style in self.percent_styles for quote in "\"'"]
        has_formulas = b"f>" in content or b"f " in content or b"f/>" in content
        suspect = (
            "0" in self.percent_styles
            or any(mark in content for mark in marks)
            or _ERROR.search(content)
            or (has_formulas and (_NO_RESULT.search(content) or (self.uncalculated and _ZERO_RESULT.search(content))))
        )
        return rows * columns, self._oddities(sheet) if suspect else {}

    def _oddities(self, sheet: str) -> Oddities:
        found: Oddities = {}
        row = -1
        with self.archive.open(self.parts[sheet]) as part:
            for _, element in ElementTree.iterparse(part):
                if _local(element.tag) != "row":
                    continue
                row, column = int(element.get("r", row + 2)) - 1, -1
                for cell in element:
                    address = _ADDRESS.fullmatch(cell.get("r", ""))
                    column = _column_index(address[1]) if address else column + 1
                    if text := self._oddity(cell):
                        found.setdefault(int(address[2]) - 1 if address else row, {})[column] = text
                element.clear()
        return found

    def _oddity(self, cell: ElementTree.Element) -> str:
        inner = {_local(child.tag): child.text or "" for child in cell}
        kind, result = cell.get("t", "n"), inner.get("v", "")
        if kind == "e":
            return result or "#N/A"
        if "f" in inner and kind == "n" and result in ("", "0" * self.uncalculated):
            return f"={inner['f'] or '…'}"
        return PERCENT if result and cell.get("s", "0") in self.percent_styles else ""


def _percent_styles(archive: zipfile.ZipFile, part: str) -> set[str]:
    custom = (code for group in _elements(archive, part, "numFmts") for code in group)
    codes = _BUILT_IN_PERCENT_FORMATS | {code.get("numFmtId", ""): code.get("formatCode", "") for code in custom}
    styles = (style for group in _elements(archive, part, "cellXfs") for style in group)
    formats = (codes.get(style.get("numFmtId", ""), "") for style in styles)
    return {str(number) for number, code in enumerate(formats) if "%" in _LITERAL_IN_FORMAT.sub("", code)}
