"""Rows of the reviewer's own."""

from ...cards.rows import AsideRow, NothingRow, Row
from ...cards.wording import join
from ...errors import InputError
from ...review.current import card_for_own_rows
from ...review.kinds import Kind, kind_of
from ...review.kinds.base import DONE
from ...review.review import left_stuck
from ..forms import Forms
from ..hints import blank_word
from ..screen import pick
from .base import CommandGroup


class Adding(CommandGroup):
    """Answering in your own words"""

    def do_add(self, text: str) -> None:
        """add, add KIND: add the card's usual row, or another that it offers"""
        kind = self.turn.card.kind
        blanks = {
            blank_word(blank): blank for blank in kind.blanks(self.state) if blank.row != DONE.row
        }
        if not blanks:
            raise InputError("This card takes no row of your own. Use in, out or done.")
        if text and text not in blanks and kind.optional and not kind.gives_way(self.state):
            raise InputError(f"Here you can add: {join(blanks, 'or')}.")
        blank = blanks.get(text) or next(iter(blanks.values()))
        self.screen.say(f"{blank.invitation}. Ctrl-C cancels.", "dim")
        self._add(blank.row)

    def do_none(self, text: str) -> None:
        """none REASON: say that there is nothing further"""
        card = self.turn.card
        usual = next(iter(card.kind.skips(self.state)), NothingRow())
        cause = self._forms(card.kind).which_cause(usual) if usual.cause else ""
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
        if DONE.row not in (blank.row for blank in card.kind.blanks(self.state)):
            raise InputError("This card needs an answer. To stop for now, quit.")
        self.review.add(card, DONE.row)

    def do_fields(self, text: str) -> None:
        """fields all or usual: whether forms ask for their extra fields"""
        self.screen.all_fields = pick(text, ["all", "usual"]) == "all"

    def _add(self, blank: Row) -> None:
        card = self.turn.card
        kind = self._behind
        forms = self._forms(kind)
        if isinstance(blank, AsideRow):  # The cause comes first, since it brings its proxies.
            chosen = AsideRow(cause=forms.which_cause(blank), reason=blank.reason)
            self.review.add(card, forms.fill(kind.complete(self.state, chosen), "cause"))
        else:
            self.review.add(card, forms.fill(blank))

    def _set_aside_after_all(self, typed: str) -> None:
        causes = [link.cause for link in self.state.result.chain]
        cause = self.turn.name(typed, "Which cause:", causes)
        ruling = left_stuck(self.state, cause)
        amendment, kind = self.turn.amendment([ruling.id]), kind_of(ruling.question)
        blank = kind.complete(self.state, AsideRow(cause=cause, reason=""))
        row = self._forms(kind).fill(blank, "cause")
        assert isinstance(row, AsideRow)
        self.review.set_aside_after_all(row, amendment)

    def _blank(self, kind: str, otherwise: str) -> Row:
        for blank in self._behind.blanks(self.state):
            if blank.row.kind == kind:
                return blank.row
        raise InputError(otherwise)

    @property
    def _behind(self) -> Kind:
        return card_for_own_rows(self.state, self.turn.card).kind

    def _forms(self, kind: Kind) -> Forms:
        return Forms(self.screen, self.state, kind)
