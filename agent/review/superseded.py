"""The answers that stand in the log but no longer count, and why."""

from confsel.core.facts import Cleared, Fact

from .dating import says_affected_though_before
from .history import Ruling
from .plan import is_of_the_plan, misplaced, planned, subject_of
from .state import State


def superseded(state: State) -> dict[str, str]:
    """By id, each with a sentence. Taking back the later change brings such an answer back."""
    plan = {subject_of(ruling.row) or ruling.id: ruling for ruling in planned(state)}
    stated = {ruling.id for _, ruling in state.stated_facts}
    holding = _holding(state)
    counted = {row_id for _, row_id in holding}
    lost = {ruling.id for fact, ruling in state.stated_facts if (fact, ruling.id) not in holding}

    def why(ruling: Ruling) -> str | None:
        if not state.history.is_current(ruling):
            return "It was about another exposure or outcome."
        if state.history.is_reopened(ruling) or says_affected_though_before(state, ruling.row):
            return "The timeline has changed since."
        if word := state.account.overruled.get(ruling.id):
            return f"Answer {word.id} says otherwise."
        if is_of_the_plan(ruling):
            holder = plan.get(subject_of(ruling.row) or ruling.id)
            if holder is None:
                return misplaced(state, ruling.row) or "It was about another exposure or outcome."
            return None if holder is ruling else f"Answer {holder.id} replaces it."
        # A cause named for one pair leaves "nothing further" true of the others, but not whole.
        is_partly_lost = ruling.question.kind == "causes" and ruling.closes and ruling.id in lost
        if is_partly_lost or (ruling.id in stated and ruling.id not in counted):
            return "What it rested on has changed since."
        return None

    return {ruling.id: reason for ruling in state.history.accepted if (reason := why(ruling))}


def all_superseded(state: State) -> set[str]:
    """The ids of those of both searches."""
    return {row_id for search in state.searches for row_id in superseded(search)}


def _holding(state: State) -> set[tuple[Fact, str]]:
    """A pair is no longer cleared if a cause was named since, or what was held fixed cannot be."""
    if not state.step:
        return set()
    known = state.step.knowledge
    holdable = {*known.goal.start, *filter(known.is_usable, known.named)}
    return {
        (fact, ruling.id)
        for fact, ruling in state.facts
        if not isinstance(fact, Cleared) or (fact.given <= holdable and known.stands(fact))
    }
