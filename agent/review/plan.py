"""The analysis plan: which of its rows stand, and why another does not fit the review."""

from collections.abc import Iterable
from dataclasses import replace
from itertools import groupby

from ..cards.planned import (
    EVERY_COVARIATE,
    BiasRow,
    ControlRow,
    PrecisionRow,
    SmallestEffectRow,
    WindowRow,
)
from ..cards.questions import PlanQuestion, ScreenQuestion
from ..cards.rows import Row
from ..cards.uses import CodingRow, FollowUpRow, SubgroupRow, UseRow, unrestrictable
from ..cards.wording import join, quote, with_label
from ..conditions import Condition
from ..measures import measure_of
from ..study.study import Column
from .account.records import ENDS, Placed
from .account.roles import WORDS
from .dating import later_columns
from .history import Ruling, Word
from .state import State


def planned(state: State) -> list[Ruling]:
    """The accepted rows that still fit, oldest first. Of two on one subject, the later holds."""
    latest = {
        subject_of(ruling.row) or ruling.id: ruling
        for ruling in state.history.accepted
        if is_of_the_plan(ruling) and _is_current(state, ruling)
        if not misplaced(state, ruling.row)
    }
    return sorted(latest.values(), key=lambda ruling: ruling.seq)


def is_of_the_plan(word: Word) -> bool:
    """A screen proposes the subgroups and the follow-up time, which saves a card."""
    if isinstance(word.question, PlanQuestion):
        return word.row.kind not in ("nothing", "done")
    return isinstance(word.row, SubgroupRow | FollowUpRow | CodingRow)


def _is_current(state: State, ruling: Ruling) -> bool:
    question = ruling.question
    assert isinstance(question, PlanQuestion | ScreenQuestion)
    return (question.exposure, question.outcome) == state.ends


def describe_rules(state: State, rules: Iterable[Condition]) -> str:
    def describe(column: str, kept: Iterable[Condition]) -> str:
        known = state.account.inventory.codebook.get(column) or Column(name=column)
        label, codes = known.label.strip(), dict(known.values)
        subject = with_label(column, quote(label) if label not in ("", column) else "")
        told = (
            replace(rule, values=tuple(with_label(v, codes.get(v, "")) for v in rule.values))
            for rule in kept
        )
        return f"{subject} is {join(map(str, told))}"

    return join(describe(*each) for each in groupby(rules, key=lambda rule: rule.column))


def describe_restrictions(state: State) -> str:
    """A sentence for the Population line. Empty if there is no restriction."""
    kept = describe_rules(state, state.account.restrictions)
    return f"The analysis is restricted to those for whom {kept}." if kept else ""


def unnamed_columns(state: State) -> list[str]:
    """What the analysis needs a column for, where the review has none."""
    frame, ends = state.frame, state.account.end_column
    unnamed = [f"the {end}" for end in ENDS if not ends[end].name]
    is_timed = frame and measure_of(frame.effect_measure) == "hazard_ratio"
    has_time = any(isinstance(ruling.row, FollowUpRow) for ruling in planned(state))
    if is_timed and not (has_time or state.history.case_control):
        unnamed.append("the follow-up time")
    return unnamed if state.study.codebook and state.result.sets else []


def subject_of(row: Row) -> tuple[str, ...]:
    """What the plan can have only one row about. Empty if it can have many such rows."""
    match row:
        case BiasRow():
            return row.kind, row.cause
        case SmallestEffectRow() | FollowUpRow():
            return (row.kind,)
        case SubgroupRow() | CodingRow():
            return row.kind, row.column
        case ControlRow():
            return row.kind, row.of, row.name
        case PrecisionRow() | WindowRow() | UseRow():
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
    if isinstance(row, WindowRow | UseRow) and row.name not in members:
        return f"{quote(row.name)} is not in the set."
    if isinstance(row, UseRow) and row.use == "restrict":
        return unrestrictable(account.concepts[row.name].columns, row.restricted)
    if isinstance(row, SubgroupRow | CodingRow | FollowUpRow):
        return _of_columns(state, row)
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


def _of_columns(state: State, row: SubgroupRow | CodingRow | FollowUpRow) -> str | None:
    account = state.account
    columns = row.columns if isinstance(row, FollowUpRow) else (row.column,)
    if state.study.codebook and (unknown := account.inventory.unknown(columns)):
        return unknown
    if not isinstance(row, SubgroupRow) or not (placed := account.columns.get(row.column)):
        return None
    is_late = later_columns(state, columns)
    if is_late or placed.role in (*ENDS, "consequence", "later"):
        why = WORDS["later" if is_late else placed.role]
        return f"A subgroup is a baseline variable, and {quote(row.column)} is {why}."
    return None
