"""Reading the sheets of an Excel workbook."""

import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from typing import Any

from ...files import Upload
from ...options import ReadOptions
from ..sheet import MAX_ROWS, SAMPLE_ROWS, Sheet

_KIND = "an Excel workbook (.xlsx)"
_STRINGS = "xl/sharedStrings.xml"
_SHEET_END = b"</row></sheetData></worksheet>"
_STRING_NUMBER = re.compile(rb't="s"[^>]*>\s*<v>(\d+)')


def read_workbook(file: Upload, options: ReadOptions) -> list[Sheet]:
    """A hidden sheet is read only if it is asked for."""
    from openpyxl import load_workbook

    # openpyxl warns of styles and extensions that it skips; none of them is content.
    warnings.filterwarnings("ignore", module="openpyxl")
    with file.parsed_as(_KIND) as stream:
        shortened, too_long = _shorten(stream)
        book = load_workbook(shortened, read_only=True, data_only=True, keep_links=False)
    wanted = (options.sheet or "").strip().casefold()
    tabs: list[Any] = book.worksheets
    return [
        Sheet(_rows(file, tab), tab.title, is_too_long=tab._worksheet_path in too_long)
        for tab in tabs
        if tab.sheet_state == "visible" or tab.title.strip().casefold() == wanted
    ]


def _rows(file: Upload, tab: Any) -> Iterator[tuple[object, ...]]:
    with file.parsed_as(_KIND):
        tab.reset_dimensions()  # Some programs declare a wrong size, which would cut the sheet.
        yield from tab.iter_rows(values_only=True)


def _shorten(stream: io.BytesIO) -> tuple[io.BytesIO, set[str]]:
    """The workbook with only the top of each sheet that is over the limit, and those sheets' paths.

    Counting rows in the bytes is far quicker than parsing them. Such a sheet is either data, of
    which only the top is needed, or a codebook that will be refused.
    """
    with zipfile.ZipFile(stream) as archive:
        paths = [path for path in archive.namelist() if path.startswith("xl/worksheets/")]
        sheets = {path: archive.read(path) for path in paths}
        tops = {path: top for path, xml in sheets.items() if (top := _top_if_too_long(xml))}
        if not tops:
            return stream, set()
        parts = {path: archive.read(path) for path in archive.namelist() if path not in sheets}
    sheets |= tops
    if _STRINGS in parts:
        used = [int(number) for xml in sheets.values() for number in _STRING_NUMBER.findall(xml)]
        parts[_STRINGS] = _first_strings(parts[_STRINGS], max(used, default=0) + 1)
    shortened = io.BytesIO()
    with zipfile.ZipFile(shortened, "w") as archive:
        for path, xml in (parts | sheets).items():
            archive.writestr(path, xml)
    return shortened, set(tops)


def _top_if_too_long(xml: bytes) -> bytes | None:
    if xml.count(b"</row>") <= MAX_ROWS + 1:
        return None
    filled = [row for row in xml.split(b"</row>") if b"<v>" in row or b"<is>" in row]
    if len(filled) <= MAX_ROWS + 1:
        return None  # The others are only formatted.
    return b"</row>".join(xml.split(b"</row>", SAMPLE_ROWS)[:-1]) + _SHEET_END


def _first_strings(xml: bytes, count: int) -> bytes:
    *kept, rest = xml.split(b"</si>", count)
    return b"</si>".join(kept) + b"</si></sst>" if b"</si>" in rest else xml
