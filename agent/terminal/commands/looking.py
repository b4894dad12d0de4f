"""Commands that show something, and change nothing."""

import re

from rich.console import Group, RenderableType
from rich.text import Text

from ...cards.wording import quote
from ...errors import InputError
from ...review.card import CardRow, card_row
from ...review.table import GROUPS, Line
from ..clauses import ROW
from ..forms import show_search
from ..screen import plain
from ..views.cards import set_view
from ..views.layout import grid, paged
from ..views.rows import credit, history_pages, row_view, ruling_view
from ..views.variables import filtered, placement_view, tally_view, variables_pages
from .base import CommandGroup


class Looking(CommandGroup):
    """Looking"""

    def do_show(self, text: str) -> None:
        """show 3, NAME or 12.1: a row, variable or answer in full; alone, the card. Also show set,
        show question, and to filter a table show doubtful, in, out, undecided or WORDS"""
        turn, card = self.turn, self.turn.shown
        if not text[:1].isdigit():  # A look at one of the matches keeps them.
            turn.display.matches = ()
        if not text and card:
            turn.display.card(self.state, card, turn.lines)
        elif not text:
            turn.display.ending(self.state, in_full=True)
        elif ruling := self.state.history.rulings.get(text):
            self.screen.show(ruling_view(self.state, ruling))
        elif text == "set":
            self.screen.show(set_view(self.state, card))
        elif text == "question":
            self.screen.say(turn.card.text)
        elif card and re.fullmatch(rf"{ROW}([\s,]+{ROW})*", text) and "." not in text:
            lines = [line for word in re.findall(ROW, text) for line in turn.numbered(word)]
            turn.display.pages(paged(lines, lambda page: Group(*map(self._line_view, page))))
        elif text not in GROUPS and (named := turn.names.find(text)):
            self._show_named(named)
        else:
            self._filter(text)

    def do_variables(self, text: str) -> None:
        """variables FILTER: why each variable is in or out. Filter by in, out, doubtful,
        undecided, a role or words"""
        if not (placements := list(self.state.account.columns.values())):
            return self.screen.say("The review has no variables yet.")
        if not (found := filtered(self.state, placements, text)):
            return self.screen.say(f"No variable fits {quote(text)}.")
        self.turn.display.pages(variables_pages(found, self.screen.width))
        self.screen.show(tally_view(found, self.screen.width))
        return self.screen.say(
            "show NAME says more. Decide one with in, out or confirm NAME.", "dim"
        )

    def do_more(self, text: str) -> None:
        """more: the next page of a long list"""
        self.turn.display.more()

    def do_history(self, text: str) -> None:
        """history: list every answer, each with an id such as 12.1"""
        if not self.state.rulings:
            return self.screen.say("Nothing has been answered yet.")
        self.turn.display.pages(history_pages(self.state))
        return self.screen.say(
            "To change one, use its id with confirm, edit, reject or unsure.", "dim"
        )

    def do_search(self, text: str) -> None:
        """search WORDS: look in the codebook"""
        if not self.state.study.codebook:
            raise InputError("This review has no codebook.")
        show_search(self.screen, self.state, text)

    def _filter(self, text: str) -> None:
        turn, labels = self.turn, self.state.account.inventory.labels

        def fits(line: Line, word: str) -> bool:
            if word in (*GROUPS, "rest"):
                return line.group == word.replace("rest", "unsorted")
            if word == "undecided":
                return line.pending
            return line.has([word], labels)

        words = text.casefold().split()
        if not any(all(fits(line, word) for word in words) for line in turn.lines):
            words = text.casefold().replace("*", " ").split()  # As a pattern it fits nothing.
        found = [line for line in turn.lines if all(fits(line, word) for word in words)]
        turn.display.matches = [line.key for line in found]
        if not found:
            self.screen.say(f"No row here fits {quote(text)}. Try variables, or search.")
            return
        turn.display.lines(self.state, turn.card, found)
        if any(line.pending for line in found):
            self.screen.say("To decide these together: in matches, or out matches.", "dim")

    def _show_named(self, named: Line) -> None:
        if named.number:
            return self.screen.show(self._line_view(named))
        account = self.state.account
        placed = account.columns.get(named.name) or account.concepts.get(named.name)
        word = placed and placed.word
        self.screen.show(*([placement_view(self.state, placed)] if placed else []))
        return self.screen.show(*([_in_full(card_row(self.state, word))] if word else []))

    def _line_view(self, line: Line) -> RenderableType:
        label = self.state.account.inventory.labels.get(line.name, "")
        unsorted = plain(f"{line.name} is not sorted yet. {label}")
        number = Text(f"\n{line.number}" if line.item else str(line.number), "bold cyan")
        return grid([(number, _in_full(line.item) if line.item else unsorted)])


def _in_full(row: CardRow) -> RenderableType:
    effect = [plain(f"If confirmed: {row.consequence}", "dim")] if row.consequence else []
    return Group(row_view(row), *effect, credit(row))
