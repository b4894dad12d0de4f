"""Whole runs over cassettes. cassettes/README.md says where their replies came from."""

import os
from contextlib import contextmanager
from pathlib import Path

import pytest

from confsel.agent.chat.server import ServerChat
from confsel.agent.errors import ModelError
from confsel.agent.examples import FOLDER
from confsel.agent.review.verify import verify_log
from tests.chat.asking import Ledger, question
from tests.support.cassettes import cassette
from tests.support.stand_in import StandIn

CASSETTES = Path(__file__).parents[2] / "cassettes"
SERVER = os.environ.get("OPENAI_BASE_URL", "")

NHEFS_ANSWERS = [
    "confirm 1",  # The frame.
    "reject 15 Its effect on weight change is too small to matter here.",
    *("edit 5", "", "", "", "education; income", "", "", ""),
    "confirm all",
    *["confirm 1"] * 3,  # Three unmeasured causes are set aside.
    "confirm 1",  # Nothing further.
    *("sweep", "confirm 1"),
]
TEXTBOOK = {
    "sex",
    "age",
    "race",
    "education",
    "smokeintensity",
    "smokeyrs",
    "exercise",
    "active",
    "wt71",
}


@pytest.fixture
def played(monkeypatch):
    @contextmanager
    def play(kind, name):
        record = os.environ.get("CONFSEL_RECORD") == kind
        with StandIn(lambda body: None) as silent, cassette(CASSETTES / kind / name, record):
            monkeypatch.setenv("OPENAI_BASE_URL", SERVER if record else silent.url)
            yield

    return play


def test_a_whole_review_of_quitting_smoking_and_weight_gain(confsel, played):
    study = (FOLDER / "nhefs.md", "--codebook", FOLDER / "nhefs-codebook.csv")
    options = ("--model", "model-written", "--timeout", 3600, "--no-ahead", "--log", "r.jsonl")
    with played("model-written", "nhefs.yaml"):
        done = confsel("review", *study, *options, "--json", typed=NHEFS_ANSWERS)
        resumed = confsel("review", "r.jsonl", *options, "--json")
    assert done.json == resumed.json
    assert (done.json["status"], done.json["cards"], done.json["calls"]) == ("conditional", 7, 8)
    state, _ = verify_log(Path("r.jsonl"))
    assert {"edit", "reject"} < {ruling.action for ruling in state.rulings}
    assert "new illness before quitting" in state.result.set_aside
    assert {c for name in state.result.sets[0] for c in state.variables[name].columns} > TEXTBOOK


def test_a_live_server_streams_and_its_failures_are_understood(played):
    """It asks its own questions, so that a change to a prompt does not outdate the recording."""
    ledger, shown = Ledger(), []
    asked = "What causes both coffee drinking and cancer? Reply in JSON."
    with played("live", "llama-cpp.yaml"):
        chat = ServerChat("gemma-3-270m", timeout=900, max_reply_tokens=100)
        reply = chat.ask(question(asked, on_text=shown.append), ledger)
        with pytest.raises(ModelError, match="prompt too long"):
            chat.ask(question(asked * 200), Ledger())
        with pytest.raises(ModelError, match="cut off"):
            ServerChat("gemma-3-270m", max_reply_tokens=4).ask(question(asked), Ledger())
    formats = [call.parameters["response_format"]["type"] for call in ledger.calls]
    assert formats == ["json_schema", "json_object"]
    assert reply.causes
    assert len(shown) > 10
    assert shown[-1] == ledger.calls[-1].reply.strip()
