"""Logs that were changed by someone who then recomputed every hash."""

import json

import pytest

from confsel.agent.errors import LogError
from confsel.agent.log.chain import digest
from confsel.agent.log.file import read_log
from confsel.agent.review.review import Review
from confsel.agent.review.verify import verify_log
from tests.support.reviews import SCRIPT

BY = SCRIPT.model_dump()


def forge(log, *changes):
    entries = [json.loads(line) for line in log.read_bytes().splitlines()]
    for change in changes:
        change(entries)
    previous, lines = None, []
    for seq, entry in enumerate(entries, 1):
        fields = {"format": 1, "seq": seq, "time": entries[0]["time"], **entry, "prev": previous}
        previous = digest(fields)
        lines.append(json.dumps(fields | {"hash": previous}) + "\n")
    log.write_text("".join(lines))


def put(seq, /, *path, **values):
    def change(entries):
        target = entries[seq - 1]
        for key in path:
            target = target[key]
        target.update(values)

    return change


def append(**event):
    return lambda entries: entries.append(event)


def opinion(**about):
    return append(kind="opinion", by=BY, agrees=True, **about)


VARIABLE = ("decisions", 0, "row", "variable")
FORGERIES = {
    "Entry 3 confirms something that was not proposed": put(3, *VARIABLE, name="sex"),
    "Entry 3 accepts an answer that cannot be true": put(3, *VARIABLE, timing="after"),
    "Entry 3 passes off a proposal": put(3, "decisions", 0, action="add"),
    "Entry 3 decides a row that its card does not have": put(3, "decisions", 0, row_id="4.1"),
    "Entry 5 decides a row that its card does not have": put(5, "question", ignoring=["Z"]),
    "Entry 5 answers a question that could not": put(5, "question", left=["X", "Y"]),
    "Entry 3 decides a row": put(3, "decisions", 0, action="edit", row_id=None),
    "Entry 5 merges a row that is not a cause": put(5, "decisions", 0, action="merge"),
    "Entry 5 has no valid time": put(5, time="yesterday"),
    "Entry 6 renames no variable": append(kind="rename", by=BY, old="sex", new="gender"),
    "Entry 6 .* makes two into one": append(kind="rename", by=BY, old="âge", new="X"),
    "Entry 6 leads to no search": append(kind="steer", by=BY, settings={"required": ["X"]}),
    "Entry 6 is not something that a draft": append(
        kind="undo", by=BY | {"kind": "draft"}, target=5
    ),
    "Entry 6 gives an opinion on a row": opinion(verdict=3, row_id="9.9"),
    "Entry 6 gives a second opinion by the first": opinion(verdict=3, row_id="2.1"),
    "Entry 2 cites a call that is not in the log": put(2, calls=[1]),
    "Entry 6 cannot undo entry 3": append(kind="undo", by=BY, target=3),
    "Entry 6 cannot redo entry 5": append(kind="redo", by=BY, target=5),
    "Entry 6 gives an opinion on a verdict": opinion(verdict=2, row_id="2.1"),
    "line 3 is not a valid entry": put(3, "by", kind="model"),
    "line 4 is not a valid entry": put(4, extra=1),
    "line 5 is not a valid entry": put(5, time=None),
    "line 3 is damaged": put(3, format=0),
    "line 2 breaks the chain": put(2, seq=2.0),
}


@pytest.mark.parametrize("message", FORGERIES)
def test_a_rechained_forgery_is_named_by_its_entry(log, message):
    forge(log, FORGERIES[message])
    with pytest.raises(LogError, match=message):
        verify_log(log)


@pytest.mark.parametrize("seq", [1, 2, 3, 4])
def test_an_entry_rewritten_with_a_hash_of_its_own_breaks_the_next_link(log, seq):
    entries = [json.loads(line) for line in log.read_bytes().splitlines()]
    entries[seq - 1]["time"] = "2020-01-01T00:00:00+00:00"
    entries[seq - 1]["hash"] = digest(entries[seq - 1])
    log.write_text("".join(json.dumps(entry) + "\n" for entry in entries))
    with pytest.raises(LogError, match=f"line {seq + 1} breaks the chain"):
        verify_log(log, entries[-1]["hash"])


def test_of_two_forgeries_the_first_is_named(log):
    forge(log, put(3, *VARIABLE, name="sex"), put(4, calls=[1]))
    with pytest.raises(LogError, match="Entry 3 "):
        verify_log(log)


@pytest.mark.parametrize("spell", [str, str.upper, lambda hash: f" {hash[7:]}\n"])
def test_the_expected_hash_matches_however_it_was_copied(log, spell):
    state, notes = verify_log(log, spell(read_log(log).entries[-1].hash))
    assert (state.result.sets, notes) == (({"âge"},), [])


@pytest.mark.parametrize("change", [list.pop, put(3, "by", kind="person")])
def test_only_the_expected_hash_exposes_a_consistent_rewrite(log, change):
    published = read_log(log).entries[-1].hash
    forge(log, change)
    verify_log(log)
    with pytest.raises(LogError, match="shortened or rewritten"):
        verify_log(log, published)


def test_entries_after_the_expected_hash_are_named(log):
    published = read_log(log).entries[-1].hash
    with Review.open(log, SCRIPT) as review:
        review.undo()
    with pytest.raises(LogError, match=r"that of entry 5\..* entry 6 and any after it"):
        verify_log(log, published)


def test_a_set_is_not_claimed_once_the_answer_that_proved_it_is_gone(log):
    forge(log, put(5, "decisions", 0, action="unsure"))
    assert verify_log(log)[0].result.sets == ()
