"""What a draft says when it is cut short."""

import pytest

from confsel.agent.cli import review_runner
from tests.support.scripted_model import ScriptedModel
from tests.support.stand_in import StandIn

DRAFT = ("draft", "--exposure", "X", "--outcome", "Y", "--codebook", "book.csv", "--model", "m")


@pytest.fixture(autouse=True)
def study(file, monkeypatch):
    file("book.csv", "name,label\nage,Age\nsex,Sex\n")
    with StandIn(ScriptedModel()) as server:
        monkeypatch.setenv("OPENAI_BASE_URL", server.url)
        yield


def test_what_a_budget_left_unscreened_is_counted(confsel):
    done = confsel(*DRAFT, "--max-calls", "0")
    assert (done.code, "Not screened so far: 2 variables." in done.err) == (4, True)
    assert "Not screened" not in confsel(*DRAFT).err


def test_ctrl_c_names_the_log_to_resume(confsel, monkeypatch):
    def interrupt(*arguments):
        raise KeyboardInterrupt

    monkeypatch.setattr(review_runner, "run_draft", interrupt)
    done = confsel(*DRAFT)
    assert (done.code, "resume from study.confsel.jsonl" in done.err) == (130, True)
