"""The plan: sensitivity analyses and assessment windows, once there is a set. It makes no fact."""

from collections.abc import Sequence

from ...cards.planned import (
    EVERY_COVARIATE,
    MEASURES,
    BiasRow,
    ControlRow,
    PrecisionRow,
    SmallestEffectRow,
    WindowRow,
)
from ...cards.questions import PlanQuestion
from ...cards.rows import Row
from ...cards.uses import AnalysisRow, CodingRow, FollowUpRow, SubgroupRow, UseRow
from ...cards.wording import count, listing, quote
from ...measures import measure_of
from ..plan import planned
from ..state import State
from .base import DONE, Blank, CardView
from .frame import ADD_LIMITATION


def _smallest_effect(state: State) -> SmallestEffectRow:
    """It starts from the confirmed effect measure. A risk difference has no E-value of its own."""
    named = measure_of(state.frame.effect_measure) if state.frame else None
    measure = "standardised_difference" if named == "mean_difference" else named
    return SmallestEffectRow.model_validate(
        {"value": 0} | ({"measure": measure} if measure in MEASURES else {})
    )


class Plan(CardView):
    title = "Analysis plan"
    nothing = "The plan is left as it is"
    question: PlanQuestion

    def ask(self, exposure: str, outcome: str) -> str:
        return (
            f"How will the estimate of the effect of {quote(exposure)} on {quote(outcome)} be "
            "tested against the confounding that remains?"
        )

    def prompt(self, state: State) -> str:
        return "How will you analyse the data, and test the estimate against what remains?"

    def stakes(self, state: State) -> str:
        parts = ["Each part is optional, and none changes the set."]
        if doubtful := len(state.account.doubtful):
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
        return [cause for cause in state.account.set_aside if cause not in rated]

    def consequence(self, state: State, row: Row) -> str:
        return "The report prints it, and the script uses it."

    def blanks(self, state: State) -> list[Blank]:
        causes = self._unrated(state) or list(state.account.set_aside)
        bias = [BiasRow(cause=cause, with_exposure=0, with_outcome=0) for cause in causes[:1]]
        return [
            *(Blank(row, "Give risk ratios for a cause set aside", "Add them") for row in bias),
            Blank(_smallest_effect(state), "Give the smallest effect of interest", "Add it"),
            Blank(ControlRow(name=""), "Add a negative control", "Add this control"),
            Blank(PrecisionRow(name=""), "Add a variable for precision", "Add this variable"),
            Blank(WindowRow(window=""), "Say when a covariate is assessed", "Add this window"),
            ADD_LIMITATION,
            Blank(AnalysisRow(text=""), "Add a prespecified analysis of your own", "Add it"),
            Blank(SubgroupRow(column=""), "Give the effect within subgroups", "Add them"),
            Blank(FollowUpRow(columns=()), "Say what gives the follow-up time", "Record"),
            Blank(UseRow(name=""), "Stratify, match or restrict on a covariate", "Record"),
            Blank(CodingRow(column=""), "Say how a column is coded", "Record"),
            DONE,
        ]

    def options(self, state: State, row: Row, field: str) -> Sequence[str]:
        if isinstance(row, BiasRow) and field == "cause":
            return list(state.account.set_aside)
        if isinstance(row, WindowRow) and field == "name":
            return [EVERY_COVARIATE, *sorted(frozenset().union(*state.result.sets))]
        is_member = isinstance(row, UseRow) and field == "name"
        return state.account.members if is_member else ()
