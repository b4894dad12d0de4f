"""A sheet of cells, whatever file it came from."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import chain, islice

from ..files import Upload
from ..study import Column

MAX_ROWS = 100_000
SAMPLE_ROWS = 200
SAMPLE_COLUMNS = 200
"""How far down and across a sheet we look to learn its layout."""
SAMPLE_CHARACTERS = 100_000
"""Likewise, for a text that is not yet split into cells."""

RULE = ("-",)
"""A ruled line: it takes up a row's number, but leaves no gap."""
_UNWRITABLE = re.compile("[\u200b\ud800-\udfff]")


class Detailed(list[str]):
    """A row's cells, with details that its format gives outside them, by kind.

    They play no part in judging the layout. A "heading" is that of the section that starts here.
    """

    def __init__(self, cells: Iterable[str] = (), **aside: str) -> None:
        super().__init__(cells)
        self.aside = aside


@dataclass(slots=True, repr=False, eq=False)
class Row:
    number: int
    """From 1, counting blank rows, as a spreadsheet does."""
    cells: list[str]
    follows_gap: bool = False
    is_underlined: bool = False
    aside: Mapping[str, str] = field(default_factory=dict)

    def cell(self, column: int) -> str:
        return self.cells[column] if column < len(self.cells) else ""

    @property
    def filled(self) -> int:
        return len(self.cells) - self.cells.count("")

    @property
    def width(self) -> int:
        """As far as the last filled cell."""
        return max(place for place, cell in enumerate(self.cells, 1) if cell)


@dataclass(repr=False)
class Sheet:
    """Rows are read on demand, so that only the top of a file of data is ever looked at."""

    source: Iterable[Iterable[object]]
    title: str = ""
    notes: tuple[str, ...] = ()
    is_text: bool = False
    """Whether the rows are lines of text, rather than cells that the format keeps apart."""
    separator: str = ""
    """What split the cells, if they came from delimited text."""
    stored: dict[str, Column] = field(default_factory=dict)
    """Each column with its label and its codes, if the format keeps those apart from the rows."""
    may_head_data: bool = True
    """False if the first row is prose, or was made of keys that may be participants' names."""
    is_too_long: bool = False
    """Whether the sheet is known, without being read, to be over the limit."""

    def __post_init__(self) -> None:
        self._rest = _filled_rows(self.source)
        self.top = list(islice(self._rest, SAMPLE_ROWS))

    def read_all(self, file: Upload) -> list[Row]:
        """Can be called once."""
        if not self.is_too_long:
            rows = list(islice(chain(self.top, self._rest), MAX_ROWS + 2))
            if len(rows) <= MAX_ROWS + 1:  # The header is not counted.
                return rows
        raise file.error(
            f"the codebook is over the limit of {MAX_ROWS:,} rows. Keep the parts the study needs."
        )


def column_of(rows: Sequence[Row], column: int) -> list[str]:
    """The filled cells of a column, near its top."""
    return [cell for row in rows[:SAMPLE_ROWS] if (cell := row.cell(column))]


def rows_of_records(
    records: Sequence[Mapping[str, str]], asides: Sequence[Mapping[str, str]] = ()
) -> list[list[str]]:
    """A header with the keys that the records use, and then a row for each record."""
    keys = list(dict.fromkeys(key for record in records[:SAMPLE_ROWS] for key in record))
    rows = [[record.get(key, "") for key in keys] for record in records]
    if asides:
        rows = [Detailed(row, **aside) for row, aside in zip(rows, asides, strict=True)]
    return [keys, *rows]


def _filled_rows(source: Iterable[Iterable[object]]) -> Iterator[Row]:
    previous, is_gap = None, True
    aside: dict[str, str] = {}
    for number, values in enumerate(source, 1):
        if isinstance(values, Detailed):
            aside |= {kind: _text(text) for kind, text in values.aside.items()}
        cells = [_text(value) for value in values]
        text = "".join(cells)
        if text.strip("-=:+ "):
            previous = Row(number, cells, follows_gap=is_gap, aside=aside)
            is_gap, aside = False, {}
            yield previous
        elif not text:
            is_gap = True
        elif previous and previous.number == number - 1 and "--" in text:
            previous.is_underlined = True


def _text(cell: object) -> str:
    if isinstance(cell, float) and cell.is_integer():
        cell = int(cell)
    text = "" if cell is None else str(cell)
    # JSON can escape half of a character, which could not be written to the log.
    return (text if text.isascii() else _UNWRITABLE.sub("", text)).strip()
