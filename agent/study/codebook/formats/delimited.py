"""Reading CSV, TSV and plain lists as a sheet."""

import csv
import io
import re
from collections.abc import Iterator
from contextlib import suppress

from ...cells import key
from ...files import Upload
from ...options import ReadOptions
from ...participants import has_values
from ..headings import is_labelled_header, name_columns
from ..sheet import SAMPLE_CHARACTERS, Sheet

SEPARATORS = "\t;|,"
"""In order of preference: prose has commas, but seldom tabs."""
_SPELLED = {"tab": "\t", "\\t": "\t", "comma": ",", "semicolon": ";", "space": " "}
FIRST_SPACE = "first-space"
"""As a separator: the first word of a line is a name, and the rest its label."""
_LONGEST_SAMPLE = 1_000_000
_TITLE_ROWS = 50
_LISTED = re.compile(r"^(\||[-*+•] |\d+[.)] )|: | [-–—=] |  ")
"""How a line of Markdown or of a printed list begins."""
_NO_SEPARATOR = "\x1f"  # Decoded text never holds it.


def read_delimited(file: Upload, text: str, notes: tuple[str, ...], options: ReadOptions) -> Sheet:
    if options.separator == FIRST_SPACE:
        rows = (line.split(maxsplit=1) for line in io.StringIO(text))
        return Sheet(rows, notes=notes, is_text=True)
    separator = _SPELLED.get(options.separator or "", options.separator)
    if declared := re.match(r'"?sep=(.)"?\n', text, re.IGNORECASE):  # Excel's hint.
        separator, text = separator or declared[1], text[declared.end() - 1 :]
    separator = separator or _detect(_top(text), options)
    if len(separator) != 1 or separator in '"\r\n':
        raise file.error("--separator takes one character, such as ';', or tab or first-space.")
    sheet = Sheet(
        _strict_rows(file, text, separator), notes=notes, is_text=True, separator=separator
    )
    if _has_unheaded_row_numbers([row.cells for row in sheet.top]):
        sheet.top[0].cells.insert(0, "")
    return sheet


def is_delimited(text: str, options: ReadOptions) -> bool:
    """Whether commas, semicolons or tabs plainly make a table. Markdown has bars too."""
    for separator in "\t;,":
        rows = _sample(_top(text), separator)
        split = [row for row in rows if len(row) > 1 and not _LISTED.search(row[0])]
        if len(split) > max(1, 0.8 * len(rows)):
            return True
        titles = split[:_TITLE_ROWS]
        if any(is_labelled_header(row) or _has_stated_name(row, options) for row in titles):
            return True
    return False


def split_rows(text: str, separator: str) -> Iterator[list[str]]:
    """The rows of text that may not be a table at all, as far as they can be read."""
    with suppress(csv.Error):
        yield from csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True)


def _detect(text: str, options: ReadOptions) -> str:
    """The separator that reveals a codebook's header, or else the one that splits most rows."""

    def merit(separator: str) -> tuple[bool, float]:
        rows = _sample(text, separator)
        split = [row for row in rows if len(row) > 1]
        has_header = any(
            name_columns(row) or _has_stated_name(row, options) for row in split[:_TITLE_ROWS]
        )
        return has_header, len(split) / max(len(rows), 1)

    best = max(SEPARATORS, key=merit)
    has_header, share = merit(best)
    if has_header or share >= 0.5:
        return best
    # Names have spaces too, so those count only between values, as in R's write.table.
    spaced = _sample(text, " ")[1:]
    widths = set(map(len, spaced))
    return " " if len(widths) == 1 and widths != {1} and has_values(spaced) else _NO_SEPARATOR


def _top(text: str) -> str:
    return text[: text.find("\n", SAMPLE_CHARACTERS) + 1 or None][:_LONGEST_SAMPLE]


def _sample(text: str, separator: str) -> list[list[str]]:
    return [row.cells for row in Sheet(split_rows(text, separator)).top]


def _has_stated_name(row: list[str], options: ReadOptions) -> bool:
    stated = key(options.name_column or "")
    return bool(stated) and not stated.isdecimal() and stated in map(key, row)


def _has_unheaded_row_numbers(rows: list[list[str]]) -> bool:
    """R's write.table numbers the rows and leaves its header one cell short."""
    shapes = {(len(row), row[0].isdigit()) for row in rows[1:]}
    return bool(rows) and shapes == {(len(rows[0]) + 1, True)} and rows[1][0] == "1"


def _strict_rows(file: Upload, text: str, separator: str) -> Iterator[list[str]]:
    """Strict, because an unclosed quote would otherwise swallow the variables after it."""
    unpadded = re.sub(rf'" +(?={re.escape(separator)}|$)', '"', text, flags=re.MULTILINE)
    stream = io.StringIO(text if separator == " " else unpadded)
    reader = csv.reader(stream, delimiter=separator, skipinitialspace=True, strict=True)
    line = 1
    try:
        for row in reader:
            yield row
            line = reader.line_num + 1
    except csv.Error:
        raise file.error(
            f"line {line} has a stray or unclosed quote, or an overlong cell. Correct it, or set "
            "--separator if the columns were split in the wrong places."
        ) from None
