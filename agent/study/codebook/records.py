"""Where the rows of a block turn from variables into participants' records."""

import re
from collections.abc import Sequence

from ..cells import (
    echoes,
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
)
from .columns import Columns, is_type
from .headings import says_people
from .names import are_made_from_labels, are_symbols, has_digit, is_symbol
from .sheet import SAMPLE_ROWS, Row

_UNSPLIT = re.compile(r"([^,;|\t]+)[,;|\t](?! )")
_DATA_TITLE = re.compile(r"((example|sample|raw|first|the) )*(data|rows|records)\W*", re.IGNORECASE)
_NEARBY = 10
_COMPARED = 30


def count_before_data(rows: list[Row], above: list[Row], columns: Columns, listed: set[str]) -> int:
    """How many of `rows` come before any data. The keys of their names are added to `listed`."""
    end = min(_start_of_records(rows, above, columns), _start_of_unlike_rows(rows, above, columns))
    if rows and above and _repeats_labels(rows[0], above, columns):
        return 0
    for position, row in enumerate(rows[:end]):
        name = key(row.cell(columns.name))
        if listed and _has_names_as_headings(row, name, columns, listed):
            before = rows[max(position - _NEARBY, 0) : position] or above
            after = rows[position + 1 : position + _NEARBY]
            if not _is_among_variables(row, before, after, columns):
                return position
        listed.add(name)
    return end


def share_details(rows: Sequence[Row], above: Sequence[Row], columns: Columns) -> bool:
    """Whether most rows repeat a word, such as a type, that the variables above have there."""

    def details(row: Row) -> set[tuple[int, str]]:
        taken = (columns.name, *columns.labels)
        return {
            (place, cell) for place, cell in enumerate(row.cells) if cell and place not in taken
        }

    sample = rows[:SAMPLE_ROWS]
    if not any(map(details, sample)):
        return False
    earlier = [details(row) for row in above[-SAMPLE_ROWS:]]
    found = set[tuple[int, str]]().union(*earlier)
    # A column that never changes, such as a site or a file's name, is filled down over data too.
    constant = found.intersection(*filter(None, earlier), *filter(None, map(details, sample)))
    found -= {(place, cell) for place, cell in constant if not is_type(cell)}
    shared = [any(not is_value(cell) for _, cell in details(row) & found) for row in sample]
    return 2 * sum(shared) > len(shared)


def _repeats_labels(row: Row, above: list[Row], columns: Columns) -> bool:
    """Whether a row sets the labels of variables side by side, as a survey's export does."""
    labels = {earlier.cell(place) for earlier in above[:SAMPLE_ROWS] for place in columns.labels}
    labels.discard("")
    return len(labels.intersection(row.cells)) > max(1, row.filled // 2)


def _is_among_variables(row: Row, before: list[Row], after: list[Row], columns: Columns) -> bool:
    """A second "sex, Gender" reads like a header of data, but has no data under it."""
    if share_details([row], before, columns) or not (after or row.follows_gap):
        return True
    names, labels = columns.sample(after)
    signs = [is_familiar(n) or echoes(n, label) for n, label in zip(names, labels, strict=True)]
    return 2 * sum(signs) > len(signs)


def _has_names_as_headings(row: Row, name: str, columns: Columns, listed: set[str]) -> bool:
    """Whether a row sets the names of variables side by side."""
    if row.filled < 2:
        # In a plain list, the rows of a table below were never split into cells.
        start = None if columns.labels else _UNSPLIT.match(row.cell(columns.name))
        return start is not None and _opens_data(start[1].strip('" '), listed)
    if not (name in listed or is_identifier(name)):
        return False
    others = {key(cell) for cell in row.cells} - {name, ""}
    known = {cell for cell in others if cell in listed or is_trait(cell)}
    if label := key(columns.label_of(row)):
        return label in known
    return 2 * len(known) >= len(others) > 0


def _opens_data(cell: str, listed: set[str]) -> bool:
    return (
        key(cell) in listed or is_identifier(cell) or is_number(cell) or is_participant_code(cell)
    )


def _start_of_records(rows: list[Row], earlier: list[Row], columns: Columns) -> int:
    """Where the last rows turn into participants, with no header that we know to announce them."""
    start = _start_of_last_records(rows, columns)
    above = [*earlier[:SAMPLE_ROWS], *rows[:start][:SAMPLE_ROWS]]
    tail = rows[start:]
    if not tail or not above or share_details(tail, above, columns):
        return len(rows)
    if 4 * sum(_is_record(row, columns) for row in above) > len(above):
        return len(rows)  # This codebook's own names look so.

    names, labels = columns.sample(tail)
    if are_symbols(columns.sample(above)[0]) and all(map(is_symbol, names)):
        return len(rows)
    is_headed = start > 0 and len(above) > 1 and _may_head_records(rows[start - 1], columns)
    if is_headed:
        return start - 1
    if any(map(is_participant_code, names)):
        are_items = most(columns.sample(above)[0], is_code) and most(names, str.islower)
        return len(rows) if are_items else start
    # "Heart Rate" could be someone's name, so it takes a gap or an unlikely label as well.
    has_phrases = any(" " in row.cell(columns.name) and columns.label_of(row) for row in above)
    is_apart = start == 0 and not has_phrases and most(names, is_personal)
    are_answers = most(labels, lambda label: is_value(label) or label.islower())
    return start if is_apart or (len(names) > 1 and are_answers) else len(rows)


def _start_of_unlike_rows(rows: list[Row], earlier: list[Row], columns: Columns) -> int:
    """Where the last rows break a habit of all above them, and show no sign of being variables."""

    def is_short_answer(row: Row) -> bool:
        label = columns.label_of(row)
        return label.islower() or key(label).isdecimal()

    def is_named(row: Row) -> bool:
        return row.cell(columns.name).istitle() and key(row.cell(columns.name)).isalpha()

    def announces_data(row: Row) -> bool:
        is_title = row.filled == 1 and _DATA_TITLE.fullmatch(row.cell(columns.name))
        return bool(is_title) or (row.follows_gap and _may_head_records(row, columns))

    for is_unlike in (announces_data, is_named, is_short_answer):
        start = next((place for place, row in enumerate(rows) if is_unlike(row)), len(rows))
        above = [*earlier[-_COMPARED:], *rows[:start][-_COMPARED:]]
        tail = [row for row in rows[start : start + SAMPLE_ROWS] if columns.label_of(row)]
        if len(tail) < 2 or len(above) < 2 or share_details(tail, above, columns):
            continue
        is_new = not any(map(is_unlike, above)) and 2 * sum(map(is_unlike, tail)) > len(tail)
        if (is_new or is_unlike is announces_data) and not _show_variables(tail, columns):
            return start
    return len(rows)


def _show_variables(rows: list[Row], columns: Columns) -> bool:
    names, labels = columns.sample(rows)
    is_numbered = most(names, lambda name: has_digit(name) and not is_code(name))
    return is_numbered or most(names, is_familiar) or are_made_from_labels(names, labels)


def _start_of_last_records(rows: list[Row], columns: Columns) -> int:
    """The first record after which there are few other rows: an odd one must not hide the rest."""
    start, others = len(rows), 0
    for seen, row in enumerate(reversed(rows), 1):
        if not _is_record(row, columns):
            others += 1
        elif 4 * others <= seen:
            start = len(rows) - seen
        if others > max(10, seen // 2):
            break
    return start


def _may_head_records(row: Row, columns: Columns) -> bool:
    name, label = row.cell(columns.name), columns.label_of(row)
    return says_people(name) and " " not in label and not echoes(name, label)


def _is_record(row: Row, columns: Columns) -> bool:
    """A number or a letter is more often a variable's code, and is skipped as one."""
    name, label = row.cell(columns.name), columns.label_of(row)
    if is_participant_code(name):
        return True
    if len(name) < 2 or not label or is_number(name):
        return False
    is_short_answer = label.islower() and len(label.split()) < 3
    is_suspect = is_value(label) or is_full_name(name) or (is_short_answer and is_personal(name))
    return is_suspect and not echoes(name, label)
