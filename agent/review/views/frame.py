"""The study's card: what is studied, its timeline, its limitations and notes on it."""

from collections.abc import Sequence

from ...cards.rows import DoneRow, FrameRow, Row, WarningRow
from ...cards.stated import (
    RECORDED,
    CaseControlRow,
    ListedRow,
    NoteRow,
    OutcomeRow,
    SelectionRow,
    TimelineRow,
)
from ...cards.statement import Details
from ...cards.wording import count
from ..state import State
from ..timeline import Dating
from .base import Blank, CardView, Cells

ADD_LIMITATION = Blank(WarningRow(title="", reason=""), "Note a limitation of the design", "Add it")
ADD_NOTE = Blank(NoteRow(text=""), "Write a note on the study", "Add this note")
ADD_DATING = Blank(
    TimelineRow(which=(), when="before"),
    "Say when some variables were recorded, by name or pattern",
    "Add to the timeline",
)
TIMELINE = (
    "What was recorded before the exposure began is never treated as its consequence. What was "
    "recorded after goes in only if you put it in on its own row. The rest is left to the screen."
)

_WHO_IS_STUDIED = (
    Blank(SelectionRow(name=""), "Name a criterion that is held fixed by design", "Add it"),
    Blank(CaseControlRow(), "Say that this is a case-control study", "Record"),
)
ADD_OUTCOME = Blank(OutcomeRow(name=""), "Name a secondary outcome", "Add it")
ADD_LIST = Blank(ListedRow(), "Give the covariates that your protocol lists", "Record")
_CONSEQUENCES = {
    "outcome": "The result offers a short review of it, which starts from this one.",
    "listed": "The report shows where the set differs from this list. It puts nothing in the set.",
    "warning": "The report prints it as a limitation.",
    "selection": (
        "You state that neither the exposure nor the outcome affects it. The review asks about its "
        "causes too, but it is never a covariate."
    ),
    "case_control": "Only an odds ratio is estimated, and every set holds the matching factors.",
}
_MOST_NAMED = 6


class Frame(CardView):
    title = "The study"

    def ask(self, exposure: str, outcome: str) -> str:
        return "What is studied, and what is known of the study's design and timeline?"

    def prompt(self, state: State) -> str:
        if state.is_guided and state.study.codebook:
            return "What is studied, and when was each variable recorded?"
        return "What are the exposure, the outcome, the population and time zero?"

    def stakes(self, state: State) -> str:
        return "Every later question is about this exposure and outcome, and rests on these facts."

    def consequence(self, state: State, row: Row) -> str:
        return _CONSEQUENCES.get(row.kind, "")

    def details(self, state: State, row: Row) -> Details:
        details = super().details(state, row)
        if isinstance(row, TimelineRow) and (columns := _columns(state, row)):
            rest = columns[_MOST_NAMED:]
            more = f" and {count(len(rest), 'other')}" if rest else ""
            return [("Columns", ", ".join(columns[:_MOST_NAMED]) + more), *details]
        return details

    def cells(self, state: State, row: Row) -> Cells:
        if not isinstance(row, TimelineRow):
            return super().cells(state, row)
        return Cells(_columns(state, row), "", RECORDED[row.when], [row.reason] * bool(row.reason))

    def blanks(self, state: State) -> list[Blank]:
        stated = state.study.model_dump(include=set(FrameRow.model_fields))
        frame = Blank(FrameRow(**stated), "State them yourself", "Record")
        if not state.is_guided:
            return [frame, ADD_LIMITATION]
        done = [Blank(DoneRow(), "Go on to the variables", "Done")] if all(state.ends) else []
        return [frame, *study_blanks(state), *done]

    def options(self, state: State, row: Row, field: str) -> Sequence[str]:
        return state.account.inventory.diagram_names if field in ("exposure", "outcome") else ()


def study_blanks(state: State) -> list[Blank]:
    """What can be added to the study's card at any time."""
    return [
        *([ADD_DATING] if state.study.codebook else []),
        ADD_NOTE,
        ADD_LIMITATION,
        *_WHO_IS_STUDIED,
        ADD_OUTCOME,
        ADD_LIST,
    ]


def _columns(state: State, row: TimelineRow) -> list[str]:
    """Those for which it holds, or would: a narrower statement takes some from it."""
    timeline = state.history.timeline
    if not (dating := next((each for each in timeline.statements if each.row == row), None)):
        timeline = timeline.adding(dating := Dating(row, is_own=False))
    return timeline.held_by(dating)
