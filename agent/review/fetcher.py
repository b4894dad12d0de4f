"""Fetching proposals in the background, so that a reviewer never has to wait for one."""

import threading
from collections.abc import Callable
from concurrent.futures import Future, wait
from contextlib import suppress
from functools import partial

from ..cards.questions import Question
from ..cards.stated import TimelineRow
from ..errors import ConfselError, InputError, ModelError
from ..proposers.base import Known
from .briefing import known_of
from .card import Card, current_card
from .review import Review
from .rules.choices import together
from .state import State
from .verdicts import VerdictWriter


class Fetcher:
    """Fetches the current card's proposal and, if `ahead`, that of the likely next card.

    A proposal is filed under its exact question, so a wrong guess is logged and never shown.
    """

    def __init__(self, review: Review, ahead: bool = True) -> None:
        self._review = review
        self._ahead = ahead
        self._jobs: dict[Question, Future[None]] = {}
        self._guesses: set[Question] = set()
        self._told: dict[Question, Known] = {}
        """What each guess was told of the study, until its card comes up."""
        self._comments: dict[Question, str] = {}
        self.last_comment = ""
        """What the reviewer last asked the model to reconsider."""
        self._edition = review.state.history.edition
        self._abandoned: list[Future[None]] = []
        self._consultation: Future[None] | None = None
        """The latest that was begun for a later card."""
        if ahead and review.librarian and review.librarian.can_work_ahead:
            review.consult("in the background")

    def poll(self) -> Future[None] | None:
        """Start whatever is due. Returns the current card's fetch if it is running or has failed.

        A failure is the future's exception: a ConfselError, or PasteNeeded in paste mode.
        """
        review = self._review
        with review.lock:
            if (card := review.card) is None or review.proposer is None:
                return None
            if self._edition != (edition := review.state.history.edition):
                self._abandoned += self._jobs.values()
                self._edition, self._jobs, self._guesses = edition, {}, set()
            if (told := self._told.pop(card.question, None)) and told != known_of(review.state):
                self._abandon(card.question)
                return self._start(review.state, card)
            job = self._jobs.get(card.question)
            failed = job is not None and job.done() and job.exception() is not None
            if job and card.question in self._guesses and (failed or not job.done()):
                # A guess that failed out of sight deserves one try in earnest.
                self._guesses.remove(card.question)
                job = None if failed else job
            if job and (failed or not job.done()):
                return job
            if card.from_sources:  # Such a card comes back when there is more to look up.
                job = None
            if not (card.proposed or job):  # A proposal may have no rows: once is enough.
                return self._start(review.state, card)
            if card.proposed:  # Should the proposal be withdrawn, it is fetched again.
                self._jobs.pop(card.question, None)
            self._look_ahead(card)
            self._consult_ahead(card)
            return None

    def again(self, comment: str = "") -> None:
        """Retry the current card after a failure or a paste, or ask to think again."""
        review = self._review
        with review.lock:
            if (card := review.card) is None or review.proposer is None:
                raise InputError("There is no model or diagram to ask.")
            if card.from_sources and card.proposed:
                raise InputError("The sources have nothing more for this card.")
            job = self._jobs.get(card.question)
            if job and not job.done():
                raise InputError("The model is still working on this card.")
            has_failed = bool(job and job.exception())
            comment = comment.strip() or self._comments.get(card.question, "") * has_failed
            if card.proposed and not (comment or has_failed):
                raise InputError("Say what the model should reconsider.")
            self._comments[card.question] = comment
            self.last_comment = comment or self.last_comment
            self._start(review.state, card, comment)

    def stop(self) -> None:
        """Wait no longer for the current card. A call under way is logged, and is not shown."""
        with self._review.lock:
            card = self._review.card
            if not (card and _is_running(self._jobs.get(card.question))):
                raise InputError("The model is not working on this card.")
            self._abandon(card.question)
            self._jobs[card.question] = Future()
            self._jobs[card.question].set_exception(ModelError("You stopped waiting."))

    def _abandon(self, question: Question) -> None:
        if ledger := self._review.fetching.get(question):
            ledger.is_abandoned = True
        self._abandoned += filter(None, [self._jobs.pop(question, None)])
        self._guesses.discard(question)

    @property
    def busy(self) -> bool:
        return _is_running(*self._jobs.values(), self._consultation)

    def finish(self, timeout: float | None = None) -> None:
        """Send no more requests, and wait for those under way, so that what was paid is logged."""
        self._review.account.stopped = True
        wait(filter(None, [*self._jobs.values(), *self._abandoned, self._consultation]), timeout)

    def _look_ahead(self, card: Card) -> None:
        """The likely next card is the one that follows if every suggested row is confirmed."""
        review = self._review
        by_model = review.proposer and review.proposer.source.kind == "model"
        if not (self._ahead and by_model and card.suggested) or _is_running(*self._jobs.values()):
            return
        if any(isinstance(row.row, TimelineRow) for row in card.rows):
            return  # It is seldom confirmed as it stands, and the screen is the dearest call.
        with suppress(InputError):
            verdict = VerdictWriter(review.state, card, review.by).choose(
                together("keep", card.suggested)
            )
            state = review.foresee(verdict)
            likely = current_card(state)
            if likely and likely.from_sources:
                return
            if likely and not likely.proposed and likely.question not in self._jobs:
                self._guesses.add(likely.question)
                self._told[likely.question] = known_of(state)
                self._start(state, likely, ahead=True)

    def _consult_ahead(self, card: Card) -> None:
        """Only once `card` has its rows, and never again after a fault that could not be logged."""
        review, last = self._review, self._consultation
        if not review.librarian or review.state.consulting != "in the background":
            return
        if review.account.stopped or (last and (not last.done() or last.exception())):
            return
        if question := review.librarian.worth_fetching(card):
            self._consultation = self._run(partial(review.librarian.consult, question, ahead=True))

    def _start(
        self, state: State, card: Card, comment: str = "", ahead: bool = False
    ) -> Future[None]:
        propose = partial(self._review.propose, state, card, comment, ahead=ahead)
        job = self._jobs[card.question] = self._run(propose)
        return job

    def _run(self, work: Callable[[], None]) -> Future[None]:
        job: Future[None] = Future()

        def fetch() -> None:
            try:
                work()
            except Exception as error:  # Whoever polls decides how to show it.
                job.set_exception(error)
            else:
                job.set_result(None)
                with suppress(ConfselError):
                    self.poll()

        threading.Thread(target=fetch, daemon=True).start()
        return job


def _is_running(*jobs: Future[None] | None) -> bool:
    return any(job and not job.done() for job in jobs)
