"""Vetting: whether the variables that the user put in the set are consequences."""

from collections.abc import Sequence

from ...cards.questions import VettingQuestion
from ...cards.rows import NothingRow, Row, VettingRow
from ...cards.variables import Variable
from ...cards.wording import listing, quote
from ..state import State
from .base import Blank, CardView

BARRED = "Bars it from the set, and reopens the answers that rested on it."


class Vetting(CardView):
    title = "Timing"
    nothing = "None of them is affected"
    question: VettingQuestion

    def ask(self, exposure: str, outcome: str) -> str:
        names = listing(self.question.names, "or")
        return f"Could {quote(exposure)} or {quote(outcome)} affect {names}?"

    def prompt(self, state: State) -> str:
        names = self.question.names
        which = f"any of these {len(names)} variables" if names[3:] else listing(names, "or")
        return "Could {} or {} affect {}?".format(*map(state.call, state.ends), which)

    def held(self, state: State) -> Sequence[str]:
        return self.question.names if self.question.names[3:] else ()

    def stakes(self, state: State) -> str:
        if state.is_of_loss:
            return "Both sets of weights need these to be known, and unchanged, whoever drops out."
        return "Adjusting for a consequence of the exposure or outcome biases the estimate."

    def consequence(self, state: State, row: Row) -> str:
        return BARRED if isinstance(row, VettingRow) and row.variable.timing == "after" else ""

    def blanks(self, state: State) -> list[Blank]:
        account = state.account
        asked = filter(None, map(account.variables.get, self.question.names))
        return [
            Blank(VettingRow(variable=Variable(name="")), "One of them is affected", "Record"),
            *map(what_measures, filter(account.inventory.unmatched, asked)),
            Blank(NothingRow(), "None of the rest is affected", "Record that none is affected"),
        ]

    def options(self, state: State, row: Row, field: str) -> Sequence[str]:
        if isinstance(row, VettingRow) and field == "variable":
            return [row.variable.name] if row.variable.name else self.question.names
        return ()


def what_measures(variable: Variable) -> Blank:
    """Its meaning is left blank, since that may be in a model's words."""
    row = VettingRow(variable=variable.model_copy(update={"meaning": ""}))
    return Blank(row, f"Say what measures {quote(variable.name)}", "Record")
