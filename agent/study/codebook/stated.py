"""The header and columns that the user states. They are taken at the user's word."""

from ..cells import key
from ..files import Upload
from ..options import ReadOptions
from .blocks import find_blocks
from .columns import Columns, with_labels
from .doubt import PICK_COLUMNS, doubt
from .headings import name_columns
from .sheet import SAMPLE_COLUMNS, SAMPLE_ROWS, Row, Sheet


def stated_header(file: Upload, sheet: Sheet, options: ReadOptions) -> Row | None:
    """The row given by number, else the first with the headings given, else one that we know."""
    if options.header_row == 0:
        return None
    if options.header_row is not None:
        for row in sheet.top:
            if row.number == options.header_row:
                return row
        cause = f"row {options.header_row} is empty, or not among the first {SAMPLE_ROWS} rows"
        raise doubt(file, [sheet], cause, "Check --header-row.")
    if headings := stated_headings(options):
        return row_with(sheet, headings) or row_with(sheet, headings[:1])
    return next((block.header for block in find_blocks(sheet.top) if block.header), None)


def stated_headings(options: ReadOptions) -> list[str]:
    given = (options.name_column, options.label_column)
    return [column for column in given if column and not _is_position(column)]


def row_with(sheet: Sheet, headings: list[str]) -> Row | None:
    wanted = set(map(key, headings))
    rows = (row for row in sheet.top if wanted <= set(map(key, row.cells[:SAMPLE_COLUMNS])))
    return next(rows, None)


def stated_columns(file: Upload, sheet: Sheet, header: Row | None, options: ReadOptions) -> Columns:
    """What is not stated is taken from the headings."""
    headings = header.cells if header else []
    if options.name_column:
        name = _position(file, sheet, headings, options.name_column, "--name-column")
    elif names := name_columns(headings):
        name = names[0]
    else:
        cause = f'no header has "{options.label_column}" and a column of names'
        raise doubt(file, [sheet], cause, "Check --label-column, and give --name-column too.")

    if not options.label_column:
        return with_labels(name, headings, below(sheet.top, header))
    if options.label_column.strip() == "0":
        return Columns(name)
    label = _position(file, sheet, headings, options.label_column, "--label-column")
    if label == name:
        raise doubt(file, [sheet], "names and labels cannot share a column", PICK_COLUMNS)
    return Columns(name, (label,))


def below(rows: list[Row], header: Row | None) -> list[Row]:
    return rows[rows.index(header) + 1 :] if header else rows


def _position(file: Upload, sheet: Sheet, headings: list[str], column: str, option: str) -> int:
    if _is_position(column):
        width = max(row.width for row in sheet.top)
        if 1 <= int(column) <= width:
            return int(column) - 1
        cause = f"there is no column {int(column)}: they are numbered from 1 to {width}"
    else:
        keys = [key(heading) for heading in headings]
        if key(column) in keys:
            return keys.index(key(column))
        cause = f'no column is headed "{column}"'
    raise doubt(file, [sheet], cause, f"Check {option}.")


def _is_position(column: str) -> bool:
    """A longer number, such as a year, is a heading."""
    return column.strip().isdecimal() and len(column.strip()) <= 3
