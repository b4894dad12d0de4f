"""What a new log is called."""

import re
from itertools import count
from pathlib import Path


def log_stem(name: str) -> str:
    return re.sub(r"\W+", "-", name.lower()).strip("-")[:50] or "study"


def fresh_log_path(folder: Path, name: str) -> Path:
    """A log in `folder`, named after `name`, that does not exist yet."""
    stem = log_stem(name)
    paths = (folder / f"{stem}{f'-{n}' if n > 1 else ''}.confsel.jsonl" for n in count(1))
    return next(path for path in paths if not path.exists() and not path.is_symlink())
