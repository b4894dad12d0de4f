"""The text and tables of a web page. Nothing is fetched, and no script is run."""

import codecs
import re
from collections.abc import Iterator
from contextlib import suppress
from typing import Any

from ...files import Upload
from ..sheet import SAMPLE_COLUMNS
from .document import Document, Table

HTML_SUFFIXES = (".html", ".htm", ".xhtml")

_ALSO_SAVED_AS = ("", ".txt", ".xls", ".doc", ".asp", ".aspx", ".php")
_CHARSET = re.compile(rb"""<meta[^>]{0,200}charset=["']?([\w-]+)""", re.IGNORECASE)
_UNSEEN = (
    "//head | //script | //style | //template | //noscript | //svg | //nav | //button | //select"
    " | //*[@hidden or @id='TOC' or @role='navigation']"
    " | //pre[@class='r' or contains(@class, 'sourceCode')]"  # The code of a knitted report.
)
_HEADINGS = {"h1", "h2", "h3", "h4", "h5", "h6", "caption"}
_BLOCKS = _HEADINGS | {"p", "div", "li", "ul", "ol", "dl", "dt", "dd", "pre", "table", "tr", "td"}
_BLOCKS |= {"th", "section", "article", "main", "header", "footer", "blockquote", "hr", "br"}
_OWN_ROWS = "tr | thead/tr | tbody/tr"


def is_html(text: str) -> bool:
    return text.lstrip()[:15].lower().startswith(("<!doctype html", "<html"))


def declared_encoding(file: Upload) -> str | None:
    """As a browser does, this takes Latin-1 for Windows-1252. Unicode shows by itself."""
    if declared := _CHARSET.search(file.data[:2048]):
        with suppress(LookupError):
            name = codecs.lookup(declared[1].decode()).name
            if not name.startswith("utf"):
                return "cp1252" if name in ("iso8859-1", "ascii") else name
    return None


def read_html(file: Upload, text: str, notes: tuple[str, ...]) -> Document:
    from lxml import html

    if file.suffix not in (*HTML_SUFFIXES, *_ALSO_SAVED_AS):
        raise file.error("this is a web page, not the file it shows. Download the raw file.")
    # A knitted page holds its scripts and pictures, which are larger than lxml's usual limit.
    parser = html.HTMLParser(encoding="utf-8", huge_tree=True, remove_comments=True)
    with file.parsed_as("a web page"):
        page = html.document_fromstring(text.encode(), parser)
        for element in page.xpath(_UNSEEN):
            element.drop_tree()
        return Document(list(_parts(page)), notes)


def _parts(element: Any, depth: int = 0) -> Iterator[str | Table]:
    """`depth` counts the lists that the element is in."""
    if element.tag == "table" and not _is_for_layout(element):
        yield list(_rows(element))
    elif element.tag == "pre":  # knitr starts each line of R's output with ##.
        yield from ("```", re.sub(r"(?m)^## ?", "", element.text_content()), "```")
    elif element.tag in _HEADINGS:
        yield f"## {_text(element)}"
    elif element.tag == "dl":
        for term in element.xpath("dt | div/dt"):
            meaning = term.xpath("following-sibling::*[1][self::dd]")
            yield f"{_text(term).rstrip(':')}: {''.join(map(_text, meaning))}"
    else:
        depth += element.tag in ("ul", "ol")
        mark = f"{'    ' * (depth - 1)}- " if element.tag == "li" else ""
        for part in _runs(element, depth):
            is_first_line = isinstance(part, str) and not part.lstrip().startswith("- ")
            yield f"{mark}{part}" if is_first_line else part
            mark = mark and "    " * depth


def _runs(element: Any, depth: int) -> Iterator[str | Table]:
    """Each run of text as a line, between the parts of the blocks that break it."""
    line = element.text or ""
    for child in [*element, None]:
        if child is None or any(True for _ in child.iter(*_BLOCKS)):
            yield from filter(None, [" ".join(line.split())])
            yield from () if child is None else _parts(child, depth)
            line = ""
        elif (
            child.tag in ("code", "strong", "b") and not line.strip() and (child.tail or "").strip()
        ):
            line = f"`{_text(child).rstrip(':')}`{':' * _text(child).endswith(':')} "
        else:
            line += child.text_content()
        line += "" if child is None else child.tail or ""


def _is_for_layout(table: Any) -> bool:
    """Older pages, and SAS's, set their parts out with a table."""
    rows = table.xpath(_OWN_ROWS)
    wide = sum(len(row.xpath("td | th")) > 1 for row in rows)
    return wide == 0 or (
        wide < 3 and table.find(".//table") is not None and not rows[0].xpath("th")
    )


def _rows(table: Any) -> Iterator[list[str]]:
    """A merged cell fills the first of its places."""
    taken_until: dict[int, int] = {}
    for number, row in enumerate(table.xpath(_OWN_ROWS)):
        cells: list[str] = []
        own = row.xpath("td | th")
        for cell in own:
            while taken_until.get(len(cells), 0) > number:
                cells.append("")
            for text in [_text(cell), *[""] * (min(_span(cell, "colspan"), SAMPLE_COLUMNS) - 1)]:
                taken_until[len(cells)] = number + _span(cell, "rowspan")
                cells.append(text)
        is_spanning = len(own) == 1 and cells[0] and _span(own[0], "colspan") > 1
        yield cells[:1] if is_spanning else cells + [""] * (2 - len(cells))


def _span(cell: Any, name: str) -> int:
    given = cell.get(name, "").strip()
    return max(int(given), 1) if given.isdecimal() and len(given) < 7 else 1


def _text(element: Any) -> str:
    """On one line. A table within a cell gives codes or counts, and is left out."""

    def pieces(node: Any) -> Iterator[str]:
        yield node.text or ""
        for child in node:
            gap = " " if child.tag in _BLOCKS else ""
            yield from (
                gap,
                *(() if child.tag == "table" else pieces(child)),
                gap,
                child.tail or "",
            )

    return " ".join("".join(pieces(element)).split())
