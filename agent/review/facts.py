"""What the engine is told: its goal, and the facts that the answers establish."""

from collections.abc import Iterator, Sequence

from confsel.core import facts as core
from confsel.core.questions import Goal

from ..cards.questions import (
    SWEPT_ROUND,
    CausesQuestion,
    MediatorsQuestion,
    ScreenQuestion,
    TrimQuestion,
    Volunteered,
    as_cut,
    cause_of,
    causes_to_block,
)
from ..cards.rows import AsideRow, CauseRow, NeedRow, NothingRow, PrimaryRow, RouteRow
from ..cards.screened import ScreenRow
from ..errors import InputError
from ..log.entries import Verdict
from .account.records import Account
from .history import History, Ruling

_OBSERVED = {"yes": True, "proxy": False, "no": False, "unsure": None}


def goal_of(history: History, account: Account) -> Goal:
    """Raises InputError if the settings contradict each other."""
    settings, needs = history.settings, (ruling.row for ruling in history.accepted)
    fixed = account.held_fixed
    try:
        return Goal(
            *history.ends,
            find=settings.find,
            required=tuple(
                dict.fromkeys((*history.required, *account.proxies, *account.by_design, *fixed))
            ),
            forbidden=account.ruled_out,
            audit=settings.audit,
            side=settings.side,
            focus=frozenset(settings.focus) if settings.focus else None,
            max_sets=settings.max_sets,
            spare=frozenset(r.name for r in needs if isinstance(r, NeedRow) and r.need == "spare"),
            main=None if settings.main is None else frozenset(settings.main),
            stopped=settings.stopped,
            fixed=frozenset(fixed),
        )
    except ValueError as error:
        raise InputError(str(error)) from None


def about_variables(history: History, account: Account) -> Iterator[core.Fact]:
    """Whether each is observed, and whether it is affected."""
    named = {variable.name for ruling in history.accepted for variable in ruling.row.variables}
    for name in sorted(named - account.variables.keys()):  # A later answer has left it out.
        yield core.Observed(name, False)
    for name, variable in account.variables.items():
        concept = account.concepts[name]
        yield core.Observed(name, _OBSERVED[variable.measured])
        # The engine takes a required variable as measured, and is held back by a doubt about it.
        if concept.barred and (variable.measured == "yes" or name in history.required):
            yield core.Affected(name, None)
        elif concept.affected:
            yield core.Affected(name, concept.affected.value)
        elif name in account.proxies or (concept.used and name not in history.required):
            yield core.Affected(name, False)  # To name it so is to vouch for that.


def about_pairs(history: History, account: Account) -> Iterator[tuple[core.Fact, Ruling]]:
    """In the order of their cards, each with the ruling that made it."""
    for rulings in history.cards.values():
        standing = [r for r in rulings if r.action != "reject" and history.is_current(r)]
        # "Nothing further" speaks of what the other rows leave, so it is read last.
        for ruling in sorted(standing, key=lambda ruling: isinstance(ruling.row, NothingRow)):
            cause = cause_of(ruling.question, ruling.row)
            if part := cause and causes_to_block(ruling.question).get(cause):
                others = [r for r in standing if cause_of(r.question, r.row) == cause]
                facts = _of_mediators(account, part, ruling, others)
            else:
                facts = _of_causes(history, account, ruling)
            yield from ((fact, ruling) for fact in facts)


def less_those_missed(
    facts: Sequence[tuple[core.Fact, Ruling]],
) -> list[tuple[core.Fact, Ruling]]:
    """Without each "nothing further" that missed a cause since screened in, or volunteered."""
    volunteered = [
        (fact, ruling.since)
        for fact, ruling in facts
        if isinstance(fact, core.Cause)
        if isinstance(ruling.question, ScreenQuestion | Volunteered)
        if getattr(ruling.question, "round", 0) != SWEPT_ROUND  # Format 1 keeps its results.
    ]
    latest = max((since for _, since in volunteered), default=0)

    def is_missed(fact: core.Fact, ruling: Ruling) -> bool:
        if not isinstance(fact, core.Cleared) or ruling.seq >= latest:
            return False
        later = (c for c, since in volunteered if since > ruling.seq and c.pair == fact.pair)
        return any(c.name not in fact.given and c.name not in fact.ignoring for c in later)

    return [(fact, ruling) for fact, ruling in facts if not is_missed(fact, ruling)]


def _with_parts(account: Account, name: str) -> tuple[str, ...]:
    """A variable of the search, and the columns that were ruled out of it."""
    return (name, *account.concepts[name].parts) if name in account.variables else ()


def _of_causes(history: History, account: Account, ruling: Ruling) -> Iterator[core.Fact]:
    question, row, ends = ruling.question, ruling.row, frozenset(history.ends)
    if isinstance(row, ScreenRow) and isinstance(question, ScreenQuestion):
        given = frozenset(question.given) - {row.name}
        if not ruling.accepted:
            yield core.Unsure(ends, given, row.name)
        elif row.included and ruling in _naming(account, row.name):
            yield from (core.Cause(name, ends, given) for name in _with_parts(account, row.name))
    elif isinstance(row, AsideRow):
        yield from _set_aside(account, row.cause, ruling)
    elif isinstance(row, NeedRow) and isinstance(question, TrimQuestion):
        if row.need == "needed" and ruling.accepted and row.name in account.variables:
            yield core.Cause(row.name, ends, frozenset(question.given) - {row.name})
    elif cut := as_cut(question):
        if isinstance(question, Volunteered) and isinstance(row, CauseRow):
            held = _held_before(history, ruling.seq) - {row.variable.name}
            cut = cut.model_copy(update={"given": (*ends, *held)})
        yield from _across(cut, account, ruling)


def _set_aside(account: Account, cause: str, ruling: Ruling) -> Iterator[core.Fact]:
    if cause in account.variables and ruling.accepted and ruling.id not in account.overruled:
        yield core.SetAside(cause)


def _naming(account: Account, name: str) -> tuple[Ruling, ...]:
    return account.concepts[name].naming if name in account.variables else ()


def _across(cut: CausesQuestion, account: Account, ruling: Ruling) -> Iterator[core.Fact]:
    row, given, ignoring = ruling.row, frozenset(cut.given), frozenset(cut.ignoring)
    if isinstance(row, CauseRow) and (name := row.variable.name) not in given | ignoring:
        for pair in cut.pairs(row.targets):
            if ruling.accepted:
                yield from (core.Cause(each, pair, given) for each in _with_parts(account, name))
            else:
                yield core.Unsure(pair, given, name)
    if isinstance(row, PrimaryRow) and ruling.accepted:
        members = tuple(n for v in row.via for n in _with_parts(account, v.name) or (v.name,))
        for pair in cut.pairs():
            yield core.Primary(pair, members)
            yield core.Cleared(pair, given.union(members), ignoring)
    # A screen's "nothing" leaves the rest as they are, and clears no pair.
    if isinstance(row, NothingRow) and isinstance(ruling.question, CausesQuestion):
        for pair in cut.pairs():
            yield (
                core.Cleared(pair, given, ignoring) if ruling.accepted else core.Unsure(pair, given)
            )


def _of_mediators(
    account: Account, part: MediatorsQuestion, ruling: Ruling, card: Sequence[Ruling]
) -> Iterator[core.Fact]:
    cause, given, row = part.cause, frozenset(part.given), ruling.row
    pairs = [frozenset(pair) for pair in part.pairs]
    if cause not in account.variables:
        return
    # A list of mediators is whole only on the reviewer's word that there are no more.
    closed = any(isinstance(other.row, NothingRow) for other in card)
    complete = closed and all(r.accepted for r in card if not isinstance(r.row, AsideRow))
    if isinstance(row, AsideRow):
        yield from _set_aside(account, cause, ruling)
    if isinstance(row, NothingRow):
        yield from (core.Mediators(cause, pair, given, (), complete) for pair in pairs)
    if isinstance(row, RouteRow) and ruling.accepted:
        route = frozenset(n for v in row.via for n in _with_parts(account, v.name) or (v.name,))
        shielded = {other.row.toward for other in card if isinstance(other.row, RouteRow)}
        for pair in (pair for pair in pairs if row.toward in pair):
            yield core.Mediators(cause, pair, given, (route,), complete)
            # The cause affects its own mediators, and still reaches the end they do not shield.
            for end in pair - shielded if complete else ():
                for name in sorted(route - given):
                    yield core.Cause(cause, frozenset((name, end)), given | route)


def _held_before(history: History, seq: int) -> set[str]:
    """All that earlier answers held fixed: a candidate found now must overrule each that missed it.

    The question cannot say this, since its rows may have been fetched before those answers.
    """
    held: set[str] = set()
    for entry in history.actions:
        if (
            entry.seq < seq
            and isinstance(verdict := entry.event, Verdict)
            and not verdict.censoring
        ):
            for row_id, _ in verdict.by_row(entry.seq):
                ruling = history.rulings[row_id]
                held.update(getattr(ruling.question, "given", ()))
                if isinstance(ruling.row, PrimaryRow):
                    held.update(variable.name for variable in ruling.row.via)
    return held
