"""Trimming: which members are plainly needed, asked of them all at once.

A member that is needed is a cause left open without it. One that is spare is only a hint: the
search tries the set without all such members, and a card of common causes proves the result.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING

from confsel.core.chains import find_chain
from confsel.core.facts import Cause, Fact
from confsel.core.questions import CauseQuestion

from ...cards.questions import TrimQuestion
from ...cards.rows import NeedRow, NothingRow, Row
from ...cards.wording import listing, quote
from ...errors import InputError
from ...log.entries import Action
from .base import DONE, Blank, Cells, Group, Kind, alike, is_closed
from .causes import ADD_CAUSE

if TYPE_CHECKING:
    from ..history import Ruling
    from ..state import State

FEWEST_MEMBERS = 3
"""Fewer are as quickly tested one at a time."""


class Trim(Kind):
    title = "Trimming"
    rows = frozenset({"need", "nothing", "done"})
    nothing = "The rest are tested one at a time"
    optional = True
    mid_search = True
    question: TrimQuestion

    @classmethod
    def due(cls, state: State) -> TrimQuestion | None:
        trimming = state.settings.find == "minimal" and isinstance(state.asked, CauseQuestion)
        if not (trimming and state.step and state.result.sets):
            return None
        known, [proof] = state.step.knowledge, state.result.certificates
        held = proof.members.union(state.ends)
        for begun, rulings in state.history.cards.items():
            if isinstance(begun, TrimQuestion) and held <= set(begun.given):
                return begun if cls(begun).is_unfinished(state, rulings) else None
        # A member added after exposure and outcome were cleared is no common cause of them.
        cleared = next(answer for answer in proof.cleared if answer.pair == known.goal.ends)
        free = cleared.given.difference(known.goal.start)
        names = tuple(name for name in free if not find_chain(known, held - {name}))
        return (
            TrimQuestion(names=names, given=tuple(held)) if len(names) >= FEWEST_MEMBERS else None
        )

    def is_unfinished(self, state: State, rulings: Sequence[Ruling]) -> bool:
        waiting = state.pending(self.question) or self.unsorted(state)
        return bool(waiting) and not is_closed(rulings)

    def gives_way(self, state: State) -> bool:
        return self.question not in state.history.cards

    def ask(self, exposure: str, outcome: str) -> str:
        members = [name for name in self.question.given if name not in (exposure, outcome)]
        return (
            f"{alike(members)}Let one of these vary at a time: {listing(self.question.names)}. "
            f"Could it still materially affect both {quote(exposure)} and {quote(outcome)}?"
        )

    def prompt(self, state: State) -> str:
        exposure, outcome = map(state.call, state.ends)
        return (
            f"With the others held fixed, which members still affect both {exposure} and {outcome}?"
        )

    def stakes(self, state: State) -> str:
        return "Those that do stay in. The next card tests the set without the rest."

    def is_table(self, rows: Sequence[Row]) -> bool:
        return True

    def group(self, row: Row) -> Group:
        return "in" if isinstance(row, NeedRow) and row.need == "needed" else "out"

    def cells(self, state: State, row: Row) -> Cells:
        if not isinstance(row, NeedRow):
            return super().cells(state, row)
        return Cells((), "", row.need, (row.reason,) if row.reason else ())

    def unsorted(self, state: State) -> Sequence[str]:
        rows = [offer.proposed.row for offer in state.history.latest_offers(self.question)]
        rows += [ruling.row for ruling in state.history.cards.get(self.question, ())]
        listed = {row.name for row in rows if isinstance(row, NeedRow)}
        return [name for name in self.question.names if name not in listed]

    def own_row(self, state: State, name: str) -> Row:
        if name not in self.unsorted(state):
            raise InputError(f"{quote(name)} is not a member that is left to sort.")
        return NeedRow(name=name, need="spare")

    def choose(self, row: Row, choice: str) -> tuple[Action, Row]:
        if not isinstance(row, NeedRow) or choice not in ("in", "out"):
            return super().choose(row, choice)
        if self.group(row) == choice:
            return "confirm", row
        return "edit", NeedRow(name=row.name, need="needed" if choice == "in" else "spare")

    def blanks(self, state: State) -> list[Blank]:
        if not self.gives_way(state):
            return [DONE]
        return [ADD_CAUSE, Blank(NothingRow(), "There is nothing further", "Record that"), DONE]

    def is_askable(self) -> bool:
        return set(self.question.names) <= set(self.question.given)

    def misfits(self, row: Row) -> Iterator[str]:
        if isinstance(row, NeedRow) and row.name not in self.question.names:
            yield f"This card does not ask about {quote(row.name)}."

    def facts(self, state: State, ruling: Ruling, card: Sequence[Ruling]) -> Iterator[Fact]:
        row, given = ruling.row, frozenset(self.question.given)
        is_needed = isinstance(row, NeedRow) and row.need == "needed" and ruling.accepted
        if is_needed and row.headline in state.variables:
            yield Cause(row.headline, frozenset(state.ends), given - {row.headline})
