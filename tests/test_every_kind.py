"""Every kind of card, through the terminal, the browser, Session, verify and every report."""

import io
import sys
from contextlib import contextmanager
from dataclasses import dataclass
from threading import Thread

import pytest

from confsel.agent import Session
from confsel.agent.cards.rows import DoneRow
from confsel.agent.proposers.choice import ModelChoice, choose_proposer
from confsel.agent.report.formats import FORMATS, render
from confsel.agent.review.amendment.revision import Revision
from confsel.agent.review.ledger import Budget
from confsel.agent.review.review import Review
from confsel.agent.review.rules.fitting import ROWS
from confsel.agent.review.verify import verify_log
from confsel.agent.study.study import Column
from confsel.agent.terminal.loop import run_review
from confsel.agent.terminal.screen import Screen
from confsel.agent.web.open_review import OpenReview
from confsel.agent.web.server import Server
from confsel.agent.web.workspace import Workspace
from tests.support import sources
from tests.support.europe_pmc import EuropePmcStandIn, hit, library
from tests.support.reviews import SCRIPT, proposed, said, start, with_codebook
from tests.support.scripted_model import IN, OUTCOME_ONLY, ScriptedModel
from tests.support.stand_in import StandIn
from tests.web.visitor import Visitor, words

KINDS = [kind for kind in ROWS if kind != "suggested"]
"""What co-authors suggest never comes up as a card. tests/comments covers it."""
JUDGED = sources.JUDGED | {"site": IN, "edu": IN, "height": OUTCOME_ONLY}
STUDY = with_codebook(*JUDGED, "late").model_copy(update={"exposure": "", "outcome": ""})


class Model(ScriptedModel):
    def screen(self, prompt):
        """It skips one column at first, which leaves something to sweep."""
        if "already" in prompt and "causes" in self.asked:
            return super().screen(prompt)
        return super().screen(prompt.replace('["late", "late"]', '["height", ""]'))


@dataclass
class Tour:
    stops: dict
    """For each kind, the log as it stood when such a card first had its rows."""
    log: bytes
    model_url: str
    europe_pmc_url: str


def take_tour(review):
    """Yields at every card, and then answers it."""
    codebook = (*STUDY.codebook, Column(name="frailty index"))
    ways_on = [
        lambda: review.sweep(),
        lambda: review.go_on("minimal"),
        lambda: review.want("plan"),
        lambda: review.amend(Revision(codebook=codebook), "A column was added."),
        lambda: None,
    ]
    for go_on in ways_on:
        while card := proposed(review):
            if not card.proposed:
                continue
            yield card
            if card.suggested:
                review.confirm(card.suggested)
            else:
                is_queries = card.question.kind == "queries"
                review.add(card, card.view.blanks(review.state)[0].row if is_queries else DoneRow())
        go_on()


@pytest.fixture(scope="module")
def tour(tmp_path_factory):
    model = Model(
        JUDGED,
        outside=[said("diet", measured="no"), said("wishes", measured="no")],
        cards=[[said("distress", measured="no")]],
        adjusted=sources.INCOME,
        supported=sources.SUPPORTED,
    )
    with StandIn(model) as server, EuropePmcStandIn(library(hit())) as europe_pmc:
        choice = ModelChoice("scripted", base_url=server.url, second_look=False)
        folder, stops = tmp_path_factory.mktemp("tour"), {}
        with start(folder, STUDY, model=choice, screens=1, required=["site"]) as review:
            review.attach(review.proposer, sources.holdings(europe_pmc=europe_pmc.url))
            for card in take_tour(review):
                stops.setdefault(card.question.kind, review.log.path.read_bytes())
        yield Tour(stops, review.log.path.read_bytes(), server.url, europe_pmc.url)


@pytest.fixture(params=KINDS)
def kind(request):
    return request.param


@pytest.fixture
def log(tour, kind, tmp_path):
    (tmp_path / "r.jsonl").write_bytes(tour.stops[kind])
    return tmp_path / "r.jsonl"


@contextmanager
def resumed(tour, kind, log):
    with Review.open(log, SCRIPT) as review:
        if kind == "queries":  # It is asked only in a run that may search.
            choice = ModelChoice("scripted", base_url=tour.model_url)
            held = sources.holdings(europe_pmc=tour.europe_pmc_url)
            review.attach(choose_proposer(review.state.study, choice), held)
        assert review.card.question.kind == kind
        yield review


def answered(log, kind):
    """Whether the log verifies, and holds an answer on such a card."""
    return any(r.question.kind == kind for r in verify_log(log)[0].rulings)


def test_the_terminal_shows_and_answers_it(tour, kind, log, monkeypatch, capsys):
    assert not answered(log, kind)
    monkeypatch.setenv("COLUMNS", "200")
    with resumed(tour, kind, log) as review:
        card = review.card
        monkeypatch.setattr(sys, "stdin", io.StringIO("confirm all\n" if card.rows else "done\n"))
        run_review(Screen(), review, ahead=False)
    assert card.prompt in " ".join(capsys.readouterr().out.split())
    assert answered(log, kind)


def test_the_browser_shows_it_with_its_forms_and_answers_it(tour, kind, log):
    workspace = Workspace(log.parent, ModelChoice(), Budget(), False, "")
    server = Server(workspace)
    with resumed(tour, kind, log) as review:
        card, state = review.card, review.state
        workspace.reviews[log.name] = OpenReview(review, ahead=False)
        (thread := Thread(target=server.run, daemon=True)).start()
        visitor = Visitor(server.url)
        visitor.review = f"{server.url}reviews/{log.name}"
        try:
            page = words(visitor.card())
            edits = [visitor.get(f"{visitor.review}/rows/{row.id}") for row in card.rows]
            if card.rows:
                visitor.act("confirm", row=list(card.suggested)).raise_for_status()
            else:
                visitor.act("add", kind="done").raise_for_status()
            others = [visitor.get(f"{visitor.review}/{tab}") for tab in ("history", "result")]
        finally:
            server.stop()
            thread.join()
    assert card.prompt in page
    assert all(blank.button in page for blank in card.view.blanks(state))
    assert all(response.is_success for response in (*edits, *others))
    assert answered(log, kind)


@pytest.mark.parametrize("kind", [k for k in KINDS if k != "queries"])
def test_a_session_answers_it(kind, log):
    """A Session never searches Europe PMC, so it is not asked for its agreement."""
    with Session(log, reviewer="script", kind="script") as session:
        card = session.card()
        assert all(row.headline and row.details for row in card.rows)
        session.confirm(*card.suggested)
    assert answered(log, kind)


@pytest.mark.parametrize("format", FORMATS)
def test_every_report_is_written_at_every_kind(tour, format, tmp_path):
    for data in (*list(tour.stops.values())[1:], tour.log):
        (tmp_path / "r.jsonl").write_bytes(data)
        state, _ = verify_log(tmp_path / "r.jsonl")
        report = render(state, format)
    assert {question.kind for question in state.history.cards} == set(KINDS)
    assert report
    if format == "csv":
        assert all(ruling.id.encode() in report for ruling in state.rulings)
