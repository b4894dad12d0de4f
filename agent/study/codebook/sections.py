"""The headings that stand between a codebook's variables, and name its sections."""

import re
from collections.abc import Sequence

from ..cells import is_date, is_participant_code, is_value
from .extent import Part
from .labels import lists_codes, plain
from .sheet import Row

_LONGEST = 80
_NO_HEADING = re.compile(r"\d+ [A-Z]|.*(\.$|=|%|\b(e\.g|examples?|notes?|continued)\b)|\(", re.I)


def find_sections(rows: Sequence[Row], parts: Sequence[Part], starts: set[int]) -> dict[int, str]:
    """The heading over each variable, by the numbers of the rows in which variables `starts`.

    A lone cell may also be a value of the variable above it. So it must stand out, or else the
    first variable must have a heading too, and sections must hold several variables.
    """
    headers = {part.header.number for part in parts if part.header} if parts[1:] else set()
    name, first = parts[0].columns.name, min(starts, default=0)
    top = 0 if headers or not parts[0].header else parts[0].header.number
    sections: dict[int, str] = {}
    heading, has_first, has_unmarked = "", False, False
    for position, row in enumerate(rows):
        if "heading" in row.aside:
            heading = _heading(row.aside["heading"])
        if row.number in starts:
            sections[row.number] = heading
            continue
        if row.filled > 1 or row.width > name + 1 or row.number <= top or row is rows[-1]:
            continue
        text, following = max(row.cells), rows[position + 1].number
        if (following in starts or following in headers) and (found := _heading(text)):
            has_first |= row.number < first
            if row.follows_gap or text.startswith("#") or text.endswith(":") or row.number < first:
                heading = found
            elif has_first and not _is_lone_value(rows[position - 1], starts):
                heading, has_unmarked = found, True
    count = len(set(sections.values()))
    is_too_fine = has_unmarked and 3 * count > 2 * len(sections)
    return {} if count < 2 or is_too_fine else sections


def _is_lone_value(row: Row, starts: set[int]) -> bool:
    return row.filled == 1 and row.number not in starts and not lists_codes(max(row.cells))


def _heading(text: str) -> str:
    text = plain(text).strip("#*=-: ")
    is_data = is_value(text) or is_date(text) or is_participant_code(text)
    return "" if is_data or len(text) > _LONGEST or _NO_HEADING.match(text) else text
