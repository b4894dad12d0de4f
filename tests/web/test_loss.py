"""Loss to follow-up, in the browser."""

from playwright.sync_api import expect

from tests.selection.test_with_a_model import JUDGED, OF_LOSS
from tests.support.scripted_model import ScriptedModel
from tests.web.driving import follow, press, unfold
from tests.web.visitor import MODEL, Visitor, logged

FILES = {"codebook": ("codebook.csv", "\n".join(("name", *JUDGED)).encode())}


def test_a_person_accounts_for_loss_and_then_changes_their_mind(serve, page, tmp_path):
    model = ScriptedModel(dict(JUDGED))
    visitor = Visitor(serve(model))
    visitor.start(files=FILES, **MODEL)
    visitor.finish()
    page.goto(visitor.review)

    model.judged |= OF_LOSS
    unfold(page, "Account for loss to follow-up").get_by_label("The column").fill("stayed")
    press(page, "Begin that search")
    expect(page.locator("main")).to_contain_text("affect both dropping out and")
    page.reload()
    visitor.finish()
    page.reload()
    expect(page.locator("main")).to_contain_text("In the censoring weights alone: nausea")
    assert logged(tmp_path).loss.result.sets == (frozenset({"nausea"}),)

    press(page, "See or change its answers")
    follow(page, "Variables")
    expect(page.locator(".ledger.in")).to_contain_text("nausea")
    press(page, "Back to the confounders")
    press(page, "Do not account for it")
    state = logged(tmp_path)
    assert (state.loss, state.result.sets) == (None, (frozenset({"age", "sex"}),))
