"""Asking the user how a codebook is laid out, when the reader cannot tell."""

from collections.abc import Callable
from typing import TypeVar

from ..study.options import ReadOptions
from .screen import Screen

T = TypeVar("T")


def read_asking(screen: Screen, options: ReadOptions, read: Callable[[ReadOptions], T]) -> T:
    """What `read` gives with `options`."""
    return read(options)
