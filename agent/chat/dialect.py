"""The parameters to send a server, and what to give up when it objects."""

import re
from dataclasses import dataclass, replace
from enum import IntEnum, auto
from typing import Self

from pydantic import JsonValue

from .calls import Reply, Request
from .reply_cap import DEFAULT_CAP, smaller_cap
from .schema import strict_schema

# How servers name each parameter when they object to it.
_FORMAT = re.compile(r"response_format|json_schema|json_object|\bgrammar\b")
CAP = re.compile(r"max(imum)?[ _]?((completion|output|new)[ _]?)?tokens", re.IGNORECASE)
STREAM = re.compile(r"\bstream(ing)?\b", re.IGNORECASE)
_ONLY_STREAMS = re.compile(
    r"\b(only|must|enable|requires?|set)\b.{0,60}\bstream"
    r"|\bstream.{0,60}\b(only|must|required)\b|non-stream",
    re.IGNORECASE,
)
_OPTIONAL = {
    "temperature": re.compile(r"\btemperature\b", re.IGNORECASE),
    "seed": re.compile(r"\bseed\b", re.IGNORECASE),
    "stream_options": re.compile(r"stream_options|include_usage"),
}
_CAP_NAMES = ("max_tokens", "max_completion_tokens")
"""Some servers ignore the second in silence. Those that do not take the first say so."""


class Format(IntEnum):
    """Ways to ask for JSON, firmest first."""

    SCHEMA = auto()
    JSON_WITH_SCHEMA = auto()
    """llama-cpp-python's own form, which it turns into a grammar."""
    JSON = auto()
    TEXT = auto()


@dataclass(frozen=True)
class Dialect:
    format: Format = Format.SCHEMA
    omitted: frozenset[str] = frozenset()
    cap: int = DEFAULT_CAP
    """The longest reply in tokens, thinking included."""
    temperature: float | None = None
    """None: 0 for the first sample, and 1 for the others."""

    def parameters(self, request: Request[Reply]) -> dict[str, JsonValue]:
        usual_temperature = 1 if request.sample else 0
        wanted: dict[str, JsonValue] = {
            "temperature": usual_temperature if self.temperature is None else self.temperature,
            # Some servers read a seed of 0 as none.
            "seed": request.sample + 1,
        }
        if self._cap_name:
            wanted[self._cap_name] = self.cap
        if "stream" not in self.omitted:
            wanted |= {"stream": True, "stream_options": {"include_usage": True}}
        if response_format := self._response_format(strict_schema(request.reply)):
            wanted["response_format"] = response_format
        return {name: value for name, value in wanted.items() if name not in self.omitted}

    def without(self, *names: str) -> Self:
        return replace(self, omitted=self.omitted.union(names))

    def joined(self, other: Self) -> Self:
        """With all that either has given up."""
        return replace(
            self,
            format=max(self.format, other.format),
            omitted=self.omitted | other.omitted,
            cap=min(self.cap, other.cap),
        )

    def with_smaller_cap(self, complaint: str) -> Self | None:
        """What to try after a `complaint` about size, or None if the cap cannot be the cause."""
        cap = smaller_cap(self.cap, complaint) if self._cap_name else None
        return replace(self, cap=cap) if cap else None

    def after(self, complaint: str) -> Self | None:
        """What to try after a server's `complaint`, or None if it names nothing that can change."""
        if self.format < Format.TEXT and _FORMAT.search(complaint):
            return replace(self, format=self._next_format(complaint))
        suspects = {name for name, words in _OPTIONAL.items() if words.search(complaint)}
        if self._cap_name and CAP.search(complaint):
            suspects.add(self._cap_name)
        if suspects - self.omitted:
            return self.without(*suspects)
        if "stream" not in self.omitted:
            return self.without("stream") if STREAM.search(complaint) else None
        if _ONLY_STREAMS.search(complaint):
            return replace(self, omitted=self.omitted - {"stream"})
        return None

    def guesses(self) -> list[Self]:
        """What to try after a refusal that names no cause.

        One thing goes at a time, because the guess that works is kept for the rest of the run.
        """
        text = replace(self, format=Format.TEXT)
        bare = text.without(*_OPTIONAL, *_CAP_NAMES)
        guesses = (
            replace(self, format=max(self.format, Format.JSON)),
            self.without("stream"),
            text,
            self.without(*_OPTIONAL, _CAP_NAMES[0]),
            self.without(*_OPTIONAL, *_CAP_NAMES),
            bare,
            bare.without("stream"),
        )
        return [guess for guess in dict.fromkeys(guesses) if guess != self]

    @property
    def _cap_name(self) -> str | None:
        return next((name for name in _CAP_NAMES if name not in self.omitted), None)

    def _next_format(self, complaint: str) -> Format:
        if self.format is Format.SCHEMA and "json_object" not in complaint:
            return Format.JSON
        return Format(self.format + 1)

    def _response_format(self, schema: JsonValue) -> JsonValue:
        match self.format:
            case Format.SCHEMA:
                named: JsonValue = {"name": "reply", "strict": True, "schema": schema}
                return {"type": "json_schema", "json_schema": named}
            case Format.JSON_WITH_SCHEMA:
                return {"type": "json_object", "schema": schema}
            case Format.JSON:
                return {"type": "json_object"}
            case Format.TEXT:
                return None


def is_about_parameters(complaint: str) -> bool:
    return any(words.search(complaint) for words in (_FORMAT, CAP, *_OPTIONAL.values()))


def is_vague(complaint: str) -> bool:
    return not (is_about_parameters(complaint) or STREAM.search(complaint))
