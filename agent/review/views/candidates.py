"""Candidates: what earlier studies adjusted for. One that is confirmed is an ordinary cause."""

from collections.abc import Sequence
from dataclasses import replace

from confsel.core.facts import Pair

from ...cards.questions import CandidatesQuestion
from ...cards.rows import CauseRow, Row
from ...cards.statement import Details
from ...cards.wording import quote
from ...literature.citing import cite_briefly
from ..state import State
from .base import DONE, Blank, CardView, Cells
from .causes import ADD_CAUSE, cause_cells, cause_consequence


class Candidates(CardView):
    title = "Earlier studies"
    nothing = "The rest are left undecided"
    question: CandidatesQuestion

    def ask(self, exposure: str, outcome: str) -> str:
        return (
            f"Earlier studies adjusted for these. Could each materially affect both "
            f"{quote(exposure)} and {quote(outcome)}, other than through the variables so far?"
        )

    def prompt(self, state: State) -> str:
        exposure, outcome = map(state.call, state.ends)
        return (
            f"What did earlier studies adjust for that could affect both {exposure} and {outcome}, "
            "other than through the variables so far?"
        )

    def stakes(self, state: State) -> str:
        return (
            "That a study adjusted for a variable does not make it a confounder. One that is in "
            "becomes a cause like any other, and overrules an earlier “nothing further”."
        )

    def consequence(self, state: State, row: Row) -> str:
        return cause_consequence(state, row.variable) if isinstance(row, CauseRow) else ""

    @property
    def pairs(self) -> list[Pair]:
        return [frozenset((self.question.exposure, self.question.outcome))]

    def is_table(self, rows: Sequence[Row]) -> bool:
        return any(isinstance(row, CauseRow) for row in rows)

    def cells(self, state: State, row: Row) -> Cells:
        if not isinstance(row, CauseRow):
            return super().cells(state, row)
        cells = cause_cells(state, row, self.sides())
        if quoted := self._quoted(state, row):
            return replace(cells, reasons=[quoted[0], " ".join(cells.reasons)], whole=True)
        return cells

    def details(self, state: State, row: Row) -> Details:
        quoted = [("Adjusted for in", text) for text in self._quoted(state, row)]
        return [*super().details(state, row), *quoted]

    def _quoted(self, state: State, row: Row) -> list[str]:
        evidence = state.evidence
        return [
            f"{cite_briefly(evidence.references[each.reference])}: {quote(each.sentence)}"
            for _, each in evidence.quotations
            if isinstance(row, CauseRow) and (each.name, each.bearing) == (row.headline, "adjusted")
        ]

    def blanks(self, state: State) -> list[Blank]:
        return [ADD_CAUSE, DONE]
