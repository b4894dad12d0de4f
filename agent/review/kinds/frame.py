"""The frame: what is being studied."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING

from confsel.core.facts import Fact

from ...cards.names import fold
from ...cards.questions import FrameQuestion
from ...cards.rows import FrameRow, Row, WarningRow
from .base import Blank, Kind

if TYPE_CHECKING:
    from ..history import Ruling
    from ..state import State

ADD_LIMITATION = Blank(WarningRow(title="", reason=""), "Note a limitation of the design", "Add it")


class Frame(Kind):
    title = "The study"
    rows = frozenset({"frame", "warning"})

    @classmethod
    def due(cls, state: State) -> FrameQuestion | None:
        is_wanted = "frame" in state.settings.wanted and state.frame is None
        return FrameQuestion() if is_wanted or not all(state.ends) else None

    def ask(self, exposure: str, outcome: str) -> str:
        return "What are the exposure, the outcome, the population and time zero?"

    def stakes(self, state: State) -> str:
        return "Every later question is about this exposure and this outcome."

    def consequence(self, state: State, row: Row) -> str:
        return "The report prints it as a limitation." if isinstance(row, WarningRow) else ""

    def blanks(self, state: State) -> list[Blank]:
        stated = state.study.model_dump(include=set(FrameRow.model_fields))
        return [
            Blank(FrameRow(**stated), "State them yourself", "Record"),
            ADD_LIMITATION,
        ]

    def options(self, state: State, row: Row, field: str) -> Sequence[str]:
        return state.diagram_names if field in ("exposure", "outcome") else ()

    def misfits(self, row: Row) -> Iterator[str]:
        if isinstance(row, FrameRow):
            if not (fold(row.exposure) and fold(row.outcome)):
                yield "Name both the exposure and the outcome."
            if row.exposure == row.outcome:
                yield "The exposure and the outcome must differ."
        yield from unexplained(row)

    def facts(self, state: State, ruling: Ruling, card: Sequence[Ruling]) -> Sequence[Fact]:
        return ()  # It sets the search's goal instead.


def unexplained(row: Row) -> Iterator[str]:
    if isinstance(row, WarningRow) and not (row.title.strip() and row.reason.strip()):
        yield "Name the limitation, and say why it is one."
