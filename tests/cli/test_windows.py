"""Windows, simulated: each test puts one of its habits in place of this system's."""

import _thread
import mimetypes
import os
import subprocess
import sys
import threading
from concurrent.futures import Future
from pathlib import Path, PureWindowsPath
from types import SimpleNamespace
from urllib.request import urlopen

import pytest
from prompt_toolkit.application import create_app_session
from prompt_toolkit.input import DummyInput
from prompt_toolkit.input.typeahead import get_typeahead, store_typeahead
from prompt_toolkit.key_binding import KeyPress

from confsel.agent.terminal import system
from confsel.agent.terminal.screen import Screen
from confsel.agent.terminal.waiting import Waiter
from tests.support.reviews import start
from tests.support.stand_in import StandIn
from tests.web.driving import serving


class WindowsSys:
    platform = "win32"

    def __getattr__(self, name):
        return getattr(sys, name)


@pytest.fixture
def windows(monkeypatch):
    monkeypatch.setattr(system, "sys", WindowsSys())
    for name in ("PROMPT", "MSYSTEM"):
        monkeypatch.delenv(name, raising=False)


@pytest.mark.parametrize(
    ("name", "media_type"),
    [("script.js", "text/javascript"), ("style.css", "text/css"), ("icon.svg", "image/svg+xml")],
)
def test_the_registry_has_no_say_in_a_files_type(tmp_path, monkeypatch, name, media_type):
    mimetypes.init()
    monkeypatch.setitem(mimetypes.types_map, Path(name).suffix, "text/plain")
    assert mimetypes.guess_type(name)[0] == "text/plain"
    with serving(tmp_path, None, False) as url, urlopen(f"{url}static/{name}") as response:
        assert response.headers.get_content_type() == media_type


def test_redirected_streams_are_utf8_whatever_the_code_page(tmp_path):
    command = [sys.executable, "-m", "confsel.agent.cli", "review", "--log", "Łódź.jsonl"]
    done = subprocess.run(
        [*command, "--exposure", "β-blocker", "--outcome", "Y"],
        input="none Dose ≥ 5 µg is covered.\r\n".encode("utf-8-sig"),
        env=os.environ | {"PYTHONIOENCODING": "cp1252"},
        cwd=tmp_path,
        capture_output=True,
    )
    assert ("β-blocker" in done.stdout.decode(), "Łódź" in done.stderr.decode()) == (True, True)
    assert "Dose ≥ 5 µg" in (tmp_path / "Łódź.jsonl").read_text("utf-8")


@pytest.mark.parametrize(
    ("variable", "path", "word"),
    [
        ("PSModulePath", r"C:\logs\âge.jsonl", r"C:\logs\âge.jsonl"),
        ("PSModulePath", r"My study\it's.jsonl", r'''"My study\it's.jsonl"'''),
        ("PSModulePath", "it's $5.jsonl", "'it''s $5.jsonl'"),
        ("PSModulePath", "-a.jsonl", "./-a.jsonl"),
        ("PROMPT", "R&D $5.jsonl", '"R&D $5.jsonl"'),
        ("PROMPT", "%OS%.jsonl", '""^%"OS"^%".jsonl"'),
        ("MSYSTEM", r"logs\a.jsonl", r"'logs\a.jsonl'"),
    ],
)
def test_a_path_is_quoted_for_the_shell_in_use(windows, monkeypatch, variable, path, word):
    monkeypatch.setenv(variable, "set")
    assert system.shell_word(PureWindowsPath(path)) == word


def test_printed_commands_are_quoted_so(confsel, windows):
    done = confsel("review", "--exposure", "X", "--outcome", "Y", "--log", "my study.jsonl")
    assert 'confsel report "my study.jsonl"' in done.err


def test_keys_typed_during_a_wait_are_discarded(windows, monkeypatch, tmp_path):
    keys, job = list("confirm all\r"), Future()
    console = SimpleNamespace(kbhit=keys.__len__, getwch=keys.pop)
    screen = Screen()
    screen.interactive = True
    monkeypatch.setitem(sys.modules, "msvcrt", console)
    fetcher = SimpleNamespace(poll=lambda: None if job.done() else job)
    with start(tmp_path) as review, create_app_session(DummyInput()) as session:
        store_typeahead(session.input, [KeyPress("c")])
        threading.Timer(0.5, job.set_result, [None]).start()
        Waiter(screen, review, fetcher).settle()
    assert (keys, get_typeahead(session.input)) == ([], [])


@pytest.mark.parametrize(("waiting", "ready"), [(0, False), (12, True), (BrokenPipeError(), True)])
def test_a_pipe_is_looked_at_without_select(windows, monkeypatch, waiting, ready):
    def peek(handle):
        if isinstance(waiting, OSError):
            raise waiting
        return waiting, 0

    monkeypatch.setattr(sys, "stdin", SimpleNamespace(fileno=lambda: 0))
    monkeypatch.setitem(sys.modules, "msvcrt", SimpleNamespace(get_osfhandle=int))
    monkeypatch.setitem(sys.modules, "_winapi", SimpleNamespace(PeekNamedPipe=peek))
    assert system.input_is_ready() is ready


@pytest.fixture
def silent_model(monkeypatch):
    """Never answers. `interrupt_main`, like Ctrl-C on Windows, cannot break into a wait."""
    asked, released, gave_up = threading.Event(), threading.Event(), threading.Event()

    def respond(body):
        asked.set()
        if not released.wait(20):
            gave_up.set()

    def press_ctrl_c():
        asked.wait(20)
        released.wait(0.3)
        _thread.interrupt_main()

    with StandIn(respond) as server:
        monkeypatch.setenv("OPENAI_BASE_URL", server.url)
        yield SimpleNamespace(press=threading.Thread(target=press_ctrl_c).start, gave_up=gave_up)
        released.set()


@pytest.mark.parametrize(
    "command", [("draft", "--exposure", "X", "--outcome", "Y"), ("evaluate",)], ids=lambda c: c[0]
)
def test_ctrl_c_ends_an_unattended_wait(confsel, silent_model, command):
    silent_model.press()
    done = confsel(*command, "--model", "stand-in")
    assert (done.code, silent_model.gave_up.is_set()) == (130, False)


def test_ctrl_c_ends_a_reviews_wait_and_then_the_wait_to_log_the_call(
    confsel, silent_model, monkeypatch
):
    finish = Waiter.finish

    def interrupted_finish(waiter):
        threading.Timer(0.3, _thread.interrupt_main).start()
        finish(waiter)

    monkeypatch.setattr(Waiter, "finish", interrupted_finish)
    silent_model.press()
    done = confsel("review", "--exposure", "X", "--outcome", "Y", "--model", "stand-in")
    assert ("Answer this card yourself" in done.out, "abandons it" in done.out) == (True, True)
    assert (done.code, silent_model.gave_up.is_set()) == (0, False)
