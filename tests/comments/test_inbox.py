"""The lead accepts a comment, or replies and keeps the answer, and the report says which."""

import json

import pytest

from confsel.agent.cards.rows import AsideRow
from confsel.agent.errors import InputError, LogError
from confsel.agent.log.entries import Response, Reviewer
from confsel.agent.report.content.report import build_report
from confsel.agent.report.formats import render
from confsel.agent.review.briefing import brief
from confsel.agent.review.comments.inbox import describe_inbox, inbox
from confsel.agent.review.comments.responding import accept, keep
from confsel.agent.review.review import Review
from confsel.agent.review.rules.choices import Pick
from confsel.agent.review.verify import verify_log
from tests.comments.sheets import LEAD, LOGS, blank, close, returned

SET = {"age", "sex", "blood pressure"}


def members(review):
    close(review)
    assert verify_log(review.log.path)[0].result == review.result
    return review.result.sets[0]


def test_whatever_has_words_or_disagrees_waits(review):
    views = {"age": ("Agree", "Use a spline."), "sex": "Unsure", "stay": "Disagree"}
    returned(
        review, views | {"height": ("Unsure", "Why?"), "smoke": (None, "When?")}, [("diet", "")]
    )
    assert [each.about.subject for each in inbox(review.state)] == [
        "age",
        "height",
        "smoke",
        "stay",
        "diet",
    ]
    assert describe_inbox(review.state) == "5 comments from Clinician are waiting for a response."


@pytest.mark.parametrize(
    ("item", "expected"),
    [
        ("blood pressure", SET - {"blood pressure"}),
        ("height", SET | {"height"}),
        ("stay", SET | {"stay"}),
    ],
)
def test_accepting_puts_a_variable_on_the_other_side(review, item, expected):
    accept(review, returned(review, {item: ("Disagree", "See the paper.")})[item])
    assert (members(review), inbox(review.state)) == (expected, [])
    ruling = review.state.account.concepts[item].ruling
    assert (ruling.by, ruling.amendment) == (LEAD, "On a comment from Clinician: “See the paper.”")
    assert b"See the paper" not in render(review.state, "md", appendix=False)


def test_a_set_is_not_called_sufficient_until_its_closing_answer_is_given_again(review):
    accept(review, returned(review, {"age": "Disagree"})["age"])
    assert (review.result.sets, review.card.question.kind) == ((), "causes")


def test_accepting_one_comment_leaves_the_others_as_they_were(review):
    ids = returned(review, dict.fromkeys(("age", "sex", "height", "frailty"), "Disagree"))
    accept(review, ids["age"])
    assert [each.change for each in inbox(review.state)] == [""] * 3


def test_a_second_dissent_does_not_turn_it_back(review):
    first = returned(review, {"height": "Disagree"})["height"]
    second = returned(review, {"height": "Disagree"}, name="Statistician")["height"]
    accept(review, first)
    assert inbox(review.state)[0].change == "The answer is now: In: adjusted for."
    accept(review, second)
    assert members(review) == SET | {"height"}


def test_the_lead_s_reply_is_the_reason_that_the_protocol_prints(review):
    accept(review, returned(review, {"height": ("Disagree", "Duh.")})["height"], "It sways dosing.")
    close(review)
    assert b"Judged a confounder: *It sways dosing.*" in render(review.state, "md", appendix=False)


@pytest.mark.parametrize(("as_is", "joins"), [(False, {"height"}), (True, set())])
def test_an_objection_outlasts_a_change_that_leaves_the_variable_on_its_side(review, as_is, joins):
    objection = returned(review, {"height": "Disagree"})["height"]
    accept(review, returned(review, {"height": ("Unsure", "Hm.")}, name="Other")["height"])
    accept(review, objection, as_is=as_is)
    assert members(review) == SET | joins


def test_an_objection_that_is_repeated_after_the_reply_waits_again_and_both_are_counted_once(
    review,
):
    keep(review, returned(review, {"height": "Disagree"})["height"], "No.")
    returned(review, {"height": "Disagree"})
    assert (len(inbox(review.state)), build_report(review.state).reviewers[0].disagreed) == (1, 1)


def test_a_comment_on_loss_to_follow_up_waits_while_the_first_search_is_open(tmp_path):
    (tmp_path / "r.jsonl").write_bytes((LOGS / "format-3-loss.jsonl").read_bytes())
    with Review.open(tmp_path / "r.jsonl", LEAD) as review:
        ids = returned(review, {"sex": "Disagree", "nausea (loss to follow-up)": "Disagree"})
        accept(review, ids["sex"])
        with pytest.raises(InputError, match="first finish the search for confounders"):
            accept(review, ids["nausea (loss to follow-up)"])
        close(review)
        accept(review, ids["nausea (loss to follow-up)"])
        assert review.state.first.loss.account.members == []


def test_a_general_comment_is_accepted_with_a_word_on_what_was_done(review):
    comment = returned(review, {"Any other comment": (None, "Too long.")})["Any other comment"]
    with pytest.raises(InputError, match="says what you did"):
        accept(review, comment)
    accept(review, comment, "Shortened.")
    assert build_report(review.state).comments[0].standing == "accepted"


@pytest.mark.parametrize(("column", "why"), [("sbp", "in the set, as"), ("stay", "affected by")])
def test_a_suggestion_cannot_take_a_column_that_is_spoken_for(review, column, why):
    with pytest.raises(InputError, match=why):
        accept(review, returned(review, missed=[("vigour", "")])["vigour"], columns=[column])


def test_accepting_a_doubt_marks_the_variable(review):
    accept(review, returned(review, {"age": ("Unsure", "When was it taken?")})["age"])
    assert (review.state.account.concepts["age"].doubtful, members(review)) == (True, SET)


@pytest.mark.parametrize(
    ("item", "card"), [("frailty", "mediators"), ("The closing assumption", "causes")]
)
def test_accepting_withdraws_an_answer_that_has_no_other_side(review, item, card):
    accept(review, returned(review, {item: "Disagree"})[item])
    assert (review.result.sets, review.card.question.kind) == ((), card)


def test_a_change_made_by_hand_can_be_the_response(review):
    comment = returned(review, {"frailty": ("Disagree", "It is strong.")})["frailty"]
    row = AsideRow(cause="frailty", reason="Unrecorded.", strength="strong", proxies=())
    review.edit(review.state.account.set_aside["frailty"].word.id, row, amendment="As asked.")
    accept(review, comment)
    assert review.result.sets == (SET,)
    assert "strong; direction unknown" in build_report(review.state).comments[0].change


def test_a_comment_that_names_no_change_cannot_be_accepted_blind(review):
    ids = returned(review, {"The question": "Disagree", "age": (None, "Hm.")})
    for comment in ids.values():
        with pytest.raises(InputError, match="cannot tell what to change"):
            accept(review, comment)
    assert len(inbox(review.state)) == 2


@pytest.mark.parametrize(
    ("name", "columns", "joins"),
    [
        ("Smokes now", (), {"smoke"}),
        ("grip", (), {"grip"}),
        ("weakness", ("grip",), {"weakness"}),
        ("SBP", (), set()),
    ],
)
def test_a_suggested_variable_that_is_measured_joins_the_set(review, name, columns, joins):
    accept(review, returned(review, missed=[(name, "Both ways.")])[name], columns=columns)
    assert members(review) == SET | joins
    verb = "is now" if joins else "was already"
    assert build_report(review.state).comments[0].change == f"It {verb} in: adjusted for."


def test_a_suggested_cause_that_is_not_measured_reopens_the_search(review):
    accept(review, returned(review, missed=[("diet", "Both ways.")])["diet"])
    assert (review.result.sets, review.card.question.cause) == ((), "diet")
    assert (members(review), review.result.set_aside) == (SET, {"frailty", "diet"})


@pytest.mark.parametrize("log", sorted(LOGS.glob("*.jsonl")), ids=lambda path: path.stem)
def test_a_suggestion_overrules_the_closing_answer_of_a_log_of_any_format(tmp_path, log):
    (tmp_path / "r.jsonl").write_bytes(log.read_bytes())
    with Review.open(tmp_path / "r.jsonl", LEAD) as review:
        review.turn_to("confounders")
        accept(review, returned(review, missed=[("moonlight", "")], name="Referee")["moonlight"])
        assert all("moonlight" in members for members in review.result.sets)
        assert "moonlight" in review.state.account.variables


def test_one_undo_takes_back_the_change_and_its_response(review):
    accept(review, returned(review, {"height": "Disagree"})["height"], "Agreed.")
    review.undo()
    assert (len(inbox(review.state)), review.result.sets) == (1, (SET,))
    review.redo()
    assert (inbox(review.state), members(review)) == ([], SET | {"height"})


def test_a_reply_keeps_the_answer_and_needs_words(review):
    comment = returned(review, {"height": "Disagree"})["height"]
    with pytest.raises(InputError, match="Write your reply"):
        keep(review, comment, " ")
    keep(review, comment, "It affects neither.")
    assert (inbox(review.state), review.result.sets) == ([], (SET,))
    accept(review, comment)
    with pytest.raises(InputError, match="First change the answer back"):
        keep(review, comment, "No.")


def test_a_second_reviewer_s_dissent_is_in_the_same_inbox(review):
    review.by = Reviewer(name="Second", kind="person")
    review.opine(review.state.account.concepts["age"].row_id, False, "Everyone is 70.")
    review.opine(review.state.account.concepts["sex"].row_id, True)
    review.by = LEAD
    [remark] = inbox(review.state)
    accept(review, remark.id)
    assert members(review) == SET - {"age"}
    [second] = build_report(review.state).reviewers
    assert (second.agreed, second.disagreed) == (1, 1)


def test_the_report_has_each_comment_its_response_and_what_changed(review):
    views = {"age": "Agree", "height": ("Disagree", "<b>Tall</b> | short"), "stay": "Disagree"}
    ids = returned(review, views | {"smoke": ("Unsure", "Why?")})
    accept(review, ids["height"], "Quite so.")
    keep(review, ids["stay"], "It comes later.")
    close(review)
    text = render(review.state, "md").decode().replace("\\", "")
    for expected in (
        "On a comment sheet, Clinician gave a view of 4 answers, and agreed with 1, disagreed with "
        "2 and was unsure of 1.",
        "1 was accepted, 1 was answered by a reply and 1 was still without a response.",
        "*<b>Tall</b> | short* | By Lead<br>**Accepted.** *Quite so.* | The answer is now: In:",
        "By Lead<br>*It comes later.* | Nothing. |",
        "**No response yet.** | Nothing. |",
        f"Its SHA-256 is {review.state.history.actions[-4].event.sha256}.",
    ):
        assert expected in text
    standings = [each["standing"] for each in json.loads(render(review.state, "json"))["comments"]]
    assert standings == ["accepted", "waiting", "kept"]


def test_the_next_sheet_shows_the_review_as_it_now_is(review):
    accept(review, returned(review, {"height": "Disagree"})["height"])
    close(review)
    [row] = (row for row in blank(review).active.values if row[0] == "height")
    assert (row[1], row[4]) == ("In: adjusted for", None)


@pytest.mark.parametrize("forged", [{"comment": "1.1"}, {"verdict": 1}])
def test_a_response_that_no_review_could_have_written_is_refused(review, forged):
    comment = returned(review, {"height": "Disagree"})["height"]
    review.log.append(Response(**{"by": LEAD, "comment": comment, "accepts": True} | forged))
    with pytest.raises(LogError, match=r"not in the log|did not accept"):
        verify_log(review.log.path)


def test_a_change_that_was_taken_back_is_not_reported_as_no_change(review):
    accept(review, returned(review, {"height": "Disagree"})["height"])
    review.choose([Pick(review.state.account.concepts["height"].row_id, "out", "No.")])
    assert build_report(review.state).comments[0].change == "Changed, and since changed back."


@pytest.mark.parametrize("as_is", [False, True])
def test_an_agreement_that_was_overruled_cannot_be_accepted(review, as_is):
    ally = returned(review, {"age": ("Agree", "Keep it.")})["age"]
    accept(review, returned(review, {"age": "Disagree"}, name="Statistician")["age"])
    with pytest.raises(InputError, match="Clinician agreed with the old answer"):
        accept(review, ally, "Yes.", as_is=as_is)


def test_a_suggested_column_that_is_spare_is_not_said_to_be_adjusted_for(review):
    pressure = review.state.account.concepts["blood pressure"].ruling
    review.edit(pressure.id, pressure.row.model_copy(update={"spare": ("dbp",)}), amendment="One.")
    close(review)
    assert not review.state.account.columns["dbp"].in_set
    accept(review, returned(review, missed=[("dbp", "")])["dbp"])
    close(review)
    assert review.state.account.columns["dbp"].in_set


def test_the_model_is_told_the_reply_and_not_the_comment(review):
    ids = returned(review, dict.fromkeys(("age", "height"), ("Disagree", "A patient of mine.")))
    accept(review, ids["age"], "Too weak.")
    accept(review, ids["height"])
    told = repr(brief(review.state, review.card))
    assert [words in told for words in ("Too weak.", "patient", "Clinician")] == [
        True,
        False,
        False,
    ]
