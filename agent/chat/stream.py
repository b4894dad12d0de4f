"""Reads a response's body as it arrives, streamed or plain, and never waits or reads for ever."""

import json
import time
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from itertools import chain
from typing import Any

from .completion import content_of, has_failed, reasoning_of

_CHARACTERS_PER_TOKEN = 8
"""Twice what prose has, so that only a server that ignores the reply cap is cut off."""
_MOST_BYTES = 64 * 2**20
_EVENT_STARTS = (b"data:", b"event:", b"id:", b"retry:", b":")
_BLANK = b"\xef\xbb\xbf \t\r\n"
"""White space and a byte order mark."""


class BrokenStreamError(Exception):
    """The stream stopped short of a whole reply. `event` is the one that said so, if any did."""

    def __init__(self, event: str = "") -> None:
        super().__init__()
        self.event = event


class AbandonedStreamError(Exception):
    """The server closed the stream unfinished, and did not say why. A plain request may do better.

    llama-cpp-python does so when a second request arrives, and when the prompt is too long.
    """


class EndlessBodyError(Exception):
    """More bytes than any reply has."""


@dataclass(frozen=True)
class Body:
    text: str
    """For a stream, the completion that the server would have sent in one piece."""
    streamed: bool = False


def read_body(
    chunks: Iterable[bytes], timeout: float, cap: int, on_piece: Callable[[str], None]
) -> Body:
    """Raises TimeoutError after `timeout` seconds of nothing but keep-alive signals.

    A stream is told by its first line, because servers and proxies mislabel it.
    """
    watch = _Watch(timeout)
    lines = _lines(watch.over(chunks))
    first = next((line.lstrip(_BLANK) for line in lines if line.strip(_BLANK)), b"")
    lines = chain([first], lines)
    if not first.startswith(_EVENT_STARTS):
        return Body(b"".join(lines).decode(errors="replace"))

    reply = _Reply()
    for event in _events(lines):
        if event == "[DONE]":
            if not reply.finish_reason:
                raise AbandonedStreamError
            break
        length = reply.length
        on_piece(reply.add(event))
        if reply.length > length:
            watch.reset()
        if reply.length > cap * _CHARACTERS_PER_TOKEN:
            reply.finish_reason = "length"
            break
    if not reply.finish_reason:
        raise BrokenStreamError if reply.length else AbandonedStreamError
    return Body(reply.as_completion(), streamed=True)


class _Watch:
    """Bounds the silence and the size of a body that keeps coming."""

    def __init__(self, timeout: float) -> None:
        self._timeout = timeout
        self.reset()

    def reset(self) -> None:
        self._deadline = time.monotonic() + self._timeout

    def over(self, chunks: Iterable[bytes]) -> Iterator[bytes]:
        size = 0
        for chunk in chunks:
            size += len(chunk)
            if size > _MOST_BYTES:
                raise EndlessBodyError
            yield chunk
            if time.monotonic() > self._deadline:
                raise TimeoutError


class _Reply:
    """The sum of a stream's events."""

    def __init__(self) -> None:
        self.length = 0
        self.finish_reason: object = None
        self._pieces: dict[str, list[str]] = {"content": [], "reasoning": [], "refusal": []}
        self._about: dict[str, object] = {}

    def add(self, event: str) -> str:
        """Return the content that `event` adds. One that cannot be read would leave a hole."""
        try:
            data = json.loads(event)
            choice = (data.get("choices") or [{}])[0]
            if has_failed(data, choice):
                raise BrokenStreamError(event)
            about = ("model", "usage", "system_fingerprint")
            self._about |= {name: data[name] for name in about if data.get(name)}
            self.finish_reason = self.finish_reason or choice.get("finish_reason")
            return self._add_delta(choice.get("delta") or choice.get("message") or {})
        except (ValueError, LookupError, TypeError, AttributeError, RecursionError):
            raise BrokenStreamError(event) from None

    def _add_delta(self, delta: dict[str, Any]) -> str:
        pieces = {
            "content": content_of(delta),
            "reasoning": reasoning_of(delta),
            "refusal": str(delta.get("refusal") or ""),
        }
        for name, piece in pieces.items():
            self._pieces[name].append(piece)
            self.length += len(piece)
        if isinstance(parts := delta.get("content"), list):  # Mistral thinks in parts of its own.
            self.length += sum(part["type"] != "text" for part in parts)
        return pieces["content"]

    def as_completion(self) -> str:
        message = {name: "".join(pieces) for name, pieces in self._pieces.items()}
        choice = {"message": message, "finish_reason": self.finish_reason}
        return json.dumps({**self._about, "choices": [choice]})


def _lines(chunks: Iterable[bytes]) -> Iterator[bytes]:
    """Split as bytes: as text, a line would also end at separators that JSON may hold."""
    pending: list[bytes] = []
    for chunk in chunks:
        *ended, rest = chunk.split(b"\n")
        for end in ended:
            yield b"".join([*pending, end, b"\n"])
            pending.clear()
        pending.append(rest)
    yield b"".join(pending)


def _events(lines: Iterable[bytes]) -> Iterator[str]:
    """The data of each server-sent event. Raises BrokenStreamError at one that is an error."""
    data: list[str] = []
    is_error = False
    for raw in chain(lines, [b""]):
        line = raw.decode(errors="replace").strip()
        name, _, value = line.partition(":")
        if name == "data":
            data.append(value.strip())
        elif name == "event":
            is_error = value.strip() == "error"
        elif name == "error":  # llama.cpp's own field.
            raise BrokenStreamError(value.strip())
        elif line.startswith("{"):  # A proxy's error, outside any event.
            raise BrokenStreamError(line)
        elif not line:
            event = "\n".join(data)
            if is_error:
                raise BrokenStreamError(event)
            if event:
                yield event
            data.clear()
