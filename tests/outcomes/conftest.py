import pytest

from tests.outcomes.protocol import Model, first_review, second_review
from tests.support.stand_in import StandIn


@pytest.fixture
def first(tmp_path):
    with first_review(tmp_path) as review:
        yield review


@pytest.fixture
def model():
    with StandIn(scripted := Model()) as server:
        scripted.url = server.url
        yield scripted


@pytest.fixture
def second(first, model):
    with second_review(first, model.url) as review:
        yield review
