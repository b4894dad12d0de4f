"""A second reviewer's table."""

import pytest

from tests.web.visitor import keys_of, logged, value, words


@pytest.fixture
def reviewed(visitor):
    visitor.start()
    visitor.add_cause("age")
    visitor.say_nothing()
    return visitor


def views(folder):
    opinions = (entry.event for entry in logged(folder).history.opinions)
    return {opinion.row_id: (opinion.agrees, opinion.comment) for opinion in opinions}


def test_one_save_takes_every_view_or_none(reviewed, tmp_path):
    page = reviewed.resume(role="second", reviewer="Reviewer B")
    sides = {"age": "agree", "Nothing further": "dissent"}
    refused = reviewed.send_table(page, sides, do="opine")
    assert "“Nothing further”: Give a reason" in words(refused)
    assert reviewed.send_table(page, {"age": "in"}, do="opine").status_code == 422
    assert not views(tmp_path)

    page = reviewed.send_table(page, sides, do="opine", **{"reason:3.1": "Income is missing."})
    assert views(tmp_path) == {"2.1": (True, ""), "3.1": (False, "Income is missing.")}
    assert "given your view of 2" in words(page)
    assert "Nothing chosen yet" in words(page)


def test_a_view_can_be_changed_and_undecided_shows_what_is_left(reviewed, tmp_path):
    page = reviewed.resume(role="second", reviewer="Reviewer B")
    page = reviewed.send_table(page, {"age": "agree"}, do="opine")
    assert list(keys_of(reviewed.get(f"{reviewed.review}?show=undecided"))) == ["Nothing further"]
    reviewed.send_table(page, {"age": "dissent"}, do="opine", **{"reason:2.1": "Matched on."})
    assert views(tmp_path) == {"2.1": (False, "Matched on.")}


def test_nobody_is_offered_a_view_of_their_own_answers(reviewed):
    page = reviewed.resume(role="second")
    assert not keys_of(page)
    assert "someone else" in words(page)
    assert "someone else" in words(reviewed.act("agree", row="2.1", stamp=value(page, "stamp")))


def test_a_view_can_be_posted_on_its_own(reviewed):
    reviewed.resume(role="second", reviewer="Reviewer B")
    reviewed.act("agree", row="2.1")
    text = words(reviewed.act("dissent", row="3.1", reason="Income is missing."))
    assert "Reviewer B Agrees" in text
    assert "Reviewer B Dissents Income is missing." in text
