"""A card of many rows, as a table in groups."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from itertools import groupby

from rich.console import Group, RenderableType
from rich.padding import Padding
from rich.text import Text

from ...review.card import Card, CardRow
from ...review.state import State
from ...review.table import GROUPS, Line, is_awaited, routine_summary
from ...review.views.screen import SETTLING
from ..screen import plain
from .layout import clipped, columns, paged, runs, widest
from .rows import cautions, doubt_lines, outcome_of

WIDE = 100
"""In a narrower terminal the reasons go under a row's line, where they have room."""
_LOST_IN_WRAPPING = 10
_FEW_COLUMNS = 3
"""More are counted, and the count is always shown."""
_FEWEST_SHARING = 3
_EARLIER_ID = re.compile(r"(?<=^Earlier), as row [\d.]+")
_COLOURS = dict(zip(GROUPS, ("magenta", "yellow", "green", "blue", "cyan"), strict=True))


def table_pages(
    state: State, card: Card, lines: Sequence[Line], width: int
) -> Iterator[RenderableType]:
    sizes = Counter(line.group for line in lines)
    folded = [line for line in lines if line.is_routine]

    def draw(page: Sequence[Line]) -> RenderableType:
        layout = _Layout(state, page, width)
        parts: list[RenderableType] = []
        for group, members in groupby(page, lambda line: line.group):
            whole = list(members)
            shown = [line for line in whole if line not in folded]
            parts += [Text(), _heading(card, whole, sizes[group])]
            parts.append(layout.names(shown) if group == "unsorted" else layout.rows(shown))
            if routine := [line for line in folded if line.group == group and line in page]:
                rows = runs(line.number for line in routine)
                parts.append(
                    Text.assemble((f"{rows}  ", "bold cyan"), plain(routine_summary(routine)))
                )
        for note, numbers in layout.shared_notes.items():
            parts += [Text(), plain(f"! Rows {runs(numbers)}: {note}", "yellow")]
        return Group(*parts)

    ordered = sorted(lines, key=lambda line: (GROUPS.index(line.group), line.rank))
    return paged(ordered, draw, ", or show WORDS to filter")


def _heading(card: Card, lines: Sequence[Line], size: int) -> Text:
    group = lines[0].group
    heading = plain(f"{group.capitalize()} ({size:,})", f"bold {_COLOURS[group]}")
    pending = [line for line in lines if line.pending]
    if pending and group == "doubtful":
        heading.append(f"\n{SETTLING}", "default")
        heading.append(
            "\nYes: in. No: out. Unsure: as proposed, and marked as in doubt.",
            "not bold dim default",
        )
    elif pending and not (is_awaited(card, pending[0]) or card.from_sources):
        stays = (
            "reported as the proposer's word alone" if pending[0].item else "counted as unscreened"
        )
        heading.append(f"\nThose left undecided are {stays}.", "not bold dim default")
    return heading


def _notes(row: CardRow) -> list[str]:
    """Without a row's id in an earlier review, which is all that tells their credits apart."""
    return [_EARLIER_ID.sub("", note) for note in row.notes]


def _shared_notes(lines: Sequence[Line]) -> dict[str, list[int]]:
    """Each note that several rows have, with their numbers. It is said once, under the table."""
    numbers = defaultdict(list)
    for line in lines:
        for note in _notes(line.item) if line.item else ():
            numbers[note].append(line.number)
    return {note: rows for note, rows in numbers.items() if len(rows) >= _FEWEST_SHARING}


class _Layout:
    """The widths and the notes that the groups of one page share."""

    def __init__(self, state: State, lines: Sequence[Line], width: int) -> None:
        rows = [line.item for line in lines if line.item]
        self._state = state
        self._width = width
        self._number = len(str(max(line.number for line in lines)))
        self._name = widest((line.name for line in lines), width // 4)
        self._order = widest((row.cells.order for row in rows), 8)
        outcomes = (f" {outcome_of(row.ruling)}" for row in rows if row.ruling)
        self._status = widest((_status(line).plain for line in lines), 18 + widest(outcomes, 12))
        self.shared_notes = _shared_notes(lines)

    def names(self, lines: Sequence[Line]) -> RenderableType:
        longest = widest((line.name for line in lines), self._width // 2)
        room = self._width - self._number - longest - 5
        table = columns(self._number, longest, room)
        for line in lines:
            label = clipped(" · ".join(filter(None, (self._label(line), line.status))), room)
            table.add_row(self._numeral(line), plain(line.name, "bold"), label)
        return table

    def rows(self, lines: Sequence[Line]) -> RenderableType:
        draw = self._beside if self._width >= WIDE else self._beneath
        return Group(*(draw(line, line.item) for line in lines if line.item))

    def _beside(self, line: Line, row: CardRow) -> RenderableType:
        widths = [width for width in (self._number, self._name, self._order, self._status) if width]
        room = self._width - sum(widths) - 2 * len(widths) - 1
        name = plain(line.name, "bold")
        has_room = name.cell_len <= self._name or len(row.cells.columns) > _FEW_COLUMNS
        if has_room and (measures := _columns(row)):
            name = Text.assemble(name, "\n", clipped(measures, self._name, "dim"))
        cells = [plain(row.cells.order)] if self._order else []
        cells += [_status(line)] if self._status else []
        table = columns(*widths, room)
        table.add_row(self._numeral(line), name, *cells, Group(*self._reasons(line, row, room)))
        return table

    def _beneath(self, line: Line, row: CardRow) -> RenderableType:
        indent = self._number + 2
        room = self._width - indent
        facts = filter(None, (plain(row.cells.order), _status(line)))
        title = Text.assemble(plain(line.name, "bold"), "  ", Text(", ", "cyan").join(facts))
        if measures := _columns(row):
            is_count = len(row.cells.columns) > _FEW_COLUMNS
            if is_count or title.cell_len + len(measures) + 3 <= room:
                title.append_text(plain(f"  {measures}", "dim"))
        table = columns(self._number, room - 1)
        table.add_row(self._numeral(line), title)
        reasons = Group(*self._reasons(line, row, room))
        return Group(table, Padding(reasons, (0, 0, 0, indent), expand=False))

    def _reasons(self, line: Line, row: CardRow, room: int) -> list[Text]:
        """Two lines in all. A doubt is given whole, since it is what the reviewer has to settle."""
        reasons = line.reasons or [*filter(None, [self._label(line)])]
        two_lines = 2 * room - _LOST_IN_WRAPPING
        each = room if len(reasons) > 1 else two_lines
        is_whole = line.group in ("differs", "doubtful") or row.cells.whole
        said = [plain(r) if is_whole else clipped(r, each) for r in reasons]
        if spare := line.spare:
            chosen = ", ".join(column for column in line.columns if column not in spare)
            said.append(plain(f"Uses {chosen}. Spare: {', '.join(spare)}.", "dim"))
        if line.doubt:
            said[: len(reasons)] = doubt_lines(line.doubt, line.reasons)
        notes = (note for note in _notes(row) if note not in self.shared_notes)
        return [*said, *cautions(row, notes, two_lines)]

    def _label(self, line: Line) -> str:
        variable = self._state.account.variables.get(line.name)
        label = self._state.account.inventory.labels.get(line.name)
        return label or (variable.meaning if variable else "")

    def _numeral(self, line: Line) -> Text:
        return Text(f"{line.number:>{self._number}}", "bold cyan")


def _columns(row: CardRow) -> str:
    names = row.cells.columns
    if len(names) > _FEW_COLUMNS:
        return f"{len(names):,} columns"
    return "" if list(names) == [row.headline] else ", ".join(names)


def _status(line: Line) -> Text:
    status, ruling = plain(line.status), line.item and line.item.ruling
    return Text.assemble(status, " ", outcome_of(ruling)) if ruling else status
