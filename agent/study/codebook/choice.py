"""Choosing the sheet, and the block of it, that lists the variables."""

from contextlib import suppress
from dataclasses import replace
from typing import NamedTuple

from ...errors import InputError
from ..files import Upload
from ..options import ReadOptions
from ..participants import has_values
from ..study import Column
from .blocks import Block, find_blocks
from .columns import Columns, headed_columns, unheaded_columns
from .data import find_data_header, find_wording
from .details import Details, is_code_table, read_code_tables
from .doubt import PICK_COLUMNS, doubt, why_no_header
from .entries import take_entries
from .extent import Part, follow
from .headings import is_labelled_header, says_codes, says_variables
from .names import is_list_of_variables
from .records import count_before_data
from .sections import find_sections
from .sheet import Row, Sheet
from .stated import below, row_with, stated_columns, stated_header, stated_headings

MAX_NAME_LENGTH = 200
_TITLE_ROWS = 5


class Found(NamedTuple):
    variables: list[Column]
    """A name may come more than once."""
    notes: list[str]
    layout: ReadOptions
    """Where they were found, with each column by its number."""
    codes: tuple[Column, ...] = ()
    """What tables of codes say, of these variables or of others."""


class Start(NamedTuple):
    """Where a list of variables begins."""

    header: Row | None
    columns: Columns
    first: Row | None = None
    """Its first row, if there is no header and that is not the sheet's first."""


def find_variables(file: Upload, sheets: list[Sheet], options: ReadOptions) -> Found:
    """Raises LayoutError, quoting no cell, when the layout is in doubt."""
    sheet, notes = _choose_sheet(file, sheets, options)
    variables, remarks, layout, codes = _read_sheet(file, sheet, options)
    if not variables:
        raise doubt(file, [sheet], "there are no variables under the header", "Add a row for each.")
    if any(len(column.name) > MAX_NAME_LENGTH for column in variables):
        cause = f"a name is over {MAX_NAME_LENGTH} characters long, so the columns seem misread"
        raise doubt(file, [sheet], cause, "Set --separator or --name-column.")
    for other in sheets:
        is_readable = other is not sheet and not other.is_too_long and layout.name_column != "0"
        if is_readable and any(map(is_code_table, other.top[:_TITLE_ROWS])):
            with suppress(InputError):  # It is too long, or damaged, and was not asked for.
                codes += tuple(read_code_tables(other.read_all(file)))
    notes = [*sheet.notes, *notes, *remarks]
    return Found(variables, notes, replace(layout, sheet=sheet.title), codes)


def _choose_sheet(
    file: Upload, sheets: list[Sheet], options: ReadOptions
) -> tuple[Sheet, list[str]]:
    if options.sheet and sheets[0].title:
        for sheet in sheets:
            if sheet.title.strip().casefold() == options.sheet.strip().casefold():
                return sheet, []
        cause = f'no sheet with any cells is called "{options.sheet}"'
        raise doubt(file, sheets, cause, "Give --sheet a tab's name.")
    if len(sheets) == 1:
        return sheets[0], []

    if headings := stated_headings(options):
        likely = [sheet for sheet in sheets if row_with(sheet, headings)]
    else:
        headed = [(sheet, start) for sheet in sheets if (start := _headed_start(sheet.top))]
        labelled = [sheet for sheet, start in headed if start.columns.labels]
        likely = labelled or [sheet for sheet, _ in headed]
        if all(_lists_codes(start) for _, start in headed):
            likely = list(filter(_has_unheaded_list, sheets)) or likely
    # Only a codebook's title is quoted: other sheets may be named after participants.
    titles = ", ".join(sheet.title for sheet in likely)
    if len(likely) == 1:
        note = f'Of {len(sheets)} sheets in {file.name}, "{titles}" was read.'
        return likely[0], [f"{note} --sheet picks another."]
    found = f"several sheets look like a codebook ({titles})"
    cause = found if likely else f"none of its {len(sheets)} sheets has a codebook's header"
    raise doubt(file, sheets, cause, "Choose one with --sheet.")


def _lists_codes(start: Start) -> bool:
    return start.header is not None and says_codes(start.header.cell(start.columns.name))


def _has_unheaded_list(sheet: Sheet) -> bool:
    start = None if sheet.stored else _unheaded_start(sheet.top)
    return start is not None and bool(start.columns.labels)


def _read_sheet(file: Upload, sheet: Sheet, options: ReadOptions) -> Found:
    is_data = (options.name_column or "").strip() == "0"
    if (options.name_column or options.label_column) and not is_data:
        header = stated_header(file, sheet, options)
        columns = stated_columns(file, sheet, header, options)
        return _take(file, sheet, Start(header, columns), options)
    if not is_data and (start := _find_start(file, sheet, options)):
        return _take(file, sheet, start, options)

    if options.header_row is not None:
        header = stated_header(file, sheet, options)
    elif sheet.may_head_data:
        header = sheet.top[0] if sheet.stored else find_data_header(sheet.top)
    else:
        header = None
    if not (header or (sheet.stored and sheet.may_head_data)):
        cause = "data needs a header to name its columns" if is_data else why_no_header(sheet)
        raise doubt(file, [sheet], cause, PICK_COLUMNS)
    return _take_headings(file, sheet, header or sheet.top[0])


def _find_start(file: Upload, sheet: Sheet, options: ReadOptions) -> Start | None:
    """None if the sheet is data, or in doubt."""
    if sheet.stored:  # A statistics program's file, which may have a row for each variable.
        first, *rows = sheet.top
        columns = headed_columns(Block(first, rows)) if rows else None
        return Start(first, columns) if columns and columns.labels else None
    if options.header_row is None:
        return _headed_start(sheet.top) or _unheaded_start(sheet.top)
    if header := stated_header(file, sheet, options):
        columns = headed_columns(find_blocks(below(sheet.top, header), header)[0])
        return Start(header, columns) if columns else None
    return _unheaded_start(sheet.top)


def _take_headings(file: Upload, sheet: Sheet, header: Row) -> Found:
    """All that is taken from data."""
    note = f"{file.name} looks like data, so only its column names"
    if sheet.stored:
        found, note = list(sheet.stored.values()), f"{note} and their labels were taken."
    elif wording := find_wording([header, *below(sheet.top, header)]):
        named = [(place, name) for place, name in enumerate(header.cells) if name]
        found = [Column(name=name, label=wording.cell(place)) for place, name in named]
        note += f" were taken, with their wording from row {wording.number}."
    else:
        found = [Column(name=name) for name in header.cells if name]
        note += " were taken. If it is a codebook, give --name-column and --label-column."
    return Found(found, [note], ReadOptions(header_row=header.number, name_column="0"))


def _headed_start(rows: list[Row]) -> Start | None:
    """The first of the blocks whose header says most."""

    def merit(start: Start) -> tuple[bool, bool]:
        assert start.header
        return bool(start.columns.labels), says_variables(start.header.cell(start.columns.name))

    starts = [
        Start(block.header, columns)
        for block in find_blocks(rows)
        if (columns := headed_columns(block))
    ]
    best = max(starts, key=merit, default=None)
    if not best or not best.header or all(merit(best)):
        return best
    # "Variables" may be just a title, "name" just the first variable, and any other a code table's.
    is_known = is_labelled_header(best.header.cells) or merit(best)[1]
    is_entry = best.header.cell(best.columns.name).islower() and not is_known
    searched = rows if best.header.filled == 1 or is_entry else rows[: rows.index(best.header)]
    start = _unheaded_start(searched) if searched else None
    return start if start and start.columns.labels else best


def _unheaded_start(rows: list[Row]) -> Start | None:
    """Names beside their labels, or a plain list of names."""
    earlier: list[Row] = []
    for block in find_blocks(rows):
        # A short opening section, such as the identifier alone, is judged with the next.
        rows_here = _without_data_below(block.all_rows)
        for tried in (earlier + rows_here, rows_here):
            if columns := unheaded_columns(tried):
                return Start(None, columns, next(row for row in tried if row.filled > 1))
        earlier += block.all_rows
        if len(earlier) > 2 and has_values([row.cells for row in earlier if row.filled > 1][1:]):
            break
    if any(row.filled > 1 for row in rows):
        return None
    columns = Columns(rows[0].width - 1)
    names = [max(row.cells) for row in rows]
    return Start(None, columns) if is_list_of_variables(names) else None


def _without_data_below(rows: list[Row]) -> list[Row]:
    return rows[: count_before_data(rows, [], Columns(0, (1,)), set())]


def _take(file: Upload, sheet: Sheet, start: Start, options: ReadOptions) -> Found:
    header, columns, first = start
    all_rows = sheet.read_all(file)
    rows = below(all_rows, header)
    rows = rows[rows.index(first) :] if first else rows
    left_out: list[Row] = []
    if last := options.last_row:
        headings = header.cells if header else None
        rows = [row for row in rows if row.number <= last and row.cells != headings]
        parts = [Part(header, columns, rows)]
    else:
        blocks = find_blocks(rows, header)
        if not header:
            blocks[0] = Block(rows=blocks[0].all_rows)
        parts, left_out = follow(blocks, columns)
    entries = [take_entries(file, part, sheet.separator, options) for part in parts]
    sections = find_sections(all_rows, parts, {row.number for each in entries for _, row in each})
    variables = [
        column
        for part, each in zip(parts, entries, strict=True)
        for column in Details(part).describe(each, sections)
    ]

    notes = [_describe(file, start)]
    if skipped := sum(len(part.rows) for part in parts) - len(variables):
        notes.append(f"Rows skipped as headings, codes, remarks or without a name: {skipped:,}.")
    if left_out:
        notes.append(
            f"Rows left out as data or another table: {len(left_out):,}, from row "
            f"{left_out[0].number} to row {left_out[-1].number}. If they are variables, give the "
            "last of them with --last-row."
        )
    layout = ReadOptions(
        header_row=header.number if header else 0,
        last_row=options.last_row,
        name_column=str(columns.name + 1),
        label_column=str(columns.labels[0] + 1 if columns.labels else 0),
    )
    return Found(variables, notes, layout, tuple(read_code_tables(left_out)))


def _describe(file: Upload, start: Start) -> str:
    def called(column: int) -> str:
        heading = start.header.cell(column) if start.header else ""
        return f'"{heading}"' if heading else f"column {column + 1}"

    if not start.header and not start.columns.labels:
        return f"{file.name} was read as a list of names, without labels."
    labels = " or ".join(map(called, start.columns.labels))
    source = f"labels from {labels}" if labels else "no labels were found (see --label-column)"
    note = f"In {file.name}, names come from {called(start.columns.name)}, and {source}."
    return note if start.header else f"{note} No row was taken for a header (see --header-row)."
