"""The investigators say when their columns were recorded, and code applies it."""

import os
import random

import pytest

from confsel.agent.cards.rows import DoneRow, NothingRow, VettingRow
from confsel.agent.cards.stated import TimelineRow
from confsel.agent.cards.variables import Variable
from confsel.agent.errors import InputError
from confsel.agent.report.content.report import build_report
from confsel.agent.report.formats import render
from confsel.agent.review.receipts import receipt
from confsel.agent.review.rules.choices import Pick, together
from confsel.agent.review.superseded import superseded
from confsel.agent.review.verify import verify_log
from confsel.agent.study.study import Column, Study
from tests.facts.panel import NAMES, STUDY, date, in_set, row
from tests.support.reviews import follow, proposed, said, start, with_codebook

SEEDS = int(os.environ.get("CONFSEL_SEEDS", "6"))


def test_a_person_meets_the_study_s_card_though_the_ends_were_given(begin):
    card = proposed(begin(guided=True))
    assert [each.row.kind for each in card.rows] == ["frame", "warning", *["timeline"] * 4]
    assert [each.row.when for each in card.rows[2:]] == ["before", "same", "after", "mixed"]


def test_a_script_meets_it_only_on_request(begin):
    review = begin()
    assert review.card.question.kind == "screen"
    review.want("timeline")
    assert proposed(review).rows[-1].row.kind == "timeline"
    review.confirm(review.card.suggested)
    assert review.card.question.kind == "screen"


def test_with_no_model_the_groups_are_listed_until_they_are_placed_or_the_card_is_done(tmp_path):
    with start(tmp_path, STUDY, screens=1) as review:
        review.guide()
        date(review, "before", "wave 1")
        assert review.card.unsorted == ["wave 2", "wave 3", "other variables"]
        review.add(review.card, DoneRow())
        assert review.card.question.kind == "screen"


def test_code_applies_the_timeline_whatever_the_model_says(begin):
    review = begin(guided=True)
    date(review, "before", "worry_*2")
    follow(review)
    columns = review.state.account.columns
    earlier = {"tutor_w1", "score_w1", "worry_w1", "worry_w2", "income_w1"}
    assert in_set(review) == earlier | {"sex", "income_w2"}
    assert [name for name, each in columns.items() if each.doubtful] == ["score_w2"]
    assert (columns["income_w3"].role, columns["score_w3"].role) == ("later", "consequence")
    assert review.state.account.variables["income (at the same time)"].timing == "during"


def test_the_narrowest_statement_holds_whenever_it_was_made(begin):
    review = begin(before=("worry_w?",), after=("*_w*",))
    date(review, "same", "worry_w3")
    date(review, "before", "*")
    when = review.state.history.timeline.when
    names = "worry_w2", "worry_w3", "score_w1", "sex"
    assert [when[name] for name in names] == ["before", "same", "after", "before"]


def test_a_proposal_does_not_override_the_reviewer_s_own_timeline_in_a_batch(begin):
    review = begin(guided=True)
    proposed(review)
    date(review, "before", "*_w*")
    assert "your own timeline" in row(review, "wave 3: recorded after the exposure began").notes[-1]
    review.confirm(review.card.suggested)
    assert review.state.history.timeline.when["score_w3"] == "before"


def test_a_later_column_goes_in_only_on_its_own_row(begin):
    review = begin(after=("wave 3",))
    later, sex = row(review, "income (later)"), row(review, "sex")
    with pytest.raises(InputError, match="only by a choice on its own row"):
        review.choose(together("in", [later.id, sex.id]))
    review.choose([Pick(later.id, "in", "Income does not change."), Pick(sex.id, "in")])
    follow(review)
    assert "income_w3" in in_set(review)
    assert "(recorded after the exposure began)" in render(review.state, "md").decode()


def test_no_later_column_comes_in_as_a_cause_or_a_proxy(begin, model):
    model.outside = [said("wealth", measured="proxy", columns=["income_w3"])]
    model.proxies = {"wealth": ["income_w3"]}
    model.cards = [[said("late worry", columns=["worry_w3"])]]
    review = begin(after=("wave 3",))
    follow(review)
    assert review.result.set_aside == {"wealth", "late worry"}
    assert not any(name.endswith("_w3") for name in in_set(review))


def test_what_came_before_cannot_be_called_a_consequence(begin):
    review = begin(before=("wave 1",))
    follow(review)
    with pytest.raises(InputError, match="The timeline has “score_w1” recorded before"):
        review.choose([Pick("@score_w1", "consequence")], "I changed my mind.")
    review.choose([Pick("@score_w1", "out")], "It is unreliable.")
    assert "score_w1" not in in_set(review)


def test_a_second_look_cannot_make_a_consequence_of_what_came_before(begin, model):
    look = {"strongest_case": "It may follow.", "missed": []}
    model.second_look = lambda prompt: look | {"consequences": [{"name": "sex", "why": "Hm."}]}
    review = begin(before=("sex",))
    follow(review)
    assert "sex" in in_set(review)


def test_an_earlier_word_that_it_is_affected_gives_way_to_the_timeline(begin):
    review = begin()
    review.confirm(proposed(review).suggested)
    review.add(review.card, VettingRow(variable=Variable(name="sex", timing="after")))
    [vetting] = review.state.just_decided
    assert "sex" not in in_set(review)
    date(review, "before", "sex")
    assert "sex" in in_set(review)
    assert superseded(review.state)[vetting.id] == "The timeline has changed since."


def test_a_change_reopens_only_the_columns_that_it_touches(begin, model):
    review = begin()
    follow(review)
    before = review.state
    date(review, "before", "wave 1")
    assert receipt(before, review.state)[1] == (
        "Reopened by the timeline, and to be judged again: “tutor_w1”, “score_w1” and “worry_w1”."
    )
    waiting = [each.row.columns for each in proposed(review).rows if each.pending]
    assert sorted(waiting) == [("score_w1",), ("tutor_w1",), ("worry_w1",)]
    assert model.screens[1:] == [["tutor_w1", "score_w1", "worry_w1"]]
    assert in_set(review) == {"sex", "income_w1", "income_w2", "income_w3"}
    follow(review)
    assert in_set(review) >= {"tutor_w1", "score_w1", "worry_w1"}


def test_a_change_on_a_screen_that_is_under_way_keeps_its_other_rows(begin, model):
    review = begin()
    kept = row(review, "sex").id
    date(review, "after", "income_w3")
    assert row(review, "sex").id == kept
    assert row(review, "income").cells.columns == ("income_w1", "income_w2")
    follow(review)
    assert model.screens[1:] == [["income_w3"]]
    assert "income_w3" not in in_set(review)


def test_undoing_a_change_brings_back_the_answers_that_it_reopened(begin):
    review = begin()
    found = follow(review)
    date(review, "after", "income_*")
    assert "income_w1" not in in_set(review)
    proposed(review)
    review.undo()
    assert (review.card, review.result) == (None, found)


def test_a_column_is_judged_again_when_it_is_no_longer_said_to_be_late(begin):
    review = begin()
    date(review, "after", "wave 3")
    follow(review)
    date(review, "mixed", "wave 3", amendment="The waves were mislabelled.")
    follow(review)
    assert "income_w3" in in_set(review)


def test_a_cause_loses_a_column_that_turns_out_to_be_late(begin, model):
    model.judged["income_w3"] = model.judged["income_w3"] | {"name": "x", "on_exposure": "no"}
    model.cards = [[said("wealth", columns=["income_w3"])]]
    review = begin()
    follow(review)
    assert "income_w3" in in_set(review)
    date(review, "after", "income_w3")
    assert not review.result.sets
    assert follow(review).set_aside == {"wealth"}
    assert "income_w3" not in in_set(review)


@pytest.mark.parametrize(
    ("item", "hint"), [("wave 4", "Did you mean|Its groups are"), ("zz_*", "Its groups are")]
)
def test_what_fits_no_column_is_refused(begin, item, hint):
    with pytest.raises(InputError, match=f"in the study file: No variable or group.*({hint})"):
        begin(before=(item,))
    with pytest.raises(InputError, match="No variable or group"):
        begin().add_to_study(TimelineRow(which=("sex", item), when="after"))


def test_a_timeline_cannot_contradict_a_diagram(tmp_path):
    diagram = "dag { X [exposure]; Y [outcome]; X -> m -> Y }"
    study = Study(diagram=diagram, codebook=(Column(name="m"),), before=("m",))
    with pytest.raises(InputError, match="The diagram has “m” affected"):
        start(tmp_path, study)


def test_the_report_credits_each_statement(begin):
    review = begin(guided=True, before=("sex",))
    date(review, "before", "worry_*2")
    follow(review)
    text = render(review.state, "md").decode().replace("\\", "")
    for line in (
        "Recorded before the exposure began: sex.‡",
        "worry_*2 (1 variable).§",
        "wave 3 (4 variables).\n",
        "Each of these was proposed by the model, and confirmed by the script “test script”, "
        "unless it is marked. ‡ Given with the study. § Stated by the script “test script”.",
    ):
        assert line in text
    same = next(each for each in build_report(review.state).timeline if each.when == "same")
    assert same.columns == ("tutor_w2", "score_w2", "income_w2")


@pytest.mark.parametrize("seed", range(SEEDS))
def test_no_column_is_ever_on_the_wrong_side_of_a_changing_timeline(begin, seed):
    rng, review, chosen = random.Random(seed), begin(), set()
    items = ["wave 1", "wave 2", "wave 3", "worry_*", "income_w?", "*_w2", *NAMES]
    for _ in range(25):
        step = rng.choice(["date", "date", "go on", "go on", "go on", "undo", "choose"])
        try:
            if step == "date":
                when = rng.choice(["before", "same", "after", "mixed"])
                date(review, when, rng.choice(items), amendment="Corrected.")
            elif step == "go on" and (card := proposed(review)) and card == review.card:
                review.confirm(card.suggested)
            elif step == "undo":
                review.undo()
            elif step == "choose":
                column, side = rng.choice(NAMES), rng.choice(["in", "out", "consequence"])
                is_late = review.state.history.timeline.when.get(column) == "after"
                review.choose([Pick(f"@{column}", side)], "Changed.")
                chosen |= {column} if is_late and side == "in" else set()
        except InputError:
            continue
        check_sides(review.state, chosen)
    follow(review)
    check_sides(review.state, chosen)
    assert review.result.sets
    assert review.state.history.reopened_columns.isdisjoint(review.state.account.unscreened)
    assert verify_log(review.log.path)[0].result == review.result


def check_sides(state, chosen):
    for name, when in state.history.timeline.when.items():
        column = state.account.columns[name]
        if when == "before":
            assert (column.public_role != "consequence", column.doubtful) == (True, False), name
        if when == "after":
            assert not column.in_set or name in chosen, name


def test_there_is_no_set_while_a_reopened_column_is_still_to_be_judged(begin):
    review = begin()
    follow(review)
    date(review, "before", "score_w1")
    assert review.result.status == "open"
    review.add(review.card, NothingRow(reason="The model is down."))
    assert (review.result.status, review.card.question.kind) == ("open", "causes")
    assert not review.card.rows
    follow(review)
    assert review.result.sets


def test_the_closing_answer_stands_if_a_reopened_column_comes_back_as_it_was(begin):
    review = begin()
    follow(review)
    date(review, "same", "score_w3")
    review.confirm([each.id for each in proposed(review).rows if each.pending])
    assert review.card is None
    assert review.result.sets


def test_the_closing_question_is_asked_again_if_a_member_loses_a_column(begin, model):
    review = begin()
    follow(review)
    [closing] = [r for r in review.state.rulings if r.question.kind == "causes"]
    date(review, "after", "income_w3")
    review.confirm([each.id for each in proposed(review).rows if each.pending])
    assert "income_w3" not in in_set(review)
    assert (review.result.status, review.card.question.kind) == ("open", "causes")
    assert closing.id in superseded(review.state)
    asked = len(model.asked)
    assert follow(review).sets
    assert model.asked[asked] == "causes"
    verify_log(review.log.path)


def test_a_statement_that_changes_nothing_says_so(begin):
    review = begin(before=("wave 1", "wave 2", "wave 3"))
    before = review.state
    date(review, "after", "*_w?")
    assert "That changes nothing for “*_w?”" in receipt(before, review.state)[1]


def test_a_list_of_patterns_can_be_typed_on_one_line(begin):
    review = begin(before=("worry_*1, sex",))
    assert set(review.state.history.timeline.when) == {"worry_w1", "sex"}


@pytest.mark.parametrize("setting", ["required", "restricted"])
def test_a_timing_answer_that_the_timeline_overrules_can_be_given_again(tmp_path, setting):
    with start(tmp_path, with_codebook("age", "sex"), **{setting: ["age"]}) as review:
        affected = Variable(name="age", columns=("age",), timing="after")
        review.add(review.card, VettingRow(variable=affected))
        date(review, "before", "age")
        assert review.card.question.kind == "vetting"
        review.add(review.card, NothingRow())
        assert review.card.question.kind == "causes"
        assert review.state.account.held_fixed == ["age"] * (setting == "restricted")
