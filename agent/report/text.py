"""Makes any text fit to stand in a document."""

import re
from collections.abc import Iterable, Sequence

from ..cards.wording import join

# What XML cannot hold, what a terminal would obey, and what reverses the text around it.
_UNFIT = re.compile("[\x00-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")
_MOST_LISTED = 12


def one_line(text: str) -> str:
    return _UNFIT.sub("\ufffd", re.sub(r"\s+", " ", text))


def series(names: Iterable[str]) -> str:
    """Names without quotes, in a list that a name's own "and" or comma cannot split.

    >>> series(["age", "hospital and unit", "sex"])
    'age; hospital and unit; and sex'
    """
    *most, last = [*names] or [""]
    if most and any(", " in name or " and " in name for name in (*most, last)):
        return f"{'; '.join(most)}; and {last}"
    return join((*most, last))


def some_of(names: Sequence[str]) -> str:
    """A `series` that counts the rest of a long list."""
    if len(names) <= _MOST_LISTED + 1:
        return series(names)
    return series((*names[:_MOST_LISTED], f"{len(names) - _MOST_LISTED:,} others"))


def period(first: str, last: str) -> str:
    """The days from one of the log's times to another."""
    return " to ".join(dict.fromkeys((first[:10], last[:10])))
