"""The round of comments, and a protocol's other outcomes, in the browser."""

import re

from playwright.sync_api import expect

from confsel.agent.review.comments.remarks import list_remarks
from confsel.agent.review.verify import load_state
from tests.comments.sheets import blank, fill, finished, returned, saved
from tests.outcomes.protocol import Model, first_review
from tests.web.driving import button, follow, press
from tests.web.visitor import MODEL, Visitor, value, words

VIEWS = {"height": ("Disagree", "<script>alert(1)</script>"), "stay": "Disagree"}


def with_sheet(visitor, folder, name="Clinician"):
    with finished(folder) as review:
        sheet = saved(fill(blank(review), VIEWS, [("weakness", "")], name))
    visitor.embark(f"{visitor.url}reviews/review.jsonl/resume")
    return {"comments": (sheet.name, sheet.data)}


def test_dissent_is_flagged_on_every_page_until_it_is_answered(visitor, tmp_path):
    files, flag = with_sheet(visitor, tmp_path, name=None), "waiting for a response"
    assert "the field beside the file" in words(visitor.post(f"{visitor.review}/comments", files))
    page = visitor.post(f"{visitor.review}/comments", files, comments_by="Referee 1")
    assert "Took in back.xlsx. Referee 1 gave a view of 2 answers" in words(page)
    pages = [
        f"{visitor.review}{tab}" for tab in ("", "/study", "/variables", "/history", "/rows/2.1")
    ]
    assert all(flag in visitor.get(page).text for page in pages)
    assert "Comments waiting" in visitor.get(visitor.url).text
    for comment in re.findall(r'name="keep" value="(.*?)"', page.text):
        visitor.act("respond", keep=comment, **{f"reply:{comment}": "No."}).raise_for_status()
    assert not any(flag in visitor.get(page).text for page in pages)


def test_a_second_reviewer_does_not_respond(visitor, tmp_path):
    files = with_sheet(visitor, tmp_path)
    visitor.resume(role="second")
    assert "The lead responds" in words(visitor.post(f"{visitor.review}/comments", files))


def test_what_is_typed_for_one_comment_survives_the_response_to_another(visitor, page, tmp_path):
    files = with_sheet(visitor, tmp_path)
    visitor.post(f"{visitor.review}/comments", files)
    page.goto(visitor.review)
    follow(page, "Respond")
    stay, weakness = (page.locator("article", has_text=text) for text in ("stay", "weakness"))
    button(page, "Reply and keep (stay, Clinician)").click()
    expect(stay.get_by_role("alert")).to_contain_text("Write your reply")
    stay.get_by_label("Your reply").fill("It comes later.")
    weakness.get_by_label("Codebook variables that measure it").fill("grip")
    press(page, "Accept: put it in (height, Clinician)")
    expect(stay.get_by_label("Your reply")).to_have_value("It comes later.")
    press(page, "Reply and keep (stay, Clinician)")
    press(page, "Accept: add it (weakness, Clinician)")
    expect(page.get_by_role("link", name="Go on with card")).to_be_visible()
    assert not button(page, "Reply (weakness, Clinician)").count()
    state, _ = load_state(tmp_path / "review.jsonl")
    assert {"height", "weakness"} <= set(state.account.members)
    assert [each.standing for each in list_remarks(state)] == ["accepted", "kept", "accepted"]


def test_the_model_is_not_asked_until_the_lead_leaves_the_inbox(serve, tmp_path):
    with first_review(tmp_path) as review:
        ids = returned(review, dict.fromkeys(("age", "sex"), "Disagree"))
    visitor = Visitor(serve(Model(), guided=True))
    visitor.embark(f"{visitor.url}reviews/review.jsonl/resume", **MODEL)
    for comment in ids.values():
        stamp = value(visitor.get(f"{visitor.review}/comments"), "stamp")
        visitor.act("respond", accept=comment, back="comments", stamp=stamp).raise_for_status()
    assert serve.model.requests == []
    visitor.finish()
    assert serve.model.requests


def test_the_result_leads_with_four_downloads_and_a_short_assumption(visitor, page, tmp_path):
    with_sheet(visitor, tmp_path)
    page.goto(visitor.review)
    assert page.locator("a.button:visible").all_inner_texts() == [
        "Section for Word",
        "R script",
        "Sheet for co-authors",
        "The log itself",
    ]
    assert "Among people alike in the 3 covariates" in page.locator(".ending").inner_text()
    expect(button(page, "Trim the set")).to_be_hidden()


def test_a_secondary_outcome_is_one_click_away_and_then_joins_one_section(serve, tmp_path):
    first_review(tmp_path).close()
    visitor = Visitor(serve(Model(), guided=True))
    visitor.embark(f"{visitor.url}reviews/review.jsonl/resume", **MODEL)
    first = visitor.review
    assert 'name="outcome" value="Z"' in visitor.get(first).text
    visitor.review = str(visitor.post(f"{first}/outcomes", outcome="Z").url)
    assert str(visitor.post(f"{first}/outcomes", outcome="Z").url) == visitor.review
    visitor.finish()
    state, _ = load_state(tmp_path / "z.confsel.jsonl")
    assert (len(state.history.cards), bool(state.result.sets)) == (3, True)
    for page in (first, visitor.review):
        link = re.search(r'href="([^"]*/report/)r\?(.*?)"', visitor.get(page).text)
        assert link[2] == "log=review.jsonl&amp;log=z.confsel.jsonl&amp;"
    joint = visitor.get(f"{first}/report/md?log=review.jsonl&log=z.confsel.jsonl")
    assert "| Outcome 1 | Outcome 2: admission |" in joint.text
    assert "DISAGREE" not in visitor.get(first).text
    visitor.act("state", kind="selection", name="consent", settled="before").raise_for_status()
    visitor.finish()
    assert "THE LOGS DISAGREE" in visitor.get(first).text
    assert visitor.get(f"{first}/report/md?log=../review.jsonl").status_code == 404
