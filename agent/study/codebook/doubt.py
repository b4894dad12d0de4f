"""What the user is shown when the reader cannot tell how a codebook is laid out.

A preview may hold participants' values. It is for the user's own screen: never put it in a
message, a note, a log or a prompt.
"""

from collections.abc import Sequence
from dataclasses import dataclass, field

from ...errors import InputError
from ..cells import is_value
from ..files import Upload
from .headings import is_labelled_header, label_columns, name_columns
from .labels import plain
from .sheet import Sheet

FIRST_ROWS = 15
SHOWN_COLUMNS = 100
SHOWN_CHARACTERS = 60

PICK_COLUMNS = (
    "For a codebook, give --header-row (0 if there is none), --name-column and --label-column, "
    "each column by heading or number. For data, give --header-row and --name-column 0."
)


@dataclass(frozen=True)
class Preview:
    title: str = field(repr=False)
    """Empty if the file can have only one sheet."""
    rows: dict[int, tuple[str, ...]] = field(repr=False)
    """The first few, by their number. All are `width` cells long."""
    later_rows: dict[int, tuple[str, ...]] = field(repr=False)
    """The others that can be picked as the header."""
    width: int
    is_text: bool
    """Whether the rows are lines of text, which another separator would split differently."""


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
    width = min(max(row.width for row in sheet.top), SHOWN_COLUMNS)
    rows = [
        (row.number, tuple(_short(row.cell(place)) for place in range(width))) for row in sheet.top
    ]
    return Preview(
        sheet.title, dict(rows[:FIRST_ROWS]), dict(rows[FIRST_ROWS:]), width, sheet.is_text
    )


def why_no_header(sheet: Sheet) -> str:
    """What stopped the reader, in words that quote no cell."""
    rows, risk = sheet.top, "could be participants' values"
    for row in rows:
        if is_labelled_header(row.cells) and row.filled > 1:
            return (
                f"no header was accepted: row {row.number} has a codebook's headings, but the "
                f"cells under it {risk}"
            )
    wide = [row for row in rows if row.filled > 1]
    if 2 * len(wide) < len(rows):
        cause = "most lines are not split into a name and a label"
    elif not sheet.may_head_data:
        return "no header was recognised: it is laid out by names that could be participants' own"
    elif len(wide) > 1 and any(map(is_value, filter(None, wide[0].cells))):
        cause = f"row {wide[0].number} holds numbers or answers rather than headings"
    elif described := next((row for row in wide[:FIRST_ROWS] if label_columns(row.cells)), None):
        cause = f'row {described.number} has a heading for labels, but none such as "variable"'
    elif named := next((row for row in wide[:FIRST_ROWS] if name_columns(row.cells)), None):
        cause = f'row {named.number} has a heading for names, but none such as "label"'
    else:
        cause = 'no row has headings such as "variable" and "label"'
    return f"no header was recognised: {cause}, and the cells {risk}"


def _short(cell: str) -> str:
    text = plain(cell)
    return text if len(text) <= SHOWN_CHARACTERS else text[: SHOWN_CHARACTERS - 1] + "…"
