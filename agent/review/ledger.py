"""The account of model calls: each is logged at once, found again, and held to a budget."""

import threading
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from ..cards.wording import count
from ..chat.calls import Call
from ..errors import BudgetError, ModelError
from ..log.entries import Called
from ..log.file import LogFile
from ..proposers.base import Preview

MAX_REQUESTS_PER_CARD = 10
REQUESTS_PER_PAGE = 4
"""A card that pages through a codebook may make this many more for each page."""


@dataclass(frozen=True)
class Budget:
    """For one run. Tokens are known only afterwards, so the last call can pass that limit."""

    calls: int | None = None
    tokens: int | None = None


def tokens_of(calls: Iterable[Call]) -> int:
    return sum(c.usage.prompt_tokens + c.usage.completion_tokens for c in calls if c.usage)


def _charged(call: Call) -> int:
    """Against a budget, a reply that came with no count is taken at four characters a token."""
    if call.usage or call.error:
        return tokens_of([call])
    return (len(call.reply) + sum(len(message.content) for message in call.messages)) // 4


def describe_use(calls: list[Call]) -> str:
    tokens = f", {count(tokens_of(calls), 'token')}" if any(call.usage for call in calls) else ""
    return count(len(calls), "model call") + tokens


class Account:
    """What this run has spent."""

    def __init__(self, log: LogFile, budget: Budget) -> None:
        self.log = log
        self.stopped = False
        self._budget = budget
        self._opened_at = len(log.entries)
        self._calls = 0
        self._lock = threading.Lock()

    @property
    def calls_left(self) -> int | None:
        return None if self._budget.calls is None else self._budget.calls - self._calls

    def spend(self) -> None:
        events = (entry.event for entry in self.log.entries[self._opened_at :])
        tokens = sum(_charged(event.call) for event in events if isinstance(event, Called))
        with self._lock:
            if self.stopped:
                raise ModelError("The review was closed.")
            for limit, used, unit in (
                (self._budget.calls, self._calls, "call"),
                (self._budget.tokens, tokens, "token"),
            ):
                if limit is not None and used >= limit:
                    raise BudgetError(
                        f"This run's budget of {count(limit, unit)} is spent. Resume the log "
                        f"to go on, with a larger --max-{unit}s if you like."
                    )
            self._calls += 1


class CardLedger:
    """A proposer's `CardAccount`, for one attempt at one card. Safe across threads."""

    def __init__(self, account: Account, ahead: bool) -> None:
        self.used: list[int] = []
        """The entries of the calls that this card's proposal draws on."""
        self._account = account
        self._ahead = ahead
        self._requests = 0
        self._most = MAX_REQUESTS_PER_CARD
        self._lock = threading.Lock()
        self.is_abandoned = False
        self.progress = ""
        self.arrived: dict[str, Sequence[Preview]] = {}
        """For each request, the rows read so far. None has been checked, so none can be decided."""

    @property
    def calls_left(self) -> int | None:
        return self._account.calls_left

    def expect(self, calls: int) -> None:
        with self._lock:
            self._most += REQUESTS_PER_PAGE * calls

    def report(self, progress: str) -> None:
        self.progress = progress

    def show(self, request: str, rows: Sequence[Preview]) -> None:
        self.arrived = self.arrived | {request: rows}

    @property
    def previews(self) -> list[Preview]:
        return [row for rows in self.arrived.values() for row in rows]

    def authorize(self) -> None:
        with self._lock:
            if self.is_abandoned:
                raise ModelError("The reviewer stopped waiting.")
            if self._requests >= self._most:
                raise ModelError(
                    f"This card has taken {self._most} requests without a full answer. "
                    "Try again, which reuses the replies that were usable, or answer it yourself."
                )
            self._account.spend()
            self._requests += 1

    def record(self, call: Call) -> None:
        self.used.append(self._account.log.append(Called(call=call, ahead=self._ahead)).seq)

    def recall(self, key: str) -> Call | None:
        for entry in reversed(self._account.log.entries):
            event = entry.event
            if isinstance(event, Called) and event.call.key == key and not event.call.error:
                self.used.append(entry.seq)
                return event.call
        return None
