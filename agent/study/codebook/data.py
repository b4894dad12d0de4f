"""Finding the header of a sheet that holds participants' data. Nothing else of it is taken."""

from itertools import pairwise, permutations, zip_longest
from statistics import median_high

from ..cells import (
    Cells,
    is_code,
    is_full_name,
    is_identifier,
    is_number,
    is_participant_code,
    is_trait,
    is_value,
    key,
    most,
)
from ..participants import heads_data, is_sure_heading
from .headings import is_labelled_header
from .names import are_labelled_variables, are_labels, are_variables, could_be_variables
from .sheet import SAMPLE_COLUMNS, Row


def find_data_header(rows: list[Row]) -> Row | None:
    """None if the first row could be a participant's, or the sheet could be a codebook."""
    usual = median_high(row.width for row in rows)
    top = next(place for place, row in enumerate(rows) if row.width >= usual)  # Past any title.
    if top and rows[top - 1].filled > 1:
        # The shorter row above is a title, or else a header that leaves its last columns bare.
        if _is_short_header(rows[top - 1]):
            top -= 1
        elif not _stands_out(rows[top], rows[top + 1 :]):
            return None
    header, *body = (row.cells[:SAMPLE_COLUMNS] for row in rows[top:])
    if _may_list_variables(header, body) or not heads_data(header, body):
        return None
    return rows[top]


def _is_short_header(row: Row) -> bool:
    return any(is_identifier(cell) or is_trait(cell) for cell in row.cells if key(cell) != "study")


def _stands_out(header: Row, body: list[Row]) -> bool:
    signs = [
        is_sure_heading(heading) or most([row.cell(place) for row in body], is_number)
        for place, heading in enumerate(header.cells[:SAMPLE_COLUMNS])
    ]
    return signs[0] or sum(signs) > 1


def _may_list_variables(header: list[str], body: list[list[str]]) -> bool:
    """Whether names seem to stand beside their labels, somewhere at the left of the rows."""
    if sum(map(is_sure_heading, header)) > 1 and not any(" " in cell for cell in header):
        return False
    columns = list(zip_longest(*body, fillvalue=""))[:4]
    if is_labelled_header(header) and len(columns) > 1 and _are_described_codes(*columns[:2]):
        return True
    if any(are_labelled_variables(names, labels) for names, labels in permutations(columns, 2)):
        return True
    return any(
        could_be_variables(names) if are_labels(names, labels) else are_variables(names, labels)
        for names, labels in pairwise(columns[:3])
        if not most(labels, is_value)
    )


def _are_described_codes(names: Cells, labels: Cells) -> bool:
    """B650 and B663 may be two questions, or two people."""
    is_open = most(names, is_code) and not most(names, is_participant_code)
    return is_open and are_labels(names, labels) and not most(labels, is_full_name)
