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
    "confirm all",  # The frame, and the limitations of the design.
    "out 5: Where someone was born says little about either, forty years on.",
    "unsure 20",  # Pica is rare, and its bearing on either is a guess.
    "confirm all",
    "confirm all",  # The unmeasured causes are set aside.
    "confirm all",  # Nothing further.
]
NHEFS_PLAN = [
    *("plan", "confirm all"),
    *("add bias", "new illness", "2", "2", "A scripted guess, for illustration."),
    *("add smallest-effect", "standardised", "0.2", "", "A scripted choice, for illustration."),
    *("add window", "", "At the baseline visit"),
    "done",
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
        planned = confsel("review", "r.jsonl", *options, "--json", typed=NHEFS_PLAN)
    assert done.json == resumed.json
    assert (done.json["status"], done.json["cards"], done.json["calls"]) == ("conditional", 4, 5)
    assert (planned.code, planned.json["sets"]) == (0, done.json["sets"])
    placed = {variable["name"]: variable for variable in done.json["variables"]}
    assert [placed[name]["role"] for name in ("qsmk", "wt82_71", "sbp")] == [
        "exposure",
        "outcome",
        "consequence",
    ]
    assert (placed["birthplace"]["in_set"], placed["pica"]["doubtful"]) == (False, True)
    assert (placed["education"]["use"], placed["school"]["use"]) == ("adjust", "spare")
    state, _ = verify_log(Path("r.jsonl"))
    assert "new illness before quitting" in state.result.set_aside
    assert {
        c for name in state.result.sets[0] for c in state.account.variables[name].columns
    } > TEXTBOOK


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
