"""The sweep of format 1: causes among the variables never considered. It clears nothing."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING

from confsel.core.facts import Fact

from ...cards.questions import CausesQuestion
from ...cards.rows import NothingRow, Row
from .base import Blank
from .causes import ADD_CAUSE, NOTHING_FURTHER, Causes

if TYPE_CHECKING:
    from ..history import Ruling
    from ..state import State


class Sweep(Causes):
    title = "Codebook sweep"

    @classmethod
    def due(cls, state: State) -> CausesQuestion | None:
        swept = any(
            isinstance(r.question, CausesQuestion) and r.question.sweep and r.action != "reject"
            for r in state.rulings
        )
        if state.asked or swept or not (state.settings.sweep and state.coverage.can_sweep):
            return None
        held = (*state.result.working_set, state.study.exposure)
        return CausesQuestion(
            left=held,
            right=(state.study.outcome,),
            given=(*held, state.study.outcome),
            ignoring=tuple(state.result.set_aside),
            sweep=True,
        )

    def _what(self, members: Sequence[str]) -> str:
        return "Which codebook variable, of those not yet considered,"

    def consequence(self, state: State, row: Row) -> str:
        return "" if isinstance(row, NothingRow) else super().consequence(state, row)

    def blanks(self, state: State) -> list[Blank]:
        return [ADD_CAUSE, NOTHING_FURTHER]

    def facts(self, state: State, ruling: Ruling, card: Sequence[Ruling]) -> Iterator[Fact]:
        if not isinstance(ruling.row, NothingRow):
            yield from super().facts(state, ruling, card)
