"""Where a list of variables ends. Tables of codes, and participants' data, often come below it."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field

from ..cells import is_code, is_number, is_personal, is_value, key, most, repeats
from .blocks import Block
from .columns import Columns, headed_columns
from .headings import label_columns, says_codes, says_variables
from .names import are_item_codes, are_labelled_variables, are_labels
from .records import count_before_data, share_details
from .sheet import SAMPLE_ROWS, Row


@dataclass(repr=False)
class Part:
    """Rows of variables that share a header."""

    header: Row | None
    columns: Columns
    rows: list[Row] = field(default_factory=list)


def follow(blocks: Sequence[Block], columns: Columns) -> tuple[list[Part], list[Row]]:
    """The variables that start in the first block, and the rows below that are something else."""
    parts = [Part(blocks[0].header, columns)]
    listed: set[str] = set()
    left_out: list[Row] = []
    is_broken = False
    for block in blocks:
        if block is blocks[0]:
            belongs = True
        elif block.header:
            part = _further_part(block, parts[0])
            belongs = part is not None
            parts += [part] if part else []
        else:
            belongs = _continues(block.rows, parts[-1], listed, is_broken)
        last = parts[-1]
        end = count_before_data(block.rows, last.rows, last.columns, listed) if belongs else 0
        last.rows += block.rows[:end]
        left_out += block.rows[end:] if belongs else block.all_rows
        if not belongs and len(block.all_rows) == 1 and block.all_rows[0].filled == 1:
            continue  # A title or a remark does not interrupt the list.
        is_broken = not belongs or end < len(block.rows)
    return parts, left_out


def _further_part(block: Block, first: Part) -> Part | None:
    """Another table of variables: under the same header, or one that leaves no doubt."""
    assert block.header
    if first.header and block.header.cells == first.header.cells:
        is_sure = says_variables(block.header.cell(first.columns.name))
        if is_sure or not headed_columns(Block(first.header, first.rows)) or headed_columns(block):
            return Part(block.header, first.columns)
        return None
    columns = headed_columns(block)
    if columns and columns.labels and says_variables(block.header.cell(columns.name)):
        return Part(block.header, columns)
    return None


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
    if are_labelled_variables(names, labels):
        return True
    if not part.rows or share_details(entries, part.rows, part.columns):
        return not is_broken or are_labels(names, labels)
    return not is_broken and _look_alike(rows, names, labels, part, listed)


def _look_alike(
    rows: list[Row], names: list[str], labels: list[str], part: Part, listed: set[str]
) -> bool:
    """Whether rows that do not speak for themselves are at least written like those above."""
    names_above, labels_above = part.columns.sample(part.rows)
    if are_labels(names, labels):
        if len(names) == 1 or are_item_codes(names, labels, ""):
            return True
        if _is_new(str.islower, labels, labels_above):
            return False
    else:
        above = [*part.rows[:SAMPLE_ROWS], part.header or part.rows[0]]
        if max(row.width for row in rows) > max(row.width for row in above) or repeats(names):
            return False
        is_column_of_values = not any(labels) and len(names) > 1 and key(names[0]) in listed
        if is_column_of_values or most([label for label in labels if label], is_value):
            return False
    return not any(_is_new(kind, names, names_above) for kind in (is_number, is_code, is_personal))


def _is_new(kind: Callable[[str], bool], cells: list[str], above: list[str]) -> bool:
    """Whether most of the cells are of a kind that is rare above them."""
    return most(cells, kind) and 4 * sum(map(kind, above)) < len(above)


def _heads_codes(row: Row, columns: Columns) -> bool:
    """Such as "Code, Meaning"."""
    return says_codes(row.cell(columns.name)) and bool(label_columns(row.cells))
