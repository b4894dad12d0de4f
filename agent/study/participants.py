"""Recognising a table that has a row for each participant, and the row that heads it.

No rule can do this perfectly, so each asks for positive evidence before it calls a cell a heading.
A file that is refused costs the user one question; a value that is let through cannot be recalled.
"""

from collections.abc import Sequence
from itertools import zip_longest

from .cells import (
    Cells,
    is_answer,
    is_code,
    is_familiar,
    is_identifier,
    is_missing,
    is_number,
    is_participant_code,
    is_personal,
    is_trait,
    is_value,
    key,
    most,
    repeats,
)

_ALSO_ANSWERS = {"case", "patient", "smoking", "weight", "height", "education", "income", "email"}


def heads_data(header: Cells, body: Sequence[Cells]) -> bool:
    """Whether `header` names the columns of `body`, rather than being its first participant."""
    body = [row for row in body if row != header]
    columns = [
        (heading, [cell for cell in cells if not is_missing(cell)])
        for heading, *cells in zip_longest(header, *body, fillvalue="")
        if not is_missing(heading)
    ]
    if not columns:
        return False
    first, below = columns[0]
    if sum(map(is_familiar, set(below))) >= min(2, len(below) or 1):
        return False  # The table lies on its side: the names run down the first column.
    if is_sure_heading(first) and first not in below:
        return True
    if any(_belongs_with(heading, cells) for heading, cells in columns):
        return False

    signs = sum(is_sure_heading(heading) or most(cells, is_number) for heading, cells in columns)
    if any(heading in cells and not is_value(heading) for heading, cells in columns):
        return signs >= 2 and first not in below
    are_people = most(below, is_personal) and not most(below, is_number) and not repeats(below)
    if is_personal(first) and are_people:
        counts = {heading for heading, cells in columns if most(cells, is_number)}
        is_known = is_familiar(first) or is_identifier(first) or any(map(is_sure_heading, header))
        return is_known or (len(counts) >= 2 and not any(" " in heading for heading in counts))
    if has_values(body) or any(map(is_sure_heading, header)):
        return True
    return most(header, is_familiar) or (not body and any(map(is_familiar, header)))


def is_sure_heading(cell: str) -> bool:
    """Whether data is often headed so, and no participant would give it as an answer."""
    if key(cell) in _ALSO_ANSWERS:
        return False
    is_compound = " " not in cell and is_familiar(cell)
    return is_identifier(cell) or is_trait(cell) or is_compound


def are_records(header: Cells, body: Sequence[Cells]) -> bool:
    """Whether a table within a text has a row for each participant."""
    identified = any(map(is_identifier, header)) and any(map(is_trait, header))
    # A protocol's table of earlier studies also has the columns "Study" and "Age".
    return identified and "study" not in map(key, header) and has_values(body)


def has_values(rows: Sequence[Cells]) -> bool:
    """Whether some column holds numbers or short answers."""
    columns = zip_longest(*rows, fillvalue="")
    return any(most([cell for cell in cells if key(cell)], is_value) for cells in columns)


def _belongs_with(heading: str, cells: Cells) -> bool:
    if is_number(heading) or is_participant_code(heading):
        return True
    return any(kind(heading) and most(cells, kind) for kind in (is_answer, is_code))
