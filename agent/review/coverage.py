"""Which variables of the codebook and the diagram the rows have covered, and which are left."""

from __future__ import annotations

from functools import cached_property
from typing import TYPE_CHECKING, Literal

from ..cards.names import fold
from ..cards.questions import MeasurementQuestion, is_about
from ..cards.screened import ScreenRow
from ..proposers.dag import drawn_columns
from .history import Offer, Ruling

if TYPE_CHECKING:
    from .state import State


class Coverage:
    """A subject is a column of the codebook, or a measured variable of the diagram with none."""

    def __init__(self, state: State) -> None:
        self._state = state

    @cached_property
    def drawn_as(self) -> dict[str, str]:
        """For each measured variable of the diagram, by its column if it has one: its name now."""
        shown = self._state.history.as_shown
        drawn = drawn_columns(self._state.study.diagram, self._state.study.codebook)
        return {column or shown(node): shown(node) for node, column in drawn.items()}

    @cached_property
    def subjects(self) -> dict[str, str]:
        """What a screen must account for, with labels: the codebook, and the diagram beyond it."""
        labels = {name: column.label for name, column in self._state.columns.items()}
        return labels | {name: "" for name in self.drawn_as if name not in labels}

    @cached_property
    def _subject_named(self) -> dict[str, str]:
        folded = {fold(name): name for name in reversed(self.subjects)}
        return folded | {name: subject for subject, name in self.drawn_as.items()}

    def subjects_of(self, name: str, columns: tuple[str, ...] = ()) -> tuple[str, ...]:
        """Those that a variable stands for. One with no columns is known by its name."""
        if columns or self._state.designing or name in self.subjects:
            return columns or (name,)
        subject = self._subject_named.get(name) or self._subject_named.get(fold(name))
        return (subject,) if subject else ()

    def is_current(self, answer: Ruling | Offer) -> bool:
        return is_about(answer.question, self._state.ends)

    @cached_property
    def undecided_exclusions(self) -> list[Offer]:
        """What the screens that were answered leave out on their proposer's word alone."""
        return [
            offer
            for question in self._state.history.cards
            for offer in self._state.history.latest_offers(question)
            if isinstance(row := offer.proposed.row, ScreenRow) and not row.included
            if offer.id not in self._state.history.rulings and self.is_current(offer)
        ]

    @cached_property
    def unconsidered(self) -> list[str]:
        """The subjects that are on no row of a card that has been answered."""
        rows = [ruling.row for ruling in self._state.rulings if self._considers(ruling)]
        rows += [offer.proposed.row for offer in self.undecided_exclusions]
        named: list[tuple[str, tuple[str, ...]]] = [(name, ()) for name in self._state.names]
        named += [(v.name, v.columns) for row in rows for v in row.variables]
        named += [(r.name, r.columns) for r in rows if isinstance(r, ScreenRow) and not r.suspect]
        seen = {subject for name, columns in named for subject in self.subjects_of(name, columns)}
        return [name for name in self.subjects if name not in seen]

    def _considers(self, ruling: Ruling) -> bool:
        """A new column is still screened unless it was found to measure a variable in full."""
        if isinstance(ruling.question, MeasurementQuestion):
            return ruling.accepted and all(v.measured == "yes" for v in ruling.row.variables)
        return self.is_current(ruling)

    @property
    def can_sweep(self) -> bool:
        """Whether there is a set, and a codebook variable that was not considered for it."""
        found = bool(self._state.result.sets) and not self._state.settings.audit
        return found and any(name in self._state.columns for name in self.unconsidered)

    @cached_property
    def measured_by(self) -> dict[str, str]:
        """For each column that measures a variable of the search, that variable."""
        measured = (
            variable for variable in self._state.variables.values() if variable.measured == "yes"
        )
        return {column: variable.name for variable in measured for column in variable.columns}

    @cached_property
    def _screened(self) -> list[ScreenRow]:
        rows = (ruling.row for ruling in self._state.accepted if self.is_current(ruling))
        return [row for row in rows if isinstance(row, ScreenRow)]

    @cached_property
    def _standing(self) -> list[ScreenRow]:
        """Those that were accepted, and the exclusions that nobody decided."""
        rows = (offer.proposed.row for offer in self.undecided_exclusions)
        return [*self._screened, *(row for row in rows if isinstance(row, ScreenRow))]

    @cached_property
    def doubtful(self) -> list[ScreenRow]:
        """The rows, in or out, that a sensitivity analysis should try on the other side."""
        return [row for row in self._standing if row.doubtful and not row.suspect]

    def columns_of(self, end: Literal["exposure", "outcome"]) -> list[str]:
        """Those that record the exposure or the outcome, the main one first."""
        named = self.subjects_of(getattr(self._state.study, end))
        screened = [column for row in self._standing if row.role == end for column in row.columns]
        found = dict.fromkeys((*named, *screened))
        return [c for c in found if c in self._state.columns and c not in self.measured_by]

    @cached_property
    def end_columns(self) -> list[str]:
        return [*self.columns_of("exposure"), *self.columns_of("outcome")]

    @cached_property
    def affected(self) -> frozenset[str]:
        """The names and columns that a screen was confirmed to have as consequences."""
        affected = (row for row in self._screened if row.role == "consequence")
        names = {name for row in affected for name in (row.name, *row.columns)}
        # A column that was taken out of such a group, for a row of its own, is not one of them.
        return frozenset(names.difference(self.measured_by))

    @property
    def said_to_be_affected(self) -> frozenset[str]:
        """The columns that a screen has as consequences, even if nobody has decided that."""
        rows = (row for row in self._standing if row.role == "consequence")
        return frozenset(column for row in rows for column in row.columns)

    @cached_property
    def of_consequences(self) -> dict[str, str]:
        """For each column of a variable that was later found to be a consequence, that variable."""
        found = (v for v in self._state.variables.values() if v.timing == "after")
        return {column: v.name for v in found if v.measured == "yes" for column in v.columns}

    @cached_property
    def tainted(self) -> dict[str, str]:
        """The variables that share a column with a consequence, and so cannot be adjusted for.

        A review that has no screen is left with the result that it had before there were any.
        """
        if not self._state.settings.screens:
            return {}
        return {
            variable.name: column
            for variable in self._state.variables.values()
            if variable.is_adjustable
            for column in variable.columns
            if column in self.of_consequences
        }
