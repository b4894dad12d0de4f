"""A model behind a chat window: the user carries the prompt there and the reply back."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

from ..errors import ModelError
from .calls import Call, Ledger, Reply, Request
from .replies import InvalidReplyError, read_reply, recall_reply

_ADVICE = "Copy the whole reply, or tell the model what is wrong, and paste again."


class PasteNeeded(ModelError):  # noqa: N818 - a step of the exchange, not a fault
    """Show `text` to be copied, `submit` what the user pastes, then ask again.

    `submit` records the reply either way, and raises ModelError if it cannot be used.
    """

    def __init__(self, text: str, submit: Callable[[str], None]) -> None:
        super().__init__("Copy the prompt into a chat window, then paste the reply here.")
        self.text = text
        self.submit = submit


@dataclass(frozen=True)
class PasteChat:
    model: str
    """As the user stated it. Nothing can check it."""

    @property
    def endpoint(self) -> str:
        return "paste"

    def warm_up(self) -> None:
        """There is nothing to load."""

    def ask(self, request: Request[Reply], ledger: Ledger) -> Reply:
        """Return the reply submitted earlier, or raise PasteNeeded."""
        if (reply := recall_reply(request, self.model, ledger)) is not None:
            return reply
        raise PasteNeeded(_as_block(request), partial(self._submit, request, ledger))

    def _submit(self, request: Request[Reply], ledger: Ledger, reply: str) -> None:
        call = partial(
            Call,
            key=request.key(self.model),
            prompt=request.prompt,
            prompt_hash=request.prompt_hash,
            messages=request.messages,
            parameters={},
            endpoint=self.endpoint,
            model=self.model,
            reply=reply,
            usage=None,
        )
        try:
            # The prompt may still be on the clipboard, and an example in it may be a valid reply.
            if reply.split() == _as_block(request).split():
                raise InvalidReplyError(reply, "it is the prompt itself", _ADVICE)
            read_reply(request, reply, advice=_ADVICE)
        except InvalidReplyError as error:
            ledger.record(call(error=str(error)))
            raise
        ledger.record(call())


def _as_block(request: Request[Reply]) -> str:
    return "\n\n".join(message.content for message in request.messages)
