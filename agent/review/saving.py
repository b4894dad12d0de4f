"""Saving a report or an export at a path that may hold something of the user's."""

import hashlib
import io
import re
import zipfile
import zlib
from collections.abc import Callable, Sequence
from contextlib import suppress
from pathlib import Path

from ..errors import InputError
from ..log.naming import is_named
from ..log.output import write_output
from ..study.load import load_study
from ..study.study import Study
from .replay import replay
from .state import State

_LARGEST_REPORT = 2**26
_HASH = re.compile(rb"sha256:[0-9a-f]{64}")


def save_output(
    path: Path, logs: Sequence[tuple[Path, State]], render: Callable[[State], bytes]
) -> list[str]:
    """Write what `render` gives for the first of `logs`. Returns what to tell the user.

    A log or a source of the study is refused, with InputError. Any other file is first kept under
    another name, unless `render` gives its very bytes for this log, now or at an earlier entry.
    """
    _, state = logs[0]
    data = render(state)
    is_users = path.is_file() and not _is_untouched(path, data, state, render)
    if is_users and any(_is_source(path, *each) for each in logs):
        raise InputError(f"{path} is what this study was read from. Name another file.")
    notes = [f"Wrote {path}."]
    if kept := write_output(path, data, keep=is_users):
        notes.insert(0, f"{path} may hold your own work, so it has been kept as {kept.name}.")
    return notes


def _is_untouched(path: Path, data: bytes, state: State, render: Callable[[State], bytes]) -> bool:
    """Whether replacing the file loses nothing. When in doubt, it does."""
    with suppress(OSError, InputError):
        with path.open("rb") as file:
            found = file.read(_LARGEST_REPORT)
        if found in (data, b""):
            return True
        # A report prints the hash of the entry that it was made at.
        printed = {mark.decode() for mark in _HASH.findall(_text_of(found))}
        if made_at := [entry.seq for entry in state.entries if entry.hash in printed]:
            return render(replay(state.entries[: made_at[-1]])) == found
    return False


def _text_of(data: bytes) -> bytes:
    """The text of a Word document or a sheet is compressed."""
    with (
        suppress(zipfile.BadZipFile, zlib.error, EOFError, KeyError, RuntimeError, ValueError),
        zipfile.ZipFile(io.BytesIO(data)) as archive,
    ):
        is_word = "word/document.xml" in archive.namelist()
        with archive.open("word/document.xml" if is_word else "docProps/core.xml") as body:
            return body.read(_LARGEST_REPORT)
    return data


def _is_source(path: Path, log: Path, state: State) -> bool:
    history = state.history
    if any(is_named(path, name, log) for name in history.files) or _is_paper(path, log, state):
        return True
    editions = (state.study, *(amendment.changes.old for amendment in history.amendments))
    return any(_holds_part(path, study) for study in editions)


def _is_paper(path: Path, log: Path, state: State) -> bool:
    """By its name, or wherever it has been moved to, by its hash."""
    shelves = state.evidence.shelves
    origins = [origin for shelf in shelves for origin in shelf.origins]
    names = {*(name for shelf in shelves for name in shelf.files), *(o.name for o in origins)}
    if any(is_named(path, name, log) for name in names):
        return True
    with suppress(OSError), path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest() in (o.sha256 for o in origins)
    return False


def _labelled(study: Study) -> list[tuple[str, str]]:
    return [(column.name, column.label) for column in study.codebook]


def _holds_part(path: Path, study: Study) -> bool:
    """Whether the file holds the description, codebook or diagram of `study`."""
    readings: list[tuple[object, Callable[[], object]]] = [
        (study.description, lambda: load_study(path).study.description),
        (_labelled(study), lambda: _labelled(load_study(None, codebook=path).study)),
        (study.diagram, lambda: load_study(None, diagram=path).study.diagram),
    ]
    for part, read in readings:
        with suppress(InputError):
            if part and read() == part:
                return True
    return False
