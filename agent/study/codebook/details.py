"""What a table says of each variable besides its label: type, codes, section, timing and to whom.

Only columns under headings that we know are read, so examples and frequencies are never looked at.
"""

import re
from collections.abc import Iterator, Mapping, Sequence
from itertools import groupby, pairwise

from ..cells import is_date, is_number, is_participant_code, key
from ..study import SUBSECTION, Column
from .blocks import find_blocks
from .codes import (
    Codes,
    are_numbered,
    is_sentinel,
    means_no_answer,
    read_codes,
    read_missing,
    without_counts,
)
from .columns import Columns, is_type, own_headings
from .extent import Part
from .headings import detail_columns, name_columns
from .labels import cut, is_blank, lists_codes, plain
from .sheet import Row

MAX_TEXT = 100
MAX_CONDITION = 300

_TYPE_WORDS = re.compile(r"[^\W\d][\w/-]*(\(\d+(,\d+)?\))?( (or |/ )?[^\W\d][\w/-]*){0,3}")
_AFTER_TYPE = re.compile(r"\b(e\.?g|examples?|such as|like|range|min|max|mean|from)\b.*", re.I)
_REDCAP_CODES = {
    "yesno": (("1", "Yes"), ("0", "No")),
    "truefalse": (("1", "True"), ("0", "False")),
}
_REDCAP_CHOICES = ("radio", "dropdown", "checkbox")


class Details:
    """Reads the rows of one table. A variable's rows are its own and those down to the next."""

    def __init__(self, part: Part) -> None:
        self._part = part
        self._headings = own_headings(part.header, part.columns, part.rows)
        taken = (part.columns.name, *part.columns.labels[:1])
        self._places = detail_columns(self._headings, taken)
        self._places["missing"] = list(filter(self._has_codes, self._places["missing"]))
        self._has_places = any(self._places.values()) or len(part.columns.labels) > 1
        self._sections = dict(self._find_sections())

    def describe(
        self, entries: Sequence[tuple[Column, Row]], headings: Mapping[int, str]
    ) -> Iterator[Column]:
        """Each variable with its details, and else the heading over its row for its section."""
        rows = self._part.rows
        positions = {row.number: position for position, row in enumerate(rows)}
        runs = [list(run) for _, run in groupby(entries, key=lambda entry: entry[0].name)]
        starts = [positions[run[0][1].number] for run in runs]
        has_codes_below = False
        for run, (start, end) in zip(runs, pairwise([*starts, len(rows)]), strict=True):
            own = _before_gap([run[0][1], *rows[start + 1 : end]])
            # Numbered rows below the last variable may be participants.
            below = self._codes_below(own[1:]) if end < len(rows) or has_codes_below else []
            has_codes_below |= bool(below)
            for column, row in run:
                is_bare = not (self._has_places or row.aside or below or lists_codes(column.label))
                details = {} if is_bare else self._details(own if row is own[0] else [row], below)
                details["section"] = self._sections.get(row.number) or headings.get(row.number, "")
                yield column.model_copy(update=details) if any(details.values()) else column

    def _details(self, rows: list[Row], below: Codes) -> dict[str, object]:
        row = rows[0]
        missing = self._cells(row, "missing")
        labelled = [code for cell in missing for code in read_codes(cell)]
        return {
            "type": self._type(row),
            "values": (*(self._codes(rows) or without_counts(below)), *without_counts(labelled)),
            "missing": tuple(code for cell in missing for code in read_missing(cell)),
            "timing": self._timing(row),
            "applies_to": cut(self._text(row, "applies_to"), MAX_CONDITION),
        }

    def _cells(self, row: Row, detail: str) -> list[str]:
        cells = [row.aside[detail]] if detail in row.aside else map(row.cell, self._places[detail])
        return [cell for cell in cells if cell and (detail == "missing" or not is_blank(cell))]

    def _text(self, row: Row, detail: str) -> str:
        """A date or a code such as P001 is some participant's, whatever it is headed."""
        if not (cells := self._cells(row, detail)):
            return ""
        text = " ".join(cells[0].split())
        text = text if detail == "applies_to" else plain(text)  # `[a]<b and [c]>1` is no HTML.
        return "" if is_date(text) or is_participant_code(text) else text

    def _type(self, row: Row) -> str:
        """Its first words only: a range or an example often follows them."""
        formats = [cell for cell in self._cells(row, "format") if is_type(cell.split()[0])]
        stated = self._text(row, "type") or next(iter(formats), "")
        if not (words := _TYPE_WORDS.match(_AFTER_TYPE.sub("", stated))):
            return ""
        check = self._text(row, "validation") if key(stated) == "text" else ""
        return cut(f"{words[0]} ({check})" if check else words[0], MAX_TEXT)

    def _timing(self, row: Row) -> str:
        """A bare "2" under "Wave" is "Wave 2"."""
        text = self._text(row, "timing")
        if re.fullmatch(r"\d{1,2}([\s,;&–-]+\d{1,2})*", text):
            headings = (self._headings[at] for at in self._places["timing"] if row.cell(at))
            heading = next(headings, "Time")
            unit = re.search(r"wave|visit|sweep|round|cycle", heading, re.IGNORECASE)
            text = f"{unit[0] if unit else heading} {text}"
        return cut(text, MAX_TEXT)

    def _codes(self, rows: list[Row]) -> Codes:
        kind = key(self._text(rows[0], "type"))
        if self._places["choices"] or kind in _REDCAP_CHOICES:
            if kind in _REDCAP_CODES:
                return _REDCAP_CODES[kind]
            cells = self._cells(rows[0], "choices") or self._cells(rows[0], "values")
            choices = [each.partition(",") for cell in cells for each in re.split(r"[|\n]", cell)]
            if kind in _REDCAP_CHOICES and all(comma for text, comma, _ in choices if text.strip()):
                return [(code.strip(), label) for code, _, label in choices]
            if self._places["choices"]:
                return []  # A calculation, a query, or the ends of a slider.
        for place in self._places["values"]:
            if codes := self._codes_in(rows, place):
                return without_counts(codes)
        # A column of labels may give the codes of some variables instead.
        listed = filter(lists_codes, map(rows[0].cell, self._part.columns.labels))
        return without_counts(read_codes(rows[0].aside.get("values") or next(listed, "")))

    def _codes_in(self, rows: list[Row], place: int) -> Codes:
        """In one cell or spread over several, or else each on a row with its label beside it."""
        is_last = place + 1 == len(self._part.header.cells if self._part.header else ())
        end = None if is_last else place + 1
        cells = [cell for row in rows for cell in row.cells[place:end] if cell]
        if codes := read_codes("\n".join(dict.fromkeys(cells))):
            return codes
        beside = [other for other in self._places["meaning"] if abs(other - place) == 1]
        if not beside:  # The rows of codes then have their labels where variables have theirs.
            beside, rows = list(self._part.columns.labels[:1]), rows[1:]
        codes = [(row.cell(place), row.cell(max(beside))) for row in rows if beside]
        codes = list(dict.fromkeys(pair for pair in codes if all(pair)))
        # One value beside a label, or several beside the same one, may be examples.
        is_list = len({label for _, label in codes}) == len(codes) > 1
        return codes if is_list else [pair for pair in codes if means_no_answer(pair[1])]

    def _codes_below(self, rows: list[Row]) -> Codes:
        """Rows such as "1, Male" or "1 = Male", in the columns of names and labels."""
        columns = self._part.columns
        pairs = [(row.cell(columns.name), columns.label_of(row)) for row in rows]
        codes = [(code, label) for code, label in pairs if is_number(code) or len(code) == 1]
        if are_numbered(codes):
            return codes
        return read_codes("\n".join(name or label for name, label in pairs)) if rows else []

    def _has_codes(self, place: int) -> bool:
        """A column headed "Missing" is as likely to count the missing values as to give codes."""
        if "code" in key(self._headings[place]):
            return True
        cells = {row.cell(place) for row in self._part.rows} - {"", "-", "None", "none"}
        return "%" not in "".join(cells) and all(
            is_sentinel(code) for cell in cells for code in read_missing(cell)
        )

    def _find_sections(self) -> Iterator[tuple[int, str]]:
        """A form or a section that is named only where it starts runs on to the next."""
        rows = self._part.rows
        forms, sections = ([self._text(row, each) for row in rows] for each in ("form", "section"))
        runs_on = [not any(a and a == b for a, b in pairwise(cells)) for cells in (forms, sections)]
        runs_on[1] |= bool(self._places["choices"])
        last_form = last_section = ""
        for row, form, section in zip(rows, forms, sections, strict=True):
            form = form or (last_form if runs_on[0] else "")
            section = section or (last_section if runs_on[1] and form == last_form else "")
            last_form, last_section = form, section
            parts = dict.fromkeys(cut(each, MAX_TEXT) for each in (form, section) if each)
            yield row.number, SUBSECTION.join(parts)


def _before_gap(rows: list[Row]) -> list[Row]:
    end = next((place for place, row in enumerate(rows) if place and row.follows_gap), len(rows))
    return rows[:end]


def read_code_tables(rows: Sequence[Row]) -> Iterator[Column]:
    """The codes in any table that has a row for each, under its variable's name."""
    for block in find_blocks(rows):
        if block.header and is_code_table(block.header):
            name = name_columns(block.header.cells)[0]
            named = [(Column(name=row.cell(name)), row) for row in block.rows if row.cell(name)]
            for column in Details(Part(block.header, Columns(name), block.rows)).describe(
                named, {}
            ):
                yield Column(name=column.name, values=column.values)


def is_code_table(header: Row) -> bool:
    names = name_columns(header.cells)
    places = detail_columns(header.cells, names[:1])
    return bool(names and places["values"] and places["meaning"])
