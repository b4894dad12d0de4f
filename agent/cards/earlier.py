"""What a review keeps of the earlier one that it started from, so that it needs no other file."""

from ..record import Record
from .people import Words
from .rows import Proposed, Source


class Earlier(Record):
    source: Source
    exposure: str
    outcome: str
    rows: tuple[Proposed, ...]
    """As they stood there, each with a note of who wrote it and who decided."""
    words: tuple[Words, ...] = ()
    """Who wrote each sentence of `rows`. Formats 1 and 2 do not say."""
    censoring: str = ""
    """Its name for staying in the study, if it accounted for loss to follow-up."""
    in_brief: bool = False
    """Whether one screen takes all its variables and the causes set aside, with what differs first.

    That is for another outcome of the same exposure. Piped answers must ask for it.
    """
