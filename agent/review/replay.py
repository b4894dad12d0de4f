"""Replaying a log whose hashes hold, to find the first entry that no review could have written."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from datetime import datetime

from ..cards.names import fold
from ..cards.questions import MeasurementQuestion
from ..errors import InputError
from ..log.entries import (
    Amend,
    BadEntryError,
    Called,
    Entry,
    Opinion,
    Proposal,
    Rename,
    Response,
    Returned,
    Undo,
    Verdict,
)
from .rules.fitting import is_askable, misfit
from .sources.quotation_rule import quoting_fault
from .state import State


def replay(entries: Sequence[Entry], state_of: Callable[[Sequence[Entry]], State] = State) -> State:
    """The state that `entries` lead to. Raises BadEntryError for the first that is wrong."""
    try:
        for entry in entries:
            if fault := _fault(entry, entries):
                raise BadEntryError(entry.seq, fault)
        return _settled(state_of(entries))
    except BadEntryError as error:
        if error.seq > 1:
            replay(entries[: error.seq - 1])
        raise


def _settled(state: State) -> State:
    try:
        _ = [search.step for search in state.searches]
    except InputError as error:
        raise BadEntryError(state.revision, f"leads to no search. {error}") from None
    return state


def _fault(entry: Entry, entries: Sequence[Entry]) -> str | None:
    def earlier(seq: int) -> object:
        return entries[seq - 1].event if 0 < seq < entry.seq else None

    match event := entry.event:
        case _ if not _is_time(entry.time):
            return "has no valid time."
        case Proposal() if not all(isinstance(earlier(seq), Called) for seq in event.calls):
            return "cites a call that is not in the log."
        case Proposal():
            return quoting_fault(event, entries[: entry.seq - 1])
        case Opinion():
            return _opinion_fault(event, earlier(event.verdict))
        case Verdict(question=MeasurementQuestion(amendment=seq)) if not isinstance(
            earlier(seq), Amend
        ):
            return "follows an amendment that is not in the log."
        case Verdict():
            return verdict_fault(event)
        case Undo() | Rename() | Amend() | Returned() | Response() if event.by.kind == "draft":
            return "is not something that a draft does."
        case Returned() if not earlier(event.made_at):
            return "takes in a sheet that was made from a later entry."
        case Response():
            return _response_fault(event, entries[: entry.seq - 1])
    return None


def _is_time(text: str) -> bool:
    with suppress(ValueError):
        return bool(datetime.fromisoformat(text))
    return False


def _opinion_fault(opinion: Opinion, verdict: object) -> str | None:
    if not isinstance(verdict, Verdict):
        return "gives an opinion on a verdict that is not in the log."
    if opinion.row_id not in dict(verdict.by_row(opinion.verdict)):
        return "gives an opinion on a row that its verdict did not decide."
    if fold(opinion.by.name) == fold(verdict.by.name):
        return "gives a second opinion by the first reviewer."
    return None


def _response_fault(response: Response, earlier: Sequence[Entry]) -> str | None:
    sizes = {e.seq: len(e.event.comments) for e in earlier if isinstance(e.event, Returned)}
    sizes |= {entry.seq: 1 for entry in earlier if isinstance(entry.event, Opinion)}
    if response.comment not in (f"{seq}.{n + 1}" for seq in sizes for n in range(sizes[seq])):
        return "responds to a comment that is not in the log."
    own = (e.seq for e in earlier if isinstance(e.event, Verdict) and e.event.by == response.by)
    if response.verdict and not (response.accepts and response.verdict in own):
        return "cites a verdict that did not accept its comment."
    return None


def verdict_fault(verdict: Verdict) -> str | None:
    if not is_askable(verdict.question):
        return "answers a question that could not have been asked."
    for decision in verdict.decisions:
        if decision.row_id is None and decision.action not in ("add", "unsure"):
            return "decides a row that its card does not have."
        if decision.action == "merge" and decision.row.kind != "cause":
            return "merges a row that is not a cause."
        if decision.action != "reject" and (why := misfit(verdict.question, decision.row)):
            return f"accepts an answer that cannot be true. {why}"
    return None
