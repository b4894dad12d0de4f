"""Keys and addresses that are wrong at first: on the start page, on a card, and on resuming."""

import re
import time

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from tests.support.stand_in import Response, StandIn, error
from tests.web.driving import button, follow, model_of, press
from tests.web.visitor import MODEL, Visitor, logged, value, words

GOOD, BAD = "sk-good-0123456789", "sk-bad-0123456789"
CODEBOOK = {"codebook": ("vars.csv", b"name,label\nage,Age\nsex,Sex\n")}


class Keyed(StandIn):
    """Takes one key only, for its list and for its model."""

    def __init__(self):
        model = model_of()
        super().__init__(lambda body: self._refusal(self.headers[-1]) or model(body))

    @staticmethod
    def _refusal(headers):
        return headers["authorization"] != f"Bearer {GOOD}" and error(401, "Unauthorized")

    @property
    def models(self):
        return self._refusal(self.listings[-1][1]) or ["small"]

    @models.setter
    def models(self, names):
        pass


@pytest.fixture
def server():
    with Keyed() as started:
        yield started


@pytest.fixture
def stopped():
    with StandIn(None) as gone:
        pass
    return gone.url


def at(url, key="", **fields):
    return {"proposer": "server", "server": "small", "service": "other"} | {
        "address": url,
        "key": key,
        **fields,
    }


def connect(visitor, *arguments, **fields):
    return visitor.post(f"{visitor.url}connection", **at(*arguments, **fields))


def typed_servers(visitor):
    return re.findall(r">(http://[^<]*)</option>", visitor.get(visitor.url).text)


def chosen(page):
    """The proposer, the service and the model that a form starts with."""
    way = re.search(r'name="proposer" value="(\w*)" checked', page.text)[1]
    return way, re.search(r" selected>([^<]*)</option>", page.text)[1], value(page, "server")


def test_a_refused_key_is_not_kept_and_does_not_replace_one_that_works(visitor, server):
    assert "did not accept" in words(connect(visitor, server.url, BAD))
    assert "none was sent" in words(connect(visitor, server.url))
    assert "lists 1 model." in words(connect(visitor, server.url, GOOD))
    connect(visitor, server.url, BAD)
    visitor.start(**at(server.url, BAD))
    assert "did not accept" in words(visitor.card())
    assert "lists 1 model." in words(connect(visitor, server.url))
    assert typed_servers(visitor) == [f"{server.url}, key kept"]


def test_only_an_address_that_has_answered_joins_the_menu(visitor, server, stopped):
    for wrong in (stopped, f"{stopped}/2"):
        connect(visitor, wrong, GOOD)
        visitor.post(f"{visitor.url}start", text="X?", reviewer="A", **at(wrong, GOOD))
    assert typed_servers(visitor) == []
    visitor.start(**at(server.url, GOOD))
    visitor.card()
    assert typed_servers(visitor) == [f"{server.url}, key kept"]


def test_a_model_s_name_stays_with_its_server(visitor, server):
    visitor.start(**at(server.url, GOOD))
    with StandIn(None) as other:
        connect(visitor, other.url)
    assert chosen(visitor.get(visitor.url))[1:] == (other.url, "")


def test_an_address_with_a_secret_in_it_survives_going_back_unshown(visitor, server):
    visitor.post(
        f"{visitor.url}start", text="X?", reviewer="A", **at(f"{server.url}?c=s3same", GOOD)
    )
    home = visitor.get(visitor.url)
    assert "s3same" not in home.text
    connect(visitor, value(home, "address"))
    [(path, headers)] = server.listings
    assert (path, headers["authorization"]) == ("/v1/models?c=s3same", f"Bearer {GOOD}")


def test_azure_s_list_is_not_offered_as_its_deployments(visitor, server):
    assert "Azure needs a key" in words(connect(visitor, server.url, service="azure"))
    said = words(connect(visitor, server.url, GOOD, service="azure"))
    assert ("does not list your deployments" in said, "small" in said) == (True, False)
    visitor.start(**at(server.url, service="azure"))
    visitor.card()
    assert server.headers[0]["api-key"] == GOOD


def test_the_model_s_settings_are_sent_and_checked(visitor, server):
    visitor.start(**at(server.url, GOOD, max_reply_tokens="900", temperature="none"))
    visitor.card()
    assert (server.requests[0]["max_tokens"], "temperature" in server.requests[0]) == (900, False)
    for fields, label in (
        ({"timeout": "0"}, "Seconds to wait"),
        ({"temperature": "9"}, "Temperature"),
    ):
        assert f"“{label}” takes a" in words(visitor.start(**at(server.url, **fields)))


def test_a_wrong_address_is_mended_from_the_card_and_nothing_is_lost(visitor, server, tmp_path):
    with StandIn(lambda body: Response("", 404)) as wrong:
        files = CODEBOOK | {"sources": ("note.md", b"# A note\n\nAge causes X and Y.")}
        visitor.start(files=files, **at(wrong.url, GOOD))
        card = visitor.card()
    assert f'href="{card.url.path}/model"' in card.text
    visitor.send_table(card, {"age": "in"})
    assert chosen(visitor.get(f"{visitor.review}/model")) == ("server", "Another address…", "small")

    plan = visitor.post(f"{visitor.review}/model", **at(server.url, GOOD))
    assert f"to small at {server.url}" in words(plan)
    assert "Passages of the sources will go to small" in words(plan)
    assert not server.requests
    visitor.post(plan.url)
    card = visitor.card()
    assert logged(tmp_path).history.offers
    assert "not saved" in words(card)


def test_a_change_of_model_does_not_close_someone_else_s_sitting(visitor, server):
    visitor.start()
    plan = visitor.post(f"{visitor.review}/model", **at(server.url, GOOD))
    visitor.resume(reviewer="B")
    assert "B already has this review open" in words(visitor.post(plan.url))


def test_a_diagram_s_review_has_no_model_to_change(visitor):
    visitor.embark(f"{visitor.url}demo")
    assert "asks no model" in words(visitor.get(f"{visitor.review}/model"))


def test_resuming_after_a_restart_says_which_model_the_review_had(serve, server, tmp_path):
    first = Visitor(serve())
    first.start(**at(server.url, GOOD, server="small,large"))
    first.card()
    first.post(f"{first.review}/close")
    later = Visitor(serve())
    page = later.get(f"{later.url}reviews/x-y.confsel.jsonl")
    assert f"last asked small, large at {server.url}" in words(page)
    assert chosen(page) == ("server", "Another address…", "small, large")
    assert value(page, "address") == server.url


def test_a_mistyped_address_keeps_its_key_and_another_server_does_not(page, serve, server):
    page.goto(serve())
    service, address, key, model = (
        page.locator(f"[name={name}]") for name in ("service", "address", "key", "server")
    )
    page.get_by_label("A model on a server").check()
    service.select_option("other")
    address.fill(server.url[1:])
    key.fill(GOOD)
    button(page, "Test and list models").click()
    expect(page.get_by_role("status")).to_contain_text("not a web address")
    address.fill(server.url)
    button(page, "Test and list models").click()
    expect(model).to_have_value("small")

    address.press_sequentially("/2")
    expect(page.get_by_role("status")).to_contain_text("The key was cleared")
    assert (key.input_value(), model.input_value()) == ("", "")
    service.select_option("Ollama")
    expect(page.get_by_text("Set its context length")).to_be_visible()


def test_going_back_keeps_both_and_a_wrong_key_is_mended_on_card_1(page, serve, server):
    page.goto(serve())
    page.get_by_label("Describe the study").fill("Does X change Y?")
    page.get_by_label("A model on a server").check()
    page.locator("[name=service]").select_option("other")
    for name, text in (("address", server.url), ("key", BAD), ("server", "small")):
        page.locator(f"[name={name}]").fill(text)
    press(page, "Continue")
    follow(page, "Go back")
    expect(page.locator("[name=address]")).to_have_value(server.url)
    expect(page.get_by_placeholder("A key is kept")).to_be_visible()
    press(page, "Continue")
    press(page, "Begin as Reviewer A")
    expect(page.get_by_role("alert")).to_contain_text("did not accept the API key")

    follow(page, "Change the key, address, model or its settings")
    assert not Axe().run(page).violations_count
    assert page.locator("[name=key]").get_attribute("placeholder") == ""
    page.locator("[name=key]").fill(GOOD)
    press(page, "Continue")
    press(page, "Go on as Reviewer A")
    expect(page.get_by_text("Model: small").first).to_be_visible()


@pytest.mark.parametrize("no_ahead", ["", "yes"])
def test_asking_ahead_can_be_declined_at_the_check(serve, tmp_path, no_ahead):
    visitor = Visitor(serve(model_of(), ahead=True))
    plan = visitor.post(f"{visitor.url}start", text="Does X change Y?", reviewer="A", **MODEL)
    visitor.review = visitor.post(plan.url, no_ahead=no_ahead).url
    visitor.card()
    deadline = time.monotonic() + (0.5 if no_ahead else 60)
    while len(serve.model.requests) < 2 and time.monotonic() < deadline:
        time.sleep(0.05)
    visitor.post(f"{visitor.review}/close")
    calls = [entry.event for entry in logged(tmp_path).entries if entry.event.kind == "call"]
    assert any(call.ahead for call in calls) == (not no_ahead)
