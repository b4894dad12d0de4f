"""A card, or the whole account, as the lines of a table that both front ends draw."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from ..cards.rows import CauseRow, NothingRow, VettingRow
from ..cards.screened import ScreenRow
from ..cards.stated import RECORDED, TimelineRow
from ..cards.uses import word_use
from ..cards.wording import join, quote
from ..study.patterns import matching
from .account.inventory import Inventory
from .account.records import ENDS, Column, Concept, Placed
from .account.roles import WORDS
from .agenda import must_wait
from .card import Card, CardRow, card_row
from .doubts import Doubt
from .rules.choices import needs_reason
from .state import State
from .timeline import columns_named
from .verdicts import latest_screen

GROUPS = ("differs", "doubtful", "in", "out", "unsorted")
"""Those of a card, in the order in which they are shown."""
_ROUTINE = {
    "exposure": "Exposure",
    "outcome": "Outcome",
    "identifier": "Identifiers",
    "covered": "Usual sources of confounding that the set covers",
}


@dataclass(frozen=True)
class Line:
    name: str
    group: str
    key: str = ""
    """What a `Pick` on it is about: a row's id, or "@" and a name. Empty if it takes no choice."""
    item: CardRow | None = None
    is_decided: bool = False
    columns: Sequence[str] = ()
    spare: Sequence[str] = ()
    order: str = ""
    status: str = ""
    reasons: Sequence[str] = ()
    needs_reason: bool = False
    """Whether putting it out is a rejection."""
    takes_role: bool = False
    """Whether it is a screen's, which can be told what the variable is instead."""
    number: int = 0
    """Its place on its card, from 1."""
    is_part: bool = False
    """Whether it is one column of another line, drawn out to be decided on its own."""
    is_routine: bool = False
    """Whether a card folds it, with its like, into one line."""
    is_added: bool = False
    """Whether it was proposed for columns that the timeline reopened."""
    is_dating: bool = False
    """Whether it is a line of the timeline, whose choices are times."""
    rank: int = 0
    """Its place within its group. Lines of one rank keep their order."""

    @property
    def doubt(self) -> Doubt | None:
        """The question that it waits for."""
        return self.item.doubt if self.item and not self.is_decided else None

    @property
    def is_open(self) -> bool:
        return bool(self.key) and not self.is_decided

    @property
    def pending(self) -> bool:
        """Whether a choice for its whole group takes it too."""
        return self.is_open and not self.is_part and (self.item is None or self.item.pending)

    def parts(self, labels: Mapping[str, str]) -> Iterator["Line"]:
        """A line for each of a screen row's several columns."""
        is_group = self.takes_role or (
            self.is_decided and self.group == "in" and not self.is_dating
        )
        for name in self.columns if is_group and len(self.columns) > 1 else ():
            status = f"one column of {quote(self.name)}"
            yield replace(_unsorted(name, labels), group=self.group, status=status, is_part=True)

    def has(self, words: Sequence[str], labels: Mapping[str, str]) -> bool:
        """Whether each of `words` is in its name, or in the name or label of one of its columns."""
        names = (self.name, *self.columns)
        text = " ".join((*names, *(labels.get(name, "") for name in names))).casefold()
        return all(word in text or matching(word, names) for word in words)


def card_lines(state: State, card: Card) -> list[Line]:
    """Numbers stay: a name keeps its place when it is sorted, and any other new row comes last."""
    inventory = state.account.inventory
    added = {offer.id for offer in state.history.latest_offers(card.question) if offer.adds}
    lines = [
        replace(row_line(item), is_routine=_is_routine(item), is_added=item.id in added)
        for item in card.rows
    ]
    if card.question.kind == "frame":
        lines += [_undated(state, name) for name in card.unsorted]
    else:
        is_screen = card.question.kind == "screen"
        lines += [replace(_to_sort(state, name), takes_role=is_screen) for name in card.unsorted]
    if card.is_table and card.optional:
        lines = _in_lasting_order(lines, inventory)
    return [replace(line, number=number) for number, line in enumerate(lines, 1)]


def _is_routine(item: CardRow) -> bool:
    is_own = item.ruling and item.ruling.is_own
    is_plain = not (item.refusal or item.disagreement or item.differs or is_own)
    return isinstance(item.row, ScreenRow) and item.row.is_routine and is_plain


def routine_summary(lines: Sequence[Line]) -> str:
    """The rows that a card folds away, in one sentence."""
    parts: dict[str, list[str]] = {}
    for line in lines:
        if line.item and isinstance(row := line.item.row, ScreenRow):
            parts.setdefault(_ROUTINE[row.role], []).extend(line.columns or [line.name])
    return " ".join(
        f"{label}: {', '.join(parts[label])}." for label in _ROUTINE.values() if label in parts
    )


def _undated(state: State, group: str) -> Line:
    placed = state.history.timeline.said_by
    columns = [name for name in columns_named(group, state.study.codebook) if name not in placed]
    return Line(group, "unsorted", f"@{group}", columns=columns, is_dating=True)


def _to_sort(state: State, name: str) -> Line:
    when = state.history.timeline.when.get(name)
    return replace(
        _unsorted(name, state.account.inventory.labels), status=RECORDED.get(when or "", "")
    )


def _in_lasting_order(lines: Sequence[Line], inventory: Inventory) -> list[Line]:
    """Proposed rows, then the codebook's order. A column gives its place to its first line only."""
    free = {name: place for place, name in enumerate(inventory.labels)}
    placed = []
    for line in lines:
        row = line.item and line.item.row
        columns = inventory.columns_of(line.name, getattr(row, "columns", line.columns))
        taken = [free.pop(column) for column in columns if column in free]
        is_proposed = line.item and line.item.source
        placed.append((-1 if is_proposed else min(taken, default=len(inventory.labels)), line))
    return [line for _, line in sorted(placed, key=lambda each: each[0])]


def is_awaited(card: Card, line: Line) -> bool:
    """Whether the card stays up for `line`, as it does not for a screen's plain exclusions."""
    if not (line.pending and card.optional) or line.is_added or line.group == "differs":
        return line.pending
    if line.item is None:
        return not card.proposed
    return not card.is_table or must_wait(card.question, NothingRow(), line.item.row)


def row_line(item: CardRow) -> Line:
    own, status = item.ruling.reason if item.ruling else "", item.cells.status
    if not item.differs:
        status = status.removeprefix(f"{item.side}: ").removesuffix(", in doubt")
    return Line(
        name=join(item.row.which) if isinstance(item.row, TimelineRow) else item.headline,
        group="differs" if item.differs else item.side,
        key=item.id,
        item=item,
        is_decided=item.ruling is not None,
        columns=item.cells.columns,
        spare=item.cells.spare,
        order=item.cells.order,
        status=status,
        reasons=[own] if own else item.cells.reasons,
        needs_reason=needs_reason(item.question, item.row, "out"),
        takes_role=isinstance(item.row, ScreenRow),
        is_dating=isinstance(item.row, TimelineRow),
        rank=item.row.rank if isinstance(item.row, ScreenRow) and item.row.doubtful else 0,
    )


def _unsorted(name: str, labels: Mapping[str, str]) -> Line:
    label = labels.get(name, "")
    return Line(name, "unsorted", f"@{name}", reasons=[label] if label else [], takes_role=True)


def account_lines(state: State, card: Card | None) -> list[Line]:
    """Every column, in the order of the codebook. Those of one concept share a line."""
    account = state.account
    waiting = {
        column
        for item in (card.rows if card else ())
        if item.pending and isinstance(item.row, ScreenRow)
        for column in account.inventory.columns_of(item.row.name, item.row.columns)
    }
    can_sort = latest_screen(state) is not None
    lines: dict[tuple[str, str], Line] = {}
    for name, column in account.columns.items():
        concept = account.concepts.get(column.concept)
        if concept and name in concept.columns:
            if ("concept", concept.name) not in lines:
                lines["concept", concept.name] = concept_line(state, concept)
        elif card and name in waiting:
            status = f"waiting on card {card.number}"
            lines["column", name] = replace(_column_line(state, column), key="", status=status)
        else:
            line = _column_line(state, column)
            lines["column", name] = line if can_sort else replace(line, key="")
    suspects = (each for each in account.concepts.values() if each.is_suspect)
    return [*lines.values(), *(replace(concept_line(state, c), group="suspects") for c in suspects)]


def takes_choice(placed: Placed) -> bool:
    """Whether in and out say something of it, if they are said of the row that placed it."""
    row = placed.word and placed.word.row
    if isinstance(row, VettingRow):
        return placed.role == "consequence"
    is_a_part = isinstance(row, ScreenRow | CauseRow) and placed.name != row.headline
    return isinstance(row, ScreenRow | CauseRow) and not is_a_part


def concept_line(state: State, concept: Concept) -> Line:
    line = row_line(card_row(state, concept.word)) if concept.word else Line("", "")
    used = concept.used
    status = state.worded(word_use(used.use, used.keep, used.on) if used else WORDS[concept.role])
    if concept.doubtful:
        status = f"{'in' if concept.in_set else 'out'}: {status}"
    line = replace(
        line,
        name=concept.name,
        group=_group(concept),
        columns=concept.columns,
        spare=concept.spare,
        order=line.order if takes_choice(concept) else "",
        status=status,
        reasons=[concept.reason if concept.quoted else state.worded(concept.reason)],
    )
    if takes_choice(concept):
        return line
    is_fixed = concept.is_ruled_out or concept.name in state.history.required
    is_alone = len(concept.columns) == 1 and concept.word and not is_fixed
    key = f"@{concept.columns[0]}" if is_alone and latest_screen(state) else ""
    return replace(line, key=key, needs_reason=False, takes_role=bool(key))


def _column_line(state: State, column: Column) -> Line:
    """One that measures no concept: it is unscreened, or only stands in for a cause."""
    line = _unsorted(column.name, state.account.inventory.labels)
    if column.role == "unscreened":
        return replace(line, group="unscreened")
    return replace(
        line, group="out", status=WORDS[column.role], reasons=[column.reason], is_part=True
    )


def _group(concept: Concept) -> str:
    if concept.role in ENDS:
        return "ends"
    if concept.role == "held_fixed":
        return "fixed"
    return "doubtful" if concept.doubtful else "in" if concept.in_set else "out"
