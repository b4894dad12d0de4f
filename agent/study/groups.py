"""Dividing a codebook into groups of variables: by stated timing, by wave, or by section."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache

from .study import SUBSECTION, Column
from .waves import find_waves, time_of

REST = "other variables"
MAX_GROUPS = 20
"""More timings or sections than this are too fine to be of use."""


@dataclass(frozen=True)
class Group:
    name: str
    columns: tuple[str, ...]


@lru_cache(maxsize=8)
def groups_of(codebook: tuple[Column, ...]) -> tuple[Group, ...]:
    """Each column is in exactly one. Times come first, then sections, then `REST`.

    >>> names = ("sex", "bmi_w2", "bmi_w1")
    >>> [group.name for group in groups_of(tuple(Column(name=name) for name in names))]
    ['wave 1', 'wave 2', 'other variables']
    """
    waves = find_waves(column.name for column in codebook)
    times = waves | _stated_times(codebook)
    sections = _sections([column for column in codebook if column.name not in times])
    members = defaultdict(list)
    for column in codebook:
        name = times.get(column.name) or sections.get(column.name) or REST
        members[name.casefold()].append(column.name)

    timed = _distinct(times[column.name] for column in codebook if column.name in times)
    names = [*_in_time_order(timed), *sections.values()]
    names = _distinct([*(name for name in names if name.casefold() != REST), REST])
    return tuple(Group(name, tuple(found)) for name in names if (found := members[name.casefold()]))


def _stated_times(codebook: tuple[Column, ...]) -> dict[str, str]:
    """Of too many, the commonest are kept, unless they are remarks on single variables."""
    stated = {column.name: column.timing for column in codebook if column.timing}
    counts = Counter(timing.casefold() for timing in stated.values())
    if len(counts) <= MAX_GROUPS:
        return stated
    kept = {timing for timing in counts if time_of(timing)}
    shared = [timing for timing, n in counts.most_common() if n > 1 and timing not in kept]
    kept.update(shared[: max(MAX_GROUPS - len(kept), 0)])
    return {name: timing for name, timing in stated.items() if timing.casefold() in kept}


def _sections(columns: list[Column]) -> dict[str, str]:
    """Of too many, each gives way to the form that it is part of."""
    stated = {column.name: column.section for column in columns if column.section}
    if len(_distinct(stated.values())) <= MAX_GROUPS:
        return stated
    return {name: section.partition(SUBSECTION)[0] for name, section in stated.items()}


def _distinct(names: Iterable[str]) -> list[str]:
    """Ignoring case, each as it is first spelt."""
    spelt: dict[str, str] = {}
    for name in names:
        spelt.setdefault(name.casefold(), name)
    return list(spelt.values())


def _in_time_order(names: list[str]) -> list[str]:
    """One whose time is not understood, such as "At discharge", keeps its place."""
    times = {name: time for name in names if (time := time_of(name))}
    ordered = iter(sorted(times, key=times.__getitem__))
    return [next(ordered) if name in times else name for name in names]
