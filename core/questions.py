"""What the search wants, and what it may ask to get there."""

from dataclasses import dataclass
from functools import cached_property
from typing import Literal

from .facts import Names, Pair

Find = Literal["first", "minimal", "all"]
Side = Literal["exposure", "outcome"]

MAX_QUESTIONS = 2000
MAX_SETS = 1000


@dataclass(frozen=True)
class Goal:
    exposure: str
    outcome: str
    find: Find = "first"
    required: tuple[str, ...] = ()
    forbidden: Names = frozenset()
    audit: bool = False
    """Judge `required` as it stands, adding nothing."""
    side: Side | None = None
    """Keep the cut beside this end, even where a smaller cut exists."""
    focus: Pair | None = None
    """Ask about this pair next, if it is open."""
    max_sets: int = MAX_SETS
    spare: Names = frozenset()
    """When trimming, try first to drop all of these at once."""
    main: Names | None = None
    """When finding all sets, list this one first for as long as it is sufficient."""
    stopped: bool = False
    """Ask nothing more about the alternatives to `main`."""
    fixed: Names = frozenset()
    """Those of `required` that are held fixed already. They are in every cut, and in no set."""

    def __post_init__(self) -> None:
        if self.exposure == self.outcome:
            raise ValueError(f"The exposure and the outcome are both {self.exposure!r}.")
        if self.find not in ("first", "minimal", "all"):
            raise ValueError(f"find must be 'first', 'minimal' or 'all', not {self.find!r}.")
        if self.max_sets < 1:
            raise ValueError("The budget of sets must be at least 1.")
        for name in (*self.required, *self.forbidden):
            if name in self.ends:
                raise ValueError(f"{name!r} is the exposure or outcome: it cannot be adjusted for.")
        for name in self.required:
            if name in self.forbidden:
                raise ValueError(f"{name!r} is both required and ruled out.")

    @cached_property
    def ends(self) -> Names:
        return frozenset((self.exposure, self.outcome))

    @cached_property
    def start(self) -> tuple[str, ...]:
        """The variables held fixed before anything is found."""
        return tuple(dict.fromkeys((self.exposure, self.outcome, *self.required)))

    def orient(self, pair: Pair) -> tuple[str, str]:
        """`pair` in a fixed order: the exposure first, the outcome last."""
        a, b = sorted(pair, key=lambda name: (name == self.outcome, name != self.exposure, name))
        return a, b


@dataclass(frozen=True)
class CauseQuestion:
    """CommonCause, for a cut: what affects both of one of `pairs`, holding `given` fixed?

    Each pair is (exposure's side, outcome's side). An answer about any one of them is progress.
    """

    pairs: tuple[tuple[str, str], ...]
    given: Names
    ignoring: Names = frozenset()


@dataclass(frozen=True)
class MediatorQuestion:
    """FindMediator: which measured variables block `cause` from one of each of `pairs`?"""

    cause: str
    pairs: tuple[Pair, ...]
    given: Names


@dataclass(frozen=True)
class ObservedQuestion:
    """IsObserved: is `name` measured?"""

    name: str


@dataclass(frozen=True)
class AffectedQuestion:
    """Does the exposure or outcome affect any of `names`, which the user put in the set?"""

    names: tuple[str, ...]


Question = CauseQuestion | MediatorQuestion | ObservedQuestion | AffectedQuestion
