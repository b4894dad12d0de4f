"""The proof that a set is sufficient, and its checker. Shares no code with the search."""

from dataclasses import dataclass
from itertools import product

from .facts import Cleared


@dataclass(frozen=True)
class Certificate:
    """One cut between exposure and outcome, and the answers that cleared each pair across it.

    With each member being `unaffected` by exposure and outcome, and no material confounding by
    the causes in `set_aside`, this is the study's no-unmeasured-confounding assumption.
    """

    exposure: str
    outcome: str
    members: frozenset[str]
    outcome_side: frozenset[str]
    cleared: tuple[Cleared, ...]
    unaffected: frozenset[str]
    set_aside: frozenset[str] = frozenset()
    held_fixed: frozenset[str] = frozenset()
    """Held fixed by design. They take part in the cut as members do, but are not adjusted for."""

    @property
    def held(self) -> frozenset[str]:
        """Every variable that the cut divides."""
        return self.members | self.held_fixed | {self.exposure, self.outcome}

    def is_valid(self) -> bool:
        """Whether the answers prove `members` sufficient, by the district criterion."""
        return self._cut_parts_the_ends() and self._members_are_allowed() and self._cut_is_cleared()

    def _cut_parts_the_ends(self) -> bool:
        """The outcome is on one side of the cut, and the exposure on the other."""
        return self.outcome in self.outcome_side and self.exposure not in self.outcome_side

    def _members_are_allowed(self) -> bool:
        """No member is the exposure or the outcome, or is affected by either."""
        given = self.members | self.held_fixed
        return given.isdisjoint((self.exposure, self.outcome)) and given <= self.unaffected

    def _cut_is_cleared(self) -> bool:
        """No pair with one variable on each side of the cut has a common cause left."""
        held = self.held
        cleared = {answer.pair for answer in self.cleared if self._applies(answer, held)}
        crossing = product(held - self.outcome_side, held & self.outcome_side)
        return all(frozenset(pair) in cleared for pair in crossing)

    def _applies(self, answer: Cleared, held: frozenset[str]) -> bool:
        """Cleared stays cleared as the set grows, if what the answer left out is accounted for."""
        held_nothing_else_fixed = answer.given <= held
        left_nothing_else_out = answer.ignoring <= held | self.set_aside
        return held_nothing_else_fixed and left_nothing_else_out
