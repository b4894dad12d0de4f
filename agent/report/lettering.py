"""How the pictures fit words into their boxes."""

import unicodedata

from .text import one_line

FONT_SIZE, LINE_HEIGHT = 12, 14
_MOST_LINES = 4


def wrap(text: str, room: float) -> tuple[str, ...]:
    lines: list[str] = []
    rest = one_line(text).strip()
    while rest and len(lines) < _MOST_LINES:
        fits = next((n for n in range(len(rest)) if measure(rest[: n + 1]) > room), len(rest))
        if fits < len(rest):
            after = max(rest.rfind(" ", 0, fits + 1), *(rest.rfind(c, 0, fits) for c in "-_/")) + 1
            fits = after or fits
        lines.append(rest[:fits].rstrip())
        rest = rest[fits:].lstrip()
    if rest:
        lines[-1] = lines[-1][:-2] + "…"
    return tuple(lines)


def measure(text: str) -> float:
    """A generous guess at the width of `text`, since the reader's fonts are unknown."""

    def ems(letter: str) -> float:
        if letter in "mwMW@%" or unicodedata.east_asian_width(letter) in "WF":
            return 1
        if letter in " fijlrtI.,:;'()-/":
            return 0.33
        return 0.74 if letter.isupper() else 0.58

    return FONT_SIZE * sum(map(ems, text))
