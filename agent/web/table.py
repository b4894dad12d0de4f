"""Lines of a table, and the page of them that a search and a filter leave in view."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from math import ceil
from typing import Annotated
from urllib.parse import urlencode

from fastapi import Depends

from ..review.state import State
from ..review.table import Line

PAGE = 100
UNDECIDED = "undecided"


@dataclass(frozen=True)
class Side:
    value: str
    label: str
    key: str
    """On the keyboard."""
    look: str


IN_OR_OUT = (
    Side("in", "In", key="i", look="in"),
    Side("out", "Out", key="o", look="out"),
    Side("unsure", "Unsure", key="u", look="unsure"),
)
TIMES = (
    Side("before", "Before", key="b", look="in"),
    Side("same", "Same time", key="s", look="unsure"),
    Side("after", "After", key="a", look="out"),
    Side("mixed", "Mixed", key="m", look="mixed"),
)


@dataclass(frozen=True)
class Group:
    key: str
    title: str
    note: str = ""
    accept: str = ""
    """The words of the button that accepts the rest of it, if it has one."""


@dataclass(frozen=True)
class View:
    q: str = ""
    show: str = ""
    """A group's key, or UNDECIDED. Empty shows all."""
    page: int = 1

    @property
    def query(self) -> str:
        given = {"q": self.q, "show": self.show, "page": self.page if self.page > 1 else ""}
        return urlencode({name: value for name, value in given.items() if value})


Viewed = Annotated[View, Depends()]


class Table:
    """`ticked` are the keys of the choices that are not yet saved."""

    def __init__(
        self,
        lines: Sequence[Line],
        groups: Sequence[Group],
        state: State,
        view: View,
        ticked: Collection[str] = (),
        sides: Sequence[Side] = IN_OR_OUT,
    ) -> None:
        self.lines = lines
        self.labels = state.account.inventory.labels
        self._ticked = ticked
        self.sides = sides
        self._groups = groups
        self._words = view.q.casefold().split()
        order = [group.key for group in groups]
        matches = (match for line in lines for match in self._search(line))
        self._matches = sorted(matches, key=lambda line: (order.index(line.group), line.rank))
        self.found = [line for line in self._matches if _passes(line, view.show)]
        self.pages = max(1, ceil(len(self.found) / PAGE))
        self.view = replace(view, page=min(max(view.page, 1), self.pages))
        self.shown = self.found[(self.view.page - 1) * PAGE :][:PAGE]

    @cached_property
    def keys(self) -> set[str]:
        """Of every choice that can be made here, in any view."""
        parts = (part.key for line in self.lines for part in line.parts(self.labels))
        return {line.key for line in self.lines if line.key}.union(parts)

    @property
    def filters(self) -> list[tuple[str, str, int]]:
        """The key, title and count of each that would leave something, and of the one in use."""
        titles = {"": "All", **{g.key: g.title for g in self._groups}, UNDECIDED: "Undecided"}
        counts = {key: sum(_passes(line, key) for line in self._matches) for key in titles}
        return [
            (key, title, counts[key])
            for key, title in titles.items()
            if counts[key] or key in ("", self.view.show)
        ]

    @property
    def sections(self) -> list[tuple[Group, list[Line]]]:
        sections = ((g, [line for line in self.shown if line.group == g.key]) for g in self._groups)
        return [(group, lines) for group, lines in sections if lines]

    def _search(self, line: Line) -> Iterator[Line]:
        """The line if it matches, and each of its columns that does or has a choice of its own."""
        text = " ".join((line.order, line.status, *line.reasons)).casefold()
        words = [word for word in self._words if word not in text]
        if line.has(words, self.labels):
            yield line
        for part in line.parts(self.labels) if self._words or self._ticked else ():
            if part.has(self._words, self.labels) and (self._words or part.key in self._ticked):
                yield part


def _passes(line: Line, show: str) -> bool:
    return line.is_open if show == UNDECIDED else show in ("", line.group)
