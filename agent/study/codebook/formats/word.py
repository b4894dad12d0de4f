"""The paragraphs and tables of a Word document."""

import re
import zipfile
from collections.abc import Iterator
from typing import Any

from ...files import Upload
from ...word import W, WordReader, notes_on_word, open_word
from .document import Document, Table

_WRAPPERS = {W + "sdt", W + "sdtContent", W + "customXml"}
_HEADING = re.compile(r"heading \d|(sub)?title|caption", re.IGNORECASE)
_NOT_CONTENT = re.compile(r"toc ", re.IGNORECASE)
_WIDEST_SPAN = 63


def is_word_file(file: Upload) -> bool:
    if not file.is_zip:
        return file.suffix == ".docx"
    with file.parsed_as("an Office file") as stream, zipfile.ZipFile(stream) as archive:
        return any(path.startswith("word/") for path in archive.namelist())


def read_word_parts(file: Upload) -> Document:
    with open_word(file) as (document, reader):
        styles = {style.style_id: style.name or "" for style in document.styles}
        parts = list(_parts(document.element.body, reader, styles))
    return Document(parts, notes_on_word(file, document, reader, str(parts)))


def _parts(holder: Any, reader: WordReader, styles: dict[str, str]) -> Iterator[str | Table]:
    for element in _children(holder, reader, "p", "tbl"):
        if element.tag == W + "p":
            yield _line(element, reader, styles)
            continue
        rows = {row: _children(row, reader, "tc") for row in _children(element, reader, "tr")}
        if any(len(cells) > 1 for cells in rows.values()):
            yield [_row(row, cells, reader) for row, cells in rows.items()]
        else:  # A frame around text or another table.
            for cells in rows.values():
                yield from (part for cell in cells for part in _parts(cell, reader, styles))


def _children(holder: Any, reader: WordReader, *tags: str) -> list[Any]:
    """Those that a reader sees, also where a form's field wraps them."""
    found = []
    for child in holder:
        if child.tag in _WRAPPERS and not reader.is_unseen(child):
            found += _children(child, reader, *tags)
        elif child.tag in (W + tag for tag in tags) and not reader.is_unseen(child):
            found.append(child)
    return found


def _line(paragraph: Any, reader: WordReader, styles: dict[str, str]) -> str:
    text = reader.text(paragraph).replace("\xa0", " ").rstrip()
    style = styles.get(_setting(paragraph, "pPr/pStyle"), "")
    if not text or _NOT_CONTENT.match(style):
        return ""
    if _HEADING.fullmatch(style):
        return f"## {text}"
    if _setting(paragraph, "pPr/numPr/numId") not in ("", "0") or re.match("List [BN]", style):
        level = _number(paragraph, "pPr/numPr/ilvl") or style[-1:].isdigit()
        return f"{'    ' if level else ''}- {text}"
    return text


def _row(row: Any, cells: list[Any], reader: WordReader) -> list[str]:
    """A merged cell fills the first of its places. A table within a cell gives codes or counts."""
    texts = [" ".join(map(reader.text, _children(cell, reader, "p"))) for cell in cells]
    if len(cells) == 1:
        return texts
    placed = [""] * _number(row, "trPr/gridBefore")
    for cell, text in zip(cells, texts, strict=True):
        placed += [text, *[""] * (_number(cell, "tcPr/gridSpan") - 1)]
    return placed


def _setting(element: Any, path: str) -> str:
    found = element.find("/".join(W + step for step in path.split("/")))
    return "" if found is None else str(found.get(W + "val", ""))


def _number(element: Any, path: str) -> int:
    return min(int(_setting(element, path) or 0), _WIDEST_SPAN)
