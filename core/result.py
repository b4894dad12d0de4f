"""How a search ended, or where it stands."""

from dataclasses import dataclass
from enum import StrEnum

from .certificate import Certificate


class Status(StrEnum):
    SUFFICIENT = "sufficient"
    """The answers prove each set sufficient."""
    CONDITIONAL = "conditional"
    """Each set blocks all the confounding identified, except through the causes set aside."""
    NONE_EXISTS = "none_exists"
    """The answers prove that no set is sufficient, of those that hold the required variables."""
    OPEN = "open"
    """Neither is proven: an answer was unsure, a budget ran out, or the search was stopped."""


@dataclass(frozen=True)
class Link:
    """One step of an open path: `a` ← `cause` → `b`."""

    a: str
    cause: str
    b: str


@dataclass(frozen=True, kw_only=True)
class Result:
    status: Status
    certificates: tuple[Certificate, ...] = ()
    """One for each of `sets`, in the same order."""
    minimal: tuple[frozenset[str], ...] = ()
    """The sets from which, as the answers prove, no member but a required one can be dropped."""
    complete: bool = False
    """Whether the answers prove that `sets` holds every minimal set."""
    working_set: frozenset[str] = frozenset()
    open_pairs: tuple[tuple[str, str], ...] = ()
    """Without a set: the pairs of one cut that are not yet cleared."""
    chain: tuple[Link, ...] = ()
    """Without a set: confounded pairs that join exposure to outcome, if there are such."""
    set_aside: frozenset[str] = frozenset()
    budget_spent: bool = False
    questions: int = 0
    refusals: tuple[str, ...] = ()
    """Why each answer that could not be true was refused."""

    @property
    def sets(self) -> tuple[frozenset[str], ...]:
        """The sufficient sets. `(frozenset(),)` says that nothing needs adjusting."""
        return tuple(certificate.members for certificate in self.certificates)
