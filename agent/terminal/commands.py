"""What a reviewer can type. Each method is a command, and its docstring is its help."""

import re
from collections.abc import Callable, Sequence

from ..cards.questions import CausesQuestion
from ..cards.rows import AsideRow, NothingRow, Row
from ..cards.wording import listing
from ..errors import InputError
from ..review.current import Card
from ..review.fetcher import Fetcher
from ..review.kinds import kind_of
from ..review.review import Review, left_stuck
from . import views
from .forms import Forms, show_search
from .screen import Screen, pick, plain

_ROW = r"\d+(?:[.-]\d+)?"
_ROWS = re.compile(rf"(all|{_ROW}(?:[\s,]+{_ROW})*)(?:[\s,:]+(.*))?")
_SHORT = {"c": "confirm", "y": "confirm", "e": "edit", "r": "reject", "q": "quit", "?": "help"}


class Quit(Exception):  # noqa: N818 - a request, not a fault
    pass


class Commands:
    """`card` is the one on the screen, so that a row's number means what the reviewer saw."""

    def __init__(self, screen: Screen, review: Review, fetcher: Fetcher, card: Card | None) -> None:
        self._screen = screen
        self._review = review
        self._fetcher = fetcher
        self._shown = card
        self._state = review.state

    @classmethod
    def names(cls) -> list[str]:
        return [name[3:].replace("_", "-") for name in vars(cls) if name.startswith("do_")]

    def run(self, line: str) -> None:
        word, _, rest = line.strip().partition(" ")
        # Pasted prose, such as a model's "None of these…", must not pass for the reviewer's answer.
        if (word := _SHORT.get(word, word)) not in self.names() or "\n" in line.strip():
            raise InputError("Nothing was recorded. Type a command, or help to list them.")
        self._method(word)(rest.strip())

    def _method(self, name: str) -> Callable[[str], None]:
        method: Callable[[str], None] = getattr(self, f"do_{name.replace('-', '_')}")
        return method

    def do_confirm(self, text: str) -> None:
        """confirm 1 3, 1-4 or all: accept rows as they stand"""
        rows, rest = self._rows(text)
        if rest:
            raise InputError("confirm takes row numbers only. To add to a row, edit it.")
        self._review.confirm(rows, self._amendment(rows))

    def do_edit(self, text: str) -> None:
        """edit 2: accept a row in your own version"""
        row_id = self._one_row(text)[0]
        history = self._state.history
        if ruling := history.rulings.get(row_id):
            question, old = ruling.question, ruling.row
        else:
            question, old = self._card.question, history.offers[row_id].proposed.row
        new = Forms(self._screen, self._state, kind_of(question)).fill(old)
        self._review.edit(row_id, new, amendment=self._amendment([row_id]))

    def do_reject(self, text: str) -> None:
        """reject 2 REASON: turn rows down"""
        rows, reason = self._rows(text)
        reason = reason or self._screen.require("Reason:")
        self._review.reject(rows, reason, amendment=reason)

    def do_unsure(self, text: str) -> None:
        """unsure 2: leave a row undecided; with no number, the whole card"""
        if not _ROWS.fullmatch(text):
            return self._review.skip(self._card, text)
        rows, reason = self._rows(text)
        return self._review.unsure(rows, reason, reason or self._amendment(rows))

    def do_merge(self, text: str) -> None:
        """merge 2 NAME: say that a cause is a variable you already have"""
        row_id, name = self._one_row(text)
        into = self._name(name, "The same as:", list(self._state.variables))
        self._review.merge(row_id, into, self._amendment([row_id]))

    def do_add(self, text: str) -> None:
        """add: answer with a row of your own"""
        self._add(self._card.kind.blanks(self._state)[0].row)

    def do_none(self, text: str) -> None:
        """none REASON: say, in your own words, that there is nothing further"""
        self._review.add(self._card, NothingRow(reason=text or self._screen.require("Reason:")))

    def do_aside(self, text: str) -> None:
        """aside: accept an unmeasured cause as residual confounding"""
        if self._shown is None and self._state.result.chain:
            return self._set_aside_after_all(text)
        blank = self._blank("aside", "A cause is set aside on the card that follows its own.")
        return self._add(blank.model_copy(update={"reason": text}))

    def do_again(self, text: str) -> None:
        """again COMMENT: ask the model to think again, or retry after a failure"""
        self._fetcher.again(text)

    def do_undo(self, text: str) -> None:
        """undo: take back the last action"""
        self._review.undo(theirs=self._agrees(self._review.whose("undo")))

    def do_redo(self, text: str) -> None:
        """redo: restore what you undid"""
        self._review.redo(theirs=self._agrees(self._review.whose("redo")))

    def do_history(self, text: str) -> None:
        """history: list every answer, each with an id such as 12.1"""
        self._screen.show(views.history_view(self._state))
        self._screen.say("To change one, use its id with confirm, edit, reject or unsure.", "dim")

    def do_show(self, text: str) -> None:
        """show: the card again; show 12.1 for an earlier answer"""
        if ruling := self._state.history.rulings.get(text):
            self._screen.show(views.ruling_view(self._state, ruling))
        elif self._shown:
            self._screen.show(views.card_view(self._state, self._shown))
        else:
            self._screen.show(views.ending_view(self._state))

    def do_search(self, text: str) -> None:
        """search WORDS: look in the codebook"""
        if not self._state.study.codebook:
            raise InputError("This review has no codebook.")
        show_search(self._screen, self._state, text)

    def do_rename(self, text: str) -> None:
        """rename NAME: give a variable another name, everywhere"""
        old = self._name(text, "Rename:", self._state.names)
        self._review.rename(old, self._screen.require("To:"))

    def do_side(self, text: str) -> None:
        """side exposure, outcome or auto: whose causes to ask about"""
        side = pick(text, ["exposure", "outcome", "auto"])
        self._review.steer(side=None if side == "auto" else side, focus=None)

    def do_pair(self, text: str) -> None:
        """pair: ask about one open pair of your choice"""
        if not (self._state.step and isinstance(self._card.question, CausesQuestion)):
            raise InputError("A pair can be picked on a card that asks for causes.")
        graph = self._state.step.graph
        pair = [self._name("", label, graph.nodes) for label in ("One variable:", "The other:")]
        self._review.steer(focus=pair)

    def do_primary(self, text: str) -> None:
        """primary: for one pair, enter a whole set that clears it"""
        self._add(self._blank("primary", "A primary set is for one pair. Pick it, with pair."))

    def do_require(self, text: str) -> None:
        """require NAME: keep a variable in every set"""
        name = text or self._screen.require("Require:", completions=self._state.variables)
        self._review.steer(required=(*self._state.settings.required, name))

    def do_rule_out(self, text: str) -> None:
        """rule-out NAME: keep a variable out of every set"""
        name = text or self._screen.require("Rule out:", completions=self._state.variables)
        self._review.steer(forbidden=(*self._state.settings.forbidden, name))
        if unmatched := self._review.state.unmatched:
            self._screen.say(f"No variable is called {listing(unmatched, 'or')} yet.", "yellow")

    def do_release(self, text: str) -> None:
        """release NAME: stop requiring it, or ruling it out"""
        settings = self._state.settings
        text = text and self._state.speller()(text)
        name = self._name(text, "Release:", (*settings.required, *settings.forbidden))
        self._review.steer(
            required=[other for other in settings.required if other != name],
            forbidden=[other for other in settings.forbidden if other != name],
        )

    def do_trim(self, text: str) -> None:
        """trim: drop what the set can do without"""
        self._review.go_on("minimal")

    def do_alternatives(self, text: str) -> None:
        """alternatives: look for every minimal set"""
        self._review.go_on("all")

    def do_sweep(self, text: str) -> None:
        """sweep: go once over the codebook variables never considered"""
        self._review.sweep()

    def do_repair(self, text: str) -> None:
        """repair: extend a set that failed its audit"""
        self._review.repair()

    def do_help(self, text: str) -> None:
        """help: this list"""
        lines = ((self._method(name).__doc__ or "").split(": ", 1) for name in self.names())
        self._screen.show(views.grid((plain(use, "cyan"), plain(does)) for use, does in lines))

    def do_quit(self, text: str) -> None:
        """quit: stop here; every answer is already saved"""
        raise Quit

    def _agrees(self, warning: str) -> bool:
        """A script is told, and goes on: its next line is not an answer to this."""
        if warning:
            self._screen.say(warning, "yellow")
        if warning and self._screen.interactive:
            return self._screen.choose("Go on", ["yes", "no"], "no") == "yes"
        return True

    def _set_aside_after_all(self, typed: str) -> None:
        cause = self._name(typed, "Which cause:", [link.cause for link in self._state.result.chain])
        ruling = left_stuck(self._state, cause)
        amendment = self._amendment([ruling.id])
        forms = Forms(self._screen, self._state, kind_of(ruling.question))
        row = forms.fill(AsideRow(cause=cause, reason=""))
        assert isinstance(row, AsideRow)
        self._review.set_aside_after_all(row, amendment)

    def _blank(self, kind: str, otherwise: str) -> Row:
        for blank in self._card.kind.blanks(self._state):
            if blank.row.kind == kind:
                return blank.row
        raise InputError(otherwise)

    def _add(self, blank: Row) -> None:
        self._review.add(self._card, Forms(self._screen, self._state, self._card.kind).fill(blank))

    @property
    def _card(self) -> Card:
        if self._shown is None:
            raise InputError("The search has ended. To change an answer, see history.")
        return self._shown

    def _name(self, typed: str, label: str, names: Sequence[str]) -> str:
        if not names:
            raise InputError("There is no variable to choose from.")
        return pick(typed or self._screen.require(label, completions=names), names)

    def _rows(self, text: str) -> tuple[list[str], str]:
        """The ids of the rows that `text` starts by naming, and the rest of it."""
        if not (match := _ROWS.fullmatch(text)):
            raise InputError("Say which rows, by number: for example 1, or 1 3, or all.")
        words, rest = match[1].replace(",", " ").split(), match[2] or ""
        if rest and re.search(r"\d\s+\d", match[1]):
            raise InputError(
                "Is the second number a row? Write the rows as 1,3 before a reason, or leave the "
                "reason out to be asked for it."
            )
        return [row_id for word in words for row_id in self._ids(word)], rest

    def _one_row(self, text: str) -> tuple[str, str]:
        word, _, rest = text.partition(" ")
        rows, _ = self._rows(word)
        if len(rows) != 1:
            raise InputError("Name one row.")
        return rows[0], rest.strip()

    def _ids(self, word: str) -> Sequence[str]:
        if word == "all":
            return self._card.suggested
        if "." in word:
            if word not in self._state.history.rulings:
                raise InputError(f"No answer has the id {word}. See history.")
            return [word]
        first, _, last = word.partition("-")
        if not 1 <= int(first) <= int(last or first) <= len(self._card.rows):
            raise InputError(f"This card has no row {word}.")
        return [row.id for row in self._card.rows[int(first) - 1 : int(last or first)]]

    def _amendment(self, rows: Sequence[str]) -> str:
        on_card = {row.id for row in self._shown.rows} if self._shown else set()
        if on_card.issuperset(rows):
            return ""
        return self._screen.require("Why is this earlier answer being changed?")
