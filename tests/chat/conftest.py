import os
from contextlib import ExitStack
from pathlib import Path

import pytest

from confsel.agent.chat.server import ServerChat
from tests.chat.asking import Ledger
from tests.support.cassettes import cassette
from tests.support.stand_in import StandIn

SYNTHETIC = Path(__file__).parents[2] / "cassettes" / "synthetic"
RECORDING = os.environ.get("CONFSEL_RECORD") == "synthetic"


@pytest.fixture
def ledger():
    return Ledger()


@pytest.fixture
def sleeps():
    return []


@pytest.fixture
def serve():
    """Start a stand-in for the length of the test."""
    with ExitStack() as stack:
        yield lambda respond, **options: stack.enter_context(StandIn(respond, **options))


@pytest.fixture
def connect(serve, sleeps):
    """A chat with a stand-in that answers by `respond`, and that never really waits to retry."""
    return lambda respond, **options: ServerChat(
        "m", base_url=serve(respond).url, sleep=sleeps.append, **options
    )


@pytest.fixture
def taped(serve, sleeps, monkeypatch):
    """A chat that replays the named synthetic cassette, or records it from `respond`."""
    with ExitStack() as stack:

        def connect(name, respond):
            server = serve(respond if RECORDING else lambda body: None)
            stack.enter_context(cassette(SYNTHETIC / f"{name}.yaml", record=RECORDING))
            monkeypatch.setenv("OPENAI_BASE_URL", server.url)
            return ServerChat("stand-in", sleep=sleeps.append)

        yield connect
