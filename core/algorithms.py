"""The paper's two algorithms, as functions that put their questions to an oracle."""

from collections.abc import Callable, Iterable
from dataclasses import replace

from .facts import Names, SetAside
from .knowledge import Knowledge
from .oracle import Interview, Oracle, as_names
from .primary import search_primary, with_is_observed
from .questions import MAX_QUESTIONS, MAX_SETS, Find, Goal
from .result import Result
from .search import Search


def confounder_select(
    exposure: str,
    outcome: str,
    oracle: Oracle,
    find: Find = "first",
    *,
    required: Iterable[str] = (),
    forbidden: Iterable[str] = (),
    set_aside: Iterable[str] = (),
    max_questions: int = MAX_QUESTIONS,
    max_sets: int = MAX_SETS,
    on_set: Callable[[frozenset[str]], object] | None = None,
) -> Result:
    """Find adjustment sets for the effect of `exposure` on `outcome` (Guo and Zhao, Algorithm 1).

    `find` asks for the "first" sufficient set, one "minimal" set, or "all" minimal sets; `on_set`
    is called with each as it is found. Every set holds `required`, which the caller vouches are
    unaffected by the exposure and outcome, and none of `forbidden`. `set_aside` names causes that
    the oracle leaves out of its answers, which makes the result conditional.

    An answer that cannot be true is listed in `Result.refusals` and otherwise ignored. A spent
    budget ends the search with what it has, and sets `Result.budget_spent`. Raises ValueError if
    the arguments contradict each other.

    >>> class Triangle:
    ...     def common_causes(self, a, b, given):
    ...         return [] if "age" in {a, b, *given} else ["age"]
    ...     def is_observed(self, name):
    ...         return True
    ...     def find_mediators(self, a, b, cause, given):
    ...         return []
    >>> confounder_select("statins", "dementia", Triangle()).sets
    (frozenset({'age'}),)
    """
    goal = Goal(
        exposure,
        outcome,
        find,
        as_names(required, "required"),
        frozenset(as_names(forbidden, "forbidden")),
        max_sets=max_sets,
    )
    knowledge = Knowledge(goal, map(SetAside, as_names(set_aside, "set_aside")))
    search = Search(knowledge, on_set or (lambda members: None))
    interview = Interview(oracle, knowledge)
    ended = interview.run(search.questions(), max_questions)
    result = search.result()
    return replace(
        result,
        budget_spent=result.budget_spent or not ended,
        questions=interview.count,
        refusals=tuple(interview.refusals),
    )


def find_primary(
    a: str,
    b: str,
    given: Iterable[str],
    oracle: Oracle,
    minimal_only: bool = False,
    *,
    max_questions: int = MAX_QUESTIONS,
) -> tuple[frozenset[str], ...]:
    """Sets that, added to `given`, leave `a` and `b` no common cause (Guo and Zhao, Algorithm 2).

    They come smallest first and include every minimal one. `(frozenset(),)` says that `given` is
    enough, and `()` that the answers prove no set primary. Raises RuntimeError if the budget
    runs out, because a partial list would pass for a whole one.
    """
    knowledge = Knowledge(Goal(a, b))
    start = frozenset((a, b, *as_names(given, "given")))
    found: list[Names] = []
    questions = with_is_observed(
        knowledge, search_primary(knowledge, start, minimal_only, found.append)
    )
    if not Interview(oracle, knowledge).run(questions, max_questions):
        raise RuntimeError(f"find_primary needs more than {max_questions} questions.")
    return tuple(held - start for held in found)
