"""Reports of a study that was amended, or that started from an earlier review."""

import pytest

from confsel.agent.cards.rows import NothingRow, VettingRow
from confsel.agent.cards.variables import Variable
from confsel.agent.log.entries import Settings
from confsel.agent.report.content.credit import byline
from confsel.agent.report.content.report import build_report
from confsel.agent.report.formats import render
from confsel.agent.review.amendment.revision import Revision
from confsel.agent.review.earlier_review import inherit, inherited_study
from confsel.agent.review.opening import open_review
from tests.report.cases import A, B, answer
from tests.support.reviews import cause, proposed, start, with_codebook


@pytest.fixture
def amended(tmp_path):
    with start(tmp_path, with_codebook("age"), A) as review:
        answer(review, cause("age", columns=("age",)), NothingRow())
        review.amend(Revision(codebook=with_codebook("years").codebook), "A new extract.")
        yield review


def test_an_amendment_is_printed_with_its_reason_and_the_new_columns_are_used(amended):
    answer(amended, VettingRow(variable=Variable(name="age", columns=("years",))))
    report = build_report(amended.state)
    (change,) = report.changes
    assert (change.kind, change.by, change.reason) == ("amendment", A, "A new extract.")
    assert "years" in change.text
    assert "1 amendment of the study's codebook" in report.procedure
    assert report.formulas.models[1].r.endswith("+ years")
    assert len(report.covariates[0].grounds) == 2


def test_an_amendment_that_was_undone_is_said_to_be(amended):
    amended.undo()
    report = build_report(amended.state)
    assert report.changes[0].text == "Amended the study's codebook. (Since undone.)"
    assert "amendment" not in report.procedure


def test_rows_from_an_earlier_review_are_credited_to_it_and_its_hash(tmp_path, state_of, log_of):
    state = state_of("screened")
    study, earlier = inherited_study(state, "", "Z"), inherit(state, log_of("screened"))
    with open_review(tmp_path / "z.jsonl", study, Settings(), B, None, earlier=earlier) as new:
        while not new.state.account.variables:
            new.confirm(proposed(new).suggested)
        report, sheet = build_report(new.state), render(new.state, "csv").decode()
        text = render(new.state, "md").decode()
    reason, last = report.covariates[0].why[0].reason, state.entries[-1].hash
    assert (byline(reason), reason.unverified) == ("[model]", True)
    assert "the investigators' own review of X and Y" in report.procedure
    assert f"the log review.jsonl, last hash {last}" in text
    assert f"review: review.jsonl ({last})" in sheet
    assert "may be in the words of a language model (stand-in)" in report.ai_summary
