"""What a review keeps of the earlier one that it started from, so that it needs no other file."""

from ..record import Record
from .rows import Proposed, Source


class Earlier(Record):
    source: Source
    exposure: str
    outcome: str
    rows: tuple[Proposed, ...]
    """As they stood there, each with a note of who wrote it and who decided."""
    in_brief: bool = False
    """Whether one screen takes all its variables and the causes set aside, with what differs first.

    That is for another outcome of the same exposure. Piped answers must ask for it.
    """
