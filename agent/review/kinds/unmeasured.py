"""The unmeasured causes of one round, on one card. Each is a question of mediators."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from typing import TYPE_CHECKING

from confsel.core.facts import Fact, Pair

from ...cards.questions import UnmeasuredQuestion, causes_to_block
from ...cards.rows import AsideRow, NothingRow, RouteRow, Row
from ...cards.wording import listing, quote
from .base import Blank, Kind
from .mediators import Mediators

if TYPE_CHECKING:
    from ..history import Ruling
    from ..state import State

MOST_CAUSES = 8


class Unmeasured(Kind):
    title = "Unmeasured causes"
    rows = Mediators.rows
    mid_search = True
    question: UnmeasuredQuestion

    def __init__(self, question: UnmeasuredQuestion) -> None:
        super().__init__(question)
        self._parts = {cause: Mediators(part) for cause, part in causes_to_block(question).items()}

    @classmethod
    def due(cls, state: State) -> UnmeasuredQuestion | None:
        history, first = state.history, Mediators.due(state)
        if not (state.step and first) or first in history.cards or first in history.offered:
            return None
        for begun in history.cards:
            if isinstance(begun, UnmeasuredQuestion) and first in begun.parts:
                return begun
        parts = tuple(map(Mediators.question_for, state.step.unblocked[:MOST_CAUSES]))
        return UnmeasuredQuestion(parts=parts) if len(parts) > 1 else None

    def is_unfinished(self, state: State, rulings: Sequence[Ruling]) -> bool:
        return bool(self._open(state))

    def _open(self, state: State) -> list[str]:
        """The causes that are still to be dealt with."""
        rulings = state.history.cards.get(self.question, [])
        offered = [offer.proposed.row for offer in state.history.latest_offers(self.question)]
        return [
            cause
            for cause, part in self._parts.items()
            if part.is_open(
                state,
                [row for row in offered if self.cause_of(row) == cause],
                [ruling for ruling in rulings if self.cause_of(ruling.row) == cause],
            )
        ]

    def _part(self, row: Row) -> Mediators:
        """A row that names none of the causes is refused before it is believed."""
        return self._parts.get(self.cause_of(row)) or next(iter(self._parts.values()))

    def ask(self, exposure: str, outcome: str) -> str:
        return " ".join(part.ask(exposure, outcome) for part in self._parts.values())

    def prompt(self, state: State) -> str:
        return (
            f"These {len(self._parts)} causes cannot be adjusted for. Does each act wholly through "
            "measured variables, or is it to be set aside as residual confounding?"
        )

    def held(self, state: State) -> Sequence[str]:
        return sorted({name for part in self._parts.values() for name in part.held(state)})

    def stakes(self, state: State) -> str:
        return f"Each leaves a path open: {listing(self._parts)}."

    def headline(self, row: Row) -> str:
        if isinstance(row, NothingRow):
            return f"No further mediators of {quote(row.cause)}"
        return row.headline

    def consequence(self, state: State, row: Row) -> str:
        return self._part(row).consequence(state, row)

    @property
    def pairs(self) -> list[Pair]:
        return list(dict.fromkeys(pair for part in self._parts.values() for pair in part.pairs))

    def cause_of(self, row: Row) -> str:
        return row.cause if isinstance(row, RouteRow | AsideRow | NothingRow) else ""

    def blanks(self, state: State) -> list[Blank]:
        """Each cause has its own form for setting it aside, since each brings its own proxies."""
        causes = self._open(state) or list(self._parts)
        blanks = []
        for cause in causes:
            for blank in self._parts[cause].blanks(state):
                row = blank.row.model_copy(update={"cause": cause})
                if isinstance(row, AsideRow):
                    blanks.append(Blank(row, f"Set {quote(cause)} aside", blank.button))
                elif cause == causes[0]:
                    blanks.append(Blank(row, blank.invitation, blank.button))
        return sorted(blanks, key=lambda blank: isinstance(blank.row, NothingRow))

    def options(self, state: State, row: Row, field: str) -> Sequence[str]:
        if field == "cause":
            return list(self._parts)
        names = (name for part in self._parts.values() for name in part.options(state, row, field))
        return list(dict.fromkeys(names))

    def complete(self, state: State, row: Row) -> Row:
        """A row that names no cause is about the first that is still open."""
        if row.kind in self.rows and not self.cause_of(row):
            row = row.model_copy(update={"cause": next(iter(self._open(state) or self._parts))})
        return self._part(row).complete(state, row)

    def skips(self, state: State) -> list[NothingRow]:
        return [NothingRow(cause=cause) for cause in self._open(state)]

    def must_wait(self, row: Row, other: Row, together: bool) -> bool:
        same = self.cause_of(row) == self.cause_of(other)
        return same and self._part(row).must_wait(row, other, together)

    def is_askable(self) -> bool:
        distinct = len(self._parts) == len(self.question.parts) > 1
        return distinct and all(part.is_askable() for part in self._parts.values())

    def misfits(self, row: Row) -> Iterator[str]:
        if self.cause_of(row) not in self._parts:
            yield f"This card is about {listing(self._parts)}."
        yield from self._part(row).misfits(row)

    def refusals(self, state: State, row: Row, exempt: str) -> Iterable[str | None]:
        return self._part(row).refusals(state, row, exempt)

    def facts(self, state: State, ruling: Ruling, card: Sequence[Ruling]) -> Iterable[Fact]:
        cause = self.cause_of(ruling.row)
        own = [other for other in card if self.cause_of(other.row) == cause]
        return self._parts[cause].facts(state, ruling, own)
