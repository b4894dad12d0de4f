"""Keeping tables out of passages, since any of them might hold participants' values."""

import re
from collections.abc import Callable, Iterator, Sequence
from itertools import groupby

from ..study.cells import is_participant_code
from ..study.codebook.formats.delimited import SEPARATORS, split_rows
from ..study.files import Upload
from ..study.participants import are_records, has_values
from .sentences import GAP

_RULED = re.compile(r"^\s*\||\S[ ]*[\t|].*[\t|][ ]*\S")
_JSON = re.compile(r"""^[\s\[{]*"[^"]{1,60}" ?: ?["\d\[{tfn-]""")
_FIRST_CELL = re.compile(r"""\s*(?:"[^"]*"|[^",;\t]{1,40})(?:[,;](?:"|[^\W\d])|\t)""")
_LIST_ITEM = re.compile(r"\s*(?:\W|\(?[\w.]{1,5}[.)]|[\d.]+\.\d+)\t")
_NAME_AND_NUMBER = re.compile(r"\s*[A-Z]\w+ [A-Z]\w+[,;] \d{1,3}[,;] ")
_PERSONAL_FIELD = re.compile(
    r"^\W*(?:dob|date of birth|mrn|nhs number|(?:patient|participant|subject)[ _](?:id|number))"
    r"\W*[:=]\W*[a-z-]{0,5}\d",
    re.IGNORECASE | re.MULTILINE,
)
_SHORTEST_TABLE = 3


def without_tables(file: Upload, text: str) -> str:
    """The text with a gap for each row of a table, or an InputError if it seems to be data."""
    lines = [line for line in text.split("\n") if line.strip()]
    rows = {line for line in lines if _RULED.search(line) or _JSON.match(line)}
    for separator in SEPARATORS + " ":
        rows.update(_rows_of_values(lines, separator))
    rows.update(_runs(lines, _is_like_a_row, _SHORTEST_TABLE))
    rows.update(_runs(lines, _opens_with_a_cell, _SHORTEST_TABLE))
    rows.update(_runs(lines, _opens_with_a_person, 2))
    tabulated = sum(len(line) for line in lines if line in rows)
    is_mostly_tables = 2 * tabulated > sum(map(len, lines))
    if is_mostly_tables or _holds_people(text):
        raise file.error(
            "this is mostly a table, or holds what looks like a table of participants. "
            "Their values must not reach a model. If it is a paper, save a copy without the table."
        )
    return "\n".join(GAP if line in rows else line for line in text.split("\n"))


def _rows_of_values(lines: Sequence[str], separator: str) -> Iterator[str]:
    def cells(line: str) -> list[str]:
        return [cell.strip('" ') for cell in line.split(separator.strip(" ") or None)]

    for width, run in groupby(lines, key=lambda line: len(cells(line))):
        table = list(run)
        if width > 1 and len(table) >= _SHORTEST_TABLE and has_values(list(map(cells, table))):
            yield from table


def _runs(lines: Sequence[str], is_row: Callable[[str], bool], shortest: int) -> Iterator[str]:
    for are_rows, run in groupby(lines, key=is_row):
        if are_rows and len(table := list(run)) >= shortest:
            yield from table


def _is_like_a_row(line: str) -> bool:
    """In a PDF, cells are parted by the same spaces as words, so rows differ in width."""
    words = line.split()
    figures = sum(not any(map(str.isalpha, word)) for word in words)
    return words[0].isdigit() or 2 * figures >= len(words)


def _opens_with_a_cell(line: str) -> bool:
    """Prose has a space after a comma, and a tab only after a list's bullet or number."""
    return bool(_FIRST_CELL.match(line)) and not _LIST_ITEM.match(line)


def _opens_with_a_person(line: str) -> bool:
    return is_participant_code(line.split()[0].rstrip(":,;")) or bool(_NAME_AND_NUMBER.match(line))


def _holds_people(text: str) -> bool:
    tabbed = re.sub(r"  +", "\t", text)
    layouts = [(text, separator) for separator in SEPARATORS] + [(tabbed, "\t")]
    tables = [(layout, separator) for layout, separator in layouts if separator in layout]
    return bool(_PERSONAL_FIELD.search(text)) or any(_lists_people(*table) for table in tables)


def _lists_people(text: str, separator: str) -> bool:
    """Only the first row need line up with the header: notes on people make the rest ragged."""
    rows = [[cell.strip() for cell in row] for row in split_rows(text, separator) if any(row)]
    return any(
        1 < len(header) <= len(rows[number + 1])
        and are_records(header, [row[: len(header)] for row in rows[number + 1 : number + 4]])
        for number, header in enumerate(rows[:-1])
    )
