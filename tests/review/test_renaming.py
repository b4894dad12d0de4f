"""A variable of a diagram stays one variable, whatever it is called."""

import pytest

from confsel.agent.cards.names import respell
from confsel.agent.cards.rows import Proposed, Source
from confsel.agent.review.verify import verify_log
from tests.support.graphs import World
from tests.support.reviews import cause, follow, proposed, start

CHAIN = World("A>B B>X A>Y").dagitty()


def called(row, old, new):
    return respell(row, lambda name: new if name == old else name)


def reach(review, kind):
    while (card := proposed(review)).rows[0].row.kind != kind:
        review.confirm(card.suggested)
    return card


@pytest.mark.parametrize("typed", ["A", "a", "Age"])
@pytest.mark.parametrize(("rule", "members"), [("forbidden", {"B"}), ("required", {"Age"})])
def test_a_renamed_variable_answers_to_both_names(tmp_path, typed, rule, members):
    with start(tmp_path, CHAIN) as review:
        follow(review)
        review.rename("A", "Age")
        review.steer(**{rule: [typed]})
        assert follow(review).sets == (members,)


def test_a_row_that_uses_the_former_name_is_about_the_same_variable(tmp_path):
    with start(tmp_path, World("A>X A>Y").dagitty()) as review:
        review.add(review.card, cause("A"))
        review.rename("A", "Age")
        with pytest.raises(Exception, match="“Age” is already held fixed"):
            review.add(review.card, cause("A"))


def test_editing_a_mediators_name_renames_it_everywhere(tmp_path):
    with start(tmp_path, World("U>M M>X U>Y").dagitty(), find="all") as review:
        route = reach(review, "route").rows[0]
        review.edit(route.id, called(route.row, "M", "Medicines"))
        assert follow(review).minimal == ({"Medicines"},)
        assert verify_log(review.log.path)[0].result == review.result


def test_a_name_that_was_undone_does_not_come_back_in_a_proposal(tmp_path):
    with start(tmp_path, CHAIN) as review:
        review.confirm(proposed(review).suggested)
        review.steer(find="all")
        while not proposed(review).rows[0].row.variables:
            review.confirm(review.card.suggested)
        route = review.card.rows[0]
        review.edit(route.id, called(route.row, "B", "Beta"))
        follow(review)
        while "Beta" in review.state.history.aliases:
            review.undo()
        assert set(follow(review).sets) == {frozenset("A"), frozenset("B")}


def test_only_declared_fields_are_names():
    assert called(Source(kind="model", name="A"), "A", "Age").name == "A"
    row = called(Proposed(row=cause("A", meaning="A"), notes=("A",)), "A", "Age")
    assert (row.row.variable.name, row.row.variable.meaning, row.notes) == ("Age", "A", ("A",))
