import pytest

from tests.support.graphs import World
from tests.support.reviews import follow, start


@pytest.fixture
def log(tmp_path):
    """A start, then a proposal and a verdict on “âge”, then the same on “nothing further”."""
    with start(tmp_path, World("âge>X âge>Y").dagitty(), screens=0) as review:
        follow(review)
    return review.log.path
