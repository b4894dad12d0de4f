"""The card in front of the reviewer: a question, its rows, and what is at stake."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from ..cards import wording
from ..cards.questions import CausesQuestion, MediatorsQuestion, Question
from ..cards.rows import AsideRow, CauseRow, NothingRow, Row, Source
from ..log.entries import Verdict
from . import checks, stakes
from .history import Offer, Ruling
from .state import State


@dataclass(frozen=True)
class CardRow:
    id: str
    row: Row
    headline: str
    details: Sequence[tuple[str, str]]
    source: Source | None
    """None is a reviewer."""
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


@dataclass(frozen=True)
class Card:
    question: Question
    text: str
    number: int
    rows: tuple[CardRow, ...]
    proposed: bool
    """Whether a proposer has answered it."""
    stakes: str
    """The path under threat, and why the questions are on this side of the cut."""

    @property
    def suggested(self) -> tuple[str, ...]:
        """The pending rows that can be confirmed together: causes rule out "nothing further"."""
        rows = [row for row in self.rows if row.pending]
        if isinstance(self.question, CausesQuestion):
            rows = [row for row in rows if not isinstance(row.row, NothingRow)] or rows
        return tuple(row.id for row in rows)


def current_card(state: State) -> Card | None:
    """The card last worked on, if it is unfinished; else the search's next. None at the end."""
    if state.history.actions and (card := _unfinished(state)):
        return card
    return build_card(state, state.question) if state.question else None


def _unfinished(state: State) -> Card | None:
    verdicts = [entry for entry in state.history.actions if isinstance(entry.event, Verdict)]
    if not verdicts:
        return None
    seq = verdicts[-1].seq
    question = next(ruling.question for ruling in state.rulings if ruling.seq == seq)
    standing = [r for r in state.history.cards[question] if r.action != "reject"]
    if any(
        isinstance(r.row, NothingRow) or (isinstance(r.row, AsideRow) and r.accepted)
        for r in standing
    ):
        return None
    if isinstance(question, MediatorsQuestion):
        relevant = state.step and question.cause in state.step.knowledge.named
        return build_card(state, question) if relevant else None
    # A proposal that arrives after the reviewer has answered alone does not bring its card back.
    seen = any(offer.seq < seq for offer in state.history.offered.get(question, ()))
    card = build_card(state, question) if seen else None
    rows = card.rows if card else ()
    return card if any(row.pending and row.row.kind != "nothing" for row in rows) else None


def build_card(state: State, question: Question) -> Card:
    """The card for `question`, which may be an earlier one."""
    history = state.history
    offers = history.offered.get(question, [])
    rows = {
        offer.id: _offered(state, offer)
        for offer in offers
        if offer.seq == offers[-1].seq or offer.id in history.rulings
    }
    rows |= {ruling.id: decided(state, ruling) for ruling in history.cards.get(question, ())}
    if isinstance(question, CausesQuestion) and question != state.question:
        overtaken = "An answer on this card has moved the search on. The next card asks again."
        for key, row in rows.items():
            if row.pending and isinstance(row.row, NothingRow):
                rows[key] = replace(row, refusal=overtaken)
    answered = list(history.cards)
    return Card(
        question=question,
        text=wording.ask(question, *state.ends),
        number=(answered.index(question) if question in history.cards else len(answered)) + 1,
        rows=tuple(rows.values()),
        proposed=bool(offers),
        stakes=stakes.of_card(state, question),
    )


def decided(state: State, ruling: Ruling) -> CardRow:
    return replace(
        _plain(state, ruling.id, ruling.question, ruling.row, ruling.source), ruling=ruling
    )


def _plain(
    state: State, row_id: str, question: Question, row: Row, source: Source | None
) -> CardRow:
    details = wording.details(row, state.designing)
    return CardRow(row_id, row, wording.headline(row, question), details, source)


def _offered(state: State, offer: Offer) -> CardRow:
    question, proposed, row = offer.question, offer.proposed, offer.proposed.row
    plain = _plain(state, offer.id, question, row, offer.source)
    if offer.id in state.history.rulings:
        return plain
    notes = [*proposed.notes, *checks.contradictions(state, question, row)]
    if proposed.votes:
        notes.insert(0, "Given by {} of {} samples.".format(*proposed.votes))
    if proposed.second_look:
        notes.insert(0, "Raised by the second look, which argues against “nothing further”.")
    from_model = isinstance(row, CauseRow) and offer.source.kind == "model"
    return replace(
        plain,
        refusal=checks.refusal(state, question, row),
        notes=tuple(notes),
        similar=checks.similar(state, row) if from_model else (),
        consequence=stakes.of_row(state, question, row),
    )
