"""The card in front of the reviewer: a question, its rows, and what is at stake."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from ..cards.questions import Question, is_about
from ..cards.rows import Row, Source
from ..cards.screened import ScreenRow
from ..log.entries import Verdict
from . import checks
from .history import Offer, Ruling
from .kinds import Kind, kind_of
from .kinds.base import Cells, Group
from .kinds.causes import Causes
from .kinds.measurement import Measurement
from .state import State


@dataclass(frozen=True)
class CardRow:
    id: str
    row: Row
    headline: str
    details: Sequence[tuple[str, str]]
    source: Source | None
    """None is a reviewer."""
    group: Group
    cells: Cells
    """How it stands in a table."""
    ruling: Ruling | None = None
    refusal: str | None = None
    """Why it cannot be confirmed as it stands."""
    notes: tuple[str, ...] = ()
    """Agreement among samples, contradictions of confirmed answers, and the like."""
    similar: tuple[str, ...] = ()
    """Known variables to offer for a merge."""
    consequence: str = ""
    """What confirming it would open or close."""

    @property
    def pending(self) -> bool:
        return self.ruling is None and self.refusal is None

    @property
    def short_status(self) -> str:
        """Less what the heading of its group says."""
        return self.cells.status.removeprefix(f"{self.group}: ").removesuffix(", in doubt")


@dataclass(frozen=True)
class Card:
    question: Question
    text: str
    """In full, as it is logged."""
    prompt: str
    """In a sentence or two, as it is shown."""
    held: Sequence[str]
    """The variables that `prompt` counts rather than lists."""
    number: int
    rows: tuple[CardRow, ...]
    proposed: bool
    """Whether a proposer has answered it."""
    stakes: str
    """The path under threat, and why the questions are on this side of the cut."""
    unsorted: Sequence[str]
    """Names that are on no row, which the reviewer can put in or out."""

    @property
    def is_table(self) -> bool:
        return self.kind.is_table([row.row for row in self.rows])

    @cached_property
    def kind(self) -> Kind:
        return kind_of(self.question)

    @property
    def suggested(self) -> tuple[str, ...]:
        """The pending rows that can be confirmed together."""
        pending = [row for row in self.rows if row.pending]
        together = set(self.kind.together([row.row for row in pending]))
        return tuple(row.id for row in pending if row.row in together)


def current_card(state: State) -> Card | None:
    """The card last worked on, if it is unfinished; else the next that is due. None at the end."""
    question = Measurement.due(state) or _unfinished(state) or state.question
    return build_card(state, question) if question else None


def card_for_own_rows(state: State, card: Card) -> Card:
    """`card`, unless it is optional and untouched: then the engine's question, behind it."""
    behind = Causes.due(state) if card.kind.gives_way(state) else None
    return build_card(state, behind) if behind else card


def _unfinished(state: State) -> Question | None:
    verdicts = [entry for entry in state.history.actions if isinstance(entry.event, Verdict)]
    if not verdicts:
        return None
    question = next(ruling.question for ruling in state.rulings if ruling.seq == verdicts[-1].seq)
    if not is_about(question, state.ends):
        return None
    rulings = state.history.cards[question]
    return question if kind_of(question).is_unfinished(state, rulings) else None


def build_card(state: State, question: Question) -> Card:
    """The card for `question`, which may be an earlier one."""
    history, kind = state.history, kind_of(question)
    shown = {offer.id for offer in kind.offers(state)}
    rows = {
        offer.id: _offered(state, offer)
        for offer in history.offered.get(question, ())
        if offer.id in shown or offer.id in history.rulings
    }
    rows |= {ruling.id: decided(state, ruling) for ruling in history.cards.get(question, ())}
    screened = (row.row for row in rows.values() if isinstance(row.row, ScreenRow))
    listed = {
        name for row in screened for name in state.coverage.subjects_of(row.name, row.columns)
    }
    answered = list(history.cards)
    return Card(
        question=question,
        text=kind.ask(*state.ends),
        prompt=kind.prompt(state),
        held=kind.held(state),
        number=(answered.index(question) if question in history.cards else len(answered)) + 1,
        rows=tuple(rows.values()),
        proposed=kind.is_proposed(state),
        stakes=kind.stakes(state),
        unsorted=[name for name in kind.unsorted(state) if name not in listed],
    )


def decided(state: State, ruling: Ruling) -> CardRow:
    return replace(
        _plain(state, ruling.id, ruling.question, ruling.row, ruling.source), ruling=ruling
    )


def _plain(
    state: State, row_id: str, question: Question, row: Row, source: Source | None
) -> CardRow:
    kind = kind_of(question)
    details = kind.details(state, row)
    group, cells = kind.group(row), kind.cells(state, row)
    return CardRow(row_id, row, kind.headline(row), details, source, group, cells)


def _offered(state: State, offer: Offer) -> CardRow:
    question, proposed, row = offer.question, offer.proposed, offer.proposed.row
    plain = _plain(state, offer.id, question, row, offer.source)
    if offer.id in state.history.rulings:
        return plain
    kind = kind_of(question)
    notes = [*proposed.notes, *checks.contradictions(state, kind, row)]
    if proposed.votes:
        notes.insert(0, "Given by {} of {} samples.".format(*proposed.votes))
    if proposed.second_look:
        notes.insert(0, "Raised by the second look, which argues against “nothing further”.")
    may_repeat = offer.source.kind != "diagram"
    return replace(
        plain,
        refusal=checks.refusal(state, kind, row) or kind.overtaken(state, row),
        notes=tuple(notes),
        similar=checks.similar(state, row) if may_repeat else (),
        consequence=kind.consequence(state, row),
    )
