"""Writing a file other than the log: whole or not at all, and never over a log."""

import errno
import os
import secrets
import shutil
from contextlib import ExitStack
from itertools import count
from pathlib import Path

from ..errors import InputError, StorageError
from .file import is_log, write_durably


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
    staged, kept = real.with_name(f".confsel-{secrets.token_hex(4)}.new"), None
    with ExitStack() as on_failure:
        on_failure.callback(staged.unlink, missing_ok=True)
        write_durably(staged, "xb", data)
        if real.exists():
            shutil.copymode(real, staged)
        if keep:
            kept = _claim_name_beside(path)
            on_failure.callback(kept.unlink)
            shutil.copy2(real, kept)
            write_durably(kept, "ab", b"")
        on_failure.pop_all()
    try:
        staged.replace(real)
    except OSError:  # Only this says for certain that the original is still in place.
        for spare in filter(None, (staged, kept)):
            spare.unlink()
        raise
    return kept


def _claim_name_beside(path: Path) -> Path:
    """A new, empty file with the same suffix, so that the same program opens it."""
    names = (path.with_name(f"{path.stem}.kept-{n}{path.suffix}") for n in count(1))
    name = next(name for name in names if not os.path.lexists(name))
    name.touch(exist_ok=False)
    return name
