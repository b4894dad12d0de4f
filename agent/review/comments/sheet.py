"""Reading a co-author's sheet. Rows are known by their words, and not by their place."""

import re
import warnings
from collections.abc import Iterator, Mapping, Sequence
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
TITLE = "Confounders:"
HOW = (
    "Please fill in the yellow cells. Under “Your view”, choose Agree, Disagree or Unsure, and say "
    "why if you do not agree. Skip any row: a blank counts as no view. A variable should be in if "
    "it came before the exposure and could affect both the exposure and the outcome. The orange "
    "rows are those that we doubt most. At the foot, add any variable that we missed."
)

_KIND = "an Excel workbook (.xlsx)"
_HASH = re.compile(r"sha256:[0-9a-f]{64}")
_BANNER = re.compile(rf"^({TITLE}|{HOW[:20]}|[A-Z ]{{4,}}:)|{_HASH.pattern}")
_CREDIT = re.compile(r"\((Written by .*|Nobody has checked this)\.\)")
_MOST_CELLS = 200_000
_LONGEST_NAME = 120
_SPELLINGS: dict[Stance, str] = {
    "agree": (
        "agree, agreed, agrees, i agree, strongly agree, yes, y, ok, okay, fine, no problem, "
        "no objection, ✓, ✔"
    ),
    "disagree": (
        "disagree, disagreed, disagrees, i disagree, strongly disagree, do not agree, don't agree, "
        "i do not agree, i don't agree, not agreed, dissent, no, n"
    ),
    "unsure": (
        "unsure, not sure, uncertain, i am not sure, i'm not sure, do not know, don't know, "
        "i don't know, no idea, maybe, ?, ??"
    ),
    "none": "n/a, na, no comment, no view, -",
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
        found = [(tab, n) for tab in tabs for n, row in enumerate(tabs[tab]) if _columns(row)]
        texts = (properties, *(cell.text for rows in tabs.values() for row in rows for cell in row))
        hashes = [match[0] for text in texts if (match := _HASH.search(text))]
        if not (found and hashes):
            raise file.error(
                f"this is not a sheet of confsel's, with the columns “{ITEM}”, “{VIEW}” and "
                f"“{COMMENT}”. Send the sheet as confsel wrote it, and not a copy of its cells."
            )
        (tab, self._header), self.log_hash = found[0], hashes[0]
        self._rows = tabs.pop(tab)
        headings = [*filter(None, map(_heading, self._rows[self._header]))]
        if found[1:] or len(set(headings)) < len(headings):
            raise file.error("it holds several tables of views. Give each person's its own file.")
        self._columns = _columns(self._rows[self._header])
        self.unread = [tab for tab, rows in tabs.items() if any(c.text for r in rows for c in r)]
        """The other tabs that hold anything. That could be data, so it is kept out of the log."""
        named = next(filter(None, map(_after_name, self._rows)), [""])
        self.name = " ".join(named[0].split())

    def comments(self, topics: Sequence[Topic]) -> Iterator[Comment]:
        """`topics` are those that the sheet was written from. A blank is no view."""
        answers = {_letters(topic.matter.answer) for topic in topics}
        for number, row in enumerate(self._rows):
            if number == self._header:
                continue
            if named := _after_name(row):
                yield from _general(_joined(named[1:]))
                continue
            cells = dict.fromkeys(HEADINGS, "")
            cells |= {heading: row[place].text for heading, place in self._columns.items()}
            item, answer = " ".join(cells[ITEM].split()), cells[ANSWER]
            beside = [c.text for place, c in enumerate(row) if place not in self._columns.values()]
            beside = [text for text in beside if not text.isdecimal()]  # They numbered the rows.
            said = _joined([cells[COMMENT], *beside, *(cell.note for cell in row)])
            if topic := _find(topics, item, answer):
                view, rest = read_view(cells[VIEW])
                if (text := _joined([rest, said, *_overtyped(topic, cells)])) or view != "none":
                    yield Comment(about=topic.matter, view=view, text=text)
            elif _letters(answer) in answers:  # One of our rows, whose name they have rewritten.
                yield from _general(_joined([f"{item} ({answer}):", cells[VIEW], said]))
            elif number > self._header or answer == MISSED:
                rest = _joined([cells[each] for each in (ANSWER, MEASURES, REASON, VIEW)])
                yield from _of_their_own(item, _joined([rest.removeprefix(MISSED).strip(), said]))
            else:
                yield from _general(_joined([c.text for c in row if not _BANNER.search(c.text)]))


def _overtyped(topic: Topic, cells: Mapping[str, str]) -> Iterator[str]:
    """What they typed into our own cells."""
    ours = _letters("".join((topic.matter.answer, *topic.measured_by, topic.reason, *topic.quoted)))
    for heading in (ANSWER, MEASURES, REASON):
        lines = (line for line in cells[heading].split("\n") if not _CREDIT.fullmatch(line))
        if theirs := _joined([line for line in lines if _letters(line) not in ours]):
            yield f"[Typed under “{heading}”:] {theirs}"


def _of_their_own(item: str, text: str) -> Iterator[Comment]:
    """A row at the foot, or one that they inserted. A name in it suggests a variable."""
    if item not in ("", GENERAL) and len(item) <= _LONGEST_NAME:
        yield Comment(about=Matter(kind="missed", subject=item), view="none", text=text)
    else:
        yield from _general(_joined([item * (item != GENERAL), text]))


def _general(text: str) -> Iterator[Comment]:
    if text := text.removeprefix(GENERAL).strip():
        yield Comment(about=Matter(kind="general", subject=GENERAL), view="none", text=text)


def read_view(typed: str) -> tuple[Stance, str]:
    """The view that a cell gives, and the rest of its words. In doubt, it gives no view.

    >>> read_view(" AGREED. "), read_view("disagre - it comes later"), read_view("No, I agree")
    (('agree', ''), ('disagree', 'it comes later'), ('none', 'No, I agree'))
    """
    from rapidfuzz.distance import OSA

    first, *others = re.split(r"\s*(?:[,;:.!\n–—]|\s-)\s*", typed.strip(), maxsplit=1)
    word, rest = fold(first.replace("’", "'")), "".join(others)
    for view, spellings in _SPELLINGS.items():
        is_slip = view != "none" and OSA.distance(word, view) == 1 and word.isalpha()
        is_known = word in map(fold, spellings.split(", "))
        if (is_slip or is_known) and not (rest and word in ("yes", "y", "no", "n")):
            return view, rest
    return "none", typed.strip()


def _find(topics: Sequence[Topic], item: str, answer: str) -> Topic | None:
    """The one that a row is about, even if its words have been tidied."""
    named = [each for each in topics if fold(each.matter.subject) == fold(item)]
    named = named or [t for t in topics if _letters(t.matter.subject) == _letters(item) != ""]
    if answer == MISSED or not named:
        return None
    return next((t for t in named if _letters(t.matter.answer) == _letters(answer)), named[0])


def _letters(text: str) -> str:
    return re.sub(r"\W", "", fold(text))


def _joined(parts: Sequence[str]) -> str:
    return " ".join(filter(None, parts))


def _after_name(row: Sequence[Cell]) -> list[str]:
    """On the row that asks for it: the name, in that cell or beside it, and whatever follows."""
    first, *rest = [cell.text for cell in row if cell.text] or [""]
    if not first.startswith(YOUR_NAME):
        return []
    return [*filter(None, [first.removeprefix(YOUR_NAME).lstrip(": "), *rest])] or [""]


def _heading(cell: Cell) -> str:
    return next((heading for heading in HEADINGS if fold(heading) == fold(cell.text)), "")


def _columns(row: Sequence[Cell]) -> dict[str, int]:
    """Where each heading is, if this is the row of headings."""
    places = {_heading(cell): place for place, cell in enumerate(row) if _heading(cell)}
    return places if places.keys() >= {ITEM, VIEW, COMMENT} else {}


def _read_tabs(file: Upload) -> tuple[dict[str, list[list[Cell]]], str]:
    """Every cell as it was typed, so that a comment which Excel took for a formula is kept."""
    from openpyxl import load_workbook

    file.check()
    file.require_size(5, "a comment sheet", "Check that this is the right file.")
    if file.suffix in (".ods", ".csv", ".numbers") or not file.is_zip:
        raise file.error(f"this is not {_KIND}. Open the sheet, and save it as one.")
    warnings.filterwarnings("ignore", module="openpyxl")
    with file.parsed_as(_KIND) as stream:
        book = load_workbook(stream, keep_links=False)
        tabs = {tab.title: _read_rows(file, tab) for tab in book.worksheets}
        return tabs, book.properties.description or ""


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
