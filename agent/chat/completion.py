"""Reads a server's successful response, and notices when the success is hollow."""

import json
import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from pydantic import ValidationError

from ..errors import ModelError
from .calls import Message, Usage
from .text import excerpt
from .unwrap import is_bare_json, without_thinking

_WORD = re.compile(r"[^\W_]+")
_SMALLEST_CONTEXT = 256
"""A lower count of prompt tokens is a placeholder or leaves out a cache: it is no sign of a cut."""
_ABORTED = re.compile(r"error|abort|cancel|time_?out|insufficient")
"""The reasons for finishing by which servers say that they gave up."""
_FILTERED = re.compile(r"filter|safety|recitation|sensitive|prohibited|blocklist|guardrail|refusal")
_CUT_OFF = re.compile(r"length|max_|limit|context")


class CutOffError(ModelError):
    """The reply ran out of room."""


@dataclass(frozen=True)
class Completion:
    text: str
    model: str
    usage: Usage | None
    finish_reason: str
    refusal: str
    streamed: bool
    fingerprint: str
    context: int | None = None
    """The tokens that the model can hold, if the server cuts prompts in silence and told them."""

    def check_whole(self, sent: Sequence[Message]) -> None:
        """Raise ModelError unless the model read all that was `sent` and finished an answer."""
        # No tokenizer spends less than a token on a word.
        words = sum(len(_WORD.findall(message.content)) for message in sent)
        if self.usage and _SMALLEST_CONTEXT <= self.usage.prompt_tokens < words:
            raise ModelError(
                f"The server read only {self.usage.prompt_tokens} tokens of a {words}-word prompt. "
                "Give it a longer context (for Ollama, OLLAMA_CONTEXT_LENGTH) and try again."
            )
        used = self.usage.prompt_tokens + self.usage.completion_tokens if self.usage else 0
        if self.context and used > self.context:
            raise ModelError(
                f"The prompt and reply took {used} tokens, but Ollama holds only {self.context}, "
                "so the model lost the start of the prompt. Raise the context length in Ollama's "
                "settings, or with OLLAMA_CONTEXT_LENGTH, then restart Ollama and try again."
            )
        if self.refusal:
            raise ModelError(
                f"The model declined to answer: “{excerpt(self.refusal)}” "
                "Reword the study description, or use another model."
            )
        if _FILTERED.search(self.finish_reason):
            raise ModelError(
                "The server's content filter withheld the reply. "
                "Reword the study description, or use another server."
            )
        if _CUT_OFF.search(self.finish_reason):
            raise CutOffError(
                "The reply was cut off at the length limit. Raise --max-reply-tokens, or give the "
                "server a longer context. If the model repeats itself, try --temperature none."
            )
        if not without_thinking(self.text):
            raise ModelError("The model's reply was empty. Try again, or use another model.")


def read_completion(body: str, streamed: bool) -> Completion | None:
    """None if `body` is not a completion, or carries an error as well."""
    try:
        data = json.loads(body)
        choice = data["choices"][0]
        if has_failed(data, choice):
            return None
        return Completion(
            text=_text(choice["message"]),
            model=str(data.get("model") or ""),
            usage=_usage(data.get("usage")),
            finish_reason=str(choice.get("finish_reason")).lower(),
            refusal=str(choice["message"].get("refusal") or ""),
            streamed=streamed,
            fingerprint=str(data.get("system_fingerprint")),
        )
    except (ValueError, LookupError, TypeError, AttributeError, RecursionError):
        return None


def has_failed(data: dict[str, Any], choice: dict[str, Any]) -> bool:
    """Whether a completion, or a piece of one, says that the server gave up."""
    has_error = data.get("error") or choice.get("error") or data.get("object") == "error"
    return bool(has_error or _ABORTED.search(str(choice.get("finish_reason")).lower()))


def content_of(message: dict[str, Any]) -> str:
    """The text of a message or of a piece of one, which may come in parts."""
    content = message.get("content") or ""
    if isinstance(content, str):
        return content
    return "".join(part["text"] for part in content if part["type"] == "text")


def reasoning_of(message: dict[str, Any]) -> str:
    return str(message.get("reasoning_content") or message.get("reasoning") or "")


def _text(message: dict[str, Any]) -> str:
    content, reasoning = content_of(message), reasoning_of(message)
    # LM Studio can file the answer as reasoning. JSON among other words there is only a draft.
    return reasoning if not content.strip() and is_bare_json(reasoning) else content


def _usage(reported: object) -> Usage | None:
    if not isinstance(reported, dict) or not reported:
        return None
    try:
        return Usage(**{name: reported.get(name) or 0 for name in Usage.model_fields})
    except ValidationError:
        return None
