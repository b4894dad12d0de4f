"""What the script adds to a table, and to the wait for one, in real Chromium."""

import json
from threading import Event

import pytest
from playwright.sync_api import expect

from tests.support.reviews import said
from tests.support.scripted_model import AFTER, IN, MAYBE_IN, ScriptedModel
from tests.support.stand_in import Stream, delta
from tests.web.driving import button, follow, model_of, press, side, start, start_without_screen
from tests.web.visitor import Visitor, logged

JUDGED = {"age": IN, "sex": IN, "income": IN, "pressure": MAYBE_IN, "relapse": AFTER}


@pytest.fixture
def table(page, serve):
    start(page, serve(ScriptedModel(JUDGED)))
    side(page, "age", "In").wait_for()
    return page


def test_a_table_is_decided_by_keyboard_alone(table, tmp_path):
    for key in "juiikxjo":
        table.keyboard.press(key)
    expect(table.locator(".tally")).to_have_text("3 choices not saved")
    with table.expect_navigation():
        table.keyboard.press("Control+Enter")
    actions = {ruling.row.headline: ruling.action for ruling in logged(tmp_path).rulings}
    assert actions == {"pressure": "unsure", "age": "confirm", "income": "edit"}


def test_a_held_key_chooses_one_row(table):
    table.keyboard.press("j")
    for _ in range(3):
        table.keyboard.down("i")
    expect(table.locator(".tally")).to_have_text("1 choice not saved")


def test_a_choice_outlasts_a_search_and_another_page_and_closing_warns_of_it(table):
    side(table, "age", "Out").check()
    table.get_by_label("Your reason for age").fill("Matched on.")
    table.locator("h1").click()
    table.keyboard.type("/income")
    expect(table.locator(".gist .name")).to_have_text(["income"])
    expect(table.get_by_label("Search the rows")).to_be_focused()
    follow(table, "History")
    follow(table, "card 1")
    expect(side(table, "age", "Out")).to_be_checked()
    expect(table.get_by_label("Your reason for age")).to_have_value("Matched on.")
    table.locator("summary", has_text="Close review").click()
    expect(table.get_by_text("Closing discards them")).to_be_visible()


def test_a_rejection_asks_for_its_reason_and_hostile_names_stay_text(page, serve, tmp_path):
    names = [f"<img src=x onerror=alert({n})>\"'" for n in range(7)]
    start_without_screen(page, serve(model_of([said(name) for name in names])), tmp_path)
    side(page, names[0], "Out").check()
    press(page, "Accept the rest as in")
    button(page, "Save choices").click()
    expect(page.get_by_role("alert")).to_contain_text("Give a reason")
    page.get_by_label(f"Your reason for {names[0]}").fill("It is no cause.")
    press(page, "Save choices")
    assert logged(tmp_path).result.working_set == set(names[1:])


def test_a_table_works_with_scripts_off(page_without_scripts, serve, tmp_path):
    page = page_without_scripts
    page.goto(serve())
    press(page, "Open the demo")
    while not side(page, "age", "Out").count():
        follow(page, "Look again")
    side(page, "age", "Out").check()
    press(page, "Accept the rest as in")
    press(page, "Out 6")
    assert not side(page, "age", "Out").count()
    press(page, "Save choices")
    assert set(logged(tmp_path).account.variables) == {"frailty", "oral steroids", "reflux disease"}


def test_rows_appear_as_they_arrive_and_cannot_be_decided_until_logged(page, serve):
    model, released = ScriptedModel(JUDGED), Event()

    def in_two_parts(text):
        cut = text.index("}") + 1
        yield delta(text[:cut])
        released.wait(600)
        yield from (delta(text[cut:], finish_reason="stop"), "[DONE]")

    def respond(body):
        whole = model(body)
        prompt = body["messages"][1]["content"]
        is_screen = model.asked[-1] == "screen"
        return Stream(in_two_parts(json.dumps(model.screen(prompt)))) if is_screen else whole

    start(page, serve(respond))
    expect(page.locator("#arriving .name").last).to_have_text("age")
    expect(page.locator("#arriving")).to_contain_text("Screening: 5 variables")
    assert not page.get_by_role("radio").count()
    released.set()
    expect(side(page, "relapse", "Out")).to_be_visible()
    assert not page.locator("#arriving").count()


def test_a_link_waits_for_choices_that_are_on_their_way(table):
    delayed = []
    table.route("**/act", lambda route: delayed.append(route), times=1)
    with table.expect_request("**/act"):
        side(table, "age", "Out").check()
    table.get_by_label("Your reason for age").fill("Matched on.")
    with table.expect_navigation():
        table.get_by_role("link", name="History", exact=True).click()
        delayed[0].continue_()
    follow(table, "card 1")
    expect(table.get_by_label("Your reason for age")).to_have_value("Matched on.")


def test_done_is_not_offered_over_choices_that_are_not_saved(page, serve):
    visitor = Visitor(serve())
    visitor.start(files={"codebook": ("book.csv", b"name,label\nage,Age\nsex,Sex\n")})
    page.goto(visitor.review)
    side(page, "age", "In").check()
    expect(button(page, "Done")).to_be_hidden()
    press(page, "Save choices")
    expect(button(page, "Done")).to_be_visible()
