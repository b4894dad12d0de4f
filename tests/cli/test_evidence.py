"""The options that give a review its sources."""

import json
from itertools import pairwise
from pathlib import Path

import pytest

from confsel.agent import Session
from confsel.agent.log.chain import digest
from confsel.agent.review.verify import load_state
from tests.support.europe_pmc import EuropePmcStandIn, hit, library
from tests.support.sources import AGE, JUDGED, PAPERS, model
from tests.support.stand_in import StandIn

STUDY = ("--exposure", "X", "--outcome", "Y", "--codebook", "codebook.csv", "--log", "r.jsonl")
MODEL = ("--model", "scripted")


@pytest.fixture(autouse=True)
def scripted(confsel, file, monkeypatch):
    file("codebook.csv", "name,label\n" + "".join(f"{name},The {name}\n" for name in JUDGED))
    file("papers.ris", PAPERS)
    with StandIn(scripted := model()) as server:
        monkeypatch.setenv("OPENAI_BASE_URL", server.url)
        yield scripted


def said(outcome):
    return " ".join((outcome.out + outcome.err).split())


def test_a_draft_says_what_was_read_and_what_is_sent_and_goes_on_past_a_bad_file(confsel):
    done = confsel(
        "draft", *STUDY, *MODEL, "--sources", "papers.ris", "--sources", "gone.pdf", "--json"
    )
    assert (done.code, done.json["evidence"]) == (0, {"quotations": 3, "gaps": []})
    assert "Not read: gone.pdf" in said(done)
    assert "Resuming" not in said(done)
    assert said(done).index("Passages of the sources will go to scripted") < said(done).index(
        "Card 1"
    )
    assert "3 quotations" in confsel("verify", "r.jsonl").out
    assert confsel("report", "r.jsonl", "-o", "papers.ris").code == 2
    assert Path("papers.ris").read_text() == PAPERS


def test_sources_can_be_given_to_a_finished_log_and_to_an_audit(confsel):
    assert "evidence" not in confsel("draft", *STUDY, *MODEL, "--json").json
    resumed = confsel("draft", "r.jsonl", *MODEL, "--sources", "papers.ris", "--json")
    assert resumed.json["evidence"]["quotations"] == 3
    assert "keeps its quotations" in said(confsel("review", "r.jsonl"))
    audit = ("--adjust", "age,sex,region", "--sources", "papers.ris", "--json")
    assert (
        confsel("check", *STUDY[:-1], "a.jsonl", *MODEL, *audit).json["evidence"]["quotations"] == 3
    )


def test_without_a_model_the_sources_are_said_to_be_unused(confsel):
    assert "so they are not used" in said(confsel("review", *STUDY, "--sources", "papers.ris"))


def test_an_address_alone_sends_nothing_and_a_draft_prints_its_queries(confsel, monkeypatch):
    with EuropePmcStandIn(library(hit())) as server:
        monkeypatch.setenv("CONFSEL_EUROPE_PMC_URL", server.url)
        confsel("draft", *STUDY, *MODEL, "--sources", "papers.ris")
        assert not server.received
        done = confsel("draft", "r.jsonl", *MODEL, "--europe-pmc")
    queries = [sent["query"] for _, _, sent in server.received]
    assert len(queries) == 2
    assert all(f"Query for Europe PMC: {query}" in said(done) for query in queries)


@pytest.mark.parametrize(("answer", "requests"), [([], 0), (["done"], 0), (["add", "", ""], 2)])
def test_at_a_terminal_the_queries_wait_for_agreement(confsel, answer, requests):
    with EuropePmcStandIn(library(hit())) as server:
        search = ("--europe-pmc", "--europe-pmc-url", server.url, "--no-ahead")
        typed = [*answer, "confirm all"] if answer else []
        done = confsel("review", *STUDY, *MODEL, *search, typed=typed)
    assert "add (search Europe PMC)" in said(done)
    assert 'TITLE_ABS:"x" AND TITLE_ABS:"y"' in said(done)
    assert (done.code, len(server.received)) == (0, requests)


def test_a_bad_address_is_refused_before_anything_starts(confsel):
    done = confsel("draft", *STUDY, *MODEL, "--europe-pmc", "--europe-pmc-url", "nonsense")
    assert (done.code, Path("r.jsonl").exists()) == (2, False)


def test_the_files_expose_a_log_that_was_rewritten_throughout(confsel):
    confsel("draft", *STUDY, *MODEL, "--sources", "papers.ris")
    assert confsel("verify", "r.jsonl", "--sources", "papers.ris").code == 0
    log = Path("r.jsonl")
    entries = list(map(json.loads, log.read_text("utf-8").replace(AGE, "Age kills.").splitlines()))
    for last, entry in pairwise(entries):
        entry["prev"] = last["hash"]
        entry["hash"] = digest(entry)
    log.write_text("".join(f"{json.dumps(entry)}\n" for entry in entries), "utf-8")
    done = confsel("verify", log, "--sources", "papers.ris")
    assert done.code == 1
    assert "not in the paper that it is credited to" in said(done)


def test_a_session_takes_sources():
    study = {"exposure": "X", "outcome": "Y", "codebook": "codebook.csv", "model": "scripted"}
    with Session("r.jsonl", reviewer="a", kind="script", sources="papers.ris", **study) as session:
        while card := session.card():
            session.confirm(*card.suggested)
        assert AGE in json.loads(session.report("json"))["literature"]["findings"][0]["sentence"]


def test_a_name_with_several_quotations_decides_none_of_them(confsel):
    typed = ["confirm all", "confirm all", "out sex", "out age"]
    done = confsel("review", *STUDY, *MODEL, "--no-ahead", "--sources", "papers.ris", typed=typed)
    assert "edit" not in done.out.partition("Evidence ─")[2]
    assert "“age” has 2 rows. Choose by number." in said(done)
    rulings = load_state(Path("r.jsonl"))[0].rulings
    assert [r.row.name for r in rulings if r.row.kind == "quotation"] == ["sex"]
