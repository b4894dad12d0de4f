"""Reading a co-author's sheet. Rows are known by their words, and not by their place."""

import re
import warnings
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from ...cards.names import fold
from ...log.comments import Comment, Matter, Stance
from ...study.files import Upload
from .topics import Topic

ITEM, ANSWER, MEASURES, REASON, VIEW, COMMENT = HEADINGS = (
    "Item", "Our answer", "Measured by", "Reason", "Your view", "Comment"
)  # fmt: skip
YOUR_NAME = "Your name"
MISSED = "← A variable that we missed"
GENERAL = "Any other comment"

_KIND = "an Excel workbook (.xlsx)"
_HASH = re.compile(r"sha256:[0-9a-f]{64}")
_MOST_CELLS = 200_000
_LONGEST_NAME = 120
_SPELLINGS: dict[Stance, str] = {
    "agree": "agree, agreed, agrees, i agree, strongly agree, yes, y, ok, okay, fine, ✓, ✔",
    "disagree": (
        "disagree, disagreed, disagrees, i disagree, strongly disagree, do not agree, don't agree, "
        "i do not agree, i don't agree, not agreed, dissent, no, n"
    ),
    "unsure": (
        "unsure, not sure, uncertain, i am not sure, i'm not sure, do not know, don't know, "
        "i don't know, no idea, maybe, ?, ??"
    ),
}


@dataclass(frozen=True)
class Cell:
    text: str
    note: str
    """One that was attached to the cell."""


class Filled:
    """A sheet as it came back. Raises InputError if it is not one of confsel's."""

    def __init__(self, file: Upload) -> None:
        self.file = file
        tabs, properties = _read_tabs(file)
        found = [(tab, n) for tab in tabs for n, row in enumerate(tab) if _columns(row)]
        texts = (properties, *(cell.text for tab in tabs for row in tab for cell in row))
        hashes = [match[0] for text in texts if (match := _HASH.search(text))]
        if not (found and hashes):
            raise file.error(
                f"this is not a sheet of confsel's, with the columns “{ITEM}”, “{VIEW}” and "
                f"“{COMMENT}”. Send the sheet as confsel wrote it, and not a copy of its cells."
            )
        if len(found) > 1:
            raise file.error(
                "it holds several tables of views. Save each person's as its own file."
            )
        (self._rows, self._header), self.log_hash = found[0], hashes[0]
        self._columns = _columns(self._rows[self._header])
        if len(self._columns) < sum(
            _heading(cell) in HEADINGS for cell in self._rows[self._header]
        ):
            raise file.error("two columns have one heading. Save each person's as its own file.")

    @property
    def name(self) -> str:
        """What stands after "Your name", in its cell or beside it."""
        for row in filter(_asks_name, self._rows):
            typed = " ".join(cell.text for cell in row).strip()[len(YOUR_NAME) :]
            return " ".join(typed.lstrip(": ").split())
        return ""

    def comments(self, topics: Sequence[Topic]) -> Iterator[Comment]:
        """`topics` are those that the sheet was written from. A blank is no view."""
        matters = [topic.matter for topic in topics]
        answers = {_letters(each.answer) for each in matters}
        for number, row in enumerate(self._rows):
            if number == self._header or _asks_name(row):
                continue
            cells = {heading: row[place].text for heading, place in self._columns.items()}
            item, answer = " ".join(cells[ITEM].split()), cells.get(ANSWER, "")
            beside = [c.text for place, c in enumerate(row) if place not in self._columns.values()]
            said = _joined([cells[COMMENT], *beside, *(cell.note for cell in row)])
            if about := _find(matters, item, answer):
                view, rest = read_view(cells[VIEW])
                if view != "none" or rest or said:
                    yield Comment(about=about, view=view, text=_joined([rest, said]))
            elif _letters(answer) in answers:  # One of our rows, whose name they have rewritten.
                yield _general(_joined([f"{item} ({answer}):", cells[VIEW], said]))
            elif number > self._header or answer == MISSED or cells[VIEW] or said:
                rest = _joined([cells.get(each, "") for each in (ANSWER, MEASURES, REASON, VIEW)])
                yield from _of_their_own(item, _joined([rest.removeprefix(MISSED).strip(), said]))


def _of_their_own(item: str, text: str) -> Iterator[Comment]:
    """A row at the foot, or one that they inserted. A name in it suggests a variable."""
    if item not in ("", GENERAL) and len(item) <= _LONGEST_NAME:
        yield Comment(about=Matter(kind="missed", subject=item), view="none", text=text)
    elif text := _joined([item * (item != GENERAL), text]):
        yield _general(text)


def _general(text: str) -> Comment:
    return Comment(about=Matter(kind="general", subject=GENERAL), view="none", text=text)


def read_view(typed: str) -> tuple[Stance, str]:
    """The view that a cell gives, and the rest of its words. In doubt, it gives no view.

    >>> read_view(" AGREED. "), read_view("disagre - it comes later"), read_view("agree in part")
    (('agree', ''), ('disagree', 'it comes later'), ('none', 'agree in part'))
    """
    from rapidfuzz.distance import OSA

    first, *rest = re.split(r"\s*(?:[,;:.!\n–—]|\s-)\s*", typed.strip(), maxsplit=1)
    word = fold(first.replace("’", "'"))
    for view, spellings in _SPELLINGS.items():
        is_slip = OSA.distance(word, view) == 1 and word.isalpha()
        if is_slip or word in map(fold, spellings.split(", ")):
            return view, "".join(rest)
    return "none", typed.strip()


def _find(matters: Sequence[Matter], item: str, answer: str) -> Matter | None:
    """The one that a row is about, even if its words have been tidied."""
    named = [each for each in matters if fold(each.subject) == fold(item)]
    named = named or [each for each in matters if _letters(each.subject) == _letters(item) != ""]
    if answer == MISSED or not named:
        return None
    return next((each for each in named if _letters(each.answer) == _letters(answer)), named[0])


def _letters(text: str) -> str:
    return re.sub(r"\W", "", fold(text))


def _joined(parts: Sequence[str]) -> str:
    return " ".join(filter(None, parts))


def _asks_name(row: Sequence[Cell]) -> bool:
    return next((cell.text for cell in row if cell.text), "").startswith(YOUR_NAME)


def _heading(cell: Cell) -> str:
    return next((heading for heading in HEADINGS if fold(heading) == fold(cell.text)), "")


def _columns(row: Sequence[Cell]) -> dict[str, int]:
    """Where each heading is, if this is the row of headings."""
    places = {_heading(cell): place for place, cell in enumerate(row) if _heading(cell)}
    return places if places.keys() >= {ITEM, VIEW, COMMENT} else {}


def _read_tabs(file: Upload) -> tuple[list[list[list[Cell]]], str]:
    """Every cell as it was typed, so that a comment which Excel took for a formula is kept."""
    from openpyxl import load_workbook

    file.check()
    file.require_size(5, "a comment sheet", "Check that this is the right file.")
    if file.suffix in (".ods", ".csv", ".numbers") or not file.is_zip:
        raise file.error(f"this is not {_KIND}. Open the sheet, and save it as one.")
    warnings.filterwarnings("ignore", module="openpyxl")
    with file.parsed_as(_KIND) as stream:
        book = load_workbook(stream, keep_links=False)
        return [_read_rows(file, tab) for tab in book.worksheets], book.properties.description or ""


def _read_rows(file: Upload, tab: Any) -> list[list[Cell]]:
    """A cell that is only formatted can lie far outside the table."""
    filled = [place for place, cell in tab._cells.items() if cell.value is not None or cell.comment]
    height, width = (max((place[axis] for place in filled), default=1) for axis in (0, 1))
    if height * width > _MOST_CELLS:
        raise file.error(
            "it is far larger than a comment sheet. Check that this is the right file."
        )
    return [
        [Cell(_text(cell.value), _text(cell.comment and cell.comment.text)) for cell in row]
        for row in tab.iter_rows(max_row=height, max_col=width)
    ]


def _text(value: object) -> str:
    text = "" if value is None else str(value)
    return text.replace("_x000D_", "").replace("_x005F_", "_").strip()
