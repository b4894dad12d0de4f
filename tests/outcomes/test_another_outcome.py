"""A second outcome starts from the first, and asks only what is new."""

import time

import pytest

from confsel.agent.cards.rows import NothingRow
from confsel.agent.errors import ModelError
from confsel.agent.proposers.choice import ModelChoice
from confsel.agent.report.content.report import build_report
from confsel.agent.report.formats import render
from confsel.agent.review.ending import describe_ending
from confsel.agent.review.fetcher import Fetcher
from confsel.agent.review.rules.choices import Pick
from confsel.agent.review.table import card_lines
from confsel.agent.review.verify import verify_log
from tests.outcomes.protocol import LEAD, STUDY, second_review
from tests.support.reviews import cause, follow, proposed, start


def screen_of(review):
    review.confirm(proposed(review).suggested)
    return proposed(review)


def kinds(review):
    return [question.kind for question in review.state.history.cards]


def test_the_study_s_card_proposes_the_secondary_outcomes(first):
    assert [(row.name, row.short) for row in first.state.history.other_outcomes] == [
        ("Z", "admission")
    ]


def test_the_set_is_compared_with_what_the_protocol_really_lists(first):
    """The model also claims that it lists sex."""
    assert (
        "Against the protocol's own list, the set leaves out “height” (affects the outcome alone) "
        "and “diet” (it matches no variable of the review). It adds “sex”."
    ) in describe_ending(first.state).lines
    text = render(first.state, "md", appendix=False).decode()
    assert "**Added:** sex." in text
    assert (
        "**Listed, but not adjusted for:** Height label (height): affects the outcome alone."
        in text
    )


def test_it_takes_three_cards_and_the_model_judges_only_what_is_new(second, model):
    result = follow(second)
    assert kinds(second) == ["frame", "screen", "causes"]
    assert (result.sets, result.set_aside) == (({"age", "distance"},), {"frailty"})
    assert model.asked == ["another_outcome", "causes", "second_look"]
    assert {next(iter(each.values())) for each in model.to_judge} == {
        *("age", "sex", "distance", "height", "pregnant", "frailty")
    }
    assert verify_log(second.log.path)[0].result == result


def test_what_differs_comes_first_and_is_waited_for(second):
    card = screen_of(second)
    lines = card_lines(second.state, card)
    differing = [line.name for line in lines if line.group == "differs"]
    assert differing == [line.name for line in lines[:5]]
    assert set(differing) == {
        *("the outcome (admitted)", "dead", "sex", "distance"),
        "Set “frailty” aside as residual confounding",
    }
    second.confirm([line.key for line in lines if line.name != "sex"])
    assert second.card.question == card.question


def test_the_facts_uses_and_limitations_are_carried_and_every_reason_is_given(second):
    follow(second)
    report, text = build_report(second.state), render(second.state, "md").decode()
    estimand = report.estimand
    assert (estimand.comparator, estimand.effect_measure) == ("no treatment", "risk ratio")
    assert (estimand.outcome_short, estimand.outcome_column) == ("admission", "admitted")
    assert [each.title.text for each in report.limitations] == ["Immortal time"]
    assert (report.held_fixed, report.plan.subgroups[0].columns) == (("pregnant",), ("age",))
    assert [each.strength for each in report.residual] == ["strong"]
    assert ("no reason given" in text.lower(), report.unconsidered) == (False, ())


def test_each_reason_on_a_shared_row_keeps_its_own_author(second):
    follow(second)
    age = next(each for each in build_report(second.state).covariates if each.name == "age")
    authors = [(point.reason.author.kind, point.reason.author.name) for point in age.why[:2]]
    assert authors == [("model", "m"), ("model", "n")]
    assert second.state.account.concepts["later course"].word.source.kind == "review"


def test_nothing_carried_counts_until_it_is_confirmed(second):
    screen_of(second)
    assert (second.state.account.members, second.state.account.set_aside) == ([], {})


def test_a_cause_that_is_not_set_aside_after_all_gets_its_own_card(second):
    card = screen_of(second)
    [aside] = (row.id for row in card.rows if row.row.kind == "aside")
    second.choose([Pick(id, "reject" if id == aside else "keep", "No.") for id in card.suggested])
    assert (second.card.question.kind, second.result.set_aside) == ("mediators", set())


def test_a_cause_that_is_rejected_is_not_set_aside(second):
    card = screen_of(second)
    [rejected] = (row.id for row in card.rows if row.row.kind == "cause")
    second.choose(
        [Pick(id, "reject" if id == rejected else "keep", "No.") for id in card.suggested]
    )
    result = follow(second)
    assert (result.status, build_report(second.state).residual) == ("sufficient", ())


def test_if_the_model_fails_the_rows_come_as_they_stood_and_it_can_be_tried_again(second, model):
    model.another_outcome = lambda prompt: {"variables": [], "causes": []}
    second.confirm(proposed(second).suggested)
    fetcher = Fetcher(second, ahead=False)
    assert isinstance(fetcher.poll().exception(), ModelError)
    assert {row.source.kind for row in second.card.rows} == {"review"}
    del model.another_outcome
    fetcher.again()
    while fetcher.busy:
        time.sleep(0.01)
    assert follow(second).sets == ({"age", "distance"},)


@pytest.mark.parametrize("role", ["outcome_cause", "exposure_cause", "out"])
def test_a_reviewer_s_reason_is_carried_as_theirs_and_not_the_one_they_overturned(first, role):
    first.choose([Pick(first.state.account.concepts["sex"].row_id, role, "Nobody asks it.")])
    first.add(first.card, NothingRow())
    with second_review(first) as second:
        second.confirm(screen_of(second).suggested)
        [sex] = (each for each in build_report(second.state).left_out if each.name == "sex")
    assert [(p.reason.text, p.reason.author) for p in sex.why] == [("Nobody asks it.", LEAD)]


def test_the_result_says_what_the_new_outcome_still_lacks(first):
    frame = first.state.history.framing
    timed = frame.row.model_copy(update={"effect_measure": "hazard ratio"})
    first.edit(frame.id, timed, amendment="It is timed.")
    first.account_for_loss("staying")
    with second_review(first) as second:
        assert "Check the effect measure" in proposed(second).rows[0].notes[0]
        second.confirm(screen_of(second).suggested)
        second.add(second.card, NothingRow())
        said = " ".join(describe_ending(second.state).lines)
        text = render(second.state, "md").decode()
    lacking = ("record this outcome", "needs the follow-up time", "and this one does not yet")
    assert [words for words in lacking if words not in said] == []
    assert text.count("the outcome and the follow-up time") == 2


def test_without_a_model_it_still_takes_three_cards(first):
    with second_review(first) as second:
        card = screen_of(second)
        assert {row.headline for row in card.rows if row.differs} >= {"distance", "dead"}
        second.confirm(card.suggested)
        second.add(second.card, NothingRow())
        assert (kinds(second), second.result.sets) == (
            ["frame", "screen", "causes"],
            first.result.sets,
        )


def test_a_script_meets_the_released_cards_but_gets_the_model_s_reasons(first, model):
    with second_review(first, model.url, in_brief=False) as second:
        follow(second)
        assert kinds(second) == ["frame", "screen", "mediators", "screen", "causes"]
        assert [each.strength for each in build_report(second.state).residual] == ["strong"]


def test_a_script_s_study_card_has_no_new_rows(tmp_path, model):
    choice = ModelChoice("m", base_url=model.url)
    with start(tmp_path, STUDY, LEAD, choice, wanted=("frame",)) as review:
        assert [row.row.kind for row in proposed(review).rows] == ["frame", "warning"]


def test_columns_that_the_earlier_review_never_considered_are_on_the_same_screen(tmp_path, model):
    with start(tmp_path, STUDY, LEAD) as first:
        first.add(first.card, cause("age", columns=("age",)))
        first.add(first.card, NothingRow())
    with second_review(first, model.url) as second:
        assert follow(second).sets == ({"age", "distance"},)
        assert (kinds(second), second.state.account.unscreened) == (
            ["frame", "screen", "causes"],
            [],
        )
