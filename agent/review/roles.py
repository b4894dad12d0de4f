"""An account of every variable: its role, whether it is in the set, and on whose word."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Literal

from confsel.core import Status

from ..cards.questions import MeasurementQuestion
from ..cards.rows import AsideRow, CauseRow, RouteRow, Row, Source
from ..cards.screened import ScreenRow
from ..cards.variables import Variable
from ..cards.wording import listing, quote
from ..proposers.dag import read_dag
from ..proposers.dag_roles import Roles
from .history import Ruling
from .kinds import kind_of

if TYPE_CHECKING:
    from .state import State

Role = Literal[
    "exposure", "outcome", "confounder", "proxy", "covered", "outcome_cause", "exposure_cause",
    "consequence", "collider", "unrelated", "unscreened",
]  # fmt: skip


@dataclass(frozen=True)
class Placement:
    """One variable of the codebook or the diagram. With neither, one that a row has named."""

    name: str
    role: str
    """One of `Role`."""
    in_set: bool = False
    doubtful: bool = False
    reason: str = ""
    concept: str = ""
    """The name of the row that it is on."""
    row_id: str = ""
    ruling: Ruling | None = None
    """None if nobody has decided that row, which is then its proposer's word alone."""
    source: Source | None = None
    """Who proposed that row."""


def place_variables(state: State) -> list[Placement]:
    """In the order of the codebook. Membership is that of the first set."""
    placed: dict[str, Placement] = {}
    claims = (*_left_out(state), *_in_play(state), *_ends(state))
    for names, placement in sorted(claims, key=_strength):
        for name in names:
            placed[name] = replace(placement, name=name)
    if state.designing:
        return list(placed.values())
    unseen = Placement("", "unscreened", reason="No row has considered it.")
    return [placed.get(name) or replace(unseen, name=name) for name in state.coverage.subjects]


Claim = tuple[tuple[str, ...], Placement]


def _strength(claim: Claim) -> tuple[bool, bool, bool]:
    """Of several claims on a variable the strongest wins, and of those the last."""
    _, placement = claim
    ruling = placement.ruling
    is_an_end = placement.role in ("exposure", "outcome")
    # Neither a proxy nor a cause that was turned down says what its column is.
    is_turned_down = ruling and isinstance(ruling.row, CauseRow) and not ruling.accepted
    return placement.in_set, is_an_end, not (placement.role == "proxy" or is_turned_down)


def _ends(state: State) -> Iterator[Claim]:
    for role, name in zip(("exposure", "outcome"), state.ends, strict=True):
        if name:
            reason = f"It is the {role}."
            yield (
                state.coverage.subjects_of(name),
                Placement(name, role, reason=reason, concept=name),
            )


def _left_out(state: State) -> Iterator[Claim]:
    """Exclusions that nobody decided, and then every decided row that did not bring a variable."""
    for offer in state.coverage.undecided_exclusions:
        row = offer.proposed.row
        assert isinstance(row, ScreenRow)
        placement = replace(_of_screen_row(row), row_id=offer.id, source=offer.source)
        yield _subjects(state, row), placement
    for ruling in sorted(state.rulings, key=lambda ruling: ruling.seq):
        row = ruling.row
        if not isinstance(row, ScreenRow | CauseRow) or not state.coverage.is_current(ruling):
            continue
        placement = Placement(row.headline, "unrelated", reason=ruling.reason, concept=row.headline)
        if ruling.accepted and isinstance(row, ScreenRow) and not row.included:
            placement = _of_screen_row(row, ruling.reason)
        elif ruling.action == "unsure" and not ruling.accepted:
            reason = ruling.reason or "The reviewer is unsure whether it is a common cause."
            placement = replace(placement, role="confounder", doubtful=True, reason=reason)
        elif ruling.action != "reject":
            continue
        yield _subjects(state, row), _by(placement, ruling)


def _of_screen_row(row: ScreenRow, reason: str = "") -> Placement:
    role = "unrelated" if row.role == "excluded" else row.role
    why = "The reviewer left it out." if row.role == "excluded" else row.why
    return Placement(row.name, role, False, row.doubtful, reason or why, row.name)


def _subjects(state: State, row: ScreenRow | CauseRow) -> tuple[str, ...]:
    if isinstance(row, CauseRow):
        return state.coverage.subjects_of(row.variable.name, row.variable.columns)
    return () if row.suspect else state.coverage.subjects_of(row.name, row.columns)


def _by(placement: Placement, ruling: Ruling | None) -> Placement:
    if ruling is None:
        return placement
    return replace(placement, row_id=ruling.id, ruling=ruling, source=ruling.source)


def _in_play(state: State) -> Iterator[Claim]:
    """The variables of the search."""
    screened = {r.row.name: r for r in state.rulings if isinstance(r.row, ScreenRow) and r.accepted}
    idle = _required_but_idle(state)
    hopeless = state.result.status == Status.NONE_EXISTS
    for name, variable in state.variables.items():
        in_set = name in state.result.working_set and variable.timing != "after" and not hopeless
        first = screened.get(name)
        if first and not first.row.variables and not in_set:
            continue  # It was named on the way to another set, and its screen row still holds.
        ruling = first if first and first.row.variables else _brought_by(state, name)
        role, reason = _role(state, variable, in_set, ruling)
        if role == "confounder" and name in idle:
            role, reason = idle[name]
        doubtful = bool(ruling and ruling.row.outlasts_doubt)
        placement = _by(Placement(name, role, in_set, doubtful, reason, name), ruling)
        if variable.measured == "yes" or variable.columns:
            yield state.coverage.subjects_of(name, variable.columns), placement


def _required_but_idle(state: State) -> dict[str, tuple[str, str]]:
    """To be required, or audited, does not make a confounder of what the diagram shows is none."""
    if not (state.study.diagram and state.step and state.settings.required):
        return {}
    history, causes = state.history, state.step.knowledge.named
    exposure, outcome = map(history.as_drawn, state.ends)
    ends = exposure, outcome
    roles = Roles(read_dag(state.study.diagram), ends, ends, history.as_shown)
    nodes = {name: history.as_drawn(name) for name in state.settings.required if name not in causes}
    return {
        name: roles.of(node)
        for name, node in nodes.items()
        if node in state.diagram_names and not roles.is_on_a_back_door(node)
    }


def _brought_by(state: State, name: str) -> Ruling | None:
    """Matching a variable to new columns does not say why it is in the review."""
    described = state.described_by.get(name)
    if described and isinstance(described.question, MeasurementQuestion):
        return next(r for r in state.accepted if any(v.name == name for v in r.row.variables))
    return described


def _role(state: State, variable: Variable, in_set: bool, ruling: Ruling | None) -> tuple[str, str]:
    name, said = variable.name, _reason(ruling) if ruling else "It is required."
    if variable.timing == "after":
        return "consequence", said
    if why := state.rechecks.lapsed.get(name):
        return "confounder", f"{quote(name)} {why}, so it does not count as measured."
    if column := state.coverage.tainted.get(name):
        return "confounder", f"Its column {quote(column)} also measures a consequence. {said}"
    if variable.measured != "yes":
        return "proxy", f"It stands in for {quote(name)}, which is not fully measured."
    if ruling and isinstance(ruling.row, AsideRow):
        return "proxy", said
    if name in state.forbidden:
        return "confounder", f"It is ruled out. {said}"
    if not in_set and state.result.sets:
        return "covered", "The answers show that the set is sufficient without it."
    return "confounder", said


def _reason(ruling: Ruling) -> str:
    row: Row = ruling.row
    if isinstance(row, ScreenRow):
        return ruling.reason or row.why or "The reviewer put it in."
    if isinstance(row, CauseRow):
        whys = " ".join(filter(None, (effect.why for effect in row.effects)))
        return whys or f"It affects {listing(effect.on for effect in row.effects)}."
    cause = quote(kind_of(ruling.question).cause_of(row))
    if isinstance(row, RouteRow):
        return f"It carries the effect of {cause} on {quote(row.toward)}."
    if isinstance(row, AsideRow):
        return f"It stands in for {cause}, which is set aside."
    return dict(row.details()).get("Reason") or f"{row.headline}."
