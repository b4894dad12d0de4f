"""The question that the study asks, and the analyses that would answer and test it."""

from typing import Literal

from ....cards.rows import Source
from ....cards.stated import When
from ....cards.uses import Kind
from ....sensitivity import Measure
from .words import Ground, Part, Quote

AnalysisKind = Literal[
    "alternative", "without_doubtful", "with_doubtful", "without_overlapping", "with_proxies",
    "with_precision",
]  # fmt: skip


class Estimand(Part):
    """What is known of the question beyond its names. Whatever was not given is empty."""

    exposure_short: str = ""
    outcome_short: str = ""
    comparator: str = ""
    effect_measure: str = ""
    exposure_column: str = ""
    outcome_column: str = ""
    inferred: tuple[str, ...] = ()
    """The ends, exposure or outcome, whose column is only inferred from the codebook's labels."""
    default_window: str = ""
    """When a covariate is assessed, unless it has a window of its own."""
    proposed: tuple[str, ...] = ()
    """The parts, such as "time zero", that stand in the words of `proposed_by`."""
    proposed_by: Source | None = None
    ground: Ground | None = None
    other_outcomes: tuple[str, ...] = ()
    """Those of the same protocol, which have reviews of their own."""
    unnamed: tuple[str, ...] = ()
    """What the analysis needs a column for, where the review has none."""


class Limitation(Part):
    """A warning about the study's design."""

    title: Quote | None = None
    text: Quote
    is_attrition: bool = False
    """Whether it speaks of loss to follow-up."""
    confirmed: bool
    """Decided as a limitation. Otherwise it is a remark on the row that framed the question."""
    ground: Ground


class Dated(Part):
    """One statement of the timeline."""

    which: tuple[str, ...]
    """Names, groups and patterns, as they were given."""
    when: When
    columns: tuple[str, ...]
    """Those for which it holds. A narrower statement takes some from a wider one."""
    reason: Quote | None = None
    """The reviewer's own, if they gave one."""
    proposed_by: Source | None = None
    """Null if the reviewer gave it, or changed it."""
    ground: Ground | None = None
    """Null if it is the study file's."""


class Note(Part):
    """Words of the investigators'."""

    text: str
    quote: Quote | None = None
    """The text with its author. Null if it is the study file's."""
    ground: Ground | None = None


class Bias(Part):
    """A cause's two risk ratios, as the reviewer judged them, and the bound that follows."""

    with_exposure: float
    with_outcome: float
    factor: float
    """Computed by confsel."""
    reason: Quote | None = None
    ground: Ground


class SmallestEffect(Part):
    """The smallest effect of interest."""

    value: float
    measure: Measure
    rare: bool
    """Whether the outcome is rare."""
    e_value: float
    """Computed by confsel."""
    reason: Quote | None = None
    ground: Ground


class PlannedVariable(Part):
    """A variable that the plan uses, outside the adjustment set."""

    name: str
    use: Literal["negative_outcome", "negative_exposure", "precision"]
    columns: tuple[str, ...] = ()
    reason: Quote | None = None
    ground: Ground


class Analysis(Part):
    """The first set, changed for a sensitivity analysis."""

    kind: AnalysisKind
    name: str
    """What the names of its formulas end in."""
    added: tuple[str, ...] = ()
    dropped: tuple[str, ...] = ()
    certified: bool
    """Whether the review proved of it what it proved of the first set."""


class PlannedColumns(Part):
    """A subgroup's one column, or the one or two that give the follow-up time."""

    columns: tuple[str, ...]
    reason: Quote | None = None
    ground: Ground


class ColumnCoding(Part):
    """How to read a column, where the review adds to the codebook."""

    column: str
    holds: Kind
    missing: tuple[str, ...]
    applies_to: str
    ground: Ground


class Plan(Part):
    analyses: tuple[Analysis, ...] = ()
    smallest_effect: SmallestEffect | None = None
    variables: tuple[PlannedVariable, ...] = ()
    subgroups: tuple[PlannedColumns, ...] = ()
    follow_up: PlannedColumns | None = None
    codings: tuple[ColumnCoding, ...] = ()
    prespecified: tuple[Note, ...] = ()
    """The investigators' own analyses, in their words."""


class Formula(Part):
    name: str
    """`crude`, `adjusted` or `propensity`. For a sensitivity analysis, its name follows."""
    r: str
    python: str
    """For statsmodels or patsy."""
    stata: str
    """A whole command, to suit the effect measure. For a hazard ratio, two lines."""


class Formulas(Part):
    models: tuple[Formula, ...] = ()
    notes: tuple[str, ...] = ()
    """What must be replaced or renamed before they run."""
