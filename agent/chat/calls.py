"""What is asked of a model, what came back, and who keeps the account."""

import hashlib
import json
from collections.abc import Callable
from dataclasses import dataclass
from typing import Annotated, Generic, Literal, Protocol, TypeVar

from pydantic import AfterValidator, BaseModel, JsonValue

from ..record import Record
from .text import writable

Reply = TypeVar("Reply", bound=BaseModel)
Text = Annotated[str, AfterValidator(writable)]


class Message(Record):
    role: Literal["system", "user", "assistant"]
    content: Text


class Usage(Record):
    prompt_tokens: int = 0
    completion_tokens: int = 0


class Call(Record):
    """One request and its outcome, failed ones included. It never holds an API key."""

    key: str
    """`Request.key`, shared by the retries and the repair of one request."""
    prompt: str
    prompt_hash: str
    messages: tuple[Message, ...]
    parameters: dict[str, JsonValue]
    """As really sent, without the messages."""
    endpoint: str
    model: Text
    """As the server reported it, or as the user stated it for a pasted reply; else empty."""
    reply: Text
    """Raw: fences, thinking and all. For a failed request, the error's body or what had arrived."""
    usage: Usage | None
    error: Text = ""
    """Why the reply could not be used. Empty if it was."""


@dataclass(frozen=True)
class Request(Generic[Reply]):
    """A rendered prompt, which already spells out the reply's schema, and that schema."""

    prompt: str
    prompt_hash: str
    messages: tuple[Message, ...]
    reply: type[Reply]
    check: Callable[[Reply], None] = lambda reply: None
    """Raises ValueError, in words a model can act on, if a well-formed reply makes no sense."""
    sample: int = 0
    """Tells apart repeated samples of the same messages. Samples after the first should vary."""
    on_text: Callable[[str], None] = lambda text: None
    """Given the whole answer so far, without thinking, as it arrives. It is unchecked.

    Each try starts again from "". It is called in the asking thread, and not for a recalled reply.
    """

    def key(self, model: str) -> str:
        """Identify this request to `model`, so that a reply already paid for can be found."""
        asked = [model, self.sample, [message.model_dump() for message in self.messages]]
        return hashlib.sha256(json.dumps(asked).encode()).hexdigest()


class Ledger(Protocol):
    """The account of one card's calls."""

    def authorize(self) -> None:
        """Count a request about to be sent, or raise ModelError if no more are allowed."""

    def record(self, call: Call) -> None:
        """Put a finished call on disk."""

    def recall(self, key: str) -> Call | None:
        """The latest usable call recorded under `key`."""


class Chat(Protocol):
    """A model, however it is reached."""

    @property
    def model(self) -> str: ...

    @property
    def endpoint(self) -> str:
        """Where the messages go, without credentials."""

    def warm_up(self) -> None:
        """Get ready in the background, so that the first question is quick. Sends nothing."""

    def ask(self, request: Request[Reply], ledger: Ledger) -> Reply:
        """Return a validated reply, from the ledger if it has one, or raise ModelError."""
