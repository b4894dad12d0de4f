"""What only the investigator knows. It can be said on the study's card, or at any later time."""

import re

from ...cards.stated import RECORDED, ListedRow, NoteRow, OutcomeRow
from ...errors import InputError
from ...proposers.matching import column_called
from ...review.agenda import groups_to_date
from ...review.rules.choices import Pick
from ...review.timeline import columns_named
from ..views.study import facts_view
from .base import CommandGroup
from .picks import save


class Stating(CommandGroup):
    """Facts of the study. Changing the timeline reopens only the rows that it touches"""

    def do_before(self, text: str) -> None:
        """before wave 1, parent_*_w2: REASON: these were recorded before the exposure began"""
        self._date("before", text)

    def do_same(self, text: str) -> None:
        """same NAMES: they were recorded at the same time as the exposure"""
        self._date("same", text)

    def do_after(self, text: str) -> None:
        """after NAMES: they were recorded after the exposure began"""
        self._date("after", text)

    def do_mixed(self, text: str) -> None:
        """mixed NAMES: their times differ, so leave each to the screen"""
        self._date("mixed", text)

    def do_note(self, text: str) -> None:
        """note TEXT: keep a fact for every later prompt, and for the report"""
        text = text or self.screen.require("Note:", self.turn.fetcher.last_comment)
        self.review.add_to_study(NoteRow(text=text))

    def do_outcome(self, text: str) -> None:
        """outcome NAME: name a secondary outcome, to be reviewed after this one"""
        self.review.add_to_study(OutcomeRow(name=text or self.screen.require("Outcome:")))

    def do_listed(self, text: str) -> None:
        """listed NAME, NAME: give your protocol's own covariates, to compare the set with"""
        typed = re.split("[,;]", text or self.screen.require("Your protocol's covariates:"))
        found = {name: column_called(self.state.study, name) for name in map(str.strip, typed)}
        others = (name for name, column in found.items() if name and not column)
        columns = dict.fromkeys(filter(None, found.values()))
        self.review.add_to_study(ListedRow(columns=(*columns,), others=(*others,)))

    def do_timeline(self, text: str) -> None:
        """timeline: show the timeline and the notes, and ask about any groups that it lacks"""
        self.screen.show(facts_view(self.state))
        card = self.turn.shown
        is_up = self.state.is_guided and card and card.question.kind == "frame"
        if groups_to_date(self.state.first) and not (is_up or self.state.is_of_loss):
            self.review.want("timeline")

    def _date(self, when: str, text: str) -> None:
        """Several can share a line: before 1; same 2; after 3."""
        first, *rest = re.split(rf";\s*({'|'.join(RECORDED)})\s+", text)
        clauses = zip((when, *rest[::2]), (first, *rest[1::2]), strict=True)
        save(self.turn, [pick for clause in clauses for pick in self._picks(*clause)])

    def _picks(self, when: str, text: str) -> list[Pick]:
        if self._is_known(text):  # A name may hold a colon or a comma.
            return [Pick(f"@{text}", when)]
        which, _, reason = text.partition(":")
        keys = [key for part in re.split("[,;]", which) for key in self._keys(part.strip())]
        if not keys:
            raise InputError(f"Say which: for example {when} wave 1, or {when} parent_*_w2.")
        return [Pick(key, when, reason.strip()) for key in dict.fromkeys(keys)]

    def _keys(self, part: str) -> list[str]:
        """A row's number on the study's card, an answer's id, or else a name, group or pattern."""
        card, words = self.turn.shown, part.split()
        if self._is_known(part):
            return [f"@{part}"]
        is_up = card and card.question.kind == "frame"
        if all(re.fullmatch(r"\d+(-\d+)?" if is_up else r"\d+\.\d+", word) for word in words):
            return [key for word in words for key in self.turn.ids(word)]
        return [f"@{word}" for word in words] if all(map(self._is_known, words)) else [f"@{part}"]

    def _is_known(self, item: str) -> bool:
        return bool(columns_named(item, self.state.study.codebook))
