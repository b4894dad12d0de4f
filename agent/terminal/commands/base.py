"""What every command works with: the review, and the card as the reviewer saw it."""

import re
from collections.abc import Iterator, Sequence
from functools import cached_property

from ...cards.questions import Question
from ...cards.rows import Row
from ...cards.wording import quote
from ...errors import InputError
from ...review.card import Card
from ...review.fetcher import Fetcher
from ...review.review import Review
from ...review.table import Line, card_lines
from ..clauses import GROUP_WORDS, ROLES, ROW
from ..display import Display
from ..hints import blank_word
from ..naming import Names
from ..screen import Screen, pick

ROWS = re.compile(rf"(all|{ROW}(?:[\s,]+{ROW})*)(?:[\s,:]+(.*))?")
"""Rows by number, and whatever follows them."""
_ENDED = "The search has ended. To change an answer, see history."


class Turn:
    """One prompt. It keeps the card on the screen, so that a number means what the reviewer saw."""

    def __init__(self, screen: Screen, display: Display, review: Review, fetcher: Fetcher) -> None:
        self.screen = screen
        self.display = display
        self.review = review
        self.fetcher = fetcher
        with review.lock:
            self.state, self.shown = review.state, review.card
        self.lines = card_lines(self.state, self.shown) if self.shown else []

    @property
    def card(self) -> Card:
        if self.shown is None:
            raise InputError(_ENDED)
        return self.shown

    @cached_property
    def names(self) -> Names:
        return Names(self.state, self.lines)

    def completions(self) -> Iterator[str]:
        blanks = self.shown.view.blanks(self.state) if self.shown else []
        yield from dict.fromkeys((*self.names, *GROUP_WORDS, *ROLES, *map(blank_word, blanks)))

    def row(self, row_id: str) -> tuple[Question, Row]:
        """As it stands, with the question that it answers."""
        word = self.state.history.word(row_id)
        assert word
        return word.question, word.row

    def numbered(self, word: str) -> Sequence[Line]:
        first, _, last = word.partition("-")
        start, end = int(first), int(last or first)
        if not 1 <= start <= end <= len(self.lines):
            raise InputError(f"This card has no row {word}." if self.shown else _ENDED)
        return self.lines[start - 1 : end]

    def ids(self, word: str) -> Sequence[str]:
        """Those that `all`, a number, a range or an answer's id stands for."""
        if word == "all":
            held = next((row for row in self.card.rows if row.disagreement), None)
            if held and not self.card.suggested:
                raise InputError(f"Confirm or reject {quote(held.headline)} by its number.")
            return self.card.suggested
        if "." not in word:
            return [line.key for line in self.numbered(word)]
        undecided = (offer.id for offer in self.state.account.undecided)
        if word not in self.state.history.rulings and word not in undecided:
            raise InputError(f"No answer has the id {word}. See history.")
        return [word]

    def rows(self, text: str) -> tuple[list[str], str]:
        """The ids of the rows that `text` starts by numbering, and the rest of it."""
        if not (match := ROWS.fullmatch(text)):
            raise InputError("Say which rows, by number: for example 1, or 1 3, or all.")
        words, rest = match[1].replace(",", " ").split(), match[2] or ""
        if rest and re.search(r"\d\s+\d", match[1]) and ":" not in text[: match.start(2)]:
            raise InputError(
                "Is the second number a row? Write the rows as 1,3 before a reason, or leave the "
                "reason out to be asked for it."
            )
        return [row_id for word in words for row_id in self.ids(word)], rest

    def amendment(self, rows: Sequence[str], reason: str = "") -> str:
        """Why an earlier card's answer is changed. A first word on an exclusion changes none."""
        on_card = {line.key for line in self.lines}
        if any(row not in on_card and row in self.state.history.rulings for row in rows):
            return reason or self.screen.require("Why is this earlier answer being changed?")
        return ""

    def name(self, typed: str, label: str, names: Sequence[str]) -> str:
        if not names:
            raise InputError("There is no variable to choose from.")
        return pick(typed or self.screen.require(label, completions=names), names)


class CommandGroup:
    """Each `do_` method is a command, and its docstring is its help, under the class's."""

    def __init__(self, turn: Turn) -> None:
        self.turn = turn
        self.screen = turn.screen
        self.review = turn.review
        self.state = turn.state
