"""Where a list of variables ends. Tables of codes, and participants' data, often come below it."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field

from ..cells import (
    is_code,
    is_full_name,
    is_identifier,
    is_number,
    is_personal,
    is_value,
    key,
    most,
    repeats,
)
from .blocks import Block
from .columns import Columns, headed_columns
from .headings import label_columns, says_codes, says_variables
from .names import are_labelled_variables, are_labels
from .records import count_before_data, share_details
from .sheet import Row

_COMPARED_ROWS = 30


@dataclass(repr=False)
class Part:
    """Rows of variables that share a header."""

    header: Row | None
    columns: Columns
    rows: list[Row] = field(default_factory=list)

    @property
    def has_codes(self) -> bool:
        """Whether the last heading is for codes, which dbGaP spreads over any number of cells."""
        return self.header is not None and says_codes(self.header.cell(self.header.width - 1))

    @property
    def latest(self) -> list[Row]:
        """What further rows are compared with. Few, as every variable may be a block of its own."""
        return self.rows[-_COMPARED_ROWS:]


def follow(blocks: Sequence[Block], columns: Columns) -> tuple[list[Part], list[Row]]:
    """The variables that start in the first block, and the rows below that are something else."""
    parts = [Part(blocks[0].header, columns)]
    listed: set[str] = set()
    left_out: list[Row] = []
    is_broken = is_in_data = False
    for block in blocks:
        if block is blocks[0]:
            belongs = True
        elif block.header:
            part = _further_part(block, parts[0])
            belongs = part is not None
            parts += [part] if part else []
        else:
            belongs = not is_in_data and _continues(block.rows, parts[-1], listed, is_broken)
        last = parts[-1]
        end = count_before_data(block.rows, last.rows, last.columns, listed) if belongs else 0
        last.rows += block.rows[:end]
        left_out += block.rows[end:] if belongs else block.all_rows
        if belongs:
            is_broken, is_in_data = False, end < len(block.rows)
        elif sum(row.filled for row in block.all_rows) > 1:  # A title does not break the list.
            is_broken = True
    return parts, left_out


def _further_part(block: Block, first: Part) -> Part | None:
    """Another table of variables: under the same header, or one that leaves no doubt."""
    assert block.header
    if first.header and block.header.cells == first.header.cells:
        return None if _lists_people(block, first.columns) else Part(block.header, first.columns)
    columns = headed_columns(block)
    if columns and columns.labels and says_variables(block.header.cell(columns.name)):
        return Part(block.header, columns)
    return None


def _lists_people(block: Block, columns: Columns) -> bool:
    """A heading such as "name" may stand over variables, and then again over participants."""
    assert block.header
    if says_variables(block.header.cell(columns.name)) or headed_columns(block):
        return False
    names, _ = columns.sample(block.rows)
    return most(names, is_personal)


def _continues(rows: list[Row], part: Part, listed: set[str], is_broken: bool) -> bool:
    """Whether the rows after a gap are more variables, rather than a table of their own."""
    if rows[0].is_underlined and rows[0].filled > 1:
        return False
    entries = [row for row in rows if row.filled > 1] if part.columns.labels else rows
    names, labels = part.columns.sample(entries or rows)
    if not names:
        return not is_broken
    if entries and _heads_codes(entries[0], part.columns):
        return False
    if not part.rows:
        return True
    if most(names, is_personal) and _extra_width(rows, part) > 1 and not part.has_codes:
        return False
    if are_labelled_variables(names, labels):
        return True
    if share_details(entries, part.latest, part.columns):
        return not is_broken or are_labels(names, labels)
    if are_labels(names, labels):
        return _are_written_alike(names, labels, part, is_broken)
    if is_broken or repeats(names) or _extra_width(rows, part) > 0:
        return False
    if not any(labels):
        return not _are_one_variables_values(names, part, listed)
    if most([label for label in labels if label], is_value):
        return False
    names_above, _ = part.columns.sample(part.latest)
    return not any(_is_new(kind, names, names_above) for kind in (is_number, is_code, is_personal))


def _are_written_alike(names: list[str], labels: list[str], part: Part, is_broken: bool) -> bool:
    """Whether described rows differ from those above in no way that suggests notes on people."""
    names_above, labels_above = part.columns.sample(part.latest)
    if _is_new(is_number, names, names_above):
        return False
    if len(names) == 1 and not is_broken:
        return True
    if _is_new(str.islower, labels, labels_above):
        return False
    return not _is_new(is_personal if is_broken else _is_capitalised, names, names_above)


def _is_capitalised(name: str) -> bool:
    """The letter of an item such as S1 or Q12a does not count, unless it is a participant's P."""
    return name.istitle() and not re.match(r"[A-OQ-Z][1-9]\d?(?!\d)", name)


def _are_one_variables_values(cells: list[str], part: Part, listed: set[str]) -> bool:
    first, *rest = cells
    if rest and (key(first) in listed or (is_identifier(first) and most(rest, is_personal))):
        return True
    names_above, _ = part.columns.sample(part.latest)
    if part.columns.labels:
        return any(_is_new(kind, cells, names_above) for kind in (is_value, is_code, is_personal))
    is_odd = _is_new(is_value, cells, names_above) or _is_new(is_full_name, cells, names_above)
    return bool(rest) and is_odd


def _extra_width(rows: list[Row], part: Part) -> int:
    above = [*part.latest, part.header or part.rows[0]]
    return max(row.width for row in rows) - max(row.width for row in above)


def _is_new(kind: Callable[[str], bool], cells: list[str], above: list[str]) -> bool:
    """Whether most of the cells are of a kind that is rare above them."""
    return most(cells, kind) and 4 * sum(map(kind, above)) < len(above)


def _heads_codes(row: Row, columns: Columns) -> bool:
    """Such as "Code, Meaning"."""
    return says_codes(row.cell(columns.name)) and bool(label_columns(row.cells))
