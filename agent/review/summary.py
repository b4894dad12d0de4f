"""The result of a search as plain data: what `--json` prints."""

from collections.abc import Iterable
from dataclasses import asdict

from confsel.core import Result, Status

from .comments.inbox import inbox
from .doubts import open_questions
from .ending import consequences, describe_ending
from .ledger import tokens_of
from .state import State


def summarise(state: State, audit: State | None = None) -> dict[str, object]:
    """`audit` is the state in which a set was judged, which a repair may have moved on from."""
    state = state.first
    result, ending = state.result, describe_ending(state)
    summary: dict[str, object] = {
        "status": result.status.value,
        "sets": _listed(result.sets),
        "held_fixed": state.account.held_fixed,
        "censoring": _censoring(state),
        "reviewed": state.reviewed,
        "exposure": state.study.exposure,
        "outcome": state.study.outcome,
        "minimal": _listed(result.minimal),
        "complete": result.complete,
        "set_aside": sorted(result.set_aside),
        "working_set": sorted(result.working_set),
        "open_pairs": result.open_pairs,
        "path": _path(state),
        "message": [ending.title, *ending.warnings, *ending.lines],
        "cards": sum(len(search.history.cards) for search in state.searches),
        "calls": len(state.calls),
        "tokens": tokens_of(state.calls),
        "questions": [asdict(doubt) for doubt in open_questions(state)],
        "comments_waiting": len(inbox(state)),
        "variables": [
            {
                "name": each.name,
                "role": each.public_role,
                "in_set": each.in_set,
                "use": state.account.use_of(each),
                "doubtful": each.doubtful,
                "reason": each.reason,
                "decided_by": each.ruling and each.ruling.by.kind,
            }
            for each in state.account.columns.values()
        ],
    }
    if state.evidence.shelves:
        summary["evidence"] = {
            "quotations": len(state.evidence.quotations),
            "gaps": list(state.evidence.gaps()),
        }
    if audit:
        judged = describe_ending(audit)
        summary["audit"] = {
            "set": sorted(audit.settings.required),
            "passed": judged.passed,
            "consequences": consequences(audit),
            "path": _path(audit),
            "message": [judged.title, *judged.lines],
        }
    return summary


def _censoring(state: State) -> dict[str, object] | None:
    """Until the first search has a set, the second is open."""
    if not (variable := state.history.selection.censoring):
        return None
    result = state.loss.result if state.loss else Result(status=Status.OPEN)
    return {"variable": variable, "status": result.status.value, "sets": _listed(result.sets)}


def _listed(sets: Iterable[frozenset[str]]) -> list[list[str]]:
    return [sorted(members) for members in sets]


def _path(state: State) -> list[list[str]]:
    return [[link.a, link.cause, link.b] for link in state.result.chain]
