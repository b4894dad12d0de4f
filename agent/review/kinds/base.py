"""All that the review needs to know about a kind of card."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, ClassVar, Literal

from confsel.core.facts import Fact, Pair

from ...cards.names import respell
from ...cards.questions import Question
from ...cards.rows import DoneRow, NothingRow, Row
from ...cards.statement import Details
from ...cards.wording import listing, quote
from ...errors import InputError
from ...log.entries import Action
from .. import checks

if TYPE_CHECKING:
    from ..history import Offer, Ruling
    from ..state import State


@dataclass(frozen=True)
class Blank:
    """A row that a reviewer can fill in and add, with the words that invite and save it."""

    row: Row
    invitation: str
    button: str


DONE = Blank(DoneRow(), "Go on, and leave the rest", "Done")
"""It has no fields, so a front end shows just its button."""

Group = Literal["doubtful", "in", "out"]


@dataclass(frozen=True)
class Cells:
    """A row as one line of a table, after its name."""

    columns: Sequence[str]
    order: str
    status: str
    reasons: Sequence[str]
    """Two at most."""
    whole: bool = False
    """Whether the reasons must not be cut short, as a quotation's end may turn its sense."""


class Kind(ABC):
    """One question, and the rules of its card. What is not abstract suits most kinds."""

    title: ClassVar[str]
    rows: ClassVar[frozenset[str]]
    """The kinds of row that answer it."""
    nothing: ClassVar[str] = "Nothing further"
    """What a row of nothing further says here."""
    optional: ClassVar[bool] = False
    """The engine does not ask for it. It can be skipped, and its rows decided at any later time."""
    from_sources: ClassVar[bool] = False
    """It is about the literature, so its rows are the librarian's to fetch."""
    overrules: ClassVar[bool] = False
    """A cause confirmed on it withdraws each earlier "nothing further" that missed the cause."""
    mid_search: ClassVar[bool] = False
    """It comes after the first rows are in, and before the search has ended."""
    wants_reasons: ClassVar[bool] = True
    """Whether a rejection must say why."""

    def __init__(self, question: Question) -> None:
        self.question = question

    # When it is asked

    @classmethod
    @abstractmethod
    def due(cls, state: State) -> Question | None:
        """The question of this kind to ask now, whether or not the engine needs it."""

    def is_unfinished(self, state: State, rulings: Sequence[Ruling]) -> bool:
        """Whether a card stays up after `rulings`, though the search could move on."""
        if is_closed(rulings):
            return False
        # A proposal that arrives after the reviewer has answered alone does not bring it back.
        last = max(ruling.seq for ruling in rulings)
        seen = any(offer.seq < last for offer in state.history.offered.get(self.question, ()))
        return seen and any(not isinstance(row, NothingRow) for row in state.pending(self.question))

    def gives_way(self, state: State) -> bool:
        """Whether a row that the reviewer adds goes to the engine's question, behind this card."""
        return False

    # What has been proposed

    def is_proposed(self, state: State) -> bool:
        """Whether there is nothing more to fetch for it."""
        history = state.history
        return any(map(history.is_fresh, history.offered.get(self.question, ())))

    def offers(self, state: State) -> Sequence[Offer]:
        """The proposed rows to show, besides any that have been decided."""
        return state.history.latest_offers(self.question)

    def undecided(self, state: State) -> list[Offer]:
        """Those of `offers` that could still be confirmed."""
        return [
            offer
            for offer in self.offers(state)
            if offer.id not in state.history.rulings
            and not checks.refusal(state, self, offer.proposed.row)
        ]

    # Wording

    @abstractmethod
    def ask(self, exposure: str, outcome: str) -> str:
        """The question in full, as it is logged."""

    def prompt(self, state: State) -> str:
        """The question in a sentence or two, as it is shown."""
        return self.ask(*state.ends)

    def held(self, state: State) -> Sequence[str]:
        """The variables that `prompt` counts rather than lists."""
        return ()

    @abstractmethod
    def stakes(self, state: State) -> str:
        """Why it matters, for a reader who knows no graph theory."""

    def headline(self, row: Row) -> str:
        return self.nothing if isinstance(row, NothingRow) else row.headline

    def details(self, state: State, row: Row) -> Details:
        return respell(row, state.short).details(state.designing)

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

    # As a table, in which each row is chosen to be in, out or unsure

    def is_table(self, rows: Sequence[Row]) -> bool:
        return False

    def group(self, row: Row) -> Group:
        return "in"

    def cells(self, state: State, row: Row) -> Cells:
        return Cells((), "", "", [text for _, text in row.details(state.designing)][-1:])

    def unsorted(self, state: State) -> Sequence[str]:
        """Names that are on no row, for the reviewer to sort."""
        return ()

    def own_row(self, state: State, name: str) -> Row:
        """A row that leaves `name` out, from which a choice can start."""
        raise InputError(f"This card has no row for {quote(name)}.")

    def choose(self, row: Row, choice: str) -> tuple[Action, Row]:
        """What a choice does to a row. "keep" accepts it on whichever side it is."""
        if choice not in _CHOICES:
            raise InputError(f"{quote(choice)} is neither in, out nor unsure.")
        return _CHOICES[choice], row

    def needs_reason(self, row: Row, choice: str) -> bool:
        action, _ = self.choose(row, choice)
        return self.wants_reasons and action == "reject"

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

    def complete(self, state: State, row: Row) -> Row:
        """The reviewer's own `row`, with whatever this card implies."""
        return row

    def skips(self, state: State) -> list[NothingRow]:
        """The rows to be unsure of, in being unsure of the whole card."""
        return [NothingRow()]

    def may_become(self, old: Row, new: Row) -> bool:
        return old.kind == new.kind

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


_CHOICES: dict[str, Action] = {
    "in": "confirm",
    "keep": "confirm",
    "out": "reject",
    "unsure": "unsure",
}


def is_closed(rulings: Iterable[Ruling]) -> bool:
    return any(isinstance(r.row, NothingRow | DoneRow) and r.action != "reject" for r in rulings)


def last_closing(state: State, question: Question) -> int:
    """For a card that can come up again: the entry that last closed it, or 0."""
    rulings = state.history.cards.get(question, ())
    return max((ruling.seq for ruling in rulings if is_closed([ruling])), default=0)


def among(members: Sequence[str]) -> str:
    """As `alike`, for a card on the screen: more than a few are counted rather than listed."""
    if len(members) > 3:
        return f"Think of people who are alike in the {len(members)} variables so far. "
    return alike(members)


def alike(members: Sequence[str]) -> str:
    return f"Think of people who are alike in {listing(members)}. " if members else ""
