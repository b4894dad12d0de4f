"""How a codebook is divided into calls, and what that costs."""

from collections.abc import Sequence
from math import ceil
from typing import TypeVar

from ...cards.wording import count
from ...study.study import Column

T = TypeVar("T")

PAGE = 80
"""Variables judged in one call. Their rows fit well within a reply."""
TRIAGE_PAGE = 500
"""Variables sorted in one cheap call, which gives no reasons for those that it keeps."""
MOST_WITHOUT_TRIAGE = 4 * PAGE
CALLS_TO_CLOSE = 7
"""Of a budget, what a screen leaves for the cards that follow it."""

_KEPT_BY_TRIAGE = 0.1
_PROMPT_TOKENS, _JUDGED_TOKENS, _SORTED_TOKENS = 1500, 70, 5


def paginate(items: Sequence[T], size: int) -> list[Sequence[T]]:
    """Pages of nearly equal length, in order, since a codebook keeps related columns together."""
    pages = ceil(len(items) / size)
    return [items[len(items) * n // pages : len(items) * (n + 1) // pages] for n in range(pages)]


def affordable(calls: int, samples: int) -> int:
    """How many variables that many calls can screen."""
    directly = min(max(calls // samples, 1) * PAGE, MOST_WITHOUT_TRIAGE)
    calls_each = 1 / TRIAGE_PAGE + _KEPT_BY_TRIAGE * samples / PAGE
    return max(directly, int(calls / calls_each))


def describe_cost(codebook: Sequence[Column], samples: int) -> str:
    """A sentence, after a space, if a screen takes more than a call."""
    size = len(codebook)
    if size <= PAGE:
        return ""
    sorted_ = size if size > MOST_WITHOUT_TRIAGE else 0
    judged = ceil(size * _KEPT_BY_TRIAGE) if sorted_ else size
    calls = ceil(sorted_ / TRIAGE_PAGE) + ceil(judged / PAGE) * samples + 1
    listed = sum(len(column.name) + len(column.label) + 8 for column in codebook) // 4
    replies = sorted_ * _SORTED_TOKENS + judged * samples * _JUDGED_TOKENS
    tokens = int(round(calls * _PROMPT_TOKENS + listed + replies, -3))
    guess = ", if a cheap first pass keeps one in ten" if sorted_ else ""
    return f" Screening them takes about {count(calls, 'call')} and {tokens:,} tokens{guess}."
