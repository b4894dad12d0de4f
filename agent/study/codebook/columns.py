"""Which columns of a block hold its names and labels, if it lists variables at all."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from ..cells import (
    echoes,
    is_code,
    is_full_name,
    is_identifier,
    is_number,
    is_participant_code,
    is_trait,
    is_value,
    key,
    most,
    repeats,
)
from .blocks import Block
from .headings import (
    is_labelled_header,
    label_columns,
    name_columns,
    remark_columns,
    says_codes,
    says_details,
    says_people,
    says_variables,
)
from .labels import is_blank, lists_codes
from .names import (
    are_item_codes,
    are_labelled_variables,
    are_labels,
    are_made_from_labels,
    are_one_participants_values,
    are_symbols,
    are_variables,
    could_be_variables,
    has_digit,
)
from .sheet import SAMPLE_COLUMNS, SAMPLE_ROWS, Row, column_of

_TYPE = re.compile(
    r"(u?int(eger)?|float|double|num(eric(al)?|ber)?|dbl|(var)?char(acter)?|chr|str(ing)?|text"
    r"|factor|categor(y|ical)|continuous|binary|ordinal|nominal|bool(ean)?|logical|date(time)?"
    r"|object)\d*"
)
_TYPES_WITHIN = 8
_TOPICS = {"subject", "respondent", "person", "participant", "patient", "record", "case", "who"}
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
    """A column of names, with the columns that describe them, and hold none of their values."""
    labels = [column for column in label_columns(headings) if column != name]
    if not labels and (any(map(says_variables, headings)) or has_types(rows)):
        labels = remark_columns(headings)[:1]
    labels = [column for column in labels if not _holds_values(name, column, headings, rows)]
    # A "label" beside a "description" may be that of the values.
    full = [row for row in rows[:SAMPLE_ROWS] if all(map(row.cell, labels))]
    samples = {label: Columns(name, (label,)).sample(full) for label in labels}
    variety = {label: len(set(cells)) for label, (_, cells) in samples.items()}

    def faults(label: int) -> tuple[bool, bool]:
        """Labels should tell the variables apart, and be what their names are made from."""
        is_shared = variety[label] < 0.9 * max(variety.values())
        return is_shared, not are_made_from_labels(*samples[label])

    return Columns(name, tuple(sorted(labels, key=faults)))


def unheaded_columns(rows: Sequence[Row]) -> Columns | None:
    """Names in the first column and labels in a later one, if the cells leave no doubt."""
    wide = [row for row in rows[:SAMPLE_ROWS] if row.filled > 1]
    if not wide:
        return None
    name = min(next(place for place, cell in enumerate(row.cells) if cell) for row in wide)
    tried = [Columns(name, (label,)) for label in range(name + 1, name + 4)]
    for columns in sorted(tried, key=lambda columns: -sum(map(echoes, *columns.sample(wide)))):
        names, labels = columns.sample(wide)
        if are_labelled_variables(names, labels) and not _may_be_header(names, labels):
            return columns
    return None


def own_headings(header: Row | None, columns: Columns, rows: Sequence[Row]) -> list[str]:
    """The headings, less those of any data beside the variables. None if the rows are data."""
    if not header:
        return []
    headings = _without_data_beside(header, rows)
    if _has_people(columns, headings, rows):
        return []
    for place in range(max((columns.name, *columns.labels)) + 1, len(headings)):
        is_whose = says_people(headings[place]) and not repeats(column_of(rows, place))
        if is_whose or is_trait(headings[place]):
            return headings[:place]
    return headings


def is_type(cell: str) -> bool:
    return bool(_TYPE.fullmatch(key(cell)))


def has_types(rows: Sequence[Row]) -> bool:
    """Whether a column gives storage types, such as "integer" or "Char(8)", as no data does."""
    for place in range(_TYPES_WITHIN):
        cells = [key(cell) for cell in column_of(rows, place)]
        if most(cells, is_type) and not most(cells, lambda cell: cell == "text"):
            return True
    return False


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
    has_details = has_types(rows) or any(map(says_details, headings))
    is_alone = sum(map(bool, headings)) == 1
    if is_sure:
        return bool(columns.labels) or is_alone or has_details or could_be_variables(names)
    # Under "name", labels that echo the names may be notes such as "Ada was seen today".
    is_labelled = any("label" in key(headings[column]) for column in columns.labels)
    may_be_notes = key(headings[columns.name]) == "name" and not has_details
    if may_be_notes and is_labelled:
        may_be_notes = most(names, is_full_name) or most(names, is_participant_code)
    is_echoed = are_made_from_labels(names, labels) and not may_be_notes
    if are_variables(names, labels) or ((is_echoed or has_types(rows)) and not repeats(names)):
        return True
    if not columns.labels:
        is_numbered = is_alone and 4 * sum(map(has_digit, names)) >= len(names)
        return (has_details or is_numbered) and could_be_variables(names)
    label_heading = headings[columns.labels[0]]
    is_algebra = are_symbols(names) and not says_codes(headings[columns.name])
    if is_algebra or ("label" in key(label_heading) and could_be_variables(names)):
        return not any(labels) or not (most(labels, is_value) or repeats(labels))
    return not rows or are_item_codes(names, labels, label_heading)


def _has_people(columns: Columns, headings: list[str], rows: Sequence[Row]) -> bool:
    """Data in long form has a `variable` column, beside one that says whose each row is."""
    for position, heading in enumerate(headings):
        if position == columns.name or not says_people(heading) or key(heading) == "study":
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


def _holds_values(name: int, label: int, headings: list[str], rows: Sequence[Row]) -> bool:
    """As in "age,71", or where it changes within a variable, as in "sex,Male" and "sex,Female"."""
    labelled = [row for row in rows[:SAMPLE_ROWS] if row.cell(label)]
    names, labels = Columns(name, (label,)).sample(labelled)
    if are_one_participants_values(names, labels) or most(labels, is_number):
        return True
    if not names or len(names) < 1.5 * len(set(names)):
        return False
    return any(map(says_codes, headings)) or not are_made_from_labels(names, labels)


def _without_data_beside(header: Row, rows: Sequence[Row]) -> list[str]:
    """The headings, less those of any other table that an empty column sets apart."""
    headings = header.cells[:SAMPLE_COLUMNS]
    name = next(iter(name_columns(headings)), 0)
    gaps = [place for place, cell in enumerate(headings) if not (cell or column_of(rows, place))]
    start = max((gap for gap in gaps if gap < name), default=0)
    end = min((gap for gap in gaps if gap > name), default=len(headings))
    own, others = [""] * start + headings[start:end], headings[:start] + headings[end:]
    is_data = any(says_people(heading) or is_trait(heading) for heading in others)
    return own if is_data or is_labelled_header(own) else headings


def _is_terse(cells: list[str]) -> bool:
    is_word = most(cells, lambda cell: " " not in cell and not is_number(cell))
    return is_word and not repeats(cells)
