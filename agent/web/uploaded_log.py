"""Taking a log that was made elsewhere into the folder."""

from pathlib import Path

from ..errors import LogError, StorageError
from ..log import chain
from ..log.durable import whole_file, write_durably
from ..log.naming import fresh_log_path
from ..review.replay import replay
from ..study.files import Upload


def check_log(upload: Upload) -> None:
    """Raise LogError unless the log would open."""
    try:
        replay(chain.parse(upload.data).entries)
    except LogError as error:
        raise LogError(f"Cannot open {upload.name}: {error} The file was not kept.") from None


def save_log(upload: Upload, folder: Path) -> Path:
    """Write the log byte for byte, under a name that no file has."""
    path = fresh_log_path(folder, upload.name.removesuffix(".jsonl").removesuffix(".confsel"))
    try:
        with whole_file(path) as staged:
            write_durably(staged, "wb", upload.data)
    except OSError as error:
        raise StorageError(
            f"Cannot write {path}: {error.strerror}. The log was not kept."
        ) from None
    return path
