"""A log written by any release opens, whole, in this one. The files in logs/ are never edited."""

import shutil
from pathlib import Path

import pytest

from confsel.agent.log.entries import FORMAT
from confsel.agent.report.formats import FORMATS, render
from confsel.agent.review.card import current_card
from confsel.agent.review.comments.remarks import list_remarks
from confsel.agent.review.grounds import cleared_by
from confsel.agent.review.plan import planned
from confsel.agent.review.review import Review
from confsel.agent.review.verify import verify_log
from tests.support.reviews import SCRIPT

LOGS = Path(__file__).parent / "logs"
LAST_HASH = "sha256:c0b00299c481b360e1d0c5f128510fe666e06625e1506c65b45e30ee4f93ac2a"


def test_every_format_has_a_kept_log():
    assert all((LOGS / f"format-{n + 1}.jsonl").exists() for n in range(FORMAT))


def test_format_1_gives_the_result_that_it_always_did():
    state, notes = verify_log(LOGS / "format-1.jsonl", LAST_HASH)
    assert (len(state.entries), notes, current_card(state)) == (32, [], None)
    assert state.result.sets == (frozenset({"âge", "income", "sex", "visits"}),)
    assert (state.result.status, state.result.set_aside) == ("conditional", {"frailty"})
    assert state.account.variables["âge"].meaning == "At entry."
    assert [
        opinion.comment for r in state.rulings for _, opinion in state.history.opinions_of(r)
    ] == ["Diet may matter."]


@pytest.mark.parametrize("format", sorted(FORMATS.keys() - {"docx", "png", "ris", "xlsx"}))
def test_format_1_still_reports(format):
    state, _ = verify_log(LOGS / "format-1.jsonl")
    assert "visits" in render(state, format).decode()


def test_format_1_can_still_be_amended(tmp_path):
    with Review.open(Path(shutil.copy(LOGS / "format-1.jsonl", tmp_path)), SCRIPT) as review:
        review.reject([review.state.rulings[-1].id], "Too hasty.", amendment="Too hasty.")
        assert review.card.question.kind == "causes"


FORMAT_2 = {
    "format-2.jsonl": (
        "5362358b7da17af6cbdb09156ab116073be9f404e8bde3b7a9c8a5c5a4440062",
        {"age", "edu", "height", "income", "sex at birth", "site"},
    ),
    "format-2-from.jsonl": (
        "69c1fa96701b3be25f32037ee8318af8f06155a952c795b41f910c2ddbae378b",
        {"age", "edu", "height", "income", "region", "sex at birth"},
    ),
    "format-2-diagram.jsonl": (
        "fc45f689c8d1d2bc285bb3aeb31676f52cc5789a23d9e81375ecd8a4074d530b",
        {"A", "medicines"},
    ),
}


@pytest.mark.parametrize("name", FORMAT_2)
def test_format_2_gives_the_result_that_it_always_did_and_can_be_carried_on(name, tmp_path):
    last_hash, members = FORMAT_2[name]
    state, notes = verify_log(LOGS / name, last_hash)
    assert (state.result.sets, notes, current_card(state)) == ((members,), [], None)
    assert all(member in render(state, "md").decode() for member in members)
    with Review.open(Path(shutil.copy(LOGS / name, tmp_path)), SCRIPT) as review:
        closing = cleared_by(review.state)[review.result.certificates[0].cleared[0]]
        review.reject([closing.id], "Too hasty.", amendment="Too hasty.")
        assert review.card.question.kind == "causes"


def test_format_2_keeps_its_doubts_proxies_evidence_and_plan():
    state, _ = verify_log(LOGS / "format-2.jsonl")
    assert (state.result.status, state.account.proxies) == ("conditional", {"height": "diet"})
    assert [row.name for row in state.account.doubtful] == ["edu"]
    assert {row.bearing for _, row in state.evidence.quotations} == {"for", "against", "adjusted"}
    assert {"bias", "smallest_effect", "window"} <= {ruling.row.kind for ruling in planned(state)}
    assert "frailty index" in state.account.columns


def test_a_sweep_of_format_1_is_read_as_a_screen_and_can_be_changed(tmp_path):
    log = Path(shutil.copy(LOGS / "format-1-sweep.jsonl", tmp_path))
    state, _ = verify_log(log, "a587c04c9896b1e44e0deb61cc5d91038cb1f37135d794d3b27a0455368d0f67")
    assert (state.result.sets, current_card(state)) == (({"age", "income"},), None)
    assert [question.kind for question in state.history.cards].count("screen") == 1
    with Review.open(log, SCRIPT) as review:
        review.reject([state.account.concepts["income"].row_id], "It follows the exposure.")
    assert verify_log(log)[0].result.sets == ({"age"},)


def test_a_proposal_that_was_confirmed_against_an_own_answer_is_pointed_out():
    last_hash = "6587af404b760b402fa55587902be6fb52e7a53ba092631475aa4cabcf7e19aa"
    state, _ = verify_log(LOGS / "format-2-contradiction.jsonl", last_hash)
    assert (state.result.sets, state.account.concepts["bmi"].role) == ((), "consequence")
    assert "contradicts the reviewer's own answer 3.1" in render(state, "md").decode()


def test_a_column_ruled_out_before_format_3_still_rules_out_its_concept(tmp_path):
    log = Path(shutil.copy(LOGS / "format-2-ruled-out.jsonl", tmp_path))
    verify_log(log, "2344c8b1061ad7b5cf72d0fd72019c16ca4b14252f63255bfeec067c300cca10")
    with Review.open(log, SCRIPT) as review:
        review.steer(max_sets=9)
        assert (review.result.sets, review.result.set_aside) == ((set(),), {"pressure"})


def test_format_3_keeps_its_main_set_and_the_answers_on_single_columns():
    last_hash = "79f6ab52901177172d7d76a5aec5b75ef7443c3636cf368d7ce191dc4b302d5a"
    state, _ = verify_log(LOGS / "format-3.jsonl", last_hash)
    assert (state.result.sets, state.result.set_aside) == (({"body", "sex"},), {"sbp"})
    assert (state.account.concepts["body"].columns, current_card(state)) == (("age",), None)


def test_format_3_keeps_its_timeline_its_uses_and_both_its_searches():
    last_hash = "122fc7c338b0642c7eb46aefa926a021fe132c0838565a57391dcd989dd0fe77"
    state, _ = verify_log(LOGS / "format-3-loss.jsonl", last_hash)
    assert (state.result.sets, state.loss.result.sets) == (({"age", "sex"},), ({"nausea"},))
    assert (state.account.held_fixed, current_card(state)) == (["volunteering"], None)
    assert [str(rule) for rule in state.account.restrictions] == ["at least 18"]
    assert state.history.timeline.when == {"nausea": "after", "visits": "after", "sex": "before"}


def test_format_3_keeps_its_carried_rows_and_its_round_of_comments():
    last_hash = "55d2cf104ce0ca954a7bfced66f3d263350e55f4e8bc452c02c67b744889892d"
    state, _ = verify_log(LOGS / "format-3-comments.jsonl", last_hash)
    assert state.result.sets == ({"age", "distance", "height"},)
    assert (state.result.set_aside, current_card(state)) == ({"frailty", "diet"}, None)
    # A change in how an answer is worded would make every view look out of date.
    remarks = list_remarks(state)
    assert {each.about.subject: (each.standing, bool(each.change)) for each in remarks} == {
        "age": ("noted", False),
        "height": ("accepted", True),
        "sex": ("kept", False),
        "frailty": ("waiting", False),
        "diet": ("accepted", True),
    }


def test_words_that_format_2_carried_over_are_credited_to_the_earlier_review():
    state, _ = verify_log(LOGS / "format-2-from.jsonl")
    assert b"written by the earlier review" in render(state, "md", appendix=False).lower()
