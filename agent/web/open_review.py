"""A review that is open in the browser, and the rule that a form acts only on what it showed."""

import secrets
from collections.abc import Iterator, Mapping, Sequence
from concurrent.futures import Future, wait
from contextlib import contextmanager
from dataclasses import dataclass

from ..cards.questions import Lasting
from ..chat.paste import PasteNeeded
from ..errors import ConfselError, InputError
from ..proposers.base import Preview
from ..review.card import Card, CardRow, build_card
from ..review.fetcher import Fetcher
from ..review.history import Ruling
from ..review.receipts import receipt
from ..review.review import Review
from ..review.state import State
from .choices import Choice, Unsaved

CLOSING_SECONDS = 10


class StaleError(InputError):
    """A form from a page that no longer shows where the review stands."""


class UnheededError(InputError):
    """A warning that the reviewer has yet to see. The same form, sent again with it, goes on."""


@dataclass(frozen=True)
class Moment:
    """All that a page shows of a review, taken at one instant."""

    state: State
    card: Card | None
    stamp: str
    """Goes into every form, and comes back with it."""
    waiting: bool
    failure: BaseException | None
    unsaved: Mapping[str, Choice]
    progress: str
    """How far a proposal that takes several calls has come."""
    previews: Sequence[Preview]
    """Its rows so far. None can be decided."""

    def find(self, row_id: str) -> CardRow:
        """A row of the current card, an earlier answer, or one that was left undecided."""
        state = self.state.holding(row_id)
        word, card = state.history.word(row_id), self.card
        is_open_later = word and (isinstance(word, Ruling) or isinstance(word.question, Lasting))
        if word and is_open_later and not (card and card.question == word.question):
            card = build_card(state, word.question)
        for row in card.rows if card else ():
            if row.id == row_id:
                return row
        raise StaleError("That row is no longer part of the review.")

    @property
    def paste(self) -> PasteNeeded | None:
        return self.failure if isinstance(self.failure, PasteNeeded) else None

    @property
    def paste_stamp(self) -> str:
        """Tells apart the prompts of one card."""
        return f"{hash(self.paste.text):x}" if self.paste else ""

    @property
    def trouble(self) -> str:
        if self.failure is None or isinstance(self.failure, ConfselError):
            return str(self.failure or "")
        return f"The request failed unexpectedly ({type(self.failure).__name__})."


class OpenReview:
    def __init__(self, review: Review, ahead: bool, second: bool = False) -> None:
        self.review = review
        self.fetcher = Fetcher(review, ahead)
        self.second = second
        """Whether this is a second reviewer, who gives opinions instead of answers."""
        self.unsaved = Unsaved()
        self.replies: dict[str, str] = {}
        """What has been typed on the page of comments, by field, and not yet saved."""
        self.taken_reply = ""
        """The stamp of the last prompt whose pasted reply was taken, until its card is answered."""
        self._receipt: tuple[int, list[str]] = 0, []
        self._sitting = secrets.token_hex(4)

    def look(self, patience: float = 0) -> Moment:
        """Start any fetch that is due, and give it up to `patience` seconds to finish."""
        if patience and (job := self.fetcher.poll()):
            wait([job], patience)
        with self.review.lock:
            return self._moment(self.fetcher.poll())

    def peek(self) -> Moment:
        """Start no fetch: each comment that is accepted may change the card that is due."""
        with self.review.lock:
            return self._moment(None)

    @contextmanager
    def acting(self, stamp: str, fetches: bool = True) -> Iterator[Moment]:
        """Hold the review still, provided that it is where it was when `stamp` was shown."""
        with self.review.lock:
            if stamp != self._stamp():
                raise StaleError(
                    "The review has moved on since this page was shown, so this was not "
                    "recorded. Every earlier answer is saved."
                )
            yield self.look() if fetches else self.peek()

    def note_action(self, before: State, warning: str = "") -> None:
        """Keep what the last action did, for the page that follows it."""
        after = self.review.state
        if said := receipt(before, after):
            self._receipt = after.revision, [*said, *filter(None, [warning])]
            self.taken_reply = ""

    def tell(self, sentences: list[str]) -> None:
        """Show these, in place of the receipt, on the page that follows."""
        self._receipt = self.review.state.revision, sentences

    def receipt(self, revision: str) -> list[str]:
        """Empty unless `revision` is that of the last action."""
        noted, said = self._receipt
        return said if revision == str(noted) == str(self.review.state.revision) else []

    def hold(self, stamp: str, choices: Sequence[Choice]) -> None:
        """Keep choices even from a page that is out of date, but never another reviewer's."""
        sitting, _, rest = stamp.partition(".")
        revision = rest.partition(".")[0]
        if sitting != self._sitting or not revision.isdecimal():
            raise StaleError("This page is from an earlier sitting, so this was not recorded.")
        with self.review.lock:
            self.unsaved.hold(choices, int(revision))

    def close(self) -> None:
        """Wait a little for calls under way, so that what was paid for is logged."""
        try:
            self.fetcher.finish(CLOSING_SECONDS)
        finally:
            self.review.close()

    def _moment(self, job: Future[None] | None) -> Moment:
        waiting = job is not None and not job.done()
        failure = job.exception() if job and not waiting else None
        state, card = self.review.state, self.review.card
        ledger = self.review.fetching.get(card.question) if card else None
        return Moment(
            state,
            card,
            self._stamp(),
            waiting,
            failure,
            unsaved=self.unsaved.standing(state, card),
            progress=ledger.progress if ledger else "",
            previews=ledger.previews if ledger else (),
        )

    def _stamp(self) -> str:
        # The card can change without the revision, when a proposal replaces its last open row.
        card = self.review.card
        return f"{self._sitting}.{self.review.state.revision}.{hash(card and card.question):x}"
