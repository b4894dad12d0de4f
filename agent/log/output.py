"""Writing a file other than the log: whole or not at all, and never over a log."""

import errno
import os
import shutil
from itertools import count
from pathlib import Path

from ..errors import InputError, StorageError
from .durable import whole_file, write_durably
from .file import is_log


def write_output(path: Path, data: bytes, *, keep: bool = False) -> Path | None:
    """With `keep`, the file that is there is first copied, and the copy's path is returned."""
    if is_log(path):
        raise InputError(f"{path} is a review log, and will not be overwritten. Name another file.")
    try:
        if path.exists() and not path.is_file():  # A device or a pipe is written to, not replaced.
            path.write_bytes(data)
            return None
        return _replace(path, data, keep)
    except OSError as error:
        in_use = isinstance(error, PermissionError) and path.is_file()
        advice = " If it is open in another program, close it there." if in_use else ""
        raise StorageError(
            f"Cannot write {path}: {error.strerror}. Nothing was changed.{advice}"
        ) from None


def _replace(path: Path, data: bytes, keep: bool) -> Path | None:
    real = Path(os.path.realpath(path))
    if real.exists() and not os.access(real, os.W_OK):
        raise OSError(errno.EROFS, "it is read-only")
    kept = None
    try:
        with whole_file(real, replace=True) as staged:
            write_durably(staged, "wb", data)
            if real.exists():
                shutil.copymode(real, staged)
            kept = _copy_beside(path) if keep else None
    except OSError:  # Only this says for certain that the original is still in place.
        if kept:
            kept.unlink()
        raise
    return kept


def _copy_beside(path: Path) -> Path:
    """The copy has the same suffix, so that the same program opens it."""
    names = (path.with_name(f"{path.stem}.kept-{n}{path.suffix}") for n in count(1))
    name = next(name for name in names if not os.path.lexists(name))
    with whole_file(name) as staged:
        shutil.copy2(path, staged)
        write_durably(staged, "ab", b"")
    return name
