"""One question's search for a request that the server will take."""

from collections.abc import Iterator

from ..errors import ModelError
from .dialect import Dialect, is_vague
from .faults import BusyError, RejectedError, TokenRateError, TooLargeError, TransientError
from .waiting import ATTEMPTS

_MODEST_CAP = 4096
"""Under a limit on tokens a minute, a cap above this is lowered at once. Others first wait."""
_WAITS_BEFORE_LOWERING = 2


class Negotiation:
    def __init__(self, dialect: Dialect) -> None:
        self._dialect = dialect
        self._guesses: Iterator[Dialect] | None = None
        self._breakdowns = 0
        self._waits = 0

    @property
    def offer(self) -> Dialect:
        """What to send next. The last retry is plain, as some servers break only in a stream."""
        is_last = self._breakdowns == ATTEMPTS - 1
        return self._dialect.without("stream") if is_last else self._dialect

    def learn(self, known: Dialect) -> None:
        """Give up what other questions have had to meanwhile."""
        self._dialect = self._dialect.joined(known)

    def weigh(self, failure: ModelError) -> ModelError:
        """Take note of `failure`, and return what it is to be treated as."""
        if isinstance(failure, TokenRateError) and self._should_wait(failure):
            self._waits += 1
            failure = BusyError(str(failure), failure.retry_after)
        is_breakdown = isinstance(failure, TransientError) and not isinstance(failure, BusyError)
        self._breakdowns = self._breakdowns + 1 if is_breakdown else 0
        return failure

    def _should_wait(self, limit: TokenRateError) -> bool:
        """The minute may merely be used up, and a cap that is lowered too far cuts replies off."""
        is_modest = self._dialect.cap <= _MODEST_CAP and self._waits < _WAITS_BEFORE_LOWERING
        return limit.is_brief and (is_modest or not self._dialect.with_smaller_cap(limit.complaint))

    def concede(self, rejection: RejectedError) -> bool:
        """Change the offer. False if nothing is left that could help."""
        complaint = rejection.complaint
        if isinstance(rejection, TooLargeError):
            simpler, self._guesses = self._dialect.with_smaller_cap(complaint), None
        else:
            if self._guesses is None and is_vague(complaint):
                self._guesses = iter(self._dialect.guesses())
            simpler = self._dialect.after(complaint) or next(self._guesses or iter(()), None)
        self._dialect = simpler or self._dialect
        return simpler is not None
