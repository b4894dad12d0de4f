"""Changing one's mind in the browser, and what the pages say meanwhile."""

from threading import Event

import pytest
from playwright.sync_api import expect

from tests.support.reviews import said
from tests.support.scripted_model import AFTER, IN, UNRELATED, ScriptedModel
from tests.support.stand_in import error
from tests.web.driving import button, follow, press, side, start, unfold
from tests.web.test_table import codebook
from tests.web.visitor import MODEL, Visitor, keys_of, logged, ticked, value, words

JUDGED = {"age": IN, "sex": IN, "tumor": IN, "relapse": AFTER}
JUDGED |= dict.fromkeys(("shoe", "hat"), UNRELATED | {"name": "trivia"})


class Moody(ScriptedModel):
    """It answers only when it is let, and fails while it is down."""

    def __init__(self, **more):
        super().__init__(dict(JUDGED), **more)
        self.let, self.is_down = Event(), False
        self.let.set()

    def __call__(self, body):
        self.let.wait(60)
        return error(400, "Down.") if self.is_down else super().__call__(body)


@pytest.fixture
def model():
    yield (moody := Moody())
    moody.let.set()


@pytest.fixture
def begin(serve, model):
    def begin(**fields):
        visitor = Visitor(serve(model))
        visitor.start(files=codebook(JUDGED), **fields)
        return visitor

    return begin


def in_set(folder):
    return {name for name, column in logged(folder).account.columns.items() if column.in_set}


def test_each_form_after_an_amendment_records_its_own_variable(begin, model, tmp_path):
    model.outside = [said("diet", measured="no"), said("frailty", measured="no")]
    visitor = begin(**MODEL)
    visitor.finish()
    preview = visitor.post(f"{visitor.review}/amend", files=codebook([*JUDGED, "gait"]))
    visitor.post(preview.url, stamp=value(preview, "stamp"), reason="Gait was linked.")
    typed = {"name": "frailty", "meaning": "", "measured": "yes", "columns": "gait"}
    visitor.act("add", kind="vetting", timing="before", **typed).raise_for_status()
    recorded = logged(tmp_path).rulings[-1].row.variable
    assert (recorded.measured, recorded.columns, recorded.meaning) == ("yes", ("gait",), "")


def test_ticks_outlast_trying_again(begin, model, tmp_path):
    model.is_down = True
    visitor = begin(**MODEL)
    visitor.send_table(visitor.card(), {"age": "in", "sex": "out", "shoe": "in"})
    model.is_down = False
    visitor.act("again")
    page = visitor.card()
    assert ticked(page) == {"age": "in", "sex": "out", "shoe": "in"}
    visitor.save(page)
    assert in_set(tmp_path) == {"age", "shoe"}


def test_ticks_outlast_a_tick_in_another_tab(begin):
    visitor = begin(**MODEL)
    visitor.send_table(visitor.card(), {"tumor": "in"})
    one = other = visitor.card()
    visitor.send_table(one, {"age": "in", "tumor": "out"})
    visitor.send_table(other, {"sex": "out"})
    assert ticked(visitor.card()) == {"age": "in", "sex": "out", "tumor": "out"}


def test_adding_a_cause_stays_on_the_screen_with_its_ticks(begin):
    visitor = begin()
    visitor.send_table(page := visitor.card(), {"age": "in"})
    assert 'name="here"' in page.text
    page = visitor.add_cause("frailty", measured="no", here="yes")
    assert ("Card 1 · Screen" in words(page), ticked(page)) == (True, {"age": "in"})


def test_no_common_cause_is_refused_over_ticks_that_are_not_saved(begin, tmp_path):
    visitor = begin()
    visitor.send_table(visitor.card(), {"age": "in"})
    assert "Save or clear them first" in words(visitor.say_nothing())
    assert not logged(tmp_path).rulings


def test_a_rows_reason_is_enough_for_changing_it_and_history_shows_what_that_ended(begin):
    visitor = begin(**MODEL)
    visitor.finish()
    page = visitor.get(f"{visitor.review}/variables")
    row = keys_of(page)["age"]
    saved = visitor.save(page, {"age": "out"}, **{f"reason:{row}": "Everyone is 65."})
    assert "No longer counted: “Nothing further”" in words(saved)
    assert "No longer counts" in words(visitor.get(f"{visitor.review}/history"))
    assert "Undone: the answer on “age”." in words(visitor.act("undo"))


def test_a_member_of_an_audit_can_be_matched_to_its_column(begin):
    visitor = begin(aim="check", adjust="years lived")
    assert "Say what measures “years lived”" in words(visitor.card())
    typed = {"name": "years lived", "meaning": "", "measured": "yes", "columns": "age"}
    page = visitor.act("add", kind="vetting", timing="before", **typed)
    assert "Screen" in words(page)


def test_a_pasted_reply_that_leads_to_another_prompt_is_acknowledged(begin):
    visitor = begin(proposer="paste", paste="a chat model")
    partial = ScriptedModel(JUDGED).reply_to('["age", ""]\n## Your task Screen every variable')
    visitor.act("paste", prompt=value(visitor.card(), "prompt"), reply=partial)
    assert "Your reply was read and logged" in words(visitor.card())


def test_the_browser_warns_before_a_consequence_goes_in(page, begin, tmp_path):
    page.goto(begin(**MODEL).review)
    side(page, "relapse", "In").check()
    button(page, "Save choices").click()
    expect(page.get_by_role("alert")).to_contain_text("This puts in “relapse”")
    assert not logged(tmp_path).rulings
    press(page, "Go on all the same")
    assert in_set(tmp_path) == {"relapse"}


def test_so_it_does_without_scripts(page_without_scripts, begin, tmp_path):
    visitor, page = begin(**MODEL), page_without_scripts
    visitor.card()
    page.goto(visitor.review)
    side(page, "relapse", "In").check()
    press(page, "Save choices")
    press(page, "Go on all the same")
    assert in_set(tmp_path) == {"relapse"}


def test_a_stalled_screen_has_its_table_and_can_be_stopped_and_tried_again(page, begin, model):
    model.let.clear()
    page.goto(begin(**MODEL).review)
    side(page, "shoe", "In").check()
    press(page, "Stop waiting")
    model.let.set()
    press(page, "Try again")
    follow(page, "Variables")
    page.get_by_role("link", name="Card 1", exact=True).click()
    page.get_by_role("link", name="Show its answer.").or_(side(page, "trivia", "In")).wait_for()
    page.reload()
    expect(side(page, "trivia", "In")).not_to_be_checked()
    expect(side(page, "shoe", "In")).to_be_checked()


def test_a_failed_second_asking_is_not_called_an_answer(page, begin, model):
    page.goto(begin(**MODEL).review)
    side(page, "age", "In").check()
    model.let.clear()
    unfold(page, "Ask the model to think again").get_by_role("textbox").fill("Look again.")
    press(page, "Ask again")
    model.is_down = True
    model.let.set()
    expect(page.locator("#proposal [role=status]")).to_contain_text("The request failed.")


def test_keys_typed_quickly_after_a_search_go_to_the_row_that_it_finds(page, begin):
    page.goto(begin(**MODEL).review)
    side(page, "age", "In").wait_for()
    page.keyboard.type("/tumor\no")
    expect(side(page, "tumor", "Out")).to_be_checked()
    expect(page.locator(".tally")).to_have_text("1 choice not saved")


def test_a_late_reply_leaves_the_reviewers_own_row_alone(page, serve, model):
    model.outside = [said("diet", measured="no"), said("frailty", measured="no")]
    start(page, serve(model))
    for name in ("age", "sex", "tumor", "diet", "frailty"):
        side(page, name, "In").check()
    model.let.clear()
    press(page, "Save choices")
    form = unfold(page, "Set “diet” aside")
    form.get_by_label("Reason").fill("Not recorded.")
    form.get_by_role("button", name="Set aside").click()
    page.get_by_text("Saved: added").wait_for()
    model.let.set()
    page.get_by_text("You have dealt with “diet” yourself").wait_for()
    expect(page.locator("section.own")).to_have_count(1)
    expect(page.locator("article section")).to_have_count(0)
