"""Which card comes next: the first that any of `PHASES` has due."""

from collections.abc import Callable, Iterable, Sequence
from typing import Literal

from confsel.core import questions as core
from confsel.core.chains import find_chain

from ..cards import questions as q
from ..cards.names import fold
from ..cards.rows import AsideRow, DoneRow, NeedRow, NothingRow, PrimaryRow, RouteRow, Row
from ..cards.screened import ScreenRow
from ..cards.stated import TimelineRow
from ..cards.wording import listing
from ..log.entries import Steer
from ..study.groups import groups_of
from .history import Offer
from .rules.choices import side_of
from .rules.disagreements import disagreement, withdrawal
from .rules.refusals import refusal
from .state import State

Wanted = Literal["confounders", "censoring"] | None

MOST_CAUSES = 8
"""On one card of mediators."""
FEWEST_TO_TRIM = 3
"""Fewer members are as quickly tested one at a time."""


def next_question(state: State) -> q.Question | None:
    """None when the review has ended."""
    return next(filter(None, (phase(state) for phase in PHASES)), None)


def search_in_hand(first: State, wanted: Wanted = None) -> State:
    """The first search until it has no card, then that for loss to follow-up until it has none.

    A reviewer can ask for either, to look at it or to change it.
    """
    loss = first.loss
    if loss is None or wanted == "confounders" or next_question(first):
        return first
    return loss if wanted == "censoring" or next_question(loss) else first


def _after_an_amendment(state: State) -> q.Question | None:
    if not (names := set(state.account.rechecks)):
        return None
    latest = state.history.edition[-1]
    for begun in state.history.cards:
        match begun:
            case q.MeasurementQuestion() if begun.amendment == latest and names <= {*begun.names}:
                return begun
    return q.MeasurementQuestion(names=tuple(names), amendment=latest)


def _the_card_in_hand(state: State) -> q.Question | None:
    """The card last worked on stays up until it is finished, though the search could move on."""
    if not (last := max(state.rulings, key=lambda ruling: ruling.seq, default=None)):
        return None
    is_in_hand = state.history.is_current(last) and _is_unfinished(state, last.question)
    return last.question if is_in_hand else None


def _framing(state: State) -> q.Question | None:
    """A person's review opens with the study's card. A script meets it only if it must, or asks."""
    question = q.FrameQuestion()
    is_wanted = "frame" in state.settings.wanted and state.frame is None
    if not all(state.ends) or (
        is_wanted and _last_closing(state, question) <= _asked_at(state, "frame")
    ):
        return question
    asked_at = _asked_at(state, "timeline")
    later = (ruling.question for ruling in state.rulings if ruling.seq > asked_at)
    is_opening = state.is_guided and all(asked == question for asked in later)
    if not is_opening or _last_closing(state, question) > asked_at:
        return None
    is_blank = question not in state.history.cards or not (state.frame or asked_at)
    return question if is_blank or pending(state, question) or unsorted(state, question) else None


def _asked_at(state: State, card: str) -> int:
    """The entry at which an optional card was last asked for, or 0."""
    times = state.settings.wanted.count(card)
    steers = ((entry.seq, entry.event) for entry in state.history.actions if times)
    asks = (s for s, e in steers if isinstance(e, Steer) and e.settings.wanted.count(card) == times)
    return next(asks, 0)


def _agreeing_to_search(state: State) -> q.Question | None:
    if state.consulting == "not" or not (state.step and state.evidence.shelves[-1].europe_pmc):
        return None
    question = state.evidence.queries_question
    return None if question in state.history.cards else question


def _timing_what_is_required(state: State) -> q.Question | None:
    if isinstance(asked := state.asked, core.AffectedQuestion):
        return q.VettingQuestion(names=asked.names, given=state.ends)
    return None


def _blocking_causes(state: State) -> q.Question | None:
    """FindMediator. The causes of one round share a card, unless the first has one of its own."""

    def logged(asked: core.MediatorQuestion) -> q.MediatorsQuestion:
        pairs = tuple(map(tuple, asked.pairs))
        return q.MediatorsQuestion(cause=asked.cause, pairs=pairs, given=tuple(asked.given))

    if not (state.step and isinstance(state.asked, core.MediatorQuestion)):
        return None
    history, first = state.history, logged(state.asked)
    if first in history.cards or first in history.offered:
        return first
    for begun in history.cards:
        if isinstance(begun, q.UnmeasuredQuestion) and first in begun.parts:
            return begun
    parts = tuple(map(logged, state.step.unblocked[:MOST_CAUSES]))
    return q.UnmeasuredQuestion(parts=parts) if len(parts) > 1 else first


def _screening(state: State) -> q.Question | None:
    """CommonCause, put to each variable in turn. An earlier review's rows come first."""
    history, number = state.history, state.settings.screens
    if not (number and state.step) or isinstance(state.asked, core.AffectedQuestion):
        return None
    is_searching = isinstance(state.asked, core.CauseQuestion)
    if history.start.earlier:
        carried = _screen(state, q.CARRIED_ROUND)
        is_opening = is_searching and not any(asked.kind == "screen" for asked in history.cards)
        if is_opening or (carried in history.cards and _is_unfinished(state, carried)):
            return carried
    question = _screen(state, number)
    if question in history.cards:
        return question if _is_unfinished(state, question) else None
    # The first screen opens the search. A later one comes when it is asked for.
    is_first = number == history.start.settings.screens
    if is_first and not (is_searching or to_judge_again(state, question)):
        return None
    is_imagined = is_first and state.designing and not (state.is_of_loss or history.is_brief)
    return question if state.account.unscreened or is_imagined else None


def _screen(state: State, number: int) -> q.ScreenQuestion:
    """A screen that has begun keeps its question, though its answers enlarge the set."""
    assert state.step
    for begun in (*state.history.cards, *state.history.offered):
        is_current = q.is_about(begun, state.ends)
        if is_current and isinstance(begun, q.ScreenQuestion) and begun.round == number:
            return begun
    # A cause found now must overrule every "nothing further" that missed it.
    cuts = (asked for asked in state.history.cards if isinstance(asked, q.CausesQuestion))
    held = state.step.graph.held.union(*(cut.given for cut in cuts))
    exposure, outcome = state.ends
    given = tuple(held.intersection(state.names))
    return q.ScreenQuestion(exposure=exposure, outcome=outcome, given=given, round=number)


def _earlier_studies(state: State) -> q.Question | None:
    """What arrives in the background waits for the next action, or for the search's end."""
    evidence = state.evidence
    if not (state.step and evidence.shelves):
        return None
    question = evidence.candidates_question
    closed_at = _last_closing(state, question)
    can_wait = state.consulting == "in the background" and state.asked and not state.result.sets
    if evidence.lacks_candidates and closed_at < evidence.shelved_at and not can_wait:
        return question
    arrivals = [offer.seq for offer in pending(state, question) if offer.seq > closed_at]
    return question if arrivals and not (can_wait and min(arrivals) > state.revision) else None


def _trimming(state: State) -> q.Question | None:
    is_trimming = state.settings.find == "minimal" and isinstance(state.asked, core.CauseQuestion)
    if not (is_trimming and state.step and state.result.sets):
        return None
    known, [proof] = state.step.knowledge, state.result.certificates
    held = proof.held
    for begun in state.history.cards:
        if isinstance(begun, q.TrimQuestion) and held <= set(begun.given):
            return begun if _is_unfinished(state, begun) else None
    # A member added after exposure and outcome were cleared is no common cause of them.
    cleared = next(answer for answer in proof.cleared if answer.pair == known.goal.ends)
    free = cleared.given.difference(known.goal.start)
    names = tuple(name for name in free if not find_chain(known, held - {name}))
    return q.TrimQuestion(names=names, given=tuple(held)) if len(names) >= FEWEST_TO_TRIM else None


def clearing_the_cut(state: State) -> q.CausesQuestion | None:
    """CommonCause, for the pairs that SelectEdge has chosen."""
    if not isinstance(asked := state.asked, core.CauseQuestion):
        return None
    left, right = zip(*asked.pairs, strict=True)
    given, ignoring = tuple(asked.given), tuple(asked.ignoring)
    return q.CausesQuestion(left=left, right=right, given=given, ignoring=ignoring)


def _citing(state: State) -> q.Question | None:
    """It ends with its last quotation. One that was asked for stays until it is closed."""
    evidence, asked_at = state.evidence, _asked_at(state, "evidence")
    if state.asked or not state.step or not (evidence.shelves or asked_at):
        return None
    described = (state.account.concepts[name].measured_by for name in evidence.lacks_support)
    news = [
        asked_at,
        *(max(evidence.shelved_at, ruling.seq if ruling else 0) for ruling in described),
        *(offer.seq for offer in pending(state, evidence.question)),
    ]
    return evidence.question if max(news) > _last_closing(state, evidence.question) else None


def _planning(state: State) -> q.Question | None:
    """It stays until it is closed, and comes back each time that it is asked for."""
    closings = sum(r.closes for r in state.rulings if isinstance(r.question, q.PlanQuestion))
    if state.asked or not state.result.sets or closings >= state.settings.wanted.count("plan"):
        return None
    return q.PlanQuestion(exposure=state.study.exposure, outcome=state.study.outcome)


PHASES: Sequence[Callable[[State], q.Question | None]] = (
    _after_an_amendment,
    _the_card_in_hand,
    _framing,
    _agreeing_to_search,
    _timing_what_is_required,
    _blocking_causes,
    _screening,
    _earlier_studies,
    _trimming,
    clearing_the_cut,
    _citing,
    _planning,
)


def _last_closing(state: State, question: q.Question) -> int:
    """For a card that can come up again: the entry that last closed it, or 0."""
    return max((r.seq for r in state.history.cards.get(question, ()) if r.closes), default=0)


def _is_unfinished(state: State, question: q.Question) -> bool:
    """Whether a card that has some answers needs more."""
    history, rulings = state.history, state.history.cards[question]
    if q.causes_to_block(question):
        return bool(open_causes(state, question))
    if isinstance(question, q.CandidatesQuestion):
        return _earlier_studies(state) == question
    if isinstance(question, q.PlanQuestion):
        return _planning(state) == question
    is_asked_afresh = isinstance(question, q.MeasurementQuestion | q.EvidenceQuestion)
    if is_asked_afresh or _last_closing(state, question) > _reopened_at(state, question):
        return False
    if isinstance(question, q.TrimQuestion):
        return bool(pending(state, question) or unsorted(state, question))
    if isinstance(question, q.ScreenQuestion) and question.round != q.SWEPT_ROUND:
        if q.CARRIED_ROUND < question.round < state.settings.screens:
            return False
        if history.offered.get(question):
            return _awaits_decisions(state, question) or bool(to_judge_again(state, question))
        return bool(state.account.unscreened)
    # A proposal that arrives after the reviewer has answered alone does not bring the card back.
    last = max(ruling.seq for ruling in rulings)
    is_seen = any(offer.seq < last for offer in history.offered.get(question, ()))
    waiting = (offer for offer in pending(state, question) if _holds_up(state, offer))
    return is_seen and any(waiting)


def _holds_up(state: State, offer: Offer) -> bool:
    """A script was never kept on the study's card by what an earlier review says of the study."""
    is_carried = offer.source.kind == "review" and isinstance(offer.question, q.FrameQuestion)
    return not isinstance(offer.row, NothingRow) and (state.is_guided or not is_carried)


def _reopened_at(state: State, question: q.Question) -> int:
    """For a screen that the timeline has taken columns from: the entry that last changed it."""
    if not (isinstance(question, q.ScreenQuestion) and state.history.reopened_columns):
        return 0
    return max(state.history.dated_at.values(), default=0)


def to_judge_again(state: State, question: q.Question) -> list[str]:
    """The columns that the timeline has reopened, and that no row of this screen has yet."""
    reopened = state.history.reopened_columns
    if not (reopened and isinstance(question, q.ScreenQuestion)):
        return []
    is_latest = question.round == state.settings.screens
    return [name for name in unsorted(state, question) if is_latest and name in reopened]


def is_reopened(state: State, question: q.Question) -> bool:
    """Whether a screen is up for the sake of columns that the timeline has reopened."""
    is_added = any(offer.adds for offer in pending(state, question))
    return is_added or bool(to_judge_again(state, question))


def _awaits_decisions(state: State, question: q.Question) -> bool:
    """An exclusion that is not in doubt need not be decided: it stays the proposer's.

    One that replaces a reopened answer, or differs from an earlier review, is waited for.
    """
    offers = offers_on(state, question)
    undecided = (o for o in offers if o.adds or o.proposed.differs or side_of(o.row) != "out")
    return any(_is_pending(state, offer) for offer in undecided)


def open_causes(state: State, question: q.Question) -> list[str]:
    """The causes on a card of mediators that are still to be dealt with."""

    def is_open(cause: str) -> bool:
        rulings = state.history.cards.get(question, ())
        mine = [ruling for ruling in rulings if q.cause_of(question, ruling.row) == cause]
        if any(r.closes or (r.accepted and isinstance(r.row, AsideRow)) for r in mine):
            return False
        # Mediators do not close the question, unless a diagram could not list them all.
        offered = [
            o.row for o in offers_on(state, question) if q.cause_of(question, o.row) == cause
        ]
        is_partial_list = offered and all(isinstance(row, RouteRow) for row in offered)
        if is_partial_list and any(ruling.accepted for ruling in mine):
            return False
        return bool(state.step and cause in state.step.knowledge.named)

    return list(filter(is_open, q.causes_to_block(question)))


def unsorted(state: State, question: q.Question) -> list[str]:
    """The names that a table has on no row, for the reviewer to sort."""
    words = (*offers_on(state, question), *state.history.cards.get(question, ()))
    if isinstance(question, q.TrimQuestion):
        listed = {word.row.name for word in words if isinstance(word.row, NeedRow)}
        return [name for name in question.names if name not in listed]
    if isinstance(question, q.FrameQuestion) and state.is_guided:
        rows = (word.row for word in words if isinstance(word.row, TimelineRow))
        return groups_to_date(state, (item for row in rows for item in row.which))
    if not isinstance(question, q.ScreenQuestion):
        return []
    columns_of = state.account.inventory.columns_of
    listed = {
        column
        for word in words
        if isinstance(word.row, ScreenRow)
        for column in {*columns_of(word.row.name, word.row.columns)} - state.history.reopened(word)
    }
    proxies = (v for word in words if isinstance(word.row, AsideRow) for v in word.row.proxies)
    listed.update(column for proxy in proxies for column in proxy.columns)
    return [name for name in state.account.unscreened if name not in listed]


def groups_to_date(state: State, besides: Iterable[str] = ()) -> list[str]:
    """The codebook's groups that the timeline does not wholly cover. One alone is no division."""
    groups, said_by = groups_of(state.study.codebook), state.history.timeline.said_by
    named = set(map(fold, besides))
    left = (group for group in groups if not said_by.keys() >= set(group.columns))
    return [group.name for group in left if groups[1:] and fold(group.name) not in named]


def behind(state: State, question: q.Question) -> q.CausesQuestion | None:
    """The engine's own question, if `question` is a screen or a trimming that nobody has begun.

    A program that knows nothing of those cards answers this one instead.
    """
    is_untouched = question.kind in ("screen", "trim") and question not in state.history.cards
    if not is_untouched or (question.kind == "screen" and _awaits_decisions(state, question)):
        return None
    return clearing_the_cut(state)


def is_proposed(state: State, question: q.Question) -> bool:
    """Whether there is nothing more to fetch for it."""
    match question:
        case q.QueriesQuestion():
            return True
        case q.CandidatesQuestion():
            return not state.evidence.lacks_candidates
        case q.EvidenceQuestion():
            return not state.evidence.lacks_support
    is_fetched = state.history.has_fresh_offers(question)
    is_outdated = any(map(state.is_outdated, state.history.latest_offers(question)))
    return is_fetched and not (is_outdated or to_judge_again(state, question))


def offers_on(state: State, question: q.Question) -> Sequence[Offer]:
    """The proposed rows to show, besides any that have been decided."""
    evidence = state.evidence
    if isinstance(question, q.CandidatesQuestion):
        return evidence.open_candidates
    if isinstance(question, q.EvidenceQuestion):
        return [offer for offer, row in evidence.quotations if evidence.bears_on_a_claim(row)]
    history = state.history
    return [offer for offer in history.latest_offers(question) if not history.is_reopened(offer)]


def pending(state: State, question: q.Question) -> list[Offer]:
    """The proposed rows that the card waits for."""
    return [offer for offer in offers_on(state, question) if _is_pending(state, offer)]


def _is_pending(state: State, offer: Offer) -> bool:
    if offer.id in state.history.rulings or withdrawal(state, offer):
        return False
    _, is_held_back = disagreement(state, offer)
    return not (is_held_back or refusal(state, offer.question, offer.row, offer.id))


def too_late(state: State, question: q.Question, row: Row) -> str | None:
    """Why `row` can no longer, or not yet, close the card."""
    if not isinstance(row, NothingRow | PrimaryRow):
        return None
    if isinstance(question, q.CausesQuestion) and question != clearing_the_cut(state):
        return "An answer on this card has moved the search on. The next card asks again."
    if isinstance(question, q.MeasurementQuestion):
        due = state.account.rechecks
        if lapsed := [name for name in question.names if name in due and due[name].is_lapsed]:
            return f"First say what measures {listing(lapsed)}, or that nothing does."
    return None


def must_wait(question: q.Question, row: Row, other: Row, together: bool = False) -> bool:
    """Whether `row` closes the card, and so cannot be accepted while `other` is pending."""
    if not isinstance(row, NothingRow | PrimaryRow | DoneRow) or isinstance(other, NothingRow):
        return False
    if isinstance(question, q.ScreenQuestion):
        return side_of(other) != "out"
    if isinstance(question, q.CausesQuestion | q.FrameQuestion):
        return True
    if q.causes_to_block(question):
        is_same_cause = q.cause_of(question, row) == q.cause_of(question, other)
        return is_same_cause and isinstance(other, RouteRow) and not together
    is_left_open = isinstance(question, q.PlanQuestion | q.FromSources)
    return isinstance(row, NothingRow) and not (together or is_left_open)
