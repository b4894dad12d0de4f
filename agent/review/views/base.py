"""How a kind of card is worded, and which forms it offers."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass
from typing import ClassVar

from confsel.core.facts import Pair

from ...cards.names import respell
from ...cards.questions import Question, as_cut
from ...cards.rows import DoneRow, NothingRow, Row
from ...cards.statement import Details
from ...cards.wording import listing
from ..state import State


@dataclass(frozen=True)
class Blank:
    """A row that a reviewer can fill in and add, with the words that invite and save it."""

    row: Row
    invitation: str
    button: str


DONE = Blank(DoneRow(), "Go on, and leave the rest", "Done")
"""It has no fields, so a front end shows just its button."""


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
    spare: Sequence[str] = ()


class CardView(ABC):
    """What is not abstract suits most kinds of card."""

    title: str
    nothing: ClassVar[str] = "Nothing further"
    """What a row of nothing further says here."""

    def __init__(self, question: Question) -> None:
        self.question = question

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

    def is_table(self, rows: Sequence[Row]) -> bool:
        """Whether each row is chosen to be in, out or unsure, in one table."""
        return False

    def cells(self, state: State, row: Row) -> Cells:
        return Cells((), "", "", [text for _, text in row.details(state.designing)][-1:])

    @abstractmethod
    def blanks(self, state: State) -> list[Blank]:
        """The rows that a reviewer can add, the usual one first."""

    def asks(self, row: Row, field: str) -> bool:
        """Whether the form for `row` has this field."""
        return True

    def options(self, state: State, row: Row, field: str) -> Sequence[str]:
        """The values that this card allows in a field of `row`, if it limits them."""
        return ()

    def sides(self) -> Sequence[Sequence[str]]:
        """A cause on this card affects something on each of these."""
        cut = as_cut(self.question)
        return (cut.left, cut.right) if cut else ()


def among(members: Sequence[str]) -> str:
    """As `alike`, for a card on the screen: more than a few are counted rather than listed."""
    if len(members) > 3:
        return f"Think of people who are alike in {len(members)} variables. "
    return alike(members)


def alike(members: Sequence[str]) -> str:
    return f"Think of people who are alike in {listing(members)}. " if members else ""
