"""What the literature says of the variables, and how it was consulted."""

from ....cards.evidence import Bearing
from ....literature.records import Origin
from ....log.entries import Reviewer
from .words import Ground, Part


class Finding(Part):
    """One use of a reference: a checked sentence, or a reviewer's own citation."""

    name: str
    bearing: Bearing
    """For or against an effect, or only that an earlier study adjusted for the variable."""
    on: str
    """What the variable is claimed to affect, if the finding is about one effect."""
    citation: int
    sentence: str
    """In its source's words. Empty for a reviewer's own reference, which is not checked."""
    note: str
    """The reviewer's."""
    judged_by: Reviewer | None
    """Who kept or attached it. Null if only the model has judged that it bears on the claim."""
    ground: Ground | None


class Search(Part):
    """One query to Europe PMC."""

    query: str
    time: str
    total: int | None
    """Null if the search failed."""
    identifiers: tuple[str, ...]
    failure: str


class Literature(Part):
    method: str
    """How sources were consulted and who judged them, as a paragraph."""
    gaps: tuple[str, ...]
    """Why the absence of a citation may mean less than it seems to."""
    findings: tuple[Finding, ...]
    unsourced: tuple[str, ...]
    """The covariates for which nothing is cited."""
    not_looked_up: tuple[str, ...]
    """Those of them for which no search of the sources was carried through."""
    files: tuple[Origin, ...]
    searches: tuple[Search, ...]
