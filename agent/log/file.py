"""The log on disk: one writer at a time, and an entry is durable before `append` returns."""

import os
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from datetime import UTC, datetime
from itertools import count
from pathlib import Path

from ..errors import LogError, StorageError
from . import chain
from .durable import whole_file, write_durably
from .entries import Entry, Event, Start

_LONGEST_START = 2**24


def read_log(path: Path) -> chain.Parsed:
    """Read and check a log without locking or changing it."""
    try:
        return chain.parse(path.read_bytes())
    except OSError as error:
        raise LogError(f"Cannot read {path}: {error.strerror}.") from None
    except LogError as error:
        raise LogError(f"Cannot open {path}: {error}") from None


def is_log(path: Path) -> bool:
    if not path.is_file():
        return False
    with suppress(OSError), path.open("rb") as file:
        return chain.is_log(file.read(256) + file.readline(_LONGEST_START))
    return False


class LogFile:
    """Opens the log at `path` for appending, or creates it from `start`. Safe across threads."""

    def __init__(self, path: Path, start: Start | None = None) -> None:
        from filelock import Timeout

        from .lock import WriterLock

        self.path = path
        self.notes: list[str] = []
        self._real = path.resolve()
        self._mutex = threading.Lock()
        if not (self._real.parent if start else self._real).exists():
            raise LogError(f"{path.parent if start else path} does not exist.")
        with _storing(path):
            try:
                self._lock = WriterLock(self._real)
            except Timeout:
                raise LogError(
                    f"{path} is open in another confsel window or terminal. Close it there first."
                ) from None
            try:
                self.entries = self._create(start) if start else self._resume()
                self._size = self._real.stat().st_size
            except BaseException:
                self._lock.release()
                raise

    def _create(self, start: Start) -> tuple[Entry, ...]:
        if self._real.exists() and (self._real.is_dir() or self._real.stat().st_size):
            raise LogError(f"{self.path} already exists, and will not be overwritten.")
        entry, line = chain.encode(start, _now(), None)
        with whole_file(self._real, replace=True) as staged:
            write_durably(staged, "wb", line)
        return (entry,)

    def _resume(self) -> tuple[Entry, ...]:
        parsed = read_log(self.path)
        if parsed.torn:
            names = (self._real.with_name(f"{self._real.name}.torn-{n}") for n in count(1))
            aside = next(name for name in names if not name.exists())
            write_durably(aside, "xb", parsed.torn)
            os.truncate(self._real, self._real.stat().st_size - len(parsed.torn))
            self.notes += [f"{note} The line was moved to {aside.name}." for note in parsed.notes]
        if not self._real.read_bytes().endswith((b"\n", b"\r")):
            write_durably(self._real, "ab", b"\n")
        return parsed.entries

    def append(self, event: Event) -> Entry:
        """Put `event` on disk, or raise StorageError and leave the log as it was."""
        with self._mutex, _storing(self.path):
            if not self._lock.held:
                raise StorageError(f"{self.path} has been closed, so nothing was recorded.")
            if self._real.stat().st_size != self._size:
                raise StorageError(
                    f"{self.path} was changed by another program, so nothing was recorded. "
                    "Open it again."
                )
            entry, line = chain.encode(event, _now(), self.entries[-1])
            try:
                write_durably(self._real, "ab", line)
            except BaseException:
                with suppress(OSError):
                    os.truncate(self._real, self._size)
                raise
            self._size += len(line)
            self.entries = (*self.entries, entry)
            return entry

    def close(self) -> None:
        with self._mutex:
            self._lock.release()


def _now() -> str:
    return datetime.now(UTC).isoformat(timespec="seconds")


@contextmanager
def _storing(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise StorageError(
            f"Cannot write {path}: {error.strerror}. Nothing was recorded."
        ) from None
