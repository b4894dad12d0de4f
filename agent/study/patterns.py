"""Patterns such as `parent_*_w2`, which stand for every name that they fit."""

from collections.abc import Collection, Iterable
from fnmatch import fnmatchcase


def is_pattern(text: str) -> bool:
    return "*" in text or "?" in text


def fits(name: str, pattern: str) -> bool:
    """`*` is any run of characters and `?` is one. Nothing else is special, and case is ignored.

    >>> fits("Parent_worry_w2", "parent_*_w?"), fits("dose[1]", "dose[1]*")
    (True, True)
    """
    return fnmatchcase(name.casefold(), pattern.casefold().replace("[", "[[]"))


def matching(pattern: str, names: Iterable[str]) -> list[str]:
    return [name for name in names if fits(name, pattern)] if is_pattern(pattern) else []


def expand(items: Iterable[str], names: Collection[str]) -> tuple[str, ...]:
    """`items`, with each pattern replaced by the `names` that it fits, if it fits any."""
    found = ([item] if item in names else matching(item, names) or [item] for item in items)
    return tuple(dict.fromkeys(name for each in found for name in each))
