"""Who else reviewed the answers, what they said, and what came of it."""

from ....log.comments import Stance
from ....log.entries import Reviewer
from ....review.comments.remarks import Standing
from .words import Part


class CoReviewer(Part):
    """A view stays in these counts when it is acted on."""

    name: str
    agreed: int
    disagreed: int
    unsure: int
    suggested: int
    """Variables that they found missing."""
    summary: str


class Sheet(Part):
    """A co-author's sheet. Its author is only a name: nothing shows who filled it in."""

    entry: int
    time: str
    author: str
    named_on_sheet: bool
    taken_in_by: Reviewer
    file: str
    sha256: str


class Commented(Part):
    """A view that says more than a bare Agree."""

    id: str
    author: str
    by_sheet: bool
    subject: str
    answer: str
    """As its author saw it. Empty for a suggested variable or a general comment."""
    view: Stance
    is_suggestion: bool
    comment: str
    standing: Standing
    responded_by: Reviewer | None
    reply: str
    change: str
    """How the answer now differs from the one that its author saw. Empty if it does not."""
