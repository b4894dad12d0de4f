"""The record of the review: what models were asked, and every decision and change."""

from typing import Literal

from pydantic import JsonValue

from ....cards.rows import Source
from ....log.entries import Action, Reviewer
from .words import Part, Quote

ChangeKind = Literal["amendment", "undo", "redo", "rename", "steer"]
Standing = Literal["stands", "replaced", "undone", "draft dropped"]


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
    sent: tuple[str, ...] = ()
    """What the prompts held. Empty if there were none."""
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
    kind: ChangeKind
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
