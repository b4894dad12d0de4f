"""Which columns of a block hold its names and labels, if it lists variables at all."""

from collections.abc import Sequence
from dataclasses import dataclass

from ..cells import (
    echoes,
    is_code,
    is_identifier,
    is_number,
    is_participant_code,
    is_trait,
    key,
    most,
    repeats,
)
from .blocks import Block
from .headings import label_columns, name_columns, says_codes, says_details, says_variables
from .labels import is_blank, lists_codes
from .names import (
    are_item_codes,
    are_labelled_variables,
    are_labels,
    are_variables,
    could_be_variables,
)
from .sheet import SAMPLE_COLUMNS, SAMPLE_ROWS, Row, column_of

_TOPICS = {"subject", "respondent", "person", "participant", "patient", "record", "case"}
"""Headings for participants in data, but in a codebook for a topic, or for who was asked."""


@dataclass(frozen=True)
class Columns:
    """Positions, counted from 0."""

    name: int
    labels: tuple[int, ...] = ()
    """In order of preference."""

    def label_of(self, row: Row) -> str:
        """The first cell that is filled, and not just a list of codes."""
        cells = [cell for column in self.labels if not is_blank(cell := row.cell(column))]
        return min(cells, key=lists_codes, default="")

    def sample(self, rows: Sequence[Row]) -> tuple[list[str], list[str]]:
        """Names and labels from near the top, each pair once."""
        named = (row for row in rows[:SAMPLE_ROWS] if row.cell(self.name))
        pairs = list(dict.fromkeys((row.cell(self.name), self.label_of(row)) for row in named))
        # Numbers among names are the codes of the variable above them.
        if pairs and not is_number(pairs[0][0]):
            pairs = [(name, label) for name, label in pairs if not is_number(name)]
        return [name for name, _ in pairs], [label for _, label in pairs]


def headed_columns(block: Block) -> Columns | None:
    """The columns that a block's header points to. Data has `name` columns too: it gives None."""
    if not block.header:
        return None
    headings = _without_data_beside(block.header, block.rows)
    candidates = name_columns(headings)
    if not candidates:
        return None
    columns = with_labels(candidates[0], headings, block.rows)
    is_wordy = most(column_of(block.rows, columns.name), lambda cell: " " in cell)
    if is_wordy and says_variables(headings[columns.name]):
        # Of "Variable" and "Code", the names are under the one that is not written out in words.
        terse = [column for column in candidates if _is_terse(column_of(block.rows, column))]
        if terse:
            labels = with_labels(terse[0], headings, block.rows).labels
            columns = Columns(terse[0], tuple(dict.fromkeys((*labels, columns.name))))
    return columns if _lists_variables(columns, headings, block.rows) else None


def with_labels(name: int, headings: list[str], rows: Sequence[Row]) -> Columns:
    """A column of names, with those that the headings give as its labels."""
    labels = [column for column in label_columns(headings) if column != name]
    if any(map(says_codes, headings)):
        labels = [column for column in labels if not _labels_values(name, column, rows)]
    return Columns(name, tuple(labels))


def unheaded_columns(rows: Sequence[Row]) -> Columns | None:
    """Names in the first column and labels in a later one, if the cells leave no doubt."""
    wide = [row for row in rows[:SAMPLE_ROWS] if row.filled > 1]
    if not wide:
        return None
    name = min(next(place for place, cell in enumerate(row.cells) if cell) for row in wide)
    for label in range(name + 1, name + 4):
        columns = Columns(name, (label,))
        names, labels = columns.sample(wide)
        if are_labelled_variables(names, labels) and not _may_be_header(names, labels):
            return columns
    return None


def _may_be_header(names: list[str], labels: list[str]) -> bool:
    """Whether the first row differs from the rest, as headings that we do not know would."""
    first, *rest = names
    if " " not in labels[0] and not echoes(first, labels[0]) and not is_identifier(first):
        return True
    if first[0].isupper() and not any(name[0].isupper() for name in rest):
        return not (is_identifier(first) or is_trait(first))
    return " " in first and not any(" " in name for name in rest)


def _lists_variables(columns: Columns, headings: list[str], rows: Sequence[Row]) -> bool:
    names, labels = columns.sample(rows)
    if _has_people(columns, headings, rows):
        return False
    is_sure = says_variables(headings[columns.name])
    if any(map(is_trait, headings)):
        return is_sure and are_labels(names, labels) and not repeats(names)
    if is_sure:
        is_alone = sum(map(bool, headings)) == 1
        return bool(columns.labels) or is_alone or _could_be_listed(names, headings)
    if not columns.labels:
        has_details = any(map(says_details, headings)) and could_be_variables(names)
        return has_details or are_variables(names, labels)
    label_heading = headings[columns.labels[0]]
    return not rows or are_variables(names, labels) or are_item_codes(names, labels, label_heading)


def _could_be_listed(names: list[str], headings: list[str]) -> bool:
    if any(map(says_details, headings)):
        return bool(names)
    return could_be_variables(names)


def _has_people(columns: Columns, headings: list[str], rows: Sequence[Row]) -> bool:
    """Data in long form has a `variable` column, beside one that says whose each row is."""
    for position, heading in enumerate(headings):
        if position == columns.name or not is_identifier(heading) or key(heading) == "study":
            continue
        cells = column_of(rows, position)
        if most(cells, is_participant_code):
            return True
        if len(set(cells)) == len(cells) or key(heading) == "name":
            continue
        if key(heading) not in _TOPICS or not _is_topic(position, columns, rows):
            return True
    return False


def _is_topic(position: int, columns: Columns, rows: Sequence[Row]) -> bool:
    """Data says whose a row is before anything else, and repeats its variables for each."""
    names, labels = columns.sample(rows)
    if repeats(names):
        return False
    is_coded = most(column_of(rows, position), lambda cell: is_number(cell) or is_code(cell))
    signs = (position > columns.name, not is_coded, are_labels(names, labels))
    return sum(signs) >= 2


def _labels_values(name: int, label: int, rows: Sequence[Row]) -> bool:
    """Whether a column changes within a variable, as in "sex,1,Male" and "sex,2,Female"."""
    pairs = {(row.cell(name), row.cell(label)) for row in rows[:SAMPLE_ROWS]}
    names = [name for name, label in pairs if name and label]
    return len(names) >= 1.5 * len(set(names)) > 0


def _without_data_beside(header: Row, rows: Sequence[Row]) -> list[str]:
    """The headings, up to an empty column that has a table of participants to its right."""
    headings = header.cells[:SAMPLE_COLUMNS]
    for position, heading in enumerate(headings):
        if heading or column_of(rows, position) or not name_columns(headings[:position]):
            continue
        if any(is_identifier(cell) or is_trait(cell) for cell in headings[position:]):
            return headings[:position]
    return headings


def _is_terse(cells: list[str]) -> bool:
    is_word = most(cells, lambda cell: " " not in cell and not is_number(cell))
    return is_word and not repeats(cells)
