"""Putting bytes on disk so that a crash or a kill leaves no part of a file behind."""

import errno
import hashlib
import os
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path

_OPEN_FILES = Path("/proc/self/fd")


def write_durably(path: Path, mode: str, data: bytes) -> None:
    with path.open(mode) as file:
        file.write(data)
        file.flush()
        os.fsync(file.fileno())


@contextmanager
def whole_file(path: Path, *, replace: bool = False) -> Iterator[Path]:
    """Yields an empty file to fill, which becomes `path` if the block ends without an error.

    On Linux it has no name until then, so it goes with the process. Elsewhere it is a hidden
    file, which the next write to `path` clears away. Raises FileExistsError unless `replace`.
    """
    digest = hashlib.sha256(os.fsencode(path.name)).hexdigest()[:8]
    hidden = path.with_name(f".confsel-{digest}.new")
    with ExitStack() as stack:
        hidden.unlink(missing_ok=True)
        stack.callback(hidden.unlink, missing_ok=True)
        if (descriptor := _open_nameless(path.parent)) is None:
            hidden.touch(exist_ok=False)
            yield hidden
            if not replace and os.path.lexists(path):
                raise FileExistsError(errno.EEXIST, os.strerror(errno.EEXIST))
            hidden.replace(path)
        else:
            stack.callback(os.close, descriptor)
            yield (nameless := _OPEN_FILES / str(descriptor))
            # A link replaces nothing. Without a `src_dir_fd`, Python would not follow this one.
            is_taken = replace and os.path.lexists(path)
            os.link(nameless, hidden if is_taken else path, src_dir_fd=descriptor)
            if is_taken:
                hidden.replace(path)
    _sync_folder(path.parent)


def _open_nameless(folder: Path) -> int | None:
    """None where the system or the disk has no such files."""
    if (flag := getattr(os, "O_TMPFILE", 0)) and _OPEN_FILES.is_dir():
        with suppress(OSError):
            return os.open(folder, flag | os.O_WRONLY, 0o666)
    return None


def _sync_folder(folder: Path) -> None:
    with suppress(OSError):  # Windows cannot open a folder, and needs no such step.
        descriptor = os.open(folder, os.O_RDONLY)
        try:
            os.fsync(descriptor)
        finally:
            os.close(descriptor)
