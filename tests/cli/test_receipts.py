"""What the terminal says after an action, and what it does not say twice."""

import pytest

from tests.support.graphs import World

LOG = "r.jsonl"


@pytest.fixture
def review(confsel, file):
    diagram = file("d.dagitty", World("A>X A>Y B>X B>Y C>X C>Y").dagitty())
    confsel("review", "--diagram", diagram, "--log", LOG, typed=["confirm all"] * 2)
    return lambda *typed: confsel("review", LOG, typed=typed)


@pytest.mark.parametrize(
    ("typed", "words"),
    [
        (["rule-out A"], "Saved: “A” ruled out."),
        (["rule-out A", "release A"], "Saved: “A” released."),
        (["require A"], "Saved: “A” required."),
        (["rename A", "Age"], "Saved: “A” is now “Age”."),
        (["undo"], "Undone: the answer on “Nothing further”."),
        (["undo", "undo", "redo"], "Redone: the answer on “C” and 2 other rows."),
        (["rename A", "Age", "undo"], "Undone: the renaming of “A” to “Age”."),
    ],
)
def test_a_receipt_says_what_changed(review, typed, words):
    assert words in review(*typed).out


def test_leaving_an_optional_card_does_not_list_the_set_again(review):
    before, after = review("plan", "exit").out.split("> exit")
    assert ("A, B, C" in before, "A, B, C" in after) == (True, False)
    assert "A sufficient set was found" in after
    assert "SCRIPTED" in after


def test_as_listed_above_means_the_set_that_was_listed_last(confsel, file):
    world = World(" ".join(f"C{n}>X C{n}>Y" for n in range(20)) + " P>Y")
    typed = ["confirm all"] * 2 + ["in P: It matters.", "confirm all", "undo", "undo"]
    done = confsel("review", "--diagram", file("d.dagitty", world.dagitty()), typed=typed)
    assert (done.out.count("Set 1"), "as listed above" in done.out) == (3, False)


def test_done_after_trim_tests_the_members_one_at_a_time(confsel, review):
    assert review("trim", "done", *["confirm 1"] * 3).code == 0
    assert confsel("review", LOG, "--json").json["minimal"] == [["A", "B", "C"]]


def test_a_second_reviewer_reads_each_question_once_and_is_told_what_is_left(confsel, review):
    done = confsel("review", LOG, "--second", "--reviewer", "other", typed=["agree"] * 2)
    assert (done.out.count("Answer "), done.out.count("Take each variable")) == (3, 1)
    assert "goes on with the 2 left" in done.out


def test_a_finished_review_does_not_advise_connecting_a_model(confsel):
    begun = confsel("review", "--exposure", "X", "--outcome", "Y", "--log", LOG, typed=["none No."])
    assert ("--model" in begun.err, "--model" in confsel("review", LOG).err) == (True, False)
