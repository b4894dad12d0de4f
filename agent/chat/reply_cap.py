"""How long a reply may be, and how far to lower that when a server finds a request too large."""

import re

DEFAULT_CAP = 16_384
"""In tokens, thinking included. It stops a model that loops."""
_SMALLEST_GUESS = 1024
_SMALLEST_CAP = 256

_NUMBER = r"(\d{1,9})"
_THOUSANDS = re.compile(r"(?<=\d),(?=\d{3}\b)")
_CEILING = re.compile(rf"(?:at most|less than or equal to|<=|\[1,|(?:\d|tokens) >) `?{_NUMBER}")
_AFFORDABLE = re.compile(rf"can only afford {_NUMBER}")
_LIMIT = re.compile(rf"(?:context length (?:is|of)(?: only)?|Limit) {_NUMBER}")
_TOTAL = re.compile(rf"(?:[Rr]equested(?: about)?|total of(?: at least)?) {_NUMBER}\b(?! output)")
_PROMPT = re.compile(rf"{_NUMBER} (?:input tokens|in the messages|of text input)")


def smaller_cap(cap: int, complaint: str) -> int | None:
    """The cap to try after `cap` drew `complaint`. None if a smaller one would hold no answer.

    >>> smaller_cap(16384, "You requested up to 16384 tokens, but can only afford 3919.")
    3527
    """
    complaint = _THOUSANDS.sub("", complaint)
    room = _room(cap, complaint)
    if room is not None:
        # At least halved, so that it also serves the longer prompts that follow.
        smaller = max(min(room, cap // 2), _SMALLEST_CAP)
    else:
        # A complaint that does not quote the cap is seldom about it, and gets fewer tries.
        smaller = max(cap // (2 if str(cap) in complaint else 4), _SMALLEST_GUESS)
    return smaller if smaller < cap else None


def _room(cap: int, complaint: str) -> int | None:
    """The tokens left for a reply, where the server's figures tell."""
    if affordable := _AFFORDABLE.search(complaint):
        return _with_margin(int(affordable[1]))
    if limit := _LIMIT.search(complaint):
        if prompt := _PROMPT.search(complaint):
            return _with_margin(int(limit[1]) - int(prompt[1]))
        if total := _TOTAL.search(complaint):
            return _with_margin(cap - (int(total[1]) - int(limit[1])))
    ceiling = _CEILING.search(complaint)
    return int(ceiling[1]) if ceiling else None


def _with_margin(tokens: int) -> int:
    return tokens * 9 // 10
