"""What a report says, whatever its format. This is also the json report, field for field."""

from typing import Literal

from pydantic import ConfigDict, JsonValue

from confsel.core import Status

from ...cards.rows import Direction, Source, Strength
from ...log.entries import Action, Reviewer
from ...record import Record

Standing = Literal["stands", "replaced", "undone", "draft dropped"]


class Part(Record):
    model_config = ConfigDict(
        use_attribute_docstrings=True, json_schema_serialization_defaults_required=True
    )


class Quote(Part):
    """Words from the log, and who wrote them. Confirming words does not change their author."""

    text: str
    author: Source | Reviewer
    edited_by: Reviewer | None = None
    """Who changed the author's words into these."""
    unverified: bool
    """A model wrote them, so any reference in them is unverified."""


class Point(Part):
    """A statement in confsel's words, and the reason that was given for it."""

    text: str
    reason: Quote | None = None


class Ground(Part):
    """The decision that stands on one row of the appendix."""

    row: str
    entry: int
    action: Action
    by: Reviewer
    together: bool
    """Decided in one action with other rows."""


class Adjustment(Part):
    members: tuple[str, ...]
    minimality: str
    r: str
    """A model formula for R."""
    python: str
    """A model formula for statsmodels or patsy."""


class Covariate(Part):
    name: str
    meaning: Quote | None
    columns: tuple[str, ...]
    """The codebook variables that measure it."""
    timing: str
    why: tuple[Point, ...]
    grounds: tuple[Ground, ...]


class Omission(Part):
    """A variable that was considered and left out."""

    name: str
    why: tuple[Point, ...]
    grounds: tuple[Ground, ...]


class Assumption(Part):
    claim: Point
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


class Graph(Part):
    """The working graph of the first set, or else of the working set. Not a causal diagram."""

    members: tuple[str, ...] = ()
    consequences: tuple[str, ...] = ()
    """Members that the exposure or outcome affects."""
    cleared: tuple[tuple[str, str], ...] = ()
    stuck: tuple[tuple[str, str], ...] = ()
    open: tuple[tuple[str, str], ...] = ()


class ModelUse(Part):
    model: str
    """As the server reported it or, for a pasted reply, as the user stated it."""
    endpoint: str
    first: str
    last: str
    calls: int
    failed: int
    ahead: int
    """Calls made for a question that had not come up yet."""
    unused: int
    """Calls that gave a usable reply, on which nobody ruled."""
    unmetered: int
    """Calls with no token count."""
    prompt_tokens: int
    completion_tokens: int
    parameters: tuple[dict[str, JsonValue], ...]
    """Each combination that was sent, with a reply's schema reduced to its type."""
    prompts: tuple[tuple[str, str], ...]
    """The name and version hash of each prompt."""


class Tally(Part):
    """One reviewer's decisions that stand. All but `added` and `own_other` are on proposals."""

    by: Reviewer
    confirmed: int
    together: int
    """Of `confirmed`, those confirmed several at a time."""
    edited: int
    merged: int
    rejected: int
    unsure: int
    added: int
    own_other: int
    """Questions left unsure as a whole, and added rows since rejected or doubted."""


class Usage(Part):
    sources: tuple[Source, ...]
    models: tuple[ModelUse, ...]
    proposed: int
    """Rows, over all proposals."""
    undecided: int
    """Of `proposed`, those on which no decision stands."""
    withdrawn: int
    """Decisions that no longer stand."""
    tallies: tuple[Tally, ...]


class Decided(Part):
    entry: int
    time: str
    by: Reviewer
    action: Action
    answer: Quote | None
    """The row after the decision, unless it is just as proposed."""
    changed: tuple[str, ...]
    reason: str
    together: bool
    amendment: str
    standing: Standing


class Line(Part):
    """One row of a question, with every decision ever made on it."""

    row: str
    proposal: Quote | None
    notes: tuple[str, ...]
    """confsel's remarks on the proposal."""
    decisions: tuple[Decided, ...]


class Exchange(Part):
    """A question and its answers, under the names in use at the time."""

    question: str
    comments: tuple[str, ...]
    """What the reviewer said in asking the proposer to think again."""
    lines: tuple[Line, ...]


class Change(Part):
    entry: int
    time: str
    by: Reviewer
    kind: Literal["amendment", "undo", "redo", "rename", "steer"]
    text: str
    reason: str = ""


class SecondOpinion(Part):
    entry: int
    time: str
    by: Reviewer
    row: str
    subject: str
    """What the row now says, in a line."""
    agrees: bool
    comment: str
    current: bool
    """False once the answer has changed, or the same reviewer has given another opinion."""


class Report(Part):
    """A confsel report. The schema is that of one release: a later one may add fields."""

    model_config = ConfigDict(title="confsel report")

    report_format: Literal[1] = 1
    status: Status
    sets: tuple[tuple[str, ...], ...]
    """The sets that the answers prove. One empty set says that nothing needs adjusting."""
    reviewed: bool
    """Whether there are answers, and a person gave every one that stands."""
    warnings: tuple[str, ...]
    audit_passed: bool | None
    headline: str
    remarks: tuple[str, ...]
    title: str
    exposure: str
    outcome: str
    population: str
    time_zero: str
    methods: str
    reference: str
    adjustments: tuple[Adjustment, ...]
    """One for each of `sets`."""
    covariates: tuple[Covariate, ...]
    """The members of every set or, if there is none, of the working set."""
    left_out: tuple[Omission, ...]
    unconsidered: tuple[str, ...]
    """Codebook variables that no answer mentions."""
    assumptions: tuple[Assumption, ...]
    residual: tuple[Residual, ...]
    limits: str
    graph: Graph
    ai_statement: str
    usage: Usage
    changes: tuple[Change, ...]
    opinions: tuple[SecondOpinion, ...]
    exchanges: tuple[Exchange, ...]
    version: str
    """Of the confsel that began the log."""
    began: str
    ended: str
    entries: int
    last_hash: str
