"""The step function: confirmed facts in, the next question or the result out."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from .facts import Affected, Cause, Fact, Mediators, Pair, Primary, SetAside
from .graph import WorkingGraph
from .knowledge import Knowledge
from .primary import ask_mediators
from .questions import Goal, MediatorQuestion, Question
from .result import Result
from .search import Search


@dataclass(frozen=True)
class Step:
    question: Question | None
    """None when the search has ended."""
    _search: Search

    @cached_property
    def result(self) -> Result:
        """The result, or what it would be if the search stopped here."""
        return self._search.result()

    @property
    def graph(self) -> WorkingGraph:
        """The working graph that the question, or else the result, is about."""
        return self._search.trial or self._search.graph

    @property
    def unblocked(self) -> list[MediatorQuestion]:
        """For each cause that keeps the set from growing, the question that it will raise."""
        waiting = self._search.waiting
        firsts = {arc.cause: arc for arc in reversed(waiting)}
        causes = dict.fromkeys(arc.cause for arc in waiting)
        return [ask_mediators(self.knowledge, firsts[cause], waiting) for cause in causes]

    @property
    def knowledge(self) -> Knowledge:
        return self._search.knowledge


def step(goal: Goal, facts: Sequence[Fact]) -> Step:
    """What to ask next, given `facts`. Their order is that of the cards, and proves nothing.

    >>> step(Goal("X", "Y"), []).question.pairs
    (('X', 'Y'),)
    """
    search = Search(Knowledge(goal, _standing(goal, facts)))
    return Step(next(search.questions(), None), search)


def _standing(goal: Goal, facts: Sequence[Fact]) -> list[Fact]:
    """`facts`, less those that rested on an answer since withdrawn."""
    affected = {fact.name: fact.value for fact in facts if isinstance(fact, Affected)}
    ancestors = set(goal.start)
    arcs: set[tuple[str, Pair]] = set()

    def stands(fact: Fact) -> bool:
        match fact:
            case Cause(name, pair):
                return pair <= ancestors and not affected.get(name) and name not in goal.ends
            case Primary(pair):
                return pair <= ancestors
            case Mediators(cause, pair):
                return (cause, pair) in arcs
            case SetAside(name):
                return name in ancestors
        return True

    size = -1
    while size < len(ancestors) + len(arcs):
        size = len(ancestors) + len(arcs)
        for fact in filter(stands, facts):
            match fact:
                case Cause(name, pair):
                    ancestors.add(name)
                    arcs.add((name, pair))
                case Primary(_, members):
                    ancestors.update(members)
                case Mediators(routes=routes):
                    ancestors.update(*routes)
    return list(filter(stands, facts))
