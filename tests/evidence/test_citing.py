"""What a report says of the literature."""

import pytest
import rispy

from confsel.agent.cards.evidence import ReferenceRow
from confsel.agent.cards.rows import DoneRow
from confsel.agent.literature.holdings import gather_holdings
from confsel.agent.log.entries import Reviewer
from confsel.agent.report.content.report import build_report
from confsel.agent.report.formats import FORMATS, render
from confsel.agent.review.draft import DRAFTER, run_draft
from confsel.agent.review.ledger import Budget
from confsel.agent.review.rules.choices import Pick
from confsel.agent.study.files import Upload
from tests.support.sources import (
    FRAILTY,
    follow_to,
    model,
    sourced,
)

PERSON = Reviewer(name="A. Reviewer", kind="person")


@pytest.fixture
def state(tmp_path):
    """One quotation kept, one dropped, one undecided, and a reference of the reviewer's own."""
    with sourced(tmp_path, by=PERSON) as review:
        kept, dropped, _ = follow_to(review, "evidence").rows
        review.choose([Pick(kept.id, "in"), Pick(dropped.id, "out")])
        review.add(review.card, ReferenceRow(name="age", citation="Mine.\nTY  - JOUR"))
        review.add(review.card, DoneRow())
    return review.state


def test_each_citation_stands_by_its_claim_and_says_who_judged_it(state):
    report = build_report(state)
    cited = {(c.name, p.text): p.citations for c in report.covariates for p in c.why if p.citations}
    assert cited == {
        ("age", "Affects “Y”."): (1,),
        ("age", "Evidence for an effect."): (2,),
        ("sex", "Evidence against an effect on the exposure."): (3,),
    }
    assert [citation.note for citation in report.citations] == [
        "",
        "Attached by A. Reviewer, and not checked.",
        "Retracted. Cited on the model's word alone for sex.",
    ]
    section = render(state, "md", appendix=False).decode()
    assert "judged by A. Reviewer for 1 quotation and the model alone for 1" in section
    assert "No source is cited for region." in section
    assert "Reference 3 is flagged: retracted." in section
    assert "Doe J. An invented cohort of X and Y. 2019." in section


def test_the_references_export_in_the_order_of_their_numbers(state):
    doe, own, roe = rispy.loads(render(state, "ris").decode())
    assert (doe["doi"], own["title"]) == ("10.0000/invented.1", "Mine. TY - JOUR")
    assert "Attached by A. Reviewer" in own["notes"][0]
    assert "Retracted Publication" in roe["notes"]
    assert state.entries[-1].hash in doe["notes"][0]


def test_a_draft_judges_nothing_and_adjustment_is_not_evidence_of_an_effect(tmp_path):
    with sourced(tmp_path, model(FRAILTY), by=DRAFTER) as review:
        run_draft(review)
    report = build_report(review.state)
    assert {finding.judged_by for finding in report.literature.findings} == {None}
    assert (
        "suggested 1 further variable, of which the review accepted 1" in report.literature.method
    )
    assert report.covariates[0].why[-1].text == "Adjusted for in earlier work."
    assert report.literature.findings[-1].name == "frailty"


def test_a_failure_is_told_apart_from_finding_nothing(tmp_path):
    with sourced(tmp_path, by=DRAFTER, budget=Budget(calls=3)) as review:
        run_draft(review)
    section = render(review.state, "md", appendix=False).decode()
    assert "Nothing was looked up for age, region and sex." in section


def test_a_sources_text_stays_text_in_every_format(tmp_path):
    hostile = "Older age <script>alert(1)</script> [a](b) | \u202e mattered."
    paper = Upload("<img src=x>.txt", f"An invented note. {hostile}".encode())
    with sourced(tmp_path, held=gather_holdings([paper], None), by=DRAFTER) as review:
        run_draft(review)
    reports = {format: render(review.state, format) for format in FORMATS}
    assert b"alert" in reports["html"]
    for format in ("html", "md"):
        text = reports[format].replace(b"\\<", b"")
        assert not any(markup in text for markup in (b"<script", b"<img src=x", "\u202e".encode()))
    assert b"[a](b)" not in reports["md"]
