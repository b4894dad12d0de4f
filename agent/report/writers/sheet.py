"""The sheet on which a co-author gives their views, as an Excel workbook."""

import re
import textwrap
from collections import Counter
from collections.abc import Sequence
from datetime import datetime
from io import BytesIO
from typing import Any
from zipfile import ZipFile

from openpyxl import Workbook
from openpyxl.styles import Alignment, Border, Font, PatternFill, Side
from openpyxl.worksheet.datavalidation import DataValidation
from openpyxl.writer.excel import ExcelWriter

from ...review.comments.sheet import GENERAL, HEADINGS, HOW, MISSED, TITLE, YOUR_NAME
from ...review.comments.topics import Topic, list_topics
from ...review.ending import describe_ending
from ...review.state import State
from ..content.credit import Credits, written_by
from ..content.records import Quote
from ..text import one_line
from .archive import without_times

_FONT, _LINE_POINTS = "Calibri", 15
_WIDTHS = (22, 24, 28, 46, 11, 32)
_LONGEST_TEXT = 2000
_MISSED_ROWS, _GENERAL_ROWS = 5, 4
_HEAD, _DOUBT, _OUT, _TO_FILL = "DCE4F0", "FBE3C8", "F1F1EE", "FFFBE0"


def to_xlsx(state: State) -> bytes:
    topics, book, last = list_topics(state), Workbook(), state.entries[-1]
    tab: Any = book.active
    tab.title = "Comments"
    title = state.study.title or " and ".join(filter(None, state.ends))
    _banner(tab, f"{TITLE} {title}", Font(bold=True, size=14))
    for warning in describe_ending(state).warnings:
        _banner(tab, warning, Font(bold=True, color="8C1D18"))
    _banner(tab, HOW, Font(), lines=3)
    credits = Credits(state)
    quotes = [credits.of_reason(topic.word, topic.quoted) for topic in topics]
    authors = Counter(written_by(quote) for each in quotes for quote in each)
    usual = max(authors, key=authors.__getitem__, default="")
    credit = f"Reasons in italics were written by {usual}, unless they say otherwise. " * bool(
        usual
    )
    _banner(tab, f"{credit}Made by confsel from the log that ends in {last.hash}", Font(size=9))
    _row(tab, [YOUR_NAME, ""], to_fill=[1])
    _row(tab, HEADINGS, _HEAD)
    header = tab.max_row
    for topic, quoted in zip(topics, quotes, strict=True):
        is_out = topic.matter.kind in ("variable", "unscreened") and not topic.is_in
        shade = _DOUBT if topic.is_doubtful else _OUT if is_out else ""
        texts = topic.matter.subject, topic.matter.answer, "\n".join(topic.measured_by)
        _row(tab, [*texts, _reason(topic, quoted, usual), "", ""], shade, to_fill=[4, 5])
        tab.cell(tab.max_row, 4).font = Font(name=_FONT, size=11, italic=bool(quoted))
    views = DataValidation(type="list", formula1='"Agree,Disagree,Unsure"', allow_blank=True)
    views.add(f"E{header + 1}:E{max(tab.max_row, header + 1)}")
    tab.add_data_validation(views)
    for _ in range(_MISSED_ROWS):
        _row(tab, ["", MISSED, "", "", "", ""], to_fill=[0, 5])
    for _ in range(_GENERAL_ROWS):
        _row(tab, [GENERAL, "", "", "", "", ""], to_fill=[5])
    _lay_out(tab, header)
    # The hash is here too, so that the sheet is known even if its top rows are deleted.
    book.properties.creator, book.properties.description = "confsel", last.hash
    book.properties.created = datetime.fromisoformat(last.time).replace(tzinfo=None)
    return _save(book)


def _reason(topic: Topic, quotes: Sequence[Quote], usual: str) -> str:
    authors = dict.fromkeys(map(written_by, quotes))
    lines = [each.text for each in quotes] or [topic.reason]
    lines += [f"(Written by {'; and by '.join(authors)}.)"] * bool(authors.keys() - {usual})
    if topic.concept and topic.concept.offer:
        lines.append("(Nobody has checked this.)")
    return "\n".join(lines)


def _write(cell: Any, text: str, font: Font) -> None:
    """Never as a formula, whatever it starts with, and with Excel's own escapes disarmed."""
    text = "\n".join(map(one_line, text[:_LONGEST_TEXT].split("\n")))
    if text:
        cell.value = re.sub(r"_(?=x[0-9A-Fa-f]{4}_)", "_x005F_", text)
        cell.data_type, cell.quotePrefix = "s", text.startswith((*"=+-@",))
    else:
        cell.number_format = "@"  # What the co-author types stays text too.
    cell.font = Font(name=_FONT, size=font.size or 11, bold=font.bold, color=font.color)
    cell.alignment = Alignment(vertical="top", wrap_text=True)


def _banner(tab: Any, text: str, font: Font, lines: int = 1) -> None:
    """Excel does not fit a row's height to merged cells."""
    number = tab.max_row + bool(tab["A1"].value)
    _write(tab.cell(number, 1), text, font)
    tab.merge_cells(start_row=number, end_row=number, start_column=1, end_column=len(HEADINGS))
    tab.row_dimensions[number].height = 1.45 * (font.size or 11) * lines


def _row(tab: Any, texts: Sequence[str], shade: str = "", to_fill: Sequence[int] = ()) -> None:
    number, line = tab.max_row + 1, Side("thin", color="B8BEC8")
    # Not every program fits a row to its text, and Excel does not until editing is enabled.
    lines = max(map(_lines_taken, texts, _WIDTHS))
    tab.row_dimensions[number].height = min(_LINE_POINTS * max(lines, 2 * bool(to_fill)) + 3, 409)
    for place, text in enumerate(texts):
        cell = tab.cell(number, place + 1)
        _write(cell, text, Font(bold=place == 0 or shade == _HEAD))
        cell.border = Border(line, line, line, line)
        if colour := _TO_FILL if place in to_fill else shade:
            cell.fill = PatternFill("solid", fgColor=colour)


def _lines_taken(text: str, width: int) -> int:
    return sum(len(textwrap.wrap(line, width)) or 1 for line in text.split("\n"))


def _lay_out(tab: Any, header: int) -> None:
    for letter, width in zip("ABCDEF", _WIDTHS, strict=True):
        tab.column_dimensions[letter].width = width
    tab.auto_filter.ref = f"A{header}:F{tab.max_row}"
    tab.freeze_panes = f"A{header + 1}"
    tab.sheet_view.showGridLines = False
    tab.print_title_rows = f"{header}:{header}"
    tab.page_setup.orientation, tab.page_setup.fitToHeight = "landscape", 0
    tab.sheet_properties.pageSetUpPr.fitToPage = True


def _save(book: Workbook) -> bytes:
    """`Workbook.save` would stamp it with the time."""
    book.properties.modified = book.properties.created
    stamped = BytesIO()
    ExcelWriter(book, ZipFile(stamped, "w")).save()
    return without_times(stamped)
