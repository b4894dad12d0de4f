"""Lines of a table, and the page of them that a search and a filter leave in view."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from math import ceil
from typing import Annotated
from urllib.parse import urlencode

from fastapi import Depends

from ..review.current import CardRow

PAGE = 100
UNDECIDED = "undecided"


@dataclass(frozen=True)
class Line:
    name: str
    group: str
    key: str = ""
    """What a choice on it is about: a row's id, or "@" and a name. Empty if it takes none."""
    item: CardRow | None = None
    is_decided: bool = False
    columns: Sequence[str] = ()
    order: str = ""
    status: str = ""
    reasons: Sequence[str] = ()
    notes: Sequence[str] = ()
    """Those of its row's notes that are shown without opening it."""
    asked: str = ""
    """The question in full, where the page is not that question's card."""
    needs_reason: bool = False
    """Whether putting it out is a rejection."""
    takes_role: bool = False
    """Whether it is a screen's, which can be told what the variable is instead."""
    is_part: bool = False
    """Whether it is one column of another line, which a search has drawn out."""

    @property
    def other_columns(self) -> list[str]:
        """Those that its name does not give already."""
        return [name for name in self.columns if name != self.name]

    @property
    def is_unmeasured(self) -> bool:
        variables = self.item.row.variables if self.item else ()
        return any(variable.measured != "yes" for variable in variables)

    @property
    def is_open(self) -> bool:
        return bool(self.key) and not self.is_decided

    @property
    def joins_group(self) -> bool:
        return self.is_open and not self.is_part and not (self.item and self.item.refusal)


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
    """`labels` are those of the codebook's columns, which a search also looks through."""

    def __init__(
        self,
        lines: Sequence[Line],
        groups: Sequence[Group],
        labels: Mapping[str, str],
        view: View,
        sides: Sequence[Side] = IN_OR_OUT,
    ) -> None:
        self.lines = lines
        self.labels = labels
        self.sides = sides
        self._groups = groups
        self._words = view.q.casefold().split()
        order = [group.key for group in groups]
        matches = (match for line in lines for match in self._search(line))
        self._matches = sorted(matches, key=lambda line: order.index(line.group))
        self.found = [line for line in self._matches if _passes(line, view.show)]
        self.pages = max(1, ceil(len(self.found) / PAGE))
        self.view = replace(view, page=min(max(view.page, 1), self.pages))
        self.shown = self.found[(self.view.page - 1) * PAGE :][:PAGE]

    @cached_property
    def keys(self) -> set[str]:
        """Of every choice that can be made here, in any view."""
        parts = (f"@{name}" for line in self.lines if _splits(line) for name in line.columns)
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
        """The line if it matches and, if it leaves several columns out, each that matches."""
        if not self._words:
            yield line
            return
        columns = [name for name in line.columns if self._has(name, self.labels.get(name, ""))]
        if columns or self._has(line.name, line.order, line.status, *line.reasons):
            yield line
        for name in columns if _splits(line) else ():
            yield Line(
                name,
                line.group,
                key=f"@{name}",
                status=f"one column of “{line.name}”",
                reasons=[self.labels.get(name, "")],
                takes_role=True,
                is_part=True,
            )

    def _has(self, *texts: str) -> bool:
        text = " ".join(texts).casefold()
        return all(word in text for word in self._words)


def _splits(line: Line) -> bool:
    return line.takes_role and line.group == "out" and len(line.columns) > 1


def _passes(line: Line, show: str) -> bool:
    return line.is_open if show == UNDECIDED else show in ("", line.group)
