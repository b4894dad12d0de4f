"""The doubts about order, as questions for the investigator, the most open first."""

from collections.abc import Sequence
from dataclasses import dataclass

from ..cards.screened import ScreenRow
from ..cards.wording import count, quote
from .state import State

MOST_QUESTIONS = 3


@dataclass(frozen=True)
class Doubt:
    name: str
    columns: Sequence[str]
    question: str
    """Yes puts it in, and no leaves it out."""
    case_in: str
    case_out: str
    chance: int | None
    """That the exposure or the outcome affects it, from 0 to 100."""
    in_set: bool
    change: str
    """What the other answer would do."""

    @property
    def odds(self) -> str:
        return "" if self.chance is None else f"The model's chance of no: {self.chance} in 100."


def doubt_of(state: State, row: ScreenRow) -> Doubt:
    exposure, outcome = map(state.call, state.ends)
    usual = f"Was {quote(row.name)} settled before {exposure} or {outcome} could affect it?"
    what = count(len(row.columns), "column") if row.columns[1:] else "it"
    change = f"No takes {what} out of the set." if row.included else f"Yes adds {what} to the set."
    question = row.question or usual
    return Doubt(
        row.name, row.columns, question, row.case_in, row.case_out, row.chance, row.included, change
    )


def open_questions(state: State) -> list[Doubt]:
    """Of the doubts that remain, the few whose answers would most change the set."""
    in_codebook = state.account.inventory.in_codebook
    rows = (
        row.model_copy(update={"name": each.name, "columns": in_codebook(each.columns)})
        for each in state.account.doubtful
        if each.word and isinstance(row := each.word.row, ScreenRow) and row.doubtful
    )
    ranked = sorted(rows, key=lambda row: row.rank)
    return [doubt_of(state, row) for row in ranked[:MOST_QUESTIONS]]
