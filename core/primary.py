"""FindPrimary (Guo and Zhao, Algorithm 2): the ways to leave one pair no common cause.

Its three questions are CommonCause, IsObserved and FindMediator. `search_primary` runs its steps to
the end for one pair. ConfounderSelect runs the same steps, but turns to another pair after each.
"""

from collections.abc import Callable, Generator, Iterator, Sequence
from functools import partial
from heapq import heappop, heappush
from typing import TypeVar

from .facts import Names
from .knowledge import Arc, Knowledge
from .questions import CauseQuestion, MediatorQuestion, ObservedQuestion, Question

T = TypeVar("T")
Asking = Generator[Question, None, T]
"""Yields a question whenever the facts run out. The caller adds the answer to the knowledge."""

MAX_IDLE_BRANCHES = 20_000
"""The budget for work that asks no question."""


def with_is_observed(known: Knowledge, questions: Iterator[Question]) -> Iterator[Question]:
    """IsObserved: ask it of every variable that an answer names, before the next question."""
    while True:
        yield from [ObservedQuestion(name) for name in known.named if name not in known.observed]
        if (question := next(questions, None)) is None:
            return
        yield question


def ask_mediators(known: Knowledge, arc: Arc, others: Sequence[Arc]) -> MediatorQuestion:
    """FindMediator for `arc`, and for the `others` that were named in the same answer."""
    alike = [
        other.pair
        for other in others
        if (other.cause, other.given) == (arc.cause, arc.given) and known.needs_mediators(other)
    ]
    return MediatorQuestion(arc.cause, tuple(dict.fromkeys((arc.pair, *alike))), arc.given)


def find_mediators(
    known: Knowledge, held: Names, find_open: Callable[[], Sequence[Arc]]
) -> Asking[Sequence[Arc]]:
    """FindMediator for each arc that `find_open` gives, until all have been asked about.

    Unlike the printed algorithm, this asks of observed causes too.
    """
    while unasked := [arc for arc in find_open() if not arc.asked]:
        yield ask_mediators(known, unasked[0], list(known.arcs(held)))
    return find_open()


def expansions(known: Knowledge, held: Names, arcs: Sequence[Arc]) -> list[Names]:
    """The sets to push: `held` with an observed cause of `arcs`, or with its mediators."""
    return [held | way for arc in arcs for way in known.blockers(arc)]


def search_primary(
    known: Knowledge, start: Names, minimal_only: bool, on_set: Callable[[Names], object]
) -> Iterator[Question]:
    """FindPrimary for the pair of `known.goal`. Raises RuntimeError if there is too much to try."""
    goal = known.goal
    queue, seen, found = [(0, sorted(start))], {start}, list[Names]()
    while queue:
        held = frozenset(heappop(queue)[1])  # Pop the smallest T.
        if minimal_only and any(other <= held for other in found):
            continue
        if len(seen) > MAX_IDLE_BRANCHES:
            raise RuntimeError(f"find_primary has more than {MAX_IDLE_BRANCHES} sets to try.")
        while (goal.ends, held) not in known.unsure:
            if goal.ends in known.clearings(held, frozenset()):  # CommonCause is null.
                found.append(held)
                on_set(held)
                break
            if arcs := (yield from find_mediators(known, held, partial(_open_arc, known, held))):
                for larger in set(expansions(known, held, arcs)) - seen:
                    seen.add(larger)
                    heappush(queue, (len(larger), sorted(larger)))
                break
            yield CauseQuestion(((goal.exposure, goal.outcome),), held)  # CommonCause


def _open_arc(known: Knowledge, held: Names) -> list[Arc]:
    """One cause that `held` does not block: if possible, one whose mediators are known."""
    arcs = (arc for arc in known.arcs(held) if arc.is_open(held))
    return sorted(arcs, key=lambda arc: not arc.asked)[:1]
