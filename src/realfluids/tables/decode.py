"""Turns a file's bytes into text."""

import codecs

# UTF-32 comes first, because its little-endian mark begins with that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "UTF-32"),
    (codecs.BOM_UTF32_BE, "UTF-32"),
    (codecs.BOM_UTF16_LE, "UTF-16"),
    (codecs.BOM_UTF16_BE, "UTF-16"),
    (codecs.BOM_UTF8, "UTF-8"),
)
_OTHER_FORMATS = {
    b"\xd0\xcf\x11\xe0": "an old Excel file (.xls) or a workbook with a password",
    b"%PDF-": "a PDF",
    b"\x1f\x8b": "compressed with gzip",
    b"{\\rtf": "rich text",
}
_WINDOWS = "Windows-1252"
READ_AS_WINDOWS = f"The file is not UTF-8, so its letters were read as {_WINDOWS} (Western European)."
SAVE_AS = "Save the table as xlsx, or as CSV in UTF-8."


def decode(content: bytes, notes: list[str]) -> str:
    for start, kind in _OTHER_FORMATS.items():
        if content.startswith(start):
            raise ValueError(f"The file is {kind}. {SAVE_AS}")
    encoding = _evident_encoding(content)
    if encoding is None:
        try:
            return content.decode("UTF-8")
        except UnicodeDecodeError:
            encoding = _WINDOWS
            notes.append(READ_AS_WINDOWS)
    try:
        return content.decode(encoding)
    except UnicodeDecodeError as error:
        line = content[: error.start].decode(encoding, "replace").count("\n") + 1
        raise ValueError(f"Line {line} is not text in {encoding}. {SAVE_AS}") from None


def _evident_encoding(content: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return encoding
    # Digits in UTF-16 have a zero in every other byte.
    start = content[:4096]
    even, odd = start[::2].count(0), start[1::2].count(0)
    if max(even, odd) > len(start) / 8:
        return "UTF-16-LE" if odd > even else "UTF-16-BE"
    return None
