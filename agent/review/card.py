"""The card in front of the reviewer: a question, its rows, and what is at stake."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from ..cards.names import find_similar
from ..cards.questions import CausesQuestion, FromSources, Question, Skippable
from ..cards.rows import CauseRow, NothingRow, Row, Source
from ..cards.screened import ScreenRow
from . import agenda
from .doubts import Doubt, doubt_of
from .history import Offer, Ruling, Word
from .rules.choices import Side, side_of
from .rules.disagreements import disagreement, withdrawal
from .rules.refusals import refusal
from .state import State
from .views import CardView, view_of
from .views.base import Cells


@dataclass(frozen=True)
class CardRow:
    id: str
    question: Question
    row: Row
    headline: str
    details: Sequence[tuple[str, str]]
    source: Source | None
    """None is a reviewer."""
    cells: Cells
    """How it stands in a table."""
    ruling: Ruling | None = None
    refusal: str | None = None
    """Why it cannot be confirmed as it stands."""
    doubt: Doubt | None = None
    disagreement: str = ""
    """The answer that it goes against, if it can therefore be confirmed only on its own."""
    notes: tuple[str, ...] = ()
    """Agreement among samples, contradictions of confirmed answers, and the like."""
    similar: tuple[str, ...] = ()
    """Known variables to offer for a merge."""
    consequence: str = ""
    """What confirming it would open or close."""
    differs: bool = False
    """Whether it is undecided, and differs from the earlier review's. A note says how."""

    @property
    def pending(self) -> bool:
        return not (self.ruling or self.refusal or self.disagreement)

    @property
    def side(self) -> Side:
        """Where it stands, or would if it were confirmed."""
        if self.ruling and not self.ruling.accepted:
            return "out" if self.ruling.action == "reject" else "doubtful"
        return side_of(self.row)


@dataclass(frozen=True)
class Card:
    question: Question
    view: CardView
    title: str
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
    is_reopened: bool
    """Whether it is up for the sake of columns that the timeline has reopened."""

    @property
    def is_table(self) -> bool:
        return self.view.is_table([row.row for row in self.rows])

    @property
    def optional(self) -> bool:
        return isinstance(self.question, Skippable)

    @property
    def from_sources(self) -> bool:
        return isinstance(self.question, FromSources)

    @property
    def suggested(self) -> tuple[str, ...]:
        """The pending rows that can be confirmed together. A cause rules out "nothing further"."""
        pending = [row for row in self.rows if row.pending]
        causes = [row for row in pending if not isinstance(row.row, NothingRow)]
        rows = causes if causes and isinstance(self.question, CausesQuestion) else pending
        return tuple(row.id for row in rows)

    def holds_up(self, closing: Row, deciding: Sequence[str] = ()) -> bool:
        """Whether a pending row must be decided before `closing`, or with it among `deciding`."""
        pending = (row for row in self.rows if row.pending)
        return any(
            agenda.must_wait(self.question, closing, r.row, r.id in deciding) for r in pending
        )


def current_card(state: State) -> Card | None:
    """None at the end."""
    question = agenda.next_question(state)
    return build_card(state, question) if question else None


def build_card(state: State, question: Question) -> Card:
    """The card for `question`, which may be an earlier one."""
    history, view = state.history, view_of(question)
    shown = {offer.id for offer in agenda.offers_on(state, question)}
    offered = (offer.id for offer in history.offered.get(question, ()))
    ids = [row_id for row_id in offered if row_id in shown or row_id in history.rulings]
    ids += [ruling.id for ruling in history.cards.get(question, ())]
    words = [w for w in map(history.word, dict.fromkeys(ids)) if w]
    words = [w for w in words if not (history.is_reopened(w) or state.is_outdated(w))]
    answered = list(history.cards)
    place = answered.index(question) if question in history.cards else len(answered)
    return Card(
        question=question,
        view=view,
        text=view.ask(*state.ends),
        prompt=view.prompt(state),
        held=view.held(state),
        number=state.cards_before + place + 1,
        rows=tuple(card_row(state, word) for word in words),
        proposed=agenda.is_proposed(state, question),
        stakes=view.stakes(state),
        title=f"{view.title}, for loss to follow-up" if state.is_of_loss else view.title,
        unsorted=agenda.unsorted(state, question),
        is_reopened=agenda.is_reopened(state, question),
    )


def card_row(state: State, word: Word) -> CardRow:
    """A group is shown without the columns that have since had an answer of their own."""
    row, view = word.row, view_of(word.question)
    shown = row
    if isinstance(row, ScreenRow) and (left := state.account.columns_left(word, row.columns)):
        shown = row.model_copy(update={"columns": tuple(left)})
    details, cells = view.details(state, shown), view.cells(state, shown)
    if state.is_of_loss:
        cells = replace(cells, status=state.worded(cells.status))
        details = [state.worded_detail(*each) for each in details]
    plain = CardRow(word.id, word.question, row, view.headline(row), details, word.source, cells)
    if isinstance(shown, ScreenRow) and shown.doubtful:
        plain = replace(plain, doubt=doubt_of(state, shown))
    return replace(plain, ruling=word) if isinstance(word, Ruling) else _offered(state, plain, word)


def _offered(state: State, plain: CardRow, offer: Offer) -> CardRow:
    question, proposed, row = offer.question, offer.proposed, offer.row
    refused = (
        withdrawal(state, offer)
        or refusal(state, question, row, offer.id)
        or agenda.too_late(state, question, row)
    )
    against, is_held_back = ("", False) if refused else disagreement(state, offer)
    notes = [*filter(None, [proposed.differs]), *proposed.notes, *filter(None, [against])]
    if proposed.votes:
        notes.insert(0, "Given by {} of {} samples.".format(*proposed.votes))
    if proposed.second_look:
        notes.insert(0, "Raised by the second look, which argues against “nothing further”.")
    if is_held_back:
        notes[-1] += " Your answer stands unless you confirm this row on its own."
    return replace(
        plain,
        refusal=refused,
        differs=bool(proposed.differs),
        disagreement=against if is_held_back else "",
        notes=tuple(notes),
        similar=_similar(state, row) if offer.source.kind != "diagram" else (),
        consequence=view_of(question).consequence(state, row),
    )


def _similar(state: State, row: Row) -> tuple[str, ...]:
    """Known variables that the cause in `row` may duplicate."""
    known = state.account.variables
    if not isinstance(row, CauseRow) or row.variable.name in known:
        return ()
    new = row.variable
    twins = [
        other.name
        for other in known.values()
        if new.measured == other.measured == "yes" and set(new.columns) & set(other.columns)
    ]
    return tuple(dict.fromkeys((*twins, *find_similar(new.name, known))))
