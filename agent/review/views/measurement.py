"""Measurement: after an amendment, which columns measure the variables that it touched."""

from collections.abc import Sequence

from ...cards.questions import MeasurementQuestion
from ...cards.rows import NothingRow, Row, VettingRow
from ...cards.wording import count, join, listing, quote
from ...study.shortlist import ColumnIndex
from ..account.records import Concept
from ..state import State
from .base import Blank, CardView
from .vetting import BARRED, what_measures

_MOST_EXPLAINED, _MOST_HINTS = 6, 3


class Measurement(CardView):
    title = "After the amendment"
    nothing = "The amendment changes none of the rest"
    question: MeasurementQuestion

    def _open(self, state: State) -> list[Concept]:
        return [
            each for each in state.account.rechecks.values() if each.name in self.question.names
        ]

    def ask(self, exposure: str, outcome: str) -> str:
        return f"In the study as amended, what measures {listing(self.question.names)}?"

    def prompt(self, state: State) -> str:
        names = self.question.names
        which = f"each of these {len(names)} variables" if names[3:] else listing(names)
        return f"In the study as amended, what measures {which}?"

    def held(self, state: State) -> Sequence[str]:
        return self.question.names if self.question.names[3:] else ()

    def stakes(self, state: State) -> str:
        due = self._open(state)
        added = (c for amendment in state.history.amendments for c in amendment.changes.added)
        index = ColumnIndex({c.name: c for c in added if c.name in state.account.columns}.values())

        def explain(concept: Concept) -> str:
            near = [column.name for column in index.search(concept.name, _MOST_HINTS)]
            hint = f" (perhaps {join(near, 'or')})" if near else ""
            return f"{quote(concept.name)} {concept.recheck}{hint}."

        parts = [explain(concept) for concept in due[:_MOST_EXPLAINED]]
        if rest := due[_MOST_EXPLAINED:]:
            parts.append(f"{count(len(rest), 'other')} to follow.")
        return " ".join([*parts, "Only what is measured can be in the set."])

    def headline(self, row: Row) -> str:
        if isinstance(row, VettingRow) and row.variable.timing != "after":
            variable = row.variable
            columns = f" ({', '.join(variable.columns)})" if variable.columns else ""
            return f"{quote(variable.name)} is {variable.measurement()}{columns}"
        return super().headline(row)

    def consequence(self, state: State, row: Row) -> str:
        if not isinstance(row, VettingRow):
            return ""
        variable = row.variable
        if variable.timing == "after":
            return BARRED
        if variable.name in state.account.set_aside:
            is_measured = variable.measured == "yes"
            return "It is no longer set aside." if is_measured else "It stays set aside."
        return "" if variable.measured == "yes" else "It cannot be in the set."

    def blanks(self, state: State) -> list[Blank]:
        """A variable that has lost a column starts as measured by those that are left."""
        due = self._open(state)
        blanks = [
            what_measures(v.model_copy(update={"measured": "yes"}) if each.is_lapsed else v)
            for each in due
            if (v := each.variable)
        ]
        if not any(each.is_lapsed for each in due):
            blanks.append(Blank(NothingRow(), self.nothing, "Record that they are as they were"))
        return blanks

    def options(self, state: State, row: Row, field: str) -> Sequence[str]:
        return [row.variable.name] if isinstance(row, VettingRow) and field == "variable" else ()
