"""The sensitivity plan: which of its rows stand, and why another does not fit the review."""

from ..cards.planned import (
    EVERY_COVARIATE,
    BiasRow,
    ControlRow,
    PrecisionRow,
    SmallestEffectRow,
    WindowRow,
)
from ..cards.questions import PlanQuestion
from ..cards.rows import Row
from ..cards.wording import quote
from .account.records import Placed
from .history import Ruling
from .state import State


def planned(state: State) -> list[Ruling]:
    """The accepted rows that still fit, oldest first. Of two on one subject, the later holds."""
    question = PlanQuestion(exposure=state.study.exposure, outcome=state.study.outcome)
    latest = {
        subject_of(ruling.row) or ruling.id: ruling
        for ruling in state.history.accepted
        if ruling.question == question and not (ruling.closes or misplaced(state, ruling.row))
    }
    return sorted(latest.values(), key=lambda ruling: ruling.seq)


def subject_of(row: Row) -> tuple[str, ...]:
    """What the plan can have only one row about. Empty if it can have many such rows."""
    match row:
        case BiasRow():
            return row.kind, row.cause
        case SmallestEffectRow():
            return (row.kind,)
        case ControlRow():
            return row.kind, row.of, row.name
        case PrecisionRow() | WindowRow():
            return row.kind, row.name
    return ()


def places_of(state: State, row: ControlRow | PrecisionRow) -> list[Placed]:
    """What the account says of the row's columns or, if it states none, of its name."""
    account = state.account
    columns = account.inventory.columns_of(row.name, row.columns)
    concept = account.concepts.get(row.name)
    places: list[Placed] = [account.columns[c] for c in columns if c in account.columns]
    return [*places, concept] if concept and (concept.variable or not row.columns) else places


def misplaced(state: State, row: Row) -> str | None:
    """Why a row of the plan does not fit the review as it now stands."""
    account = state.account
    if isinstance(row, BiasRow) and row.cause not in account.set_aside:
        return f"{quote(row.cause)} is not a cause that is set aside."
    members = frozenset({EVERY_COVARIATE}).union(*state.result.sets)
    if isinstance(row, WindowRow) and row.name not in members:
        return f"{quote(row.name)} is not in the set."
    if not isinstance(row, ControlRow | PrecisionRow):
        return None
    places, name = places_of(state, row), quote(row.name)
    if row.name in state.ends or any(each.role in ("exposure", "outcome") for each in places):
        return f"{name} records the exposure or the outcome."
    if any(each.in_set for each in places):
        return f"{name} is in the set already."
    if isinstance(row, PrecisionRow):
        is_affected = any(each.role == "consequence" and each.ruling for each in places)
        if is_affected or not account.ruled_out.isdisjoint((row.name, *row.columns)):
            return f"{name} is a consequence, or is ruled out: no model may hold it."
        if state.study.codebook and not row.columns and not state.study.diagram:
            return f"Say which codebook variables measure {name}."
    return account.inventory.unknown(row.columns)
