"""A log written by any release opens, whole, in this one. The files in logs/ are never edited."""

import shutil
from pathlib import Path

import pytest

from confsel.agent.log.entries import FORMAT
from confsel.agent.report.formats import FORMATS, render
from confsel.agent.review.review import Review
from confsel.agent.review.verify import verify_log
from tests.support.reviews import SCRIPT

LOGS = Path(__file__).parent / "logs"
LAST_HASH = "sha256:c0b00299c481b360e1d0c5f128510fe666e06625e1506c65b45e30ee4f93ac2a"


def test_every_format_has_a_kept_log():
    assert {path.name for path in LOGS.iterdir()} == {
        f"format-{n + 1}.jsonl" for n in range(FORMAT)
    }


def test_format_1_gives_the_result_that_it_always_did():
    state, notes = verify_log(LOGS / "format-1.jsonl", LAST_HASH)
    assert (len(state.entries), notes, state.question) == (32, [], None)
    assert state.result.sets == (frozenset({"âge", "income", "sex", "visits"}),)
    assert (state.result.status, state.result.set_aside) == ("conditional", {"frailty"})
    assert state.variables["âge"].meaning == "At entry."
    assert [opinion.comment for r in state.rulings for _, opinion in state.opinions(r)] == [
        "Diet may matter."
    ]


@pytest.mark.parametrize("format", sorted(FORMATS.keys() - {"docx", "png", "ris"}))
def test_format_1_still_reports(format):
    state, _ = verify_log(LOGS / "format-1.jsonl")
    assert "visits" in render(state, format).decode()


def test_format_1_can_still_be_amended(tmp_path):
    with Review.open(Path(shutil.copy(LOGS / "format-1.jsonl", tmp_path)), SCRIPT) as review:
        review.reject([review.state.rulings[-1].id], "Too hasty.", amendment="Too hasty.")
        assert review.card.question.kind == "causes"
