"""The one interface of every proposer, and all that a proposer is told."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Protocol

from ..cards.questions import Question
from ..cards.rows import AsideRow, Proposed, Row, Source
from ..cards.stated import When
from ..cards.variables import Variable
from ..chat.calls import Ledger
from ..literature.records import Passage, Reference
from ..study.groups import Group
from ..study.study import Column, Study


@dataclass(frozen=True)
class Correction:
    """An answer of the reviewer's that was not a plain confirmation."""

    action: str
    question: Question
    before: Row | None
    after: Row
    reason: str
    headline: str
    """Of the row as it was first written."""


@dataclass(frozen=True)
class Known:
    """What the investigators have stated or confirmed of the study. Every prompt carries it."""

    comparator: str = ""
    effect_measure: str = ""
    timeline: Sequence[str] = ()
    notes: Sequence[str] = ()
    limitations: Sequence[str] = ()
    held_fixed: Sequence[str] = ()
    """What everyone in the study is alike in, by design."""
    first_exposure: str = ""
    """Set in the search for loss to follow-up, whose own exposure is staying in the study."""


@dataclass(frozen=True)
class Brief:
    study: Study
    known: Known
    recorded: Mapping[str, When]
    """What the timeline says of each column that it speaks of."""
    question: Question
    text: str
    """The question, as the reviewer reads it."""
    variables: Mapping[str, Variable]
    forbidden: frozenset[str]
    in_doubt: frozenset[str]
    """The concepts whose order is a question for the investigator."""
    set_aside: Sequence[AsideRow]
    corrections: Sequence[Correction]
    aliases: Mapping[str, str]
    """For a renamed variable, the name that it entered with."""
    unconsidered: Sequence[Column]
    """What a screen must account for."""
    left_out: Mapping[str, str]
    """The role of each variable that a screen left out."""
    end_columns: Sequence[str]
    """Those that a screen found to record the exposure or the outcome."""
    drawn_columns: Mapping[str, str]
    """For a variable of the diagram, by its present name, the column that it is."""
    chosen: Sequence[str]
    """The set so far."""
    is_first: bool
    """Whether a screen is still to ask what its list lacks."""
    wants_all: bool
    """Whether every minimal set is wanted."""
    censoring: str = ""
    """In the first search: the loss to follow-up that a second will account for."""
    judged: Mapping[str, str] = field(default_factory=dict)
    """In that second search: what the first made of each column."""
    groups: Sequence[Group] = ()
    """Those of the codebook that the study's card is to place in time."""
    is_guided: bool = False
    """Whether a person is there, whose study's card also has the protocol's other parts."""
    carried: Sequence[Proposed] = ()
    """An earlier review's rows, of which only what bears on this outcome is to be judged."""
    earlier_outcome: str = ""
    """Set if this review started from one of the same exposure."""
    is_brief: bool = False
    """Whether that was asked to be short, so that a card may have rows which scripts never met."""
    adds: bool = False
    """Whether only the columns that the timeline reopened are wanted, beside the rows there are."""
    comment: str = ""
    """Set when the reviewer asks the proposer to think again about `previous`."""
    previous: Sequence[str] = ()
    """The headlines of the rows on the card."""
    passages: Sequence[Passage] = ()
    """All that may be quoted, on a card that draws on the sources."""
    references: Sequence[Reference] = ()
    claims: Mapping[str, Sequence[str]] = field(default_factory=dict)
    """For each variable that wants support, what it is claimed to affect."""

    def is_usable(self, name: str) -> bool:
        variable = self.variables.get(name)
        return name not in self.forbidden and (variable is None or variable.measured == "yes")


@dataclass(frozen=True)
class Preview:
    """A row of a reply that is still arriving."""

    name: str
    words: str


class CardAccount(Ledger, Protocol):
    """The ledger of one card's calls, and what the reviewer sees of them while waiting."""

    @property
    def calls_left(self) -> int | None:
        """Of the run's budget, if it has one."""

    def expect(self, calls: int) -> None:
        """Allow for this many calls beyond a card's usual few."""

    def report(self, progress: str) -> None: ...

    def show(self, request: str, rows: Sequence[Preview]) -> None: ...


class Proposer(Protocol):
    @property
    def source(self) -> Source: ...

    def disclosure(self, study: Study) -> str:
        """What will be sent, and where."""

    def warm_up(self) -> None:
        """Get ready for the first card, in the background."""

    def propose(self, brief: Brief, ledger: CardAccount) -> list[Proposed]:
        """The rows of the card, most important first. Raises ModelError rather than guess."""
