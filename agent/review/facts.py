"""From the rulings that stand to the facts that the engine is given."""

from __future__ import annotations

from typing import TYPE_CHECKING

from confsel.core.facts import Cause, Cleared, Fact

from ..cards.questions import is_about
from ..cards.rows import NothingRow
from .kinds import kind_of

if TYPE_CHECKING:
    from .history import Ruling
    from .state import State


def collect_facts(state: State) -> list[tuple[Fact, Ruling]]:
    """In the order of their cards, each with the ruling that made it."""
    facts: list[tuple[Fact, Ruling]] = []
    volunteered: list[tuple[Cause, Ruling]] = []
    for question, rulings in state.history.cards.items():
        if not is_about(question, state.ends):
            continue
        kind = kind_of(question)
        standing = [ruling for ruling in rulings if ruling.action != "reject"]
        # "Nothing further" speaks of what the other rows leave, so it is read last.
        for ruling in sorted(standing, key=lambda ruling: isinstance(ruling.row, NothingRow)):
            for fact in kind.facts(state, ruling, standing):
                facts.append((fact, ruling))
                if kind.overrules and isinstance(fact, Cause):
                    volunteered.append((fact, ruling))
    return [(fact, ruling) for fact, ruling in facts if not _missed(fact, ruling, volunteered)]


def _missed(fact: Fact, ruling: Ruling, causes: list[tuple[Cause, Ruling]]) -> bool:
    """Whether `fact` says that a pair has no further cause, and one has been confirmed since."""
    if not isinstance(fact, Cleared):
        return False
    later = (cause for cause, by in causes if by.since > ruling.seq and cause.pair == fact.pair)
    return any(cause.name not in fact.given | fact.ignoring for cause in later)
