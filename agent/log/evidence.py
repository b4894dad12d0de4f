"""What the log keeps of the literature: enough to check each quotation without the files."""

from typing import Annotated, Literal

from ..cards.fields import NAME
from ..literature.records import Origin, Passage, Reference
from ..record import Record


class Shelved(Record):
    """The sources that a review was given. Each such entry has them consulted afresh."""

    kind: Literal["sources"] = "sources"
    origins: tuple[Origin, ...]
    papers: int
    files: tuple[str, ...] = ()
    """What the user pointed at, named as in the start."""
    europe_pmc: str = ""
    """Its address, if a search was asked for."""


class Searched(Record):
    """One query that was sent to Europe PMC, at the time of its entry."""

    kind: Literal["search"] = "search"
    query: str
    total: int | None = None
    """How many papers match. None if the search failed."""
    identifiers: tuple[str, ...] = ()
    """Of each paper that was read: its PMID, or else its DOI or title."""
    origins: tuple[Origin, ...] = ()
    """The replies."""
    failure: str = ""


class Consulted(Record):
    """What a model was shown of the sources, for the proposal that holds this."""

    use: Literal["candidates", "support"]
    names: Annotated[tuple[str, ...], NAME] = ()
    """The variables for which support was sought."""
    references: tuple[Reference, ...] = ()
    passages: tuple[Passage, ...] = ()
    dropped: int = 0
    """How many of the model's sentences failed the check."""
    failure: str = ""
    """Why there is no answer, which is never a finding that there is no evidence."""
