"""What differs between Windows and other systems: streams, shells, keys and signals."""

import io
import os
import re
import select
import shlex
import signal
import sys
import threading
import time
from collections.abc import Callable, Iterator
from concurrent.futures import Future, wait
from contextlib import ExitStack, contextmanager, suppress
from pathlib import PurePath
from typing import TypeVar

T = TypeVar("T")

SLICE = 0.1
"""The longest single wait, in seconds. Windows delivers Ctrl-C only between waits."""


def use_utf8() -> None:
    """Windows gives a redirected stream the local code page, which has no arrows and few names."""
    if sys.stdin is None:  # It was closed, which is as good as empty.
        sys.stdin = io.TextIOWrapper(io.BytesIO())
    # PowerShell can start what it pipes with a byte-order mark.
    for stream, encoding in (
        (sys.stdin, "utf-8-sig"),
        (sys.stdout, "utf-8"),
        (sys.stderr, "utf-8"),
    ):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding=None if stream.isatty() else encoding, errors="replace")


def shell_word(path: PurePath | str) -> str:
    """`path` as one argument of a command that the user can paste into their shell."""
    text = f"./{path}" if str(path).startswith("-") else str(path)
    if sys.platform != "win32" or "MSYSTEM" in os.environ:  # Git Bash sets that.
        return shlex.quote(text)
    if re.fullmatch(r"[\w.:/\\-]+", text):
        return text
    # Double quotes suit both shells, but for the few signs that each expands inside them.
    if "PROMPT" in os.environ:  # cmd sets that, and PowerShell does not.
        return '"' + text.replace("%", '"^%"') + '"'
    if re.search("[$`“”„]", text):
        return "'" + re.sub("['‘’‚‛]", r"\g<0>\g<0>", text) + "'"
    return f'"{text}"'


def discard_keys() -> None:
    """Empty the terminal's queue of keys that were pressed and not yet read."""
    if sys.platform == "win32":
        import msvcrt

        while msvcrt.kbhit():
            msvcrt.getwch()
    else:
        import termios

        with suppress(termios.error):
            termios.tcflush(sys.stdin, termios.TCIFLUSH)


def input_is_ready() -> bool:
    """Whether standard input has something to read, or has ended. Waits for one slice at most."""
    try:
        if sys.platform == "win32":  # Its select takes only sockets.
            import _winapi
            import msvcrt

            time.sleep(SLICE)
            waiting, *_ = _winapi.PeekNamedPipe(msvcrt.get_osfhandle(sys.stdin.fileno()))
            return bool(waiting)
        return bool(select.select([sys.stdin], [], [], SLICE)[0])
    except OSError:  # Not an open pipe, so reading cannot block.
        return True


def interruptibly(work: Callable[[], T], meanwhile: Callable[[], object] = lambda: None) -> T:
    """What `work` returns. It gets a thread, since on Windows Ctrl-C cannot end a socket's wait."""
    job: Future[T] = Future()

    def run() -> None:
        try:
            job.set_result(work())
        except BaseException as error:
            job.set_exception(error)

    threading.Thread(target=run, daemon=True).start()
    while not job.done():
        meanwhile()
        wait([job], SLICE)
    return job.result()


@contextmanager
def tidy_on_signals() -> Iterator[None]:
    """Turn a closed terminal or a polite kill into an exit, which closes the logs that are open."""
    with ExitStack() as stack:
        for name in ("SIGTERM", "SIGHUP", "SIGBREAK"):
            number = getattr(signal, name, None)
            if number and signal.getsignal(number) == signal.SIG_DFL:  # nohup's choice stands.
                signal.signal(number, lambda caught, frame: sys.exit(128 + caught))
                stack.callback(signal.signal, number, signal.SIG_DFL)
        yield
