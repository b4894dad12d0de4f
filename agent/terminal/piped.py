"""Keeping the scripts of every release working, though the releases had different cards.

The first release had no screen and no card of trimming, and gave each unmeasured cause a card of
its own. None of this applies to a person at a keyboard.
"""

import re
from collections.abc import Callable

from ..cards.questions import UnmeasuredQuestion, cause_of
from ..review.agenda import open_causes
from ..review.card import Card
from ..review.state import State
from .screen import Screen

_CONFIRMING = re.compile(r"(?:confirm|c|y)\s+(all|[\d\s,-]+)")
_EXPECTING_THE_END = ("quit", "q", "exit", "trim", "alternatives", "sweep", "repair")


class Script:
    def __init__(self, screen: Screen) -> None:
        self._screen = screen
        self._ahead = ""
        """A line that has been read, and waits for the answers that are owed."""
        self._owed: list[str] = []
        """Answers that went to cards which the first release did not have."""

    def next_line(self, state: State, card: Card | None, read: Callable[[], str]) -> str:
        """The line to obey on `card`. Raises EOFError when there is none."""
        while True:
            try:
                line, self._ahead = self._ahead or read(), ""
            except EOFError:
                line = "quit"
            if card and self._owed and line.partition(" ")[0] in _EXPECTING_THE_END:
                self._ahead, owed = line, self._owed.pop()
                if _is_still_owed(card, owed):
                    self._screen.say(f"A card that was added since took this answer: {owed}", "dim")
                    return owed
            elif card is None and (match := _CONFIRMING.fullmatch(line)) and match[1] == "all":
                self._screen.say("The search has ended, so there is nothing to confirm.", "dim")
            else:
                self._owed += _owed_for(card, line) if card else []
                return _renumbered(state, card, line) if card else line


def _owed_for(card: Card, line: str) -> list[str]:
    kind, has_causes = card.question.kind, any(row.row.variables for row in card.rows)
    if _CONFIRMING.fullmatch(line) and (kind == "trim" or (kind == "screen" and not has_causes)):
        return ["confirm all"]
    is_sweep = kind == "screen" and any(r.row.kind == "cause" and not r.source for r in card.rows)
    return [line] if is_sweep and line.startswith("none ") else []


def _is_still_owed(card: Card, owed: str) -> bool:
    """Only a diagram's proposals are confirmed unseen, for they are the same in every release."""
    if owed.startswith("none "):
        return card.question.kind == "causes" and not card.rows
    sources = {row.source.kind for row in card.rows if row.source and row.pending}
    return sources == {"diagram"} and not card.optional


def _renumbered(state: State, card: Card, line: str) -> str:
    """On a card of several causes, numbers that are spent count from the first cause still open."""
    match = _CONFIRMING.fullmatch(line)
    if not (match and isinstance(card.question, UnmeasuredQuestion) and match[1] != "all"):
        return line
    numbers = [int(number) for number in re.findall(r"\d+", line)]
    if not any(0 < n <= len(card.rows) and card.rows[n - 1].ruling for n in numbers):
        return line
    causes = [cause_of(card.question, row.row) for row in card.rows]
    first = next((causes.index(c) for c in open_causes(state, card.question) if c in causes), 0)
    return re.sub(r"\d+", lambda number: str(int(number[0]) + first), line)
