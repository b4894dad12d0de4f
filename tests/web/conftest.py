import os
from contextlib import ExitStack

import pytest
from playwright.sync_api import expect

from tests.support.stand_in import StandIn
from tests.web.driving import CHROMIUM, chromium, serving
from tests.web.visitor import Visitor

PATIENCE_MS = 120_000
"""Only a failing test waits so long. On a busy machine, a page can take over the usual 30 s."""


@pytest.fixture
def serve(tmp_path):
    """Serves `tmp_path`, with a model that says `respond(request)`. Returns the address."""
    with ExitStack() as stack:

        def start(respond=None, ahead=False, guided=False):
            start.model = respond and stack.enter_context(StandIn(respond))
            url = respond and start.model.url
            return stack.enter_context(serving(tmp_path, url, ahead, guided))

        yield start


@pytest.fixture
def visitor(serve):
    return Visitor(serve())


# Playwright keeps an event loop running, which must not outlive these tests.
@pytest.fixture(scope="module")
def browser():
    if not CHROMIUM:
        give_up = pytest.fail if os.environ.get("CI") == "true" else pytest.skip
        give_up("Browser tests need chromium on PATH.")
    expect.set_options(timeout=PATIENCE_MS)
    with chromium() as launched:
        yield launched


@pytest.fixture
def page(browser):
    """Fails the test on a script error, a dialog, or a breach of the content security policy."""
    faults = []
    with browser.new_context() as context:
        context.set_default_timeout(PATIENCE_MS)
        page = context.new_page()
        page.on("pageerror", lambda error: faults.append(error))
        page.on("dialog", lambda dialog: (faults.append(dialog.message), dialog.dismiss()))
        page.on("console", lambda line: "Security Policy" in line.text and faults.append(line.text))
        yield page
    assert not faults


@pytest.fixture
def page_without_scripts(browser):
    with browser.new_context(java_script_enabled=False) as context:
        context.set_default_timeout(PATIENCE_MS)
        yield context.new_page()
