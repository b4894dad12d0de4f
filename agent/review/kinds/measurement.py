"""Measurement: after an amendment, which columns measure the variables that it touched."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING

from confsel.core.facts import Affected, Fact

from ...cards.names import fold
from ...cards.questions import MeasurementQuestion
from ...cards.rows import NothingRow, Row, VettingRow
from ...cards.wording import count, join, listing, quote
from ...study.shortlist import ColumnIndex
from ..checks import unmatched
from .base import Blank, Kind
from .vetting import BARRED

if TYPE_CHECKING:
    from ..history import Ruling
    from ..state import State

_MOST_EXPLAINED, _MOST_HINTS = 6, 3


class Measurement(Kind):
    title = "After the amendment"
    rows = frozenset({"vetting", "nothing"})
    nothing = "The amendment changes none of the rest"
    question: MeasurementQuestion

    @classmethod
    def due(cls, state: State) -> MeasurementQuestion | None:
        if not (names := set(state.rechecks.due)):
            return None
        latest = state.history.edition[-1]
        cards = (asked for asked in state.history.cards if isinstance(asked, MeasurementQuestion))
        for begun in cards:
            if begun.amendment == latest and names <= set(begun.names):
                return begun
        return MeasurementQuestion(names=tuple(names), amendment=latest)

    def is_unfinished(self, state: State, rulings: Sequence[Ruling]) -> bool:
        return self.question == self.due(state)

    def _open(self, state: State) -> list[str]:
        """Those that hold up the set come first."""
        names = (name for name in self.question.names if name in state.rechecks.due)
        return sorted(names, key=lambda name: name not in state.rechecks.lapsed)

    def ask(self, exposure: str, outcome: str) -> str:
        return f"In the study as amended, what measures {listing(self.question.names)}?"

    def prompt(self, state: State) -> str:
        names = self.question.names
        which = f"each of these {len(names)} variables" if names[3:] else listing(names)
        return f"In the study as amended, what measures {which}?"

    def held(self, state: State) -> Sequence[str]:
        return self.question.names if self.question.names[3:] else ()

    def stakes(self, state: State) -> str:
        names = self._open(state)
        added = (c for amendment in state.history.amendments for c in amendment.changes.added)
        index = ColumnIndex({c.name: c for c in added if c.name in state.columns}.values())

        def explain(name: str) -> str:
            near = [column.name for column in index.search(name, _MOST_HINTS)]
            hint = f" (perhaps {join(near, 'or')})" if near else ""
            return f"{quote(name)} {state.rechecks.due[name]}{hint}."

        parts = [explain(name) for name in names[:_MOST_EXPLAINED]]
        if rest := names[_MOST_EXPLAINED:]:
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
        if variable.name in state.set_aside:
            is_measured = variable.measured == "yes"
            return "It is no longer set aside." if is_measured else "It stays set aside."
        return "" if variable.measured == "yes" else "It cannot be in the set."

    def blanks(self, state: State) -> list[Blank]:
        names = self._open(state)
        blanks = []
        for name in names:
            left = {"columns": state.variables[name].columns}
            row = VettingRow(variable=state.as_described[name].model_copy(update=left))
            blanks.append(Blank(row, f"Say what measures {quote(name)}", "Record"))
        if not state.rechecks.lapsed.keys() & names:
            blanks.append(Blank(NothingRow(), self.nothing, "Record that they are as they were"))
        return blanks

    def options(self, state: State, row: Row, field: str) -> Sequence[str]:
        return [row.variable.name] if isinstance(row, VettingRow) and field == "variable" else ()

    def complete(self, state: State, row: Row) -> Row:
        """A variable keeps its meaning, and a column of the same name need not be typed."""
        if not isinstance(row, VettingRow) or row.variable.name not in state.variables:
            return row
        variable = row.variable
        changes: dict[str, object] = {
            "meaning": variable.meaning or state.variables[variable.name].meaning
        }
        if variable.measured == "yes" and not variable.columns:
            changes["columns"] = tuple(c for c in state.columns if fold(c) == fold(variable.name))
        return row.model_copy(update={"variable": variable.model_copy(update=changes)})

    def misfits(self, row: Row) -> Iterator[str]:
        if isinstance(row, VettingRow) and row.variable.name not in self.question.names:
            yield f"This card asks about {listing(self.question.names)}."

    def refusals(self, state: State, row: Row, exempt: str) -> Iterator[str | None]:
        for variable in row.variables:
            yield unmatched(state, variable)
            barred = state.coverage.affected.union(state.coverage.end_columns)
            if variable.timing != "after" and (taken := barred.intersection(variable.columns)):
                yield (
                    f"The review has {listing(sorted(taken))} as the exposure, the outcome or a "
                    "consequence. Change that answer first."
                )

    def overtaken(self, state: State, row: Row) -> str | None:
        lapsed = [name for name in self._open(state) if name in state.rechecks.lapsed]
        if isinstance(row, NothingRow) and lapsed:
            return f"First say what measures {listing(lapsed)}, or that nothing does."
        return None

    def facts(self, state: State, ruling: Ruling, card: Sequence[Ruling]) -> Iterator[Fact]:
        """Whether a variable is measured is read from its latest description."""
        for variable in ruling.row.variables:
            if ruling.accepted and variable.timing == "after":
                yield Affected(variable.name, True)
