"""The facts, indexed, and what follows from them. Decides nothing about what to ask."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace

from .facts import (
    Affected,
    Cause,
    Cleared,
    Fact,
    Mediators,
    Names,
    Observed,
    Pair,
    Primary,
    SetAside,
    Unsure,
)
from .questions import Goal


@dataclass(frozen=True)
class Arc:
    """A confounding arc, A ← cause → B, with what is known of the ways to block it."""

    cause: str
    pair: Pair
    given: Names
    routes: tuple[Names, ...] = ()
    asked: bool = False
    complete: bool = False

    @property
    def ways(self) -> tuple[Names, ...]:
        """The sets known to block it: its cause first, then mediators."""
        return frozenset({self.cause}), *self.routes

    def is_blocked(self, held: Names) -> bool:
        return self.cause in held or any(route <= held for route in self.routes)

    def is_open(self, held: Names) -> bool:
        """Whether the answers prove it open: a complete list of mediators speaks for every set."""
        return (self.complete or held <= self.given) and not self.is_blocked(held)


class Knowledge:
    def __init__(self, goal: Goal, facts: Iterable[Fact] = ()) -> None:
        self.goal = goal
        self.facts: list[Fact] = []
        self.observed: dict[str, bool | None] = {}
        self.affected: dict[str, bool | None] = {}
        self.unsure: set[tuple[Pair, Names]] = set()
        self.named: dict[str, None] = {}
        """Causes and mediators, in the order named."""
        self._order: dict[Fact, int] = {}
        self._aside: set[str] = set()
        self._arcs: dict[str, dict[tuple[Pair, Names], Arc]] = defaultdict(dict)
        self._cleared: dict[Names, list[Cleared]] = defaultdict(list)
        self._claims: dict[Pair, list[Cause]] = defaultdict(list)
        self._doubts: dict[Pair, list[Cause]] = defaultdict(list)
        for fact in facts:
            self.add(fact)

    def add(self, fact: Fact) -> None:
        self.facts.append(fact)
        self._order.setdefault(fact, len(self.facts))
        match fact:
            case Cause(name, pair, given):
                self._arcs[name].setdefault((pair, given), Arc(name, pair, given))
                self._claims[pair].append(fact)
                self.named[name] = None
            case Mediators():
                self._add_mediators(fact)
            case Cleared(_, given):
                self._cleared[given].append(fact)
            case Unsure(pair, given, None):
                self.unsure.add((pair, given))
            case Unsure(pair, given, str(name)):
                self._doubts[pair].append(doubt := Cause(name, pair, given))
                self._order.setdefault(doubt, len(self.facts))
            case Primary(_, members):
                self.named.update(dict.fromkeys(members))
            case Observed(name, value):
                self.observed[name] = value
            case Affected(name, value):
                self.affected[name] = value
            case SetAside(name):
                self._aside.add(name)

    def _add_mediators(self, fact: Mediators) -> None:
        key = fact.pair, fact.given
        known = self._arcs[fact.cause].get(key, Arc(fact.cause, *key))
        routes = (*known.routes, *(route - fact.given for route in fact.routes))
        self._arcs[fact.cause][key] = replace(
            known,
            routes=tuple(dict.fromkeys(routes)),
            asked=True,
            complete=fact.complete and (known.complete or not known.asked),
        )
        self.named.update(dict.fromkeys(name for route in fact.routes for name in sorted(route)))

    def is_usable(self, name: str) -> bool:
        """Whether `name` may enter an adjustment set."""
        return (
            self.observed.get(name) is True
            and self.affected.get(name, False) is False
            and name not in self.goal.forbidden
        )

    def is_settled(self, arc: Arc) -> bool:
        """Whether no unsure answer leaves a doubt about the ways to block `arc`."""
        return arc.complete and all(
            self.observed.get(name) is not None and self.affected.get(name, False) is not None
            for name in {arc.cause}.union(*arc.routes) - self.goal.forbidden
        )

    @property
    def set_aside(self) -> Names:
        """Setting aside lapses for a cause that can be, or must be, adjusted for after all."""
        aside = self._aside.difference(self.goal.required)
        return frozenset(name for name in aside if not self.is_usable(name))

    def arc(self, cause: Cause) -> Arc:
        return self._arcs[cause.name][cause.pair, cause.given]

    def arcs(self, held: Names) -> Iterator[Arc]:
        """The arcs whose cause is neither held fixed nor set aside."""
        aside = self.set_aside
        for cause, arcs in self._arcs.items():
            if cause not in held and cause not in aside:
                yield from arcs.values()

    def needs_mediators(self, arc: Arc) -> bool:
        """Whether its mediators are neither asked already nor implied by another answer."""
        return not arc.asked and not any(
            other.pair == arc.pair and other.complete and other.is_open(arc.given)
            for other in self._arcs[arc.cause].values()
        )

    def blockers(self, arc: Arc) -> list[Names]:
        """The ways to block `arc` that may be adjusted for."""
        return [way for way in arc.ways if all(map(self.is_usable, way))]

    def clearings(self, held: Names, ignoring: Names) -> dict[Pair, Cleared]:
        """The pairs cleared at `held`: cleared stays cleared as the set grows (monotonicity)."""
        excused = held | ignoring
        doubts = [doubt for doubt in self.doubts(held) if doubt.name not in excused]
        cleared: dict[Pair, Cleared] = {}
        for given, answers in self._cleared.items():
            if given <= held:
                for answer in answers:
                    applies = answer.pair not in cleared and answer.ignoring <= excused
                    if applies and not self._is_overruled(answer, doubts):
                        cleared[answer.pair] = answer
        return cleared

    def stands(self, answer: Cleared) -> bool:
        """Whether no cause has been named that `answer` missed."""
        return not self._is_overruled(answer, [])

    def _is_overruled(self, answer: Cleared, doubts: list[Cause]) -> bool:
        """Whether a cause was named, or doubted, where this answer says that there is none."""
        # "Nothing further" leaves the causes on earlier cards as they are, doubts and all.
        if any(
            d.pair == answer.pair and self._order.get(d, 0) < self._order[answer] for d in doubts
        ):
            return True
        claims = [
            claim
            for claim in self._claims.get(answer.pair, ())
            if answer.given <= claim.given and not self.arc(claim).is_blocked(claim.given)
        ]
        claims += [doubt for doubt in self._open_doubts(answer.pair) if answer.given <= doubt.given]
        return bool(claims and {claim.name for claim in claims} - answer.ignoring - self.set_aside)

    def _open_doubts(self, pair: Pair) -> list[Cause]:
        """Possible causes of `pair` that have not been confirmed since."""
        return [
            doubt
            for doubt in self._doubts.get(pair, ())
            if all(claim.name != doubt.name for claim in self._claims.get(pair, ()))
        ]

    def doubts(self, held: Names) -> list[Cause]:
        """Causes that may confound a pair of `held`: unsure ones, or with unsure mediators."""
        unsure = [doubt for pair in self._doubts for doubt in self._open_doubts(pair)]
        unsure += [
            Cause(arc.cause, arc.pair, arc.given)
            for arc in self.arcs(held)
            if arc.asked and not arc.complete and not self.blockers(arc)
            if not arc.is_blocked(held)
        ]
        settled = held | self.set_aside
        return [doubt for doubt in unsure if doubt.pair <= held and doubt.name not in settled]
