"""The doubts are ranked, each is one question, and the rest of a review takes little attention."""

import pytest

from confsel.agent.report.content.report import build_report
from confsel.agent.review.doubts import open_questions
from confsel.agent.review.table import card_lines, routine_summary
from tests.facts.panel import CODEBOOK, chance
from tests.support.reviews import causes_reply, follow, proposed, said
from tests.support.scripted_model import MAYBE_IN


@pytest.mark.parametrize(
    ("number", "placing"),
    [
        (19, "in: a common cause"),
        (20, "in: a common cause, in doubt"),
        (50, "in: a common cause, in doubt"),
        (51, "out: affected by the exposure or outcome, in doubt"),
        (80, "out: affected by the exposure or outcome, in doubt"),
        (81, "out: affected by the exposure or outcome"),
    ],
)
def test_a_chance_gives_the_side_and_the_doubt(begin, model, number, placing):
    model.judged["sex"] = chance(number)
    assert next(r.row for r in proposed(begin()).rows if r.headline == "sex").placing == placing


def test_a_doubt_whose_answer_would_change_nothing_is_not_asked(begin, model):
    model.judged["score_w2"] = chance(55, on_exposure="no")
    assert [r.headline for r in proposed(begin()).rows if r.doubt] == ["tutor_w1", "worry"]


def test_those_nearest_even_lead_and_one_of_four_grades_comes_last(begin, model):
    model.judged["sex"] = MAYBE_IN
    doubts = [row.doubt for row in proposed(begin()).rows[:4]]
    assert [(doubt.name, doubt.chance) for doubt in doubts] == [
        ("score_w2", 55),
        ("tutor_w1", 30),
        ("worry", 70),
        ("sex", None),
    ]
    assert doubts[1].change == "No takes it out of the set."
    assert doubts[2].change == "Yes adds 3 columns to the set."
    assert doubts[3].question == "Was “sex” settled before “X” or “Y” could affect it?"


def test_a_second_look_does_not_settle_a_doubt(begin, model):
    consequences = [{"name": name, "why": "It may follow."} for name in ("tutor_w1", "sex")]
    look = {"strongest_case": "Two may follow.", "missed": [], "consequences": consequences}
    model.second_look = lambda prompt: look
    review = begin()
    review.confirm(proposed(review).suggested)
    affected = [row.row.variable.name for row in proposed(review).rows if row.row.kind == "vetting"]
    assert affected == ["sex"]
    assert "tutor_w1" in [doubt.name for doubt in open_questions(review.state)]


def test_a_draft_names_the_three_questions_that_would_most_change_it(confsel, file, model):
    model.judged["sex"] = chance(21)
    study = "--exposure", "X", "--outcome", "Y", "--codebook", file("codebook.csv", CODEBOOK)
    questions = confsel("draft", *study, "--model", "stand-in", "--json").json["questions"]
    assert [each["name"] for each in questions] == ["score_w2", "tutor_w1", "worry"]
    assert questions[0] == {
        "name": "score_w2",
        "columns": ["score_w2"],
        "question": "Did it come first?",
        "case_in": "It may.",
        "case_out": "It may not.",
        "chance": 55,
        "in_set": False,
        "change": "Yes adds it to the set.",
    }
    shown = confsel("draft", *study, "--model", "stand-in").out
    assert "The 3 questions that would most change this draft" in shown
    assert shown.count("Did it come first?") == 3


def test_evaluate_scores_a_draft_after_each_ranked_question(confsel, file, model):
    arrows = "a -> X; a -> Y; b -> X; b -> Y; X -> m -> Y"
    diagram = file("case.dagitty", f"dag {{ X [exposure]; Y [outcome]; {arrows} }}")
    model.judged = {"a": chance(52), "b": chance(30), "m": chance(45)}
    done = confsel("evaluate", diagram, "--model", "stand-in", "--json")
    assert [each["sufficient"] for each in done.json["questions"]] == [0, 0, 1, 1]
    assert [each["size"] for each in done.json["questions"]] == [2, 3, 2, 2]
    assert done.json["total"]["draft"]["doubts"] == 3


def test_the_ends_the_identifiers_and_the_covered_suspects_fold_into_one_line(begin, model):
    covered = {"name": "access", "why": "Income has it.", "verdict": "recorded"}
    model.suspects = lambda prompt: {"suspects": [covered], "outside": []}
    review = begin()
    card = proposed(review)
    folded = [line for line in card_lines(review.state, card) if line.is_routine]
    assert routine_summary(folded) == (
        "Exposure: tutor_w2. Outcome: grade. Identifiers: pupil. "
        "Usual sources of confounding that the set covers: access."
    )


def test_a_weak_cause_of_a_member_and_the_outcome_goes_with_the_closing_question(begin, model):
    weak = said("school meals", "income", "Y", measured="no", strength="weak")
    model.causes = lambda prompt: causes_reply(weak)
    review = begin()
    assert follow(review).status == "sufficient"
    assert [question.kind for question in review.state.history.cards] == ["screen", "causes"]
    [close] = build_report(review.state).assumptions[0].closest
    assert (close.brief, close.reason.author.kind) == ("school meals", "model")


@pytest.mark.parametrize(
    "cause",
    [
        said("drive", "income", "Y", measured="no", strength="moderate"),
        said("drive", "X", "Y", measured="no", strength="weak"),
    ],
)
def test_any_other_cause_still_has_its_row(begin, model, cause):
    model.cards = [[cause]]
    assert follow(begin()).set_aside == {"drive"}


def test_a_candidate_that_came_close_can_be_made_a_cause_in_the_reviewer_s_words(begin, model):
    close = {"name": "drive", "affects": ["X", "Y", "unknown"], "why": "It is slight."}
    model.causes = lambda prompt: {"causes": [], "closest": [close], "nothing_further": "None."}
    review = begin()
    review.confirm(proposed(review).suggested)
    card = proposed(review)
    assert ("Came close: drive", "It is slight.") in card.rows[0].details
    blank = card.view.blanks(review.state)[1]
    assert [(effect.on, effect.why) for effect in blank.row.effects] == [("X", ""), ("Y", "")]
    review.add(card, blank.row)
    assert review.card.question.kind == "mediators"
