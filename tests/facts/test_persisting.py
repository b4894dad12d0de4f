"""What the investigators state goes with every later prompt, to another outcome, and to print."""

from pathlib import Path

import pytest

from confsel.agent import Session
from confsel.agent.cards.stated import NoteRow
from confsel.agent.review.fetcher import Fetcher
from confsel.agent.review.rules.choices import Pick
from confsel.agent.review.verify import load_state
from tests.facts.panel import CODEBOOK, date, row
from tests.support.reviews import follow, proposed, said

STUDY_FILE = """
description: Does tutoring raise the grade?
exposure: X
outcome: Y
codebook: codebook.csv
before: [wave 1, 'worry_*2']
after: ['*_w3']
notes:
  - Tutoring starts in November, after the parents' survey.
"""
NOTE = "Tutoring starts in November, after the parents' survey."


@pytest.fixture
def run(confsel, file, model):
    file("codebook.csv", CODEBOOK)
    file("plain.md", "Does tutoring raise the grade?")
    file("study.yaml", STUDY_FILE)
    options = "--model", "stand-in", "--json"
    return lambda command, *more, typed=(): confsel(command, *more, *options, typed=typed)


PLAIN = "plain.md", "--codebook", "codebook.csv", "--exposure", "X", "--outcome", "Y", "--no-ahead"


def members(done):
    return {each["name"] for each in done.json["variables"] if each["in_set"]}


def test_every_later_prompt_has_the_facts(begin, model):
    model.outside = [said("drive", measured="no")]
    review = begin(guided=True)
    review.add_to_study(NoteRow(text=NOTE))
    date(review, "before", "worry_*2")
    follow(review)
    review.want("plan")
    proposed(review)
    assert model.asked[1:] == ["screen", "mediators", "causes", "second_look", "plan"]
    for prompt in model.prompts[1:]:
        assert 'comparator: "no tutor"' in prompt
        assert all(
            words in prompt for words in (NOTE, "Immortal time", "worry_*2: recorded before")
        )
        assert '["worry_w2", "", {"recorded": "before"}]' in prompt


def test_a_column_that_the_reviewer_left_out_is_not_called_unrelated(begin, model):
    review = begin()
    review.choose([Pick(row(review, "sex").id, "out")])
    follow(review)
    assert '["sex", "", {"left out": "excluded"}]' in model.prompts[-1]


def test_a_card_that_was_fetched_ahead_is_fetched_again_after_a_new_note(begin, model):
    review = begin()
    fetcher, card = Fetcher(review), proposed(review)
    fetcher.poll()
    for job in fetcher._jobs.values():
        job.result()
    review.add_to_study(NoteRow(text=NOTE))
    review.confirm(card.suggested)
    fetcher.poll().result()
    fetcher.finish()
    causes = [p for name, p in zip(model.asked, model.prompts, strict=True) if name == "causes"]
    assert [NOTE in prompt for prompt in causes] == [False, True]


def test_a_draft_uses_the_study_file_s_timeline_and_notes(run, model, confsel):
    done = run("draft", "study.yaml", "--log", "d.jsonl")
    earlier = {"tutor_w1", "score_w1", "worry_w1", "worry_w2", "income_w1"}
    assert members(done) == earlier | {"sex", "income_w2"}
    assert all(NOTE in prompt for prompt in model.prompts)
    assert f"{NOTE}*\n\nEach of these was given with the study." in confsel("report", "d.jsonl").out


def test_a_study_file_s_facts_can_be_amended(run, file):
    run("review", "study.yaml", typed=["confirm all"] * 2)
    file("study.yaml", STUDY_FILE.partition("after:")[0] + "after: ['*_w3', income_w2]")
    done = run("review", "study.yaml", "--reason", "Asked in June.", typed=["confirm all"] * 2)
    assert "Reopened by the timeline, and to be judged again: “income_w2”." in done.err
    assert (done.json["status"], "income_w2" in members(done)) == ("sufficient", False)
    assert load_state(Path(done.json["log"]))[0].study.notes == ()


def test_the_terminal_takes_facts_at_any_card(run, confsel):
    typed = "before wave 1, worry_*2: Asked in September.", "after *_w3", f"note {NOTE}", "timeline"
    done = run("review", *PLAIN, "--log", "r.jsonl", typed=[*typed, *["confirm all"] * 3])
    assert (done.json["status"], done.json["questions"][0]["name"]) == ("sufficient", "score_w2")
    report = confsel("report", "r.jsonl", "--format", "json").json
    assert [each["which"] for each in report["timeline"]][:3] == [
        ["wave 1"],
        ["worry_*2"],
        ["*_w3"],
    ]
    assert report["notes"][0]["quote"]["author"]["kind"] == "script"


def test_facts_carry_to_another_outcome(run, model, confsel):
    typed = "timeline", "before worry_*2", f"note {NOTE}", *["confirm all"] * 3
    run("review", *PLAIN, "--log", "r.jsonl", typed=typed)
    del model.prompts[:], model.asked[:]
    done = run("draft", "--from", "r.jsonl", "--outcome", "Z", "--log", "z.jsonl")
    assert "worry_w2" in members(done)
    assert all(NOTE in prompt and "Immortal time" in prompt for prompt in model.prompts)
    report = confsel("report", "z.jsonl", "--format", "json").json
    assert (len(report["timeline"]), len(report["limitations"])) == (4, 1)
    assert report["notes"][0]["quote"]["author"]["kind"] == "script"


def test_a_timeline_does_not_carry_to_another_exposure(run):
    run("review", "study.yaml", "--log", "r.jsonl", typed=["same wave 2", *["confirm all"] * 2])
    run("review", "--from", "r.jsonl", "--exposure", "W", "--log", "w.jsonl", typed=["confirm all"])
    state, _ = load_state(Path("w.jsonl"))
    assert (state.history.timeline.when, state.study.notes) == ({}, (NOTE,))


def test_a_session_adds_facts_without_meeting_a_new_card(run):
    given = {"exposure": "X", "outcome": "Y", "codebook": "codebook.csv", "model": "stand-in"}
    with Session("s.jsonl", "plain.md", reviewer="Reviewer A", kind="person", **given) as session:
        session.add({"kind": "timeline", "which": ["wave 3"], "when": "after"})
        card = session.card()
        assert card.question.kind == "screen"
        assert "income (later)" in [each.headline for each in card.rows]


def test_patterns_work_wherever_names_do(run):
    typed = "in *_w1; out income_*3", "show *_w2", "out *_w2", "confirm all", "confirm all"
    done = run("review", *PLAIN, "--log", "a.jsonl", typed=typed)
    assert members(done) == {"sex", "tutor_w1", "score_w1", "worry_w1", "income_w1"}
    roles = {each["name"]: each["role"] for each in done.json["variables"]}
    assert roles["tutor_w2"] == "exposure"
    assert "No row or variable fits “*_w9”" in run("review", "a.jsonl", typed=["in *_w9"]).err

    typed = "release score_w?", "rule-out worry_*"
    run("review", *PLAIN, "--require", "score_*,sex", "--log", "b.jsonl", typed=typed)
    settings = load_state(Path("b.jsonl"))[0].settings
    assert (settings.required, len(settings.forbidden)) == (("sex",), 3)
