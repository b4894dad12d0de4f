"""The variables whose measurement an amendment has put in question."""

from __future__ import annotations

from functools import cached_property
from typing import TYPE_CHECKING

from ...cards.questions import MeasurementQuestion
from ...cards.rows import NothingRow
from ...cards.variables import Variable
from ...cards.wording import listing
from ..checks import unmatched
from .editions import Amendment

if TYPE_CHECKING:
    from ..state import State


class Rechecks:
    def __init__(self, state: State) -> None:
        self._state = state

    @cached_property
    def lapsed(self) -> dict[str, str]:
        """Those that the codebook no longer bears out, with why. None counts as measured."""
        state = self._state
        if not state.history.amendments:
            return {}
        lapsed = {}
        for name, variable in state.as_described.items():
            if variable.timing != "after" and unmatched(state, variable):
                gone = [column for column in variable.columns if column not in state.columns]
                lost = f"has lost the column{'s' * (len(gone) > 1)} {listing(gone)}"
                lapsed[name] = lost if gone else "is matched to no column"
        return lapsed

    def as_it_stands(self, variable: Variable) -> Variable:
        if variable.name not in self.lapsed:
            return variable
        left = tuple(column for column in variable.columns if column in self._state.columns)
        return variable.model_copy(update={"measured": "unsure", "columns": left})

    @cached_property
    def due(self) -> dict[str, str]:
        """Those to ask about, with why."""
        state = self._state
        due = {}
        for name, variable in state.as_described.items() if state.history.amendments else ():
            described = state.described_by[name].seq if name in state.described_by else 0
            answered = self._answered.get(name, 0)
            since = [a for a in state.history.amendments if a.seq > max(described, answered)]
            if name in self.lapsed:
                if since or answered < described:
                    due[name] = self.lapsed[name]
            elif why := next(filter(None, (_touches(each, variable) for each in since)), ""):
                due[name] = why
        return due

    @cached_property
    def _answered(self) -> dict[str, int]:
        """For each variable, the entry that last said how it is measured, or was unsure of it."""
        answered: dict[str, int] = {}
        for ruling in sorted(self._state.rulings, key=lambda ruling: ruling.seq):
            if isinstance(ruling.question, MeasurementQuestion) and ruling.action != "reject":
                named = [variable.name for variable in ruling.row.variables]
                for name in ruling.question.names if isinstance(ruling.row, NothingRow) else named:
                    answered[name] = ruling.seq
        return answered


def _touches(amendment: Amendment, variable: Variable) -> str:
    """No search of labels can prove that a cause is still unmeasured, so each is asked about."""
    changes = amendment.changes
    if variable.timing == "after":
        return ""
    if variable.measured == "yes":
        relabelled = [c.name for c in changes.relabelled if c.name in variable.columns]
        return f"has a new label on {listing(relabelled)}" if relabelled else ""
    is_designing = not (changes.new.codebook or changes.new.diagram)
    return "may now be measured" if changes.added or changes.relabelled or is_designing else ""
