"""Candidates: what earlier studies adjusted for. One that is confirmed is an ordinary cause."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

from confsel.core.facts import Fact, Pair

from ...cards.questions import CandidatesQuestion, CausesQuestion
from ...cards.rows import CauseRow, PrimaryRow, Row
from ...cards.statement import Details
from ...cards.wording import quote
from ...literature.citing import cite_briefly
from ...log.entries import Verdict
from .base import DONE, Blank, Cells, Kind, last_closing
from .causes import ADD_CAUSE, Causes

if TYPE_CHECKING:
    from ..history import Offer, Ruling
    from ..state import State


class Candidates(Kind):
    title = "Earlier studies"
    rows = frozenset({"cause", "nothing", "done"})
    nothing = "The rest are left undecided"
    optional = True
    from_sources = True
    mid_search = True
    overrules = True
    question: CandidatesQuestion

    def __init__(self, question: CandidatesQuestion) -> None:
        super().__init__(question)
        self._causes = self._as_causes(())

    def _as_causes(self, held: Sequence[str]) -> Causes:
        exposure, outcome = self.question.exposure, self.question.outcome
        given = (exposure, outcome, *held)
        return Causes(CausesQuestion(left=(exposure,), right=(outcome,), given=given))

    @classmethod
    def due(cls, state: State) -> CandidatesQuestion | None:
        """What arrives in the background waits for the next action, or for the search's end."""
        evidence = state.evidence
        if not (state.step and evidence.shelves):
            return None
        question = evidence.candidates_question
        closed_at = last_closing(state, question)
        can_wait = state.consulting == "in the background" and state.asked and not state.result.sets
        if evidence.lacks_candidates and closed_at < evidence.shelved_at and not can_wait:
            return question
        arrivals = [offer.seq for offer in cls(question).undecided(state) if offer.seq > closed_at]
        if not arrivals or (can_wait and min(arrivals) > state.revision):
            return None
        return question

    def is_unfinished(self, state: State, rulings: Sequence[Ruling]) -> bool:
        return self.due(state) == self.question

    def offers(self, state: State) -> Sequence[Offer]:
        return state.evidence.open_candidates

    def is_proposed(self, state: State) -> bool:
        return not state.evidence.lacks_candidates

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
        return self._causes.consequence(state, row) if isinstance(row, CauseRow) else ""

    @property
    def pairs(self) -> list[Pair]:
        return self._causes.pairs

    def is_table(self, rows: Sequence[Row]) -> bool:
        return any(isinstance(row, CauseRow) for row in rows)

    def cells(self, state: State, row: Row) -> Cells:
        cells = self._causes.cells(state, row)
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

    def sides(self) -> Sequence[Sequence[str]]:
        return self._causes.sides()

    def must_wait(self, row: Row, other: Row, together: bool) -> bool:
        return False

    def is_askable(self) -> bool:
        return self._causes.is_askable()

    def misfits(self, row: Row) -> Iterator[str]:
        return self._causes.misfits(row)

    def refusals(self, state: State, row: Row, exempt: str) -> Iterator[str | None]:
        return self._causes.refusals(state, row, exempt)

    def facts(self, state: State, ruling: Ruling, card: Sequence[Ruling]) -> Iterator[Fact]:
        if isinstance(row := ruling.row, CauseRow):
            held = _held_before(state, ruling.seq) - {row.variable.name}
            yield from self._as_causes(tuple(held)).facts(state, ruling, card)


def _held_before(state: State, seq: int) -> set[str]:
    """All that earlier answers held fixed: a cause found now must overrule each that missed it.

    The question cannot say this, since its rows may have been fetched before those answers.
    """
    held: set[str] = set()
    for entry in state.history.actions:
        if entry.seq < seq and isinstance(verdict := entry.event, Verdict):
            for index, decision in enumerate(verdict.decisions, 1):
                ruling = state.history.rulings[decision.row_id or f"{entry.seq}.{index}"]
                held.update(getattr(ruling.question, "given", ()))
                if isinstance(ruling.row, PrimaryRow):
                    held.update(variable.name for variable in ruling.row.via)
    return held
