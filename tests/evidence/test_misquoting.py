"""No invented or altered sentence is recorded as checked, whoever writes it."""

import json

import pytest

from confsel.agent import Session
from confsel.agent.errors import InputError, LogError
from confsel.agent.log.chain import digest
from confsel.agent.report.formats import render
from confsel.agent.review.draft import DRAFTER, run_draft
from confsel.agent.review.verify import verify_log
from tests.support.scripted_model import quoted
from tests.support.sources import ADJUSTED, AGE, SEX, follow_to, model, sourced

NEAR_MISSES = [
    (AGE, AGE.replace("1.5", "1.6")),
    (AGE, AGE.replace("1.5", "15")),
    (AGE, AGE.replace("1.5", "1,5")),
    (AGE, AGE.replace("1.5", "-1.5")),
    (AGE, AGE.replace("1.2-1.9", "1.21.9")),
    (AGE, AGE.replace("95%", "99%")),
    (AGE, AGE.replace("raised", "lowered")),
    (AGE, AGE.replace("raised", "raises")),
    (AGE, AGE.replace("raised", "strongly raised")),
    (AGE, AGE.replace("Older", "older")),
    (AGE, AGE.replace("age", "аge")),  # A Cyrillic letter.
    (AGE, AGE.replace("decade", "year")),
    (AGE, AGE.replace(" (95% CI 1.2-1.9)", "")),
    (AGE, AGE.replace("by 1.5 times", "…")),
    (AGE, AGE.replace(").", ")?")),
    (AGE, f"{AGE} {ADJUSTED}"),
    (AGE, "Age is a well-known confounder."),
    (AGE, ""),
    (AGE, SEX),  # The right sentence under the wrong paper.
    (SEX, AGE),
    (SEX, SEX.replace(" no ", " ")),
    (SEX, SEX.replace("non-smokers", "smokers")),
    (SEX, SEX.replace(" in non-smokers", "")),
    (SEX, SEX.removeprefix("We found no evidence that ")),
    (SEX, "After adjustment, weight did predict Y."),
    (ADJUSTED, ADJUSTED.replace("age, income", "income, age")),
    (ADJUSTED, ADJUSTED.replace("frailty", "region")),
]
"""Each is a sentence that tells the paper, and what the model says that paper says."""


def near_misses(prompt):
    misses = [quoted(prompt, true)[0] | {"sentence": said} for true, said in NEAR_MISSES]
    return [*misses, {"source": "an invented paper", "sentence": AGE}]


def test_no_near_miss_gets_through_a_whole_review_as_support_or_as_a_candidate(tmp_path):
    scripted = model()
    claim = {"name": "age", "bearing": "for", "on": "Y"}
    unmeasured = {"meaning": "", "measured": "no", "columns": [], "timing": "before"}
    unmeasured |= {"why_exposure": "It does.", "why_outcome": "It does."}

    def support(prompt):
        respaced = quoted(prompt, SEX)[0] | {"sentence": SEX.replace("non-s", "nons") + " "}
        return {"findings": [claim | each for each in (*near_misses(prompt), respaced)]}

    def candidates(prompt):
        misses = near_misses(prompt)
        pairs = [misses[n : n + 2] for n in range(0, len(misses), 2)]
        named = ({"name": f"cause {n}", "quotations": pair} for n, pair in enumerate(pairs))
        return {"candidates": [unmeasured | each for each in named]}

    scripted.support, scripted.candidates = support, candidates
    with sourced(tmp_path, scripted, by=DRAFTER) as review:
        run_draft(review)
    state, _ = verify_log(review.log.path)
    assert [each.consulted.dropped for each in state.evidence.consultations] == [28, 28]
    assert [row.sentence for _, row in state.evidence.quotations] == [SEX]
    assert set(state.account.variables) == {"age", "sex", "region"}
    report = render(state, "md").decode()
    assert "Older age" not in report
    assert "nonsmokers" not in report


@pytest.fixture
def log(tmp_path):
    with sourced(tmp_path) as review:
        review.confirm([follow_to(review, "evidence").rows[0].id])
    return review.log.path


@pytest.mark.parametrize(
    "change",
    [{"sentence": "Age kills."}, {"bearing": "against"}, {"name": "sex"}, {"reference": "other"}],
)
def test_a_quotation_cannot_be_edited_or_added(log, change):
    with Session(log, reviewer="test script", kind="script") as session:
        before = log.read_bytes()
        for row in session.card().rows[:2]:
            forged = row.row.model_dump() | change
            with pytest.raises(InputError, match="kept or dropped"):
                session.edit(row.id, forged)
            with pytest.raises(InputError, match="kept or dropped"):
                session.add(forged)
            with pytest.raises(InputError, match="keeps the kind"):
                session.edit(row.id, {"kind": "reference", "name": "age", "citation": "Mine."})
        assert log.read_bytes() == before


def forge(log, change):
    """Change the entries, and mend the chain of hashes as a forger would."""
    entries = [json.loads(line) for line in log.read_text("utf-8").splitlines()]
    change(entries[-2], entries[-1]["decisions"][0])
    for entry, last in zip(entries[1:], entries, strict=False):
        entry["prev"] = last["hash"]
        entry["hash"] = digest(entry)
    log.write_text("".join(f"{json.dumps(entry)}\n" for entry in entries), "utf-8")


def in_the_verdict(proposal, decision):
    decision["action"] = "edit"
    decision["row"]["sentence"] = "Age kills."


def as_an_own_row(proposal, decision):
    decision.update(row_id=None, action="add")


def in_the_proposal(proposal, decision):
    decision["row"]["sentence"] = proposal["rows"][0]["row"]["sentence"] = "Age kills."


def in_the_passage(proposal, decision):
    in_the_proposal(proposal, decision)
    passages = proposal["consulted"]["passages"]
    next(each for each in passages if AGE in each["sentences"])["sentences"].append("Age kills.")


def under_another_paper(proposal, decision):
    other = proposal["rows"][2]["row"]["reference"]
    decision["row"]["reference"] = proposal["rows"][0]["row"]["reference"] = other


def without_passages(proposal, decision):
    proposal["consulted"] = None


def as_a_failure(proposal, decision):
    in_the_passage(proposal, decision)
    proposal["consulted"]["failure"] = "No reply."


def from_another_file(proposal, decision):
    proposal["consulted"]["references"][0]["origins"][0]["sha256"] = "0" * 64


def as_a_proposed_reference(proposal, decision):
    proposal["rows"][1]["row"] = {"kind": "reference", "name": "age", "citation": "Made up."}


@pytest.mark.parametrize(
    ("change", "fault"),
    [
        (in_the_verdict, "not checked"),
        (as_an_own_row, "not checked"),
        (in_the_proposal, "not a sentence of its source"),
        (under_another_paper, "not a sentence of its source"),
        (in_the_passage, "not sent"),
        (without_passages, "without its passages"),
        (as_a_failure, "call that failed"),
        (from_another_file, "does not list"),
        (as_a_proposed_reference, "only a reviewer"),
    ],
)
def test_a_forged_log_is_refused(log, change, fault):
    forge(log, lambda proposal, decision: None)
    verify_log(log)
    forge(log, change)
    with pytest.raises(LogError, match=fault):
        verify_log(log)
