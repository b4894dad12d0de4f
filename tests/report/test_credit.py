"""Words stay their author's, wherever they are copied to."""

import pytest

from confsel.agent.proposers.choice import ModelChoice
from confsel.agent.report.content.credit import byline
from confsel.agent.report.content.report import build_report
from confsel.agent.report.formats import render
from confsel.agent.review.rules.choices import together
from tests.report.cases import A, B
from tests.support.reviews import PLAIN, cause, causes_reply, proposed, said, start
from tests.support.stand_in import StandIn, script

MODELS = "About age."


@pytest.fixture
def review(tmp_path):
    """A model has proposed age, as row 3.1, and sex, as row 3.2."""
    with StandIn(script(causes_reply(said("age"), said("sex")))) as server:
        model = ModelChoice(model="stand-in", base_url=server.url)
        with start(tmp_path, PLAIN, A, model) as review:
            proposed(review)
            yield review


def add(review, name, meaning):
    review.add(review.card, cause(name, meaning=meaning))
    return review.state.rulings[-1].id


def reword(review, row_id, meaning):
    row = review.state.history.rulings[row_id].row
    variable = row.variable.model_copy(update={"meaning": meaning})
    review.edit(row_id, row.model_copy(update={"variable": variable}))


def last_answer(review, row_id):
    (line,) = [line for line in build_report(review.state).exchanges[0].lines if line.row == row_id]
    return line.decisions[-1].answer


def test_a_reviewers_cause_merged_into_a_models_does_not_take_its_meaning(review):
    review.confirm(["3.1"])
    review.merge(row := add(review, "years", "Since birth."), "age")
    answer = last_answer(review, row)
    assert answer.author == A
    assert "Meaning: as in row 3.1 [model]." in answer.text
    assert MODELS not in render(review.state, "csv").decode().splitlines()[-1]


def test_a_models_cause_merged_into_a_reviewers_does_not_take_its_meaning(review):
    row = add(review, "years", "Since birth.")
    review.merge("3.1", "years")
    assert f"Meaning: as in row {row} [Reviewer A]." in last_answer(review, "3.1").text
    assert build_report(review.state).covariates[0].meaning.author == A


def test_a_models_meaning_reworded_after_a_merge_is_shared(review):
    review.confirm(["3.1"])
    review.merge(row := add(review, "years", "Since birth."), "age")
    reword(review, row, "About years of age.")
    assert "years of age. [model, edited by Reviewer A]" in last_answer(review, row).text


def test_a_models_sentence_inside_a_reviewers_own_is_shared(review):
    add(review, "years", f"{MODELS} In years.")
    (years,) = build_report(review.state).covariates
    assert byline(years.meaning) == "[model, edited by Reviewer A]"


def test_a_row_that_a_second_person_edits_keeps_its_first_author(review):
    row = add(review, "years", "Since birth.")
    review.by = B
    reword(review, row, "Whole years.")
    assert byline(last_answer(review, row)) == "[Reviewer A, edited by Reviewer B]"


def test_confirming_an_edit_again_does_not_make_it_ones_own(review):
    review.confirm(["3.1"])
    reword(review, "3.1", "Whole years.")
    review.choose(together("open", ["3.1"]))
    review.by = B
    review.confirm(["3.1"])
    assert byline(last_answer(review, "3.1")) == "[model, edited by Reviewer A]"
