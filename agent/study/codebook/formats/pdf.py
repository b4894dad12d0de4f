"""The lines and ruled tables of a PDF, from where pdfplumber finds its words and rules."""

import io
import logging
import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import groupby
from typing import Any

from ...files import Upload
from ...pdf import notes_on_pdf, open_pdf, tidy
from ...symbols import UNKNOWN
from ..labels import lists_codes
from .document import Document, Table
from .listing import read_printout
from .pdf_layout import Line, Phrase, as_printed, read_lines, unwrapped, with_bullet

_WORD_GAP, _CELL_GAP = 0.15, 0.75
"""The gaps that part two words, and two cells, as shares of the text's height."""
_THICKEST_RULE = 3
_EDGE, _MARGIN = 0.05, 0.1
"""The shares of a page's height in which only running heads stand, and in which they may."""
_PAGE_NUMBER = re.compile(r"\W*(page )?0( ?(of|/) ?0)?\W*", re.IGNORECASE)


@dataclass(frozen=True)
class _Page:
    lines: list[Line]
    """Those outside its ruled tables."""
    tables: list[tuple[float, Table]]
    """Each with its distance from the top."""
    height: float


def read_pdf_parts(file: Upload) -> Document:
    file.require_extra("pdfplumber", "a codebook in a PDF")
    import pdfplumber

    logging.getLogger("pdfminer").setLevel(logging.CRITICAL)
    with open_pdf(file), pdfplumber.open(io.BytesIO(file.data)) as pdf:
        pages = list(map(_read_page, pdf.pages))
    notes = notes_on_pdf(file, [as_printed(page.lines) + str(page.tables) for page in pages])
    pages = _without_running_heads(pages)
    lines = [line for page in pages for line in page.lines]
    if read_printout(printed := as_printed(lines)):
        return Document([printed], notes)

    parts: list[str | Table] = []
    for _, run in groupby(_in_order(pages), key=type):
        items = list(run)  # All lines, or all tables.
        parts += read_lines([item for item in items if isinstance(item, Line)])
        parts += [item for item in items if isinstance(item, list)]
    return Document(
        [p if isinstance(p, str) else [list(map(unwrapped, row)) for row in p] for p in parts],
        notes,
    )


def _read_page(page: Any) -> _Page:
    from pdfplumber.utils.clustering import cluster_objects

    rest, tables = page, []
    for table in page.filter(lambda thing: not _is_shading(thing)).find_tables():
        if any(sum(map(bool, row.cells)) > 1 for row in table.rows):
            tables.append((table.bbox[1], _ruled_rows(table.extract(x_tolerance_ratio=_WORD_GAP))))
            rest = rest.outside_bbox(table.bbox, strict=False)
    words = rest.extract_words(x_tolerance_ratio=_WORD_GAP, return_chars=True)
    lines = cluster_objects([word for word in words if word["upright"]], "bottom", 3)
    page.close()  # Or every page's letters would stay in memory.
    return _Page([with_bullet(_line(words)) for words in lines], tables, page.height)


def _is_shading(thing: Any) -> bool:
    """The stripes of a table are no rules: they would frame only some of its rows."""
    is_filled = thing["object_type"] == "rect" and not thing["stroke"]
    return is_filled and min(thing["width"], thing["height"]) > _THICKEST_RULE


def _ruled_rows(rows: list[list[str | None]]) -> Table:
    """A place that a merged cell covers is None."""
    return [
        [_readable(cell or "") for cell in (row[:1] if set(row[1:]) == {None} else row)]
        for row in rows
    ]


def _line(words: list[Any]) -> Line:
    phrases: list[Phrase] = []
    for word in sorted(words, key=lambda word: word["x0"]):
        text = _readable(word["text"])
        if phrases and word["x0"] - phrases[-1].right < _CELL_GAP * word["height"]:
            phrases[-1] = Phrase(phrases[-1].left, word["x1"], f"{phrases[-1].text} {text}")
        else:
            phrases.append(Phrase(word["x0"], word["x1"], text))
    is_bold = all("bold" in str(word["chars"][0]["fontname"]).lower() for word in words)
    return Line(words[0]["bottom"], max(1, *(word["height"] for word in words)), phrases, is_bold)


def _readable(text: str) -> str:
    """pdfminer gives a sign that its font does not explain as "(cid:21)"."""
    return tidy(re.sub(r"\(cid:\d+\)", UNKNOWN, text))


def _without_running_heads(pages: list[_Page]) -> list[_Page]:
    """Page numbers, and lines that stand apart in the margins of most pages."""

    def shape(line: Line) -> tuple[int, str]:
        return round(line.bottom), re.sub(r"\d+", "0", line.text)

    def is_running(line: Line, page: _Page) -> bool:
        from_edge = min(line.bottom, page.height - line.bottom) / page.height
        if from_edge > _MARGIN and line is not page.lines[-1]:
            return False
        near = sum(abs(other.bottom - line.bottom) < 2 * line.height for other in page.lines)
        is_repeated = seen[shape(line)] > max(1, len(pages) / 2)
        is_numbered = bool(_PAGE_NUMBER.fullmatch(shape(line)[1]))
        return is_numbered or (near == 1 and (is_repeated or from_edge < _EDGE))

    seen = Counter(shape(line) for page in pages for line in page.lines)
    return [
        replace(page, lines=[line for line in page.lines if not is_running(line, page)])
        for page in pages
    ]


def _in_order(pages: list[_Page]) -> Iterator[Line | Table]:
    """As if on one long page, so that a table or a paragraph can run on to the next."""
    last: Line | Table | None = None
    for page in pages:
        placed: list[tuple[float, Line | Table]] = [(line.bottom, line) for line in page.lines]
        shift = 0.0
        for number, (_, item) in enumerate(sorted([*placed, *page.tables], key=lambda p: p[0])):
            if isinstance(item, Line):
                if number == 0 and isinstance(last, Line):
                    shift = last.bottom + 1.3 * item.height - item.bottom
                item = item._replace(bottom=item.bottom + shift, opens_page=number == 0)
            elif number == 0 and isinstance(last, list) and len(last[-1]) == len(item[0]):
                _carry_on(last, item)
                continue
            yield (last := item)


def _carry_on(table: Table, rest: Table) -> None:
    """A page may repeat the header, and then finish a row that the last page cut in two."""
    rest = rest[1:] if rest[0] == table[0] else rest
    if rest and not rest[0][0] and len(rest[0]) == len(table[-1]):
        pairs = list(zip(table[-1], rest[0], strict=True))
        if all(" " in above and not lists_codes(below) for above, below in pairs if below):
            table[-1], rest = [f"{above}\n{below}".strip() for above, below in pairs], rest[1:]
    table += rest
