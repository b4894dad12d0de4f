"""The checks that every kind of card shares. Each kind adds its own."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING

from ..cards.names import find_similar, fold
from ..cards.rows import CauseRow, Row, VettingRow
from ..cards.screened import ScreenRow
from ..cards.variables import MEASURED, Variable
from ..cards.wording import listing, quote

if TYPE_CHECKING:
    from .kinds import Kind
    from .state import State


def misfit(kind: Kind, row: Row) -> str | None:
    """Why `row` does not answer a question, whatever else is known."""
    if row.kind not in kind.rows:
        return f"A {row.kind} row does not answer this question."
    for variable in row.variables:
        if not variable.name.strip():
            return "A variable needs a name."
        if variable.timing == "after" and not isinstance(row, VettingRow):
            return (
                f"{quote(variable.name)} is affected by the exposure or outcome, so it is no "
                "confounder and must not be adjusted for."
            )
    return next(iter(kind.misfits(row)), None)


def refusal(state: State, kind: Kind, row: Row, exempt: str = "") -> str | None:
    """Why `row` cannot be true, given what has been confirmed.

    `exempt` is a name that the row may keep though it is spoken for: on a merge, or an amendment.
    """
    if reason := misfit(kind, row):
        return reason
    reasons = list(kind.refusals(state, row, exempt)) if state.step else []
    if not isinstance(row, VettingRow | ScreenRow):
        reasons += [_barred(state, variable, exempt) for variable in row.variables]
    reasons += [unmatched(state, v) for v in row.variables if v.name != exempt or v.columns]
    return next(filter(None, reasons), None)


def _barred(state: State, variable: Variable, exempt: str) -> str | None:
    # What only stands in for a cause may be a consequence: it then stays out of the set.
    columns = variable.columns if variable.measured == "yes" else ()
    names = columns if variable.name == exempt else (variable.name, *columns)
    if affected := state.coverage.affected.intersection(names):
        return (
            f"The screen has {listing(sorted(affected))} as affected by the exposure or outcome. "
            "Change that answer first."
        )
    if ends := sorted(set(columns).intersection(state.coverage.end_columns)):
        return f"{listing(ends)} records the exposure or the outcome."
    for column in columns:
        if (consequence := state.coverage.of_consequences.get(column, exempt)) != exempt:
            return (
                f"{quote(column)} measures {quote(consequence)}, which is affected by the exposure "
                "or outcome. Change that answer first."
            )
    return None


def not_fully_measured(variables: Sequence[Variable]) -> Iterator[str]:
    if not variables or any(variable.measured != "yes" for variable in variables):
        yield "Name one or more variables, each fully measured: a proxy clears nothing."


def unknown_columns(state: State, columns: Sequence[str]) -> str | None:
    missing = [column for column in columns if column not in state.columns]
    return f"The codebook has no variable {listing(missing, 'or')}." if missing else None


def unmatched(state: State, variable: Variable) -> str | None:
    """Why the codebook does not bear out `variable`."""
    columns, name = state.columns, variable.name
    if unknown := unknown_columns(state, sorted(variable.columns)):
        return unknown
    claims = variable.is_adjustable and not variable.columns
    if not (columns and claims) or state.study.diagram:
        return None
    if name in state.settings.required and fold(name) in map(fold, columns):
        return None
    return f"Say which codebook variables measure {quote(name)}."


def similar(state: State, row: Row) -> tuple[str, ...]:
    """Known variables that the cause in `row` may duplicate."""
    if not isinstance(row, CauseRow) or row.variable.name in state.variables:
        return ()
    new = row.variable
    twins = [
        other.name
        for other in state.variables.values()
        if new.measured == other.measured == "yes" and set(new.columns) & set(other.columns)
    ]
    return tuple(dict.fromkeys((*twins, *find_similar(new.name, state.variables))))


def contradictions(state: State, kind: Kind, row: Row) -> Iterator[str]:
    """Confirmed answers that `row` goes against."""
    for variable in row.variables:
        known = state.variables.get(variable.name)
        is_lapsed = variable.name in state.rechecks.lapsed  # Nobody confirmed what it is now.
        if known and known.measured != variable.measured and not is_lapsed:
            yield f"You confirmed {quote(known.name)} as {MEASURED[known.measured]}."
        if known and variable.timing == "after" and variable.name in state.described_by:
            yield f"You confirmed {quote(known.name)} as unaffected by the exposure."
    yield from kind.contradictions(state, row)
