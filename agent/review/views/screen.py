"""The screen: the first CommonCause question, put to every variable in turn.

Rows that are in are ordinary causes. Rows that are out make no fact: the closing cut does that.
"""

from collections.abc import Sequence
from dataclasses import replace

from confsel.core.facts import Pair

from ...cards.questions import CARRIED_ROUND, ScreenQuestion
from ...cards.rows import AsideRow, CauseRow, Effect, NothingRow, Row
from ...cards.screened import ORDERS, ScreenRow
from ...cards.uses import CodingRow, FollowUpRow, SubgroupRow
from ...cards.variables import Variable
from ...cards.wording import quote
from ..agenda import behind, is_reopened
from ..state import State
from .base import DONE, Blank, CardView, Cells, alike
from .causes import ADD_CAUSE, USUAL_SUSPECTS, cause_cells, cause_consequence

SETTLING = "Only you can settle these. The most open come first."


class Screen(CardView):
    title = "Screen"
    nothing = "The rest are left as they are"
    question: ScreenQuestion

    def ask(self, exposure: str, outcome: str) -> str:
        members = [name for name in self.question.given if name not in (exposure, outcome)]
        return (
            f"{alike(members)}Take each variable in turn. Is it settled before {quote(exposure)} "
            f"begins, and could it affect both that and {quote(outcome)}?"
        )

    def prompt(self, state: State) -> str:
        exposure, outcome = map(state.call, state.ends)
        if state.is_of_loss:
            return f"Which other variables could affect both dropping out and {outcome}?"
        is_further = set(self.held(state)) - set(state.account.held_fixed)
        which = "Which other variables" if is_further else "Which variables"
        return f"{which} are settled before {exposure}, and could affect both it and {outcome}?"

    def stakes(self, state: State) -> str:
        if state.settings.audit:
            return "Any that is in is a cause that the set misses."
        if self.question.round == CARRIED_ROUND and (earlier := state.history.start.earlier):
            if earlier.in_brief:
                return (
                    f"These rows come from the review of {quote(earlier.outcome)}, and what "
                    "differs is first. A model, if you use one, judges only how each bears on this "
                    "outcome. A row is in if it could affect this outcome too, and this outcome "
                    "does not affect it."
                )
            is_unknown = not all(each.name for each in state.account.end_column.values())
            check = " Check that no row that is in records the new exposure or outcome itself."
            return (
                f"These rows were written for {quote(earlier.exposure)} and "
                f"{quote(earlier.outcome)}. Meanings and columns carry over, as does order against "
                "the same exposure. An effect on another exposure or outcome does not: judge it "
                "now. The other variables are screened next."
            ) + check * is_unknown
        if is_reopened(state, self.question):
            return "The timeline has changed. Only the variables that it touches are judged again."
        if state.is_of_loss:
            return (
                f"What {state.call(state.first.study.exposure)} affects can be in, if it is known "
                "for those who dropped out too. These go into the censoring weights alone."
            )
        stakes = "Those that are in join the set. A later card asks what this list lacks."
        return stakes if state.calls or state.study.diagram else f"{stakes} {USUAL_SUSPECTS}"

    def held(self, state: State) -> Sequence[str]:
        return [name for name in self.question.given if name not in state.ends]

    def consequence(self, state: State, row: Row) -> str:
        if isinstance(row, AsideRow):
            return "Its bias remains, and the report says so."
        if row.variables:
            return cause_consequence(state, row.variables[0])
        return (
            "Leaves it out of the set." if isinstance(row, ScreenRow) else "The analysis uses it."
        )

    @property
    def pairs(self) -> list[Pair]:
        return [frozenset((self.question.exposure, self.question.outcome))]

    def is_table(self, rows: Sequence[Row]) -> bool:
        return True

    def cells(self, state: State, row: Row) -> Cells:
        if isinstance(row, CauseRow):
            return cause_cells(state, row, self.sides())
        if isinstance(row, AsideRow):
            return Cells((), "", row.likely_bias, [row.reason], whole=True)
        if isinstance(row, SubgroupRow | FollowUpRow | CodingRow):
            return replace(super().cells(state, row), status="for the analysis")
        if not isinstance(row, ScreenRow):
            return super().cells(state, row)
        order = "" if row.order == "unknown" else ORDERS[row.order]
        times = {state.history.timeline.when.get(column) for column in row.columns}
        if times == {"same"}:
            order = "at the same time"
        elif times == {"after"}:
            order = "" if row.role == "later" else "recorded later"
        reasons = row.reasons if row.included else (" ".join(row.reasons),)
        return Cells(
            row.columns, order, row.placing, tuple(filter(None, reasons)), spare=row.spares
        )

    def asks(self, row: Row, field: str) -> bool:
        return field not in ("spare", "use", "keep", "restricted") or bool(row.variables)

    def options(self, state: State, row: Row, field: str) -> Sequence[str]:
        columns = row.columns if isinstance(row, ScreenRow) and field == "spare" else ()
        return columns if columns[1:] else ()

    def blanks(self, state: State) -> list[Blank]:
        effects = Effect(on=self.question.exposure), Effect(on=self.question.outcome)
        row = CauseRow(variable=Variable(name=""), effects=effects)
        cause = Blank(row, "Add a cause that is not listed", ADD_CAUSE.button)
        if not behind(state, self.question):
            return [cause, DONE]
        none = Blank(NothingRow(), "There is no common cause, listed or not", "Record that")
        return [cause, none, DONE]
