"""What the user is shown when the reader cannot tell how a codebook is laid out.

A preview may hold participants' values. It is for the user's own screen: never put it in a
message, a note, a log or a prompt.
"""

from collections.abc import Sequence
from dataclasses import dataclass, field

from ...errors import InputError
from ..files import Upload
from .labels import plain
from .sheet import Sheet

SHOWN_ROWS = 15
SHOWN_COLUMNS = 40
SHOWN_CHARACTERS = 60

PICK_COLUMNS = (
    "For a codebook, give --header-row (0 if there is none), --name-column and --label-column, "
    "each column by heading or number. For data, give --header-row alone, or add a row of names."
)


@dataclass(frozen=True)
class Preview:
    title: str = field(repr=False)
    """Empty unless the file is a workbook."""
    rows: dict[int, tuple[str, ...]] = field(repr=False)
    """By their number. All are `width` cells long."""
    width: int


class LayoutError(InputError):
    """A doubt that the user can settle by looking at the first rows. Its text quotes no cell."""

    cause: str
    """The message without the options that settle it."""
    previews: tuple[Preview, ...]


def doubt(file: Upload, sheets: Sequence[Sheet], cause: str, advice: str) -> LayoutError:
    error = LayoutError(f"{file.name}: {cause}. {advice}")
    error.cause = f"{file.name}: {cause}."
    error.previews = tuple(map(preview, sheets))
    return error


def preview(sheet: Sheet) -> Preview:
    rows = sheet.top[:SHOWN_ROWS]
    width = min(max((row.width for row in rows), default=0), SHOWN_COLUMNS)
    cells = {row.number: tuple(_short(row.cell(place)) for place in range(width)) for row in rows}
    return Preview(sheet.title, cells, width)


def _short(cell: str) -> str:
    text = plain(cell)
    return text if len(text) <= SHOWN_CHARACTERS else text[: SHOWN_CHARACTERS - 1] + "…"
