"""Rows of the reviewer's own."""

from ...cards.rows import AsideRow, NothingRow, Row
from ...cards.wording import join
from ...errors import InputError
from ...review.agenda import behind
from ...review.grounds import left_stuck
from ...review.review import NOT_STUCK
from ...review.rules.own_rows import completed
from ...review.views import CardView, view_of
from ...review.views.base import DONE
from ..forms import Forms
from ..hints import blank_word
from ..screen import pick
from .base import CommandGroup


class Adding(CommandGroup):
    """Answering in your own words"""

    def do_add(self, text: str) -> None:
        """add, add KIND: add the card's usual row, or another that it offers"""
        card = self.turn.card
        offered = card.view.blanks(self.state)
        blanks = {blank_word(blank): blank for blank in offered if blank.row != DONE.row}
        if not blanks:
            raise InputError("This card takes no row of your own. Use in, out or done.")
        if text and text not in blanks and card.optional and not behind(self.state, card.question):
            raise InputError(f"Here you can add: {join(blanks, 'or')}.")
        blank = blanks.get(text) or next(iter(blanks.values()))
        self.screen.say(f"{blank.invitation}. Ctrl-C cancels.", "dim")
        self._add(blank.row)

    def do_none(self, text: str) -> None:
        """none REASON: say that there is nothing further"""
        card = self.turn.card
        usual = completed(self.state, card.question, NothingRow())
        cause = (
            self._forms(card.view).which_cause(usual) if card.question.kind == "unmeasured" else ""
        )
        reason = text or self.screen.require("Reason:")
        self.review.add(card, NothingRow(cause=cause, reason=reason))

    def do_aside(self, text: str) -> None:
        """aside: accept an unmeasured cause as residual confounding"""
        if self.turn.shown is None and self.state.result.chain:
            return self._set_aside_after_all(text)
        blank = self._blank("aside", "A cause is set aside on the card that follows its own.")
        return self._add(blank.model_copy(update={"reason": text}))

    def do_primary(self, text: str) -> None:
        """primary: for one pair, enter a whole set that clears it"""
        self._add(self._blank("primary", "A primary set is for one pair. Pick it, with pair."))

    def do_done(self, text: str) -> None:
        """done: close an optional card, and leave the rest of it"""
        card = self.turn.card
        if text:
            raise InputError("Nothing was recorded. Type done on its own.")
        if DONE.row not in (blank.row for blank in card.view.blanks(self.state)):
            raise InputError("This card needs an answer. To stop for now, quit.")
        self.review.add(card, DONE.row)

    def do_fields(self, text: str) -> None:
        """fields all or usual: whether forms ask for their extra fields"""
        self.screen.all_fields = pick(text, ["all", "usual"]) == "all"

    def _add(self, blank: Row) -> None:
        """A person who adds a cause to a screen stays on it."""
        card = self.turn.card
        here = self.screen.interactive and card.question.kind == "screen" and blank.kind == "cause"
        forms = self._forms(card.view if here else self._behind)
        if isinstance(blank, AsideRow):  # The cause comes first, since it brings its proxies.
            chosen = AsideRow(cause=forms.which_cause(blank), reason=blank.reason)
            row = forms.fill(completed(self.state, card.question, chosen), "cause")
        else:
            row = forms.fill(blank)
        self.review.add(card, row, here=here)
        if forms.is_of_a_sweep and (now := self.review.card) and now.question == card.question:
            self.review.add(now, DONE.row)

    def _set_aside_after_all(self, typed: str) -> None:
        causes = [link.cause for link in self.state.result.chain]
        cause = self.turn.name(typed, "Which cause:", causes)
        if not (ruling := left_stuck(self.state, cause)):
            raise InputError(NOT_STUCK)
        amendment, view = self.turn.amendment([ruling.id]), view_of(ruling.question)
        blank = completed(self.state, ruling.question, AsideRow(cause=cause, reason=""))
        row = self._forms(view).fill(blank, "cause")
        assert isinstance(row, AsideRow)
        self.review.set_aside_after_all(row, amendment)

    def _blank(self, kind: str, otherwise: str) -> Row:
        for blank in self._behind.blanks(self.state):
            if blank.row.kind == kind:
                return blank.row
        raise InputError(otherwise)

    @property
    def _behind(self) -> CardView:
        question = self.turn.card.question
        return view_of(behind(self.state, question) or question)

    def _forms(self, view: CardView) -> Forms:
        return Forms(self.screen, self.state, view)
