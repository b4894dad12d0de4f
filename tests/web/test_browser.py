"""The pages in real Chromium."""

import os
from pathlib import Path
from threading import Event

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from confsel.agent.review.verify import verify_log
from tests.support.cassettes import cassette
from tests.support.reviews import causes_reply, said
from tests.support.scripted_model import AFTER, IN, MAYBE_IN, ScriptedModel
from tests.web.driving import (
    button,
    confirm_card,
    finish,
    follow,
    model_of,
    press,
    side,
    start,
    start_without_screen,
    unfold,
)
from tests.web.visitor import logged

CASSETTE = Path(__file__).parents[2] / "cassettes" / "browser" / "review.yaml"
HOSTILE = "<img src=x onerror=alert(1)></textarea></svg><script>alert(2)</script>\"'&amp;{{7*7}}"


def open_demo(page, url):
    page.goto(url)
    press(page, "Open the demo")
    side(page, "age", "In").wait_for()


def edit(page, name):
    page.locator(".gist .name").get_by_text(name, exact=True).click()
    press(page, f"Edit {name}")


def tab_to(page, target):
    target.wait_for()
    for _ in range(80):
        page.keyboard.press("Tab")
        if target.evaluate("element => element === document.activeElement"):
            return
    pytest.fail(f"Tab never reaches {target}")


def serious_findings(page):
    found = Axe().run(page).response["violations"]
    serious = (each for each in found if each["impact"] in ("serious", "critical"))
    return [(page.title(), each["id"], each["nodes"][0]["html"]) for each in serious]


def test_a_whole_review_with_an_edit_an_undo_and_a_reload(page, serve):
    record = os.environ.get("CONFSEL_RECORD") == "synthetic"
    judged = {"age": IN, "smoking": MAYBE_IN, "relapse": AFTER}
    url = serve(ScriptedModel(judged, cards=[[said("income", "smoking", "Y")]]))
    with cassette(CASSETTE, record):
        start(page, url)
        side(page, "smoking", "No: out").check()
        press(page, "Save choices")
        press(page, "Undo")
        edit(page, "age")
        page.get_by_label("Meaning").fill("Years at entry.")
        press(page, "Accept this version")
        page.reload()
        expect(page.locator("#proposal .settled")).to_contain_text("Edited: Reviewer A")
        finish(page)
    assert record or not serve.model.requests
    expect(page.locator(".chips li")).to_have_text(["age", "income", "smoking"])
    with page.expect_download() as download:
        page.get_by_role("link", name="The log itself").click()
    state, _ = verify_log(download.value.path())
    assert [(r.action, r.changed) for r in state.rulings][:2] == [
        ("edit", ("meaning",)),
        ("edit", ("order", "doubtful")),
    ]
    assert {ruling.source.kind for ruling in state.rulings} == {"model"}


def test_hostile_text_stays_text_and_an_untouched_form_is_no_edit(page, serve, tmp_path):
    effects = [{"on": on, "why": f"{HOSTILE}\n  second line"} for on in ("Y", "X")]
    cause = said(HOSTILE, effects=effects, meaning=f"\n{HOSTILE} ")
    start_without_screen(page, serve(model_of([cause])), tmp_path)
    expect(page.locator("#proposal h2")).to_have_text(HOSTILE)
    follow(page, f"Edit {HOSTILE}")
    press(page, "Accept this version")
    finish(page)
    for tab in ("Variables", "History", "Result"):
        follow(page, tab)
        expect(page.locator(".work")).to_contain_text(HOSTILE)
        assert page.locator("main img, main script").count() == 0
    assert logged(tmp_path).rulings[0].action == "confirm"


def test_a_bare_enter_confirms_nothing(page, serve, tmp_path):
    open_demo(page, serve())
    page.keyboard.press("Enter")
    side(page, "age", "Unsure").check()
    page.keyboard.press("Enter")
    page.get_by_label("Your reason for age").fill("Half a thought")
    page.keyboard.press("Enter")
    page.get_by_label("Search the rows").press("Enter")
    edit(page, "age")
    page.get_by_label("Name").press("Enter")
    follow(page, "Cancel")
    assert not logged(tmp_path).rulings


def test_the_second_half_of_a_double_click_does_not_answer_the_next_card(page, serve, tmp_path):
    open_demo(page, serve())
    confirm_card(page)
    page.locator("#proposal button.primary").last.hover()
    page.mouse.down(click_count=2)
    page.mouse.up(click_count=2)
    follow(page, "History")
    assert len(logged(tmp_path).history.actions) == 1


def test_a_stale_tab_is_told_so_and_the_back_button_shows_the_present(page, serve, tmp_path):
    open_demo(page, serve())
    stale = page.context.new_page()
    stale.goto(page.url)
    edit(page, "age")
    press(page, "Accept this version")
    side(stale, "age", "Out").check()
    button(stale, "Save choices").click()
    expect(stale.get_by_role("alert")).to_contain_text("not recorded")
    page.go_back()
    expect(page.locator("#proposal .settled")).to_contain_text("age")
    assert len(logged(tmp_path).history.actions) == 1


def test_a_proposal_arriving_leaves_the_typing_alone(page, serve, tmp_path):
    released = Event()
    url = serve(lambda body: released.wait(600) and causes_reply(said("age")))
    start_without_screen(page, url, tmp_path)
    expect(page.get_by_role("status")).to_contain_text("Asking stand-in")
    name = unfold(page, "Add a cause").get_by_label("Name")
    name.fill("inco")
    released.set()
    button(page, "Confirm age").wait_for()
    page.keyboard.type("me")
    expect(name).to_have_value("income")


def test_second_thoughts_wait_for_a_reason_being_typed(page, serve, tmp_path):
    released, replies = Event(), iter([said("age"), said("sex")])

    def respond(body):
        cause = next(replies)
        return (cause["name"] == "age" or released.wait(600)) and causes_reply(cause)

    start_without_screen(page, serve(respond), tmp_path)
    unfold(page, "think again").get_by_role("textbox").fill("Anything else?")
    press(page, "Ask again")
    reason = unfold(page, "Reject or unsure age").get_by_label("Reason")
    reason.fill("Matched on")
    released.set()
    expect(page.get_by_role("status")).to_contain_text("The model has answered")
    expect(reason).to_have_value("Matched on")
    follow(page, "Show its answer.")
    expect(button(page, "Confirm sex")).to_be_visible()


def test_a_refusal_keeps_the_form_and_a_large_codebook_can_be_searched(page, serve, tmp_path):
    rows = ["name,label", *(f"v{n},Item {n}" for n in range(9_999)), "sbp,Systolic blood pressure"]
    codebook = tmp_path / "vars.csv"
    codebook.write_text("\n".join(rows))
    page.goto(serve())
    page.get_by_label("Codebook").set_input_files(codebook)
    page.get_by_label("Exposure").fill("X")
    button(page, "Continue").click()
    expect(page.get_by_role("alert")).to_contain_text("an exposure and an outcome")
    page.get_by_label("Outcome").fill("Y")
    press(page, "Continue")
    follow(page, "Go back")
    expect(page.get_by_label("Outcome")).to_have_value("Y")
    press(page, "Continue")
    press(page, "Begin as Reviewer A")
    form = unfold(page, "Add a cause")
    form.get_by_label("Name").fill("blood pressure")
    button(page, "Add this cause").click()
    expect(form.get_by_role("alert")).to_contain_text("Say which codebook variables")
    form.get_by_label("Search the codebook").fill("blod presure")
    button(page, "sbp Systolic blood pressure").click()
    press(page, "Add this cause")
    assert logged(tmp_path).account.variables["blood pressure"].columns == ("sbp",)
    page.locator("details", has_text="Add a cause").evaluate("fold => fold.open = true")
    form.get_by_label("Name").fill("high blood pressure")
    expect(form).to_contain_text("The review already has:")


def test_a_pair_is_picked_and_its_primary_set_entered_by_keyboard_alone(page, serve, tmp_path):
    def enter(target, *text):
        tab_to(page, target)
        page.keyboard.type(*text) if text else page.keyboard.press("Enter")

    def submit(name):
        with page.expect_navigation():
            enter(button(page, name))

    start(page, serve())
    enter(page.get_by_label("Name").first, "age")
    submit("Add this cause")
    enter(page.get_by_text("Choose what is asked next"))
    enter(page.get_by_label("One open pair"), "age")
    submit("Ask about this pair")
    enter(page.get_by_text("Enter a whole set"))
    enter(page.locator(".boxed").get_by_label("Name"), "cohort")
    enter(button(page, "Add another variable"))
    page.keyboard.type("a slip")
    enter(button(page, "Remove").last)
    page.keyboard.press("Enter")
    page.keyboard.type("region")
    submit("Record this primary set")
    ruling = logged(tmp_path).rulings[-1]
    assert ruling.question.pairs() == [{"age", "Y"}]
    assert [variable.name for variable in ruling.row.via] == ["cohort", "region"]


def test_a_prompt_is_copied_and_its_reply_pasted(page, serve):
    page.context.grant_permissions(["clipboard-read", "clipboard-write"])
    page.goto(serve())
    page.get_by_label("A model in a chat window").check()
    page.get_by_label("Model behind the chat window").fill("Some Chat")
    page.get_by_label("Exposure").fill("X")
    page.get_by_label("Outcome").fill("Y")
    press(page, "Continue")
    assert not serious_findings(page)
    press(page, "Begin as Reviewer A")
    button(page, "Copy the prompt").click()
    button(page, "Copied").wait_for()
    assert "has no codebook yet" in page.evaluate("navigator.clipboard.readText()")
    assert not serious_findings(page)
    page.get_by_label("Paste the whole reply").fill(
        '{"records": [{"name": "age", "meaning": "Years."}]}'
    )
    press(page, "Read the reply")
    expect(page.get_by_label("Copy this prompt")).to_contain_text('["age", "Years."]')


@pytest.mark.parametrize("width", [400, 768])
def test_thirty_long_names_fit_a_narrow_screen(page, serve, tmp_path, width):
    causes = [said(f"cardiovascular_medication_use_during_lookback_window_{n}") for n in range(30)]
    page.set_viewport_size({"width": width, "height": 1024})
    start_without_screen(page, serve(model_of(causes)), tmp_path)
    press(page, "Accept the rest as in")
    assert page.evaluate("document.documentElement.scrollWidth") <= width
    press(page, "Save choices")
    for tab in ("Variables", "History", "So far", "Card 2"):
        follow(page, tab)
        assert page.evaluate("document.documentElement.scrollWidth") <= width


def test_no_page_has_a_serious_accessibility_finding(page, serve):
    url, findings = serve(), []

    def audit():
        page.evaluate("document.querySelectorAll('details').forEach(each => each.open = true)")
        findings.extend(serious_findings(page))

    open_demo(page, url)
    side(page, "age", "In").check()
    press(page, "Save choices")
    side(page, "frailty", "Out").check()
    press(page, "Accept the rest as out")
    audit()
    page.reload()
    confirm_card(page)
    audit()
    finish(page)
    audit()
    press(page, "Plan the analysis")
    audit()
    for link in ("Variables", "History", "Change age"):
        follow(page, link)
        audit()
    page.reload()
    press(page, "Close review")
    audit()
    page.get_by_label("Your name").fill("Reviewer B")
    page.get_by_label("Second reviewer").check()
    expect(page.get_by_text("Who proposes answers?")).to_be_hidden()
    press(page, "Resume")
    audit()
    for address in (url, f"{url}missing"):
        page.goto(address)
        audit()
    assert not findings
