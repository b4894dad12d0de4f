"""What is adjusted for, what is not, and what that assumes."""

from typing import Literal

from ....cards.rows import Direction, Source, Strength
from ....cards.stated import When
from ....cards.uses import Use
from ....review.account.roles import PublicRole as Role
from .plan import Bias
from .words import Ground, Part, Point, Quote

Exclusion = Literal[
    "consequence", "ruled_out", "set_aside", "unblocked", "covered", "unmeasured", "rejected",
    "unsure", "merged", "withdrawn", "undecided", "outcome_cause", "exposure_cause", "collider",
    "unrelated", "suspect", "excluded", "later", "identifier",
]  # fmt: skip


class Adjustment(Part):
    members: tuple[str, ...]
    minimality: str
    r: str
    """The outcome model for R. An unknown column goes by its variable's name: see `formulas`."""
    python: str
    """Likewise, for statsmodels or patsy."""


class Covariate(Part):
    name: str
    meaning: Quote | None
    columns: tuple[str, ...]
    """The codebook variables that measure it, but for any that are spare."""
    spare: tuple[str, ...] = ()
    use: Use = "adjust"
    keep: tuple[str, ...] = ()
    """The values that a restriction keeps."""
    restricted: str = ""
    """The column that it is on, if there are several."""
    timing: str
    why: tuple[Point, ...]
    grounds: tuple[Ground, ...]
    window: str = ""
    """When it is assessed, if not in the estimand's default window."""
    overlaps: bool = False
    """It overlaps the exposure in time."""
    doubtful: bool = False
    """It stands on an unsure answer, or its order against the exposure could run either way."""
    recorded: When | None = None
    """The latest time that the timeline gives any of its columns."""
    proxy_for: tuple[str, ...] = ()
    """The causes set aside for which it stands in."""


class Omission(Part):
    """A variable that was considered and left out."""

    name: str
    why: tuple[Point, ...]
    grounds: tuple[Ground, ...]
    kind: Exclusion
    columns: tuple[str, ...] = ()
    through: tuple[str, ...] = ()
    """The covariates that carry all of its effect on one side."""
    doubtful: bool = False
    """It is measured, and whether it belongs in the set remains in doubt."""
    on_word_of: Source | None = None
    """The proposer of an exclusion that nobody decided."""
    is_covered: bool = False
    """It is a usual source of confounding that the covariates take care of."""
    judged_with: tuple[str, ...] = ()
    """Rows that were proposed for the set when that was said, and that it does not hold."""


class VariableRole(Part):
    """What became of one variable of the codebook, or one measured node of the diagram."""

    name: str
    label: str = ""
    role: Role
    in_set: bool
    doubtful: bool = False
    reason: str
    quotes: tuple[Quote, ...] = ()
    """The words that make up `reason`, with their authors. Empty if they are confsel's own."""
    concept: str = ""
    """The name that it goes by in `covariates` or `left_out`."""
    proposed_by: Source | None = None
    grounds: tuple[Ground, ...] = ()
    """Empty if nobody decided, so that the role is the proposer's alone."""

    @property
    def is_undecided(self) -> bool:
        return bool(self.proposed_by and not self.grounds)


class ProtocolList(Part):
    """How the first set differs from the covariates that the user's own protocol lists."""

    kept: tuple[str, ...]
    added: tuple[str, ...]
    dropped: tuple[tuple[str, str], ...]
    """Each with what the review made of it."""
    ground: Ground


class Assumption(Part):
    claim: Point
    closest: tuple[Point, ...] = ()
    """What came closest to being a common cause, and was judged not to be material."""
    sets: tuple[int, ...]
    """The sets that rest on it, counted from 1."""
    grounds: tuple[Ground, ...]


class Residual(Part):
    """A cause set aside as residual confounding."""

    cause: str
    reason: Quote | None
    strength: Strength
    direction: Direction
    proxy: str
    remedy: str
    ground: Ground
    proxy_quote: Quote | None = None
    """`proxy`, with its author."""
    proxy_columns: tuple[str, ...] = ()
    bias: Bias | None = None
    affects: tuple[str, ...] = ()
    """What the answers say it affects. Where mediators carry all of an effect, they are named."""


class Graph(Part):
    """The working graph of the first set, or else of the working set. Not a causal diagram."""

    members: tuple[str, ...] = ()
    consequences: tuple[str, ...] = ()
    """Members that the exposure or outcome affects."""
    cleared: tuple[tuple[str, str], ...] = ()
    stuck: tuple[tuple[str, str], ...] = ()
    open: tuple[tuple[str, str], ...] = ()
