"""Verdicts on rows that are already there."""

import re
from collections.abc import Sequence
from dataclasses import replace

from ...cards.screened import ScreenRow
from ...cards.uses import USES
from ...cards.wording import quote
from ...errors import InputError
from ...review.agenda import behind
from ...review.rules.choices import with_use
from ...review.views import view_of
from ..clauses import NEXT_CLAUSE, read_clauses
from ..forms import Forms
from ..screen import pick
from .base import ROWS, CommandGroup
from .picks import picks_of, save


class Deciding(CommandGroup):
    """Deciding rows. Several choices make one save: in 1 3; out 2: too late; confirm all"""

    def do_in(self, text: str) -> None:
        """in 1 3-5 NAME: put rows in, by number, by name, by pattern (*_w1) or as a group
        (doubtful, in, out, rest, matches)"""
        self._choose(f"in {text}")

    def do_out(self, text: str) -> None:
        """out 2 as ROLE: REASON: leave rows out; a role (such as consequence) and a reason are
        optional"""
        self._choose(f"out {text}")

    def do_unsure(self, text: str) -> None:
        """unsure 2: leave a row in doubt; with no row, the whole card"""
        card = self.turn.shown
        takes_names = card is None or card.is_table
        numbered = ROWS.fullmatch(text)
        has_clauses = bool(NEXT_CLAUSE.search(text))
        if numbered and not (takes_names and has_clauses):  # Its reason needs no colon.
            _, reason = self.turn.rows(text)
            [clause] = read_clauses(f"unsure {numbered[1]}", self.turn.names)
            save(self.turn, picks_of(self.turn, [replace(clause, reason=reason)]))
        elif self._names_rows(text, takes_names):
            self._choose(f"unsure {text}")
        else:
            self.review.skip(self.turn.card, text)

    def do_confirm(self, text: str) -> None:
        """confirm 1 3, 1-4 or all: accept rows as they stand; also by name or group"""
        match = ROWS.fullmatch(text)
        if not match or match[2]:
            return self._choose(f"confirm {text}")
        rows, _ = self._existing(text)
        return self.review.confirm(rows, self.turn.amendment(rows))

    def do_edit(self, text: str) -> None:
        """edit 2: accept a row in your own version"""
        row_id, _ = self._one_row(text)
        question, old = self.turn.row(row_id)
        new = Forms(self.screen, self.state, view_of(question)).fill(old)
        self.review.edit(row_id, new, amendment=self.turn.amendment([row_id]))

    def do_reject(self, text: str) -> None:
        """reject 2 REASON: turn rows down"""
        rows, reason = self._existing(text)
        for _, row in map(self.turn.row, rows):
            if row.kind == "screened" and not row.variables:
                raise InputError(
                    f"{quote(row.headline)} is left out already. To overturn that, use in."
                )
        reason = reason or self.screen.require("Reason:")
        self.review.reject(rows, reason, amendment=reason)

    def do_use(self, text: str) -> None:
        """use NAME as HOW: how a row is used: adjust, stratify, match, or restrict to VALUES;
        or one of its columns: chosen or spare"""
        if not (found := re.fullmatch(r"(.+?) as (\w+)(?: to |:)?(.*)", text)):
            raise InputError("Say how: for example use age as spare, or use 7 as restrict to 0.")
        name, how = found[1], pick(found[2], [*USES, "chosen", "spare"])
        row_id = self._screened(name)
        _, row = self.turn.row(row_id)
        assert isinstance(row, ScreenRow)
        values, _, reason = found[3].partition(": ")
        keep = tuple(filter(None, map(str.strip, re.split("[,;]", values))))
        new = with_use(row, name, how, keep)
        self.review.edit(row_id, new, reason, reason or self.turn.amendment([row_id]))

    def _screened(self, name: str) -> str:
        """The id of the screen's row that has this number, name or column."""
        if ROWS.fullmatch(name):
            words = [self.state.history.word(self._one_row(name)[0])]
        else:
            lines = (line for line in self.turn.lines if name in (line.name, *line.columns))
            account = self.state.account
            placed = account.columns.get(name) or account.namesake(name)
            words = [self.state.history.word(line.key) for line in lines]
            words += [placed.word] if placed else []
        for word in words:
            if word and isinstance(word.row, ScreenRow):
                return word.id
        raise InputError(f"No row of a screen has {quote(name)}. For another member, see plan.")

    def do_merge(self, text: str) -> None:
        """merge 2 NAME: say that a cause is a variable you already have"""
        row_id, name = self._one_row(text)
        into = self.turn.name(name, "The same as:", list(self.state.account.variables))
        self.review.merge(row_id, into, self.turn.amendment([row_id]))

    def _choose(self, line: str) -> None:
        save(self.turn, picks_of(self.turn, read_clauses(line, self.turn.names)))

    def _names_rows(self, text: str, takes_names: bool) -> bool:
        """Whether what follows `unsure` is rows, rather than a reason about the whole card."""
        if text[:1].isdigit() and NEXT_CLAUSE.search(text):
            return True
        if not (text and takes_names):
            return False
        card = self.turn.shown
        if self.screen.interactive or card is None:
            return True
        try:
            read_clauses(f"unsure {text}", self.turn.names)
        except InputError:  # A script that knows nothing of tables gives a reason here too.
            return card.optional and not behind(self.state, card.question)
        return True

    def _existing(self, text: str) -> tuple[Sequence[str], str]:
        rows, rest = self.turn.rows(text)
        if unsorted := [row[1:] for row in rows if row.startswith("@")]:
            raise InputError(f"{quote(unsorted[0])} has no row yet. First put it in or out.")
        return rows, rest

    def _one_row(self, text: str) -> tuple[str, str]:
        if not ROWS.fullmatch(text) and (named := self.turn.names.find(text)) and named.item:
            return named.item.id, ""
        word, _, rest = text.partition(" ")
        rows, _ = self._existing(word)
        if len(rows) != 1:
            raise InputError("Name one row.")
        return rows[0], rest.strip()
