"""Who is analysed, where a model proposes and a reviewer changes their mind."""

import os
import random

import pytest

from confsel.agent import Session
from confsel.agent.cards.rows import NothingRow
from confsel.agent.cards.stated import CaseControlRow, SelectionRow
from confsel.agent.cards.variables import Variable
from confsel.agent.errors import InputError
from confsel.agent.report.content.report import build_report
from confsel.agent.report.formats import render
from confsel.agent.review.ending import describe_ending
from confsel.agent.review.forms import variable_fields
from confsel.agent.review.grounds import all_grounds
from confsel.agent.review.rules.choices import Pick
from confsel.agent.review.summary import summarise
from confsel.agent.review.verify import verify_log
from confsel.agent.study.study import Column
from tests.facts.panel import chance, date
from tests.support.reviews import follow, proposed, said

JUDGED = {
    "drug": chance(0, kind="exposure"),
    "weight": chance(100, kind="outcome"),
    "id": chance(0, kind="identifier"),
    "age": chance(0),
    "sex": chance(0),
    "nausea": chance(100),
    "visits": chance(100),
    "stayed": chance(100),
}
OF_LOSS = {"nausea": chance(0), "visits": chance(100), "stayed": chance(0, kind="exposure")}


@pytest.fixture
def review(begin, model):
    model.judged = dict(JUDGED)
    return begin(codebook=tuple(Column(name=name) for name in JUDGED))


@pytest.fixture
def both(review, model):
    follow(review)
    model.judged |= OF_LOSS
    review.account_for_loss("stayed")
    follow(review)
    return review


def second_sets(review):
    return summarise(review.state)["censoring"]["sets"]


def test_the_study_s_card_proposes_criteria_which_need_no_column(review, model):
    criterion = {"name": "volunteering", "why": "All volunteered.", "settled": "before"}
    frame = model.frame
    model.frame = lambda prompt: frame(prompt) | {"selection": [criterion]}
    review.guide()
    follow(review)
    summary = summarise(review.state)
    assert (summary["sets"], summary["held_fixed"]) == ([["age", "sex"]], ["volunteering"])
    assert "volunteering" in review.result.certificates[0].held_fixed
    assert all("volunteering" in prompt for prompt in model.prompts[1:])
    assert build_report(review.state).adjustments[0].r == "weight ~ drug + age + sex"


def test_a_criterion_added_later_asks_the_closing_question_again(review):
    follow(review)
    review.add_to_study(SelectionRow(name="volunteering"))
    assert not review.result.sets
    assert "volunteering" in review.card.question.given


def test_a_criterion_from_after_the_exposure_began_is_warned_of(review):
    warnings = []
    review.warn = warnings.append
    review.add_to_study(SelectionRow(name="alive at day 7", settled="after"))
    assert proposed(review).question.kind == "vetting"
    follow(review)
    assert "account for it as loss to follow-up" in warnings[0]
    assert warnings[0] in describe_ending(review.state).lines
    section = render(review.state, "md").decode().partition("## Appendix")[0]
    assert "holding it fixed biases the estimate" in section


def test_the_second_search_takes_two_cards_and_screens_only_what_could_matter(both, model):
    assert [question.kind for question in both.state.loss.history.cards] == ["screen", "causes"]
    assert model.screens[-1] == ["nausea", "visits"]
    assert (summarise(both.state)["sets"], second_sets(both)) == ([["age", "sex"]], [["nausea"]])
    assert len(verify_log(both.log.path)[0].searches) == 2


def test_the_report_states_the_estimand_and_the_second_assumption(both):
    text = render(both.state, "md").decode()
    assert "had nobody been lost" in text
    assert "nothing else materially affects both" in text
    assert "nausea" not in build_report(both.state).adjustments[0].r


def test_a_change_to_the_first_set_reopens_the_second_search(both):
    both.choose([Pick("@sex", "out")], "It is unreliable.")
    assert summarise(both.state)["censoring"] == {
        "variable": "stayed",
        "status": "open",
        "sets": [],
    }
    follow(both)
    assert "sex" not in both.state.loss.result.certificates[0].held_fixed
    both.undo()
    assert not second_sets(both)


def test_an_answer_of_the_second_search_can_be_changed_at_the_end(both):
    word = both.state.loss.account.concepts["nausea"].word
    both.choose([Pick(word.id, "out")], "It was not recorded for those who left.")
    assert (both.result.sets, second_sets(both)) == ((frozenset({"age", "sex"}),), [])
    follow(both)
    assert second_sets(both) == [[]]


def test_a_cause_set_aside_in_the_second_search_makes_it_alone_conditional(review, model):
    follow(review)
    model.judged |= OF_LOSS
    model.cards = [[said("frailty", "stayed", "Y", measured="no")]]
    review.account_for_loss("stayed")
    follow(review)
    summary = summarise(review.state)
    assert (summary["status"], summary["censoring"]["status"]) == ("sufficient", "conditional")
    assert "frailty" in render(review.state, "md").decode()


@pytest.mark.parametrize(("column", "use"), [("sex", "a covariate"), ("weight", "the exposure or")])
def test_a_column_that_has_another_use_cannot_be_the_loss(review, model, column, use):
    model.judged["sex"] = chance(0, name="gender")
    follow(review)
    with pytest.raises(InputError, match=f"both loss to follow-up and {use}"):
        review.account_for_loss(column)


def test_the_column_of_the_loss_cannot_become_a_covariate(both):
    with pytest.raises(InputError, match="says who stayed"):
        both.choose([Pick("@stayed", "in")], "A slip.")


def test_holding_a_consequence_fixed_is_warned_of(review):
    warnings = []
    follow(review)
    review.warn = warnings.append
    review.steer(restricted=["nausea"])
    assert "This puts in “nausea”" in warnings[0]


def test_a_criterion_can_have_the_name_of_a_column_that_was_left_out(review):
    follow(review)
    review.add_to_study(SelectionRow(name="id"))
    assert follow(review).sets


def test_exclusions_that_nobody_decided_in_the_second_search_are_the_model_s(review, model):
    follow(review)
    model.judged |= OF_LOSS
    review.account_for_loss("stayed")
    review.confirm([each.id for each in proposed(review).rows if each.side == "in"])
    follow(review)
    assert "Of the variables left out, 1 rests on" in render(review.state, "md").decode()


def test_the_second_search_speaks_of_dropping_out_in_its_forms_and_records(both):
    [timing] = (
        f for f in variable_fields(both.state.loss, Variable(name="a")) if f.key == "timing"
    )
    assert timing.options["after"] == "affected by dropping out or the outcome"
    assert "the exposure" not in build_report(both.state).censoring.covariates[0].timing


def test_a_second_reviewer_sees_the_answers_behind_both_certificates(both, confsel):
    grounds = all_grounds(both.state)
    assert grounds[-1] in both.state.loss.rulings
    both.close()
    done = confsel("review", both.log.path, "--second", "--reviewer", "B", typed=["agree"] * 9)
    assert f"Of {len(grounds)} answers: {len(grounds)} agreed" in done.out + done.err
    opinions = build_report(verify_log(both.log.path)[0]).opinions
    assert all(each.current and each.subject for each in opinions)


def test_another_outcome_is_told_of_the_criteria_and_the_sampling(review, confsel):
    review.steer(restricted=["volunteering"])
    review.add_to_study(CaseControlRow())
    follow(review)
    review.close()
    done = confsel("review", "--from", review.log.path, "--outcome", "visits", "--log", "b.jsonl")
    assert "Held fixed by design: volunteering" in done.out + done.err
    assert "Sampled by another outcome" in done.out + done.err


def test_a_case_control_study_requires_its_matching_factors(review):
    review.add_to_study(CaseControlRow(matched_on=("visits",)))
    assert proposed(review).question.kind == "vetting"
    [members] = follow(review).sets
    assert "visits" in members
    assert "only an odds ratio is estimated" in render(review.state, "md").decode()


def test_a_session_runs_both_searches(tmp_path):
    nothing = {"kind": "nothing", "reason": "It was a lottery."}
    with Session(tmp_path / "a.jsonl", exposure="X", outcome="Y", reviewer="s", kind="script") as s:
        s.add(nothing)
        assert s.censoring is None
        s.account_for_loss("C")
        s.add({"kind": "cause", "variable": {"name": "M"}, "effects": [{"on": "C"}, {"on": "Y"}]})
        s.add(nothing)
        assert (s.result.sets, s.censoring.sets) == ((frozenset(),), (frozenset("M"),))


@pytest.mark.parametrize("seed", range(int(os.environ.get("CONFSEL_SEEDS", "6"))))
def test_any_change_leaves_a_log_that_verifies_and_reports(both, model, seed):
    draw, names = random.Random(seed), list(JUDGED)
    changes = [
        lambda: both.choose([Pick(f"@{draw.choice(names)}", draw.choice(["in", "out"]))], "Why."),
        lambda: both.turn_to(draw.choice(["confounders", "censoring", None])),
        lambda: both.account_for_loss(draw.choice(["stayed", "stayed", "lost", "visits", ""])),
        lambda: both.steer(restricted=draw.sample([*names, "consent"], draw.randint(0, 1))),
        lambda: both.steer(forbidden=draw.sample(names, draw.randint(0, 1))),
        lambda: both.rename(draw.choice(names), f"new {draw.random()}"),
        lambda: date(both, draw.choice(["before", "after"]), draw.choice(names), amendment="Why."),
        lambda: both.card and both.add(both.card, NothingRow()),
        both.undo,
        both.redo,
        *[lambda: both.card and both.confirm(proposed(both).suggested)] * 6,
    ]
    for _ in range(30):
        try:
            draw.choice(changes)()
        except InputError:
            continue
        state = both.state.first
        for second in state.loss.result.certificates if state.loss else ():
            assert second.is_valid()
            assert second.held_fixed >= state.result.certificates[0].held - {state.study.outcome}
        assert all(render(state, form) for form in ("md", "dagitty", "r"))
    assert summarise(verify_log(both.log.path)[0]) == summarise(both.state)


def test_the_outcome_cannot_go_into_the_censoring_weights(both):
    both.turn_to("censoring")
    with pytest.raises(InputError, match="records dropping out or the outcome"):
        both.choose([Pick("@weight", "in")], "A slip.")
