"""Statements, and who stands behind them."""

from pydantic import ConfigDict

from ....cards.rows import Source
from ....log.entries import Action, Reviewer
from ....record import Record

ON_EXPOSURE, ON_OUTCOME, ORDER = "Exposure.", "Outcome.", "Timing."
"""The `brief` of the points that make a variable a common cause."""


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
    """A model wrote them, here or perhaps in an earlier review, so a reference is unverified."""


class Point(Part):
    """A statement in confsel's words, and the reason that was given for it."""

    text: str
    reason: Quote | None = None
    brief: str = ""
    """The statement in a few words, where `text` is too long for a compact table."""
    detail: bool = False
    """The protocol section leaves it to the appendix."""
    citations: tuple[int, ...] = ()
    """The numbers of the report's `citations` that are cited for it."""


class Ground(Part):
    """The decision that stands on one row of the appendix."""

    row: str
    entry: int
    action: Action
    by: Reviewer
    together: bool
    """Decided in one action with other rows."""


class Citation(Part):
    """A source, as its own record gives it and never as a model does."""

    number: int
    text: str
    note: str = ""
    """Such as that it is retracted, or who attached it."""
    flags: tuple[str, ...] = ()
    """Any of: retracted, expression of concern, preprint."""
