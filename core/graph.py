"""The working graph of one set: which pairs are cleared, stuck or open, and where to cut it."""

from collections import defaultdict
from collections.abc import Sequence
from functools import cached_property
from itertools import combinations
from math import inf

from .certificate import Certificate
from .cut import find_bound, find_min_cut
from .facts import Names, Pair
from .knowledge import Knowledge
from .questions import CauseQuestion


class WorkingGraph:
    """A snapshot: see `refreshed`."""

    def __init__(self, knowledge: Knowledge, nodes: Sequence[str]) -> None:
        self._knowledge = knowledge
        self._goal = knowledge.goal
        self._as_of = len(knowledge.facts)
        self.nodes = tuple(nodes)
        self.held = frozenset(nodes)
        self.members = self.held - self._goal.ends
        self.stuck = self._find_stuck()
        """Each pair that is confounded at this set, with the causes to blame."""
        cleared = knowledge.clearings(self.held, knowledge.set_aside)
        self.cleared = {pair: fact for pair, fact in cleared.items() if pair not in self.stuck}
        self.doubts = [d for d in knowledge.doubts(self.held) if d.pair not in self.cleared]
        self.unsure = {pair for pair, given in knowledge.unsure if given == self.held}

    def refreshed(self) -> "WorkingGraph":
        """The graph of the same set, in the light of any facts added since."""
        is_current = self._as_of == len(self._knowledge.facts)
        return self if is_current else WorkingGraph(self._knowledge, self.nodes)

    def _find_stuck(self) -> dict[Pair, list[str]]:
        # An open arc speaks about its cause, so it confounds any two variables that it reaches.
        reaches: dict[str, set[str]] = defaultdict(set)
        for arc in self._knowledge.arcs(self.held):
            if arc.pair <= self.held and arc.is_open(self.held):
                reaches[arc.cause] |= arc.pair
        stuck: dict[Pair, list[str]] = {}
        for cause, ends in reaches.items():
            for pair in combinations(sorted(ends), 2):
                stuck.setdefault(frozenset(pair), []).append(cause)
        return stuck

    @cached_property
    def _capacity(self) -> dict[Pair, float]:
        unaskable = (*self.stuck, *self.unsure, *(doubt.pair for doubt in self.doubts))
        return dict.fromkeys(unaskable, inf) | dict.fromkeys(self.cleared, 0)

    @cached_property
    def outcome_side(self) -> Names | None:
        """The smallest cut, nearest the outcome on ties; None if every cut is hopeless."""
        return find_min_cut(self.nodes, self._goal.outcome, self._goal.exposure, self._capacity)

    def crossing(self, outcome_side: Names) -> list[tuple[str, str]]:
        """Every pair across a cut, as (exposure's side, outcome's side)."""
        right = [node for node in self.nodes if node in outcome_side]
        return [(a, b) for a in self.nodes if a not in outcome_side for b in right]

    @cached_property
    def certificate(self) -> Certificate | None:
        """The district criterion: the proof that the set is sufficient, if there is one."""
        if len(self.cleared) < len(self.nodes) - 1 or self.outcome_side is None:
            return None
        pairs = [frozenset(pair) for pair in self.crossing(self.outcome_side)]
        if any(pair not in self.cleared for pair in pairs):
            return None
        known = self._knowledge
        if not all(known.observed.get(name, True) for name in self.members):
            return None
        certificate = Certificate(
            self._goal.exposure,
            self._goal.outcome,
            self.members,
            self.outcome_side,
            tuple(self.cleared[pair] for pair in pairs),
            # To name a cause or a mediator is to say that the exposure does not affect it.
            frozenset(
                n for n in self.members if known.affected.get(n, n not in known.named) is False
            ),
            known.set_aside,
        )
        return certificate if certificate.is_valid() else None

    def select_cut(self) -> CauseQuestion | None:
        """SelectEdge, for a whole cut at once. None when no question can help."""
        aside = self._knowledge.set_aside
        if self.outcome_side is not None:
            return self._ask(self._capacity, self.outcome_side, aside)
        # Causes in doubt bar every cut. The rest of the set can be found before they are settled.
        ignoring = aside | {doubt.name for doubt in self.doubts}
        capacity = (
            dict.fromkeys(self.unsure, inf)
            | dict.fromkeys(self._knowledge.clearings(self.held, ignoring), 0.0)
            | dict.fromkeys(self.stuck, inf)
        )
        side = find_min_cut(self.nodes, self._goal.outcome, self._goal.exposure, capacity)
        return None if side is None else self._ask(capacity, side, ignoring)

    def _ask(
        self, capacity: dict[Pair, float], side: Names, ignoring: Names
    ) -> CauseQuestion | None:
        goal = self._goal

        def open_pairs(side: Names) -> tuple[tuple[str, str], ...]:
            return tuple(pair for pair in self.crossing(side) if frozenset(pair) not in capacity)

        if not (pairs := open_pairs(side)):
            return None
        if goal.focus and goal.focus <= self.held and goal.focus not in capacity:
            pairs = (goal.orient(goal.focus),)
        elif goal.side == "outcome":
            pairs = open_pairs(find_bound(goal.outcome, capacity))
        elif goal.side == "exposure":
            pairs = open_pairs(self.held - find_bound(goal.exposure, capacity))
        return CauseQuestion(pairs, self.held, ignoring)
