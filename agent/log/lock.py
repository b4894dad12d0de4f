"""One writer at a time, through a lock file that exists only while the log is open."""

import sys
import weakref
from contextlib import suppress
from pathlib import Path

from filelock import BaseFileLock, FileLock


class WriterLock:
    """Raises filelock's Timeout if another writer has `log`.

    The lock is the operating system's, so a file left by a killed process is simply taken over.
    """

    def __init__(self, log: Path) -> None:
        lock = FileLock(log.with_name(f".{log.name}.lock"), blocking=False, thread_local=False)
        lock.acquire()
        # This also runs at exit, for a review that nobody closed.
        self._release = weakref.finalize(self, _release, lock)

    @property
    def held(self) -> bool:
        return self._release.alive

    def release(self) -> None:
        self._release()


def _release(lock: BaseFileLock) -> None:
    """The file must never be removed from under its next holder.

    Windows sees to that: it removes no file that is open. Elsewhere the file goes while we still
    hold it, and filelock refuses a lock won on a file that has been removed.
    """
    if sys.platform == "win32":
        lock.release()
    with suppress(OSError):
        Path(lock.lock_file).unlink()
    lock.release()
