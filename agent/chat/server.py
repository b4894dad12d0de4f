"""A model on any OpenAI-compatible server: ask, adapt to the server, repair once, keep account."""

import math
import time
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from itertools import count
from threading import Lock

from confsel.prompts import render

from ..errors import InputError, ModelError
from .address import find_address
from .calls import Call, Ledger, Message, Reply, Request
from .completion import CutOffError
from .dialect import Dialect
from .faults import Fault, RejectedError
from .negotiation import Negotiation
from .replies import InvalidReplyError, read_reply, recall_reply
from .reply_cap import DEFAULT_CAP
from .transport import Transport
from .unwrap import without_thinking
from .waiting import patiently

MOST_REQUESTS = 10


class ServerChat:
    """Threads may share one: its only state is the dialect, to which each adds what it learns."""

    def __init__(
        self,
        model: str,
        *,
        base_url: str | None = None,
        api_key: str | None = None,
        timeout: float = 180,
        max_reply_tokens: int | None = None,
        temperature: str = "",
        azure: bool = False,
        on_sign_in: Callable[[bool], None] = lambda accepted: None,
        sleep: Callable[[float], None] = time.sleep,
    ) -> None:
        if not (model.strip() and model.isprintable()):
            raise InputError(f"{model!r} is not a model's name. Give one with --model.")
        self.model = model
        self._transport = Transport(find_address(base_url, api_key, azure), timeout, on_sign_in)
        self._sleep = sleep
        self._dialect = _first_dialect(max_reply_tokens, temperature)
        if self._transport.address.is_openai:  # Its reasoning models refuse the older name.
            self._dialect = self._dialect.without("max_tokens")
        self._full_cap = self._dialect.cap
        self._learning = Lock()

    @property
    def endpoint(self) -> str:
        return self._transport.address.url

    def warm_up(self) -> None:
        """Load the SDK in the background. Sends nothing."""
        self._transport.warm_up()

    def ask(self, request: Request[Reply], ledger: Ledger) -> Reply:
        """Return a validated reply, from the ledger if it has one, or raise ModelError."""
        if (reply := recall_reply(request, self.model, ledger)) is not None:
            return reply
        negotiation, number = Negotiation(self._dialect), count(1)
        repair: tuple[Message, ...] = ()

        def attempt() -> Reply:
            if next(number) > MOST_REQUESTS:
                raise ModelError(
                    f"{MOST_REQUESTS} requests to {self.endpoint} brought no usable reply. "
                    "Try again later, or use another model."
                )
            try:
                return self._exchange(request, request.messages + repair, negotiation.offer, ledger)
            except ModelError as failure:
                raise negotiation.weigh(failure) from None

        while True:
            try:
                return patiently(self._sleep)(attempt)
            except RejectedError as rejection:
                if not negotiation.concede(rejection):
                    raise
            except CutOffError:
                # A cap lowered for one long prompt must not cut off every later reply.
                with self._learning:
                    self._dialect = replace(self._dialect, cap=self._full_cap)
                raise
            except InvalidReplyError as invalid:
                if repair:
                    raise
                repair = _repair(invalid)
            negotiation.learn(self._dialect)

    def _exchange(
        self,
        request: Request[Reply],
        messages: tuple[Message, ...],
        dialect: Dialect,
        ledger: Ledger,
    ) -> Reply:
        """Make one request: authorized before, and recorded after however it ends."""
        parameters = {"model": self.model, **dialect.parameters(request)}
        call = partial(
            Call,
            key=request.key(self.model),
            prompt=request.prompt,
            prompt_hash=request.prompt_hash,
            messages=messages,
            parameters=parameters,
            endpoint=self.endpoint,
        )
        ledger.authorize()
        outcome = self._transport.send(parameters, messages, dialect.cap, request.on_text)
        if isinstance(outcome, Fault):
            ledger.record(call(model="", reply=outcome.body, usage=None, error=str(outcome.error)))
            raise outcome.error

        worked = dialect if outcome.streamed else dialect.without("stream")
        with self._learning:
            self._dialect = self._dialect.joined(worked)
        call = partial(call, model=outcome.model, reply=outcome.text, usage=outcome.usage)
        try:
            outcome.check_whole(messages)
            reply = read_reply(request, outcome.text, advice="Try again, or use a larger model.")
        except ModelError as error:
            ledger.record(call(error=str(error)))
            raise
        ledger.record(call())
        return reply


def _first_dialect(max_reply_tokens: int | None, temperature: str) -> Dialect:
    if max_reply_tokens is not None and max_reply_tokens < 1:
        raise InputError(f"--max-reply-tokens must be at least 1, not {max_reply_tokens}.")
    dialect = Dialect(cap=max_reply_tokens or DEFAULT_CAP)
    match temperature.strip().lower():
        case "":
            return dialect
        case "none":
            return dialect.without("temperature")
    try:
        number = float(temperature)
    except ValueError:
        number = math.nan
    if not 0 <= number <= 2:
        raise InputError(f"--temperature takes a number from 0 to 2, or none, not {temperature!r}.")
    return replace(dialect, temperature=number)


def _repair(invalid: InvalidReplyError) -> tuple[Message, ...]:
    return (
        Message(role="assistant", content=without_thinking(invalid.text)),
        Message(role="user", content=render("repair", problem=invalid.problem).text),
    )
