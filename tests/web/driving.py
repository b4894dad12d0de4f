"""The web app on a loopback port, a scripted model for it, and Chromium to drive it."""

import shutil
from contextlib import contextmanager, nullcontext
from threading import Thread
from unittest.mock import patch

from confsel.agent.proposers.choice import ModelChoice
from confsel.agent.review.ledger import Budget
from confsel.agent.review.review import Review
from confsel.agent.web.server import Server
from confsel.agent.web.workspace import Workspace
from tests.support.scripted_model import ScriptedModel
from tests.web.visitor import MODEL, Visitor

CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser")
OFFLINE = [
    "--disable-background-networking",
    "--disable-component-update",
    "--no-proxy-server",
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
]


@contextmanager
def serving(folder, model_url=None, ahead=False, guided=False):
    """Yields the tokened address. Unless `guided`, a review starts past the study's card."""
    choice = ModelChoice("stand-in", base_url=model_url) if model_url else ModelChoice()
    server = Server(Workspace(folder, choice, Budget(), ahead, "Reviewer A"))
    thread = Thread(target=server.run, daemon=True)
    thread.start()
    try:
        with nullcontext() if guided else patch.object(Review, "guide"):
            yield server.url
    finally:
        server.stop()
        thread.join()


@contextmanager
def chromium():
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=CHROMIUM, args=OFFLINE)


def model_of(*cards):
    """A model that gives each list of causes in turn, and then nothing further."""
    return ScriptedModel(cards=list(cards))


def button(page, name):
    return page.get_by_role("button", name=name, exact=True)


def press(page, name):
    """Press a button that leads to another page, and wait for that page."""
    with page.expect_navigation():
        button(page, name).click()


def follow(page, name):
    with page.expect_navigation():
        page.get_by_role("link", name=name, exact=True).click()


def unfold(page, summary):
    """Returns what the summary reveals."""
    page.locator("summary", has_text=summary).click()
    return page.locator("details", has_text=summary)


def start(page, url, exposure="X", outcome="Y", text="Does X change Y?"):
    page.goto(url)
    page.get_by_label("Describe the study").fill(text)
    page.get_by_label("Exposure").fill(exposure)
    page.get_by_label("Outcome").fill(outcome)
    press(page, "Continue")
    press(page, "Begin as Reviewer A")


def start_without_screen(page, url, folder):
    """As a log from before there were screens does: the first card is one of causes."""
    visitor = Visitor(url)
    visitor.start_without_screen(folder, **MODEL)
    page.goto(visitor.review)


def side(page, name, label):
    """One of a table row's radio buttons."""
    return page.get_by_role("radiogroup", name=name, exact=True).get_by_label(label, exact=True)


def confirm_card(page):
    """Accept every suggested row, once there are any."""
    confirm = page.locator("#proposal button.primary").last
    confirm.wait_for()
    for group, label in (("in", "In"), ("doubtful", "Yes: in"), ("out", "Out")):
        for radio in (
            page.locator(f".ledger.{group}").get_by_role("radio", name=label, exact=True).all()
        ):
            radio.check()
    with page.expect_navigation():
        confirm.click()


def finish(page):
    while not page.locator(".ending").count():
        confirm_card(page)
