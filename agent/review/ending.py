"""How a review ended, in plain words: the same on every screen and in every report."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from confsel.core import Status
from confsel.core.result import Link

from ..cards.names import fold
from ..cards.rows import Strength, WarningRow
from ..cards.stated import RECORDED, SelectionRow
from ..cards.wording import by_name, count, join, listing, quote, roster
from .account.records import Concept
from .grounds import left_stuck, unsure_answers
from .history import Ruling
from .plan import describe_restrictions, unnamed_columns
from .protocol_list import compare_with_list
from .state import State
from .views import headline

UNREVIEWED = "UNREVIEWED DRAFT: proposals were followed without a person confirming them."
SCRIPTED = "SCRIPTED: answers were given by a script, not confirmed by a person."
NOT_MINIMAL = "not proven minimal"
JUDGED: dict[Strength, str] = {
    "weak": "judged weak",
    "moderate": "judged moderate",
    "strong": "judged strong",
    "unknown": "of unknown strength",
}

_MOST_NAMED = 5
_ATTRITION = re.compile(r"attrition|los[st] to follow|drop(ped)?[- ]?out|censor", re.IGNORECASE)


@dataclass(frozen=True)
class Ending:
    title: str
    warnings: tuple[str, ...]
    """What no reader may miss: unreviewed, scripted, open, failed."""
    condition: str
    """What a conditional result says, which is also the first of `lines`. Otherwise empty."""
    sets: tuple[tuple[str, str], ...]
    """Each set in words, with what is proven about its being minimal."""
    lines: tuple[str, ...]
    """What the result means, and what could be done next."""
    particulars: tuple[str, ...]
    """Those of `lines` that need no action, which a page may fold away."""
    passed: bool | None
    """For an audit that reached an answer; else None."""
    offers: tuple[str, ...]
    """The ways on: sweep, repair, release, trim, alternatives, plan, censoring, and so on."""


def describe_ending(state: State) -> Ending:
    result, passed = state.result, audit_verdict(state)
    condition = _condition(state) if result.status == Status.CONDITIONAL else ""
    particulars = tuple(_particulars(state))
    return Ending(
        particulars=particulars,
        title=_title(state, passed),
        warnings=tuple(_warnings(state, passed)),
        condition=condition,
        sets=tuple(
            (
                roster(members) if members else "(the empty set)",
                _minimality(state, members),
            )
            for members in result.sets
        ),
        lines=(
            *filter(None, [condition]),
            *(_found(state) if result.sets else _not_found(state, passed)),
            *particulars,
            *_unsettled(state),
            *_unnamed(state),
            *_against_the_list(state),
            *late_criteria(state),
            *_loss(state),
            *_since_amended(state),
            *_barred(state),
            *_conflicts(state),
            *state.evidence.gaps(),
            *(f"{quote(n)} is ruled out, but no variable has that name." for n in unmatched(state)),
        ),
        passed=passed,
        offers=tuple(_offers(state, passed)),
    )


def _offers(state: State, passed: bool | None) -> Iterator[str]:
    if can_sweep(state):
        yield "sweep"
    if passed is False:
        yield "repair"
    elif consequences(state):
        yield "release"
    if any(state.result.sets) and not state.settings.audit:
        if state.settings.find != "all" and not state.result.minimal:
            yield "trim"
        if state.settings.find != "all" or (state.settings.stopped and not state.result.complete):
            yield "alternatives"
    if state.result.sets:
        yield "plan"
    if state.result.sets and not state.is_of_loss and (not state.loss or state.loss.asked):
        yield "censoring"
    if state.evidence.claims and not state.asked:
        yield "evidence"
    if state.frame is None and all(state.ends):
        yield "frame"


def can_sweep(state: State) -> bool:
    """Whether there is a set, and a codebook variable that was not considered for it."""
    account, is_found = state.account, bool(state.result.sets) and not state.settings.audit
    return is_found and not account.inventory.codebook.keys().isdisjoint(account.unscreened)


def can_stop(state: State) -> bool:
    """Whether the review has a set, and is looking for others."""
    return state.settings.find == "all" and bool(state.asked and state.result.sets)


def consequences(state: State) -> list[str]:
    """The required variables that the exposure or outcome was confirmed to affect."""
    concepts = state.account.concepts
    return [name for name in state.history.kept if concepts[name].role == "consequence"]


def unmatched(state: State) -> list[str]:
    """Names ruled out that are no variable of the review, the codebook or the diagram."""
    inventory = state.account.inventory
    known = set(map(fold, (*state.names, *inventory.diagram_names, *inventory.codebook)))
    return [name for name in state.settings.forbidden if fold(name) not in known]


def audit_verdict(state: State) -> bool | None:
    result = state.result
    if state.settings.audit and (result.sets or result.chain or consequences(state)):
        return bool(result.sets)
    return None


def _title(state: State, passed: bool | None) -> str:
    result = state.result
    conditional = result.status == Status.CONDITIONAL
    apart = ", apart from the causes set aside" if conditional else ""
    if passed is not None:
        return f"The set passes the audit{apart}" if passed else "The set fails the audit"
    if result.status == Status.NONE_EXISTS:
        without = " without those ruled out" if state.account.ruled_out else ""
        goal = state.step.knowledge.goal if state.step else None
        if required := goal and [name for name in goal.required if name not in goal.fixed]:
            return f"No sufficient set contains {listing(required)}{without}"
        return f"No sufficient set exists{without}"
    if not result.sets:
        return "Open: no set is proven sufficient yet"
    if result.sets == (frozenset(),):
        return f"Nothing needs adjusting{apart}"
    kind = "conditionally sufficient set" if conditional else "sufficient set"
    return (
        f"A {kind} was found"
        if len(result.sets) == 1
        else f"{count(len(result.sets), kind)} were found"
    )


def _warnings(state: State, passed: bool | None) -> Iterator[str]:
    kinds = {ruling.by.kind for ruling in state.all_rulings}
    if "draft" in kinds:
        yield UNREVIEWED
    if "script" in kinds:
        yield SCRIPTED
    if selected := state.history.selection.on_outcome:
        yield (
            f"SELECTION ON THE OUTCOME: the outcome affects {listing(selected)}, which decides "
            "who is analysed. No set mends that bias. A set here deals with confounding alone."
        )
    if passed is False:
        yield "NOT SUFFICIENT: the audited set does not meet the criterion."
    elif state.result.status == Status.OPEN:
        yield "OPEN: the answers so far do not prove any set sufficient."


def _condition(state: State) -> str:
    sets = state.result.sets
    causes = join(
        f"{quote(name)} ({JUDGED[state.account.set_aside[name].row.strength]})"
        for name in sorted(state.result.set_aside, key=by_name)
    )
    if not any(sets):
        return f"The review identified no confounding, except through {causes}."
    return (
        f"{'The' if len(sets) == 1 else 'Each'} set blocks all the confounding that the review "
        f"identified, except through {causes}."
    )


def _minimality(state: State, members: frozenset[str]) -> str:
    if state.settings.audit:
        return "as audited"
    if members not in state.result.minimal:
        return NOT_MINIMAL
    required = {*state.history.required, *state.account.by_design} - {*state.account.held_fixed}
    kinds = {"required variables": required, "proxies": state.account.proxies}
    kept = [kind for kind, names in kinds.items() if names]
    return "proven minimal" + (f", given the {join(kept)}" if kept else "")


def _found(state: State) -> Iterator[str]:
    result = state.result
    if state.settings.find == "all" and not state.settings.audit:
        if result.complete:
            yield "The list is complete: the answers allow no other minimal set."
        elif result.budget_spent:
            yield "The search reached its budget, so there may be other minimal sets."
        else:
            is_stopped = state.asked or state.settings.stopped
            why = "the search was stopped" if is_stopped else "some answers were unsure"
            yield f"The list may be incomplete, because {why}."
    if state.designing and any(result.sets):
        yield "No codebook was given, so read a set as the list of what to collect."


def _particulars(state: State) -> Iterator[str]:
    account = state.account
    if not state.result.sets:
        return
    if doubtful := len(account.doubtful):
        yield f"In doubt, and marked for a sensitivity analysis: {count(doubtful, 'row')}."
    if alone := state.left_out_alone:
        kinds = dict.fromkeys(source.kind for source in alone)
        whose = join(f"the {'earlier review' if k == 'review' else k}'s" for k in kinds) + " word"
        yield f"Left out on {whose} alone, with nobody's decision: {count(len(alone), 'row')}."
    if selected := [name for name in account.held_fixed if account.concepts[name].is_selection]:
        yield f"Held fixed by design, and so not adjusted for: {listing(selected)}."
    if state.history.case_control:
        yield "As a case-control study, it can estimate only an odds ratio."
    if restricted := describe_restrictions(state):
        yield restricted


def _unsettled(state: State) -> Iterator[str]:
    account = state.account
    if not state.result.sets:
        return
    in_set = (name for name, column in account.columns.items() if column.in_set)
    if later := state.history.timeline.having("after", in_set):
        yield f"In the set by choice, though {RECORDED['after']}: {listing(later)}."
    if state.settings.screens and account.unscreened:
        yield f"Not screened: {count(len(account.unscreened), 'variable')}."


def _unnamed(state: State) -> Iterator[str]:
    unnamed = [] if state.is_of_loss else unnamed_columns(state)
    if "the outcome" in unnamed and state.history.is_brief:
        yield "No column is known to record this outcome. Give that role to one column alone."
    if "the follow-up time" in unnamed:
        yield "A hazard ratio needs the follow-up time, which is not named. Add it to the plan."


def _against_the_list(state: State) -> Iterator[str]:
    if not (compared := compare_with_list(state)):
        return
    dropped = join(f"{quote(name)} ({role})" for name, role in compared.dropped.items())
    added = compared.added
    more = count(len(added), "covariate") if len(added) > _MOST_NAMED else listing(added)
    parts = {f"leaves out {dropped}": dropped, f"adds {more}": added}
    differences = ". It ".join(text for text, applies in parts.items() if applies)
    yield f"Against the protocol's own list, the set {differences or 'is the same'}."


def late_criteria(state: State) -> list[str]:
    """A warning for each variable that is held fixed, but settled after the exposure began."""
    account, timeline = state.claimed, state.history.timeline

    def is_late(concept: Concept) -> bool:
        stated = (ruling.row for ruling in concept.naming)
        is_said = any(isinstance(row, SelectionRow) and row.settled == "after" for row in stated)
        return is_said or timeline.latest(concept.columns) == "after"

    held = (each for each in account.concepts.values() if each.is_fixed or each.restriction)
    return [
        f"{quote(each.name)} decides who is analysed, but was {RECORDED['after']}. If the exposure "
        "affects it, holding it fixed biases the estimate: account for it as loss to follow-up."
        for each in held
        if is_late(each) and each.role != "consequence"
    ]


def attrition_limitations(state: State) -> list[Ruling]:
    """The confirmed limitations that speak of losing people."""
    rows = ((r, r.row) for r in state.history.accepted)
    return [
        r
        for r, row in rows
        if isinstance(row, WarningRow) and _ATTRITION.search(f"{row.title} {row.reason}")
    ]


def _loss(state: State) -> Iterator[str]:
    if state.is_of_loss or not state.result.sets:
        return
    if state.loss:
        yield describe_loss(state.loss)
    elif (earlier := state.history.start.earlier) and earlier.censoring:
        yield (
            f"The earlier review accounted for loss to follow-up ({quote(earlier.censoring)}), and "
            "this one does not yet. It can go on to do so."
        )
    elif noted := attrition_limitations(state):
        yield (
            f"Loss to follow-up is a confirmed limitation (answer {noted[0].id}). The review can "
            "go on to account for it."
        )


def describe_loss(loss: State) -> str:
    """How the second search ended. The first one's set stands whatever it says."""
    result, subject = loss.result, f"Loss to follow-up ({quote(loss.study.exposure)})"
    if not result.sets:
        is_stuck = result.status == Status.NONE_EXISTS
        why = [explain_chain(result.chain)] if is_stuck else []
        why += (_not_fixable(loss, name) for name in consequences(loss))
        return " ".join(
            [
                f"{subject}: {'no set removes its bias' if is_stuck else 'not yet accounted for'}.",
                *why,
            ]
        )
    further = f"the exposure, the set and {listing(loss.account.members)}"
    weights = further if result.sets[0] else "the exposure and the set alone"
    new = sorted(result.set_aside - loss.first.result.set_aside, key=by_name)
    apart = f" That leaves any bias through {listing(new)}, set aside." if new else ""
    gone = " Its column has left the codebook." * bool(loss.account.end_column["exposure"].lost)
    return f"{subject}: the censoring weights use {weights}.{apart}{gone}"


def _not_fixable(state: State, name: str) -> str:
    if state.is_of_loss:
        return (
            f"{quote(name)} is affected by dropping out, so it must first leave the set of "
            "confounders."
        )
    return (
        f"{quote(name)} is affected by the exposure or outcome, so it cannot be held fixed. "
        "Release it. If only the exposure affects it, account for it as loss to follow-up."
    )


def _since_amended(state: State) -> Iterator[str]:
    account = state.account
    if lapsed := [name for name, concept in account.concepts.items() if concept.is_lapsed]:
        yield f"Since the amendment, no longer counted as measured: {listing(lapsed)}."
    if others := [name for name in account.rechecks if name not in lapsed]:
        yield f"Since the amendment, still to be checked against the study: {listing(others)}."
    for end, column in account.end_column.items():
        if column.lost:
            yield (
                f"The {end} is no longer recorded in {quote(column.lost)}. To use another column, "
                f"give it the role of the {end}."
            )


def _barred(state: State) -> Iterator[str]:
    for concept in state.account.concepts.values():
        if concept.barred and not concept.is_lapsed:
            yield f"{quote(concept.name)} {concept.barred}."


def _conflicts(state: State) -> Iterator[str]:
    for proposal, own in state.account.conflicts:
        yield (
            f"Answer {proposal.id} confirmed a proposal that contradicts the reviewer's own answer "
            f"{own.id} ({headline(own.row, own.question)}). The reviewer's own stands."
        )


def _not_found(state: State, passed: bool | None) -> Iterator[str]:
    result = state.result
    for name in consequences(state):
        if name in state.history.fixed:
            yield _not_fixable(state, name)
            continue
        yield (
            f"{quote(name)} is affected by the exposure or outcome: it is a mediator or another "
            "consequence, and must leave the set."
        )
    if result.chain:
        yield explain_chain(result.chain)
    if result.status == Status.NONE_EXISTS:
        causes = [link.cause for link in result.chain]
        verb = (
            "Allowing or collecting"
            if state.account.ruled_out.intersection(causes)
            else "Collecting"
        )
        yield (
            f"{verb} {listing(causes, 'or')} would reopen the search. So would setting a cause "
            "aside as residual confounding, for a conditional result."
        )
        for cause in causes:
            if stuck := left_stuck(state, cause):
                yield f"Answer {stuck.id} says that no other variable can block {quote(cause)}."
        if state.settings.required:
            yield "A set without one of the required variables may still be sufficient."
    elif passed is None and state.step:
        members = listing(state.account.members) or "empty"
        yield f"The working set is {members}. It is not known to be sufficient."
        pairs = [f"{state.short(a)} – {state.short(b)}" for a, b in result.open_pairs]
        if len(pairs) > _MOST_NAMED:
            yield f"Still open across the cut: {count(len(pairs), 'pair')}."
        elif pairs:
            yield f"Still open across the cut: {'; '.join(pairs)}."
        for ruling in unsure_answers(state):
            said = headline(ruling.row, ruling.question)
            about = " about whether it is measured" if ruling.accepted else ""
            yield f"Answer {ruling.id} ({said}) is unsure{about}. Settle it to go on."


def draw_chain(chain: Sequence[Link]) -> str:
    return chain[0].a + "".join(f" ← {link.cause} → {link.b}" for link in chain)


def explain_chain(chain: Sequence[Link]) -> str:
    first, *rest = chain
    if not rest:
        why = f"{quote(first.cause)} is a common cause of both, and the set does not block it"
    else:
        shared = join(f"{quote(k.cause)} affects {quote(k.a)} and {quote(k.b)}" for k in chain)
        why = f"{shared}, so adjusting for {listing(k.a for k in rest)} links them (M-bias)"
    return f"The path {draw_chain(chain)} is open: {why}."
