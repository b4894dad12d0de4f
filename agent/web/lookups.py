"""Suggestions while a reviewer types."""

from fastapi import APIRouter

from ..cards.names import find_similar
from ..study.shortlist import index_of
from .workspace import Opened

router = APIRouter(prefix="/reviews/{name}")

MOST_MATCHES, LONGEST_QUERY = 8, 200


@router.get("/codebook")
def codebook(opened: Opened, q: str = "") -> list[tuple[str, str]]:
    """The name and label of the best matches."""
    found = index_of(opened.review.state.study.codebook).search(q[:LONGEST_QUERY], MOST_MATCHES)
    return [(column.name, column.label) for column in found]


@router.get("/similar")
def similar(opened: Opened, q: str = "") -> list[tuple[str, str]]:
    """The name and meaning of known variables that `q` may duplicate."""
    known = opened.review.state.account.variables
    return [(name, known[name].meaning) for name in find_similar(q[:LONGEST_QUERY], known)]
