import pytest

from tests.comments.sheets import finished


@pytest.fixture
def review(tmp_path):
    with finished(tmp_path) as opened:
        yield opened
