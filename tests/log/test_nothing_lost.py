import errno
import os
import random
import signal
import time
from itertools import islice

import pytest

from confsel.agent.errors import LogError, StorageError
from confsel.agent.review.review import Review
from confsel.agent.review.verify import verify_log
from tests.log.processes import add_causes, causes_in, child, forks, open_or_start
from tests.support.reviews import SCRIPT, cause

resource = pytest.importorskip("resource")
pytestmark = forks


@pytest.fixture
def path(tmp_path):
    """A log with one verdict."""
    with open_or_start(tmp_path / "review.jsonl") as review:
        review.add(review.card, cause("first"))
    return review.log.path


def limit_files_to(size):
    resource.setrlimit(resource.RLIMIT_FSIZE, (size, resource.getrlimit(resource.RLIMIT_FSIZE)[1]))


@pytest.mark.parametrize("seed", range(40))
def test_every_acknowledged_verdict_survives_five_kills(tmp_path, seed):
    chance, path, kept = random.Random(seed), tmp_path / "review.jsonl", []
    for life in range(5):
        names = [f"life {life}, cause {n}" for n in range(50)]

        def work(say, names=names):
            say("awake")
            add_causes(open_or_start(path), names, say)

        with child(work) as (lines, kill):
            heard = list(islice(lines, chance.randint(1, 3)))
            time.sleep(chance.uniform(0, 0.008))
            kill()
            acknowledged = [*heard, *lines][1:]
        found = causes_in(path) if path.exists() else []
        # A verdict can reach the disk and die before it is acknowledged, but never the reverse.
        assert found in (kept + acknowledged, kept + names[: len(acknowledged) + 1])
        kept = found
    if kept:
        verify_log(path)


def test_a_process_that_dies_mid_line_leaves_a_torn_line_that_is_kept_aside(path):
    whole = path.read_bytes()

    def work(say):
        review = Review.open(path, SCRIPT)
        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        signal.signal(signal.SIGXFSZ, signal.SIG_DFL)
        limit_files_to(len(whole) + 100)
        add_causes(review, ["second"], say)

    with child(work) as (lines, _):
        assert list(lines) == []
    torn = path.read_bytes().removeprefix(whole)
    assert len(torn) == 100

    with Review.open(path, SCRIPT) as review:
        assert "moved to review.jsonl.torn-1" in review.log.notes[0]
        assert path.read_bytes() == whole
        review.add(review.card, cause("third"))
    assert path.with_name("review.jsonl.torn-1").read_bytes() == torn
    assert causes_in(path) == ["first", "third"]


@pytest.mark.parametrize("room", [0, 1, 200])
def test_a_full_disk_is_an_error_and_the_review_goes_on_once_there_is_room(path, room):
    whole = path.read_bytes()

    def work(say):
        review = Review.open(path, SCRIPT)
        limit_files_to(len(whole) + room)
        with pytest.raises(StorageError, match="Nothing was recorded"):
            add_causes(review, ["lost"], say)
        say((path.read_bytes() == whole, list(review.state.account.variables)))
        limit_files_to(1_000_000)
        add_causes(review, ["second"], say)

    with child(work) as (lines, _):
        assert list(lines) == ["(True, ['first'])", "second"]
    assert causes_in(path) == ["first", "second"]


def test_a_full_disk_leaves_no_half_made_log(tmp_path):
    def work(say):
        limit_files_to(50)
        open_or_start(tmp_path / "review.jsonl")

    with child(work) as (lines, _):
        assert next(lines).startswith("StorageError: Cannot write")
    assert list(tmp_path.iterdir()) == []


def test_a_verdict_that_the_disk_will_not_commit_is_not_acknowledged(path, monkeypatch):
    def refuse(descriptor):
        raise OSError(errno.ENOSPC, "No space left on device")

    with Review.open(path, SCRIPT) as review, monkeypatch.context() as patch:
        patch.setattr(os, "fsync", refuse)
        with pytest.raises(StorageError, match="No space left"):
            review.add(review.card, cause("lost"))
    assert causes_in(path) == ["first"]


def test_a_second_process_is_refused_until_the_first_is_gone(path):
    link = path.with_name("link.jsonl")
    link.symlink_to(path)

    def work(say):
        add_causes(review := Review.open(path, SCRIPT), ["second"], say)
        with review:
            signal.pause()

    with child(work) as (lines, _):
        assert next(lines) == "second"
        for name in (path, link):
            with pytest.raises(LogError, match="open in another"):
                Review.open(name, SCRIPT)
        assert list(verify_log(path)[0].account.variables) == ["first", "second"]
    assert causes_in(path) == ["first", "second"]


def test_nothing_is_appended_to_a_log_that_another_program_changed(path):
    with Review.open(path, SCRIPT) as review:
        path.write_bytes(changed := path.read_bytes().replace(b"\n", b"\r\n"))
        with pytest.raises(StorageError, match="changed by another program"):
            review.add(review.card, cause("second"))
    assert path.read_bytes() == changed
