"""ConfounderSelect (Guo and Zhao, Algorithm 1). Comments name the paper's steps.

It yields a question whenever the facts run out, and never calls out. A search can be resumed once
the answer is in its knowledge, or thrown away and started afresh: either way it asks only what the
facts do not imply.
"""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial

from .chains import find_chain, find_forced, find_hopeless_chain, shrink
from .conclusion import conclude, conclude_without_a_set
from .facts import Names, Pair
from .graph import WorkingGraph
from .growth import grow
from .knowledge import Arc, Knowledge
from .primary import (
    MAX_IDLE_BRANCHES,
    Asking,
    ask_mediators,
    expansions,
    find_mediators,
    with_is_observed,
)
from .questions import AffectedQuestion, Question
from .result import Result


class Search:
    def __init__(
        self, knowledge: Knowledge, on_set: Callable[[Names], object] = lambda members: None
    ) -> None:
        self.knowledge = knowledge
        self.goal = knowledge.goal
        self.graph = WorkingGraph(knowledge, self.goal.start)
        """The graph of the best set so far."""
        self.trial: WorkingGraph | None = None
        """The graph of another set that is being tested."""
        self.waiting: list[Arc] = []
        """The arcs that keep the first set from growing until their mediators are known."""
        self._on_set = on_set
        self._has_main = False
        self._found: list[WorkingGraph] = []
        self._complete = False
        self._budget_spent = False

    def questions(self) -> Iterator[Question]:
        """Run to the end. The caller adds an answer to the knowledge before asking for more."""
        yield from with_is_observed(self.knowledge, self._run())
        self.trial = None

    def _run(self) -> Asking[None]:
        goal, affected = self.goal, self.knowledge.affected
        while unasked := tuple(name for name in goal.required if name not in affected):
            yield AffectedQuestion(unasked)
        if self._is_held_up():
            return
        if goal.audit:
            yield from self._audit()
            return
        if goal.find == "all" and goal.main is not None:
            yield from self._find_alternatives(goal.main.union(goal.start))
            return
        if goal.find == "all":
            # Every set must clear this pair. Past it, growth may add what no minimal set needs.
            yield from self._expand(until_cleared=goal.ends)
            if goal.ends in self.graph.cleared:
                yield from self._enumerate()
        if not self._found:
            yield from self._expand()
            if self.graph.certificate and goal.find == "minimal":
                yield from self._trim()
            if self.graph.certificate:
                self._on_set(self.graph.members)

    def _is_held_up(self) -> bool:
        """Whether a required variable is not yet known to be unaffected."""
        return any(self.knowledge.affected.get(name) is not False for name in self.goal.required)

    def _expand(self, until_cleared: Pair | None = None) -> Asking[None]:
        """Find a first set: add each observed cause, or one set of mediators, and go on."""
        self.trial = None
        while True:
            # Expand the graph by what has been found primary for each pair.
            self.graph, self.waiting = grow(self.knowledge)
            if self.waiting:  # FindMediator, for a cause that is not observed.
                yield ask_mediators(self.knowledge, self.waiting[0], self.waiting)
            elif until_cleared not in self.graph.cleared and (question := self.graph.select_cut()):
                yield question  # SelectEdge, and CommonCause for the pairs that it selects.
            else:  # The district criterion holds, or stuck pairs join exposure and outcome.
                return

    def _audit(self) -> Asking[None]:
        while True:
            self.graph = WorkingGraph(self.knowledge, self.goal.start)
            if not (question := self.graph.select_cut()):
                return
            yield question

    def _test(self, held: Names) -> Asking[WorkingGraph | None]:
        """The district criterion for `held`, adding nothing. Returns its graph if it passes."""
        order = dict.fromkeys((*self.goal.start, *self.knowledge.named))
        nodes = [name for name in order if name in held]
        while not find_chain(self.knowledge, held):
            self.trial = WorkingGraph(self.knowledge, nodes)
            if not (question := self.trial.select_cut()):
                return self.trial if self.trial.certificate else None
            yield question
        return None

    def _trim(self) -> Asking[None]:
        """Drop each member that the rest can do without. One pass is enough, by monotonicity."""
        # What came after exposure and outcome were cleared often served one side of the cut only.
        core = self.graph.cleared[self.goal.ends].given.union(self.goal.start)
        if core < self.graph.held:
            self.graph = (yield from self._test(core)) or self.graph
        yield from self._drop_together(self.goal.spare & self.graph.held)
        for name in self.graph.nodes[len(self.goal.start) :]:
            self.graph = (yield from self._test(self.graph.held - {name})) or self.graph

    def _drop_together(self, spare: Names) -> Asking[None]:
        """Drop as many of `spare` as one test allows. One that a failed test blames stays."""
        spare = spare.difference(self.goal.start)
        while spare:
            rest = self.graph.held - spare
            if graph := (yield from self._test(rest)):
                self.graph = graph
                return
            ways = (way for arc in find_chain(self.knowledge, rest) for way in arc.ways)
            blamed = next((way & spare for way in ways if way & spare), spare)
            spare -= blamed

    def _find_alternatives(self, main: Names) -> Asking[None]:
        """Prove `main`, or else another set in its place, and then find the minimal sets."""
        yield from self._expand()
        if not self.graph.certificate:
            return
        if all(map(self.knowledge.is_usable, main - self.goal.ends)):
            self.graph = (yield from self._test(main)) or self.graph
        self._has_main = True
        for question in self._enumerate():
            if self.goal.stopped:
                return
            yield question

    def _enumerate(self) -> Asking[None]:
        """Find every minimal set, depth first, so that sets arrive early.

        Any sufficient superset must block one arc of a chain that is open, so the search branches
        on the ways to do that. Where no chain is known, it tests the smallest set with none; a
        failed test names a new cause, and so a new chain.
        """
        known = self.knowledge
        stack, seen = [frozenset(self.goal.start)], set[Names]()
        complete, idle = True, 0
        forced, as_of = frozenset[str](), 0
        while stack:
            if as_of < len(known.facts):
                as_of = len(known.facts)
                if find_hopeless_chain(known, frozenset(self.goal.start)):
                    return
                forced = find_forced(known)
            held = stack.pop() | forced  # Pop.
            if held in seen or any(found.members <= held for found in self._found):
                continue
            idle += 1
            if idle > MAX_IDLE_BRANCHES:
                self._budget_spent = True
                return
            self.trial = None
            if chain := (yield from find_mediators(known, held, partial(self._open_chain, held))):
                # The set fails the district criterion. Push each way to expand it.
                seen.add(held)
                complete &= all(map(known.is_settled, chain))
                stack += reversed(expansions(known, held, chain))
            elif len(self._found) == self.goal.max_sets:
                self._budget_spent = True
                return
            elif graph := (yield from self._test(least := shrink(known, held))):
                self._accept(graph)  # It satisfies the district criterion.
                idle = 0
            elif find_chain(known, least):
                stack.append(held)
            else:
                seen.add(held)
                complete = False
        self._complete = complete and bool(self._found)

    def _accept(self, graph: WorkingGraph) -> None:
        if not (self._found or self._has_main):
            self.graph = graph
        self._found.append(graph)
        self._on_set(graph.members)

    def _open_chain(self, held: Names) -> tuple[Arc, ...]:
        """A chain that is open at `held`, or may be once the mediators of its causes are known."""
        known = self.knowledge
        return find_chain(known, held, lambda arc: arc.complete) or find_chain(
            known,
            held,
            lambda arc: arc.is_open(held) if arc.asked else known.needs_mediators(arc),
        )

    def result(self) -> Result:
        """Where the search stands. It may be asked for at any point."""
        if self.waiting:  # An unmeasured cause is unblocked, whatever was cleared before.
            result = conclude_without_a_set(self.knowledge, self.graph)
        else:
            others = (graph for graph in self._found if graph.held != self.graph.held)
            result = conclude(self.knowledge, [self.graph, *others], self._complete)
        if self._is_held_up() and not self.goal.audit:  # The other members have not gone.
            grown = conclude_without_a_set(self.knowledge, grow(self.knowledge)[0])
            result = grown if grown.status == result.status else result
        return replace(result, budget_spent=self._budget_spent)
