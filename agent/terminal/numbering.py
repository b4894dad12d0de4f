"""The numbers that a reviewer types: one for each row of a card, and each name still to sort."""

from dataclasses import dataclass

from ..cards.rows import NothingRow
from ..review.current import Card, CardRow
from ..review.state import State

GROUPS = ("doubtful", "in", "out", "unsorted")
"""In the order in which they are shown."""


@dataclass(frozen=True)
class Line:
    number: int
    name: str
    row: CardRow | None
    """None for a name that is on no row yet."""

    @property
    def id(self) -> str:
        """As a `Pick` takes it."""
        return self.row.id if self.row else f"@{self.name}"

    @property
    def pending(self) -> bool:
        return self.row is None or self.row.pending

    @property
    def group(self) -> str:
        if self.row is None:
            return "unsorted"
        action = self.row.ruling.action if self.row.ruling else ""
        return {"reject": "out", "unsure": "doubtful"}.get(action, self.row.group)


def number_lines(state: State, card: Card) -> list[Line]:
    """Proposed rows come first. A name keeps its number when the reviewer sorts it."""
    entries: list[tuple[str, CardRow | None]] = [(row.headline, row) for row in card.rows]
    if card.is_table and card.kind.optional:
        places = {name: place for place, name in enumerate(state.coverage.subjects)}

        def place(entry: tuple[str, CardRow | None]) -> tuple[int, str]:
            name, row = entry
            if row and row.source:
                return -1, ""
            subjects = state.coverage.subjects_of(name, tuple(row.cells.columns) if row else ())
            return min((places[s] for s in subjects if s in places), default=len(places)), name

        entries = sorted([*entries, *((name, None) for name in card.unsorted)], key=place)
    return [Line(number, name, row) for number, (name, row) in enumerate(entries, 1)]


def is_awaited(card: Card, line: Line) -> bool:
    """Whether the card stays up for `line`, as it does not for a screen's plain exclusions."""
    if not (line.pending and card.kind.optional):
        return line.pending
    if line.row is None:
        return not card.proposed
    return not card.is_table or card.kind.must_wait(NothingRow(), line.row.row, together=False)
