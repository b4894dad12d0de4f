import codecs
import hashlib
import json
import random

import pytest

from confsel.agent.errors import InputError, LogError
from confsel.agent.log import chain
from confsel.agent.log.entries import FORMAT
from confsel.agent.log.file import read_log
from confsel.agent.log.output import write_output
from confsel.agent.review.review import Review
from confsel.agent.review.verify import load_state, verify_log
from tests.support.reviews import PLAIN, SCRIPT, cause, start

RESAVED = {
    "Windows line ends": lambda data: data.replace(b"\n", b"\r\n"),
    "converted twice": lambda data: data.replace(b"\n", b"\r\r\n"),
    "old Mac line ends": lambda data: data.replace(b"\n", b"\r"),
    "no last line end": lambda data: data.rstrip(),
    "byte-order mark": lambda data: codecs.BOM_UTF8 + data,
    "blank lines": lambda data: b"\n" + data.replace(b"\n", b" \n\n"),
    "another JSON writer": lambda data: "".join(
        json.dumps(dict(reversed(json.loads(line).items()))) + "\n" for line in data.splitlines()
    ).encode(),
}


def rewrite(log, change):
    log.write_bytes(data := change(log.read_bytes()))
    return data


def test_a_hash_can_be_checked_from_the_specification_alone(log):
    previous = None
    for seq, line in enumerate(log.read_bytes().splitlines(), 1):
        fields = json.loads(line)
        claimed = fields.pop("hash")
        canonical = json.dumps(fields, sort_keys=True, separators=(",", ":")).encode("ascii")
        assert claimed == "sha256:" + hashlib.sha256(canonical).hexdigest()
        assert (fields["format"], fields["seq"], fields["prev"]) == (FORMAT, seq, previous)
        previous = claimed


@pytest.mark.parametrize("resave", RESAVED.values(), ids=RESAVED)
def test_a_resaved_log_verifies_and_can_be_continued(log, resave):
    last = read_log(log).entries[-1].hash
    rewrite(log, resave)
    assert verify_log(log, last)[0].result.sets == ({"âge"},)
    with Review.open(log, SCRIPT) as review:
        review.undo()
    assert len(verify_log(log)[0].entries) == 6


def test_text_that_looks_like_a_line_end_stays_in_its_entry(tmp_path):
    meaning = "a\nb\rc\u2028d\x85e\x0cf\x00"
    with start(tmp_path) as review:
        review.add(review.card, cause("age", meaning=meaning))
    assert load_state(review.log.path)[0].account.variables["age"].meaning == meaning


def test_a_last_line_cut_at_any_byte_is_torn_and_the_rest_is_read(log):
    first, second, *_ = log.read_bytes().splitlines(keepends=True)
    for size in range(1, len(second) - 1):
        parsed = chain.parse(first + second[:size])
        assert (len(parsed.entries), parsed.torn) == (1, second[:size])


def test_reading_reports_a_torn_line_and_changes_nothing(log):
    data = rewrite(log, lambda data: data[:-40])
    state, notes = load_state(log)
    assert (len(state.entries), state.result.sets) == (4, ())
    assert "cut short" in notes[0]
    assert log.read_bytes() == data


def test_each_torn_line_is_kept_in_a_file_of_its_own(log):
    for torn in (b'{"format":1,"se', b"\0\0\0"):
        log.write_bytes(log.read_bytes() + torn)
        Review.open(log, SCRIPT).close()
    kept = [file.read_bytes() for file in sorted(log.parent.glob("*.torn-*"))]
    assert kept == [b'{"format":1,"se', b"\0\0\0"]


def test_any_changed_byte_is_refused_by_its_line(log):
    lines, chance = log.read_bytes().splitlines(), random.Random(1)
    for _ in range(500):
        number = chance.randrange(len(lines))
        line = bytearray(lines[number])
        line[chance.randrange(len(line))] ^= chance.choice((1, 2, 4, 128))
        with pytest.raises(LogError, match=f"^line {number + 1} "):
            chain.parse(b"\n".join([*lines[:number], line, *lines[number + 1 :], b""]))


@pytest.mark.parametrize(
    ("order", "line"), [((0, 1, 3, 4), 3), ((0, 2, 1, 3), 2), ((0, 1, 1, 2), 3), ((1, 2), 1)]
)
def test_a_removed_moved_or_repeated_line_breaks_the_chain(log, order, line):
    data = rewrite(log, lambda data: b"".join(data.splitlines(True)[n] for n in order))
    with pytest.raises(LogError, match=f"line {line} breaks the chain"):
        Review.open(log, SCRIPT)
    assert log.read_bytes() == data


def test_a_repeated_key_cannot_show_a_reader_what_the_hash_does_not_cover(log):
    rewrite(log, lambda data: data.replace(b'"kind":"script"', b'"kind":"person","kind":"script"'))
    with pytest.raises(LogError, match="line 3 is damaged"):
        read_log(log)


def test_a_damaged_last_line_that_was_finished_is_not_taken_for_torn(log):
    rewrite(log, lambda data: data[:-40] + b"\n")
    with pytest.raises(LogError, match="line 5 is damaged"):
        Review.open(log, SCRIPT)


def test_a_newer_format_asks_for_an_upgrade_and_is_left_alone(log):
    data = rewrite(log, lambda data: data + b'{"format":99,"anything":"else"}')
    with pytest.raises(LogError, match=r"line 6 is in log format 99.*Upgrade confsel"):
        Review.open(log, SCRIPT)
    assert log.read_bytes() == data


@pytest.mark.parametrize("encoding", ["utf-16", "utf-16-be", "cp1252"])
def test_a_log_saved_in_another_encoding_says_so(log, encoding):
    rewrite(log, lambda data: data.decode().encode(encoding, "replace"))
    with pytest.raises(LogError, match="line 1 is not UTF-8"):
        read_log(log)


@pytest.mark.parametrize("data", [b"", b"\n", b"[]\n", b"name,label\n", b"[" * 100_000])
def test_another_kind_of_file_is_refused(log, data):
    log.write_bytes(data)
    with pytest.raises(LogError, match=r"not a (review log|log entry)"):
        read_log(log)


UNREADABLE = {
    "newer": lambda data: data.replace(b'"format":', b'"format":9'),
    "damaged at the start": lambda data: b"<<<<<<< HEAD\n" + data,
    "torn": lambda data: data[:-40],
    "UTF-16": lambda data: data.decode().encode("utf-16"),
}


@pytest.mark.parametrize("change", (RESAVED | UNREADABLE).values(), ids=RESAVED | UNREADABLE)
def test_no_output_overwrites_a_log(log, change):
    data = rewrite(log, change)
    link = log.with_name("report.md")
    link.hardlink_to(log)
    for target in (log, link):
        with pytest.raises(InputError, match="will not be overwritten"):
            write_output(target, b"report")
    assert log.read_bytes() == data


def test_a_new_review_does_not_overwrite_a_log(log):
    data = log.read_bytes()
    with pytest.raises(LogError, match="already exists"):
        Review.start(log, PLAIN, SCRIPT)
    assert log.read_bytes() == data
