"""Trimming: which members are plainly needed, asked of them all at once.

A member that is needed is a cause left open without it. One that is spare is only a hint: the
search tries the set without all such members, and a card of common causes proves the result.
"""

from collections.abc import Sequence

from ...cards.questions import TrimQuestion
from ...cards.rows import NeedRow, NothingRow, Row
from ...cards.wording import listing, quote
from ..agenda import behind
from ..state import State
from .base import DONE, Blank, CardView, Cells, alike
from .causes import ADD_CAUSE


class Trim(CardView):
    title = "Trimming"
    nothing = "The rest are tested one at a time"
    question: TrimQuestion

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

    def cells(self, state: State, row: Row) -> Cells:
        if not isinstance(row, NeedRow):
            return super().cells(state, row)
        return Cells((), "", row.need, (row.reason,) if row.reason else ())

    def blanks(self, state: State) -> list[Blank]:
        if not behind(state, self.question):
            return [DONE]
        return [ADD_CAUSE, Blank(NothingRow(), "There is nothing further", "Record that"), DONE]
