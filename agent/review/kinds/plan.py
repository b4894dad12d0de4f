"""The plan: sensitivity analyses and assessment windows, once there is a set. It makes no fact."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING

from confsel.core.facts import Fact

from ...cards.planned import (
    EVERY_COVARIATE,
    BiasRow,
    ControlRow,
    PrecisionRow,
    SmallestEffectRow,
    WindowRow,
)
from ...cards.questions import PlanQuestion
from ...cards.rows import Row
from ...cards.wording import count, listing, quote
from ...sensitivity import bias_factor
from ..checks import unknown_columns
from .base import DONE, Blank, Kind, is_closed
from .frame import ADD_LIMITATION, unexplained

if TYPE_CHECKING:
    from ..history import Ruling
    from ..state import State


class Plan(Kind):
    title = "Sensitivity plan"
    rows = frozenset(
        {"bias", "smallest_effect", "control", "precision", "window", "warning", "done", "nothing"}
    )
    nothing = "The plan is left as it is"
    optional = True
    question: PlanQuestion

    @classmethod
    def due(cls, state: State) -> PlanQuestion | None:
        """It stays until it is closed, and comes back each time that it is asked for."""
        if state.asked or not state.result.sets:
            return None
        plans = (r for r in state.rulings if isinstance(r.question, PlanQuestion))
        closings = sum(is_closed([ruling]) for ruling in plans)
        if closings >= state.settings.wanted.count("plan"):
            return None
        return PlanQuestion(exposure=state.study.exposure, outcome=state.study.outcome)

    def is_unfinished(self, state: State, rulings: Sequence[Ruling]) -> bool:
        return self.due(state) == self.question

    def ask(self, exposure: str, outcome: str) -> str:
        return (
            f"How will the estimate of the effect of {quote(exposure)} on {quote(outcome)} be "
            "tested against the confounding that remains?"
        )

    def prompt(self, state: State) -> str:
        return "How will you test the estimate against the confounding that remains?"

    def stakes(self, state: State) -> str:
        parts = ["Each part is optional, and none changes the set."]
        if doubtful := len(state.coverage.doubtful):
            parts.append(
                f"The report plans analyses with and without {count(doubtful, 'doubtful row')}."
            )
        if len(state.result.sets) > 1:
            parts.append("It lists the alternative sets, each of which is certified.")
        if unrated := self._unrated(state):
            parts.append(f"No risk ratios are given yet for {listing(unrated)}.")
        return " ".join(parts)

    def _unrated(self, state: State) -> list[str]:
        rated = {r.row.cause for r in planned(state) if isinstance(r.row, BiasRow)}
        return [cause for cause in state.set_aside if cause not in rated]

    def consequence(self, state: State, row: Row) -> str:
        return "The report prints it."

    def blanks(self, state: State) -> list[Blank]:
        causes = self._unrated(state) or list(state.set_aside)
        bias = [BiasRow(cause=cause, with_exposure=0, with_outcome=0) for cause in causes[:1]]
        return [
            *(Blank(row, "Give risk ratios for a cause set aside", "Add them") for row in bias),
            Blank(SmallestEffectRow(value=0), "Give the smallest effect of interest", "Add it"),
            Blank(ControlRow(name=""), "Add a negative control", "Add this control"),
            Blank(PrecisionRow(name=""), "Add a variable for precision", "Add this variable"),
            Blank(WindowRow(window=""), "Say when a covariate is assessed", "Add this window"),
            ADD_LIMITATION,
            DONE,
        ]

    def options(self, state: State, row: Row, field: str) -> Sequence[str]:
        if isinstance(row, BiasRow) and field == "cause":
            return list(state.set_aside)
        if isinstance(row, WindowRow) and field == "name":
            return [EVERY_COVARIATE, *sorted(frozenset().union(*state.result.sets))]
        return ()

    def must_wait(self, row: Row, other: Row, together: bool) -> bool:
        return False

    def misfits(self, row: Row) -> Iterator[str]:
        try:
            if isinstance(row, BiasRow):
                bias_factor(row.with_exposure, row.with_outcome)
            if isinstance(row, SmallestEffectRow) and row.e_value == 1:
                yield "That is no effect at all. Give the smallest that would matter."
        except ValueError as error:
            yield str(error)
        if isinstance(row, ControlRow | PrecisionRow) and not row.name.strip():
            yield "A variable needs a name."
        yield from unexplained(row)
        if isinstance(row, WindowRow) and not row.window.strip():
            yield "Say when it is assessed."

    def refusals(self, state: State, row: Row, exempt: str) -> Iterator[str | None]:
        if isinstance(row, BiasRow) and row.cause not in state.set_aside:
            yield f"{quote(row.cause)} is not a cause that is set aside."
        if isinstance(row, WindowRow) and row.name not in self.options(state, row, "name"):
            yield f"{quote(row.name)} is not in the set."
        if isinstance(row, ControlRow | PrecisionRow):
            yield unknown_columns(state, row.columns)
            yield from self._misplaced(state, row)

    def _misplaced(self, state: State, row: ControlRow | PrecisionRow) -> Iterator[str]:
        coverage, members = state.coverage, state.result.working_set
        names = {row.name, *row.columns, *(coverage.measured_by.get(c, c) for c in row.columns)}
        if names & {*state.ends, *coverage.end_columns}:
            yield f"{quote(row.name)} records the exposure or the outcome."
        if names & members:
            yield f"{quote(row.name)} is in the set already."
        if isinstance(row, PrecisionRow):
            if names & coverage.affected or names & state.forbidden:
                yield f"{quote(row.name)} is a consequence, or is ruled out: no model may hold it."
            if state.columns and not row.columns and not state.study.diagram:
                yield f"Say which codebook variables measure {quote(row.name)}."

    def facts(self, state: State, ruling: Ruling, card: Sequence[Ruling]) -> Sequence[Fact]:
        return ()


def planned(state: State) -> list[Ruling]:
    """The accepted rows of the plan that still fit the review, oldest first."""
    plan = Plan(PlanQuestion(exposure=state.study.exposure, outcome=state.study.outcome))
    rulings = (r for r in state.accepted if r.question == plan.question and not is_closed([r]))
    return [ruling for ruling in rulings if not any(plan.refusals(state, ruling.row, ""))]
