"""What a causal diagram says, as plain data. It knows nothing of reviews or of geometry."""

from collections import defaultdict
from dataclasses import dataclass
from enum import StrEnum
from functools import cached_property

Arrow = tuple[str, str]
"""A cause and what it affects, directly or not."""


class Role(StrEnum):
    """In the order in which they are drawn, from the top."""

    OPEN = "open"
    """Unmeasured, and not shown to be blocked."""
    SET_ASIDE = "set aside"
    """Unmeasured, and accepted as residual confounding."""
    BLOCKED = "blocked"
    """Unmeasured, but the set leaves no path through it open."""
    UNADJUSTED = "unadjusted"
    """Measured, but not in the set."""
    PROXY = "proxy"
    """In the set, and standing in for an unmeasured cause."""
    ADJUSTED = "adjusted"
    HELD_FIXED = "held fixed"
    EXPOSURE = "exposure"
    EXCLUDED = "excluded"
    """A mediator or another consequence, which must not be adjusted for."""
    FOR_LOSS = "for loss"
    """In the censoring weights alone."""
    STAYING = "staying"
    """Staying in the study, which decides who is analysed."""
    OUTCOME = "outcome"


LATER = (Role.EXCLUDED, Role.FOR_LOSS, Role.STAYING)
"""Those that may follow the exposure."""


@dataclass(frozen=True)
class Node:
    name: str
    role: Role
    note: str = ""
    """A few words to print under the name."""
    doubtful: bool = False

    @property
    def aside(self) -> str:
        """What follows the name where there are only words to draw with."""
        remarks = ", ".join(filter(None, (self.note, "in doubt" if self.doubtful else "")))
        return f" ({remarks})" if remarks else ""


@dataclass(frozen=True)
class CausalDiagram:
    """Raises ValueError for an arrow that no review could confirm, rather than leave it out."""

    exposure: Node
    outcome: Node
    covariates: tuple[Node, ...] = ()
    arrows: tuple[Arrow, ...] = ()
    """Confirmed effects only. The effect under study is not one of them."""
    reviewed: bool = True
    """False if a draft or a script gave an answer, so that "confirmed" would be untrue."""
    warnings: tuple[str, ...] = ()
    """Printed in the picture itself, which may travel without its report."""

    def __post_init__(self) -> None:
        roles = {node.name: node.role for node in self.nodes}
        if len(roles) < len(self.nodes):
            raise ValueError("Two variables of the diagram have the same name.")
        for cause, effect in self.arrows:
            is_between_two = cause != effect and cause in roles and effect in roles
            if not (is_between_two and _may_affect(roles[cause], roles[effect])):
                raise ValueError(f"The diagram cannot hold an arrow from {cause!r} to {effect!r}.")

    @property
    def nodes(self) -> tuple[Node, ...]:
        return self.exposure, self.outcome, *self.covariates

    def causes_of(self, name: str) -> frozenset[str]:
        return frozenset(self._neighbours[0].get(name, ()))

    def effects_of(self, name: str) -> frozenset[str]:
        return frozenset(self._neighbours[1].get(name, ()))

    @cached_property
    def _neighbours(self) -> tuple[dict[str, list[str]], dict[str, list[str]]]:
        causes, effects = defaultdict(list), defaultdict(list)
        for cause, effect in self.arrows:
            causes[effect].append(cause)
            effects[cause].append(effect)
        return causes, effects


def _may_affect(cause: Role, effect: Role) -> bool:
    """Nothing in the set follows the exposure, and nothing is drawn after the outcome."""
    if cause == Role.EXPOSURE:
        return effect in LATER
    if cause in LATER:
        return effect in (*LATER, Role.OUTCOME)
    return cause != Role.OUTCOME
