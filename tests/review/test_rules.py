"""Rules that hold whichever front end is in use."""

from collections import Counter

import pytest

from confsel.agent.cards.rows import AsideRow, NothingRow
from confsel.agent.errors import InputError
from confsel.agent.log.entries import Reviewer
from confsel.agent.review.review import Review
from confsel.core import Status
from tests.support.graphs import World
from tests.support.reviews import PLAIN, SCRIPT, cause, follow, proposed, start


@pytest.mark.parametrize(
    ("act", "words"),
    [
        (lambda review: review.add(review.card, NothingRow(reason=" ")), "Give a reason"),
        (lambda review: review.go_on("minimal"), "once it has found"),
        (lambda review: review.sweep(), "after a set has been found"),
        (lambda review: review.repair(), "Only an audited set"),
    ],
)
def test_an_action_out_of_turn_is_refused(tmp_path, act, words):
    with Review.start(tmp_path / "r.jsonl", PLAIN, SCRIPT) as review:
        with pytest.raises(InputError, match=words):
            act(review)
        assert len(review.log.entries) == 1


def test_setting_aside_after_all_is_whole_or_nothing(tmp_path):
    with start(tmp_path) as review:
        review.add(review.card, cause("frailty", measured="no"))
        review.add(review.card, NothingRow())
        with pytest.raises(InputError, match="Give a reason"):
            review.set_aside_after_all(AsideRow(cause="frailty", reason=""), "Too strict.")
        assert review.result.status == Status.NONE_EXISTS


def test_someone_elses_answer_is_withdrawn_or_restored_only_knowingly(tmp_path):
    with start(tmp_path, by=Reviewer(name="Reviewer A", kind="person")) as review:
        review.add(review.card, cause("age"))
        assert review.whose("undo") == ""
    with Review.open(review.log.path, Reviewer(name="Reviewer B", kind="person")) as other:
        with pytest.raises(InputError, match="withdraw the answer on “age” by Reviewer A"):
            other.undo()
        other.undo(theirs=True)
        assert other.state.rulings == []
        with pytest.raises(InputError, match="restore the answer on “age” by Reviewer A"):
            other.redo()


def test_of_very_many_mediator_sets_the_smallest_few_are_shown(tmp_path):
    # Six chains of two give 64 sets, and the one variable that they all start from another.
    chains = " ".join(f"N>A{n} A{n}>B{n} B{n}>X" for n in range(6))
    world = World(f"U>N U>Y {chains}")
    with start(tmp_path, world.dagitty()) as review:
        while (card := proposed(review)).rows[0].row.kind != "route":
            review.confirm(card.suggested)
        assert (len(card.rows), card.rows[0].row.via[0].name) == (3, "N")
        assert "more such sets" in card.rows[0].notes[0]
        review.confirm([card.rows[0].id])
        assert (follow(review).status, review.result.sets) == (Status.SUFFICIENT, ({"N"},))


def test_on_a_card_of_several_causes_only_a_shortened_list_says_that_there_are_more(tmp_path):
    chains = " ".join(f"U>A{n} A{n}>B{n} B{n}>Y" for n in range(4))
    world = World(f"U>P P>Q Q>R R>S S>X {chains} U2>M M>X U2>K K>Y")
    with start(tmp_path, world.dagitty()) as review:
        while (card := proposed(review)).rows[0].row.kind != "route":
            review.confirm(card.suggested)
        routes = [each for each in card.rows if each.row.kind == "route"]
        shown = Counter((each.row.cause, each.row.toward, bool(each.notes)) for each in routes)
    assert shown == {
        ("U", "X", True): 3,
        ("U", "Y", True): 3,
        ("U2", "X", False): 1,
        ("U2", "Y", False): 1,
    }
