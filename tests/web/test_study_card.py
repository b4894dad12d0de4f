"""The study's card in the browser, and the page that keeps it within reach."""

import re

import pytest
from playwright.sync_api import expect

from tests.facts.panel import CODEBOOK, PanelModel
from tests.web.driving import follow, press, side, unfold
from tests.web.visitor import MODEL, Visitor, logged, ticked, words

FILES = {"codebook": ("codebook.csv", CODEBOOK.encode())}


@pytest.fixture
def panel(serve):
    model = PanelModel()
    visitor = Visitor(serve(model, guided=True))
    visitor.start(text="Does tutoring raise the grade?", files=FILES, **MODEL)
    visitor.model = model
    return visitor


def test_a_person_settles_the_timeline_and_changes_it_later(panel, page, tmp_path):
    page.goto(panel.review)
    side(page, "wave 2", "After").check()
    form = unfold(page, "Say when some variables were recorded")
    form.get_by_label("Variables").fill("worry_*2")
    press(page, "Add to the timeline")
    expect(side(page, "wave 2", "After")).to_be_checked()
    press(page, "Confirm these 2 together")
    page.get_by_role("button", name="Accept the rest as proposed").click()
    expect(page.locator(".tally")).to_have_text("4 choices not saved")
    press(page, "Save choices")

    expect(page.locator(".ledger.in .subject code").first).to_be_visible()
    expect(page.locator(".routine > summary")).to_contain_text("Exposure: tutor_w2.")
    state = logged(tmp_path)
    assert [state.history.timeline.when[name] for name in ("worry_w2", "score_w2")] == [
        "before",
        "after",
    ]
    assert [r.together for r in state.rulings if r.row.kind == "timeline"].count(True) == 3

    follow(page, "Study")
    form = unfold(page, "Say when some variables were recorded")
    form.get_by_label("Variables").fill("score_w2")
    press(page, "Add to the timeline")
    expect(page.get_by_role("status").last).to_contain_text("judged again: “score_w2”")
    follow(page, "Card 2")
    expect(page.locator(".ledger.in")).to_contain_text("score_w2")


def test_a_comment_is_kept_only_if_the_reviewer_says_so(panel):
    panel.card()
    for comment, keep in (("Look harder.", ""), ("Tutoring starts in November.", "yes")):
        panel.act("again", comment=comment, keep=keep)
        panel.card()
    panel.act("again", comment="Once more.")
    panel.card()
    assert 'notes: ["Tutoring starts in November."]' in panel.model.prompts[-1]
    assert "Tutoring starts in November." in words(panel.get(f"{panel.review}/study"))


def test_a_choice_that_is_not_saved_outlasts_a_new_proposal(panel):
    panel.send_table(panel.card(), {"wave 2": "after"})
    panel.act("again", comment="Look harder.")
    assert ticked(panel.card()) == {"wave 2": "after"}


def test_a_program_that_knows_nothing_of_the_card_gets_past_it(serve, tmp_path):
    visitor = Visitor(serve(guided=True))
    assert "Card 1 · The study" in words(visitor.start())
    visitor.add_cause("age").raise_for_status()
    visitor.say_nothing()
    assert logged(tmp_path).result.sets == (frozenset({"age"}),)


def test_a_doubt_is_shown_as_its_question(panel):
    panel.act("confirm", row=re.findall(r'id="row-([\d.]+)"', panel.card().text))
    shown = words(panel.card())
    assert "Did it come first? Yes: It may. No: It may not. Yes adds it to the set." in shown


def test_a_spare_column_is_shown_on_its_row_and_swapped_there(serve, page, tmp_path):
    model = PanelModel()
    model.uses = {"spare": ["income_w2", "income_w3"]}
    visitor = Visitor(serve(model))
    visitor.start(files=FILES, **MODEL)
    page.goto(visitor.review)
    expect(page.locator(".spare")).to_have_text("spare: income_w2 income_w3")
    page.locator("summary", has=page.locator(".spare")).click()
    press(page, "Edit income")
    page.get_by_role("checkbox", name="income_w1").check()
    page.get_by_role("checkbox", name="income_w2").uncheck()
    page.get_by_label("It is").select_option("stratified on")
    press(page, "Accept this version")
    income = logged(tmp_path).account.concepts["income"]
    assert (income.chosen, income.use) == (("income_w2",), "stratify")
