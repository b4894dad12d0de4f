"""From a name that the reviewer types to the row that it is on, on this card or an earlier one."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from ..cards.names import find_similar
from ..cards.rows import CauseRow, Row
from ..cards.screened import ScreenRow
from ..cards.wording import listing, quote
from ..review.kinds import headline
from ..review.state import State
from .numbering import Line

_CITATIONS = ("quotation", "reference")
"""The kinds of row of which a card may have several under one name."""


@dataclass(frozen=True)
class Named:
    name: str
    row_id: str
    """The row that speaks of it, if there is one."""
    pick: str
    """What a choice by this name decides, as a `Pick` takes it."""
    refusal: str = ""
    """Why no choice can be made by this name."""


class Names:
    """The rows' own names, and the codebook's. Where they clash, the card on the screen wins."""

    def __init__(self, state: State, lines: Sequence[Line]) -> None:
        self._state = state
        self._exact = {named.name: named for named in (*self._earlier(), *self._on_card(lines))}
        self._folded = {_folded(name): named for name, named in self._exact.items()}

    def __iter__(self) -> Iterator[str]:
        return iter(self._exact)

    def find(self, name: str) -> Named | None:
        return self._exact.get(name) or self._folded.get(_folded(name))

    def unknown(self, name: str) -> str:
        similar = find_similar(name, self._exact)
        guess = f" Did you mean {listing(similar, 'or')}?" if similar else ""
        return f"No row or variable is called {quote(name)}.{guess}"

    def _earlier(self) -> Iterator[Named]:
        state = self._state
        rows = {offer.id: offer.proposed.row for offer in state.coverage.undecided_exclusions}
        for ruling in sorted(state.rulings, key=lambda ruling: (ruling.accepted, ruling.seq)):
            if isinstance(ruling.row, ScreenRow | CauseRow) and state.coverage.is_current(ruling):
                rows[ruling.id] = ruling.row
        yield from (Named(row.headline, row_id, row_id) for row_id, row in rows.items())
        for each in state.placements:
            if row := rows.get(each.row_id):
                yield _column(each.name, each.row_id, row)
            elif answer := each.ruling:
                refusal = (
                    f"Answer {answer.id} placed {quote(each.name)}: "
                    f"{headline(answer.row, answer.question)}. Change that answer, or use rule-out."
                )
                yield from (Named(n, answer.id, "", refusal) for n in (each.name, each.concept))
            else:
                yield Named(each.name, "", f"@{each.name}")

    def _on_card(self, lines: Sequence[Line]) -> Iterator[Named]:
        # Backwards, since the row that a column measures comes before one that it is a proxy for.
        for line in reversed(lines):
            if line.row:
                yield from (_column(name, line.id, line.row.row) for name in line.row.cells.columns)
        yield from (Named(line.name, line.id if line.row else "", line.id) for line in lines)
        cited = Counter(n.name for n in lines if n.row and n.row.row.kind in _CITATIONS)
        for name in (name for name, rows in cited.items() if rows > 1):
            yield Named(name, "", "", f"{quote(name)} has {cited[name]} rows. Choose by number.")


def _column(name: str, row_id: str, row: Row) -> Named:
    """One of several columns can leave a row that is out, for a row of its own."""
    columns = row.variable.columns if isinstance(row, CauseRow) else getattr(row, "columns", ())
    if len(columns) < 2 or name == row.headline:
        return Named(name, row_id, row_id)
    if not row.variables:
        return Named(name, row_id, f"@{name}")
    refusal = (
        f"{quote(name)} is one of the {len(columns):,} columns of {quote(row.headline)}. Name that "
        f"row, or edit it to drop the column."
    )
    return Named(name, row_id, "", refusal)


def _folded(name: str) -> str:
    """Spaces are kept, so that "age 1" is a name and a number even if a column is "age1"."""
    return " ".join(name.casefold().split())
