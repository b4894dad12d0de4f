"""What a log is called, and what it calls the files that its study was read from."""

import re
from itertools import count
from pathlib import Path, PurePosixPath

_SUFFIX = ".confsel.jsonl"


def log_stem(name: str) -> str:
    return re.sub(r"\W+", "-", name.lower()).strip("-")[:50] or "study"


def fresh_log_path(folder: Path, name: str) -> Path:
    """A log in `folder`, named after `name`, that does not exist yet."""
    stem = log_stem(name)
    paths = (folder / f"{stem}{f'-{n}' if n > 1 else ''}{_SUFFIX}" for n in count(1))
    return next(path for path in paths if not path.exists() and not path.is_symlink())


def logs_starting(folder: Path, name: str) -> list[Path]:
    """The logs in `folder` whose names start as one named after `name` would, shortest first."""
    paths = folder.glob(f"{log_stem(name)}*{_SUFFIX}")
    return sorted(paths, key=lambda path: (len(path.name), path.name))


def is_named_after(log: Path, name: str) -> bool:
    """Whether `fresh_log_path` could have given `log` for `name`."""
    return bool(re.fullmatch(rf"{log_stem(name)}(-\d+)?{re.escape(_SUFFIX)}", log.name))


def source_name(source: Path, log: Path) -> str:
    """`source` as seen from `log`. Logs get published, so no folder outside the log's is named."""
    home, folder = log.resolve().parent, source.parent.resolve()
    if folder.is_relative_to(home):
        way = folder.relative_to(home).parts
    elif home.is_relative_to(folder):
        way = ("..",) * len(home.relative_to(folder).parts)
    else:
        way = ()
    return _as_text("/".join((*way, source.name)))


def is_named(file: Path, name: str, log: Path) -> bool:
    """Whether `file` is the source that `log` calls `name`.

    Where the name leads nowhere, the source was uploaded, lies elsewhere or has been parted from
    its log. Any file that is called the same may then be it.
    """
    try:
        return file.samefile(log.resolve().parent / name)
    except (OSError, ValueError):
        return _as_text(file.name).casefold() == PurePosixPath(name).name.casefold()


def _as_text(name: str) -> str:
    """A file's name can hold bytes that are not text."""
    return name.encode(errors="replace").decode()
