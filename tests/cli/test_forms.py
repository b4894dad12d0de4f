"""Every blank of a card, and every field of a form, can be reached from a script."""

from pathlib import Path

import pytest

from confsel.agent.review.plan import planned
from confsel.agent.review.verify import load_state

CODEBOOK = "name,label\nage,Age\npulse,Pulse\ndnr,Order not to resuscitate\n"


def state():
    return load_state(Path("r.jsonl"))[0]


@pytest.fixture
def review(confsel, file):
    ends = "--exposure", "X", "--outcome", "Y"
    command = "review", *ends, "--codebook", file("v.csv", CODEBOOK), "--log", "r.jsonl"
    return lambda *typed: confsel(*command, typed=typed)


def by_proxy(name, column):
    return "add", name, "", "proxy", column, "before", "It sways.", "It harms."


def test_the_frame_takes_a_warning_and_on_request_its_extra_fields(review):
    warning = "add warning", "Immortal time", "Exposure begins late."
    review("frame", *warning, "add", "", "", "Adults.", "Entry.")
    assert [ruling.row.kind for ruling in state().rulings] == ["warning", "frame"]
    extra = "drug", "death", "no drug", "risk ratio", "day 0", ""
    review("fields all", "frame", "", "", "", "", *extra, "For the protocol.")
    frame = state().frame
    assert (frame.population, frame.exposure_short, frame.window) == ("Adults.", "drug", "day 0")


def test_the_plan_takes_each_kind_of_row_until_it_is_done(review):
    review(*by_proxy("shock", "pulse"), "aside", "strong", "up", "", "Not recorded.", "done")
    rows = [
        *("add", "shock", "2", "1,5", ""),
        *("add smallest-effect", "", "1.25", "", ""),
        *("add control", "outcome", "falls", "", ""),
        *("add precision", "age", "age", ""),
        *("add window", "", "day 0"),
    ]
    done = review("none All is covered.", "plan", *rows, "done")
    kinds = [ruling.row.kind for ruling in planned(state())]
    assert kinds == ["bias", "smallest_effect", "control", "precision", "window"]
    assert (done.out.count("Analysis plan"), state().asked) == (1, None)
    assert "Here you can add" in review("plan", "add contrl").err


def test_on_a_card_of_several_causes_each_brings_its_own_proxies(review):
    review("in age", *by_proxy("shock", "pulse"), *by_proxy("wishes", "dnr"))
    aside = "aside", "wishes", "weak", "down", "", "", "Rarely recorded."
    without_proxies = "aside", "", "strong", "up", "", "-", "Not recorded."
    done = review("fields all", *aside, *without_proxies)
    assert "Unmeasured causes" in done.out
    assert (set(state().account.set_aside), state().account.proxies) == (
        {"shock", "wishes"},
        {"dnr": "wishes"},
    )


@pytest.mark.parametrize(
    ("typed", "ending"),
    [
        (["unsure Nobody knows."], "history"),
        (
            ["pair", "X", "Y", "primary", "age", "", "age", "before", "Known.", "none No more."],
            "set was found",
        ),
    ],
)
def test_a_script_that_knows_nothing_of_the_screen_still_answers_the_first_question(
    review, typed, ending
):
    done = review(*typed)
    assert (done.code, ending in done.out) == (0, True)


def test_after_an_amendment_each_variable_has_its_own_blank(review, confsel, file):
    review("in age pulse; out rest", "none All is covered.")
    codebook = file("new.csv", "name,label\nyears,Age\nrate,Pulse\ndnr,Order not to resuscitate\n")
    typed = "add pulse", "", "yes", "rate", "", "", "add", "", "yes", "years", "", ""
    confsel("review", "r.jsonl", "--codebook", codebook, "--reason", "Renamed.", typed=typed)
    columns = {name: variable.columns for name, variable in state().account.variables.items()}
    assert columns == {"age": ("years",), "pulse": ("rate",)}
