"""No file of the user's is lost to `report -o`."""

import errno
import os
import shutil
import signal
import subprocess
import sys
from pathlib import Path

import pytest

from confsel.agent import Session
from confsel.agent.log.naming import source_name
from confsel.agent.log.output import write_output
from confsel.agent.report.formats import FORMATS
from confsel.agent.review.opening import start_of

FRAME = ("--exposure", "X", "--outcome", "Y")
FORMAT_1 = Path(__file__).parent.parent / "logs/format-1.jsonl"


def contents():
    return {path.name: path.read_bytes() for path in Path().iterdir() if path.is_file()}


@pytest.fixture
def report(confsel, file):
    """Reports on a review of study.md and book.csv."""
    book = ("--codebook", file("book.csv", "a,b\nage,Age\nsex,Sex\n"), "--name-column", "a")
    confsel("review", file("study.md", "A study."), *FRAME, *book, "--log", "r.jsonl")
    return lambda name, *more: confsel("report", "r.jsonl", "-o", name, *more)


@pytest.mark.parametrize("name", ["study.md", "book.csv"])
def test_an_edited_source_is_refused_under_any_of_its_names(report, file, name):
    file(name, "Edited since.")
    Path(f"link-{name}").symlink_to(name)
    before = contents()
    for target in (name, Path(name).resolve(), f"link-{name}"):
        done = report(target)
        assert (done.code, "was read from" in done.err) == (2, True)
    assert contents() == before


def test_a_source_is_known_after_its_log_has_moved(report, confsel, file):
    file("study.md", "Edited since.")
    Path("logs").mkdir()
    shutil.move("r.jsonl", "logs")
    assert confsel("report", "logs/r.jsonl", "-o", "study.md").code == 2


def test_a_renamed_source_is_known_by_its_content(report):
    assert report(Path("study.md").rename("moved.md")).code == 2


def test_a_session_and_a_study_file_name_their_sources(confsel, file):
    file("about.md", "A study.")
    study = file("s.yaml", "description_file: about.md")
    Session("r.jsonl", study, reviewer="test", kind="script").close()
    assert start_of(Path("r.jsonl")).files == ("s.yaml", "about.md")


@pytest.mark.parametrize(
    ("source", "name"),
    [
        ("work/logs/data/a.csv", "data/a.csv"),
        ("work/a.csv", "../a.csv"),
        ("private/client/a.csv", "a.csv"),
        ("work/logs/caf\udce9.csv", "caf?.csv"),
    ],
)
def test_a_log_names_no_folder_outside_its_own(tmp_path, source, name):
    assert source_name(tmp_path / source, tmp_path / "work/logs/r.jsonl") == name


def test_any_other_file_is_kept_and_the_user_is_told(report, file):
    for number in (1, 2):
        done = report(file("notes.md", f"Mine, {number}."))
        assert (done.code, f"kept as notes.kept-{number}.md" in done.err) == (0, True)
    assert [contents()[f"notes.kept-{n}.md"] for n in (1, 2)] == [b"Mine, 1.", b"Mine, 2."]
    assert b"sha256:" in contents()["notes.md"]


@pytest.mark.parametrize("format", ["md", "html", "docx", "json", "r", "py"])
def test_an_earlier_report_is_replaced_only_if_untouched(report, confsel, format):
    untouched, edited = (Path(stem + FORMATS[format].suffix) for stem in ("untouched", "edited"))
    report(untouched)
    earlier = untouched.read_bytes()
    edited.write_bytes(earlier + b" ")
    confsel("review", "r.jsonl", typed=["require age"])
    assert ["kept" in report(name).err for name in (untouched, edited)] == [False, True]
    assert untouched.read_bytes() == edited.read_bytes() != earlier
    assert [path.read_bytes() for path in Path().glob("*.kept-*")] == [earlier + b" "]


def test_a_format_1_log_keeps_the_source_that_it_cannot_name(confsel, file):
    assert confsel("report", FORMAT_1, "-o", file("study.md", "Edited since.")).code == 0
    assert contents()["study.kept-1.md"] == b"Edited since."


def test_a_format_1_log_is_carried_on_and_still_verifies(confsel):
    log = shutil.copyfile(FORMAT_1, "old.jsonl")
    assert confsel("review", log, typed=["rule-out bmi"]).code == 0
    assert contents()[log].startswith(FORMAT_1.read_bytes() + b'{"format":')
    assert confsel("verify", log).code == 0


@pytest.mark.parametrize(
    ("module", "step", "number", "words"),
    [
        (os, "fsync", errno.ENOSPC, "No space left"),
        (shutil, "copy2", errno.ENOSPC, "No space left"),
        (os, "replace", errno.EACCES, "open in another program"),
    ],
)
def test_a_failed_write_changes_nothing(report, file, monkeypatch, module, step, number, words):
    def fail(*arguments):
        raise OSError(number, os.strerror(number))

    file("notes.md", "Mine.")
    before = contents()
    monkeypatch.setattr(module, step, fail)
    done = report("notes.md")
    assert (done.code, words in done.err, contents()) == (5, True, before)


KILLED = """
import os, shutil, signal, sys
from pathlib import Path
from confsel.agent.log.output import write_output

module, step, nameless = sys.argv[1:]
if not nameless:
    del os.O_TMPFILE
setattr(sys.modules[module], step, lambda *_, **__: os.kill(os.getpid(), signal.SIGKILL))
write_output(Path("notes.md"), b"The report.", keep=True)
"""
on_linux = pytest.mark.skipif(sys.platform != "linux", reason="Only Linux has nameless files.")


def kill_while_saving(module, step, nameless):
    done = subprocess.run([sys.executable, "-c", KILLED, module, step, "yes" * nameless])
    assert done.returncode == -signal.SIGKILL


@on_linux
@pytest.mark.usefixtures("confsel")
@pytest.mark.parametrize(("module", "step"), [("os", "fsync"), ("shutil", "copy2"), ("os", "link")])
def test_a_killed_write_leaves_nothing_behind(file, module, step):
    file("notes.md", "Mine.")
    kill_while_saving(module, step, nameless=True)
    assert contents() == {"notes.md": b"Mine."}


@on_linux
@pytest.mark.usefixtures("confsel")
def test_without_nameless_files_the_next_write_clears_up(file, monkeypatch):
    notes = Path(file("notes.md", "Mine."))
    kill_while_saving("shutil", "copy2", nameless=False)
    assert [path.name for path in Path().glob("[!.]*")] == ["notes.md"]
    monkeypatch.delattr(os, "O_TMPFILE")
    write_output(notes, b"The report.", keep=True)
    assert contents() == {"notes.md": b"The report.", "notes.kept-1.md": b"Mine."}
