"""Real processes that drive a review. Forked, since a fresh interpreter takes a second to start."""

import os
import signal
from contextlib import contextmanager

import pytest

from confsel.agent.errors import ConfselError
from confsel.agent.review.review import Review
from tests.support.reviews import PLAIN, SCRIPT, cause

forks = [
    pytest.mark.skipif(not hasattr(os, "fork"), reason="needs fork"),
    pytest.mark.filterwarnings("ignore:.*fork:DeprecationWarning"),
]


@contextmanager
def child(work):
    """Run `work(say)` in another process. Yields the lines that it says, and a way to kill it."""
    reading, writing = os.pipe()
    if not (pid := os.fork()):

        def say(line):
            os.write(writing, f"{line}\n".encode())

        try:
            work(say)
        except ConfselError as error:
            say(f"{type(error).__name__}: {error}")
        except BaseException as error:
            say(f"Crash: {error!r}")
        finally:
            os._exit(0)
    os.close(writing)
    try:
        with os.fdopen(reading) as pipe:
            yield (line.rstrip("\n") for line in pipe), lambda: os.kill(pid, signal.SIGKILL)
    finally:
        os.kill(pid, signal.SIGKILL)
        os.waitpid(pid, 0)


def open_or_start(path):
    return Review.open(path, SCRIPT) if path.exists() else Review.start(path, PLAIN, SCRIPT)


def add_causes(review, names, say):
    """Acknowledge each verdict the moment that the review returns from it."""
    for name in names:
        review.add(review.card, cause(name))
        say(name)


def causes_in(path):
    with Review.open(path, SCRIPT) as review:
        return list(review.state.account.variables)
