"""What has been put on the screen, which later commands refer to."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from rich.console import Group, RenderableType

from ..errors import InputError
from ..review.card import Card
from ..review.ending import describe_ending, describe_loss
from ..review.state import State
from ..review.table import Line
from .screen import Screen
from .views.cards import question_view, rows_view
from .views.ending import ending_view
from .views.study import given_view, timeline_view
from .views.table import table_pages


class Display:
    def __init__(self, screen: Screen) -> None:
        self._screen = screen
        self._pages: Iterator[RenderableType] = iter(())
        self._drawn: object = None
        self._own: list[str] = []
        """The names of the lines that nobody proposed, in the order of their numbers."""
        self.matches: Sequence[str] = ()
        """The ids of the lines that the last filter found on this card."""
        self.sets: set[frozenset[str]] = set()
        """Those whose members have been listed."""

    def update(self, state: State, card: Card | None, lines: Sequence[Line]) -> bool:
        """Show what is new, and say if that is a whole card or ending. Nothing is shown twice."""
        own = [line.name for line in lines if not (line.item and line.item.source)]
        drawn, numbered = self._drawn, self._own
        self._drawn, self._own = _identity(state, card), own
        if self._drawn != drawn or own[: len(numbered)] != numbered:
            if card and card.is_reopened:
                self.card(state, card, [line for line in lines if line.is_open])
            elif card:
                self.card(state, card, lines)
            else:
                self.ending(state)
            return True
        if card and (added := len(own) - len(numbered)):
            self.lines(state, card, lines[-added:])
        return False

    def card(self, state: State, card: Card, lines: Sequence[Line]) -> None:
        self.matches = ()
        self._screen.show(question_view(state, card, self._screen.width))
        self.lines(state, card, lines)

    def lines(self, state: State, card: Card, lines: Sequence[Line]) -> None:
        if card.is_table:
            self.pages(table_pages(state, card, lines, self._screen.width))
            return
        dated = [line for line in lines if line.is_dating]
        rows = rows_view([line for line in lines if line not in dated])
        given = [*given_view(state)] if card.question.kind == "frame" else []
        self.pages(iter([Group(rows, *([timeline_view(dated)] if dated else []), *given)]))

    def ending(self, state: State, in_full: bool = False) -> None:
        self._screen.show(ending_view(state.first, () if in_full else self.sets))
        if state.is_of_loss:
            self._screen.say(
                "variables and history now show the search for loss to follow-up.", "dim"
            )
        self.matches, self._pages = (), iter(())
        self.sets = set(state.first.result.sets)

    def pages(self, pages: Iterator[RenderableType]) -> None:
        """Show the first, and keep the rest for `more`."""
        self._pages = pages
        if page := next(pages, None):
            self._screen.show(page)

    def more(self) -> None:
        if not (page := next(self._pages, None)):
            raise InputError("There is no more of that list.")
        self._screen.show(page)


def _identity(state: State, card: Card | None) -> object:
    """Deciding a row leaves this as it is, and so does confirming an exclusion after the end."""
    if card:
        return card.question, [row.id for row in card.rows if row.source]
    ending, loss = describe_ending(state.first), state.first.loss
    shown = replace(ending, lines=(), particulars=(), offers=()) if ending.sets else ending
    return shown, state.is_of_loss, loss and describe_loss(loss)
