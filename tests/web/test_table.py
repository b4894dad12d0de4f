"""Tables, on a card and under Variables, as a browser without scripts uses them."""

import re

import pytest

from tests.support.reviews import said
from tests.support.scripted_model import AFTER, IN, MAYBE_IN, UNRELATED, ScriptedModel
from tests.web.driving import model_of
from tests.web.visitor import MODEL, Visitor, group, keys_of, logged, ticked, words

JUDGED = {
    "age": IN,
    "sex": IN,
    "income": IN,
    "pressure": MAYBE_IN,
    "relapse": AFTER,
    "shoe": UNRELATED | {"name": "trivia"},
    "hat": UNRELATED | {"name": "trivia"},
}


def codebook(names):
    text = "name,label\n" + "".join(f"{name},Label of {name}\n" for name in names)
    return {"codebook": ("vars.csv", text.encode())}


@pytest.fixture
def model():
    return ScriptedModel(dict(JUDGED))


@pytest.fixture
def screening(serve, model):
    visitor = Visitor(serve(model))
    visitor.start(files=codebook(JUDGED), **MODEL)
    return visitor


@pytest.fixture
def screened(screening):
    """The rows in and in doubt are decided, and the exclusions are not."""
    screening.save(screening.card(), dict.fromkeys(("age", "sex", "income", "pressure"), "in"))
    screening.finish()
    return screening


def variables(visitor, **query):
    return visitor.get(f"{visitor.review}/variables", params=query)


def rulings(folder):
    return {ruling.row.headline: ruling for ruling in logged(folder).rulings}


def test_doubt_leads_the_table_and_nothing_is_ticked(screening):
    page = screening.card()
    assert re.findall(r'<section class="ledger (\w+)"', page.text) == ["doubtful", "in", "out"]
    assert next(iter(keys_of(page))) == "pressure"
    assert "Was “pressure” settled before" in words(page)
    assert " checked" not in re.search(r'class="table".*?</form>', page.text, re.DOTALL)[0]


def test_saving_with_no_choice_records_nothing(screening, tmp_path):
    assert "Choose in, out or unsure" in words(screening.save(screening.card()))
    assert not logged(tmp_path).rulings


def test_one_save_logs_each_choice_with_its_role_and_reason(screening, tmp_path):
    page = screening.card()
    key = keys_of(page)["sex"]
    extras = {f"role:{key}": "outcome_cause", f"reason:{key}": "It sways nobody."}
    screening.save(page, {"age": "in", "sex": "out", "pressure": "unsure"}, **extras)
    made = rulings(tmp_path)
    assert {name: r.action for name, r in made.items()} == {
        "age": "confirm",
        "sex": "edit",
        "pressure": "unsure",
    }
    assert (made["sex"].row.role, made["sex"].reason) == ("outcome_cause", "It sways nobody.")
    assert len(logged(tmp_path).history.actions) == 1


def test_a_group_is_ticked_then_saved_and_logged_as_a_group(screening, tmp_path):
    page = screening.card()
    page = screening.send_table(page, {"age": "in"}, rest=group(page, "Accept the rest as in"))
    assert ticked(page) == {"age": "in", "sex": "keep", "income": "keep"}
    assert not logged(tmp_path).rulings
    assert "Saved: “age”, “sex” and “income” in." in words(screening.save(page))
    together = {name: ruling.together for name, ruling in rulings(tmp_path).items()}
    assert together == {"age": False, "sex": True, "income": True}


def test_a_group_holds_only_the_rows_in_view(screening):
    page = screening.send_table(screening.card(), q="label of sex")
    assert list(keys_of(page)) == ["sex"]
    assert "Accept the rest" not in page.text


def test_choices_outlast_a_filter_and_are_saved_from_out_of_view(screening, tmp_path):
    page = screening.send_table(screening.card(), {"age": "in"}, show="doubtful")
    assert list(keys_of(page)) == ["pressure"]
    assert "1 choice not saved" in words(page)
    screening.save(page, {"pressure": "out"})
    assert set(rulings(tmp_path)) == {"age", "pressure"}


def test_a_choice_can_be_cleared(screening):
    page = screening.send_table(screening.card(), {"age": "in", "sex": "in"})
    assert ticked(screening.send_table(page, {"age": ""})) == {"sex": "in"}


def test_choices_outlast_the_edit_of_a_row(screening):
    page = screening.card()
    key = keys_of(page)["sex"]
    editor = screening.send_table(page, {"age": "out", "sex": "out"}, open=key)
    assert "Each is still ticked on card 1" in words(editor)
    after = screening.act("edit", row=key, meaning="As registered.", columns="sex")
    assert ticked(after) == {"age": "out"}


def test_choices_outlast_a_refused_save(serve, tmp_path):
    visitor = Visitor(serve(model_of([said(f"cause {letter}") for letter in "abcdefg"])))
    visitor.start_without_screen(tmp_path, **MODEL)
    sides = {"cause a": "in", "cause b": "out"}
    assert "reason for rejecting “cause b”" in words(visitor.save(visitor.card(), sides))
    assert ticked(visitor.card()) == sides
    assert not logged(tmp_path).rulings


def test_choices_outlast_a_stale_save_but_never_pass_to_the_next_reviewer(screening):
    old = screening.card()
    screening.save(old, {"age": "in"})
    assert screening.save(old, {"age": "out", "sex": "out"}).status_code == 409
    assert ticked(screening.card()) == {"sex": "out"}
    screening.resume(reviewer="Reviewer B")
    assert screening.send_table(old, {"sex": "out"}).status_code == 409
    assert not ticked(screening.card())


def test_a_new_proposal_keeps_the_choices_on_its_variables(screening, model):
    page = screening.card()
    screening.send_table(page, {"age": "in", "sex": "in"})
    model.judged["sex"] = AFTER
    screening.act("again", comment="Look at sex again.")
    again = screening.card()
    assert ticked(again) == {"age": "in", "sex": "in"}
    assert keys_of(again)["sex"] != keys_of(page)["sex"]
    assert screening.save(again).status_code == 428  # It is now proposed as a consequence.


@pytest.mark.parametrize("fields", [{"rest": "{"}, {"rest": "7"}, {"choice:9.9": "in"}])
def test_a_form_that_the_table_does_not_offer_is_refused(screening, tmp_path, fields):
    assert screening.save(screening.card(), **fields).status_code == 422
    assert not logged(tmp_path).rulings


def test_with_no_model_a_large_codebook_is_sorted_by_page_and_by_search(visitor, tmp_path):
    page = visitor.start(files=codebook(f"v{n}" for n in range(10_000)))
    assert len(keys_of(page)) == 100
    page = visitor.send_table(page, {"v0": "in"}, page="999")
    assert "Page 100 of 100" in words(page)
    page = visitor.send_table(page, {"v9999": "out"}, q="of V4321")
    visitor.save(page, {"v4321": "in"})
    visitor.act("add", kind="done")
    assert logged(tmp_path).result.working_set == {"v0", "v4321"}
    assert "Not screened 9,997" in words(variables(visitor))


def test_variables_accounts_for_each_and_says_on_whose_word(screened):
    text = words(variables(screened))
    assert all(name in text for name in JUDGED)
    assert "In the set 4" in text
    assert text.count("The model’s word alone") == 3  # With the usual suspect, "centre".
    assert text.count("Confirmed: Reviewer A") == 3


def test_an_exclusion_is_confirmed_or_overturned_after_the_result(screened, tmp_path):
    page = screened.save(variables(screened), {"relapse": "out", "trivia": "in"})
    assert page.url.path.endswith("/variables")
    assert rulings(tmp_path)["relapse"].action == "confirm"
    assert "trivia" in logged(tmp_path).result.working_set
    assert not logged(tmp_path).result.sets


def test_changing_a_decided_row_there_needs_a_reason(screened, tmp_path):
    assert "Give a reason" in words(screened.save(variables(screened), {"age": "out"}))
    screened.save(variables(screened), amendment="Matched on.")
    assert rulings(tmp_path)["age"].amendment == "Matched on."


def test_one_column_is_taken_out_of_a_group_that_was_left_out(screened, tmp_path):
    screened.save(variables(screened, q="shoe"), {"shoe": "in"})
    assert logged(tmp_path).account.variables["shoe"].columns == ("shoe",)
    assert not logged(tmp_path).account.is_measuring("hat")


def test_an_undecided_exclusion_can_be_edited_with_no_amendment(screened, tmp_path):
    page = variables(screened)
    key = keys_of(page)["relapse"]
    assert "nobody has decided" in words(screened.send_table(page, open=key))
    screened.act("edit", row=key, role="collider", columns="relapse")
    assert rulings(tmp_path)["relapse"].row.role == "collider"


def test_the_exclusions_of_two_screens_are_saved_at_once(visitor, tmp_path):
    page = visitor.start(files=codebook(["a", "b"]))
    visitor.save(page, {"a": "out"})
    visitor.act("add", kind="done")
    visitor.say_nothing()
    visitor.save(visitor.act("sweep"), {"b": "out"})
    visitor.save(variables(visitor), {"a": "in", "b": "in"}, amendment="On reflection.")
    assert logged(tmp_path).result.working_set == {"a", "b"}


def test_a_set_is_trimmed_on_a_table(screened, model, tmp_path):
    model.spare = ("income",)
    screened.act("trim")
    assert "income spare" in words(screened.card())
    screened.finish()
    assert logged(tmp_path).result.sets == ({"age", "sex", "pressure"},)


def test_the_history_of_a_long_card_is_cut_short_until_asked_for(visitor):
    page = visitor.start(files=codebook(f"v{n}" for n in range(120)))
    page = visitor.send_table(page, rest=group(page, "Leave the rest out"), page="2")
    visitor.save(page, rest=group(page, "Leave the rest out"))
    short, whole = (visitor.get(f"{visitor.review}/history{q}").text for q in ("", "?card=1"))
    assert (short.count("as a group"), whole.count("as a group")) == (100, 120)
