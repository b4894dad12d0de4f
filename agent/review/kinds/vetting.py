"""Vetting: whether the variables that the user put in the set are consequences."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING

from confsel.core.facts import Affected, Fact
from confsel.core.questions import AffectedQuestion

from ...cards.questions import VettingQuestion
from ...cards.rows import NothingRow, Row, VettingRow
from ...cards.variables import Variable
from ...cards.wording import listing, quote
from ..checks import unmatched
from .base import Blank, Kind

if TYPE_CHECKING:
    from ..history import Ruling
    from ..state import State

BARRED = "Bars it from the set, and reopens the answers that rested on it."


class Vetting(Kind):
    title = "Timing"
    rows = frozenset({"vetting", "nothing"})
    nothing = "None of them is affected"
    question: VettingQuestion

    @classmethod
    def due(cls, state: State) -> VettingQuestion | None:
        if isinstance(asked := state.asked, AffectedQuestion):
            return VettingQuestion(names=asked.names, given=state.ends)
        return None

    def ask(self, exposure: str, outcome: str) -> str:
        names = listing(self.question.names, "or")
        return f"Could {quote(exposure)} or {quote(outcome)} affect {names}?"

    def prompt(self, state: State) -> str:
        names = self.question.names
        which = f"any of these {len(names)} variables" if names[3:] else listing(names, "or")
        return "Could {} or {} affect {}?".format(*map(state.call, state.ends), which)

    def held(self, state: State) -> Sequence[str]:
        return self.question.names if self.question.names[3:] else ()

    def stakes(self, state: State) -> str:
        return "Adjusting for a consequence of the exposure or outcome biases the estimate."

    def consequence(self, state: State, row: Row) -> str:
        return BARRED if isinstance(row, VettingRow) and row.variable.timing == "after" else ""

    def blanks(self, state: State) -> list[Blank]:
        return [
            Blank(VettingRow(variable=Variable(name="")), "One of them is affected", "Record"),
            Blank(NothingRow(), "None of the rest is affected", "Record that none is affected"),
        ]

    def options(self, state: State, row: Row, field: str) -> Sequence[str]:
        if isinstance(row, VettingRow) and field == "variable":
            return [row.variable.name] if row.variable.name else self.question.names
        return ()

    def misfits(self, row: Row) -> Iterator[str]:
        if isinstance(row, VettingRow) and row.variable.name not in self.question.names:
            yield f"This card asks about {listing(self.question.names)}."

    def refusals(self, state: State, row: Row, exempt: str) -> Iterator[str | None]:
        if isinstance(row, NothingRow):
            for name in self.question.names:
                if name in state.variables:
                    yield unmatched(state, state.variables[name])

    def facts(self, state: State, ruling: Ruling, card: Sequence[Ruling]) -> Iterator[Fact]:
        if isinstance(ruling.row, VettingRow):
            yield timing_fact(ruling.row, ruling.accepted)
            return
        vetted = {other.row.variable.name for other in card if isinstance(other.row, VettingRow)}
        for name in self.question.names:
            if name not in vetted:
                yield Affected(name, False if ruling.accepted else None)


def timing_fact(row: VettingRow, accepted: bool) -> Affected:
    return Affected(row.variable.name, row.variable.timing == "after" if accepted else None)
