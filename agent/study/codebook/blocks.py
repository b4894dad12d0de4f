"""Splitting a sheet into blocks: runs of rows that end at a gap, or where a header starts."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from ..cells import is_participant_code
from .headings import is_labelled_header, name_columns, says_variables
from .sheet import SAMPLE_ROWS, Row


@dataclass(repr=False)
class Block:
    header: Row | None = None
    """A row that has a codebook's headings. Whether it heads a codebook is still to be judged."""
    rows: list[Row] = field(default_factory=list)

    @property
    def all_rows(self) -> list[Row]:
        return [self.header, *self.rows] if self.header else self.rows


def find_blocks(rows: Sequence[Row], header: Row | None = None) -> list[Block]:
    """`header` is the one that the user pointed to, and stands just above `rows`."""
    blocks = [Block(header)]
    is_labelled = header is not None
    is_double_spaced = all(row.follows_gap for row in rows)
    for row in rows:
        block = blocks[-1]
        if _is_header(row, block, header, is_labelled):
            header, is_labelled = row, is_labelled_header(row.cells)
            blocks.append(Block(header))
        elif row.follows_gap and block.rows and not is_double_spaced:
            blocks.append(Block(rows=[row]))
        else:
            block.rows.append(row)
    return [block for block in blocks if block.all_rows]


def _is_header(row: Row, block: Block, last: Row | None, is_labelled: bool) -> bool:
    """`last` is the header before this row, and `is_labelled` whether that one has labels."""
    if last and row.cells == last.cells:
        return True
    follows_title = not block.rows or block.rows[-1].filled == 1
    if is_labelled or len(block.rows) > SAMPLE_ROWS:
        return (row.follows_gap or follows_title) and is_labelled_header(row.cells)

    names = name_columns(row.cells)
    if not names or any(map(is_participant_code, row.cells[: names[0]])):
        return False
    if is_labelled_header(row.cells):
        return True
    # A lone "name" or "variable" further down is an entry of a list, or someone's answer.
    if row.filled == 1:
        is_sure = says_variables(row.cells[names[0]])
        return not last and (not block.rows or (row.follows_gap and is_sure))
    return row.follows_gap or all(above.filled < row.filled for above in block.all_rows)
