"""Refusing a file by its size, before any time is spent on parsing it."""

from .files import Upload


def require_size(file: Upload, megabytes: int, kind: str, advice: str) -> None:
    if len(file.data) > megabytes * 10**6:
        raise file.error(f"the file is over the limit of {megabytes} MB for {kind}. {advice}")
