import pytest

from confsel.agent.proposers.choice import ModelChoice
from tests.cli.conftest import confsel, file  # noqa: F401
from tests.facts.panel import STUDY, PanelModel
from tests.support.reviews import start
from tests.support.stand_in import StandIn


@pytest.fixture
def model(monkeypatch):
    model = PanelModel()
    with StandIn(model) as server:
        model.url = server.url
        monkeypatch.setenv("OPENAI_BASE_URL", server.url)
        yield model


@pytest.fixture
def begin(tmp_path, model):
    """Starts a review of the small panel, with the changes given to its study."""
    opened = []

    def begin(guided=False, **changes):
        choice = ModelChoice("stand-in", base_url=model.url)
        review = start(tmp_path, STUDY.model_copy(update=changes), model=choice, screens=1)
        review.guide(guided)
        opened.append(review)
        return review

    yield begin
    for review in opened:
        review.close()
