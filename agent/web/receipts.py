"""What a page says of the action that led to it. It is read from the log, so it is so."""

from ..cards.wording import ACTIONS, count
from ..log.entries import Verdict
from ..review.kinds import headline
from ..review.state import State

_DONE = {"undo": "Undone", "redo": "Redone", "rename": "Renamed", "amend": "Amended"}


def receipt(state: State) -> str:
    event = state.entries[state.revision - 1].event
    if not isinstance(event, Verdict):
        return _DONE.get(event.kind, "Saved")
    first, *others = event.decisions
    if not others:
        return f"Saved: {ACTIONS[first.action]} · {headline(first.row, event.question)}"
    saved = f"Saved: {count(len(event.decisions), 'row')}"
    grouped = sum(not decision.singly for decision in event.decisions)
    if grouped == len(event.decisions):
        return f"{saved} together"
    return f"{saved}, {grouped} of them as a group" if grouped else saved
