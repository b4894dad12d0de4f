"""Whatever co-authors say and however the lead responds, the review and its report stay true."""

import os
import random
from contextlib import suppress

import pytest

from confsel.agent.errors import InputError
from confsel.agent.report.content.report import build_report
from confsel.agent.report.formats import render
from confsel.agent.review.comments.inbox import inbox
from confsel.agent.review.comments.remarks import list_remarks
from confsel.agent.review.comments.responding import accept, keep, remedy_for
from confsel.agent.review.comments.topics import list_topics
from confsel.agent.review.review import Review
from confsel.agent.review.verify import verify_log
from tests.comments.sheets import LEAD, LOGS, returned

SEEDS = int(os.environ.get("CONFSEL_SEEDS", "1"))


def random_sheet(review, rng):
    subjects = [topic.matter.subject for topic in list_topics(review.state)]
    views = ("Agree", "Disagree", "Disagree", ("Unsure", "Why?"), (None, "Hm."))
    said = {each: rng.choice(views) for each in rng.sample(subjects, min(5, len(subjects)))}
    missed = rng.choice(["moonlight", *(column.name for column in review.state.study.codebook)])
    returned(review, said, [(missed, "")], rng.choice(["Clinician", "Referee"]))


def respond(review, remark):
    """An objection to a variable's side that is accepted leaves it on the other side."""
    remedy, before = remedy_for(review.state, remark), review.log.entries
    try:
        accept(review, remark.id)
    except InputError:
        assert review.log.entries == before
        return keep(review, remark.id, "Noted.")
    [after] = (each for each in list_remarks(review.state) if each.id == remark.id)
    if remedy.words.startswith(("put it in", "leave it out")) and after.now:
        assert after.now.is_in == remedy.words.startswith("put it in")
    return None


@pytest.mark.parametrize("seed", range(SEEDS))
@pytest.mark.parametrize("log", sorted(LOGS.glob("format*.jsonl")), ids=lambda path: path.stem)
def test_any_round(tmp_path, log, seed):
    rng = random.Random(seed)
    (tmp_path / "r.jsonl").write_bytes(log.read_bytes())
    with Review.open(tmp_path / "r.jsonl", LEAD) as review:
        for _ in range(2):
            random_sheet(review, rng)
            if rng.random() < 0.3:
                with suppress(InputError):
                    review.undo(theirs=True)
            while waiting := inbox(review.state):
                respond(review, rng.choice(waiting))
        state, _ = verify_log(review.log.path)
        assert state.result == review.result
    assert all(each.standing != "waiting" for each in build_report(state).comments)
    assert render(state, "md")
