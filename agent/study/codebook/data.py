"""Finding the header of a sheet that holds participants' data. No row of theirs is taken."""

import re
from collections.abc import Sequence
from itertools import pairwise, permutations, zip_longest
from statistics import median_high

from ..cells import (
    Cells,
    is_code,
    is_familiar,
    is_full_name,
    is_identifier,
    is_number,
    is_participant_code,
    is_personal,
    is_trait,
    is_value,
    key,
    most,
    repeats,
)
from ..participants import heads_data, is_sure_heading
from .columns import has_types
from .headings import is_labelled_header, says_variables
from .names import (
    are_labelled_variables,
    are_labels,
    are_programmers_names,
    are_variables,
    could_be_variables,
)
from .sheet import SAMPLE_COLUMNS, Row

_CORNER_HEADINGS = {"", "measure", "test", "analyte", "parameter", "item"}
"""What heads the names, where they run down the side of a table."""
_NO_RESULT = re.compile(
    r"[<>].*|not .*|(refused|declined|prefer|don.?t know)( .*)?|pending|unsure|n[dkr]|dk|tbc|lod",
    re.IGNORECASE,
)
"""What is written in a column of numbers where there is none."""


def find_data_header(rows: list[Row]) -> Row | None:
    """None if the first row could be a participant's, or the sheet could be a codebook."""
    usual = median_high(row.width for row in rows)
    top = next(place for place, row in enumerate(rows) if row.width >= usual)  # Past any title.
    if top and rows[top - 1].filled > 1:
        # The shorter row above is a title, or else a header that leaves its last columns bare.
        is_header = _is_short_header(rows[top - 1])
        if is_header == _stands_out(rows[top], rows[top + 1 :]):
            return None
        top -= is_header
    if find_wording(rows[top:]):
        return rows[top]
    header, *body = (row.cells[:SAMPLE_COLUMNS] for row in rows[top:])
    columns = list(zip_longest(header, *body, fillvalue=""))
    if sum(is_sure_heading(heading) and most(cells, is_value) for heading, *cells in columns) > 1:
        return rows[top]
    if _may_be_values(columns) or has_types(rows[top + 1 :]) or _may_list_variables(header, body):
        return None
    return rows[top] if heads_data(header, body) else None


def find_wording(rows: list[Row]) -> Row | None:
    """The row under the header, if it gives each column's question, as a survey's export does.

    It could be a participant's, so its first cell and most others must show that it is not.
    """
    if len(rows) < 2 or is_labelled_header(rows[0].cells) or not rows[1].cell(0):
        return None
    if rows[2:] and rows[2].cell(0).startswith('{"ImportId"'):  # Qualtrics says so itself.
        return rows[1]
    columns = zip_longest(*(row.cells[:SAMPLE_COLUMNS] for row in rows), fillvalue="")
    worded = [(name, cell, list(filter(None, below))) for name, cell, *below in columns if cell]
    if len(worded) < 3 or any(
        _is_result(name) or "?" in name or _is_result(cell) or cell in below
        for name, cell, below in worded
    ):
        return None
    restated = [_restates(name, cell) for name, cell, _ in worded]
    asked = ["?" in cell and "?" not in "".join(below) for _, cell, below in worded]
    above_results = [most(below, _is_result) for _, _, below in worded]
    signs = list(map(any, zip(restated, asked, above_results, strict=True)))
    if any(above_results):
        is_sure = any(restated + asked)
    else:
        is_sure = all(asked) or (any(restated) and sum(asked) > 1)
    return rows[1] if is_sure and signs[0] and 2 * sum(signs) > len(signs) else None


def _restates(name: str, cell: str) -> bool:
    return key(cell) == key(name) or is_identifier(cell) or is_trait(cell)


def _is_result(cell: str) -> bool:
    return is_value(cell) or is_participant_code(cell) or bool(_NO_RESULT.fullmatch(cell))


def _may_be_values(columns: Sequence[Cells]) -> bool:
    """Whether the top cells could be a participant's, or name participants set side by side."""
    (corner, *names), headings = columns[0], [column[0] for column in columns[1:]]
    is_transposed = key(corner) in _CORNER_HEADINGS or says_variables(corner)
    is_participant = is_personal if is_transposed else _is_name_or_code
    if could_be_variables(names) and most(headings, is_participant):
        return not any(map(is_familiar, headings))
    if not names or not headings or is_identifier(corner):
        return False
    if any(_NO_RESULT.fullmatch(top) and most(cells, is_value) for top, *cells in columns):
        return not is_sure_heading(corner)
    is_known = sum(map(is_familiar, (corner, *headings))) > 1
    return not is_known and not any(_differs(top, cells) for top, *cells in columns)


def _is_name_or_code(cell: str) -> bool:
    return is_full_name(cell) or is_participant_code(cell)


def _differs(heading: str, cells: Cells) -> bool:
    """Whether a heading is unlike the cells below it, or is none of the few that fill them."""
    filled = [cell for cell in cells if cell]
    is_category = len(filled) >= 8 and repeats(filled)
    if most(filled, is_value) or (is_category and heading not in filled):
        return True
    return most(filled, lambda cell: cell[0].isupper() != heading[:1].isupper())


def _is_short_header(row: Row) -> bool:
    return any(is_identifier(cell) or is_trait(cell) for cell in row.cells if key(cell) != "study")


def _stands_out(header: Row, body: list[Row]) -> bool:
    signs = [
        is_sure_heading(heading)
        or (not is_value(heading) and most([row.cell(place) for row in body], is_number))
        for place, heading in enumerate(header.cells[:SAMPLE_COLUMNS])
    ]
    return signs[0] or sum(signs) > 1


def _may_list_variables(header: list[str], body: list[list[str]]) -> bool:
    """Whether names seem to stand beside their labels, somewhere at the left of the rows."""
    if sum(map(is_sure_heading, header)) > 1 and not any(" " in cell for cell in header):
        return False
    columns = list(zip_longest(*body, fillvalue=""))[:4]
    if len(columns) == 1 and are_programmers_names(columns[0]):
        return True
    is_headed = is_labelled_header(header) or (len(header) == 2 and " " in header[1])
    if is_headed and len(columns) > 1 and _are_described_codes(*columns[:2]):
        return True
    if any(are_labelled_variables(names, labels) for names, labels in permutations(columns, 2)):
        return True
    return any(
        could_be_variables(names)
        if are_labels(names, labels)
        else are_programmers_names(names) or are_variables(names, labels)
        for names, labels in pairwise(columns[:3])
        if not most(labels, is_value)
    )


def _are_described_codes(names: Cells, labels: Cells) -> bool:
    """B650 and B663 may be two questions, or two people."""
    is_open = most(names, is_code) and not most(names, is_participant_code)
    return is_open and are_labels(names, labels) and not most(labels, is_full_name)
