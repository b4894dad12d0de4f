"""The frame: what is being studied."""

from collections.abc import Sequence

from ...cards.rows import FrameRow, Row, WarningRow
from ..state import State
from .base import Blank, CardView

ADD_LIMITATION = Blank(WarningRow(title="", reason=""), "Note a limitation of the design", "Add it")


class Frame(CardView):
    title = "The study"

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
        return state.account.inventory.diagram_names if field in ("exposure", "outcome") else ()
