"""Finds the JSON answer among fences, prose and thinking. In doubt it finds none."""

import json
import re
from collections.abc import Iterator
from contextlib import suppress

from .thinking import after_first_thought, outside_thinking

_FENCE = re.compile(r"\A\s*```\w*|```\s*\Z")
_START = re.compile(r"\[\s*\{|[{}]")
_STRING_OR_BRACKET = re.compile(r'"(?:\\.|[^"\\])*"?|[][{}]', re.DOTALL)
_CURLY_DELIMITER = re.compile(r"([{\[,:]\s*)[“”„]|[“”](?=\s*[:,}\]])")


def is_bare_json(text: str) -> bool:
    """Whether `text` is one JSON object and, but for a fence, nothing else."""
    try:
        return isinstance(_decode(_FENCE.sub("", text)), dict)
    except (ValueError, RecursionError):
        return False


def without_thinking(text: str) -> str:
    """Drop a model's thinking, also where only its start or only its end is marked."""
    for answer in (text, after_first_thought(text)):
        if is_bare_json(answer):  # There a mark can only be part of a string.
            return answer.strip()
    return outside_thinking(text)


def find_json(text: str) -> object:
    """The one outermost JSON value outside the thinking. Raises ValueError, saying why not."""
    # Braces without a colon are prose, as in "adjust for {age, sex}".
    values = [_read(span) for span in _outermost(without_thinking(text)) if ":" in span]
    if not values:
        raise ValueError("it holds no JSON object")
    if any(value != values[0] for value in values):
        raise ValueError("it holds more than one JSON object")
    return values[0]


def _outermost(text: str) -> Iterator[str]:
    position = 0
    while start := _START.search(text, position):
        position = _end(text, start.start())
        yield text[start.start() : position]


def _end(text: str, start: int) -> int:
    """Where the bracket at `start` closes. A part of a broken object must not pass for a whole."""
    depth = 0
    for token in _STRING_OR_BRACKET.finditer(text, start):
        depth += (token[0] in "{[") - (token[0] in "}]")
        if depth == 0:
            return token.end()
        if depth < 0:
            break
    raise ValueError("its JSON is incomplete: the brackets do not match")


def _read(span: str) -> object:
    with suppress(ValueError, RecursionError):
        return _decode(span)
    # Chat windows and word processors curl quotes and harden spaces.
    plain = _CURLY_DELIMITER.sub(r'\1"', span.replace("\N{NO-BREAK SPACE}", " "))
    try:
        return _decode(plain)
    except (ValueError, RecursionError) as error:
        raise ValueError(f"its JSON is malformed ({error})") from None


def _decode(text: str) -> object:
    return json.loads(text, strict=False, object_pairs_hook=_without_repeats)


def _without_repeats(pairs: list[tuple[str, object]]) -> dict[str, object]:
    """Otherwise the last value wins, and a second, empty list would erase the first."""
    fields = dict(pairs)
    if len(fields) < len(pairs):
        raise ValueError("a field is given twice")
    return fields
