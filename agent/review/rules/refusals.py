"""Why a row cannot be true, given the other answers. No answer is refused because of itself."""

from collections.abc import Iterator

from ...cards import questions as q
from ...cards.evidence import ReferenceRow
from ...cards.names import fold
from ...cards.rows import (
    AsideRow,
    CauseRow,
    DoneRow,
    NothingRow,
    PrimaryRow,
    RouteRow,
    Row,
    VettingRow,
)
from ...cards.screened import ScreenRow
from ...cards.stated import RECORDED, ListedRow, OutcomeRow, SelectionRow, TimelineRow
from ...cards.variables import Variable
from ...cards.wording import listing, quote
from ..account.records import ENDS, Placed
from ..dating import says_affected_though_before
from ..plan import misplaced
from ..state import State
from ..timeline import undatable
from .fitting import misfit

_FIRST = "Change that answer first."
_CAME_FIRST = (
    "The timeline has {} " + RECORDED["before"] + ", so it is no consequence. Change that first."
)


def refusal(
    state: State, question: q.Question, row: Row, row_id: str = "", merged: str = ""
) -> str | None:
    """`row` would stand as `row_id`, if that is given. `merged` is a known name that it takes."""
    reason = misfit(question, row) or _refusal(state, question, row, row_id, merged)
    return reason and state.worded(reason)


def _refusal(state: State, question: q.Question, row: Row, row_id: str, merged: str) -> str | None:
    if isinstance(row, TimelineRow):
        return undatable(state.study, row.which)
    if isinstance(row, ListedRow):
        return state.account.inventory.unknown(row.columns)
    if isinstance(row, OutcomeRow) and fold(row.name) in map(fold, state.ends):
        return f"{quote(row.name)} is this review's own exposure or outcome."
    if isinstance(row, DoneRow) and not all(state.ends):
        return "First say what the exposure and the outcome are."
    if isinstance(row, SelectionRow):
        known = state.account.concepts.get(row.name)
        is_taken = known and not known.is_selection and (known.variable or known.role in ENDS)
        return f"{quote(row.name)} already names another variable." if is_taken else None
    if not state.step:
        return None
    if lost := _as_lost(state, row):
        return lost
    if says_affected_though_before(state, row):
        return _CAME_FIRST.format(quote(row.variables[0].name))
    return next(filter(None, _Refusals(state, question, row_id, merged).of(row)), None)


def _as_lost(state: State, row: Row) -> str | None:
    lost = state.history.selection.censoring
    is_in = any(lost in (v.name, *v.columns) for v in row.variables if v.is_adjustable)
    return f"{quote(lost)} says who stayed in the study, so it is no covariate." if is_in else None


class _Refusals:
    def __init__(self, state: State, question: q.Question, row_id: str, merged: str) -> None:
        self._state, self._question, self._row_id = state, question, row_id
        self._account = state.account
        ruling = state.history.rulings.get(row_id)
        self._before = ruling.row if ruling else None
        had = ruling.row.variables if ruling and ruling.accepted else ()
        self._kept_names = {merged, *(variable.name for variable in had)}
        """These are spoken for, but by this very row."""

    def of(self, row: Row) -> Iterator[str | None]:
        question, account = self._question, self._account
        if isinstance(row, ScreenRow):
            yield from self._screened(row)
            return
        if isinstance(row, CauseRow):
            yield self._as_cause(row.variable.name)
        if isinstance(row, VettingRow) and row.variable.name not in account.variables:
            yield f"{quote(row.variable.name)} is not a variable of this review."
        if isinstance(row, PrimaryRow | RouteRow | AsideRow):
            yield from self._blocking(row)
        if isinstance(row, NothingRow) and isinstance(question, q.VettingQuestion):
            described = filter(None, map(account.variables.get, question.names))
            yield from map(account.inventory.unmatched, described)
        if isinstance(row, ReferenceRow) and row.name not in self._state.evidence.claims:
            yield f"{quote(row.name)} is not a variable that the review has put in."
        if isinstance(question, q.PlanQuestion | q.ScreenQuestion):
            yield misplaced(self._state, row)
        is_vetting = isinstance(row, VettingRow) and not isinstance(question, q.MeasurementQuestion)
        for variable in row.variables:
            if not (is_vetting or variable.timing == "after"):
                yield from self._barred(variable)
            if is_vetting and not variable.columns and variable.name in account.variables:
                known = account.variables[variable.name]
                variable = variable.model_copy(update={"columns": known.columns})
            if variable.columns or variable.name not in self._kept_names or row.kind == "vetting":
                yield account.inventory.unmatched(variable)

    def _as_cause(self, name: str) -> str | None:
        cut = q.as_cut(self._question)
        assert cut
        if name in self._state.ends:
            return f"{quote(name)} is the exposure or the outcome, so it is no common cause."
        if name in self._kept_names:
            return None
        if name in self._account.set_aside:
            return f"{quote(name)} has been set aside, which holds for every pair."
        if name in cut.given:
            return f"{quote(name)} is already held fixed, so it cannot be a further common cause."
        if name in cut.ignoring:
            return f"This card leaves {quote(name)} out. Change the earlier answer."
        return None

    def _blocking(self, row: PrimaryRow | RouteRow | AsideRow) -> Iterator[str]:
        cause = q.cause_of(self._question, row)
        is_new = not (self._before and isinstance(self._before, AsideRow))
        if isinstance(row, AsideRow) and is_new and self._state.is_usable(cause):
            yield f"{quote(cause)} is measured. To leave it out, rule it out."
        for name in (variable.name for variable in row.variables):
            if name in self._state.ends:
                yield f"{quote(name)} is the exposure or the outcome: it cannot be adjusted for."
            if isinstance(row, AsideRow) and (name == cause or name in self._account.set_aside):
                yield f"{quote(name)} is not measured, so it cannot be a proxy."
            if name == cause:
                yield f"{quote(name)} cannot be its own mediator."

    def _barred(self, variable: Variable) -> Iterator[str | None]:
        """What only stands in for a cause may be a consequence: it then stays out of the set."""
        account = self._account
        columns = variable.columns if variable.measured == "yes" else ()
        had = {c for v in (self._before.variables if self._before else ()) for c in v.columns}
        places: list[Placed | None] = [account.columns.get(c) for c in columns if c not in had]
        if variable.name not in self._kept_names and self._question.kind != "measurement":
            places.insert(0, account.concepts.get(variable.name))
        yield from map(self._as_consequence, filter(None, places))
        yield self._as_end([column for column in columns if column not in had])

    def _as_consequence(self, placed: Placed) -> str | None:
        if placed.role != "consequence" or not placed.ruling or placed.row_id == self._row_id:
            return None
        concept = getattr(placed, "concept", placed.name)
        which = "" if concept == placed.name else f"measures {quote(concept)}, which "
        return (
            f"{quote(placed.name)} {which}is affected by the exposure or outcome, as answer "
            f"{placed.row_id} has it. {_FIRST}"
        )

    def _as_end(self, columns: list[str]) -> str | None:
        placed = self._account.columns
        ends = [c for c in self._account.end_columns if c in columns]
        others = [c for c in ends if not placed[c].word or placed[c].row_id != self._row_id]
        return f"{listing(others)} records the exposure or the outcome." if others else None

    def _as_later(self, row: ScreenRow) -> str | None:
        history = self._state.history
        word = history.word(self._row_id)
        shown = self._account.columns_left(word, row.columns) if word else row.columns
        earlier = history.timeline.having("before", shown)
        return _CAME_FIRST.format(listing(earlier[:3])) if earlier else None

    def _screened(self, row: ScreenRow) -> Iterator[str | None]:
        account, name = self._account, row.name
        had = self._before.columns if isinstance(self._before, ScreenRow) else ()
        new = [column for column in row.columns if column not in had]
        yield account.inventory.unknown(new)
        known = account.concepts.get(name)
        is_another = known and known.variable and name not in self._kept_names
        if row.role in ("consequence", "later"):
            yield self._as_later(row)
        if not row.included:
            if name in self._state.history.required and not row.suspect:
                yield f"{quote(name)} is in, on another answer: it is required. {_FIRST}"
            return
        # A column that is given a row of its own leaves its group, even the outcome's.
        grouped = len(row.columns) > 1 or not all(account.columns[c].word for c in new)
        yield self._as_end(list(row.columns)) if grouped else None
        if name in self._state.ends or (is_another and name in account.set_aside):
            yield self._as_cause(name)
        if known and known.variable and known.role == "consequence":
            is_unchanged = isinstance(self._before, ScreenRow) and self._before.included
            yield None if is_unchanged else self._as_consequence(known)
        if known and known.variable and is_another:
            if known.variable.columns and set(known.variable.columns) != set(row.columns):
                yield f"{quote(name)} already names another variable."
            if name in self._state.history.required or known.is_selection:
                why = "in the first set" if self._state.is_of_loss else "required"
                yield f"{quote(name)} is already held fixed, because it is {why}."
        if name not in self._kept_names:
            yield account.inventory.unmatched(row.variables[0]) if not row.columns else None
