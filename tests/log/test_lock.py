import os
import subprocess
import sys

import pytest
from filelock import Timeout

from confsel.agent.log.lock import WriterLock
from confsel.agent.review.review import Review
from tests.support.reviews import SCRIPT

fcntl = pytest.importorskip("fcntl")


def test_a_closed_review_leaves_only_its_log(log):
    assert list(log.parent.iterdir()) == [log]


def test_a_stale_lock_file_stops_nobody_and_is_removed(log):
    log.with_name(f".{log.name}.lock").touch()
    Review.open(log, SCRIPT).close()
    assert list(log.parent.iterdir()) == [log]


def test_neither_a_refusal_nor_a_second_release_frees_anothers_lock(log):
    first = WriterLock(log)
    first.release()
    second = WriterLock(log)
    first.release()
    for _ in range(2):
        with pytest.raises(Timeout):
            WriterLock(log)
    second.release()


def before_flock(monkeypatch, wanted, action):
    """Run `action` once, just before the next flock that has the flag `wanted`."""
    flock = fcntl.flock

    def delayed(descriptor, operation):
        if operation & wanted:
            monkeypatch.setattr(fcntl, "flock", flock)
            action()
        flock(descriptor, operation)

    monkeypatch.setattr(fcntl, "flock", delayed)


def test_a_lock_won_on_a_removed_file_is_no_lock(log, monkeypatch):
    holders = [WriterLock(log)]

    def hand_over():
        holders.pop().release()
        holders.append(WriterLock(log))

    before_flock(monkeypatch, fcntl.LOCK_EX, hand_over)
    with pytest.raises(Timeout):
        WriterLock(log)


def test_a_writer_that_comes_in_during_a_release_keeps_its_lock(log, monkeypatch):
    first, unlink, holders = WriterLock(log), os.unlink, []

    def unlink_then_enter(*arguments, **options):
        monkeypatch.setattr(os, "unlink", unlink)
        unlink(*arguments, **options)
        holders.append(WriterLock(log))

    monkeypatch.setattr(os, "unlink", unlink_then_enter)
    first.release()
    assert holders[0].held
    with pytest.raises(Timeout):
        WriterLock(log)


def test_a_review_that_is_never_closed_leaves_no_lock_file(log):
    program = (
        "import pathlib, sys; from confsel.agent.log.lock import WriterLock; "
        "lock = WriterLock(pathlib.Path(sys.argv[1]))"
    )
    subprocess.run([sys.executable, "-c", program, log], check=True)
    assert list(log.parent.iterdir()) == [log]
