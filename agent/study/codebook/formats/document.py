"""Turning the tables and the text of a Word document, a PDF or a web page into sheets."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ...cells import most
from ...files import Upload
from ...options import ReadOptions
from ..headings import detail_under
from ..sheet import Detailed, Sheet
from .delimited import read_delimited
from .listing import read_printout
from .markdown import read_entries
from .plain import read_laid_out
from .stanzas import CODE_TABLE, read_stanzas

Table = list[list[str]]
"""A row with just one cell spans the table, as a section's heading does."""

_LONGEST_NAME_WORDS = 6
_LONGEST_TITLE = 100


class Document(NamedTuple):
    parts: list[str | Table]
    """In order. A line of text has Markdown's mark if it is a heading or an item of a list."""
    notes: tuple[str, ...]


def read_document(file: Upload, document: Document, options: ReadOptions) -> list[Sheet]:
    """One sheet with all the tables, each below the last, and one with any list in the text."""
    parts, notes = document
    tables = Sheet(_stacked(parts), "Tables", notes)
    whole = "\n".join(line for part in parts for line in _as_lines(part))
    if not options.separator and (rows := read_printout(whole) or read_stanzas(whole)):
        return [Sheet(rows, "Text", notes, is_text=True)]

    text = "\n".join(part if isinstance(part, str) else "" for part in parts)
    if not options.separator:
        entries = read_laid_out(text, options) or read_entries(text)
        listed = Sheet(entries, "Text", notes, is_text=True)
        if sum(row.filled > 1 for row in listed.top) > 1:
            return [tables, listed]
        if tables.top:
            return [tables]
    lines = ["" if line.startswith(("#", "```")) else line.strip() for line in text.split("\n")]
    is_prose = most(list(filter(None, lines)), lambda line: line.count(" ") >= _LONGEST_NAME_WORDS)
    if not any(lines) and not tables.top:
        raise file.error("it has no table and no text. Save its list of variables as CSV or xlsx.")
    if is_prose and not options.separator:
        return [Sheet(([line] for line in lines), "Text", notes, is_text=True, may_head_data=False)]
    plain = read_delimited(
        file, "\n".join(line.removeprefix("- ") for line in lines), notes, options
    )
    plain.title = "Text"
    return [tables, plain]


def _as_lines(part: str | Table) -> list[str]:
    """A table of two columns may describe one variable, with a row for its name and its label."""
    if isinstance(part, str):
        return [part]
    rows = ([" ".join(cell.split()) for cell in row] for row in part)
    lines = [f"{row[0].rstrip(':')}: {row[1]}" for row in rows if len(row) == 2 and row[1]]
    if part and list(map(detail_under, part[0][:2])) == ["values", "meaning"]:
        # Its further columns, as on NHANES's pages, count the participants.
        codes = (" ".join(f"{row[0]} = {row[1]}".split()) for row in part[1:] if len(row) > 1)
        lines.append(f"{CODE_TABLE}{'|'.join(codes)}")
    return lines


def _stacked(parts: list[str | Table]) -> Iterator[Sequence[str]]:
    """A table below another keeps the line above it, which may say that it holds data."""
    title, heading, is_first = "", "", True
    for part in parts:
        if isinstance(part, str):
            title = part.strip("# ") or title
            heading = part if part.startswith("#") else heading
            continue
        for row in part if is_first or not title else [[title], *part]:
            # The colon marks a heading, so that it is never taken for a variable without a label.
            is_heading = len(row) == 1 and row[0].strip()
            cells = [f"{row[0].strip().rstrip(':')[:_LONGEST_TITLE]}:"] if is_heading else row
            yield Detailed(cells, heading=heading) if heading and row is part[0] else cells
        yield ()
        title, heading, is_first = "", "", False
