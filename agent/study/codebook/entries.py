"""Taking a name and a label from each row of a codebook, and skipping rows that have none."""

import re
from dataclasses import replace

from ..cells import is_answer, is_number, key, most
from ..files import Upload
from ..options import ReadOptions
from ..study import Column
from .extent import Part
from .labels import is_blank
from .sheet import SAMPLE_ROWS, Row

_CODE = re.compile(r"""["']?-?\d+["']?\s*(=|[:.)–-]\s)|[A-Z]\s*=""")
_TOTAL = re.compile(r"(grand |sub)?totals?( .*)?|sum|count|end|all variables", re.IGNORECASE)
_REMARK = re.compile(
    r"(foot)?notes?|nb|n\.b\.|abbreviations|"
    r"missing (values?|data|codes?)|"
    r"sources?|version|authors?|contact|licen[cs]e|(last )?updated",
    re.IGNORECASE,
)


def take_entries(
    file: Upload, part: Part, separator: str, options: ReadOptions
) -> list[tuple[Column, Row]]:
    """Each variable with its row. `separator` is what split the cells of delimited text."""
    columns, headings = part.columns, part.header.cells if part.header else []
    keys = [key(heading) for heading in headings]
    field_type = keys.index("fieldtype") if "fieldtype" in keys else None
    usual = _UsualNames(part, options)
    is_headed = len(headings) > max((columns.name, *columns.labels))  # Else it is just a title.
    entries = []
    for row in part.rows:
        if field_type is not None and key(row.cell(field_type)) == "descriptive":
            continue  # REDCap's instructions to the respondent.
        name = row.cell(columns.name)
        if not name or usual.excludes(name, columns.label_of(row), row):
            continue
        if separator and is_headed and any(row.cells[len(headings) :]):
            row = _refit(file, row, part, separator)
        entries.append((Column(name=name, label=columns.label_of(row)), row))
    return entries


class _UsualNames:
    """How a codebook writes its names. Headings, codes, totals and remarks stand out from that."""

    def __init__(self, part: Part, options: ReadOptions) -> None:
        self.is_picked = bool(options.name_column or options.label_column or options.last_row)
        self.has_stated_end = bool(options.last_row)
        names, _ = part.columns.sample([row for row in part.rows if row.filled > 1] or part.rows)
        self.are_labelled = bool(part.columns.labels)
        self.are_numbers = most(names, is_number)
        self.are_numbered = most(names, _CODE.match)
        self.are_phrases = most(names, lambda name: " " in name)
        self.are_capitalised = most(names, str.istitle)
        self.are_capitals = most(names, str.isupper)
        self.end_in_colons = most(names, lambda name: name.endswith(":"))
        self.last_rows = part.rows[-5:]
        self.phrases = sum(" " in name for name in names)
        labelled = filter(part.columns.label_of, part.rows[:SAMPLE_ROWS])
        self.described = {place for row in labelled for place, cell in enumerate(row.cells) if cell}

    def excludes(self, name: str, label: str, row: Row) -> bool:
        if self._is_code(name, label):
            return True
        if not self.has_stated_end and self._is_remark(name, label, row):
            return True
        if label or not self.are_labelled:
            return row.filled == 1 and name.endswith(":") and not self.end_in_colons
        counts = {place for place, cell in enumerate(row.cells) if is_number(cell)}
        if self.described and counts and not counts & self.described:
            return True  # A value with its frequency, in a column that no variable fills.
        is_alone = sum(not is_blank(cell) for cell in row.cells) <= 1
        return is_alone and (is_blank(name) or self._is_heading(name, row))

    def _is_code(self, name: str, label: str) -> bool:
        if is_number(name):
            return not self.are_numbers
        if _CODE.match(name):
            return not self.are_numbered
        if label.isdecimal() and len(label) <= 2:  # "Never, 0"
            return name.istitle() and not self.are_capitalised
        return len(name) == 1 and is_answer(label)

    def _is_remark(self, name: str, label: str, row: Row) -> bool:
        if not self.are_phrases and (len(name.split()) > 6 or name.startswith(("* ", "# ", "†"))):
            return True
        if row not in self.last_rows or name.islower() or (name.isupper() and self.are_capitals):
            return False
        if _TOTAL.fullmatch(name.rstrip(":")):
            is_count = label[:1].isdigit() or (self.are_labelled and not label)
            return is_count and row.number >= self.last_rows[-1].number - 2
        word, colon, _ = name.partition(":")
        stands_out = name.istitle() and not self.are_capitalised
        stands_out |= " " in name and not self.are_phrases
        if _REMARK.fullmatch(word) and (colon or (stands_out and self.are_labelled)):
            return True
        is_long = len(name.split()) > 3 and not self.are_phrases
        return is_long and (self.phrases == 1 or (row.filled < 3 and not label[:1].isupper()))

    def _is_heading(self, name: str, row: Row) -> bool:
        """In a column that the user picked, a single word is always a name."""
        if name.startswith("#") or name.endswith(":"):
            return True
        if " " in name:
            return not (self.is_picked and self.phrases)
        if self.is_picked or not name.isalpha() or len(name) < (4 if row.follows_gap else 7):
            return False
        if name.istitle():
            return not self.are_capitalised
        return name.isupper() and not self.are_capitals


def _refit(file: Upload, row: Row, part: Part, separator: str) -> Row:
    """Mend a row that is longer than its header, if it is clear which cell was split."""
    assert part.header
    last = len(part.header.cells) - 1
    if part.columns.labels == (last,):
        label = f"{separator} ".join(filter(None, row.cells[last:]))
        return replace(row, cells=[*row.cells[:last], label])
    if separator == "\t" or part.has_codes:  # Prose holds no tabs, so no label was split.
        return row
    raise file.error(
        f"row {row.number:,} has more cells than the header. Put quotes around every cell that "
        f"holds {separator!r}, give each column a heading, or set --separator."
    )
