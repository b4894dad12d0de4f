"""All that the review needs to know about a kind of card."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, ClassVar

from confsel.core.facts import Fact, Pair

from ...cards.questions import Question
from ...cards.rows import NothingRow, Row
from ...cards.wording import listing

if TYPE_CHECKING:
    from ..history import Ruling
    from ..state import State


@dataclass(frozen=True)
class Blank:
    """A row that a reviewer can fill in and add, with the words that invite and save it."""

    row: Row
    invitation: str
    button: str


class Kind(ABC):
    """One question, and the rules of its card. What is not abstract suits most kinds."""

    title: ClassVar[str]
    rows: ClassVar[frozenset[str]]
    """The kinds of row that answer it."""
    nothing: ClassVar[str] = "Nothing further"
    """What a row of nothing further says here."""

    def __init__(self, question: Question) -> None:
        self.question = question

    # When it is asked

    @classmethod
    @abstractmethod
    def due(cls, state: State) -> Question | None:
        """The question of this kind to ask now, whether or not the engine needs it."""

    def is_unfinished(self, state: State, rulings: Sequence[Ruling]) -> bool:
        """Whether a card stays up after `rulings`, though the search could move on."""
        if any(isinstance(r.row, NothingRow) and r.action != "reject" for r in rulings):
            return False
        # A proposal that arrives after the reviewer has answered alone does not bring it back.
        last = max(ruling.seq for ruling in rulings)
        seen = any(offer.seq < last for offer in state.history.offered.get(self.question, ()))
        return seen and any(not isinstance(row, NothingRow) for row in state.pending(self.question))

    # Wording

    @abstractmethod
    def ask(self, exposure: str, outcome: str) -> str:
        """The question in full, as it is logged."""

    @abstractmethod
    def stakes(self, state: State) -> str:
        """Why it matters, for a reader who knows no graph theory."""

    def headline(self, row: Row) -> str:
        return self.nothing if isinstance(row, NothingRow) else row.headline

    def consequence(self, state: State, row: Row) -> str:
        """What confirming `row` would open or close."""
        return ""

    @property
    def pairs(self) -> list[Pair]:
        """The pairs of the working graph that it is about."""
        return []

    def cause_of(self, row: Row) -> str:
        """The cause that `row` blocks, sets aside or leaves open, if it is about one."""
        return ""

    # Answers

    @abstractmethod
    def blanks(self, state: State) -> list[Blank]:
        """The rows that a reviewer can add, the usual one first."""

    def options(self, state: State, row: Row, field: str) -> Sequence[str]:
        """The values that this card allows in a field of `row`, if it limits them."""
        return ()

    def sides(self) -> Sequence[Sequence[str]]:
        """A cause on this card affects something on each of these."""
        return ()

    def together(self, pending: Sequence[Row]) -> Sequence[Row]:
        """Those of the pending rows that can be confirmed at once."""
        return pending

    def must_wait(self, row: Row, other: Row, together: bool) -> bool:
        """Whether `row` closes the card, and so cannot be accepted while `other` is pending."""
        closes = isinstance(row, NothingRow)
        return closes and not isinstance(other, NothingRow) and not together

    # Checks

    def is_askable(self) -> bool:
        """Whether a review could have asked it. A forged log can hold any question."""
        return True

    def misfits(self, row: Row) -> Iterable[str]:
        """Why `row` does not answer the question, whatever else is known."""
        return ()

    def refusals(self, state: State, row: Row, exempt: str) -> Iterable[str | None]:
        """Why `row` cannot be true, given what has been confirmed. It may be named `exempt`."""
        return ()

    def overtaken(self, state: State, row: Row) -> str | None:
        """Why it is too late to give `row` as a first answer."""
        return None

    def contradictions(self, state: State, row: Row) -> Iterable[str]:
        """Confirmed answers that `row` goes against, which a reviewer may still overrule."""
        return ()

    # Facts: these are the only places where one is made

    @abstractmethod
    def facts(self, state: State, ruling: Ruling, card: Sequence[Ruling]) -> Iterable[Fact]:
        """What `ruling` establishes. It is accepted or unsure, like all the others on `card`."""


def alike(members: Sequence[str]) -> str:
    return f"Think of people who are alike in {listing(members)}. " if members else ""
