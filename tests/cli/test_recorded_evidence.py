"""A whole review with sources, over a cassette. The study and its sources are invented."""

import os
from pathlib import Path

import rispy

from confsel.agent.review.card import current_card
from confsel.agent.review.verify import load_state, verify_log
from tests.support.cassettes import cassette
from tests.support.scripted_model import IN, ScriptedModel
from tests.support.stand_in import StandIn

INVENTED = Path(__file__).parent / "invented"
CASSETTE = Path(__file__).parents[2] / "cassettes" / "model-written" / "evidence.yaml"
SERVER = os.environ.get("OPENAI_BASE_URL", "")
LOG = Path("r.jsonl")
OWN = "Example E. An invented textbook. 2001."


def answers(card):
    """On the evidence: attach a reference, drop the first quotation, and keep the rest."""
    if card.question.kind != "evidence":
        return ["confirm all"]
    return ["add", card.rows[0].headline, OWN, "for", "", "out 1; confirm all"]


def review_and_check(confsel, model):
    """One card a run, so that the answers fit whatever cards the replies lead to."""
    options = ("--model", model, "--timeout", 3600, "--no-ahead", "--log", LOG, "--json")
    typed = []
    for _ in range(20):
        done = confsel("review", INVENTED / "study.yaml", *options, typed=typed)
        assert done.code == 0, done.err
        if (card := current_card(load_state(LOG)[0])) is None:
            break
        typed = answers(card)
    state, _ = verify_log(LOG)
    assert done.json["sets"]
    assert done.json["evidence"]["gaps"] == []
    assert sum(call.prompt in ("candidates", "support") for call in state.calls) <= 4

    assert "candidates" in [call.prompt for call in state.calls]
    quotations = [row for _, row in state.evidence.quotations]
    assert {row.bearing for row in quotations} == {"for", "against", "adjusted"}
    papers = "".join(file.read_text("utf-8") for file in (INVENTED / "papers").iterdir())
    assert all(row.sentence in " ".join(papers.split()) for row in quotations)
    assert not any("shoe" in name.lower() for name in state.account.variables)
    assert confsel("verify", LOG, "--sources", INVENTED / "papers").code == 0

    report = confsel("report", LOG, "--format", "json").json
    assert sum(bool(f["sentence"]) for f in report["literature"]["findings"]) == len(quotations) - 1
    assert OWN in [citation["text"] for citation in report["citations"]]
    assert len(rispy.loads(confsel("report", LOG, "--format", "ris").out)) == len(
        report["citations"]
    )
    return state


def test_a_whole_review_with_model_written_replies(confsel, monkeypatch):
    record = os.environ.get("CONFSEL_RECORD") == "model-written"
    with StandIn(lambda body: None) as silent, cassette(CASSETTE, record):
        monkeypatch.setenv("OPENAI_BASE_URL", SERVER if record else silent.url)
        review_and_check(confsel, "model-written")


def test_the_same_review_with_scripted_replies(confsel, monkeypatch):
    scripted = ScriptedModel(
        dict.fromkeys(("age", "job", "bmi", "educ"), IN),
        adjusted={"chronotype": ("Models were adjusted", {"measured": "no"})},
        supported=[
            ("age", "for", "type 2 diabetes", "each decade"),
            ("bmi", "against", "starting night work", "no evidence"),
            ("educ", "adjusted", "", "Estimates were"),
        ],
    )
    with StandIn(scripted) as server:
        monkeypatch.setenv("OPENAI_BASE_URL", server.url)
        state = review_and_check(confsel, "scripted")
    assert state.history.cards[state.evidence.candidates_question]
